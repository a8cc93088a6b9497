#include "picture/png.h"
#include "support/images.h"
#include "support/pictures.h"
#include "support/scratch.h"

#define OPTIONS(...) ((LgPngOptions){.threshold = LG_PNG_AUTOMATIC, __VA_ARGS__})
#define PLAIN OPTIONS(.font = LG_FONT_5X8)
#define BLANK_BYTES "00 00 00 00 00 00 00 00"

/* Takes the file. `bytes` is NULL if it must be refused, and `message` NULL if there is none. */
static void check(GBytes *file, LgPngOptions options, const char *bytes, const char *message)
{
    g_autoptr(LgProblems) problems = lg_problems_new();
    g_autoptr(LgImage) image =
        lg_image_decode(g_bytes_get_data(file, NULL), g_bytes_get_size(file), NULL, problems);
    g_bytes_unref(file);
    g_autoptr(LgPicture) picture = image ? lg_image_convert(image, &options, NULL, problems) : NULL;
    g_autofree char *found = picture ? picture_bytes(picture) : NULL;
    g_autofree char *messages = lg_problems_format(problems, NULL);

    if (message)
        assert_contains(messages, message);
    else
        g_assert_cmpstr(messages, ==, "");
    g_assert_cmpstr(found, ==, bytes);
    g_assert_cmpint(lg_problems_errors(problems), ==, bytes == NULL);
}

static GBytes *art(const char *rows, guint scale)
{
    return image_from_art(rows, scale, &black_on_white);
}

static GBytes *flag_in(guint32 ink, guint32 paper)
{
    return image_from_art(FLAG_ART, 1, &(ImageStyle){PNG_COLOR_TYPE_RGBA, 8, ink, paper});
}

static GBytes *flat(guint width, guint height, guint8 tone)
{
    g_autofree guint8 *pixels = memset(g_malloc(width * height), tone, width * height);
    return image_from_pixels(pixels, width, height, PNG_FORMAT_GRAY);
}

static void test_every_kind(void)
{
    static const int kinds[][2] = {
        {PNG_COLOR_TYPE_GRAY, 1},    {PNG_COLOR_TYPE_GRAY, 2},    {PNG_COLOR_TYPE_GRAY, 4},
        {PNG_COLOR_TYPE_GRAY, 8},    {PNG_COLOR_TYPE_GRAY, 16},   {PNG_COLOR_TYPE_PALETTE, 1},
        {PNG_COLOR_TYPE_PALETTE, 2}, {PNG_COLOR_TYPE_PALETTE, 4}, {PNG_COLOR_TYPE_PALETTE, 8},
        {PNG_COLOR_TYPE_RGB, 8},     {PNG_COLOR_TYPE_RGB, 16},    {PNG_COLOR_TYPE_GA, 8},
        {PNG_COLOR_TYPE_GA, 16},     {PNG_COLOR_TYPE_RGBA, 8},    {PNG_COLOR_TYPE_RGBA, 16},
    };
    for (guint i = 0; i < G_N_ELEMENTS(kinds); i++) {
        for (gboolean interlaced = 0; interlaced < 2; interlaced++) {
            ImageStyle style = {kinds[i][0], kinds[i][1], 0x000000FF, 0xFFFFFFFF, interlaced};
            check(image_from_art(FLAG_ART, 1, &style), PLAIN, FLAG_BYTES, NULL);
            /* White on transparent black comes out inverted if transparency is ignored. */
            style.ink = 0xFFFFFFFF;
            style.paper = 0x00000000;
            check(image_from_art(FLAG_ART, 1, &style), PLAIN, FLAG_BYTES, NULL);
        }
    }
}

static void test_narrow_interlaced(void)
{
    ImageStyle style = black_on_white;
    style.interlaced = TRUE;
    check(image_from_art("# . . .", 1, &style), OPTIONS(.columns = 1, .rows = 1),
          "1f 1f 00 00 00 00 00 00", NULL);
}

static void test_tones(void)
{
    check(flag_in(0x006400FF, 0x00A000FF), PLAIN, FLAG_BYTES, NULL);
    check(flag_in(0xFEFEFEFF, 0xFFFFFFFF), PLAIN, FLAG_BYTES, NULL);
    check(flag_in(0xFF000040, 0xFF000000), PLAIN, FLAG_BYTES, NULL);
    check(flag_in(0xFFFFFFFF, 0x000000FF), PLAIN, "0f 07 03 11 14 1e 1f 00", NULL);
    check(art("##### #.#.# ..... ..... #...# ##.## ##### #####", 1), PLAIN,
          "1f 15 00 00 11 1b 1f 1f", "add --invert");
    check(art("..... ..... ##### ##### ##.## ##### ##### #####", 1), PLAIN,
          "00 00 1f 1f 1b 1f 1f 1f", NULL);
    check(flag_in(0xFFFFFFFF, 0x000000FF), OPTIONS(.invert = TRUE), FLAG_BYTES, NULL);
    check(flat(5, 8, 0), PLAIN, "1f 1f 1f 1f 1f 1f 1f 1f", NULL);
    check(flat(5, 8, 255), PLAIN, BLANK_BYTES, "no dot came out lit");
    check(flag_in(0x00000000, 0x00000000), PLAIN, BLANK_BYTES, "no dot came out lit");
}

