/* Each fault must give its own finding and no other, and a right driver none. */
#include "replayed.h"

static void test_clean(gconstpointer bus)
{
    static const guint64 sample_periods[] = {1, 42, 250, 500};

    for (gsize i = 0; i < G_N_ELEMENTS(sample_periods); i++) {
        g_autoptr(Recorder) recorder = recorder_new(GPOINTER_TO_INT(bus));
        recorder->sample_period = sample_periods[i];
        start(recorder);
        command(recorder, 0x48);
        print(recorder, "\x04\x0E\x20\xFF\xE4\x1F\x20\x01");
        command(recorder, 0x80);
        greet(recorder);
        g_autoptr(Replayed) replayed = replay(recorder);
        assert_clean(replayed, GREETING);
    }
}

static void test_katakana_is_not_reversed(gconstpointer bus)
{
    g_autoptr(Recorder) recorder = started(GPOINTER_TO_INT(bus));
    print(recorder, "\xB2\xB6\xC2\xC6\xCA\xCE\xD2\xD6");
    g_autoptr(Replayed) replayed = replay(recorder);
    g_assert_cmpstr(replayed->messages, ==, "");
}

/* Mirrored, these are a function set and a display control, or ASCII. */
static void test_running_display_is_not_reversed(gconstpointer bus)
{
    static const char *const texts[] = {"\xC2\xC6\xCA\xCE\xD2\xD6", "\xFF\xFF\x01\x02\xFF",
                                        "\x04\x02\x04\x02"};
    static const guint8 addresses[] = {0x40, 0x80, 0x84, 0xC0, 0xC4, 0xCC};

    for (gsize i = 0; i < G_N_ELEMENTS(texts) * G_N_ELEMENTS(addresses); i++) {
        g_autoptr(Recorder) recorder = recorder_new(GPOINTER_TO_INT(bus));
        recorder->step = 50000;
        for (guint pass = 0; pass < 2; pass++) {
            command(recorder, addresses[i % G_N_ELEMENTS(addresses)]);
            print(recorder, texts[i / G_N_ELEMENTS(addresses)]);
        }
        g_autoptr(Replayed) replayed = replay(recorder);
        assert_only_finding(replayed, "warning", "never initialised in this recording");
    }
}

static void test_reset_in_the_middle_of_a_byte(void)
{
    for (guint pending = 0; pending < 32; pending++) {
        g_autoptr(Recorder) recorder = started(FOUR_WIRES);
        print(recorder, "old");
        pulse(recorder, (pending & 16 ? HD44780_RS : 0) | (pending & 15) << 4);
        recorder->now += 50000000;
        start(recorder);
        greet(recorder);
        g_autoptr(Replayed) replayed = replay(recorder);
        assert_clean(replayed, GREETING);
    }
}

static void test_never_initialised(gconstpointer bus)
{
    g_autoptr(Recorder) recorder = recorder_new(GPOINTER_TO_INT(bus));
    command(recorder, 0x01);
    command(recorder, 0x82);
    greet(recorder);
    g_autoptr(Replayed) replayed = replay(recorder);
    assert_only_finding(replayed, "warning", "never initialised");
    g_assert_cmpstr(replayed->rows, ==, "  Hello,|world!");

    recorder->clear_wait = 0;
    command(recorder, 0x01);
    print(recorder, "x");
    g_autoptr(Replayed) hasty = replay(recorder);
    assert_contains(hasty->messages, "and was lost");
    g_assert_cmpuint(hasty->errors, ==, 0);
}

static void test_begins_between_nibbles(void)
{
    for (guint8 second_half = 0; second_half < 16; second_half++) {
        g_autoptr(Recorder) recorder = recorder_new(FOUR_WIRES);
        pulse(recorder, HD44780_RS | second_half << 4);
        recorder->now += recorder->byte_wait;
        greet(recorder);
        g_autoptr(Replayed) replayed = replay(recorder);
        g_assert_cmpstr(replayed->rows, ==, GREETING);
        assert_only_finding(replayed, "warning", "record from before the processor's reset");
    }
}

