/* The board, bezel and window of a module, around its dots. Sizes are in device pixels. */
#pragma once

#include "widgets/dots.h"

typedef struct {
    int pitch;         /* from one dot to the next */
    int x, y;          /* of the first dot */
    int width, height; /* of all the dots */
    gboolean board;    /* left out where the dots need the room */
} LgModuleFit;

/* The largest module with a whole pitch, centred in the room given. */
LgModuleFit lg_module_fit(const LgGlass *glass, int width, int height);
void lg_draw_module(cairo_t *cr, const LgModuleFit *fit, const LgLook *look);
