/* What the canvas draws over its dots. */
#pragma once

#include "glyphs/dot-grid.h"
#include "model/edits/easel.h"

/* The cursor rows, the previous frame, the mirrors' axes and the selection. */
void lg_canvas_marks_snapshot(LgEasel *easel, const LgDotGrid *grid, GtkSnapshot *snapshot);
void lg_canvas_mark_hover(const LgDotGrid *grid, LgPoint dot, GtkSnapshot *snapshot);
void lg_canvas_mark_caret(const LgDotGrid *grid, LgPoint dot, GtkSnapshot *snapshot);
