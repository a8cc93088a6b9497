#include "preview/drawing.h"
#include "plan/planned.h"
#include "plan/row.h"

#define FRAMES                                                                                     \
    "'a': [1,1,1,1,1,1,1,1], 'b': [2,2,2,2,2,2,2,2],"                                              \
    "'wide': ['#........#','#........#','#........#','#........#','#........#','#........#',"      \
    "         '#........#','#........#'],"                                                         \
    "'tall': ['#....','#....','#....','#....','#....','#....','#....','#....',"                    \
    "         '#....','#....','#....','#....','#....','#....','#....','#....']"

/* The field is named f. */
static Planned *plan_field(const char *display, const char *field, const char *rows)
{
    return planned_new("{'display': {%s}, 'glyphs': {" FRAMES "}, 'fields': {'f': {%s}},"
                       " 'screens': {'s': [%s]}}",
                       display, field, rows);
}

static LgGlass glass_at(const Planned *planned, gint32 number)
{
    LgGlass glass;

    lg_preview(planned->plan, planned_screen(planned, 0), &(LgValue){number}, 0, &glass);
    return glass;
}

static char *codes_at(const Planned *planned, gint32 number)
{
    LgGlass glass = glass_at(planned, number);

    return glass_codes(&glass, 0);
}

static char *bytes_at(const Planned *planned, gint32 number, guint column)
{
    LgGlass glass = glass_at(planned, number);

    return glass_bytes(&glass, column, 0);
}

static void test_number_format(void)
{
    static const struct {
        LgNumber number;
        gint32 value;
        const char *text;
    } cases[] = {
        {{.field.width = 2, .align = LG_ALIGN_RIGHT}, 10, "10"},
        {{.field.width = 2, .align = LG_ALIGN_RIGHT}, 9, " 9"},
        {{.field.width = 2, .align = LG_ALIGN_RIGHT}, 0, " 0"},
        {{.field.width = 2}, 100, "**"},
        {{.field.width = 2}, -10, "**"},
        {{.field.width = 5, .decimals = 1, .align = LG_ALIGN_RIGHT}, 235, " 23.5"},
        {{.field.width = 5, .decimals = 1, .align = LG_ALIGN_RIGHT}, -5, " -0.5"},
        {{.field.width = 5, .decimals = 1}, -5, "-0.5 "},
        {{.field.width = 3, .decimals = 1}, -5, "***"},
        {{.field.width = 5, .decimals = 3}, 7, "0.007"},
        {{.field.width = 5, .decimals = 1, .zero_pad = TRUE}, -5, "-00.5"},
        {{.field.width = 4, .zero_pad = TRUE, .align = LG_ALIGN_RIGHT}, -7, "-007"},
        {{.field.width = 6}, G_MININT16, "-32768"},
        {{.field.width = 11}, G_MININT32, "-2147483648"},
        {{.field.width = 10}, G_MININT32, "**********"},
        {{.field.width = 11, .decimals = 9}, G_MAXINT32, "2.147483647"},
        {{.field.width = 3, .decimals = 1, .big = TRUE}, 235, "23.5"},
        {{.field.width = 3, .decimals = 1, .big = TRUE}, -5, "-0.5"},
        {{.field.width = 3, .decimals = 1, .big = TRUE, .align = LG_ALIGN_RIGHT}, 5, " 0.5"},
        {{.field.width = 3, .decimals = 1, .big = TRUE}, -235, "***"},
    };

    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++)
        assert_made(lg_number_format(&cases[i].number.field, cases[i].value), cases[i].text);
}

static void test_number_crosses_a_split(void)
{
    g_autoptr(Planned) planned =
        plan_field("'size': '16x1'", "'type': 'number', 'width': 4", "'{f}..{f}'");
    const LgScreenPlan *screen = planned_screen(planned, 0);

    assert_clean(planned);
    assert_made(codes_at(planned, -123), "2D 31 32 33 2E 2E 2D 31 32 33");
    g_assert_false(lg_screen_plan_cell(screen, 5, 0)->set_by_field);
    g_assert_true(lg_screen_plan_cell(screen, 9, 0)->set_by_field);
}

static void test_big_number(void)
{
    static const char field[] = "'type': 'number', 'width': 3, 'decimals': 1, 'big': true";
    g_autoptr(Planned) planned = plan_field("", field, "'{f}', '{f}'");
    g_autoptr(Planned) whole =
        plan_field("", "'type': 'number', 'width': 3, 'big': true", "'{f}', '{f}'");
    LgGlass glass = glass_at(planned, -7), overflow = glass_at(planned, 1000);

    assert_clean(planned);
    g_assert_cmpuint(planned_slots(planned), ==, 4);
    g_assert_cmpuint(planned_slots(whole), ==, 3);
    assert_made(glass_codes(&glass, 0), "20 20 09 20 FF 08 FF 20 08 08 FF");
    assert_made(glass_codes(&glass, 1), "20 20 20 20 FF 09 FF 0B 20 20 FF");
    for (guint row = 0; row < 2; row++)
        assert_made(glass_codes(&overflow, row), "2A 2A 2A 2A 2A 2A 2A 2A 2A 2A 2A");
}

