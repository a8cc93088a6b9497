/* A target's settings as the text of a form, with no widgets. Each `path` is an LgTargetRow's. */
#pragma once

#include "model/session.h"
#include "model/target-rows.h"

/* Whether the key has a meaning, given the target's other settings. */
gboolean lg_target_offers(LgSession *session, const LgTarget *target, const char *path);
/* As written, or else what the target uses. Nothing is "". */
char *lg_target_text(LgSession *session, const LgTarget *target, const char *path);
/*
 * Stores the text even if it is wrong, for the loader to explain. Changing one pin of a board or
 * of the default wiring writes out the others too.
 */
void lg_edit_target(LgSession *session, const LgTarget *target, const char *path, const char *text,
                    const char *gesture);
