/* lcd_sleep and lcd_wake. */
#include "rig/sampler.h"

/* From the step of lcd_sleep up to that of lcd_wake. */
static void assert_at_rest(const Run *run, guint sleep, guint wake)
{
    for (guint i = sleep; i < wake; i++) {
        const Step *step = run_step(run, i);

        g_assert_false(step->backlight);
        g_assert_cmphex(step->high_lines, ==, 0);
        if (i > sleep) {
            g_assert_cmphex(step->moved_lines, ==, 0);
            g_assert_cmpuint(step->writes->len + step->pulses->len + step->light_switches, ==, 0);
        }
    }
}

static void test_battery_device(gconstpointer data)
{
    const Sampler *sampler = data;
    const char *shift = sampler->bus->kind == BUS_CHARLCD ? "lcd_set_n(8)" : "lcd_scroll_left()";
    g_autofree char *second_night = g_strdup_printf(
        "lcd_backlight(0); lcd_sleep(); lcd_show_b(); lcd_wake();"
        "lcd_sleep(); lcd_cursor(2, $, LCD_CURSOR_BLINK); %s; lcd_backlight(1); power; lcd_wake();"
        "lcd_set_n(9); lcd_show_c(); lcd_sleep(); lcd_clear(); lcd_wake(); lcd_wake();"
        "lcd_show_a(); lcd_sleep(); lcd_init(); lcd_show_c()",
        shift);
    g_autofree char *script = g_strconcat(
        "lcd_init(); lcd_show_c(); lcd_sleep(); lcd_set_n(-5); lcd_show_a(); lcd_set_i(1);"
        "lcd_refresh(); lcd_backlight(1); lcd_sleep(); power; lcd_wake();",
        sampler_is_slow(sampler->bus) ? "" : second_night, NULL);
    g_autoptr(Firmware) firmware =
        sampler_build(sampler->bus, sampler->shape, "'helpers': 'all',", script);
    g_autoptr(Run) run = firmware_run(firmware, NULL);

    assert_sound(run);
    assert_at_rest(run, 2, 9);
}

/* With no screen to put back, the module's own memory serves for as long as it has its supply. */
static void test_printed_text(gconstpointer bus)
{
    g_autoptr(Firmware) firmware =
        sampler_build(bus, SHAPE_16X2, "'helpers': 'all',",
                      "lcd_init(); lcd_clear(); lcd_puts(\"kept\"); lcd_sleep(); lcd_goto(0, 0);"
                      "lcd_puts(\"lost\"); lcd_wake()");
    g_autoptr(Run) run = firmware_run(firmware, NULL);

    assert_sound(run);
    assert_at_rest(run, 3, 6);
    assert_row(run_step(run, -1), 0, "kept ");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    sampler_add_tests("battery-device", 2, test_battery_device);
    rig_add_test("printed-text", &lg_target_avr, NULL, test_printed_text,
                 sample_bus(&lg_target_avr, "4-bit"));
    return g_test_run();
}
