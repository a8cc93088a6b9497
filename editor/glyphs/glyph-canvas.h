/*
 * The selected glyph as large dots to paint, with its row values beside them. Its keys for the
 * tools activate the "glyph." and "draw." actions of the pane around it.
 */
#pragma once

#include "model/edits/easel.h"

#include <gtk/gtk.h>

#define LG_TYPE_GLYPH_CANVAS (lg_glyph_canvas_get_type())
G_DECLARE_FINAL_TYPE(LgGlyphCanvas, lg_glyph_canvas, LG, GLYPH_CANVAS, GtkWidget)

void lg_glyph_canvas_set_session(LgGlyphCanvas *self, LgSession *session);
/* The dot last painted or moved to, which is always inside the glyph. */
LgPoint lg_glyph_canvas_get_caret(LgGlyphCanvas *self);
void lg_glyph_canvas_set_caret(LgGlyphCanvas *self, LgPoint dot);
LgEasel *lg_glyph_canvas_get_easel(LgGlyphCanvas *self);
/* The values of the caret's row, or else the glass of its column, in the coordinates of `widget`.
 */
GdkRectangle lg_glyph_canvas_locate_caret(LgGlyphCanvas *self, gboolean values, GtkWidget *widget);
