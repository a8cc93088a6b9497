/* An AVR's TWI unit, driven directly and through Wire: hangs, errors and slow clocks. */
#include "rig/samples.h"

#define DESIGN                                                                                     \
    "{'display': {'size': '8x2'}, 'screens': {'a': ['abcdefgh', 'ijklmnop'],"                      \
    " 'b': ['ABCDEFGH', 'IJKLMNOP']}}"
#define TWI "{'i2c': {}}"
#define GIVE_UP (10 * MILLISECOND)

/* The operations of a transfer. */
enum { AT_START, AT_ADDRESS, AT_FIRST_BYTE, MIDWAY = AT_FIRST_BYTE + 6 };

static Firmware *build(const LgTarget *target, const char *wiring, const char *script)
{
    return firmware_build(
        &(Recipe){.design = DESIGN, .target = target, .wiring = wiring, .script = script});
}

static guint64 duration(const Run *run, int call)
{
    return run_step(run, call)->end - run_step(run, call)->start;
}

static Run *run_with(const Firmware *firmware, Mishap mishap)
{
    Run *run = firmware_run(firmware, &(Conditions){.mishap = mishap});

    g_test_message("mishap %u at operation %u: call %u took %.2f ms", mishap.kind, mishap.operation,
                   mishap.call, (double)duration(run, mishap.call) / MILLISECOND);
    return run;
}

/* The call that was given up leaves the wrong glass, and nothing else may be amiss. */
static void assert_only_call_lost(const Run *run, guint call)
{
    g_autofree char *start = g_strdup_printf("call %u, ", call);

    if (run->fault_count != 1 || !g_str_has_prefix(run->faults->str, start) ||
        !strstr(run->faults->str, "wrong glass"))
        g_error("only call %u should have failed:\n%s", call, run->faults->str);
}

static void assert_call_is_given_up(const Firmware *firmware, Mishap mishap)
{
    g_autoptr(Run) run = run_with(firmware, mishap);
    guint delivered = MAX(mishap.operation, AT_FIRST_BYTE) - AT_FIRST_BYTE;

    g_assert_cmpuint(duration(run, mishap.call), <, GIVE_UP);
    g_assert_cmpuint(run_step(run, mishap.call)->pulses->len, ==, delivered);
    assert_only_call_lost(run, mishap.call);
}

/* The next call draws. Once half a byte has arrived, it takes lcd_init to get back in step. */
static void test_mishaps(gconstpointer target)
{
    static const guint kinds[] = {MISHAP_HANG, MISHAP_HELD_SDA, MISHAP_NO_ACKNOWLEDGE,
                                  MISHAP_LOST_ARBITRATION, MISHAP_BUS_ERROR};
    g_autoptr(Firmware) shows =
        build(target, TWI, "lcd_init(); lcd_show_a(); lcd_show_b(); lcd_show_b(); lcd_show_a()");
    g_autoptr(Firmware) restarts =
        build(target, TWI, "lcd_init(); lcd_show_a(); lcd_show_b(); lcd_init(); lcd_show_b()");

    for (guint i = 0; i < G_N_ELEMENTS(kinds); i++) {
        if (kinds[i] == MISHAP_HANG || kinds[i] == MISHAP_HELD_SDA)
            assert_call_is_given_up(shows, (Mishap){kinds[i], 2, AT_START});
        assert_call_is_given_up(shows, (Mishap){kinds[i], 2, AT_ADDRESS});
        assert_call_is_given_up(shows, (Mishap){kinds[i], 2, AT_FIRST_BYTE});
        assert_call_is_given_up(restarts, (Mishap){kinds[i], 2, MIDWAY});
        assert_call_is_given_up(restarts, (Mishap){kinds[i], 2, MIDWAY + 1});
    }
}

/* The lost call would have left RS low. It is still high, and must not fall as E rises. */
static void test_lost_rs(gconstpointer target)
{
    g_autoptr(Firmware) firmware =
        build(target, TWI, "lcd_init(); lcd_show_a(); lcd_goto(0, 0); lcd_show_b()");
    g_autoptr(Run) run = run_with(firmware, (Mishap){MISHAP_HANG, 2, AT_START});

    assert_sound(run);
}

/* These calls make several transfers, with waits between them. */
static void test_one_time_out(gconstpointer target)
{
    g_autoptr(Firmware) firmware =
        build(target, TWI, "lcd_init(); lcd_clear(); lcd_init(); lcd_show_a()");
    g_autoptr(Run) healthy = firmware_run(firmware, NULL);

    for (guint call = 0; call < 2; call++) {
        for (guint kind = MISHAP_HANG; kind <= MISHAP_HANG_AT_STOP; kind++) {
            g_autoptr(Run) run = run_with(firmware, (Mishap){kind, call, AT_START});
            /* Nine bits of 10 us each. What remains is the waits, and a little for each transfer.
             */
            guint unsent = run_step(healthy, call)->pulses->len - run_step(run, call)->pulses->len;
            guint64 expected = duration(healthy, call) - 90 * MICROSECOND * unsent;

            g_assert_cmpuint(duration(run, call), <, expected + GIVE_UP);
            assert_row(run_step(run, -1), 1, "ijklmnop");
        }
    }
}

