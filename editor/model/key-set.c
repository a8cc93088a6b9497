#include "model/key-set.h"

#include "design/document.h"

static void append_item(GString *items, const char *json)
{
    g_string_append_printf(items, "%s%s", items->len && *json ? ", " : "", json);
}

/* 0 for a stray. */
static guint bit_of(const LgKey *key, const cJSON *item, GString *strays)
{
    g_autofree const char **words = lg_key_words(key);
    g_autofree char *written = lg_json_written(item);
    int index = written ? lg_word_find(words, written) : -1;

    if (index >= 0)
        return 1u << index;
    g_autofree char *json = lg_json_print_line(item);
    append_item(strays, json);
    return 0;
}

guint lg_key_set_parse(const LgKey *key, const char *text, char **strays)
{
    cJSON *json = cJSON_Parse(text);
    GString *others = g_string_new(NULL);
    guint bits = 0;

    if (cJSON_IsArray(json)) {
        for (const cJSON *item = json->child; item; item = item->next)
            bits |= bit_of(key, item, others);
    } else if (json && !lg_key_set_shorthand(key, json, &bits)) {
        bits = bit_of(key, json, others);
    }
    cJSON_Delete(json);
    *strays = g_string_free(others, FALSE);
    return bits;
}

char *lg_key_set_print(const LgKey *key, guint bits, const char *strays)
{
    if (!*strays && (bits == 0 || bits == key->max))
        return g_strdup(bits ? "true" : "false");
    if (!*strays && bits == lg_key_set_all(key))
        return g_strdup("\"all\"");

    g_autofree const char **words = lg_key_words(key);
    g_autoptr(GString) items = g_string_new(NULL);
    for (guint i = 0; words[i]; i++) {
        g_autofree char *json = g_strdup_printf("\"%s\"", words[i]);
        if (bits >> i & 1)
            append_item(items, json);
    }
    append_item(items, strays);
    return g_strdup_printf("[%s]", items->str);
}
