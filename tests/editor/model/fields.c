#include "fixture.h"
#include "model/edits/field-edits.h"
#include "model/names.h"

/* A session whose field "f" is selected. */
static LgSession *session_with_field(const char *settings)
{
    g_autofree char *sections = g_strdup_printf(
        "'display': {'size': '40x2'}, 'glyphs': {'a': [1,0,0,0,0,0,0,0], 'b': [2,0,0,0,0,0,0,0]},"
        "'fields': {'f': {%s}}, 'screens': {'s': ['{f}']}",
        settings);
    LgSession *session = fixture_design(sections);

    lg_session_select_piece(session, "f");
    return session;
}

static void set(LgSession *session, const char *key, const char *json)
{
    lg_edit_field_setting(session, lg_session_get_field(session), key,
                          json ? cJSON_Parse(json) : NULL, NULL);
}

static void test_new_fields_are_valid(void)
{
    static const char *const designs[] = {
        "'screens': {'s': []}",
        "'display': {'size': '8x1', 'font': '5x10'}, 'screens': {'s': []}",
    };
    g_autofree const char **names = lg_field_type_names();
    guint types = g_strv_length((char **)names);

    for (gsize i = 0; i < G_N_ELEMENTS(designs); i++) {
        g_autoptr(LgSession) session = fixture_design(designs[i]);
        for (guint count = 0; count < 2 * types; count++) {
            lg_add_field(session, lg_field_types[count % types]);
            g_assert_true(lg_session_get_field(session)->type == lg_field_types[count % types]);
            g_assert_cmpuint(lg_session_get_field(session)->index, ==, count);
            assert_errors(session, "");
        }
        for (guint count = 0; count < 2 * types; count++)
            lg_session_undo(session);
        g_assert_false(lg_session_is_modified(session));
    }
}

static void test_number_stays_valid(void)
{
    g_autoptr(LgSession) session =
        session_with_field("'type': 'number', 'width': 12, 'decimals': 2, 'value': -1234.56");

    set(session, "decimals", "1");
    assert_json(session, "fields/f/value", "-1234.6");
    set(session, "decimals", "3");
    assert_json(session, "fields/f/value", "-1234.6");
    set(session, "width", "4");
    assert_json(session, "fields/f", "{'type':'number','width':4,'decimals':2,'value':-327.68}");
    set(session, "width", "2");
    assert_json(session, "fields/f", "{'type':'number','width':2,'value':-328}");
    assert_errors(session, "");
    set(session, "width", "12");
    set(session, "big", "true");
    assert_json(session, "fields/f/width", "10");
    assert_json(session, "screens/s", "['{f}','{f}']");
    assert_errors(session, "");
}

static void test_the_latest_notation_wins(void)
{
    g_autoptr(LgSession) session = session_with_field(
        "'type': 'number', 'width': 4, 'decimals': 1, 'input': 'float', 'value': -2.5");

    set(session, "base", "16");
    assert_json(session, "fields/f", "{'type':'number','width':4,'value':0,'base':16}");
    set(session, "suffix", "\" rpm\"");
    assert_json(session, "fields/f/width", "5");
    set(session, "big", "true");
    assert_json(session, "fields/f/suffix", NULL);
    assert_errors(session, "");
}

static void test_digits_follow_their_glyphs(void)
{
    g_autoptr(LgSession) session =
        session_with_field("'type': 'number', 'width': 2, 'big': true,"
                           " 'digits': ['a', 'b', 'b', 'b', 'b', 'b', 'b', 'b', 'b', 'a']");

    g_assert_true(lg_edit_rename_piece(session, "a", "c", NULL));
    assert_json(session, "fields/f/digits", "['c','b','b','b','b','b','b','b','b','c']");
    lg_edit_delete_piece(session, "c");
    assert_json(session, "fields/f", "{'type':'number','width':2,'big':true}");
    assert_errors(session, "");
}

