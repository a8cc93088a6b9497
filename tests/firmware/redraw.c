/* Setters that draw more than what changed, and choices that refill their slots. */
#include "rig/sequence.h"

#define GLYPH(name, n) "'" #name "': [" #n ", 2, 4, 8, 16, 1, 2, 4]"
#define FOUR(g, n) GLYPH(g##1, n) ", " GLYPH(g##2, 1##n) ", " GLYPH(g##3, 2##n) ", " TALL(g##4, n)
#define TALL(name, n) "'" #name "': [31, " #n ", 4, 8, 16, 1, 2, 4]"
#define GLYPHS "'glyphs': {" FOUR(a, 1) ", " FOUR(b, 2) ", " FOUR(c, 3) "}"
#define TWELVE_GLYPHS                                                                              \
    "'type': 'choice', 'options': {'a': '{a1}{a2}{a3}{a4}', 'b': '{b1}{b2}x{b3}{b4}{b1}',"         \
    " 'c': '{c1}{c2}{c3}{c4}', 'd': 'none'}"
#define HIDEABLE(size, rows)                                                                       \
    "{'display': {'size': '" size "'}, " GLYPHS ", 'fields': {"                                    \
    " 'n': {'type': 'number', 'width': 3, 'hideable': true},"                                      \
    " 'big': {'type': 'number', 'width': 2, 'big': true, 'hideable': true},"                       \
    " 't': {'type': 'text', 'width': 3, 'hideable': true},"                                        \
    " 'c': {" TWELVE_GLYPHS ", 'hideable': true},"                                                 \
    " 'i': {'type': 'icon', 'frames': ['a1', 'b1'], 'hideable': true},"                            \
    " 'b': {'type': 'bar', 'width': 3, 'hideable': true},"                                         \
    " 'm': {'type': 'marquee', 'width': 3, 'text': 'news', 'hideable': true},"                     \
    " 'spare': {'type': 'number', 'width': 1, 'hideable': true},"                                  \
    " 'plain': {'type': 'number', 'width': 2}}, 'screens': {'a': " rows ","                        \
    " 'b': {'rows': ['{big}{i}{n}', '{big}{plain}'], 'cursor': {'column': 15, 'row': 1}}}}"

static void test_hiding(gconstpointer data)
{
    const SampleBus *bus = data;

    prove_sequence(bus, HIDEABLE("16x2", "['{n}{t}{c}{i}', '{b}{m}{n}{plain}']"), 1);
    prove_sequence(bus, HIDEABLE("40x4", "['{n}{c}', '{t}{i}', '{c}{b}', '{m}{i}{n}']"), 2);
}

static Firmware *build(const SampleBus *bus, gboolean background, const char *design,
                       const char *script)
{
    static char wiring[256];

    g_snprintf(wiring, sizeof wiring, "{%s %s", bus->target == &lg_target_c51 ? "'ram': 256," : "",
               bus->wiring + 1);
    return firmware_build(&(Recipe){.design = design,
                                    .target = bus->target,
                                    .wiring = wiring,
                                    .script = script,
                                    .polling = background ? POLL_AFTER_EACH : 0});
}

static void test_blinking(gconstpointer bus)
{
    for (int background = 0; background < 2; background++) {
        g_autoptr(Firmware) firmware =
            build(bus, background, HIDEABLE("16x2", "['12:{n}{i}{c}']"),
                  "lcd_init(); lcd_show_a(); lcd_set_n(34); lcd_hide_n(1); lcd_set_n(35);"
                  "lcd_hide_n(0); lcd_hide_n(0); lcd_set_c(1); lcd_hide_i(1); lcd_hide_big(1);"
                  "lcd_show_b(); lcd_set_big(42); lcd_hide_big(0)");
        g_autoptr(Run) run = firmware_run(firmware, NULL);

        assert_sound(run);
        assert_row(run_step(run, 3), 0, "12:   ");
        g_assert_cmpuint(run_step(run, 4)->writes->len * !background, ==, 0);
        assert_row(run_step(run, 5), 0, "12: 35");
        g_assert_cmpuint(run_step(run, 6)->writes->len, ==, 0);
    }
}

static void assert_same_glass(const Step *a, const Step *b)
{
    g_autofree char *first = lg_glass_to_dots(&a->glass), *second = lg_glass_to_dots(&b->glass);

    g_assert_cmpstr(first, ==, second);
}

