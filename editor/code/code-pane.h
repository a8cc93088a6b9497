/* The page of generated code: target, wiring, costs, source and export. */
#pragma once

#include "model/session.h"

#include <gtk/gtk.h>

GtkWidget *lg_code_pane_new(LgSession *session);
/* A name that is no target's changes nothing. */
void lg_code_pane_choose_target(GtkWidget *pane, const char *name);
/*
 * Asks for a folder and writes the chosen target's files into it. Asks for the target first if
 * neither the design nor the user has ever named one, unless they have seen which it is.
 */
void lg_code_pane_export(GtkWidget *pane, gboolean target_seen);
