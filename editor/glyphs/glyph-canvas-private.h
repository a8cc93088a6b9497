/* For the canvas and its keys. */
#pragma once

#include "glyphs/dot-grid.h"
#include "glyphs/glyph-canvas.h"

typedef struct {
    LgDotGrid grid;
    int left, top;
} LgPlacement;

struct _LgGlyphCanvas {
    GtkWidget parent_instance;
    LgEasel *easel;
    guint columns, height; /* of the glyph that it was last measured for */
    LgPoint caret, hover;
    gboolean hovering;
    gboolean caret_shown;  /* the keyboard has been used since the pointer */
    gboolean shift_stroke; /* the stroke began with Shift and an arrow, and ends without Shift */
    gboolean dragging;
    LgPlacement drag_placement; /* in the window, not in the widget */
};

/* Scrolls to the caret, and says what is under it for those who cannot see it. */
void lg_glyph_canvas_reveal_caret(LgGlyphCanvas *self);
void lg_glyph_canvas_add_keys(GtkWidgetClass *class);
