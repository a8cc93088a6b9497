/* A decoded image, for the files of this folder. */
#pragma once

#include "picture/png.h"

#define LG_WHITE 65535
#define LG_TONE_STEP 257 /* one of a threshold's 255 steps */

struct LgImage {
    guint width, height;
    guint frames;   /* their pixels follow one another, as if in one tall image */
    guint16 *tones; /* 0 is black */
    guint8 *alphas; /* NULL if the file has no transparency */

    /* Set by lg_image_survey(). */
    guint most_alpha;        /* what counts as fully opaque */
    guint darkest, lightest; /* of the opaque pixels */
    guint threshold;         /* a pixel darker than this is lit */
    gboolean transparent;    /* some pixels are more clear than opaque */
    gboolean silhouette;     /* one tone on transparency, so that only the outline matters */
};

/* One frame, which borrows the pixels. */
LgImage lg_image_frame(const LgImage *image, guint index);

/* Finds out from the pixels what is ink and what is paper. */
void lg_image_survey(LgImage *image);

/* The mean of an area. */
typedef struct {
    double cover; /* how opaque it is, from 0 to 1 */
    double tone;  /* of what is opaque */
} LgShade;

LgShade lg_image_pixel(const LgImage *image, guint x, guint y);
/* The shade of one part when the image is cut into `across` by `down` equal parts. */
LgShade lg_image_area(const LgImage *image, guint x, guint across, guint y, guint down);

gboolean lg_shade_is_lit(const LgImage *image, LgShade shade, const LgPngOptions *options);
/* How much of the area should be lit, from 0 to 1, for dithering. */
double lg_shade_ink(const LgImage *image, LgShade shade, const LgPngOptions *options);

/* How an image is laid over cells. */
typedef struct {
    LgCellSize cells;
    guint across, down; /* dots that the image covers, with the gaps */
} LgGrid;

/* Returns FALSE after reporting why the options give no grid, and what would. */
gboolean lg_grid_choose(const LgImage *image, const LgPngOptions *options, LgGrid *grid,
                        const LgPlace *place, LgProblems *problems);

/* The scale at which the image is whole cells just as it is, or 0. */
guint lg_grid_natural_scale(const LgImage *image, const LgPngOptions *options, LgCellSize *size);
/* One option that would make the image whole cells, or NULL. */
char *lg_grid_exact_option(const LgImage *image, const LgPngOptions *options, const LgPlace *place);
gboolean lg_cells_fit_display(LgCellSize cells, LgFont font);
guint lg_common_factor(guint a, guint b);

/* An option as the user would write it: a flag, or a key if `place` is in a design. */
char *lg_png_option_text(const LgPlace *place, const char *name, const char *value);