static void test_threshold(void)
{
    check(flag_in(0x646464FF, 0xC8C8C8FF), (LgPngOptions){.threshold = 101}, FLAG_BYTES, NULL);
    check(flag_in(0x646464FF, 0xC8C8C8FF), (LgPngOptions){.threshold = 100}, BLANK_BYTES, "no dot");

    g_autoptr(GBytes) file = flag_in(0x646464FF, 0xC8C8C8FF);
    g_autoptr(LgProblems) problems = lg_problems_new();
    g_autoptr(LgImage) image =
        lg_image_decode(g_bytes_get_data(file, NULL), g_bytes_get_size(file), NULL, problems);
    g_assert_cmpint(lg_image_threshold(image), ==, 150);
}

static void test_two_tones_on_transparency(void)
{
    /* A black column, a white one, and three that are transparent black. */
    guint8 pixels[8][5][2] = {0};
    for (guint y = 0; y < 8; y++)
        pixels[y][0][1] = pixels[y][1][0] = pixels[y][1][1] = 255;
    check(image_from_pixels(**pixels, 5, 8, PNG_FORMAT_GA), PLAIN, "10 10 10 10 10 10 10 10",
          "add --threshold 0 --invert");
    check(image_from_pixels(**pixels, 5, 8, PNG_FORMAT_GA), (LgPngOptions){.invert = TRUE},
          "18 18 18 18 18 18 18 18", NULL);
    check(image_from_pixels(**pixels, 5, 8, PNG_FORMAT_GA), OPTIONS(.invert = TRUE),
          "08 08 08 08 08 08 08 08", NULL);
}

static void test_dark_fringe(void)
{
    /* A white bar whose edges fade to transparent black. */
    static const guint8 levels[] = {0, 255, 160, 0, 0};
    guint8 pixels[8][5][2];
    for (guint y = 0; y < 8; y++)
        for (guint x = 0; x < 5; x++)
            pixels[y][x][0] = pixels[y][x][1] = levels[x];
    check(image_from_pixels(**pixels, 5, 8, PNG_FORMAT_GA), PLAIN, "0c 0c 0c 0c 0c 0c 0c 0c", NULL);
}

static void test_one_row_short(void)
{
    const char *seven = "#.... ##... ###.. .###. .#.## ....# .....";
    check(art(seven, 1), PLAIN, "10 18 1c 0e 0b 01 00 00", NULL);
    check(art(seven, 1), OPTIONS(.invert = TRUE), "0f 07 03 11 14 1e 1f 00", NULL);
    check(art(seven, 4), OPTIONS(.columns = 1, .rows = 1), "10 18 1c 0e 0b 01 00 00", NULL);
    check(art(seven, 2), PLAIN, NULL, "with --scale 2 it would be whole cells");
}

static void test_tall_font(void)
{
    const char *ten = FLAG_ART " ..#.. .#.#.";
    check(art(ten, 1), OPTIONS(.font = LG_FONT_5X10), FLAG_BYTES " 04 0a 00", NULL);
    check(art(FLAG_ART " ..#.. .#.#. #...#", 1), OPTIONS(.font = LG_FONT_5X10),
          FLAG_BYTES " 04 0a 11", NULL);
    check(art(ten, 1), PLAIN, NULL, "with --font 5x10");
    check(art(ten, 1), OPTIONS(.font = LG_FONT_5X10, .columns = 1, .rows = 2), NULL, "1x1 to 80x1");
}

static void test_enlarged(void)
{
    check(art(FLAG_ART, 3), PLAIN, FLAG_BYTES, "enlarged 3 times; for one pixel to a dot, add");
    check(art(FLAG_ART, 37), PLAIN, FLAG_BYTES, "enlarged 37 times");
    check(art(FLAG_ART, 2), PLAIN,
          "18 18 1e 1e 1f 1f 07 07 | 00 00 00 00 10 10 1c 1c | "
          "06 06 00 00 00 00 1f 1f | 0f 0f 03 03 00 00 1f 1f",
          "add --scale 2");
    check(art(FLAG_ART, 2), OPTIONS(.scale = 2), FLAG_BYTES, NULL);
    check(art(FLAG_ART, 2), OPTIONS(.scale = 3), NULL, "correct the scale");
    check(art(FLAG_ART, 2), OPTIONS(.scale = 2, .columns = 2, .rows = 1), NULL, "give either");
}

