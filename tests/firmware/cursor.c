/* lcd_cursor. The rig compares the cursor of every cell after every call. */
#include "rig/sampler.h"

static void test_stays(gconstpointer data)
{
    const Sampler *sampler = data;
    g_autofree char *script = g_strconcat(
        "lcd_init(); lcd_show_a(); lcd_cursor(12, $, LCD_CURSOR_BLINK); lcd_set_n(59); "
        "lcd_set_i(1);",
        sampler_is_slow(sampler->bus)
            ? ""
            : "scribble; lcd_refresh(); lcd_cursor(7, 0, LCD_CURSOR_UNDERLINE); lcd_set_n(58);"
              "lcd_show_c(); lcd_set_n(57); lcd_refresh();"
              "lcd_show_b(); lcd_cursor(0, 0, LCD_CURSOR_BOTH); lcd_set_n(56); lcd_refresh();"
              "lcd_cursor(8, $, LCD_CURSOR_NONE); lcd_set_n(55); lcd_refresh();"
              "lcd_show_b(); lcd_set_n(54); lcd_cursor(1, 0, LCD_CURSOR_BLINK); lcd_init();"
              "lcd_refresh()",
        NULL);
    g_autoptr(Firmware) firmware =
        sampler_build(sampler->bus, sampler->shape, "'helpers': ['cursor', 'refresh'],", script);
    g_autoptr(Run) run = firmware_run(firmware, NULL);

    assert_sound(run);
}

static void test_pin_and_countdown(gconstpointer unused)
{
    g_autoptr(Firmware) firmware = firmware_build(&(Recipe){
        .design = "{'fields': {'left': {'type': 'number', 'width': 2, 'value': 30},"
                  "            'pin': {'type': 'text', 'width': 4}},"
                  " 'screens': {'ask': {'rows': ['Time left {left}', 'PIN {pin}'],"
                  "                     'cursor': {'column': 4, 'row': 1, 'style': 'blink'}}}}",
        .target = &lg_target_avr,
        .wiring = "{'helpers': ['cursor'], 'i2c': {}}",
        .script = "lcd_init(); lcd_show_ask(); lcd_set_pin(\"**\");"
                  "lcd_cursor(6, 1, LCD_CURSOR_BLINK); lcd_set_left(29); lcd_show_ask()",
    });
    g_autoptr(Run) run = firmware_run(firmware, NULL);

    assert_sound(run);
    g_assert_true(run_step(run, -2)->glass.cells[1][6].blink);
    g_assert_true(run_step(run, -1)->glass.cells[1][4].blink);
}

static void test_printing_follows(gconstpointer bus)
{
    g_autoptr(Firmware) firmware =
        sampler_build(bus, SHAPE_SPLIT, "'helpers': ['cursor', 'puts'],",
                      "lcd_init(); lcd_cursor(6, 0, LCD_CURSOR_UNDERLINE); lcd_puts(\"over\")");
    g_autoptr(Run) run = firmware_run(firmware, NULL);

    assert_sound(run);
    assert_row(run_step(run, -1), 0, "      over ");
    g_assert_true(run_step(run, -1)->glass.cells[0][10].underline);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    sampler_add_tests("stays", 1, test_stays);
    rig_add_test("pin-and-countdown", &lg_target_avr, NULL, test_pin_and_countdown, NULL);
    rig_add_test("printing-follows", &lg_target_avr, NULL, test_printing_follows,
                 sample_bus(&lg_target_avr, "4-bit"));
    return g_test_run();
}