static void test_begins_before_a_reset(void)
{
    g_autoptr(Recorder) recorder = recorder_new(FOUR_WIRES);
    command(recorder, 0xC2);
    print(recorder, "earlier");
    start(recorder);
    greet(recorder);
    g_autoptr(Replayed) replayed = replay(recorder);
    g_assert_cmpstr(replayed->rows, ==, GREETING);
    assert_only_finding(replayed, "note", "text comes before the first function set");
}

static void test_no_pulses(void)
{
    g_autoptr(Recorder) recorder = recorder_new(FOUR_WIRES);
    recorder->enable = 0;
    start(recorder);
    g_autoptr(Replayed) replayed = replay(recorder);
    assert_only_finding(replayed, "warning", "there are no pulses on E");
}

static void test_one_stray_pulse_is_not_reversed(void)
{
    g_autoptr(Recorder) recorder = recorder_new(FOUR_WIRES);
    lone_nibble(recorder, 0xC, 0);
    g_autoptr(Replayed) replayed = replay(recorder);
    assert_only_finding(replayed, "warning", "there are no pulses on E");
}

static void test_busy_for_ever(gconstpointer bus)
{
    for (guint initialised = 0; initialised < 2; initialised++) {
        g_autoptr(Recorder) recorder = (initialised ? started : recorder_new)(GPOINTER_TO_INT(bus));
        recorder->now = 100000000;
        for (guint i = 0; i < 60; i++, recorder->now += 1000000)
            transfer(recorder, HD44780_RW, 0xFF);
        g_autoptr(Replayed) replayed = replay(recorder);
        assert_only_finding(replayed, "warning", "once: the busy flag never cleared");
        assert_contains(replayed->messages, "at 100.");

        transfer(recorder, HD44780_RW, 0x00);
        start(recorder);
        g_autoptr(Replayed) recovered = replay(recorder);
        g_assert_null(strstr(recovered->messages, "never cleared"));
    }
}

static void test_rw_not_recorded(void)
{
    g_autoptr(Recorder) recorder = started(EIGHT_WIRES);
    recorder->byte_wait = 0;
    print(recorder, "a");
    transfer(recorder, HD44780_RW, 0x80);
    g_string_replace(recorder->vcd, " RW ", " other ", 1);
    g_autoptr(Replayed) replayed = replay(recorder);
    assert_contains(replayed->messages, "If the driver reads the busy flag, record RW too");
}

static void test_rw_floats(void)
{
    g_autoptr(Recorder) recorder = recorder_new(FOUR_WIRES);
    for (guint i = 0; i < 4; i++)
        transfer(recorder, HD44780_RW, 0x33);
    g_autoptr(Replayed) replayed = replay(recorder);
    assert_only_finding(replayed, "warning", "8 times: the display was never initialised: RW is");
}

static void test_display_left_off(gconstpointer bus)
{
    g_autoptr(Recorder) recorder = started(GPOINTER_TO_INT(bus));
    recorder->now = 100000000;
    command(recorder, 0x08);
    greet(recorder);
    g_autoptr(Replayed) replayed = replay(recorder);
    assert_only_finding(replayed, "warning", "the display was left off");
    assert_contains(replayed->messages, "at 100.");
    g_assert_cmphex(replayed->glass.cells[0][0].dots[0], ==, 0);
}

static void test_one_line_mode(void)
{
    g_autoptr(Recorder) recorder = recorder_new(FOUR_WIRES);
    wake(recorder);
    command(recorder, 0x20);
    command(recorder, 0x0C);
    print(recorder, "0123456789");
    g_autoptr(Replayed) replayed = replay(recorder);
    assert_only_finding(replayed, "warning", "still in one-line mode");

    g_autoptr(Replayed) linear = replay_text(recorder->vcd->str, (LgReplayOptions){{16, 1}});
    assert_clean(linear, "0123456789");
    start(recorder);
    greet(recorder);
    g_autoptr(Replayed) split = replay_text(recorder->vcd->str, (LgReplayOptions){{16, 1}});
    assert_clean(split, "Hello,  world!");
}

