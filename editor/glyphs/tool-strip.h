/* The canvas's tools, and the "draw." actions behind them and its keys. */
#pragma once

#include "glyphs/glyph-canvas.h"

#include <adwaita.h>

#define LG_TYPE_TOOL_STRIP (lg_tool_strip_get_type())
G_DECLARE_FINAL_TYPE(LgToolStrip, lg_tool_strip, LG, TOOL_STRIP, AdwBin)

/* `pane` holds the strip and the canvas, and gets the actions. `hint` says how to use the tool. */
void lg_tool_strip_attach(LgToolStrip *self, GtkWidget *pane, LgGlyphCanvas *canvas,
                          GtkLabel *hint);
/* FALSE if the clipboard holds no copied dots, or they cannot be pasted now. */
gboolean lg_tool_strip_paste_dots(LgToolStrip *self);
