/* The editor's one window. */
#pragma once

#include "model/session.h"

#include <adwaita.h>

#define LG_TYPE_WINDOW (lg_window_get_type())
G_DECLARE_FINAL_TYPE(LgWindow, lg_window, LG, WINDOW, AdwApplicationWindow)

/* `path` is a design or a PNG image to open, or NULL for a small design to start from. */
LgWindow *lg_window_new(GtkApplication *application, const char *path);
LgSession *lg_window_get_session(LgWindow *self);
/* Closes without a question, leaving unsaved work to be recovered. */
void lg_window_abandon(LgWindow *self);
