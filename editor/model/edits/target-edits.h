/*
 * A target's settings as the text of a form, with no widgets. A key is a path below the target,
 * such as "pins.rs". The key "connection" stands for whichever of pins, i2c and charlcd is in use.
 */
#pragma once

#include "model/session.h"

/* The value of "i2c.backpack" while that is an object of bits. */
#define LG_CUSTOM_BACKPACK "custom"

/* Whether the key has a meaning, given the target's other settings. */
gboolean lg_target_offers(LgSession *session, LgTarget target, const char *key);
/* As written, or else what the target uses. A list has spaces between its items; nothing is "". */
char *lg_target_text(LgSession *session, LgTarget target, const char *key);
/* The values of a key that has only a few. For "board", "" stands for none. */
GStrv lg_target_choices(LgTarget target, const char *key);
/*
 * Stores the text even if it is wrong, for the loader to explain. Changing one pin of a board or
 * of the default wiring writes out the others too.
 */
void lg_edit_target(LgSession *session, LgTarget target, const char *key, const char *text,
                    const char *gesture);
