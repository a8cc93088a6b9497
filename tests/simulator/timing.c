/* Waits and pulses that are too short, and those that only seem to be. */
#include "replayed.h"

static void test_lost_after_clear(gconstpointer bus)
{
    g_autoptr(Recorder) recorder = recorder_new(GPOINTER_TO_INT(bus));
    recorder->clear_wait = 200000;
    recorder->byte_wait = 1000000;
    start(recorder);
    greet(recorder);
    g_autoptr(Replayed) replayed = replay(recorder);
    g_assert_cmpstr(replayed->rows, ==, "llo,|world!");
    assert_only_finding(replayed, "error",
                        ", 2 times: a character was sent 0.2 ms after Clear, which takes 1.5 ms, "
                        "and was lost. Wait 4.1 ms");
}

static void test_lost_after_character(gconstpointer bus)
{
    g_autoptr(Recorder) recorder = started(GPOINTER_TO_INT(bus));
    recorder->byte_wait = 28000;
    print(recorder, "abcdef");
    g_autoptr(Replayed) replayed = replay(recorder);
    g_assert_cmpstr(replayed->rows, ==, "ace|");
    assert_only_finding(replayed, "error",
                        "3 times: a character was sent 30 µs after the previous character, which "
                        "takes 37 µs");
    assert_contains(replayed->log->str, "62  write \"b\" at 0x01 (lost");
}

static void test_lost_during_start_is_no_error(void)
{
    g_autoptr(Recorder) recorder = recorder_new(EIGHT_WIRES);
    lone_nibble(recorder, 3, 0);
    start(recorder);
    greet(recorder);
    g_autoptr(Replayed) replayed = replay(recorder);
    g_assert_cmpstr(replayed->rows, ==, GREETING);
    assert_only_finding(replayed, "warning", "during start-up, an instruction was sent 2 µs after");
}

static void test_slow_controller(void)
{
    g_autoptr(Recorder) recorder = recorder_new(FOUR_WIRES);
    recorder->clear_wait = 1700000;
    start(recorder);
    recorder->byte_wait = 43000;
    greet(recorder);
    g_autoptr(Replayed) replayed = replay(recorder);
    g_assert_cmpstr(replayed->rows, ==, GREETING);
    g_assert_cmpuint(replayed->count, ==, 2);
    g_assert_true(g_str_has_prefix(replayed->messages, "note"));
    assert_contains(replayed->messages, "1.7 ms after Clear, which takes 2.2 ms at 190 kHz");
    assert_contains(replayed->messages, "12 times: this works at a typical 270 kHz");
}

static void test_busy_flag_of_a_fast_controller(gconstpointer bus)
{
    g_autoptr(Recorder) recorder = started(GPOINTER_TO_INT(bus));
    recorder->byte_wait = 10000;
    for (const char *text = "fast"; *text; text++) {
        print(recorder, (char[]){*text, '\0'});
        transfer(recorder, HD44780_RW, 0x80);
        recorder->now += 10000;
        transfer(recorder, HD44780_RW, 0x01);
    }
    g_autoptr(Replayed) replayed = replay(recorder);
    assert_clean(replayed, "fast|");
    assert_contains(replayed->log->str, "80  read the busy flag: busy");
    assert_contains(replayed->log->str, "01  read the busy flag: ready");

    print(recorder, "1");
    transfer(recorder, HD44780_RW, 0x80);
    print(recorder, "2");
    g_autoptr(Replayed) heedless = replay(recorder);
    assert_only_finding(heedless, "error", "and was lost");
}

/* A wait of 36 µs is too short, but samples 2 µs apart cannot tell it from 37.04. */
static void test_sample_rate_hides_a_close_call(void)
{
    for (guint coarse = 0; coarse < 2; coarse++) {
        g_autoptr(Recorder) recorder = recorder_new(EIGHT_WIRES);
        g_string_prepend(recorder->vcd, coarse ? "$comment 11/16 channels at 500 kHz $end\n"
                                               : "$comment 11/16 channels at 24 MHz $end\n");
        recorder->step = recorder->pulse_width = 2000;
        start(recorder);
        recorder->byte_wait = 30000;
        print(recorder, "ab");
        g_autoptr(Replayed) replayed = replay(recorder);
        g_assert_cmpstr(replayed->rows, ==, coarse ? "ab|" : "a|");
        g_assert_cmpuint(replayed->errors, ==, !coarse);
    }
}

static void test_sample_rate_hides_set_up_times(void)
{
    static const guint64 sample_periods[] = {125, 250, 1000};

    for (gsize i = 0; i < G_N_ELEMENTS(sample_periods); i++) {
        g_autoptr(Recorder) recorder = recorder_new(FOUR_WIRES);
        recorder->sample_period = sample_periods[i];
        recorder->step = 63;
        recorder->pulse_width = 3000;
        start(recorder);
        greet(recorder);
        g_autoptr(Replayed) replayed = replay(recorder);
        if (sample_periods[i] < 250)
            assert_clean(replayed, GREETING);
        g_assert_null(strstr(replayed->messages, "too late"));
        g_assert_null(strstr(replayed->messages, "too soon"));
    }
}