static void test_gap(void)
{
    const char *two = "#....#....# ##...#..... ###..#..... .###.#..... .#.###..... ....##..... "
                      ".....#..... ######.....";
    const char *bytes = FLAG_BYTES " | 01 00 00 00 00 00 00 00";
    check(art(two, 1), OPTIONS(.gap = 1), bytes, NULL);
    check(art(two, 5), OPTIONS(.gap = 1), bytes, "enlarged 5 times");
    check(art(two, 1), PLAIN, NULL, "with --gap 1");
    check(art(two, 1), OPTIONS(.gap = 9), NULL, "give 0 to 8");
}

static void test_other_sizes(void)
{
    check(flat(64, 64, 0), PLAIN, NULL,
          "the image is 64x64 pixels, which is not whole cells of 5x8; resample it with one of: "
          "--cells 3x2, ");
    check(flat(5, 64, 0), PLAIN, NULL, "1x8 cells: more than any display has");
}

static void test_resampling_by_area(void)
{
    /* A dot is 1.4 pixels wide: the second is 43% in pixel 1, and the third 71% in pixel 3. */
    check(art(".#.#...", 1), OPTIONS(.columns = 1, .rows = 1), "04 04 04 04 04 04 04 04", NULL);
    /* A dot is three pixels wide, of which the middle one is always in the minority. */
    check(art("#.#.#..#.#.#.#.", 1), OPTIONS(.columns = 1, .rows = 1), "12 12 12 12 12 12 12 12",
          NULL);
}

static guint dithered_dots(guint8 tone)
{
    g_autoptr(GBytes) file = flat(33, 33, tone);
    g_autoptr(LgProblems) problems = lg_problems_new();
    g_autoptr(LgImage) image =
        lg_image_decode(g_bytes_get_data(file, NULL), g_bytes_get_size(file), NULL, problems);
    g_autoptr(LgPicture) picture =
        lg_image_convert(image, &OPTIONS(.dither = TRUE, .columns = 4, .rows = 2), NULL, problems);
    guint lit = 0;
    for (guint i = 0; i < 320; i++)
        lit += lg_picture_get_dot(picture, i % 20, i / 20);
    return lit;
}

static void test_dither(void)
{
    for (guint tone = 0; tone <= 255; tone += 51)
        g_assert_cmpfloat_with_epsilon(dithered_dots(tone), 320 - tone * 320.0 / 255, 10);
    check(art(FLAG_ART, 1), OPTIONS(.dither = TRUE), FLAG_BYTES, NULL);
}

static GBytes *changed(gsize offset, const char *bytes, gsize length, gboolean mend)
{
    gsize size = 0;
    guint8 *file = g_bytes_unref_to_data(art(FLAG_ART, 1), &size);
    memcpy(file + offset, bytes, length);
    if (mend)
        image_mend_checksums(file, size);
    return g_bytes_new_take(file, size);
}

static void test_bad_files(void)
{
    enum { WIDTH = 16, PIXELS = 45 };
    g_autoptr(GBytes) good = art(FLAG_ART, 1);
    check(g_bytes_new(NULL, 0), PLAIN, NULL, "empty");
    check(changed(0, "\xFF\xD8\xFF", 3, FALSE), PLAIN, NULL, "the JPEG file");
    check(changed(0, "hello", 5, FALSE), PLAIN, NULL, "not a PNG");
    check(g_bytes_new_from_bytes(good, 0, PIXELS + 4), PLAIN, NULL, "cut short");
    check(changed(PIXELS, "\xAA", 1, FALSE), PLAIN, NULL, "damaged");
    check(changed(WIDTH, "\0\0\x27\x10\0\0\x13\x89", 8, TRUE), PLAIN, NULL,
          "10000x5001 pixels, and the limit is 50 megapixels");
    check(changed(WIDTH, "\x02\0\0\0\0\0\0\x01", 8, TRUE), PLAIN, NULL, "pixels a side");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/png/every-kind", test_every_kind);
    g_test_add_func("/png/narrow-interlaced", test_narrow_interlaced);
    g_test_add_func("/png/tones", test_tones);
    g_test_add_func("/png/threshold", test_threshold);
    g_test_add_func("/png/two-tones-on-transparency", test_two_tones_on_transparency);
    g_test_add_func("/png/dark-fringe", test_dark_fringe);
    g_test_add_func("/png/one-row-short", test_one_row_short);
    g_test_add_func("/png/tall-font", test_tall_font);
    g_test_add_func("/png/enlarged", test_enlarged);
    g_test_add_func("/png/gap", test_gap);
    g_test_add_func("/png/other-sizes", test_other_sizes);
    g_test_add_func("/png/resampling-by-area", test_resampling_by_area);
    g_test_add_func("/png/dither", test_dither);
    g_test_add_func("/png/bad-files", test_bad_files);
    return g_test_run();
}
