/* What stands beside the canvas's dots: the cursor row's mark, and each row's values. */
#pragma once

#include "glyphs/dot-grid.h"

/* The pixels that they need on each side of the glass. */
void lg_row_labels_measure(GtkWidget *canvas, const LgPicture *picture, int *left, int *right);
/* The row of `current` stands out. A wide picture gives the values of its cells only. */
void lg_row_labels_snapshot(GtkWidget *canvas, const LgDotGrid *grid, LgPoint current,
                            GtkSnapshot *snapshot);
/* Whether a point of the glass's coordinates is on a value. If so, moves `dot` to its row and cell.
 */
gboolean lg_row_labels_find(GtkWidget *canvas, const LgDotGrid *grid, double x, double y,
                            LgPoint *dot);
