#include "replayed.h"

static Replayed *replay_greeting(Recorder *recorder, LgReplayOptions options)
{
    start(recorder);
    greet(recorder);
    return replay_text(recorder->vcd->str, options);
}

static void test_among_other_devices(void)
{
    g_autoptr(Recorder) recorder = recorder_new(I2C);
    /* A scan of the bus, then a sensor at an address that a backpack could have. */
    for (guint8 address = 0x08; address < 0x78; address++) {
        recorder->acknowledged = address == 0x38 || address == 0x3F;
        i2c_write(recorder, address, NULL, 0);
    }
    recorder->acknowledged = TRUE;
    i2c_write(recorder, 0x38, (const guint8[]){0xAC, 0x33, 0x00}, 3);
    recorder->address = 0x3F;
    g_autoptr(Replayed) replayed = replay_greeting(recorder, (LgReplayOptions){0});
    assert_clean(replayed, GREETING);
}

static void test_chosen_address(void)
{
    g_autoptr(Recorder) recorder = recorder_new(I2C);
    recorder->address = 0x50;
    g_autoptr(Replayed) chosen = replay_greeting(recorder, (LgReplayOptions){.address = 0x50});
    assert_clean(chosen, GREETING);
    g_autoptr(Replayed) unchosen = replay(recorder);
    assert_only_finding(unchosen, "warning", "nothing was sent to a backpack's address");
}

static void test_mjkdz(void)
{
    g_autoptr(Recorder) recorder = recorder_new(I2C);
    recorder->backpack = hd44780_backpack_mjkdz();
    g_autoptr(Replayed) guessed = replay_greeting(recorder, (LgReplayOptions){0});
    g_assert_cmpstr(guessed->rows, ==, GREETING);
    assert_only_finding(guessed, "note", "pin order of an \"mjkdz\" backpack");

    g_autoptr(Replayed) told =
        replay_text(recorder->vcd->str, (LgReplayOptions){.backpack = recorder->backpack});
    assert_clean(told, GREETING);
    g_autoptr(Replayed) wrong =
        replay_text(recorder->vcd->str, (LgReplayOptions){.backpack = hd44780_backpack_common()});
    assert_only_finding(wrong, "warning", "written for the \"mjkdz\" kind");
}

static void test_nothing_answers(void)
{
    g_autoptr(Recorder) recorder = recorder_new(I2C);
    recorder->acknowledged = FALSE;
    i2c_write(recorder, 0x27, NULL, 0);
    g_autoptr(Replayed) given_up = replay(recorder);
    assert_only_finding(given_up, "warning", "nothing acknowledged I2C address 0x27");

    g_autoptr(Replayed) heedless = replay_greeting(recorder, (LgReplayOptions){0});
    assert_only_finding(heedless, "warning", "nothing acknowledged I2C address 0x27");
    g_assert_cmpstr(heedless->rows, ==, GREETING);
}

static void test_stops_answering(void)
{
    g_autoptr(Recorder) recorder = recorder_new(I2C);
    start(recorder);
    print(recorder, "a");
    recorder->acknowledged = FALSE;
    print(recorder, "b");
    g_autoptr(Replayed) replayed = replay(recorder);
    g_assert_cmpstr(replayed->rows, ==, "a|");
    assert_only_finding(replayed, "error", "6 times: the backpack did not acknowledge");
}

static void test_backlight_off(void)
{
    g_autoptr(Recorder) recorder = recorder_new(I2C);
    recorder->backlight = FALSE;
    g_autoptr(Replayed) replayed = replay_greeting(recorder, (LgReplayOptions){0});
    assert_only_finding(replayed, "warning", "backlight was left off");
    assert_contains(replayed->messages, "P3 high");
}

static void test_rs_set_with_e(void)
{
    g_autoptr(Recorder) recorder = recorder_new(I2C);
    start(recorder);
    i2c_write(recorder, 0x27, (const guint8[]){0x4D, 0x49, 0x1D, 0x19}, 4);
    g_autoptr(Replayed) replayed = replay(recorder);
    g_assert_cmpstr(replayed->rows, ==, "A|");
    assert_only_finding(replayed, "warning", "RS or RW was set 40 ns too late");
}

static void test_lost_after_clear(void)
{
    g_autoptr(Recorder) recorder = recorder_new(I2C);
    recorder->clear_wait = 0;
    g_autoptr(Replayed) replayed = replay_greeting(recorder, (LgReplayOptions){0});
    g_assert_cmpstr(replayed->rows, ==, "ello,|world!");
    assert_only_finding(replayed, "error", "after Clear");
}

void add_i2c_tests(void)
{
    g_test_add_func("/i2c/among-other-devices", test_among_other_devices);
    g_test_add_func("/i2c/chosen-address", test_chosen_address);
    g_test_add_func("/i2c/mjkdz", test_mjkdz);
    g_test_add_func("/i2c/nothing-answers", test_nothing_answers);
    g_test_add_func("/i2c/stops-answering", test_stops_answering);
    g_test_add_func("/i2c/backlight-off", test_backlight_off);
    g_test_add_func("/i2c/rs-set-with-e", test_rs_set_with_e);
    g_test_add_func("/i2c/lost-after-clear", test_lost_after_clear);
}
