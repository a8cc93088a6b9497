#include "design/key.h"

#include "base/source.h"

#include <glib/gi18n.h>

const LgKey *lg_key_find(const LgKey *keys, const char *name)
{
    for (; keys->name; keys++)
        if (g_str_equal(keys->name, name))
            return keys;
    return NULL;
}

static const char *nth(const char *const *first, gsize stride, guint index)
{
    return G_STRUCT_MEMBER(const char *, first, index *stride);
}

static const char **gather(const char *const *first, gsize stride)
{
    guint count = 0;
    while (nth(first, stride, count))
        count++;

    const char **words = g_new0(const char *, count + 1);
    for (guint i = 0; i < count; i++)
        words[i] = nth(first, stride, i);
    return words;
}

const char **lg_key_names(const LgKey *keys)
{
    return gather(&keys->name, sizeof *keys);
}

const char **lg_key_words(const LgKey *key)
{
    return gather(key->words.first, key->words.stride);
}

const char *lg_key_word_label(const LgKey *key, guint index)
{
    const LgWords *words = &key->words;
    const char *label = words->first_label ? nth(words->first_label, words->stride, index) : NULL;

    if (label && words->context)
        return g_dpgettext2(NULL, words->context, label);
    return label ? _(label) : nth(words->first, words->stride, index);
}

const char *lg_key_word_help(const LgKey *key, guint index)
{
    const LgWords *words = &key->words;

    return words->first_help ? _(nth(words->first_help, words->stride, index)) : NULL;
}

guint lg_key_set_all(const LgKey *key)
{
    guint bits = 0;

    for (guint i = 0; nth(key->words.first, key->words.stride, i); i++)
        bits |= 1u << i;
    return bits;
}

gboolean lg_key_set_shorthand(const LgKey *key, const cJSON *json, guint *bits)
{
    const char *word = cJSON_GetStringValue(json);

    if (cJSON_IsBool(json))
        *bits = cJSON_IsTrue(json) ? key->max : 0;
    else if (word && lg_word_find(LG_WORDS("all"), word) == 0)
        *bits = lg_key_set_all(key);
    else
        return FALSE;
    return TRUE;
}

gpointer lg_key_member(const LgKey *key, gconstpointer object)
{
    return G_STRUCT_MEMBER_P(object, key->offset);
}

void lg_keys_clear(const LgKey *keys, gpointer object)
{
    for (const LgKey *key = keys; key->name; key++) {
        gpointer *member = lg_key_member(key, object);
        if (key->stored && (key->kind == LG_KEY_TEXT || key->kind == LG_KEY_PHRASE))
            g_clear_pointer(member, g_free);
        else if (key->stored && (key->kind == LG_KEY_GLYPHS || key->kind == LG_KEY_PHRASES))
            g_clear_pointer((GPtrArray **)member, g_ptr_array_unref);
    }
}

static gboolean read_either(const LgKey *key, const LgSetting *setting, guint *value)
{
    gint64 number = 0;

    if (lg_json_integer(setting->json, &number) && (number == key->min || number == key->max)) {
        *value = number;
        return TRUE;
    }
    g_autofree char *expected = g_strdup_printf(_("expected %u or %u"), key->min, key->max);
    return lg_setting_fail_type(setting, expected);
}

static gboolean read_word(const LgKey *key, const LgSetting *setting, guint *index)
{
    g_autofree const char **words = lg_key_words(key);

    return lg_setting_word(setting, words, lg_suggest, index);
}

static gboolean add_to_set(const LgKey *key, const LgSetting *item, guint *bits)
{
    g_autofree const char **words = lg_key_words(key);
    guint index = 0;

    if (!lg_setting_word(item, words, lg_suggest, &index))
        return FALSE;
    if (*bits >> index & 1)
        return lg_setting_fail(item, _("\"%s\" is already in the list; remove one"), words[index]);
    *bits |= 1u << index;
    return TRUE;
}

gboolean lg_key_read_set(const LgKey *key, const LgSetting *setting, guint *bits)
{
    gboolean good = TRUE;
    guint listed = 0;

    if (lg_key_set_shorthand(key, setting->json, bits))
        return TRUE;
    if (!lg_setting_is_list(
            setting,
            _("expected true or false without quotes, \"all\", or a list of names in [ ]")))
        return FALSE;
    for (LgSetting item = lg_setting_first(setting, N_("item %d"));
         item.json && !lg_setting_has_too_many_errors(&item); lg_setting_next(&item))
        good &= add_to_set(key, &item, &listed);
    if (good)
        *bits = listed;
    return good;
}

