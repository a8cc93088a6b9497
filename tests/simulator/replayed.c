#include "replayed.h"

static void append_log(void *user, const char *line)
{
    g_string_append_printf(user, "%s\n", line);
}

static char *describe_rows(const LgGlass *glass)
{
    GString *text = g_string_new(NULL);

    for (guint row = 0; row < glass->rows; row++) {
        if (row)
            g_string_append_c(text, '|');
        for (guint column = 0; column < glass->columns; column++) {
            guint8 code = glass->cells[row][column].code;
            g_string_append_printf(text, g_ascii_isprint(code) ? "%c" : "{%02X}", code);
        }
        g_string_truncate(text, strlen(g_strchomp(text->str)));
    }
    return g_string_free(text, FALSE);
}

Replayed *replay_stream(FILE *stream, LgReplayOptions options)
{
    Replayed *replayed = g_new0(Replayed, 1);
    g_autoptr(LgProblems) problems = lg_problems_new();

    if (!options.module.columns)
        options.module = (struct hd44780_module){16, 2};
    options.rom = hd44780_rom_a00();
    options.on_log = append_log;
    options.user = replayed->log = g_string_new(NULL);
    replayed->readable = lg_replay(stream, &options, &replayed->glass, problems);
    fclose(stream);

    replayed->rows = describe_rows(&replayed->glass);
    replayed->messages = lg_problems_format(problems, NULL);
    replayed->count = lg_problems_count(problems);
    replayed->errors = lg_problems_errors(problems);
    return replayed;
}

Replayed *replay_text(const char *vcd, LgReplayOptions options)
{
    return replay_stream(fmemopen((char *)vcd, strlen(vcd), "r"), options);
}

Replayed *replay(const Recorder *recorder)
{
    return replay_text(recorder->vcd->str, (LgReplayOptions){0});
}

void replayed_free(Replayed *replayed)
{
    g_free(replayed->rows);
    g_free(replayed->messages);
    g_string_free(replayed->log, TRUE);
    g_free(replayed);
}

void add_for_both_buses(const char *name, GTestDataFunc test)
{
    for (Bus bus = FOUR_WIRES; bus <= EIGHT_WIRES; bus++) {
        g_autofree char *path =
            g_strdup_printf("/findings/%s/%d-bit", name, bus == FOUR_WIRES ? 4 : 8);
        g_test_add_data_func(path, GINT_TO_POINTER(bus), test);
    }
}
