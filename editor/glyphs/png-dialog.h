/* Turns an image into a glyph, showing the result as its options change. */
#pragma once

#include "model/session.h"

#include <gtk/gtk.h>

/* `name` suggests the glyph's name: a file's name will do, or NULL. */
void lg_png_dialog_show(GtkWindow *parent, LgSession *session, GBytes *png, const char *name);
