/* Glyphs, text, layout and helpers in running firmware, against literal values where there are any.
 */
#include "rig/samples.h"

typedef struct {
    Firmware *firmware;
    Run *run;
} Trial;

static void trial_clear(Trial *trial)
{
    run_free(trial->run);
    firmware_free(trial->firmware);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Trial, trial_clear)

static Trial try_recipe(const Recipe *recipe)
{
    Firmware *firmware = firmware_build(recipe);
    Run *run = firmware_run(firmware, NULL);

    assert_sound(run);
    return (Trial){firmware, run};
}

static Trial try_design(const SampleBus *bus, const char *design, const char *script)
{
    return try_recipe(&(Recipe){
        .design = design, .target = bus->target, .wiring = bus->wiring, .script = script});
}

static void assert_ddram(const Step *step, guint controller, guint8 address, const char *codes)
{
    for (guint i = 0; codes[i]; i++)
        g_assert_cmphex(hd44780_get_ddram(&step->controllers[controller], address + i), ==,
                        (guint8)codes[i]);
}

static void assert_dots(const Step *step, guint column, guint row, const char *rows)
{
    const struct hd44780_cell *cell = &step->glass.cells[row][column];
    g_autoptr(GString) shown = g_string_new(NULL);

    for (guint y = 0; y < cell->height; y++)
        g_string_append_printf(shown, y ? " %02x" : "%02x", cell->dots[y]);
    g_assert_cmpstr(shown->str, ==, rows);
}

/* Glyphs g0, g1..., all different and none in the ROM, as members of a design. */
static void append_glyphs(GString *design, guint count)
{
    g_string_append(design, "'glyphs': {");
    for (guint i = 0; i < count; i++)
        g_string_append_printf(design, "%s'g%u': [%u, %u, 21, 10, 21, 10, 21, 3]", i ? ", " : "", i,
                               i % 32, i / 32);
    g_string_append(design, "}, ");
}

static void test_heart(gconstpointer data)
{
    static const char *const cells[] = {
        "03 07 0f 1f 1f 1f 1f 1f", "18 1e 1f 1f 1f 1f 1f 1f", "07 1f 1f 1f 1f 1f 1f 1f",
        "10 18 1c 1e 1e 1e 1e 1e", "0f 07 03 01 00 00 00 00", "1f 1f 1f 1f 1f 0f 07 01",
        "1f 1f 1f 1f 1f 1c 18 00", "1c 18 10 00 00 00 00 00",
    };
    const SampleBus *bus = data;
    g_auto(Trial) trial =
        try_recipe(&(Recipe){.example = "heart", .target = bus->target, .wiring = bus->wiring});

    for (guint i = 0; i < G_N_ELEMENTS(cells); i++)
        assert_dots(run_step(trial.run, -1), 5 + i % 4, i / 4, cells[i]);
}

/* Text that would end a comment or a string or make a trigraph, under names that are keywords. */
static void test_awkward_text(gconstpointer bus)
{
    g_auto(Trial) trial = try_design(
        bus,
        "{'display': {'size': '20x4'}, 'glyphs': {'int': [1, 2, 4, 8, 16, 1, 2, 4]},"
        " 'fields': {'data': {'type': 'text', 'width': 5, 'value': '*/?\?/'},"
        "  'start': {'type': 'choice', 'options': {'bit': '/*\\\\', 'class': '?\?/'}}},"
        " 'screens': {'code': ['?\?! */ %s \\u0022 \\u0027 /* @x@', '21°C 21℃ äöü {int}42',"
        "  '{data} {start}', '~ //               \\\\'], 'init': ['?\?/']}}",
        "lcd_init(); lcd_show_init(); lcd_set_start(LCD_START_CLASS); lcd_show_code()");
    const Step *step = run_step(trial.run, -1);

    assert_row(step, 0, "?\?! */ %s \" ' /* @x@");
    assert_row(step, 1, "21\xDF\x43 21\xDF\x43 \xE1\xEF\xF5 ");
    assert_dots(step, 14, 1, "01 02 04 08 10 01 02 04");
    assert_ddram(step, 0, 0x40 + 15, "42");
    assert_row(step, 2, "*/?\?/ ?\?/");
    g_assert_cmphex(step->glass.cells[3][19].code, <, 0x10);
}

