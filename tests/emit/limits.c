/* What a design costs, and the designs that a target refuses. */
#include "emit/cost.h"
#include "emit/generate.h"
#include "plan/planned.h"

static char *check(const Planned *planned, const LgTarget *target)
{
    g_autoptr(LgProblems) problems = lg_problems_new();

    assert_clean(planned);
    lg_target_check(planned->plan, target, problems);
    return lg_problems_format(problems, NULL);
}

static void assert_refused(const Planned *planned, const LgTarget *target, const char *reason)
{
    g_autofree char *messages = check(planned, target);
    assert_contains(messages, "error: ");
    assert_contains(messages, reason);
}

static void test_full_screen(void)
{
    g_autoptr(Planned) planned =
        planned_new("{'screens': {'a': ['ABCDEFGHIJKLMNOP', 'abcdefghijklmnop'], 'b': []}}");
    const LgScreenPlan *full = planned_screen(planned, 0);

    /* Two addresses at 56 us and 32 cells at 62, or 141 bytes of I2C at 90. */
    g_assert_cmpuint(lg_screen_cost(planned->plan, full, &lg_target_c51).microseconds, ==, 2096);
    g_assert_cmpuint(lg_screen_cost(planned->plan, full, &lg_target_linux).microseconds, ==, 12690);
    g_assert_cmpuint(lg_screen_cost(planned->plan, full, &lg_target_c51).table_bytes, ==, 39);
    g_assert_cmpuint(
        lg_screen_cost(planned->plan, planned_screen(planned, 1), &lg_target_c51).table_bytes, ==,
        7);
}

static void test_ram(void)
{
    const char *design = "{'fields': {'a': {'type': 'text', 'width': 40},"
                         " 'b': {'type': 'text', 'width': 40}, 'c': {'type': 'bar', 'width': 4}},"
                         " 'screens': {'s': []},"
                         " 'targets': {'c51': {'ram': %u}, 'avr': {'mcu': 'attiny2313', 'pins':"
                         " {'rs': 'PB0', 'e': 'PB1', 'data': ['PB2', 'PB3', 'PB4', 'PB5']}}}}";
    g_autoptr(Planned) small = planned_new(design, 128);
    g_autoptr(Planned) large = planned_new(design, 256);

    g_assert_cmpuint(lg_fields_ram(small->plan), ==, 81);
    assert_refused(small, &lg_target_c51, "targets.c51: the fields need 81 bytes of RAM");
    assert_refused(small, &lg_target_c51, "\"ram\": 256");
    assert_refused(small, &lg_target_avr, "targets.avr: the fields need 81 bytes of RAM");
    assert_made(check(large, &lg_target_c51), "");
}

static void test_flash(void)
{
    g_autoptr(GString) screens = g_string_new("'s': []");

    for (guint i = 0; i < 1000; i++)
        g_string_append_printf(screens, ", 's%u': ['ABCDEFGHIJKLMNOP', '%016u']", i, i);
    g_autoptr(Planned) planned = planned_new("{'screens': {%s}}", screens->str);

    assert_refused(planned, &lg_target_avr, "this part can hold 32768");
    assert_made(check(planned, &lg_target_c51), "");
    assert_made(check(planned, &lg_target_linux), "");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/limits/full-screen", test_full_screen);
    g_test_add_func("/limits/ram", test_ram);
    g_test_add_func("/limits/flash", test_flash);
    return g_test_run();
}
