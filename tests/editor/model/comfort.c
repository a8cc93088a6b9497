/* Problems in the editor's words and their fixes, tidied names, and what typing takes away. */
#include "fixture.h"
#include "model/edits/field-edits.h"
#include "model/edits/fixes.h"
#include "model/edits/overflow.h"
#include "model/edits/screens.h"
#include "model/edits/typing.h"
#include "model/names.h"
#include "model/wording.h"

#define HOME "'screens': {'home': ['']}"

static const LgProblem *first_problem(LgSession *session)
{
    g_assert_cmpuint(lg_problems_count(lg_session_get_problems(session)), >, 0);
    return lg_problems_get(lg_session_get_problems(session), 0);
}

static void test_wording(void)
{
    static const char *const cases[][2] = {
        {"'screens': {'home': ['', '12345678901234567']}",
         "Screen “home”, row 1: the row is 17 cells long, and the display has 16"},
        {"'screens': {'home': ['', '', 'x']}", "remove rows, or set “Size”"},
        {"'display': {'split': true}, " HOME,
         "Display, Wired as 8x2: only a 16x1 module can be split; remove “Wired as 8x2”"},
        {"'fields': {'t': {'type': 'number', 'width': 4, 'value': 1.5}}, " HOME,
         "raise “Decimals”"},
        {"'screens': {'home': ['{scroll}']}", "named \"scroll\""},
        {"'targets': {'avr': {'mcu': 'atmega9'}}, " HOME, "AVR, Part: "},
    };

    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(LgSession) session = fixture_design(cases[i][0]);
        g_autofree char *text =
            lg_problem_describe(lg_session_get_design(session), first_problem(session));
        assert_contains(text, cases[i][1]);
        g_assert_null(strstr(text, "\": "));
    }
}

static void test_each_fix_mends_in_one_step(void)
{
    static const struct {
        const char *design, *label, *path, *json;
    } cases[] = {
        {"'screens': {'a': [''], 'b': ['12345678901234567']}", "Cut to Fit", "screens/b",
         "['1234567890123456']"},
        {"'screens': {'a': [''], 'b': ['12345678901234567']}", "Let It Scroll", "screens/b/scroll",
         "true"},
        {"'screens': {'a': ['1', '2', '3']}", "Cut to Fit", "screens/a", "['1','2']"},
        {"'screens': {'a': ['☃']}", "Draw “☃”", "screens/a", "['☃']"},
        {"'screens': {'a': ['{sun}']}", "Draw “sun”", "screens/a", "['{sun}']"},
        {"'display': {'sise': '20x4'}, " HOME, "Change to “size”", "display", "{'size':'20x4'}"},
        {"'display': {'sise': '20x4'}, " HOME, "Remove It", "display", "{}"},
        {"'display': {'timing': 'standrd'}, " HOME, "Change to “standard”", "display/timing",
         "'standard'"},
        {"'display': {'timing': 7}, " HOME, "Use the Default", "display", "{}"},
        {"'display': {'split': true}, " HOME, "Turn It Off", "display", "{}"},
    };

    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(LgSession) session = fixture_design(cases[i].design);
        g_autofree char *before = g_strdup(lg_session_get_text(session));
        g_autoptr(GPtrArray) fixes = lg_problem_fixes(session, first_problem(session));

        g_test_message("%s", cases[i].label);
        for (guint j = 0; j < fixes->len; j++) {
            const LgFix *fix = fixes->pdata[j];
            if (g_str_equal(fix->label, cases[i].label))
                fix->apply(session, fix);
        }
        assert_errors(session, "");
        assert_json(session, cases[i].path, cases[i].json);
        lg_session_undo(session);
        g_assert_cmpstr(lg_session_get_text(session), ==, before);
    }
}

