/* Dots of a display, drawn with cairo. */
#pragma once

#include "preview/look.h"

#include <cairo.h>

/* `colour` is 0xRRGGBB. */
void lg_set_colour(cairo_t *cr, guint32 colour, double opacity);
void lg_rounded_rectangle(cairo_t *cr, double x, double y, double width, double height,
                          double radius);
/* The room left between two dots that are `pitch` pixels apart. */
double lg_dot_gap(double pitch);

/* The first dot is at the origin. A whole `pitch` gives sharp edges. */
void lg_draw_glass(cairo_t *cr, const LgGlass *glass, const LgLook *look, double pitch,
                   gboolean blink_lit);
/* A glass that shows only the picture, or as much of it as the largest module could. */
void lg_glass_from_picture(LgGlass *glass, const LgPicture *picture);
void lg_glass_from_pattern(LgGlass *glass, const LgPattern *pattern, LgFont font);