static void test_clocks(gconstpointer unused)
{
    static const char *const clocks[] = {"1", "3.5", "3.6864", "4", "4.9152", "6", "6.4", "20"};

    for (guint i = 0; i < G_N_ELEMENTS(clocks); i++) {
        g_autofree char *wiring = g_strdup_printf("{'clock': '%sMHz', 'i2c': {}}", clocks[i]);
        g_autoptr(Firmware) firmware =
            build(&lg_target_avr, wiring, "lcd_init(); lcd_show_a(); lcd_putc(65)");
        g_autoptr(Run) run = firmware_run(firmware, NULL);
        g_autoptr(Run) hung = run_with(firmware, (Mishap){MISHAP_HANG, 1, AT_START});

        assert_sound(run);
        g_assert_cmpuint(duration(hung, 1), <, GIVE_UP);
    }
}

static void append_text(const Scratch *folder, const char *file, const char *text)
{
    g_autofree char *old = scratch_read(folder, file);
    g_autofree char *new = g_strconcat(old, text, NULL);

    scratch_write(folder, file, new, -1);
}

/* The rig's core is built for 16 MHz alone, so the compiler works out what Wire would choose. */
static void assert_wire_low_time(const Scratch *folder, gconstpointer unused)
{
    append_text(folder, "lcd.cpp",
                "#define HALF_PERIOD (8 + (F_CPU / I2C_HZ - 16) / 2)\n"
                "static_assert(F_CPU / I2C_HZ >= 16, \"TWBR would be negative\");\n"
                "static_assert((HALF_PERIOD - 2) * 1e9 / F_CPU >= 4700, \"low time\");\n"
                "static_assert(HALF_PERIOD * 1e9 / F_CPU >= 5000, \"period\");\n");
}

static void test_wire_clocks(gconstpointer unused)
{
    static const guint clocks[] = {1000000, 3686400, 6000000, 7372800, 8000000};

    for (guint i = 0; i < G_N_ELEMENTS(clocks); i++) {
        g_autofree char *flags = g_strdup_printf("-UF_CPU -DF_CPU=%uL", clocks[i]);

        firmware_free(firmware_build(&(Recipe){.design = DESIGN,
                                               .target = &lg_target_arduino,
                                               .wiring = TWI,
                                               .flags = flags,
                                               .amend = assert_wire_low_time}));
    }
}

/* Fills the transport's variables, which are those that the source declares before the bus's. */
static void add_noise(const Scratch *folder, gconstpointer file)
{
    g_autofree char *source = scratch_read(folder, file);
    g_autoptr(GString) noise = g_string_new("void lcd_fill(uint8_t noise)\n{\n");
    g_autoptr(GRegex) variable = g_regex_new("^static uint8_t (\\w+);", G_REGEX_MULTILINE, 0, NULL);
    g_autoptr(GMatchInfo) match = NULL;

    assert_contains(source, "#define RS_BIT");
    *strstr(source, "#define RS_BIT") = '\0';
    g_assert_true(g_regex_match(variable, source, 0, &match));
    do {
        g_autofree char *name = g_match_info_fetch(match, 1);
        g_string_append_printf(noise, "    %s = noise;\n", name);
    } while (g_match_info_next(match, NULL));
    g_string_append(noise, "}\n");
    append_text(folder, file, noise->str);
    append_text(folder, "lcd.h",
                "#ifdef __cplusplus\nextern \"C\"\n#endif\nvoid lcd_fill(uint8_t noise);\n");
}

static void test_noisy_state(gconstpointer target)
{
    prove(&(Recipe){
        .design = DESIGN,
        .target = target,
        .wiring = TWI,
        .script = "lcd_fill(1); lcd_init(); lcd_show_a(); lcd_fill(2); lcd_init(); lcd_show_b(); "
                  "lcd_fill(3); lcd_init(); lcd_show_a(); lcd_fill(165); lcd_init(); lcd_show_b()",
        .amend = add_noise,
        .amend_data = target == &lg_target_arduino ? "lcd.cpp" : "lcd.c",
    });
}

static void add_tests(const LgTarget *target)
{
    rig_add_test("mishaps", target, NULL, test_mishaps, target);
    rig_add_test("lost-rs", target, NULL, test_lost_rs, target);
    rig_add_test("one-time-out", target, NULL, test_one_time_out, target);
    rig_add_test("noisy-state", target, NULL, test_noisy_state, target);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    add_tests(&lg_target_avr);
    add_tests(&lg_target_arduino);
    rig_add_test("clocks", &lg_target_avr, NULL, test_clocks, NULL);
    rig_add_test("clocks", &lg_target_arduino, NULL, test_wire_clocks, NULL);
    return g_test_run();
}
