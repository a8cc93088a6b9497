/* F2, wherever the focus is. */
#pragma once

#include "window/window.h"

/* Adds "win.rename", for the glyph or field at the caret, or else what was selected last. */
void lg_rename_key_attach(LgWindow *window);
