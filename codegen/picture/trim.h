/* Art that is not simply whole cells: it has a margin or grid lines, or needs padding. */
#pragma once

#include "picture/lattice.h"

typedef struct {
    LgImage *inner; /* the image without a surround of another colour, or NULL */
    LgLattice lattice;
    int start[LG_AXES]; /* the dot of the lattice that becomes the first of the picture */
    int art[LG_AXES];   /* dots from the first lit one to the last */
    LgCellSize cells;
    gboolean guessed; /* the art could lie elsewhere in its cells */
    gboolean margin;  /* there are unlit dots on all four sides */
} LgTrim;

void lg_trim_clear(LgTrim *trim);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(LgTrim, lg_trim_clear)

/* Whether to read the image by `trim`, not by lg_grid_choose(). Reports what it does or doubts. */
gboolean lg_trim_choose(const LgImage *image, const LgPngOptions *options, LgTrim *trim,
                        const LgPlace *place, LgProblems *problems);
LgPicture *lg_trim_read(const LgTrim *trim, const LgImage *image, guint frame,
                        const LgPngOptions *options);
/* A copy without the margin, or NULL if there is none. */
LgImage *lg_image_without_margin(const LgImage *image);
