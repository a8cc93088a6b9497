/* The layout editor's clicks, drags and drops. */
#pragma once

#include "screens/layout-editor.h"

void lg_layout_pointer_attach(LgLayoutEditor *self);