static void test_eight_bit_driver_on_four_wires(void)
{
    g_autoptr(Recorder) recorder = recorder_new(FOUR_WIRES);
    recorder->bus = EIGHT_WIRES;
    recorder->byte_wait = recorder->clear_wait;
    start(recorder);
    greet(recorder);
    g_autoptr(Replayed) replayed = replay(recorder);
    assert_contains(replayed->messages, "left in 8-bit mode, but only D4 to D7 carry data");
    g_assert_cmpuint(replayed->count, ==, 1);
}

static void test_eight_wires_are_not_taken_for_four(void)
{
    g_autoptr(Recorder) recorder = recorder_new(EIGHT_WIRES);
    command(recorder, 0x38);
    command(recorder, 0x0C);
    g_autoptr(Replayed) replayed = replay(recorder);
    assert_clean(replayed, "|");
}

static void test_four_bit_driver_on_eight_wires(void)
{
    for (guint16 unused = 0; unused <= 0x0F; unused += 0x0F) {
        g_autoptr(Recorder) recorder = recorder_new(EIGHT_WIRES);
        for (const char *nibble = "3332280C"; *nibble; nibble++) {
            pulse(recorder, g_ascii_xdigit_value(*nibble) << 4 | unused);
            recorder->now += recorder->clear_wait;
        }
        pulse(recorder, HD44780_RS | 0x40 | unused);
        pulse(recorder, HD44780_RS | 0x10 | unused);
        g_autoptr(Replayed) replayed = replay(recorder);
        assert_clean(replayed, "A|");
    }
}

static void test_stray_pulse(void)
{
    static const guint64 steps[] = {500, 50000};

    for (gsize i = 0; i < G_N_ELEMENTS(steps); i++) {
        g_autoptr(Recorder) recorder = started(FOUR_WIRES);
        recorder->step = steps[i];
        print(recorder, "ok");
        pulse(recorder, HD44780_RS);
        recorder->now += recorder->byte_wait;
        greet(recorder);
        g_autoptr(Replayed) replayed = replay(recorder);
        assert_only_finding(replayed, "error", "the nibbles are out of step");
    }
}

static void test_stray_pulse_in_a_run_of_text(void)
{
    g_autoptr(Recorder) recorder = started(FOUR_WIRES);
    pulse(recorder, HD44780_RS);
    recorder->now += recorder->byte_wait;
    print(recorder, "no instruction follows");
    g_autoptr(Replayed) replayed = replay(recorder);
    assert_only_finding(replayed, "error", "the nibbles are out of step");
}

static void test_0x28_alone(void)
{
    g_autoptr(Recorder) recorder = recorder_new(FOUR_WIRES);
    recorder->step = recorder->pulse_width = 1000000;
    command(recorder, 0x28);
    command(recorder, 0x0C);
    command(recorder, 0x01);
    greet(recorder);
    g_autoptr(Replayed) replayed = replay(recorder);
    assert_contains(replayed->messages, "the nibbles are out of step");
}

static void test_start_sent_as_bytes(void)
{
    g_autoptr(Recorder) recorder = recorder_new(FOUR_WIRES);
    recorder->byte_wait = recorder->clear_wait;
    for (const char *byte = "\x33\x32\x28\x0C\x01"; *byte; byte++)
        command(recorder, *byte);
    greet(recorder);
    g_autoptr(Replayed) replayed = replay(recorder);
    assert_contains(replayed->messages, "the nibbles are out of step");
    assert_contains(replayed->messages, "during start-up, an instruction was sent 2 µs after");
    g_assert_cmpuint(replayed->count, ==, 2);
}

