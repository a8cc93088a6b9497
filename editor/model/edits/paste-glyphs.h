/* Glyphs from pasted code or art. */
#pragma once

#include "model/session.h"

/* Adds them as one undo step. Either way `message` says what happened, and must be freed. */
gboolean lg_paste_glyphs(LgSession *session, const char *text, char **message);
