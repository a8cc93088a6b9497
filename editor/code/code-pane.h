/* The page of generated code: target, wiring, costs, source and export. */
#pragma once

#include "model/session.h"

#include <gtk/gtk.h>

GtkWidget *lg_code_pane_new(LgSession *session);
/* A name that is no target's changes nothing. */
void lg_code_pane_choose_target(GtkWidget *pane, const char *name);
/* Opens the export dialog with the page's settings. */
void lg_code_pane_export(GtkWidget *pane);