static gboolean read_text(const LgSetting *setting, char **value)
{
    const char *text = NULL;

    if (!lg_setting_string(setting, &text))
        return FALSE;
    g_free(*value);
    *value = g_strdup(text);
    return TRUE;
}

static gboolean store(LgKeyReader *reader, const LgKey *key, const LgSetting *setting, guint max)
{
    gpointer value = lg_key_member(key, reader->object);

    if (!setting->json)
        return FALSE;
    if (key->read)
        return key->read(reader, setting, value);
    switch (key->kind) {
    case LG_KEY_BOOLEAN:
        return lg_setting_boolean(setting, value);
    case LG_KEY_INTEGER:
        return lg_setting_integer(setting, key->min, max, value);
    case LG_KEY_WORD:
        return read_word(key, setting, value);
    case LG_KEY_SET:
        return lg_key_read_set(key, setting, value);
    case LG_KEY_EITHER:
        return read_either(key, setting, value);
    case LG_KEY_TEXT:
    case LG_KEY_PHRASE:
        return read_text(setting, value);
    default:
        g_error("the key \"%s\" is stored, but nothing reads it", key->name);
    }
}

/* A default takes the same road as what a file says. */
static void store_default(LgKeyReader *reader, const LgKey *key)
{
    cJSON json = {.type = cJSON_String, .valuestring = (char *)key->usual};
    LgSetting setting = lg_setting_get(reader->setting, key->name);

    if (key->kind == LG_KEY_BOOLEAN || key->kind == LG_KEY_SET)
        json.type = g_str_equal(key->usual, "true") ? cJSON_True : cJSON_False;
    setting.json = &json;
    if (!store(reader, key, &setting, key->max))
        g_error("the default of the key \"%s\" is not one of its values", key->name);
}

static void report_unknown(const LgKeyReader *reader, const char *written)
{
    g_autofree const char **names = lg_key_names(reader->keys);
    g_autofree char *key = lg_source_excerpt(written, -1);
    gboolean meant_comment = lg_suggest(key, LG_WORDS("comment")) && !lg_suggest(key, names);
    g_autofree char *advice = lg_words_advice(key, meant_comment ? LG_WORDS("comment") : names);

    lg_setting_report(reader->setting, LG_ERROR, LG_PROBLEM_UNKNOWN_KEY,
                      _("unknown key \"%s\"; %s"), key, advice);
}

gboolean lg_keys_open(LgKeyReader *reader)
{
    for (const LgKey *key = reader->keys; key->name; key++)
        if (key->stored && key->usual)
            store_default(reader, key);
    if (!lg_setting_is_object(reader->setting))
        return FALSE;
    for (LgSetting member = lg_setting_first(reader->setting, NULL);
         member.json && !lg_setting_has_too_many_errors(&member); lg_setting_next(&member))
        if (!lg_key_find(reader->keys, member.key) && !g_str_equal(member.key, "comment"))
            report_unknown(reader, member.key);
    return TRUE;
}

static const LgKey *find(const LgKeyReader *reader, const char *name)
{
    const LgKey *key = lg_key_find(reader->keys, name);

    if (!key)
        g_error("a rule reads the key \"%s\", which is not described", name);
    return key;
}

static guint64 bit_of(const LgKeyReader *reader, const LgKey *key)
{
    return G_GUINT64_CONSTANT(1) << (key - reader->keys);
}

LgSetting lg_keys_take(LgKeyReader *reader, const char *name)
{
    const LgKey *key = find(reader, name);
    LgSetting setting = lg_setting_get(reader->setting, key->name);

    reader->done |= bit_of(reader, key);
    if (key->required && cJSON_IsObject(reader->setting->json))
        lg_setting_require(&setting, key->example);
    return setting;
}

gboolean lg_keys_read_up_to(LgKeyReader *reader, const char *name, guint max)
{
    LgSetting setting = lg_keys_take(reader, name);

    return store(reader, find(reader, name), &setting, max);
}

gboolean lg_keys_read(LgKeyReader *reader, const char *name)
{
    return lg_keys_read_up_to(reader, name, find(reader, name)->max);
}

void lg_keys_finish(LgKeyReader *reader)
{
    for (const LgKey *key = reader->keys; key->name; key++)
        if (key->stored && !(reader->done & bit_of(reader, key)))
            lg_keys_read(reader, key->name);
}