static void test_error_over_a_number(gconstpointer bus)
{
    g_autoptr(Firmware) firmware =
        build(bus, FALSE,
              "{'fields': {'temp': {'type': 'number', 'width': 5, 'decimals': 1, 'value': 23.5},"
              " 'n': {'type': 'number', 'width': 2}}, 'screens': {'a': ['{temp}{n}']}}",
              "lcd_init(); lcd_show_a(); lcd_goto(0, 0); lcd_puts(\"Error!!\"); lcd_set_temp(236);"
              "lcd_set_temp(236); lcd_set_n(0); lcd_putc(33); lcd_show_a(); lcd_set_n(0)");
    g_autoptr(Run) run = firmware_run(firmware, NULL);

    assert_sound(run);
    assert_row(run_step(run, 4), 0, " 23.6!!");
    g_assert_cmpuint(run_step(run, 5)->writes->len, ==, 0);
    assert_row(run_step(run, 6), 0, " 23.6 0");
    g_assert_cmpuint(run_step(run, 9)->writes->len, ==, 0);
}

#define X16 "\"xxxxxxxxxxxxxxxx\""
#define PRINT_OVER "lcd_goto(0, 0); lcd_puts(" X16 "); lcd_goto(0, 1); lcd_puts(" X16 ");"
#define SET_ALL                                                                                    \
    "lcd_set_n(1); lcd_set_t(\"t\"); lcd_set_c(1); lcd_set_i(1); lcd_set_b(50); lcd_set_big(7);"   \
    "lcd_set_plain(3);"

/* Fields cover these screens, in more than 8 and more than 16 places. */
static void test_printing_over_every_type(gconstpointer bus)
{
    static const char *const designs[] = {
        HIDEABLE("16x2", "['{n}{t}{c}{i}{b}', '{c}{c}{plain}{plain}']"),
        HIDEABLE("16x2", "['{big}{i}{i}{i}{i}{i}{i}{i}{i}{i}', '{big}{n}{i}{i}{i}{i}{i}{i}']"),
        HIDEABLE("16x2", "['{big}{n}{c}', '{big}{t}{n}{t}']"),
    };

    for (guint i = 0; i < 2 * G_N_ELEMENTS(designs); i++) {
        g_autoptr(Firmware) firmware = build(
            bus, i % 2, designs[i / 2], "lcd_init(); " SET_ALL "lcd_show_a();" PRINT_OVER SET_ALL);
        g_autoptr(Run) run = firmware_run(firmware, NULL);

        assert_sound(run);
        assert_row(run_step(run, 12), 1, "xxxxxxxxxxxxxxxx");
        assert_same_glass(run_step(run, -1), run_step(run, 8));
    }
}

static void test_constants_end_no_text(gconstpointer bus)
{
    g_autoptr(Firmware) firmware = build(
        bus, FALSE,
        "{" GLYPHS ", 'fields': {'t': {'type': 'text', 'width': 8}},"
        " 'screens': {'s': ['{a1}{a2}{a3}{a4}{b1}{b2}{b3}{b4}', '{t}']}}",
        "lcd_init(); lcd_show_s(); lcd_goto(0, 1); lcd_puts(LCD_S_A1_STR LCD_S_A2_STR LCD_S_A3_STR "
        "LCD_S_A4_STR LCD_S_B1_STR LCD_S_B2_STR LCD_S_B3_STR LCD_S_B4_STR)");
    g_autoptr(Run) run = firmware_run(firmware, NULL);
    const GArray *constants = firmware->planned->plan->constants;
    const LgGlass *glass = &run_step(run, -1)->glass;

    assert_sound(run);
    g_assert_cmpuint(constants->len, ==, 8);
    for (guint i = 0; i < constants->len; i++) {
        g_assert_null(strchr("\r\n", g_array_index(constants, LgConstant, i).value));
        g_assert_cmpmem(glass->cells[0][i].dots, 8, glass->cells[1][i].dots, 8);
    }
}

int main(int argc, char **argv)
{
    const SampleBus *buses[] = {
        sample_bus(&lg_target_c51, "8-bit"),     sample_bus(&lg_target_avr, "4-bit"),
        sample_bus(&lg_target_linux, "i2c"),     sample_bus(&lg_target_linux, "charlcd"),
        sample_bus(&lg_target_arduino, "4-bit"), sample_bus(&lg_target_portable, "4-bit"),
    };

    g_test_init(&argc, &argv, NULL);
    for (guint i = 0; i < G_N_ELEMENTS(buses); i++) {
        const SampleBus *bus = buses[i];

        rig_add_test("blinking", bus->target, bus->name, test_blinking, bus);
        rig_add_test("error-over-a-number", bus->target, bus->name, test_error_over_a_number, bus);
        rig_add_test("constants", bus->target, bus->name, test_constants_end_no_text, bus);
        if (i >= 3)
            continue;
        rig_add_test("hiding", bus->target, bus->name, test_hiding, bus);
        rig_add_test("printing-over", bus->target, bus->name, test_printing_over_every_type, bus);
    }
    return g_test_run();
}