static void test_short_start(void)
{
    g_autoptr(Recorder) recorder = recorder_new(FOUR_WIRES);
    lone_nibble(recorder, 2, 100000);
    command(recorder, 0x28);
    command(recorder, 0x0C);
    greet(recorder);
    g_autoptr(Replayed) replayed = replay(recorder);
    g_assert_cmpstr(replayed->rows, ==, GREETING);
    assert_only_finding(replayed, "note", "can fail when only the processor is reset");
}

static void test_text_in_cgram(gconstpointer bus)
{
    g_autoptr(Recorder) recorder = started(GPOINTER_TO_INT(bus));
    command(recorder, 0x40);
    print(recorder, "\x04\x0E\x0E\x0E\x1F\x01\x04\x01Hello");
    g_autoptr(Replayed) replayed = replay(recorder);
    g_assert_cmpstr(replayed->rows, ==, "|");
    assert_only_finding(replayed, "warning",
                        "5 times: text was written into CGRAM, beginning with \"H\"");
}

static void test_reversed(gconstpointer bus)
{
    for (guint text = 0; text < 2; text++) {
        g_autoptr(Recorder) recorder = recorder_new(GPOINTER_TO_INT(bus));
        recorder->reversed = TRUE;
        start(recorder);
        if (text)
            greet(recorder);
        g_autoptr(Replayed) replayed = replay(recorder);
        assert_only_finding(replayed, "warning", "the data lines are probably reversed");
        g_assert_null(strstr(replayed->rows, "Hello"));
    }
}

static void test_two_controllers(void)
{
    g_autoptr(Recorder) recorder = recorder_new(TWO_ENABLES);
    recorder->enable = HD44780_E | E2;
    start(recorder);
    recorder->enable = E2;
    greet(recorder);
    recorder->enable = HD44780_E;
    print(recorder, "top");
    g_autoptr(Replayed) replayed = replay_text(recorder->vcd->str, (LgReplayOptions){{40, 4}});
    assert_clean(replayed, "top||" GREETING);
    assert_contains(replayed->log->str, "E2  48  write \"H\" at 0x00");
}

void add_finding_tests(void)
{
    add_for_both_buses("clean", test_clean);
    add_for_both_buses("katakana", test_katakana_is_not_reversed);
    add_for_both_buses("running-is-not-reversed", test_running_display_is_not_reversed);
    add_for_both_buses("busy-for-ever", test_busy_for_ever);
    add_for_both_buses("never-initialised", test_never_initialised);
    add_for_both_buses("display-left-off", test_display_left_off);
    add_for_both_buses("text-in-cgram", test_text_in_cgram);
    add_for_both_buses("reversed", test_reversed);
    g_test_add_func("/findings/reset-in-a-byte", test_reset_in_the_middle_of_a_byte);
    g_test_add_func("/findings/begins-between-nibbles", test_begins_between_nibbles);
    g_test_add_func("/findings/begins-before-a-reset", test_begins_before_a_reset);
    g_test_add_func("/findings/no-pulses", test_no_pulses);
    g_test_add_func("/findings/one-pulse", test_one_stray_pulse_is_not_reversed);
    g_test_add_func("/findings/rw-not-recorded", test_rw_not_recorded);
    g_test_add_func("/findings/rw-floats", test_rw_floats);
    g_test_add_func("/findings/one-line-mode", test_one_line_mode);
    g_test_add_func("/findings/eight-bit-on-four-wires", test_eight_bit_driver_on_four_wires);
    g_test_add_func("/findings/eight-wires", test_eight_wires_are_not_taken_for_four);
    g_test_add_func("/findings/four-bit-on-eight-wires", test_four_bit_driver_on_eight_wires);
    g_test_add_func("/findings/stray-pulse", test_stray_pulse);
    g_test_add_func("/findings/stray-pulse-in-text", test_stray_pulse_in_a_run_of_text);
    g_test_add_func("/findings/0x28-alone", test_0x28_alone);
    g_test_add_func("/findings/start-as-bytes", test_start_sent_as_bytes);
    g_test_add_func("/findings/short-start", test_short_start);
    g_test_add_func("/findings/two-controllers", test_two_controllers);
}
