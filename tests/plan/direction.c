/* Right-to-left text. Hebrew is written here as the capitals A to E, so that no editor turns it. */
#include "plan/planned.h"
#include "plan/row.h"

#define ALEF 0x05D0
#define BOX "[31, 17, 17, 17, 17, 17, 17, 31]"
#define FIELDS                                                                                     \
    "'fields': {'n': {'type': 'number', 'width': 2}, 'm': {'type': 'number', 'width': 2}}"

/* And | is a left-to-right mark. */
static char *hebrew(const char *text)
{
    GString *result = g_string_new(NULL);

    for (; *text; text++) {
        if (*text >= 'A' && *text <= 'E')
            g_string_append_unichar(result, ALEF + *text - 'A');
        else if (*text == '|')
            g_string_append_unichar(result, 0x200E);
        else
            g_string_append_c(result, *text);
    }
    return g_string_free(result, FALSE);
}

static char *shown_by(const LgDesign *design, const char *row)
{
    g_autoptr(GArray) spans = lg_row_parse(design, row);
    GString *shown = g_string_new(NULL);

    for (guint i = 0; i < spans->len; i++) {
        g_autofree char *part = lg_span_shown(row, &g_array_index(spans, LgSpan, i));
        g_string_append(shown, part);
    }
    return g_string_free(shown, FALSE);
}

static void test_order(void)
{
    static const char *const cases[][2] = {
        {"AB CD!", "!DC BA"},           {"  AB ", "  BA "},
        {"go AB CD!", "go DC BA!"},     {"AB 12.5 CD", "DC 12.5 BA"},
        {"AB (CD) [x]", "[x] (DC) BA"}, {"A {{B}}", "{{B}} A"},
        {"AB: {n}%", "{n}% :BA"},       {"AB {n}:{m} C", "C {n}:{m} BA"},
        {"{n} AB", "{n} BA"},           {"|AB {0xDF}", "BA {0xDF}"},
        {"(a) 1|", "(a) 1|"},
    };
    g_autoptr(Planned) planned = planned_new("{" FIELDS ", 'screens': {'s': ['{n}{m}']}}");

    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *row = hebrew(cases[i][0]), *expected = hebrew(cases[i][1]);
        assert_made(shown_by(planned->design, row), expected);
    }
}

static void test_any_order_can_be_written(void)
{
    static const char *const parts[] = {"A", "B", " ",   " ",  "x",      "1", "(",
                                        ")", "%", "{n}", "{{", "\u0661", "-"};
    g_autoptr(Planned) planned = planned_new("{" FIELDS ", 'screens': {'s': ['{n}{m}']}}");
    g_autoptr(GRand) random = g_rand_new_with_seed(1);

    for (int round = 0; round < 3000; round++) {
        g_autoptr(GString) wanted = g_string_new(NULL);
        for (int i = 0; i <= round % 12; i++)
            g_string_append(wanted, parts[g_rand_int_range(random, 0, G_N_ELEMENTS(parts))]);
        g_autofree char *shown = hebrew(wanted->str);
        g_autofree char *row = lg_row_write(planned->design, shown, round % 5 < 2);
        assert_made(shown_by(planned->design, row), shown);
    }
}

static void test_first_letter_is_rightmost(void)
{
    g_autoptr(Planned) planned = planned_new(
        "{'glyphs': {'\u05D0': [1, 0, 0, 0, 0, 0, 0, 0], '\u05D1': [2, 0, 0, 0, 0, 0, 0, 0]},"
        " 'fields': {'c': {'type': 'choice', 'options': {'o': '\u05D0(\u05D1'}}},"
        " 'screens': {'s': ['\u05D0\u05D1', '{c}']}}");
    LgGlass glass = planned_glass(planned);

    assert_clean(planned);
    assert_made(glass_bytes(&glass, 0, 0), "02 00 00 00 00 00 00 00");
    assert_made(glass_bytes(&glass, 1, 0), "01 00 00 00 00 00 00 00");
    g_assert_cmpint(glass.cells[1][1].code, ==, ')');
    assert_made(glass_bytes(&glass, 2, 1), "01 00 00 00 00 00 00 00");
}

static void test_marquee_moves_right(void)
{
    g_autoptr(Planned) planned = planned_new(
        "{'fields': {'a': {'type': 'marquee', 'width': 3, 'text': '\u05D0!?:-', 'value': 1},"
        " 'b': {'type': 'marquee', 'width': 3, 'text': '\u05D0!?:-', 'value': 2}},"
        " 'screens': {'s': ['{a}', '{b}']}}");
    LgGlass glass = planned_glass(planned);

    assert_made(glass_codes(&glass, 0), "3A 3F 21");
    assert_made(glass_codes(&glass, 1), "2D 3A 3F");
}

static void test_arabic_is_not_joined(void)
{
    static const char design[] = "{'glyphs': {'%s': " BOX "}, 'screens': {'s': ['%s%s%s']}}";
    g_autoptr(Planned) word = planned_new(design, "\u0628", "\u0628", "\u0628", "\u0628");
    g_autoptr(Planned) apart = planned_new(design, "\u0628", "\u0628", " ", "\u0628");
    g_autoptr(Planned) forms = planned_new(design, "\uFE92", "\uFE92", "", "\uFE92");

    assert_contains(word->messages, "warning: screens.s, row 0: Arabic letters are not joined");
    g_assert_cmpuint(lg_problems_count(word->problems), ==, 1);
    assert_clean(apart);
    assert_clean(forms);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/direction/order", test_order);
    g_test_add_func("/direction/any-order-can-be-written", test_any_order_can_be_written);
    g_test_add_func("/direction/first-letter-is-rightmost", test_first_letter_is_rightmost);
    g_test_add_func("/direction/marquee-moves-right", test_marquee_moves_right);
    g_test_add_func("/direction/arabic-is-not-joined", test_arabic_is_not_joined);
    return g_test_run();
}
