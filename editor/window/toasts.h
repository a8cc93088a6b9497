/* The toasts of a session's window, one at a time. */
#pragma once

#include "model/session.h"

#include <adwaita.h>

/* One that offers Undo stays until the next undo step or selection. */
void lg_toasts_show(AdwToastOverlay *overlay, LgSession *session, const char *text,
                    gboolean offer_undo);
