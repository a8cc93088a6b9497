#include "picture/png.h"
#include "support/images.h"
#include "support/pictures.h"
#include "support/scratch.h"

#include <math.h>

#define OPTIONS(...) ((LgPngOptions){.threshold = LG_PNG_AUTOMATIC, __VA_ARGS__})
#define COMMAND OPTIONS(.trim = LG_TRIM_IF_EVIDENT)
#define NOTE_ART "..... ..##. ..#.# ..#.. ..#.. .##.. .##.. ....."
#define NOTE_BYTES "00 06 05 04 04 0c 0c 00"

typedef struct {
    double pitch;
    int left, top, right, bottom, line; /* pixels */
    guint8 line_tone, dark_paper, dark_page;
} Shot;

static GBytes *screenshot(const char *art, Shot shot)
{
    g_auto(GStrv) rows = g_strsplit(art, " ", -1);
    int columns = (int)strlen(rows[0]), count = (int)g_strv_length(rows);
    int across = (int)ceil(columns * shot.pitch) + shot.line;
    int down = (int)ceil(count * shot.pitch) + shot.line;
    int width = shot.left + across + shot.right, height = shot.top + down + shot.bottom;
    gsize size = (gsize)width * height;
    g_autofree guint8 *pixels = memset(g_malloc(size), 255 - shot.dark_page, size);

    for (int y = 0; y < down; y++) {
        for (int x = 0; x < across; x++) {
            guint8 *pixel = pixels + (gsize)(shot.top + y) * width + shot.left + x;
            if (fmod(x, shot.pitch) < shot.line || fmod(y, shot.pitch) < shot.line)
                *pixel = shot.line_tone;
            else if (rows[MIN((int)(y / shot.pitch), count - 1)][(int)(x / shot.pitch)] == '#')
                *pixel = 0;
            else
                *pixel = 255 - shot.dark_paper;
        }
    }
    return image_from_pixels(pixels, width, height, PNG_FORMAT_GRAY);
}

/* Returns the messages. */
static char *convert(GBytes *file, LgPngOptions options, const LgPlace *place, char **bytes)
{
    g_autoptr(LgProblems) problems = lg_problems_new();
    g_autoptr(LgImage) image =
        lg_image_decode(g_bytes_get_data(file, NULL), g_bytes_get_size(file), NULL, problems);
    g_bytes_unref(file);
    g_autoptr(LgPicture) picture = lg_image_convert(image, &options, place, problems);
    *bytes = picture ? picture_bytes(picture) : NULL;
    return lg_problems_format(problems, NULL);
}

static void check(const char *art, Shot shot, LgPngOptions options, const char *bytes,
                  const char *message)
{
    g_autofree char *found = NULL;
    g_autofree char *messages = convert(screenshot(art, shot), options, NULL, &found);
    g_assert_cmpstr(found, ==, bytes);
    assert_contains(messages, message);
}

static void test_margins(void)
{
    check(FLAG_ART, (Shot){15, 10, 25, 15, 15}, COMMAND, FLAG_BYTES, "15 pixels to a dot");
    check(FLAG_ART, (Shot){4, 3, 1, 9, 2}, COMMAND, FLAG_BYTES, "4 pixels to a dot");
    check(FLAG_ART, (Shot){12.6, 7, 7, 30, 9}, COMMAND, FLAG_BYTES, "--no-trim");
    check(NOTE_ART, (Shot){10, 13, 13, 13, 13}, COMMAND, NOTE_BYTES, "is a guess");
}

static void test_surrounds(void)
{
    check(NOTE_ART, (Shot){10, 3, 40, 33, 5, .dark_paper = 170}, COMMAND, NOTE_BYTES, "1x1 cells");
    check(NOTE_ART, (Shot){10, 3, 40, 33, 5, .dark_page = 200}, COMMAND, NOTE_BYTES, "1x1 cells");
}

static void test_grid_lines(void)
{
    for (int line = 1; line <= 3; line++) {
        for (guint8 tone = 0; tone <= 200; tone += 100) {
            check(FLAG_ART, (Shot){12, .line = line, tone}, COMMAND, FLAG_BYTES, "grid");
            check(NOTE_ART, (Shot){18, 5, 50, 31, 4, line, tone}, COMMAND, NOTE_BYTES, "grid");
        }
    }
}

static void test_other_sizes(void)
{
    check("...#...# ....#.#. .....#..", (Shot){1}, COMMAND, "11 0a 04 00 00 00 00 00", "padded");
    check("#.# .#.", (Shot){1}, COMMAND, "14 08 00 00 00 00 00 00", "padded");
    check("#......# .#.....#", (Shot){1}, COMMAND,
          "10 08 00 00 00 00 00 00 | 04 04 00 00 00 00 00 00", "2x1 cells");
    check("#.# .#.", (Shot){1}, OPTIONS(.trim = LG_TRIM_NEVER), NULL, "not whole cells");
}

static void test_ambiguous(void)
{
    g_autofree char *found = NULL;
    g_autofree char *messages =
        convert(screenshot(FLAG_ART, (Shot){1, 2, 4, 3, 4}), COMMAND, NULL, &found);
    assert_contains(messages, "with --trim it would be 1x1 cells");
    assert_contains(found, "|");
    check(FLAG_ART, (Shot){1, 2, 4, 3, 4}, OPTIONS(.trim = LG_TRIM_ALWAYS), FLAG_BYTES, "1x1");
    check("#...#.##... .#.#....#.. ..#......##", (Shot){10, 13, 33, 13, 23},
          OPTIONS(.trim = LG_TRIM_IF_EVIDENT, .gap = 1),
          "00 00 00 11 0a 04 00 00 | 00 00 00 18 04 03 00 00", "is a guess");
    check("### ### ###", (Shot){10, 11, 11, 11, 11}, COMMAND, NULL, "--scale");
}

static void test_cell_gaps(void)
{
    g_autofree char *found = NULL;
    g_autofree char *messages =
        convert(screenshot("#...#.##... .#.#....#.. ..#......##", (Shot){10, 13, 13, 13, 13}),
                COMMAND, NULL, &found);
    assert_contains(messages, "with --gap 1");
}

static void test_design_keeps_its_dots(void)
{
    const Shot shot = {15, 10, 25, 15, 15};
    g_autofree char *before = NULL, *kept = NULL;
    g_free(convert(screenshot(FLAG_ART, shot), OPTIONS(.scale = 5), NULL, &before));
    g_autofree char *messages = convert(screenshot(FLAG_ART, shot), OPTIONS(.trim = LG_TRIM_NEVER),
                                        LG_PLACE("glyphs"), &kept);
    g_assert_nonnull(kept);
    g_assert_cmpstr(kept, ==, before);
    assert_contains(messages, "\"trim\": true");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/trim/margins", test_margins);
    g_test_add_func("/trim/surrounds", test_surrounds);
    g_test_add_func("/trim/grid-lines", test_grid_lines);
    g_test_add_func("/trim/other-sizes", test_other_sizes);
    g_test_add_func("/trim/ambiguous", test_ambiguous);
    g_test_add_func("/trim/cell-gaps", test_cell_gaps);
    g_test_add_func("/trim/design-keeps-its-dots", test_design_keeps_its_dots);
    return g_test_run();
}
