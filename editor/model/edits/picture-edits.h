/* What the canvas and its tools do to dots. */
#pragma once

#include "design/design.h"

typedef struct {
    int x, y;
} LgPoint;

/* Sets every dot from one point to the other. Either may lie off the picture. */
void lg_picture_line(LgPicture *picture, LgPoint from, LgPoint to, gboolean lit);

typedef enum {
    LG_TRANSFORM_INVERT,
    LG_TRANSFORM_CLEAR,
    LG_TRANSFORM_MIRROR,
    LG_TRANSFORM_FLIP,
    LG_TRANSFORM_LEFT,
    LG_TRANSFORM_RIGHT,
    LG_TRANSFORM_UP,
    LG_TRANSFORM_DOWN,
    LG_TRANSFORM_COUNT,
} LgTransform;

/* Shifts wrap round, so they lose no dot. A flip keeps to the rows that are drawn on. */
LgPicture *lg_picture_transform(const LgPicture *picture, LgTransform transform);
/* Each cell keeps its place and its top rows; what does not fit is cut off. */
LgPicture *lg_picture_reshape(const LgPicture *picture, LgFont font, guint columns, guint rows);
/* Whatever their fonts. */
gboolean lg_picture_same_dots(const LgPicture *a, const LgPicture *b);
/* Replaces the cell that holds a dot. */
void lg_picture_stamp(LgPicture *picture, LgPoint dot, LgPattern pattern);
