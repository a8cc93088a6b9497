#include "design/tree.h"
#include "fixture.h"
#include "model/edits/screens.h"
#include "model/names.h"

static LgSession *new_session_with_uses(void)
{
    return fixture_session(
        "{'glyphs': {'bell': [4, 14, 14, 14, 31, 0, 4, 0], 'dot': [0, 0, 0, 1, 0, 0, 0, 0]},"
        " 'fields': {'mode': {'type': 'choice', 'options': {'on': '{bell}!'}},"
        "            'alarm': {'type': 'icon', 'frames': ['dot', 'bell']},"
        "            'news': {'type': 'marquee', 'width': 4, 'text': 'a{bell}'}},"
        " 'screens': {'home': ['{bell} {{bell}} {mode}'], 'bare': ['bell'],"
        "             'more': {'comment': '{bell}', 'rows': [], 'load': ['bell']}}}");
}

static void test_uses_are_listed(void)
{
    g_autoptr(LgSession) session = new_session_with_uses();
    g_auto(GStrv) uses = lg_piece_uses(lg_session_get_design(session), "bell");
    g_auto(GStrv) none = lg_piece_uses(lg_session_get_design(session), "news");
    const char *expected[] = {"screen home", "screen more", "field mode",
                              "field alarm", "field news",  NULL};

    g_assert_cmpstrv(uses, expected);
    g_assert_null(none[0]);
}

static void test_renaming_updates_every_use(void)
{
    g_autoptr(LgSession) session = new_session_with_uses();

    g_assert_true(lg_edit_rename_piece(session, "bell", "gong", NULL));
    assert_json(session, "screens",
                "{'home':['{gong} {{bell}} {mode}'],'bare':['bell'],"
                "'more':{'comment':'{bell}','rows':[],'load':['gong']}}");
    assert_json(session, "fields/mode/options", "{'on':'{gong}!'}");
    assert_json(session, "fields/alarm/frames", "['dot','gong']");
    assert_json(session, "fields/news/text", "'a{gong}'");
    g_assert_cmpstr(lg_session_get_piece(session), ==, "gong");

    g_assert_true(lg_edit_rename_piece(session, "gong", "钟", NULL));
    g_assert_true(lg_edit_rename_piece(session, "mode", "state", NULL));
    assert_rows(session, "钟 {{bell}} {state}|");
    g_assert_true(lg_edit_rename_piece(session, "钟", "bell", NULL));
    assert_rows(session, "{bell} {{bell}} {state}|");
    assert_error_count(session, 0);
}

static void test_bad_names_are_refused(void)
{
    static const char *const names[] = {"", "2x", "2 b", "dot", "mode", "钟钟"};
    g_autoptr(LgSession) session = new_session_with_uses();

    for (gsize i = 0; i < G_N_ELEMENTS(names); i++) {
        g_autoptr(GError) error = NULL;
        g_assert_false(lg_edit_rename_piece(session, "bell", names[i], &error));
        g_assert_error(error, LG_EDIT_ERROR, LG_EDIT_REFUSED);
    }
    g_assert_false(lg_edit_rename_piece(session, "mode", "钟", NULL));
    g_assert_false(lg_edit_rename_screen(session, "home", "bare", NULL));
    g_assert_false(lg_session_can_undo(session));
}

static void test_unused_names(void)
{
    static const char *const cases[][2] = {
        {"bell", "bell2"}, {"MODE", "MODE2"}, {"my café", "my_cafe"}, {"8ball", "glyph8ball"},
        {"图标", "glyph"}, {"年", "年"},      {"", "glyph"}};
    g_autoptr(LgSession) session = new_session_with_uses();

    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *name = lg_unused_piece_name(lg_session_get_document(session), cases[i][0]);
        g_assert_cmpstr(name, ==, cases[i][1]);
    }
}

static void test_deleting_leaves_the_rest_in_place(void)
{
    g_autoptr(LgSession) session = fixture_screen("a{logo}b{temp}c", " {logo}");

    lg_edit_delete_piece(session, "logo");
    lg_edit_delete_piece(session, "temp");
    assert_rows(session, "a  b   c|   ");
    assert_json(session, "fields", NULL);
    assert_error_count(session, 0);
}

static void test_a_deleted_character_stays_only_in_text(void)
{
    g_autoptr(LgSession) session = fixture_session(
        "{'glyphs': {'ł': [1, 2, 3, 4, 5, 6, 7, 8], 'dot': [0, 0, 0, 1, 0, 0, 0, 0]},"
        " 'fields': {'sign': {'type': 'icon', 'frames': ['ł', 'dot']}},"
        " 'screens': {'home': {'rows': ['łoś'], 'load': ['dot', 'ł']}}}");

    lg_edit_delete_piece(session, "ł");
    assert_json(session, "screens/home", "{'rows':['łoś'],'load':['dot']}");
    assert_json(session, "fields/sign/frames", "['dot']");
    assert_error_count(session, 0);
}

static void test_deleting_a_frame_keeps_the_start(void)
{
    g_autoptr(LgSession) session = fixture_session(
        "{'glyphs': {'a': [1, 0, 0, 0, 0, 0, 0, 0], 'b': [2, 0, 0, 0, 0, 0, 0, 0],"
        "            'c': [3, 0, 0, 0, 0, 0, 0, 0]},"
        " 'fields': {'later': {'type': 'icon', 'frames': ['a', 'b', 'a', 'c'], 'value': 3},"
        "            'same': {'type': 'icon', 'frames': ['b', 'c', 'a'], 'value': 2},"
        "            'before': {'type': 'icon', 'frames': ['b', 'c', 'a'], 'value': 1}},"
        " 'screens': {'home': []}}");

    lg_edit_delete_piece(session, "a");
    assert_json(session, "fields/later", "{'type':'icon','frames':['b','c'],'value':1}");
    assert_json(session, "fields/same/value", "0");
    assert_json(session, "fields/before/value", "1");
    assert_error_count(session, 0);
}

