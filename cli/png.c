#include "picture/png.h"
#include "import/names.h"
#include "picture-output.h"

#include <glib/gi18n.h>

static char *threshold, *scale, *cells, *gap;
static gboolean invert, dither, trim, no_trim;

static const GOptionEntry options[] = {
    {"invert", 0, 0, G_OPTION_ARG_NONE, &invert, N_("Light the light pixels, not the dark ones")},
    {"threshold", 0, 0, G_OPTION_ARG_FILENAME, &threshold,
     N_("Light what is darker than N, 0 to 255 (default: between the image's tones)"), "N"},
    {"scale", 0, 0, G_OPTION_ARG_FILENAME, &scale,
     N_("N pixels make a dot (default: 1, or 3 or more where that is evident)"), "N"},
    {"cells", 0, 0, G_OPTION_ARG_FILENAME, &cells,
     N_("Resample to this many columns and rows of cells"), "CxR"},
    {"gap", 0, 0, G_OPTION_ARG_FILENAME, &gap, N_("Leave out N dots between cells"), "N"},
    {"dither", 0, 0, G_OPTION_ARG_NONE, &dither, N_("Show greys as patterns of dots")},
    {"trim", 0, 0, G_OPTION_ARG_NONE, &trim,
     N_("Leave out a margin and grid lines (default: where they are evident)")},
    {"no-trim", 0, 0, G_OPTION_ARG_NONE, &no_trim, N_("Never trim or pad the image")},
    {NULL},
};

static gboolean read_options(LgPngOptions *png)
{
    guint level = 0;
    *png = (LgPngOptions){.invert = invert, .dither = dither};
    gboolean good = option_number("--threshold", threshold, 0, G_MAXUINT8, &level) &&
                    option_number("--scale", scale, 1, G_MAXUINT16, &png->scale) &&
                    option_number("--gap", gap, 0, LG_PNG_MAX_GAP, &png->gap) &&
                    option_size("--cells", cells, &png->columns, &png->rows);
    png->threshold = threshold ? (int)level : LG_PNG_AUTOMATIC;
    png->trim = trim ? LG_TRIM_ALWAYS : no_trim ? LG_TRIM_NEVER : LG_TRIM_IF_EVIDENT;
    if (good && trim && no_trim) {
        usage_error(_("give either --trim or --no-trim"));
        return FALSE;
    }
    return good;
}

static LgNamedPicture *name_after_file(LgPicture *picture, const char *path)
{
    g_autofree char *file = g_filename_display_basename(path);
    char *extension = strrchr(file, '.');
    if (extension)
        *extension = '\0';
    g_autofree char *name = g_str_equal(path, "-") ? NULL : lg_glyph_name_from(file);
    LgNamedPicture *named = lg_named_picture_new(name ? name : LG_DEFAULT_GLYPH_NAME, picture);
    named->unnamed = !name;
    return named;
}

static Status run(int argc, char **argv)
{
    g_autofree char *path = NULL;
    LgPngOptions png;
    if (!command_parse(&png_command, argc, argv,
                       (const GOptionEntry *[]){options, picture_output_options, NULL}, &path) ||
        !read_options(&png))
        return STATUS_BAD_USAGE;

    g_auto(PictureOutput) output = {0};
    Status status = picture_output_open(&output);
    if (status != STATUS_OK)
        return status;

    png.font = output.font;
    g_autoptr(LgProblems) problems = lg_problems_new();
    g_autoptr(LgImage) image = lg_image_load(path, NULL, problems);
    g_autoptr(GPtrArray) frames =
        image ? lg_image_convert_frames(image, &png, NULL, problems) : NULL;
    report_problems(problems, path);
    if (!frames)
        return STATUS_BAD_INPUT;

    g_autoptr(GPtrArray) pictures =
        g_ptr_array_new_with_free_func((GDestroyNotify)lg_named_picture_free);
    for (guint i = 0; i < frames->len; i++)
        g_ptr_array_add(pictures, name_after_file(lg_picture_copy(frames->pdata[i]), path));
    if (frames->len > 1)
        picture_output_animate(&output, pictures);
    return picture_output_write(&output, pictures);
}

const Command png_command = {
    .name = "png",
    .operand = "IMAGE",
    .summary = N_("Turn an image into a glyph, a picture or an icon"),
    .examples = "lcdgen png bell.png\n"
                "lcdgen png logo.png --cells 3x2 --into screen.json\n"
                "lcdgen png photo.png --cells 4x2 --gap 1 --dither --format python\n",
    .run = run,
};
