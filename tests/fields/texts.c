/* The keys of a text field, its slots, and its preview. */
#include "design/load.h"
#include "plan/planned.h"

#define TEXT(settings) FIELD("'type': 'text', 'width': 4, " settings)

static void test_refusals(void)
{
    static const struct {
        const char *design, *part;
    } cases[] = {
        {TEXT("'slots': 2"), "\"slots\" is for a field with \"letters\""},
        {TEXT("'length': 4"), "\"length\" is 4 and \"width\" is 4"},
        {TEXT("'unset': 'no reply'"), "\"unset\" takes 8 cells, and \"width\" leaves 4"},
        {TEXT("'letters': ['latn']"), "did you mean \"latin\"?"},
        {TEXT("'letters': '語'"), "draw it as a glyph"},
        {TEXT("'letters': 3"), "expected characters"},
        {TEXT("'load': ['lock']"), "lock"},
        {TEXT("'letters': 'é', 'value': 'è'"), "add it to the field's \"letters\""},
    };

    for (guint i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(Planned) planned = planned_new("%s", cases[i].design);
        g_assert_cmpuint(lg_problems_errors(planned->problems), ==, 1);
        if (!strstr(planned->messages, cases[i].part))
            g_error("%s lacks %s", planned->messages, cases[i].part);
    }
}

static guint slots_of(const Planned *planned, guint field)
{
    return ((const LgFieldPlan *)planned->plan->fields->pdata[field])->symbols->len;
}

static void test_free_slots_are_shared(void)
{
    g_autoptr(Planned) planned =
        planned_new("{'fields': {'a': {'type': 'text', 'width': 5, 'letters': 'latin'},"
                    " 'b': {'type': 'text', 'width': 5, 'letters': 'latin'},"
                    " 'c': {'type': 'text', 'width': 5, 'letters': '°'},"
                    " 'd': {'type': 'text', 'width': 9, 'letters': 'latin'}},"
                    " 'screens': {'s': ['{a}{b}{c}'], 't': ['{d}'], 'u': ['{d}łąę']}}");

    assert_clean(planned);
    g_assert_cmpuint(slots_of(planned, 0), ==, 3);
    g_assert_cmpuint(slots_of(planned, 1), ==, 3);
    g_assert_cmpuint(slots_of(planned, 2), ==, 2); /* for \ and ~, which ROM A00 lacks */
    g_assert_cmpuint(slots_of(planned, 3), ==, 5);
}

static void test_no_slot_left(void)
{
    g_autoptr(Planned) planned =
        planned_new("{'fields': {'f': {'type': 'text', 'width': 4, 'letters': 'é', 'value': 'é'}},"
                    " 'screens': {'s': ['{f}', 'ąćęłńśźż']}}");
    LgGlass glass = planned_glass(planned);

    g_assert_cmpuint(lg_problems_errors(planned->problems), ==, 0);
    g_assert_nonnull(strstr(planned->messages, "leaves this field no slot"));
    assert_made(glass_codes(&glass, 0), "65");
}

static void test_same_dots_as_a_row(void)
{
    static const char *const roms[] = {"A00", "A02", "cyrillic"};
    static const char text[] = "Żó ÐĐ\\\\5℃ Ая’ώ";

    for (guint i = 0; i < G_N_ELEMENTS(roms); i++) {
        g_autoptr(Planned) row =
            planned_new("{'display': {'rom': '%s'}, 'screens': {'s': ['%s']}}", roms[i], text);
        g_autoptr(Planned) field = planned_new(
            "{'display': {'rom': '%s'}, 'fields': {'f': {'type': 'text', 'width': 16, 'value': "
            "'%s',"
            " 'letters': ['latin', 'greek', 'cyrillic', '℃’']}}, 'screens': {'s': ['{f}']}}",
            roms[i], text);
        LgGlass expected = planned_glass(row), shown = planned_glass(field);
        g_autofree char *dots = lg_glass_to_dots(&expected);

        assert_clean(row);
        assert_clean(field);
        assert_made(lg_glass_to_dots(&shown), dots);
    }
}

static void test_rows(void)
{
    static const struct {
        const char *settings, *text;
        guint steps;
        const char *rows;
    } cases[] = {
        {"", "ab cd efghi", 0, "ab  cd e"},
        {"", "abcdefg", 0, "abcdefg "},
        {"", "a\r\nb", 0, "a   b   "},
        {"", "abcd\ne", 0, "abcde   "},
        {", 'align': 'right'", "ab   cde", 0, "  ab cde"},
        {", 'length': 20", "ab cd\n", 1, "ab  cd  "},
        {", 'length': 20", "ab cd ef", 1, "cd  ef  "},
        {", 'length': 20", "ab cd ef", 3, "    ab  "},
    };

    for (guint i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(Planned) planned =
            planned_new("{'fields': {'f': {'type': 'text', 'width': 4, 'height': 2%s}},"
                        " 'screens': {'s': ['{f}', '{f}']}}",
                        cases[i].settings);
        char shown[8 + 1] = "";
        LgGlass glass;

        lg_preview(planned->plan, planned_screen(planned, 0),
                   &(LgValue){cases[i].steps, (char *)cases[i].text}, 0, &glass);
        for (guint cell = 0; cell < 8; cell++)
            shown[cell] = glass.cells[cell / 4][cell % 4].code;
        g_assert_cmpstr(shown, ==, cases[i].rows);
    }
}

static void test_padlock_on_each_screen(void)
{
    g_autoptr(Planned) planned =
        planned_new("{'glyphs': {'lock': [14, 17, 17, 31, 27, 27, 31, 0]},"
                    " 'fields': {'top': {'type': 'text', 'width': 2, 'load': ['lock']}},"
                    " 'screens': {'s': ['{top}'], 't': ['{top}ąćęłńśź']}}");
    const LgConstant *constant = &g_array_index(planned->plan->constants, LgConstant, 0);
    char string[] = {(char)constant->value, '\0'};

    g_assert_cmpstr(constant->name, ==, "TOP_LOCK");
    for (guint i = 0; i < 2; i++) {
        LgGlass glass;
        lg_preview(planned->plan, planned_screen(planned, i), &(LgValue){.text = string}, 0,
                   &glass);
        assert_made(glass_bytes(&glass, 0, 0), "0e 11 11 1f 1b 1b 1f 00");
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/texts/refusals", test_refusals);
    g_test_add_func("/texts/free-slots-are-shared", test_free_slots_are_shared);
    g_test_add_func("/texts/no-slot-left", test_no_slot_left);
    g_test_add_func("/texts/same-dots-as-a-row", test_same_dots_as_a_row);
    g_test_add_func("/texts/rows", test_rows);
    g_test_add_func("/texts/padlock-on-each-screen", test_padlock_on_each_screen);
    return g_test_run();
}
