/* The selected field: its settings, and a value to try on the display. */
#pragma once

#include "model/edits/field-edits.h"
#include "model/session.h"

#include <gtk/gtk.h>

GtkWidget *lg_field_pane_new(LgSession *session);
