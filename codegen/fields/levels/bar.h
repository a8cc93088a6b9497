/* A bar lights the dots between its zero and its end, counted from the left or from the bottom. */
#pragma once

#include "fields/levels/range.h"

typedef enum { LG_BAR_RIGHT, LG_BAR_UP } LgBarDirection;

/* Its symbols. The last is there only if zero lies within a cell. */
enum { LG_BAR_SOLID, LG_BAR_END, LG_BAR_ZERO };

typedef struct {
    LgRange range;
    LgBarDirection direction;
    guint height;
    guint slot_rows, block_height; /* of the font: in a slot, and lit in a solid cell */
} LgBar;

#define LG_BAR(field) ((const LgBar *)(field))

/* Its length in cells, and then in dots. */
guint lg_bar_cells(const LgBar *bar);
guint lg_bar_dots(const LgBar *bar);
/* How many dots lie before a value. */
guint lg_bar_position(const LgBar *bar, gint64 value);
/* The position from which it grows. */
guint lg_bar_zero(const LgBar *bar);

extern const LgFieldCode lg_bar_code;