/* Two screens of six glyphs, ten in all, and printing straight after the upload. */
static void test_glyph_turns(gconstpointer bus)
{
    g_autoptr(GString) design = g_string_new("{");

    append_glyphs(design, 10);
    g_string_append(design, "'screens': {'a': ['{g0}{g1}{g2}{g3}{g4}{g5}'],"
                            " 'b': ['{g4}{g5}{g6}{g7}{g8}{g9}']}}");
    g_auto(Trial) trial =
        try_design(bus, design->str,
                   "lcd_init(); lcd_puts(\"hi\"); lcd_show_a(); lcd_show_b(); lcd_show_a(); "
                   "lcd_goto(2, 1); lcd_puts(\"A\" LCD_A_G0_STR \"B\"); lcd_putc(LCD_A_G5)");
    const Step *last = run_step(trial.run, -1);
    const GArray *writes = run_step(trial.run, 4)->writes;

    assert_row(run_step(trial.run, 1), 0, "hi ");
    assert_row(last, 1, "  A");
    assert_dots(last, 3, 1, "00 00 15 0a 15 0a 15 03");
    assert_ddram(last, 0, 0x44, "B");
    assert_dots(last, 5, 1, "05 00 15 0a 15 0a 15 03");
    g_assert_cmpmem(last->glass.cells[0], sizeof last->glass.cells[0],
                    run_step(trial.run, 4)->glass.cells[0], sizeof last->glass.cells[0]);

    /* The two glyphs that both screens show stay where they are. */
    guint rows_uploaded = 0;
    for (guint i = 0; i < writes->len; i++)
        rows_uploaded +=
            g_array_index(writes, Write, i).rs && g_array_index(writes, Write, i).in_cgram;
    g_assert_cmpuint(rows_uploaded, <=, 4 * 8);
}

static guint ram_for(const SampleBus *bus, guint glyphs, const char *screens)
{
    g_autoptr(GString) design = g_string_new("{");

    append_glyphs(design, glyphs);
    g_string_append_printf(design, "'screens': {%s}}", screens);
    g_auto(Trial) trial = try_design(bus, design->str, NULL);
    return trial.firmware->ram_bytes;
}

static void test_glyphs_take_no_ram(gconstpointer bus)
{
    g_assert_cmpuint(ram_for(bus, 24,
                             "'a': ['{g0}{g1}{g2}{g3}{g4}{g5}{g6}{g7}'],"
                             "'b': ['{g8}{g9}{g10}{g11}{g12}{g13}{g14}{g15}'],"
                             "'c': ['{g16}{g17}{g18}{g19}{g20}{g21}{g22}{g23}']"),
                     ==, ram_for(bus, 1, "'a': ['{g0}']"));
}

static void test_tall_glyphs(gconstpointer bus)
{
    g_auto(Trial) trial = try_design(
        bus,
        "{'display': {'size': '16x1', 'font': '5x10'}, 'glyphs': {"
        " 'a': [1, 2, 3, 4, 5, 6, 7, 8, 9, 10], 'b': [2, 2, 3, 4, 5, 6, 7, 8, 9, 10],"
        " 'c': [3, 2, 3, 4, 5, 6, 7, 8, 9, 10], 'd': [4, 2, 3, 4, 5, 6, 7, 8, 9, 10, 31]},"
        " 'screens': {'s': ['{a}{b}{c}{d}']}}",
        NULL);
    const Step *step = run_step(trial.run, -1);
    guint first_rows = 0;

    assert_dots(step, 0, 0, "01 02 03 04 05 06 07 08 09 0a 00");
    assert_dots(step, 3, 0, "04 02 03 04 05 06 07 08 09 0a 1f");
    for (guint address = 0x00; address <= 0x30; address += 0x10)
        first_rows |= 1 << hd44780_get_cgram(&step->controllers[0], address);
    g_assert_cmphex(first_rows, ==, 1 << 1 | 1 << 2 | 1 << 3 | 1 << 4);
}