static void test_four_rows_are_not_offered_scrolling(void)
{
    g_autoptr(LgSession) session =
        fixture_design("'display': {'size': '16x4'}, 'screens': {'a': ['12345678901234567']}");
    g_autoptr(GPtrArray) fixes = lg_problem_fixes(session, first_problem(session));

    g_assert_cmpuint(fixes->len, ==, 1);
    g_assert_cmpstr(((const LgFix *)fixes->pdata[0])->label, ==, "Cut to Fit");
}

static void test_stars(void)
{
    g_autoptr(LgSession) session = fixture_design(
        "'fields': {'t': {'type': 'number', 'width': 2, 'value': 1234}, "
        "'pin': {'type': 'text', 'width': 2, 'value': '**'}}, 'screens': {'a': ['{t}C']}");
    const LgDesign *design = lg_session_get_design(session);
    g_autofree char *why = lg_overflow_explain(session, lg_design_field(design, "t"));

    g_assert_cmpstr(why, ==, "Field “t” shows * because 1234 does not fit its width of 2");
    g_assert_null(lg_overflow_explain(session, lg_design_field(design, "pin")));
    lg_edit_widen_field(session, "t");
    assert_json(session, "fields/t/width", "4");
    assert_json(session, "screens/a", "['{t}C']");
    lg_session_undo(session);
    g_assert_false(lg_session_can_undo(session));
}

static void test_names_are_tidied(void)
{
    static const char *const cases[][2] = {
        {"big heart", "big_heart"},
        {" Wi-Fi  (on) ", "Wi_Fi_on"},
        {"café noir", "cafe_noir"},
        {"_a__b", "_a__b"},
        {"ł", "ł"},
        {"温度 a", "温度 a"},
        {"2 x", "2 x"},
        {"", ""},
    };
    g_autoptr(LgSession) session = fixture_screen("{bell}", "");

    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *name = lg_name_tidy(cases[i][0]);
        g_assert_cmpstr(name, ==, cases[i][1]);
    }
    g_assert_true(lg_edit_rename_piece(session, "bell", "big bell", NULL));
    g_assert_true(lg_edit_rename_screen(session, "home", "main menu", NULL));
    assert_json(session, "screens/main_menu", "['{big_bell}','']");
}

static void note_loss(GString *told, const char *text)
{
    g_string_append_printf(told, "%s.", text);
}

static void test_losses_are_told_and_undone_alone(void)
{
    g_autoptr(LgSession) session = fixture_screen("x{temp} {logo}", "     {logo}");
    g_autoptr(GString) told = g_string_new(NULL);
    LgCaret caret = {0};

    g_signal_connect_swapped(session, "pieces-lost", G_CALLBACK(note_loss), told);
    lg_edit_type(session, &caret, "a");
    g_assert_cmpstr(told->str, ==, "");
    lg_edit_type(session, &caret, "b");
    guint step = lg_session_get_step(session);
    lg_edit_type(session, &caret, "c");
    g_assert_cmpstr(told->str, ==, "Took the field “temp” off the screen.");
    g_assert_cmpuint(lg_session_get_step(session), ==, step);
    lg_session_undo(session);
    g_assert_cmpuint(lg_session_get_step(session), !=, step);
    assert_rows(session, "a{temp} {logo}|     {logo}");

    g_string_truncate(told, 0);
    lg_caret_collapse(&caret, 5, 0);
    lg_edit_move(session, &caret, 3, 0);
    lg_caret_select_all(&caret, session);
    lg_edit_erase(session, &caret);
    g_assert_cmpstr(told->str, ==, "Took “temp”, “logo” off the screen.");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/comfort/wording", test_wording);
    g_test_add_func("/comfort/fixes", test_each_fix_mends_in_one_step);
    g_test_add_func("/comfort/no-scrolling", test_four_rows_are_not_offered_scrolling);
    g_test_add_func("/comfort/stars", test_stars);
    g_test_add_func("/comfort/names", test_names_are_tidied);
    g_test_add_func("/comfort/losses", test_losses_are_told_and_undone_alone);
    return g_test_run();
}
