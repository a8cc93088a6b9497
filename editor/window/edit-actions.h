/* The window's actions on screens, glyphs and fields, and undo. */
#pragma once

#include "window/window.h"

void lg_edit_actions_attach(LgWindow *window);
