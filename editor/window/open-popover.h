/* The recent files and the examples, each a click away. */
#pragma once

#include "model/session.h"

#include <gtk/gtk.h>

#define LG_TYPE_OPEN_POPOVER (lg_open_popover_get_type())
G_DECLARE_FINAL_TYPE(LgOpenPopover, lg_open_popover, LG, OPEN_POPOVER, GtkPopover)

GtkWidget *lg_open_popover_new(LgSession *session);