static void test_ranges_and_calls(void)
{
    static const struct {
        const char *settings;
        gint64 lowest, highest;
        const char *call;
    } cases[] = {
        {"'type': 'number', 'width': 4, 'decimals': 1, 'value': 23.5", -99, 999, "lcd_set_f(235);"},
        {"'type': 'number', 'width': 3, 'decimals': 1", 0, 99, "lcd_set_f(0);"},
        {"'type': 'number', 'width': 1", 0, 9, "lcd_set_f(0);"},
        {"'type': 'number', 'width': 20", G_MININT32, G_MAXINT32, "lcd_set_f(0);"},
        {"'type': 'number', 'width': 4, 'decimals': 1, 'input': 'float', 'value': 2.56", -99, 999,
         "lcd_set_f(2.6f);"},
        {"'type': 'number', 'width': 2, 'base': 16, 'value': 11", 0, 255, "lcd_set_f(0x0B);"},
        {"'type': 'text', 'width': 4, 'value': 'Ann'", 0, 0, "lcd_set_f(\"Ann\");"},
        {"'type': 'choice', 'options': {'x': 'X', 'on': 'On'}, 'value': 'on'", 0, 1,
         "lcd_set_f(LCD_F_ON);"},
        {"'type': 'icon', 'frames': ['a', 'b', 'a'], 'value': 2", 0, 2, "lcd_set_f(2);"},
        {"'type': 'bar', 'width': 4, 'max': 255", 0, 255, "lcd_set_f(0);"},
        {"'type': 'marquee', 'width': 4, 'text': 'Hello'", 0, 7, "lcd_step_f();"},
    };

    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(LgSession) session = session_with_field(cases[i].settings);
        const LgField *field = lg_session_get_field(session);
        g_autofree char *call = lg_field_call(lg_session_get_plan(session), field, &field->value);
        gint64 lowest, highest;

        lg_field_trial_range(lg_session_get_plan(session), field, &lowest, &highest);
        g_assert_cmpint(lowest, ==, cases[i].lowest);
        g_assert_cmpint(highest, ==, cases[i].highest);
        g_assert_cmpstr(call, ==, cases[i].call);
    }
}

static void test_options(void)
{
    g_autoptr(LgSession) session =
        session_with_field("'type': 'choice', 'options': {'off': 'Off', 'option3': 'On'}");
    g_autoptr(GError) error = NULL;

    lg_edit_field_value(session, lg_session_get_field(session), &(LgValue){1});
    lg_edit_add_option(session, lg_session_get_field(session));
    g_assert_true(
        lg_edit_rename_option(session, lg_session_get_field(session), 1, "on", NULL, NULL));
    g_assert_false(
        lg_edit_rename_option(session, lg_session_get_field(session), 2, "1", NULL, NULL));
    g_assert_false(
        lg_edit_rename_option(session, lg_session_get_field(session), 2, "OFF", NULL, &error));
    assert_contains(error->message, "already an option");
    lg_edit_option_text(session, lg_session_get_field(session), 2, "{a}!", NULL);
    lg_edit_move_item(session, lg_session_get_field(session), 2, 0);
    assert_json(
        session, "fields/f",
        "{'type':'choice','options':{'option4':'{a}!','off':'Off','on':'On'},'value':'on'}");
    for (int i = 2; i >= 0; i--) {
        lg_edit_remove_item(session, lg_session_get_field(session), i);
        assert_errors(session, "");
    }
    assert_json(session, "fields/f/options", "{'option4':'{a}!'}");
}

static void test_frames(void)
{
    g_autoptr(LgSession) session =
        session_with_field("'type': 'icon', 'frames': ['a'], 'value': 0");

    lg_edit_add_frame(session, lg_session_get_field(session), "b");
    lg_edit_add_frame(session, lg_session_get_field(session), NULL);
    lg_edit_move_item(session, lg_session_get_field(session), 0, 2);
    assert_json(session, "fields/f", "{'type':'icon','frames':['b','b2','a'],'value':2}");
    g_assert_cmpuint(
        lg_design_glyph(lg_session_get_design(session), "b2")->picture->cells[0].rows[0], ==, 2);
    lg_edit_remove_item(session, lg_session_get_field(session), 0);
    assert_json(session, "fields/f", "{'type':'icon','frames':['b2','a'],'value':1}");
    assert_errors(session, "");
}

static void test_broken_fields_can_be_mended(void)
{
    g_autoptr(LgSession) icon = session_with_field("'type': 'icon', 'frames': []");
    g_autoptr(LgSession) choice = session_with_field("'type': 'choice', 'options': 3");
    g_autoptr(LgSession) unknown = session_with_field("'type': 'clock'");

    lg_edit_add_frame(icon, lg_session_get_field(icon), "b");
    assert_json(icon, "fields/f/frames", "['b']");
    assert_errors(icon, "");
    lg_edit_option_text(choice, lg_session_get_field(choice), 0, "Off", NULL);
    assert_errors(choice, "");
    set(unknown, "width", "3");
    assert_json(unknown, "fields/f", "{'type':'text','width':3}");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/field/new-fields-are-valid", test_new_fields_are_valid);
    g_test_add_func("/field/number-stays-valid", test_number_stays_valid);
    g_test_add_func("/field/latest-notation", test_the_latest_notation_wins);
    g_test_add_func("/field/digits", test_digits_follow_their_glyphs);
    g_test_add_func("/field/ranges-and-calls", test_ranges_and_calls);
    g_test_add_func("/field/options", test_options);
    g_test_add_func("/field/frames", test_frames);
    g_test_add_func("/field/broken-fields-can-be-mended", test_broken_fields_can_be_mended);
    return g_test_run();
}
