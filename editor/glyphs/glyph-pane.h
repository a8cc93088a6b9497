/* The selected glyph: its canvas, its row values and the tools that change it. */
#pragma once

#include "model/session.h"

#include <gtk/gtk.h>

GtkWidget *lg_glyph_pane_new(LgSession *session);
void lg_glyph_pane_focus_canvas(GtkWidget *pane);
