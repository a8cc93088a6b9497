/* The module that the design is for: size, font, ROM and timing. */
#pragma once

#include "model/session.h"

#include <gtk/gtk.h>

GtkWidget *lg_display_form_new(LgSession *session);
