/* A picture's dots laid out as a patch of glass, with the gaps between its cells. */
#pragma once

#include "model/edits/picture-edits.h"
#include "preview/look.h"

#include <gtk/gtk.h>

/* Pixels. The glass has its top left corner at the origin. */
typedef struct {
    const LgPicture *picture;
    int pitch, dot, gap, margin;
    int width, height;
} LgDotGrid;

LgDotGrid lg_dot_grid(const LgPicture *picture, int pitch);
/* The largest grid within a size and a range of pitches, or the smallest if none fits. */
LgDotGrid lg_dot_grid_fit(const LgPicture *picture, int width, int height, int least, int most);
graphene_rect_t lg_dot_grid_rect(const LgDotGrid *grid, LgPoint dot);
/* The nearest dot. Beyond the glass the grid goes on, so the dot may lie off the picture. */
LgPoint lg_dot_grid_find(const LgDotGrid *grid, double x, double y);
void lg_dot_grid_snapshot(const LgDotGrid *grid, const LgLook *look, GtkSnapshot *snapshot);

GdkRGBA lg_look_colour(guint32 rgb, float alpha);
