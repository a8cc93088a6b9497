#include "picture/image.h"

#include <glib/gi18n.h>

/* Floyd and Steinberg's method. `errors` has a spare column on each side and a spare row below. */
static gboolean dither(double *errors, guint across, guint x, guint y, double ink)
{
    double *here = errors + (gsize)y * (across + 2) + x + 1, *below = here + across + 2;
    /* What is plain ink or plain paper stays so, which keeps backgrounds free of specks. */
    if (ink <= 0 || ink >= 1)
        return ink >= 1;

    gboolean lit = ink + *here >= 0.5;
    double error = (ink + *here - lit) / 16;
    here[1] += 7 * error;
    below[-1] += 3 * error;
    below[0] += 5 * error;
    below[1] += error;
    return lit;
}

static void advise(guint lit, guint dots, const LgPngOptions *options, const LgPlace *place,
                   LgProblems *problems)
{
    g_autofree char *invert = lg_png_option_text(place, "invert", NULL);
    g_autofree char *threshold = lg_png_option_text(place, "threshold", "N");

    if (lit == 0)
        lg_problems_add(problems, LG_WARNING, LG_PROBLEM_IMAGE, place,
                        _("no dot came out lit; if the image is not blank, try more cells or %s"),
                        threshold);
    else if (lit * 2 > dots && !options->invert)
        lg_problems_add(problems, LG_NOTE, LG_PROBLEM_IMAGE, place,
                        _("most dots came out lit; if the art is light on dark, add %s"), invert);
}

/* A coloured icon loses its lighter parts, which is as often wrong as right. */
static void mention_tones(const LgImage *image, const LgPngOptions *options, LgProblems *problems)
{
    if (image->transparent && !image->silhouette && options->threshold == LG_PNG_AUTOMATIC &&
        !options->invert && !options->dither)
        lg_problems_add(problems, LG_NOTE, LG_PROBLEM_IMAGE, NULL,
                        _("only the darker of the image's tones are lit; to light all that is "
                          "opaque, add --threshold 0 --invert"));
}

LgPicture *lg_image_convert(const LgImage *image, const LgPngOptions *options, const LgPlace *place,
                            LgProblems *problems)
{
    LgGrid grid = {0};
    if (!lg_grid_choose(image, options, &grid, place, problems))
        return NULL;

    LgPicture *picture = lg_picture_new(options->font, grid.cells.columns, grid.cells.rows);
    g_autofree double *errors = g_new0(double, (gsize)(grid.across + 2) * (grid.down + 1));
    guint height = lg_font_height(options->font), dots = 0, lit_dots = 0;
    guint column_pitch = HD44780_CELL_WIDTH + options->gap, row_pitch = height + options->gap;

    for (guint y = 0; y < grid.down; y++) {
        for (guint x = 0; x < grid.across; x++) {
            if (x % column_pitch >= HD44780_CELL_WIDTH || y % row_pitch >= height)
                continue;
            LgShade shade = lg_image_area(image, x, grid.across, y, grid.down);
            gboolean lit = options->dither ? dither(errors, grid.across, x, y,
                                                    lg_shade_ink(image, shade, options))
                                           : lg_shade_is_lit(image, shade, options);
            lg_picture_set_dot(picture, x - x / column_pitch * options->gap,
                               y - y / row_pitch * options->gap, lit);
            dots++;
            lit_dots += lit;
        }
    }
    advise(lit_dots, dots, options, place, problems);
    if (!place)
        mention_tones(image, options, problems);
    return picture;
}

LgPicture *lg_png_import(const char *path, const LgPngOptions *options, const LgPlace *place,
                         LgProblems *problems)
{
    g_autoptr(LgImage) image = lg_image_load(path, place, problems);
    return image ? lg_image_convert(image, options, place, problems) : NULL;
}
