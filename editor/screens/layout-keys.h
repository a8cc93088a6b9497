/* The layout editor's keyboard and input method. */
#pragma once

#include "screens/layout-editor.h"

void lg_layout_keys_attach(LgLayoutEditor *self);
