/* The value of an LG_KEY_SET key, whose text in a form is its JSON. */
#pragma once

#include "design/key.h"

/*
 * A bit for each of the key's words that `text` holds. Whatever else it holds goes to `strays`, as
 * JSON values with commas between them, or "". Free that.
 */
guint lg_key_set_parse(const LgKey *key, const char *text, char **strays);
/* The shortest text that means the same. */
char *lg_key_set_print(const LgKey *key, guint bits, const char *strays);
