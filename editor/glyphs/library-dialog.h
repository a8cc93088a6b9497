/* Ready-made glyphs to add to the design. */
#pragma once

#include "model/session.h"

#include <gtk/gtk.h>

void lg_library_dialog_show(GtkWindow *parent, LgSession *session);
