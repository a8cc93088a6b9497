/* Offering the work that a crash left behind. */
#pragma once

#include "window/window.h"

/* Offers work on any design, the open one first. */
void lg_offer_recovery(LgWindow *window);
/* Offers only work on that file, and says whether there is any. */
gboolean lg_offer_recovery_of(LgWindow *window, const char *path);
