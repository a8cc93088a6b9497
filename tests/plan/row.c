#include "plan/row.h"

#include "plan/planned.h"

static Planned *plan_row(const char *row)
{
    return planned_new(
        "{'glyphs': {'bell': [4,14,14,14,31,0,4,0]},"
        " 'fields': {'big': {'type': 'number', 'width': 2, 'big': true},"
        "            'mode': {'type': 'choice', 'options': {'a': 'x', 'b': '{bell}℃'}}},"
        " 'screens': {'s': ['%s']}}",
        row);
}

static void test_spans(void)
{
    static const LgSpan expected[] = {
        {LG_SPAN_TEXT, 0, 1, 0, 1, 1},     {LG_SPAN_TEXT, 1, 4, 1, 2, 1},
        {LG_SPAN_TEXT, 4, 6, 3, 1, 1},     {LG_SPAN_GLYPH, 6, 12, 4, 1, 1},
        {LG_SPAN_TEXT, 12, 14, 5, 1, 1},   {LG_SPAN_CODE, 14, 20, 6, 1, 1},
        {LG_SPAN_FIELD, 20, 25, 7, 7, 2},  {LG_SPAN_FIELD, 25, 31, 14, 3, 1},
        {LG_SPAN_FAULT, 31, 35, 17, 1, 1}, {LG_SPAN_TEXT, 35, 38, 18, 1, 1},
    };
    g_autoptr(Planned) planned = plan_row("");
    g_autoptr(GArray) spans =
        lg_row_parse(planned->design, "a℃{{{bell}}}{0xdF}{big}{mode}{no}n\u0301");

    g_assert_cmpuint(spans->len, ==, G_N_ELEMENTS(expected));
    for (guint i = 0; i < spans->len; i++) {
        const LgSpan *span = &g_array_index(spans, LgSpan, i);
        g_assert_cmpint(span->kind, ==, expected[i].kind);
        g_assert_cmpuint(span->start, ==, expected[i].start);
        g_assert_cmpuint(span->end, ==, expected[i].end);
        g_assert_cmpuint(span->column, ==, expected[i].column);
        g_assert_cmpuint(span->width, ==, expected[i].width);
        g_assert_cmpuint(span->height, ==, expected[i].height);
    }
}

static void test_codes(void)
{
    g_autoptr(Planned) planned = plan_row("{{{bell}42}}{0xDF}{0x10}");
    LgGlass glass = planned_glass(planned);

    assert_clean(planned);
    assert_made(glass_codes(&glass, 0), "7B 08 34 32 7D DF 10");
}

static void test_faults(void)
{
    static const char *const cases[][2] = {
        {"{bel}", "there is no glyph or field named \"bel\"; did you mean \"bell\"?"},
        {"{zzzzzz}", "add one, or write {{ and }} to show braces"},
        {"{bell", "a { is never closed"},
        {"{a{bell}", "a { is never closed"},
        {"a}", "a } closes nothing; write }} to show a brace"},
        {"{}", "{} names nothing"},
        {"{0x00}", "{0x00} is a CGRAM code, and lcdgen chooses the slots; use the glyph's name"},
        {"{0x0F}", "{0x0F} is a CGRAM code"},
        {"{0x100}", "{0x100} is not a ROM code; those run from {0x10} to {0xFF}"},
        {"{0x}", "is not a ROM code"},
        {"{223}", "is not a ROM code"},
        {"温温温", "U+6E29"},
    };

    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(Planned) planned = plan_row(cases[i][0]);
        g_assert_cmpuint(lg_problems_errors(planned->problems), ==, 1);
        assert_contains(planned->messages, "screens.s, row 0: ");
        assert_contains(planned->messages, cases[i][1]);
    }
}

static void test_one_run_reports_all(void)
{
    g_autoptr(Planned) planned = plan_row("{x}温}', '0123456789ABCDEFG度");

    g_assert_cmpuint(lg_problems_errors(planned->problems), ==, 5);
    assert_contains(planned->messages, "row 1: \"度\"");
    assert_contains(planned->messages, "row 1: the row is 18 cells long");
}

static void test_hiragana(void)
{
    g_autoptr(Planned) a00 = planned_new("{'screens': {'s': ['おんど']}}");
    g_autoptr(Planned) a02 =
        planned_new("{'display': {'rom': 'A02'}, 'screens': {'s': ['おんど']}}");

    assert_contains(a00->messages,
                    "error: screens.s, row 0: \"ど\" (U+3069) is hiragana, and ROM A00 "
                    "has only katakana; write \"オンド\"");
    assert_contains(a02->messages, "draw it as a glyph named \"お\"");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/row/spans", test_spans);
    g_test_add_func("/row/codes", test_codes);
    g_test_add_func("/row/faults", test_faults);
    g_test_add_func("/row/one-run-reports-all", test_one_run_reports_all);
    g_test_add_func("/row/hiragana", test_hiragana);
    return g_test_run();
}