static void test_one_row(gconstpointer bus)
{
    for (int split = 0; split < 2; split++) {
        g_autofree char *design = g_strdup_printf(
            "{'display': {'size': '16x1', 'split': %s}, 'screens': {'s': ['0123456789ABCDEF']}}",
            split ? "true" : "false");
        g_auto(Trial) trial =
            try_design(bus, design,
                       "lcd_init(); lcd_puts(\"abcdefghijklmnop\"); lcd_show_s(); lcd_goto(6, 0); "
                       "lcd_puts(\"wxyz\"); lcd_goto(15, 0); lcd_putc(33)");

        assert_row(run_step(trial.run, 1), 0, "abcdefghijklmnop");
        assert_ddram(run_step(trial.run, 2), 0, split ? 0x40 : 0x08, "89ABCDEF");
        assert_row(run_step(trial.run, -1), 0, "012345wxyzABCDE!");
    }
}

#define GOTO_EACH_ROW                                                                              \
    "lcd_goto(1, 3); lcd_putc(52); lcd_goto(1, 0); lcd_putc(49); lcd_goto(1, 2); lcd_putc(51); "   \
    "lcd_goto(1, 1); lcd_putc(50)"

static void test_four_rows(gconstpointer bus)
{
    for (guint columns = 16; columns <= 20; columns += 4) {
        g_autofree char *design = g_strdup_printf(
            "{'display': {'size': '%ux4'}, 'screens': {'s': ['a', 'b', 'c', 'd']}}", columns);
        g_auto(Trial) trial = try_design(bus, design, "lcd_init(); lcd_show_s(); " GOTO_EACH_ROW);
        const Step *step = run_step(trial.run, -1);

        assert_ddram(step, 0, 0x00, "a1");
        assert_ddram(step, 0, 0x40, "b2");
        assert_ddram(step, 0, columns == 16 ? 0x10 : 0x14, "c3");
        assert_ddram(step, 0, columns == 16 ? 0x50 : 0x54, "d4");
    }
}

static void test_two_controllers(gconstpointer data)
{
    const SampleBus *bus = data;
    g_autoptr(GRand) random = g_rand_new_with_seed(40);
    g_autofree char *wiring = sample_wiring(random, bus, "", lg_avr_part("atmega328p"), TRUE);
    g_auto(Trial) trial = try_recipe(&(Recipe){
        .design = "{'display': {'size': '40x4'}, 'glyphs': {'g': [1, 2, 4, 8, 16, 1, 2, 4]},"
                  " 'screens': {'s': ['a', 'b', 'c {g}', 'd']}}",
        .target = bus->target,
        .wiring = wiring,
        .script = "lcd_init(); lcd_show_s(); lcd_goto(0, 3); lcd_clear(); lcd_putc(120); "
                  "lcd_show_s(); " GOTO_EACH_ROW,
    });
    const Step *step = run_step(trial.run, -1);

    assert_row(run_step(trial.run, 4), 0, "x");
    assert_ddram(step, 0, 0x00, "a1");
    assert_ddram(step, 0, 0x40, "b2");
    assert_ddram(step, 1, 0x00, "c3");
    assert_ddram(step, 1, 0x40, "d4");
    assert_dots(step, 2, 2, "01 02 04 08 10 01 02 04");
}

static void test_scrolling(gconstpointer bus)
{
    g_auto(Trial) trial = try_design(
        bus,
        "{'fields': {'n': {'type': 'number', 'width': 2}}, 'screens': {'plain': ['Still'],"
        " 'wide': {'scroll': true, 'rows': ['0123456789abcdef{n}ijklmnopqrstuvwxyzABCD']}}}",
        "lcd_init(); lcd_show_wide(); lcd_scroll_left(); lcd_scroll_left(); lcd_set_n(77); "
        "lcd_show_wide(); lcd_scroll_right(); lcd_show_plain(); lcd_command(0x18); "
        "lcd_show_plain(); lcd_command(0x02); lcd_command(0x48); lcd_show_wide()");

    assert_row(run_step(trial.run, 4), 0, "23456789abcdef77");
    assert_row(run_step(trial.run, 6), 0, "D0123456789abcde");
    assert_row(run_step(trial.run, 8), 0, "till ");
}

static void test_init_undoes_commands(gconstpointer bus)
{
    g_auto(Trial) trial = try_design(
        bus, "{'screens': {'s': ['Łódź', 'again']}}",
        "lcd_init(); lcd_show_s(); lcd_command(0x40); lcd_puts(\"spoilt glyphs, two and more\"); "
        "lcd_command(0x05); lcd_command(0x0B); lcd_init(); lcd_show_s()");

    assert_row(run_step(trial.run, -1), 1, "again");
}

