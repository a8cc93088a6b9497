/* Rectangles, ellipses and fills. A corner may lie off the picture. */
#pragma once

#include "model/edits/picture-edits.h"

/* In dots. */
typedef struct {
    int x, y, width, height;
} LgDotArea;

LgDotArea lg_dot_area_between(LgPoint corner, LgPoint opposite);
gboolean lg_dot_area_contains(LgDotArea area, LgPoint dot);
LgDotArea lg_picture_area(const LgPicture *picture);
gboolean lg_picture_contains(const LgPicture *picture, LgPoint dot);
LgPoint lg_picture_nearest(const LgPicture *picture, LgPoint dot);

void lg_picture_rectangle(LgPicture *picture, LgDotArea area, gboolean solid, gboolean lit);
void lg_picture_ellipse(LgPicture *picture, LgDotArea area, gboolean solid, gboolean lit);
/* Spreads across cells, but not diagonally, so a slanting line holds it. */
void lg_picture_fill(LgPicture *picture, LgPoint start, gboolean lit);