static void test_big_numbers_share_the_point(void)
{
    g_autoptr(Planned) planned =
        planned_new("{'fields': {'whole': {'type': 'number', 'width': 2, 'big': true},"
                    " 'part': {'type': 'number', 'width': 2, 'decimals': 1, 'big': true}},"
                    " 'screens': {'s': ['{whole}', '{whole}']}}");

    g_assert_cmpuint(planned_slots(planned), ==, 4);
}

static void test_big_digits_differ(void)
{
    g_autoptr(Planned) planned =
        plan_field("", "'type': 'number', 'width': 1, 'big': true", "'{f}', '{f}'");
    g_autoptr(GHashTable) seen = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);

    for (gint32 digit = 0; digit < 10; digit++) {
        LgGlass glass = glass_at(planned, digit);
        g_assert_true(g_hash_table_add(seen, lg_glass_to_dots(&glass)));
    }
}

static void test_text(void)
{
    static const struct {
        LgAlign align;
        const char *text, *codes;
    } cases[] = {
        {LG_ALIGN_LEFT, "Ann", "Ann   "},       {LG_ALIGN_RIGHT, "Ann", "   Ann"},
        {LG_ALIGN_CENTER, "Ann", " Ann  "},     {LG_ALIGN_RIGHT, "Annabelle", "Annabe"},
        {LG_ALIGN_LEFT, "12345℃", "12345\xDF"}, {LG_ALIGN_LEFT, "{a}ä–", "{a}\xE1- "},
        {LG_ALIGN_LEFT, "ał\xFFz", "a  z  "},   {LG_ALIGN_CENTER, NULL, "      "},
    };
    g_autoptr(Planned) planned =
        plan_field("", "'type': 'text', 'width': 4, 'value': 'Hi'", "'{f}|'");
    LgGlass glass = planned_glass(planned);

    assert_made(glass_codes(&glass, 0), "48 69 20 20 7C");
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(Planned) aligned = planned_new(
            "{'fields': {'f': {'type': 'text', 'width': 6, 'align': '%s'}}, 'screens': {'s': []}}",
            lg_align_names[cases[i].align]);
        g_autofree LgSymbol *cells = lg_field_cells(aligned->plan, aligned->plan->fields->pdata[0],
                                                    &(LgValue){.text = (char *)cases[i].text});
        guint8 codes[7] = {0};
        for (guint cell = 0; cell < 6; cell++)
            codes[cell] = cells[cell].code;
        g_assert_cmpstr((char *)codes, ==, cases[i].codes);
    }
}

static void test_choice(void)
{
    g_autoptr(Planned) planned = plan_field(
        "", "'type': 'choice', 'options': {'x': 'On', 'y': '{wide}ł', 'z': ''}, 'value': 'y'",
        "'{f}|'");

    assert_clean(planned);
    g_assert_cmpuint(planned_slots(planned), ==, 3);
    assert_made(codes_at(planned, 0), "4F 6E 20 7C");
    assert_made(codes_at(planned, 2), "20 20 20 7C");
    assert_made(codes_at(planned, 3), "08 09 0A 7C");
    assert_made(codes_at(planned, -1), "08 09 0A 7C");
}

static void test_icon(void)
{
    g_autoptr(Planned) planned =
        plan_field("", "'type': 'icon', 'frames': ['a', 'b'], 'value': 1", "'{f}{a}{f}'");
    g_autoptr(Planned) wide = plan_field("", "'type': 'icon', 'frames': ['wide']", "'{f}'");

    assert_clean(planned);
    g_assert_false(lg_screen_plan_cell(planned_screen(planned, 0), 0, 0)->set_by_field);
    assert_made(codes_at(planned, 0), "09 08 09");
    assert_made(bytes_at(planned, 0, 2), "01 01 01 01 01 01 01 01");
    assert_made(bytes_at(planned, 1, 2), "02 02 02 02 02 02 02 02");
    assert_made(bytes_at(planned, 1, 1), "01 01 01 01 01 01 01 01");
    assert_made(bytes_at(planned, 200, 0), "02 02 02 02 02 02 02 02");
    assert_made(bytes_at(wide, 0, 0), "10 10 10 10 10 10 10 10");
    assert_made(bytes_at(wide, 0, 1), "01 01 01 01 01 01 01 01");
}

