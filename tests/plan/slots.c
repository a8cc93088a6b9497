#include "plan/planned.h"

/* Screens s0, s1 and so on, split at '|', whose letters from 'a' stand for the glyphs from g0. */
static Planned *plan_screens(const char *letters)
{
    g_autofree char *glyphs = distinct_glyphs(26, LG_FONT_5X8);
    g_autoptr(GString) screens = g_string_new("'s0': ['");
    guint count = 1;

    for (const char *c = letters; *c; c++) {
        if (*c == '|')
            g_string_append_printf(screens, "'], 's%u': ['", count++);
        else
            g_string_append_printf(screens, "{g%d}", *c - 'a');
    }
    return planned_new("{'glyphs': {%s}, 'screens': {%s']}}", glyphs, screens->str);
}

static guint count_residents(const LgPlan *plan)
{
    guint count = 0;

    for (guint slot = 0; slot < LG_MAX_SLOTS; slot++)
        count += plan->resident[0][slot] != NULL;
    return count;
}

/* How many shapes have more than one slot. */
static guint count_movers(const LgPlan *plan)
{
    g_autofree guint8 *slots = g_new0(guint8, plan->shapes->len);
    guint count = 0;

    for (guint i = 0; i < plan->screens->len; i++) {
        const GArray *uses = ((const LgScreenPlan *)plan->screens->pdata[i])->uses;
        for (guint k = 0; k < uses->len; k++) {
            const LgSlotUse *use = &g_array_index(uses, LgSlotUse, k);
            slots[use->shape->id] |= 1u << use->slot;
        }
    }
    for (guint id = 0; id < plan->shapes->len; id++)
        count += (slots[id] & (slots[id] - 1)) != 0;
    return count;
}

static void test_equal_and_rom_cells(void)
{
    static const struct {
        const char *rom;
        guint slots;
    } cases[] = {{"A00", 2}, {"A02", 3}, {"cyrillic", 2}};

    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(Planned) planned =
            planned_new("{'display': {'rom': '%s'}, 'glyphs': {'t': [31,31,31,31,0,0,0,0],"
                        " 'twin': [31,31,31,31,0,0,0,0], 'b': [0,0,0,0,31,31,31,31],"
                        " 'n': [0,0,0,0,0,0,0,0], 'f': [31,31,31,31,31,31,31,31]},"
                        " 'screens': {'s': ['{t}{b}{n}{f}{twin}{b}{n}{f}{t}']}}",
                        cases[i].rom);
        const GPtrArray *labels =
            g_array_index(planned_screen(planned, 0)->uses, LgSlotUse, 0).labels;
        assert_clean(planned);
        g_assert_cmpuint(planned_slots(planned), ==, cases[i].slots);
        g_assert_cmpuint(labels->len, ==, 2);
        g_assert_cmpstr(labels->pdata[1], ==, "twin");
    }
}

static void test_ninth_glyph(void)
{
    g_autoptr(Planned) planned = plan_screens("abcdefghi");
    const LgScreenPlan *screen = planned_screen(planned, 0);
    LgGlass glass = planned_glass(planned);

    g_assert_cmpstr(planned->messages, ==,
                    "error: screens.s0: the screen needs 9 CGRAM slots, and the display has 8; "
                    "remove some of these, or move them to another screen: g0, g1, g2, g3, g4, "
                    "g5, g6, g7, g8\n");
    assert_made(glass_codes(&glass, 0), "08 09 0A 0B 0C 0D 0E 0F");
    assert_made(glass_bytes(&glass, 0, 0), "00 00 00 15 0a 15 0a 15");
    g_assert_null(lg_screen_plan_cell(screen, 7, 0)->fault);
    g_assert_nonnull(lg_screen_plan_cell(screen, 8, 0)->fault);
}

static void test_crowding_names_letters_and_fields(void)
{
    g_autoptr(Planned) planned =
        planned_new("{'display': {'rom': 'A02'}, 'fields': {'level': {'type': 'bar', 'width': 4},"
                    " 'mode': {'type': 'choice', 'options': {'on': 'ż'}}},"
                    " 'screens': {'s': ['ąćęłńś{mode}', '{level}']}}");

    assert_contains(planned->messages, "needs 9 CGRAM slots");
    assert_contains(planned->messages, ": ą, ć, ę, ł, ń, ś, ż/mode, level (2)\n");
    g_assert_nonnull(lg_screen_plan_cell(planned_screen(planned, 0), 3, 1)->fault);
}

static void test_tall_font(void)
{
    g_autofree char *glyphs = distinct_glyphs(5, LG_FONT_5X10);
    g_autoptr(Planned) planned =
        planned_new("{'display': {'size': '16x1', 'font': '5x10'}, 'glyphs': {%s}, 'screens': "
                    "{'s': ['{g0}{g1}{g2}{g3}'], 'five': ['{g0}{g1}{g2}{g3}{g4}']}}",
                    glyphs);
    LgGlass glass = planned_glass(planned);

    g_assert_cmpuint(lg_problems_errors(planned->problems), ==, 1);
    assert_contains(planned->messages,
                    "five: the screen needs 5 CGRAM slots, and the display has 4");
    assert_made(glass_codes(&glass, 0), "08 0A 0C 0E");
    assert_made(glass_bytes(&glass, 3, 0), "03 00 00 15 0a 15 0a 15 01 02 03");
}

