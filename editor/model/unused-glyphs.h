/* The glyphs that the code leaves out, and which of them the selected screen could load. */
#pragma once

#include "model/session.h"

/* Their names. With `only`, just that one if it is among them. */
GStrv lg_unused_glyphs(LgSession *session, const char *only);
/* Those of `glyphs` that the selected screen has slots for, all at once. */
GStrv lg_glyphs_with_room(LgSession *session, const char *const *glyphs);
