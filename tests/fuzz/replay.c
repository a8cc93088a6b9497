/* Any bytes as a recording: read, surveyed, played and judged. */
#include "fuzz.h"

#include "simulator/replay.h"

static void check_text(void *user, const char *text)
{
    g_assert_true(g_utf8_validate(text, -1, NULL));
    g_assert_null(strchr(text, '\033'));
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static const char *const pins[] = {"rs=P3.5", "e=P3[7]", "data=P2[7:4]", NULL};
    static const struct hd44780_module modules[] = {{16, 2}, {16, 1}, {40, 4}, {20, 4}};
    /* Only the end of the input chooses the options, so that it can still be a valid file. */
    guint choice = size ? data[size - 1] : 0;
    LgReplayOptions options = {
        .module = modules[choice >> 4 & 3],
        .rom = hd44780_rom_a00(),
        .pins = choice & 0x40 ? pins : NULL,
        .sample_rate = choice & 0x80 ? 1e6 : 0,
        .on_log = check_text,
    };
    FILE *stream = size ? fmemopen((void *)data, size, "r") : NULL;
    if (!stream)
        return 0;

    g_autoptr(LgProblems) problems = lg_problems_new();
    LgGlass glass;
    gboolean readable = lg_replay(stream, &options, &glass, problems);
    fclose(stream);
    g_assert_true(readable || lg_problems_errors(problems) > 0);
    g_autofree char *messages = lg_problems_format(problems, "pins.vcd");
    check_text(NULL, messages);
    return 0;
}
