#pragma once

#include "model/session.h"

#include <gtk/gtk.h>

/* Copies a program that shows the selected glyph, or says why none can. `kind` is its name. */
void lg_copy_sketch(GtkWidget *widget, LgSession *session, const char *kind);
