/* Changes to a document's JSON that leave everything around them as it was. */
#pragma once

#include "design/document.h"

/* NULL if `object` is no object or has no such key. */
cJSON *lg_tree_get(const cJSON *object, const char *key);
/* The member `name` of a top-level section such as "screens", or NULL. */
cJSON *lg_tree_member(const LgDocument *document, const char *section, const char *name);
/* Takes `value`, which replaces the key's old value where it stands. NULL removes the key. */
void lg_tree_set(cJSON *object, const char *key, cJSON *value);
/* The object at `key`, which takes the place of anything else there. */
cJSON *lg_tree_ensure(cJSON *parent, const char *key);
void lg_tree_rename(cJSON *member, const char *key);
void lg_tree_set_string(cJSON *string, const char *text);
int lg_tree_index(const cJSON *parent, const cJSON *child);
/* Moves a child to `index` among its siblings. */
void lg_tree_move(cJSON *parent, cJSON *child, int index);
/* Adds a copy of a member right after it. */
void lg_tree_duplicate(cJSON *object, const cJSON *member, const char *key);
/* A number where the text is one, so that saved files read well; otherwise a string. */
cJSON *lg_json_from_word(const char *word);