static void test_bar(void)
{
    static const char field[] = "'type': 'bar', 'width': 3";
    g_autoptr(Planned) planned = plan_field("", field, "'{f}|'");
    g_autoptr(Planned) a02 = plan_field("'rom': 'A02'", field, "'{f}'");
    g_autoptr(Planned) tall = planned_new("{'display': {'size': '16x1', 'font': '5x10'},"
                                          " 'fields': {'f': {%s}}, 'screens': {'s': ['{f}']}}",
                                          field);

    g_assert_cmpuint(planned_slots(planned), ==, 1);
    g_assert_cmpuint(planned_slots(a02), ==, 2);
    g_assert_cmpuint(planned_slots(tall), ==, 1);
    assert_made(codes_at(planned, 6), "20 20 20 7C");
    assert_made(bytes_at(planned, 7, 0), "10 10 10 10 10 10 10 10");
    assert_made(codes_at(planned, 34), "FF 20 20 7C");
    assert_made(codes_at(planned, 99), "FF FF 08 7C");
    assert_made(bytes_at(planned, 99, 2), "1e 1e 1e 1e 1e 1e 1e 1e");
    assert_made(codes_at(planned, 65535), "FF FF FF 7C");
    assert_made(bytes_at(a02, 100, 2), "1f 1f 1f 1f 1f 1f 1f 1f");
    assert_made(bytes_at(tall, 50, 1), "18 18 18 18 18 18 18 18 18 18 00");
}

static void test_marquee(void)
{
    g_autoptr(Planned) planned =
        plan_field("", "'type': 'marquee', 'width': 7, 'text': 'A{a}'", "'{f}|'");

    assert_clean(planned);
    assert_made(codes_at(planned, 0), "41 08 20 20 20 41 08 7C");
    assert_made(codes_at(planned, 1), "08 20 20 20 41 08 20 7C");
    assert_made(codes_at(planned, G_MAXINT32), "20 20 20 41 08 20 20 7C");
}

static void test_faults(void)
{
    static const char *const cases[][2] = {
        {"'type': 'text', 'width': 4, 'value': 'ł'",
         "fields.f.value: \"ł\" (U+0142) is not in ROM A00, and only ROM"},
        {"'type': 'choice', 'options': {'x': '{f}'}",
         "fields.f.options.x: the field \"f\" cannot stand inside a field"},
        {"'type': 'marquee', 'width': 4, 'text': '{tall}'",
         "fields.f.text: \"tall\" is more than one row high"},
        {"'type': 'marquee', 'width': 4, 'text': '温 温'", "fields.f.text: \"温\" (U+6E29)"},
    };

    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(Planned) planned = plan_field("", cases[i][0], "'{f}'");
        LgGlass glass = planned_glass(planned);
        g_assert_cmpuint(lg_problems_errors(planned->problems), ==, 1);
        assert_contains(planned->messages, cases[i][1]);
        assert_made(glass_codes(&glass, 0), "");
    }
}

static void test_long_texts(void)
{
    g_autofree char *text = g_strnfill(LG_MAX_MARQUEE + 9, 'x');
    g_autoptr(Planned) planned = planned_new(
        "{'fields': {'m': {'type': 'marquee', 'width': 4, 'text': '%s'}, 'c': {'type': 'choice', "
        "'options': {'a': 'ok', 'b': '%.81s'}}}, 'screens': {'s': ['{m}{c}', '%s']}}",
        text, text, text);

    g_assert_cmpuint(lg_problems_errors(planned->problems), ==, 3);
    assert_contains(planned->messages, "fields.m.text: the text is 32009 cells long");
    assert_contains(planned->messages, "options.b: the text is 81 cells long, and the most is 80");
    assert_contains(planned->messages, "row 1: the row is 32009 cells long");
    /* What is refused is not stored, or a long option would be paid for by every other. */
    for (guint i = 0; i < planned->plan->fields->len; i++)
        g_assert_cmpuint(((LgFieldPlan *)planned->plan->fields->pdata[i])->symbols->len, ==, 4);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/fields/number-format", test_number_format);
    g_test_add_func("/fields/number-crosses-a-split", test_number_crosses_a_split);
    g_test_add_func("/fields/big-number", test_big_number);
    g_test_add_func("/fields/big-numbers-share-the-point", test_big_numbers_share_the_point);
    g_test_add_func("/fields/big-digits-differ", test_big_digits_differ);
    g_test_add_func("/fields/text", test_text);
    g_test_add_func("/fields/choice", test_choice);
    g_test_add_func("/fields/icon", test_icon);
    g_test_add_func("/fields/bar", test_bar);
    g_test_add_func("/fields/marquee", test_marquee);
    g_test_add_func("/fields/faults", test_faults);
    g_test_add_func("/fields/long-texts", test_long_texts);
    return g_test_run();
}