/* Glyphs, screens, options, frames and a marquee that each pass 256 bytes, and 260 screens. */
static char *large_design(void)
{
    GString *design = g_string_new("{'display': {'size': '40x2'}, ");

    append_glyphs(design, 80);
    g_string_append(design, "'fields': {'pick': {'type': 'choice', 'options': {");
    for (guint i = 0; i < 40; i++)
        g_string_append_printf(design, "%s'o%u': 'Option %u'", i ? ", " : "", i, i);
    g_string_append(design, "}}, 'film': {'type': 'icon', 'frames': [");
    for (guint i = 0; i < 40; i++)
        g_string_append_printf(design, "%s'g%u'", i ? ", " : "", i);
    g_string_append(design, "]}, 'news': {'type': 'marquee', 'width': 9, 'value': 254, 'text': '");
    for (guint i = 100; i < 165; i++)
        g_string_append_printf(design, "%u,", i);
    g_string_append(design, "'}}, 'screens': {");
    for (guint i = 0; i < 259; i++) {
        g_string_append_printf(design, "'s%u': ['", i);
        for (guint glyph = 8 * i; i < 10 && glyph < 8 * i + 8; glyph++)
            g_string_append_printf(design, "{g%u}%4u", glyph, glyph);
        g_string_append_printf(design, "', '%u'], ", i);
    }
    g_string_append(design, "'last': ['{pick}{film}{news}']}}");
    return g_string_free(design, FALSE);
}

static void test_large_tables(gconstpointer bus)
{
    g_autofree char *design = large_design();
    g_autoptr(GString) script = g_string_new(
        "lcd_init(); lcd_show_s0(); lcd_show_s9(); lcd_show_s3(); lcd_set_pick(28); "
        "lcd_show_s258(); "
        "lcd_show_last(); lcd_set_pick(29); lcd_set_film(32); lcd_set_pick(39); lcd_set_film(39)");

    for (guint i = 0; i < 10; i++)
        g_string_append(script, "; lcd_step_news()");
    g_auto(Trial) trial = try_design(bus, design, script->str);
    const Step *step = run_step(trial.run, -1);

    assert_row(step, 0, "Option 39");
    assert_dots(step, 9, 0, "07 01 15 0a 15 0a 15 03");
    assert_ddram(step, 0, 10, "00,101,10");
}

static void add_tests(const SampleBus *bus)
{
    gboolean kernel = bus->kind == BUS_CHARLCD;
    gboolean bare_metal = bus->target == &lg_target_c51 || bus->target == &lg_target_avr;

    rig_add_test("awkward-text", bus->target, bus->name, test_awkward_text, bus);
    rig_add_test("glyph-turns", bus->target, bus->name, test_glyph_turns, bus);
    rig_add_test("large-tables", bus->target, bus->name, test_large_tables, bus);
    if (bare_metal)
        rig_add_test("glyphs-take-no-ram", bus->target, bus->name, test_glyphs_take_no_ram, bus);
    /* The rest is code that all targets share, but for charlcd's own addressing. */
    if (!bare_metal && bus->target != &lg_target_linux)
        return;
    rig_add_test("heart", bus->target, bus->name, test_heart, bus);
    rig_add_test("one-row", bus->target, bus->name, test_one_row, bus);
    rig_add_test("four-rows", bus->target, bus->name, test_four_rows, bus);
    if (kernel)
        return;
    rig_add_test("tall-glyphs", bus->target, bus->name, test_tall_glyphs, bus);
    rig_add_test("two-controllers", bus->target, bus->name, test_two_controllers, bus);
    rig_add_test("scrolling", bus->target, bus->name, test_scrolling, bus);
    rig_add_test("init-undoes-commands", bus->target, bus->name, test_init_undoes_commands, bus);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    add_tests(sample_bus(&lg_target_c51, "8-bit"));
    add_tests(sample_bus(&lg_target_avr, "4-bit"));
    add_tests(sample_bus(&lg_target_linux, "i2c"));
    add_tests(sample_bus(&lg_target_linux, "charlcd"));
    add_tests(sample_bus(&lg_target_arduino, "4-bit"));
    add_tests(sample_bus(&lg_target_portable, "4-bit"));
    return g_test_run();
}
