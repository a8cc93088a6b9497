#include "plan/planned.h"

#define TOWER                                                                                      \
    "'tower': ['#....','#....','#....','#....','#....','#....','#....','#....',"                   \
    "          '....#','....#','....#','....#','....#','....#','....#','....#']"

static const LgCell *cell_at(const Planned *planned, guint column, guint row)
{
    return lg_screen_plan_cell(planned_screen(planned, 0), column, row);
}

static char *constants_of(const Planned *planned)
{
    GString *text = g_string_new(NULL);

    for (guint i = 0; i < planned->plan->constants->len; i++) {
        const LgConstant *constant = &g_array_index(planned->plan->constants, LgConstant, i);
        g_string_append_printf(text, "%s%s=%u", i ? " " : "", constant->name, constant->value);
    }
    return g_string_free(text, FALSE);
}

static void test_addresses(void)
{
    static const struct {
        const char *display;
        guint column, row, address;
    } cases[] = {
        {"'size': '16x1'", 8, 0, 0x40}, {"'size': '16x1', 'split': false", 8, 0, 0x08},
        {"'size': '16x4'", 0, 1, 0x40}, {"'size': '16x4'", 0, 2, 0x10},
        {"'size': '16x4'", 0, 3, 0x50}, {"'size': '20x4'", 0, 2, 0x14},
        {"'size': '20x4'", 0, 3, 0x54}, {"'size': '40x4'", 0, 3, 0x40},
    };
    static const char *const rows_above[] = {"", "'', ", "'', '', ", "'', '', '', "};

    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(Planned) planned =
            planned_new("{'display': {%s}, 'screens': {'s': [%s'0123456789ABCDEF']}}",
                        cases[i].display, rows_above[cases[i].row]);
        LgGlass glass = planned_glass(planned);
        assert_clean(planned);
        g_assert_cmphex(glass.cells[cases[i].row][cases[i].column].address, ==, cases[i].address);
        assert_made(glass_codes(&glass, cases[i].row),
                    "30 31 32 33 34 35 36 37 38 39 41 42 43 44 45 46");
    }
}

static void test_long_row_does_not_spill(void)
{
    g_autoptr(Planned) planned =
        planned_new("{'display': {'size': '20x4'}, 'screens': {'s': ['123456789012345678901']}}");
    LgGlass glass = planned_glass(planned);

    g_assert_cmpstr(planned->messages, ==,
                    "error: screens.s, row 0: the row is 21 cells long, and the display has 20; "
                    "shorten it, or use a marquee field\n");
    assert_made(glass_codes(&glass, 2), "");
    g_assert_null(cell_at(planned, 18, 0)->fault);
    g_assert_nonnull(cell_at(planned, 19, 0)->fault);
}

static void test_field_over_the_edge(void)
{
    g_autoptr(Planned) planned = planned_new("{'fields': {'n': {'type': 'number', 'width': 4}},"
                                             " 'screens': {'s': ['', '12345678901234{n}']}}");

    assert_contains(planned->messages, "18 cells long");
    assert_contains(planned->messages, "give the screen \"scroll\": true");
    g_assert_cmpuint(planned_screen(planned, 0)->pieces->len, ==, 0);
    g_assert_null(cell_at(planned, 13, 1)->fault);
    g_assert_nonnull(cell_at(planned, 14, 1)->fault);
}

static void test_pictures(void)
{
    g_autoptr(Planned) planned =
        planned_new("{'display': {'size': '20x4'}, 'glyphs': {" TOWER "}, 'screens': {'s': "
                    "['{tower}', '{tower}a{tower}', '{tower}b{tower}', '{tower}']}}");
    const GArray *pieces = planned_screen(planned, 0)->pieces;
    LgGlass glass = planned_glass(planned);

    assert_clean(planned);
    assert_made(glass_codes(&glass, 1), "09 61 08");
    assert_made(glass_codes(&glass, 2), "08 62 09");
    g_assert_cmpuint(pieces->len, ==, 3);
    g_assert_cmpuint(g_array_index(pieces, LgPiece, 1).column, ==, 2);
    g_assert_cmpuint(g_array_index(pieces, LgPiece, 1).row, ==, 1);
    g_assert_cmpuint(g_array_index(pieces, LgPiece, 1).height, ==, 2);
    g_assert_cmpstr(cell_at(planned, 0, 1)->symbol.shape->label, ==, "tower[0,1]");
}

