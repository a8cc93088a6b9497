/* An animated image becomes glyphs and the field that shows them. */
#pragma once

#include "model/session.h"

/* Adds each LgPicture, and a field named like `wanted`, as one step. Selects the field. */
void lg_edit_add_animation(LgSession *session, const char *wanted, const GPtrArray *frames);