static void test_resizing_makes_room(void)
{
    g_autoptr(LgSession) session = fixture_screen("{temp}C  {logo}", "{bell} x   {logo}");
    g_autoptr(LgPicture) larger = lg_picture_new(LG_FONT_5X8, 2, 2);

    lg_tree_set(lg_tree_member(lg_session_begin(session), "fields", "temp"), "width",
                cJSON_CreateNumber(6));
    lg_session_commit(session, NULL);
    assert_rows(session, "{temp}C{logo}|{bell} x    {logo}");

    lg_document_set_glyph(lg_session_begin(session), "bell", larger);
    lg_session_commit(session, NULL);
    assert_error_count(session, 0);
    lg_session_undo(session);
    lg_session_undo(session);
    assert_rows(session, "{temp}C  {logo}|{bell} x   {logo}");
}

static void test_the_list_of_screens(void)
{
    g_autoptr(LgSession) session = fixture_session("{'screens': {'a': ['1'], 'b': ['2']}}");

    lg_edit_duplicate_screen(session);
    lg_edit_add_screen(session);
    assert_json(session, "screens", "{'a':['1'],'a2':['1'],'screen2':[''],'b':['2']}");
    g_assert_true(lg_edit_rename_screen(session, "screen2", "first", NULL));
    lg_edit_move_screen(session, 0);
    assert_json(session, "screens", "{'first':[''],'a':['1'],'a2':['1'],'b':['2']}");
    lg_edit_move_screen(session, 2);
    assert_json(session, "screens", "{'a':['1'],'a2':['1'],'first':[''],'b':['2']}");
    for (int i = 0; i < 5; i++)
        lg_edit_delete_screen(session);
    assert_json(session, "screens", "{'a':['1']}");
}

static void test_screen_settings(void)
{
    g_autoptr(LgSession) session = fixture_screen("a", "b");

    lg_edit_set_cursor(session, (LgCursor){LG_CURSOR_BOTH, 3, 1});
    lg_edit_screen_setting(session, "scroll", cJSON_CreateTrue(), NULL);
    lg_edit_set_load(session, "bell", TRUE);
    assert_json(session, "screens/home",
                "{'rows':['a','b'],'cursor':{'column':3,'row':1,'style':'both'},"
                "'scroll':true,'load':['bell']}");
    lg_session_set_shift(session, -1);
    g_assert_cmpuint(lg_session_get_shift(session), ==, 39);

    lg_edit_set_cursor(session, (LgCursor){LG_CURSOR_NONE});
    lg_edit_screen_setting(session, "scroll", NULL, NULL);
    lg_edit_set_load(session, "bell", FALSE);
    g_assert_cmpuint(lg_session_get_shift(session), ==, 0);
    g_assert_false(lg_session_is_modified(session));
}

static void test_trimming(void)
{
    g_autoptr(LgSession) session = fixture_session(
        "{" PIECES ", 'screens': {'home': ['0123456789ABCD{temp}', 'b                  ', 'c']}}");

    g_assert_true(lg_screen_overflows(session));
    lg_edit_trim_screen(session);
    assert_json(session, "screens/home", "['0123456789ABCD','b']");
    g_assert_false(lg_screen_overflows(session));
}

static void test_a_trial_is_shown_and_not_saved(void)
{
    g_autoptr(LgSession) session = fixture_screen("{temp}", "");
    LgGlass glass;

    lg_session_select_piece(session, "temp");
    lg_session_set_trial(session, lg_session_get_field(session), &(LgValue){42});
    lg_edit_add_screen(session);
    lg_session_undo(session);
    lg_session_preview(session, lg_session_get_screen(session), 0, &glass);
    g_assert_cmpint(glass.cells[0][1].code, ==, '4');
    g_assert_false(lg_session_is_modified(session));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/editor/edits/uses-are-listed", test_uses_are_listed);
    g_test_add_func("/editor/edits/renaming-updates-every-use", test_renaming_updates_every_use);
    g_test_add_func("/editor/edits/bad-names-are-refused", test_bad_names_are_refused);
    g_test_add_func("/editor/edits/unused-names", test_unused_names);
    g_test_add_func("/editor/edits/deleting-leaves-the-rest-in-place",
                    test_deleting_leaves_the_rest_in_place);
    g_test_add_func("/editor/edits/a-deleted-character-stays-only-in-text",
                    test_a_deleted_character_stays_only_in_text);
    g_test_add_func("/editor/edits/deleting-a-frame-keeps-the-start",
                    test_deleting_a_frame_keeps_the_start);
    g_test_add_func("/editor/edits/resizing-makes-room", test_resizing_makes_room);
    g_test_add_func("/editor/edits/the-list-of-screens", test_the_list_of_screens);
    g_test_add_func("/editor/edits/screen-settings", test_screen_settings);
    g_test_add_func("/editor/edits/trimming", test_trimming);
    g_test_add_func("/editor/edits/a-trial-is-shown-and-not-saved",
                    test_a_trial_is_shown_and_not_saved);
    return g_test_run();
}