static void test_sharing(void)
{
    static const struct {
        const char *screens;
        guint residents, movers;
    } cases[] = {
        {"abc|cba|de|fgha", 8, 0},
        {"abcdef|efghij", 6, 0},
        {"abcdefgh|hijklmno|poqrstuh", 1, 0},
        {"abcdefgh|ijklmnop", 0, 0},
        {"az|bz|cz|dz|ez|fz|gz|hz|iz|jz", 7, 0},
        {"abcdefgh|bcdefghi|cdefghij|defghijk|efghijkl", 4, 0},
        /* Nine shapes that all meet one another cannot keep to eight slots. */
        {"abcdefgh|abcdefhi|abcdefig", 6, 1},
    };

    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(Planned) planned = plan_screens(cases[i].screens);
        assert_clean(planned);
        g_assert_cmpuint(count_movers(planned->plan), ==, cases[i].movers);
        g_assert_cmpuint(count_residents(planned->plan), >=, cases[i].residents);
    }
}

static void test_own_shapes_are_not_resident(void)
{
    g_autoptr(Planned) planned = planned_new("{'fields': {'level': {'type': 'bar', 'width': 4}},"
                                             " 'screens': {'a': ['{level}ł'], 'b': ['ń{level}']}}");

    assert_clean(planned);
    g_assert_cmpuint(count_residents(planned->plan), ==, 2);
    g_assert_cmpuint(count_movers(planned->plan), ==, 0);
    g_assert_cmpstr(planned->plan->resident[0][0]->label, ==, "ł");
    g_assert_cmpstr(planned->plan->resident[0][1]->label, ==, "ń");
}

#define THREE_OPTIONS                                                                              \
    "{'type': 'choice', 'options': {'a': '{g0}{g1}{g2}{g3}', 'b': '{g4}{g5}{g6}{g7}',"             \
    " 'c': '{g8}{g9}{g10}{g11}'}}"

static void test_choice_takes_one_options_slots(void)
{
    g_autofree char *glyphs = distinct_glyphs(17, LG_FONT_5X8);
    static const char design[] =
        "{'glyphs': {%s}, 'fields': {'c': " THREE_OPTIONS ", 'd': " THREE_OPTIONS "},"
        " 'screens': {'s': ['%s']}}";
    g_autoptr(Planned) one = planned_new(design, glyphs, "{c}");
    g_autoptr(Planned) two = planned_new(design, glyphs, "{c}{d}");
    g_autoptr(Planned) crowded = planned_new(design, glyphs, "{c}{g12}{g13}{g14}{g15}{g16}");

    assert_clean(one);
    g_assert_cmpuint(planned_slots(one), ==, 4);
    assert_clean(two);
    g_assert_cmpuint(planned_slots(two), ==, 8);
    g_assert_cmpuint(lg_problems_errors(crowded->problems), ==, 1);
    assert_contains(crowded->messages, "needs 9 CGRAM slots");
    assert_contains(crowded->messages, "c (4)");
}

static void test_choices_share_while_there_is_room(void)
{
    g_autofree char *glyphs = distinct_glyphs(8, LG_FONT_5X8);
    const char *choice =
        "{'type': 'choice', 'options': {'a': '{g0}{g1}{g2}{g3}', 'b': '{g4}{g5}{g6}{g7}'}}";
    g_autoptr(Planned) planned = planned_new(
        "{'glyphs': {%s}, 'fields': {'c': %s, 'd': %s, 'e': %s}, 'screens': {'s': ['{c}{d}{e}']}}",
        glyphs, choice, choice, choice);

    assert_clean(planned);
    g_assert_cmpuint(planned_slots(planned), ==, 8);
    g_assert_cmpuint(count_residents(planned->plan), ==, 8);
}

static void test_large_design(void)
{
    g_autofree char *glyphs = distinct_glyphs(2000, LG_FONT_5X8);
    g_autoptr(GString) screens = g_string_new(NULL);

    for (guint i = 0; i < 1000; i++)
        g_string_append_printf(screens, "%s's%u': ['{g0}{g%u}{g%u}{g%u}']", i ? ", " : "", i, 2 * i,
                               2 * i + 1, (2 * i + 2) % 2000);
    g_autoptr(Planned) planned =
        planned_new("{'glyphs': {%s}, 'screens': {%s}}", glyphs, screens->str);

    assert_clean(planned);
    g_assert_cmpuint(planned->plan->shapes->len, ==, 2000);
    g_assert_cmpuint(count_movers(planned->plan), ==, 0);
    g_assert_cmpstr(planned->plan->resident[0][0]->label, ==, "g0");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/slots/equal-and-rom-cells", test_equal_and_rom_cells);
    g_test_add_func("/slots/ninth-glyph", test_ninth_glyph);
    g_test_add_func("/slots/crowding-names-letters-and-fields",
                    test_crowding_names_letters_and_fields);
    g_test_add_func("/slots/tall-font", test_tall_font);
    g_test_add_func("/slots/sharing", test_sharing);
    g_test_add_func("/slots/own-shapes-are-not-resident", test_own_shapes_are_not_resident);
    g_test_add_func("/slots/choice-takes-one-options-slots", test_choice_takes_one_options_slots);
    g_test_add_func("/slots/choices-share-while-there-is-room",
                    test_choices_share_while_there_is_room);
    g_test_add_func("/slots/large-design", test_large_design);
    return g_test_run();
}
