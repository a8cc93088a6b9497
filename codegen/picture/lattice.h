/* Where the dots lie in an enlarged image, judged by the edges between lit and unlit pixels. */
#pragma once

#include "picture/image.h"

enum { LG_ACROSS, LG_DOWN, LG_AXES };

typedef struct {
    double pitch;          /* pixels from one dot to the next */
    double first[LG_AXES]; /* the middle of the first dot */
    int count[LG_AXES];    /* dots whose middles are in the image */
    gboolean lines;        /* grid lines or gaps part the dots */
    gboolean doubtful;     /* so few edges that a smaller pitch is as likely */
} LgLattice;

/* One pixel to a dot if the image shows no enlargement. FALSE if it defies `options->scale`. */
gboolean lg_lattice_find(const LgImage *image, const LgPngOptions *options, LgLattice *lattice);
/* Dots outside the image are unlit. */
gboolean lg_lattice_is_lit(const LgLattice *lattice, const LgImage *frame,
                           const LgPngOptions *options, int x, int y);