static void test_picture_out_of_line(void)
{
    static const char *const cases[][3] = {
        {"16x2", "'{tower}'", "row 0: \"tower\" is 2 rows high; name it in row 1 too, at column 0"},
        {"16x2", "'{tower}', ' {tower}'", "name it in row 1 too, at column 0"},
        {"16x2", "'', '{tower}'",
         "row 1: \"tower\" is 2 rows high, so it cannot start in this row"},
        {"8x1", "'{tower}'", "\"tower\" is 2 rows high, and the display has 1"},
    };

    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(Planned) planned = planned_new("{'display': {'size': '%s'}, 'glyphs': {" TOWER
                                                 "}, 'screens': {'s': [%s]}}",
                                                 cases[i][0], cases[i][1]);
        g_assert_cmpuint(lg_problems_errors(planned->problems), ==, 1);
        assert_contains(planned->messages, cases[i][2]);
        g_assert_cmpuint(planned_slots(planned), ==, 0);
    }
}

static void test_two_controllers(void)
{
    g_autofree char *glyphs = distinct_glyphs(3, LG_FONT_5X8);
    g_autoptr(Planned) planned =
        planned_new("{'display': {'size': '40x4'}, 'glyphs': {%s},"
                    " 'screens': {'s': {'rows': ['{g0}', '', '{g1}'], 'load': ['g2']}}}",
                    glyphs);
    const LgScreenPlan *screen = planned_screen(planned, 0);
    const LgShape *third_row = cell_at(planned, 0, 2)->symbol.shape;
    LgGlass glass = planned_glass(planned);

    assert_clean(planned);
    g_assert_cmpint(lg_screen_plan_slot(screen, 0, third_row), ==, -1);
    g_assert_cmpint(lg_screen_plan_slot(screen, 1, third_row), ==, 0);
    assert_made(glass_bytes(&glass, 0, 0), "00 00 00 15 0a 15 0a 15");
    assert_made(glass_bytes(&glass, 0, 2), "01 00 00 15 0a 15 0a 15");
    assert_made(constants_of(planned), "S_G0=8 S_G1=8 S_G2=9");
    g_assert_cmpstr(planned->plan->resident[0][1]->label, ==, "g2");
    g_assert_cmpstr(planned->plan->resident[1][1]->label, ==, "g2");
}

static void test_constants(void)
{
    g_autoptr(Planned) planned = planned_new(
        "{'glyphs': {" TOWER ", 'bell': [4,14,14,14,31,0,4,0], '年': [1,2,3,4,5,6,7,8],"
        "            'solid': [31,31,31,31,31,31,31,31], 'unused': [1,1,1,1,1,1,1,3]},"
        " 'fields': {'mode': {'type': 'choice', 'options': {'off': 'Off', 'auto': 'Auto'}}},"
        " 'screens': {'home': {'rows': ['{tower}年{solid}{solid}ł', '{tower}'], 'load': ['bell']},"
        "             'other': ['{bell}']}}");

    assert_clean(planned);
    assert_made(constants_of(planned),
                "HOME_TOWER_0_0=9 HOME_TOWER_0_1=2 HOME_U5E74=11 HOME_SOLID=255 HOME_BELL=8 "
                "OTHER_BELL=8 MODE_OFF=0 MODE_AUTO=1");
}

static void test_constants_collide(void)
{
    static const char *const cases[][2] = {
        {"'a_b': ['{c}'], 'a': ['{b_c}']",
         "screens.a: the glyph \"c\" on the screen \"a_b\" and the glyph \"b_c\" on the screen "
         "\"a\" "
         "would both be LCD_A_B_C in the header; rename one of them"},
        {"'s': ['{c}'], 'S': ['{c}']", "screens.S: "},
        {"'s': ['{c}{c_str}']", "would both be LCD_S_C_STR"},
        {"'s': ['{c_str}{c}']", "would both be LCD_S_C_STR"},
        {"'mode': ['{c}']", "the option \"c\" of the field \"mode\" would both be LCD_MODE_C"},
    };

    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(Planned) planned = planned_new(
            "{'glyphs': {'c': [1,1,1,1,1,1,1,1], 'b_c': [2,2,2,2,2,2,2,2],"
            "            'c_str': [3,3,3,3,3,3,3,3]},"
            " 'fields': {'mode': {'type': 'choice', 'options': {'c': 'C'}}}, 'screens': {%s}}",
            cases[i][0]);
        g_assert_cmpuint(lg_problems_errors(planned->problems), ==, 1);
        assert_contains(planned->messages, cases[i][1]);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/layout/addresses", test_addresses);
    g_test_add_func("/layout/long-row-does-not-spill", test_long_row_does_not_spill);
    g_test_add_func("/layout/field-over-the-edge", test_field_over_the_edge);
    g_test_add_func("/layout/pictures", test_pictures);
    g_test_add_func("/layout/picture-out-of-line", test_picture_out_of_line);
    g_test_add_func("/layout/two-controllers", test_two_controllers);
    g_test_add_func("/layout/constants", test_constants);
    g_test_add_func("/layout/constants-collide", test_constants_collide);
    return g_test_run();
}
