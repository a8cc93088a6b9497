#include "model/keys.h"

#include "design/tree.h"

static int by_rank(gconstpointer a, gconstpointer b)
{
    return (*(const LgKey *const *)a)->rank - (*(const LgKey *const *)b)->rank;
}

GPtrArray *lg_form_keys(const LgKey *keys)
{
    GPtrArray *shown = g_ptr_array_new();

    for (const LgKey *key = keys; key->name; key++)
        if (key->keys || (key->label && key->kind != LG_KEY_PHRASES))
            g_ptr_array_add(shown, (gpointer)key);
    g_ptr_array_sort(shown, by_rank);
    return shown;
}

gboolean lg_key_is_offered(const LgKey *key, const LgDesign *design, gconstpointer object,
                           const cJSON *written)
{
    return !key->applies || key->applies(design, object) || (written && !cJSON_IsFalse(written));
}

gboolean lg_key_is_switch(const LgKey *key)
{
    return key->kind == LG_KEY_BOOLEAN || key->control == LG_CONTROL_SWITCH;
}

gboolean lg_key_has_blank_word(const LgKey *key)
{
    return key->kind == LG_KEY_WORD && key->placeholder;
}

char *lg_json_text(const cJSON *json)
{
    const cJSON *item;

    if (cJSON_IsBool(json))
        return g_strdup(cJSON_IsTrue(json) ? "true" : "false");
    if (!cJSON_IsArray(json)) {
        char *text = lg_json_written(json);
        return text ? text : g_strdup("");
    }
    GString *list = g_string_new(NULL);
    cJSON_ArrayForEach (item, json) {
        g_autofree char *text = lg_json_text(item);
        g_string_append_printf(list, "%s%s", item == json->child ? "" : " ", text);
    }
    return g_string_free(list, FALSE);
}

/* NULL if the member has a type of its own. */
static char *stored_text(const LgKey *key, gconstpointer member)
{
    switch (key->kind) {
    case LG_KEY_BOOLEAN:
        return g_strdup(*(const gboolean *)member ? "true" : "false");
    case LG_KEY_INTEGER:
    case LG_KEY_EITHER:
        return g_strdup_printf("%u", *(const guint *)member);
    case LG_KEY_WORD: {
        g_autofree const char **words = lg_key_words(key);
        return g_strdup(words[*(const guint *)member]);
    }
    case LG_KEY_TEXT:
    case LG_KEY_PHRASE:
        return g_strdup(*(char *const *)member ? *(char *const *)member : "");
    default:
        return NULL;
    }
}

char *lg_key_text(const LgKey *key, gconstpointer object, const cJSON *written)
{
    if (!written && lg_key_has_blank_word(key))
        return g_strdup("");

    char *text =
        object && key->stored && !key->read ? stored_text(key, lg_key_member(key, object)) : NULL;

    if (text)
        return text;
    if (written && key->kind == LG_KEY_SET)
        return lg_json_print_line(written);
    return written || !key->usual ? lg_json_text(written) : g_strdup(key->usual);
}

static cJSON *list_of(const char *text, cJSON *(*item)(const char *word))
{
    g_auto(GStrv) words = g_strsplit_set(text, " ,;\t", 0);
    cJSON *list = cJSON_CreateArray();

    for (GStrv word = words; *word; word++)
        if (**word)
            cJSON_AddItemToArray(list, item(*word));
    return list;
}

cJSON *lg_key_json(const LgKey *key, const char *text)
{
    switch (key->kind) {
    case LG_KEY_BOOLEAN:
        return cJSON_CreateBool(g_str_equal(text, "true"));
    case LG_KEY_WORD:
    case LG_KEY_TEXT:
    case LG_KEY_PHRASE:
        return cJSON_CreateString(text);
    case LG_KEY_SET:
        return cJSON_Parse(text);
    case LG_KEY_LIST:
        return list_of(text, lg_json_from_word);
    case LG_KEY_GLYPHS:
        return list_of(text, cJSON_CreateString);
    default:
        return lg_json_from_word(text);
    }
}

cJSON *lg_key_setting(const LgKey *key, const char *text)
{
    /* Any other default is kept once it is chosen, since it says something to a reader. */
    gboolean idle =
        g_strcmp0(text, key->usual) == 0 && (lg_key_is_switch(key) || key->kind == LG_KEY_SET ||
                                             (key->kind == LG_KEY_INTEGER && *text == '0'));

    return !key->required && (idle || !*text) ? NULL : lg_key_json(key, text);
}