static void test_missed_pulse_is_not_the_drivers_fault(void)
{
    /* The same slip, with pulses of one sample and of four. */
    for (guint samples = 1; samples <= 4; samples += 3) {
        g_autoptr(Recorder) recorder = recorder_new(FOUR_WIRES);
        g_string_prepend(recorder->vcd, "$comment 7/8 channels at 1 MHz $end\n");
        recorder->step = recorder->pulse_width = 1000 * samples;
        start(recorder);
        pulse(recorder, HD44780_RS);
        recorder->now += recorder->byte_wait;
        greet(recorder);
        g_autoptr(Replayed) replayed = replay(recorder);
        assert_contains(replayed->messages, "the nibbles are out of step");
        g_assert_cmpuint(replayed->errors, ==, samples > 1);
        g_assert_cmpint(strstr(replayed->messages, "only one sample (1 µs)") != NULL, ==,
                        samples == 1);
    }
}

static void test_bus_timing(void)
{
    enum { RS = HD44780_RS, E = HD44780_E, RW = HD44780_RW };
    static const struct {
        const char *finding;
        struct {
            guint16 pins;
            guint64 duration;
        } steps[5];
    } cases[] = {
        {"a pulse on E was 80 ns too short", {{0x80, 1000}, {E | 0x80, 150}, {0x80, 1000}}},
        {"E rose again 200 ns too soon",
         {{RW, 1000}, {RW | E, 250}, {RW, 50}, {RW | E, 1000}, {RW, 1000}}},
        {"RS or RW was set 30 ns too late", {{RS, 10}, {RS | E, 1000}, {RS, 1000}}},
        {"RS or RW changed 6 ns too soon", {{RS, 1000}, {RS | E, 1000}, {RS, 4}, {0, 1000}}},
        {"data lines were set 60 ns too late", {{E, 1000}, {E | 0x80, 20}, {0x80, 1000}}},
        {"data lines changed 6 ns too soon", {{E | 0x80, 1000}, {0x80, 4}, {0, 1000}}},
    };

    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(Recorder) recorder = started(EIGHT_WIRES);
        for (guint step = 0; step < 5 && cases[i].steps[step].duration; step++) {
            recorder->step = cases[i].steps[step].duration;
            set_pins(recorder, cases[i].steps[step].pins);
        }
        g_autoptr(Replayed) replayed = replay(recorder);
        assert_only_finding(replayed, "warning", cases[i].finding);
    }
}

static void test_hasty_start(gconstpointer data)
{
    static const struct {
        guint64 waits[3];
        const char *note;
    } cases[] = {
        {{60000, 60000}, "apart, where the datasheet asks for 4.1 ms"},
        {{4100000, 60000}, "apart, where the datasheet asks for 0.1 ms"},
        {{100000, 4100000}, "apart, where the datasheet asks for 4.1 ms"},
        {{4100000, 100000}},
        {{60000, 4100000, 100000}},
    };
    Bus bus = GPOINTER_TO_INT(data);

    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(Recorder) recorder = recorder_new(bus);
        for (guint step = 0; step < 3 && cases[i].waits[step]; step++)
            lone_nibble(recorder, 3, cases[i].waits[step]);
        if (bus == FOUR_WIRES) {
            lone_nibble(recorder, 3, 100000);
            lone_nibble(recorder, 2, 100000);
        }
        command(recorder, bus == FOUR_WIRES ? 0x28 : 0x38);
        command(recorder, 0x0C);
        greet(recorder);
        g_autoptr(Replayed) replayed = replay(recorder);
        if (cases[i].note)
            assert_only_finding(replayed, "note", cases[i].note);
        else
            assert_clean(replayed, GREETING);
    }
}

void add_timing_tests(void)
{
    add_for_both_buses("hasty-start", test_hasty_start);
    add_for_both_buses("lost-after-clear", test_lost_after_clear);
    add_for_both_buses("lost-after-character", test_lost_after_character);
    g_test_add_func("/findings/lost-during-start", test_lost_during_start_is_no_error);
    g_test_add_func("/findings/slow-controller", test_slow_controller);
    add_for_both_buses("busy-flag", test_busy_flag_of_a_fast_controller);
    g_test_add_func("/findings/close-call", test_sample_rate_hides_a_close_call);
    g_test_add_func("/findings/coarse-samples", test_sample_rate_hides_set_up_times);
    g_test_add_func("/findings/missed-pulse", test_missed_pulse_is_not_the_drivers_fault);
    g_test_add_func("/findings/bus-timing", test_bus_timing);
}
