/* The files are the fuzzer's seeds, each after its four bytes of options. */
#include "picture/png.h"
#include "support/pictures.h"
#include "support/scratch.h"

#define OPTION_BYTES 4

static GBytes *seed(const char *name)
{
    g_autofree char *path = g_test_build_filename(G_TEST_DIST, "tests/fuzz/inputs/png", name, NULL);
    char *bytes = NULL;
    gsize length = 0;
    g_assert_true(g_file_get_contents(path, &bytes, &length, NULL));
    g_autoptr(GBytes) whole = g_bytes_new_take(bytes, length);
    return g_bytes_new_from_bytes(whole, OPTION_BYTES, length - OPTION_BYTES);
}

/* The bytes of each frame, or the messages if it is refused. */
static char *read_frames(const void *bytes, gsize length)
{
    const LgPngOptions options = {.threshold = LG_PNG_AUTOMATIC, .trim = LG_TRIM_IF_EVIDENT};
    g_autoptr(LgProblems) problems = lg_problems_new();
    g_autoptr(LgImage) image = lg_image_decode(bytes, length, NULL, problems);
    g_autoptr(GPtrArray) frames =
        image ? lg_image_convert_frames(image, &options, NULL, problems) : NULL;
    if (!frames)
        return lg_problems_format(problems, NULL);
    GString *text = g_string_new(NULL);
    for (guint i = 0; i < frames->len; i++) {
        g_autofree char *frame = picture_bytes(frames->pdata[i]);
        g_string_append_printf(text, "%s%s", i ? ", " : "", frame);
    }
    return g_string_free(text, FALSE);
}

static void test_still(gconstpointer name)
{
    g_autoptr(GBytes) file = seed(name);
    gsize length = 0;
    const void *bytes = g_bytes_get_data(file, &length);
    g_autofree char *whole = read_frames(bytes, length), *cut = read_frames(bytes, length - 6);
    g_assert_cmpstr(whole, ==, FLAG_BYTES);
    assert_contains(cut, "save or download it again");
}

static void test_animation(void)
{
    g_autoptr(GBytes) file = seed("animated-gif");
    g_autofree char *frames = read_frames(g_bytes_get_data(file, NULL), g_bytes_get_size(file));
    g_assert_cmpstr(frames, ==, FLAG_BYTES ", 11 18 1c 0e 0b 01 00 1f, 00 00 00 00 00 00 00 00");
}

#define assert_too_large(file)                                                                     \
    G_STMT_START                                                                                   \
    {                                                                                              \
        g_autofree char *message = read_frames(file, sizeof(file) - 1);                            \
        assert_contains(message, "the limit is 50 megapixels");                                    \
    }                                                                                              \
    G_STMT_END

static void test_limits(void)
{
    assert_too_large("P4\n9000 9000\n\1\2\3");
    assert_too_large("#define a_width 9000\n#define a_height 9000\nstatic char a_bits[] = {0x00};");
    assert_too_large("GIF89a\xFF\xFF\xFF\xFF\0\0\0,\0\0\0\0\1\0\1\0\0\2\2D\1\0;");
    assert_too_large("BM\0\0\0\0\0\0\0\0\x36\0\0\0\x28\0\0\0\0\x40\0\0\0\x40\0\0\1\0\x18\0"
                     "\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0");
}

int main(int argc, char **argv)
{
    static const char *const stills[] = {"bmp", "packed-bmp", "gif",      "jpeg",
                                         "xbm", "pbm",        "plain-pbm"};
    g_test_init(&argc, &argv, NULL);
    for (guint i = 0; i < G_N_ELEMENTS(stills); i++) {
        g_autofree char *path = g_strconcat("/formats/", stills[i], NULL);
        g_test_add_data_func(path, stills[i], test_still);
    }
    g_test_add_func("/formats/animation", test_animation);
    g_test_add_func("/formats/limits", test_limits);
    return g_test_run();
}
