/*
 * The value of a key as the text of a form, and back. A list has spaces between its items, and a
 * set is as in key-set.h.
 */
#pragma once

#include "design/design.h"

/* The LgKey of a table that have a row, or hold keys that may, in a form's order. */
GPtrArray *lg_form_keys(const LgKey *keys);
/* One that does not apply is still offered where it is `written`, so that it can be taken out. */
gboolean lg_key_is_offered(const LgKey *key, const LgDesign *design, gconstpointer object,
                           const cJSON *written);
/* Whether it is chosen between two values: on and off, or its first two words. */
gboolean lg_key_is_switch(const LgKey *key);
/* Whether its list starts with an entry for leaving it out. */
gboolean lg_key_has_blank_word(const LgKey *key);

/* "" for NULL. */
char *lg_json_text(const cJSON *json);
/* What the reader stored in `object`, if that is plain. Otherwise `written`, or the default. */
char *lg_key_text(const LgKey *key, gconstpointer object, const cJSON *written);
/* Even if the text is wrong, for the reader to explain. */
cJSON *lg_key_json(const LgKey *key, const char *text);
/* The same, or NULL where a file is better without the key. */
cJSON *lg_key_setting(const LgKey *key, const char *text);
