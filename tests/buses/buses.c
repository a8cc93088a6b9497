/* What a bus reads and refuses. The firmware tests run its code. */
#include "design/load.h"
#include "emit/generate.h"
#include "plan/planned.h"

static void test_settings(void)
{
    g_autoptr(LgDesign) design =
        read_design(WITH("'targets': {'avr': {'i2c': {'address': '0X3f', 'backpack': 'MJKDZ'}}, "
                         "'linux': {'charlcd': '/dev/lcd1'},"
                         " 'c51': {'i2c': {'sda': 'P2.0', 'scl': 'P2.1', 'address': 32,"
                         "  'backpack': {'rs': 7, 'e': 6, 'e2': 5, 'backlight': 4, 'polarity': "
                         "'low', 'data': [3, 2, 1, 0]}}}}"));
    const LgWiring *c51 = lg_design_wiring(design, &lg_target_c51),
                   *avr = lg_design_wiring(design, &lg_target_avr);
    const struct hd44780_backpack map = {7, HD44780_NOT_WIRED, 6, 5, 4, {3, 2, 1, 0}, true};
    g_assert_cmpmem(&c51->backpack, sizeof map, &map, sizeof map);
    g_assert_true(c51->bus == &lg_bus_pcf8574 && c51->address == 0x20 && c51->scl.number == 1 &&
                  !c51->rs.used);
    g_assert_true(avr->address == 0x3F && avr->backpack.rs == 6 && !avr->sda.used);
    g_assert_true(lg_design_wiring(design, &lg_target_linux)->bus == &lg_bus_charlcd);
    g_assert_cmpstr(lg_design_wiring(design, &lg_target_linux)->device, ==, "/dev/lcd1");
}

static void test_charlcd_limits(void)
{
    static const char *const cases[][2] = {
        {"'display': {'size': '40x4'}, 'screens': {'s': []}", "no second E line"},
        {"'display': {'size': '16x1', 'font': '5x10'}, 'screens': {'s': []}", "5x10"},
        {"'screens': {'s': {'rows': [], 'scroll': true}}", "scrolling screen \"s\""},
        {"'display': {'rom': 'A02'}, 'screens': {'s': ['←']}", "screens.s: the kernel"},
        {"'display': {'rom': 'A02'}, 'screens': {'s': ['{f}']},"
         " 'fields': {'f': {'type': 'choice', 'options': {'a': 'a', 'b': '←'}}}",
         "fields.f: the kernel"},
    };

    for (guint i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(Planned) planned =
            planned_new("{%s, 'targets': {'linux': {'charlcd': '/dev/lcd'}}}", cases[i][0]);
        g_autoptr(LgProblems) problems = lg_problems_new();
        assert_clean(planned);
        lg_target_check(planned->plan, &lg_target_linux, problems);
        g_autofree char *messages = lg_problems_format(problems, NULL);
        assert_contains(messages, "error: ");
        assert_contains(messages, cases[i][1]);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/buses/settings", test_settings);
    g_test_add_func("/buses/charlcd-limits", test_charlcd_limits);
    return g_test_run();
}
