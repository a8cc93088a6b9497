#include "design/tree.h"

cJSON *lg_tree_get(const cJSON *object, const char *key)
{
    return cJSON_IsObject(object) ? cJSON_GetObjectItemCaseSensitive(object, key) : NULL;
}

cJSON *lg_tree_member(const LgDocument *document, const char *section, const char *name)
{
    if (g_str_equal(section, "glyphs"))
        return lg_document_glyph(document, name);
    return lg_tree_get(lg_tree_get(document->root, section), name);
}

void lg_tree_set(cJSON *object, const char *key, cJSON *value)
{
    if (!value)
        cJSON_DeleteItemFromObjectCaseSensitive(object, key);
    else if (lg_tree_get(object, key))
        cJSON_ReplaceItemInObjectCaseSensitive(object, key, value);
    else
        cJSON_AddItemToObject(object, key, value);
}

cJSON *lg_tree_ensure(cJSON *parent, const char *key)
{
    if (!cJSON_IsObject(lg_tree_get(parent, key)))
        lg_tree_set(parent, key, cJSON_CreateObject());
    return lg_tree_get(parent, key);
}

static void replace_string(char **string, const char *text)
{
    gsize size = strlen(text) + 1;
    char *copy = memcpy(cJSON_malloc(size), text, size);

    cJSON_free(*string);
    *string = copy;
}

void lg_tree_rename(cJSON *member, const char *key)
{
    replace_string(&member->string, key);
}

void lg_tree_set_string(cJSON *string, const char *text)
{
    replace_string(&string->valuestring, text);
}

int lg_tree_index(const cJSON *parent, const cJSON *child)
{
    int index = 0;
    for (const cJSON *item = parent->child; item && item != child; item = item->next)
        index++;
    return index;
}

/* By appending, since cJSON_InsertItemInArray() fails in some patched releases of 1.7.15. */
void lg_tree_move(cJSON *parent, cJSON *child, int index)
{
    cJSON_AddItemToArray(parent, cJSON_DetachItemViaPointer(parent, child));

    cJSON *item = cJSON_GetArrayItem(parent, MAX(index, 0));
    while (item && item != child) {
        cJSON *next = item->next;
        cJSON_AddItemToArray(parent, cJSON_DetachItemViaPointer(parent, item));
        item = next;
    }
}

void lg_tree_duplicate(cJSON *object, const cJSON *member, const char *key)
{
    cJSON *copy = cJSON_Duplicate(member, TRUE);

    cJSON_AddItemToObject(object, key, copy);
    lg_tree_move(object, copy, lg_tree_index(object, member) + 1);
}

cJSON *lg_json_from_word(const char *word)
{
    guint64 number = 0;
    gboolean padded = word[0] == '0' && word[1];

    if (!padded && g_ascii_string_to_unsigned(word, 10, 0, G_MAXINT32, &number, NULL))
        return cJSON_CreateNumber((double)number);
    return cJSON_CreateString(word);
}
