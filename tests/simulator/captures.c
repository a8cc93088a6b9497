/* Recordings of real modules, from the sigrok project's public-domain collection. */
#include "replayed.h"

static char *read_capture(const char *name)
{
    g_autofree char *path = g_test_build_filename(G_TEST_DIST, "../shared/captures", name, NULL);
    char *vcd = NULL;

    if (!g_file_get_contents(path, &vcd, NULL, NULL))
        g_test_skip("the recordings are not in ../shared/captures");
    return vcd;
}

static Replayed *replay_capture(const char *name)
{
    g_autofree char *vcd = read_capture(name);
    return vcd ? replay_text(vcd, (LgReplayOptions){0}) : NULL;
}

static void test_hello(void)
{
    g_autoptr(Replayed) replayed = replay_capture("reset-init-hello.vcd");
    if (!replayed)
        return;
    g_assert_cmpstr(replayed->rows, ==, "Hello LCD|00unter 0x0");
    assert_only_finding(replayed, "warning", "DDRAM address 0x28 does not exist");
}

static void test_blink(void)
{
    g_autoptr(Replayed) replayed = replay_capture("blink.vcd");
    if (!replayed)
        return;
    assert_clean(replayed, "hello, world!|");
    g_assert_true(replayed->glass.cells[0][0x0D].blink);
}

static void test_custom_character(void)
{
    static const guint8 heart[] = {0, 10, 31, 31, 31, 14, 4, 0};
    g_autoptr(Replayed) replayed = replay_capture("customcharacter.vcd");
    if (!replayed)
        return;
    assert_clean(replayed, "I {00} Arduino! {01}|    {03}");
    g_assert_cmpmem(replayed->glass.cells[0][2].dots, 8, heart, sizeof heart);
}

static void test_scroll(void)
{
    g_autoptr(Replayed) replayed = replay_capture("scroll.vcd");
    if (!replayed)
        return;
    assert_clean(replayed, "d!|");
    g_assert_cmpuint(replayed->glass.cells[0][0].address, ==, 11);
}

static void test_shift_cursor(void)
{
    g_autoptr(Replayed) replayed = replay_capture("shiftcursor.vcd");
    if (replayed)
        assert_clean(replayed, "Hello, World?|");
}

static void test_text_direction(void)
{
    g_autoptr(Replayed) replayed = replay_capture("textdirection.vcd");
    if (replayed)
        assert_clean(replayed, "abcdefghijklyz|");
}

void add_capture_tests(void)
{
    g_test_add_func("/captures/hello", test_hello);
    g_test_add_func("/captures/blink", test_blink);
    g_test_add_func("/captures/custom-character", test_custom_character);
    g_test_add_func("/captures/scroll", test_scroll);
    g_test_add_func("/captures/shift-cursor", test_shift_cursor);
    g_test_add_func("/captures/text-direction", test_text_direction);
}
