/* The selected glyph: its canvas, its row values and the tools that change it. */
#pragma once

#include "model/session.h"

#include <gtk/gtk.h>

GtkWidget *lg_glyph_pane_new(LgSession *session);
/* FALSE unless the pane is in sight and the clipboard holds dots copied from a canvas. */
gboolean lg_glyph_pane_paste_dots(GtkWidget *pane);
void lg_glyph_pane_focus_canvas(GtkWidget *pane);
