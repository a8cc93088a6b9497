#include "design/setting.h"

#include "base/source.h"

#include <glib/gi18n.h>
#include <math.h>

LgSetting lg_setting_get(const LgSetting *parent, const char *key)
{
    const cJSON *json =
        cJSON_IsObject(parent->json) ? cJSON_GetObjectItemCaseSensitive(parent->json, key) : NULL;
    return (LgSetting){json, parent, key, -1, parent->problems};
}

LgSetting lg_setting_first(const LgSetting *parent, const char *label)
{
    const cJSON *json = parent->json ? parent->json->child : NULL;
    if (label)
        return (LgSetting){json, parent, label, 0, parent->problems};
    return (LgSetting){json, parent, json ? json->string : NULL, -1, parent->problems};
}

void lg_setting_next(LgSetting *member)
{
    member->json = member->json->next;
    if (member->index >= 0)
        member->index++;
    else if (member->json)
        member->key = member->json->string;
}

/* Fills in the keys and the item, and adds the place's words to `text`. */
static void find_place(const LgSetting *setting, LgPlace *place, GString *text)
{
    if (!setting->parent)
        return;
    find_place(setting->parent, place, text);
    if (setting->index >= 0) {
        place->item_label = setting->key;
        place->item = setting->index;
        g_string_append(text, ", ");
        g_string_append_printf(text, _(setting->key), setting->index);
        return;
    }
    g_autofree char *shown = lg_source_excerpt(setting->key, -1);
    guint depth = g_strv_length((char **)place->keys);
    g_string_append_printf(text, "%s%s", depth ? "." : "", shown);
    if (depth < LG_MAX_PLACE_KEYS)
        place->keys[depth] = setting->key;
}

gboolean lg_setting_has_too_many_errors(const LgSetting *setting)
{
    return lg_problems_errors(setting->problems) > LG_MAX_ERRORS;
}

static G_GNUC_PRINTF(4, 0) void report(const LgSetting *setting, LgSeverity severity,
                                       LgProblemKind kind, const char *format, va_list arguments)
{
    if (severity == LG_ERROR && lg_setting_has_too_many_errors(setting))
        return;
    g_autofree char *message = g_strdup_vprintf(format, arguments);
    g_autoptr(GString) text = g_string_new(NULL);
    LgPlace place = {0};
    find_place(setting, &place, text);
    place.text = text->str;
    lg_problems_add(setting->problems, severity, kind, setting->parent ? &place : NULL, "%s",
                    message);
}

gboolean lg_setting_report(const LgSetting *setting, LgSeverity severity, LgProblemKind kind,
                           const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    report(setting, severity, kind, format, arguments);
    va_end(arguments);
    return FALSE;
}

gboolean lg_setting_fail(const LgSetting *setting, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    report(setting, LG_ERROR, LG_PROBLEM_VALUE, format, arguments);
    va_end(arguments);
    return FALSE;
}

char *lg_json_written(const cJSON *json)
{
    char digits[G_ASCII_DTOSTR_BUF_SIZE];
    if (!cJSON_IsNumber(json))
        return g_strdup(cJSON_GetStringValue(json));
    /* "%g" would give a small number an exponent. */
    double size = fabs(json->valuedouble);
    const char *format = size >= 1e-10 && size < 1e-4 ? "%.15f" : "%.15g";
    return g_strdup(g_ascii_formatd(digits, sizeof digits, format, json->valuedouble));
}

static char *describe(const cJSON *json)
{
    if (cJSON_IsString(json)) {
        g_autofree char *text = lg_source_excerpt(json->valuestring, -1);
        return g_strdup_printf("\"%s\"", text);
    }
    if (cJSON_IsNumber(json))
        return lg_json_written(json);
    if (cJSON_IsArray(json) || cJSON_IsObject(json))
        return g_strdup(cJSON_IsArray(json) ? _("a list") : _("an object"));
    return g_strdup(cJSON_IsTrue(json) ? "true" : cJSON_IsFalse(json) ? "false" : "null");
}

gboolean lg_setting_fail_type(const LgSetting *setting, const char *expected)
{
    g_autofree char *found = describe(setting->json);
    /* Translators: the first %s is a phrase such as "expected true or false". */
    return lg_setting_fail(setting, _("%s, but found %s"), expected, found);
}

gboolean lg_setting_require(const LgSetting *setting, const char *example)
{
    return setting->json || lg_setting_report(setting->parent, LG_ERROR, LG_PROBLEM_MISSING_KEY,
                                              _("\"%s\" is missing; add it, as in \"%s\": %s"),
                                              setting->key, setting->key, example);
}

gboolean lg_setting_is_object(const LgSetting *setting)
{
    return setting->json && (cJSON_IsObject(setting->json) ||
                             lg_setting_fail_type(setting, _("expected an object in { }")));
}

gboolean lg_setting_is_list(const LgSetting *setting, const char *expected)
{
    return setting->json &&
           (cJSON_IsArray(setting->json) || lg_setting_fail_type(setting, expected));
}

char *lg_words_advice(const char *written, const char *const *words)
{
    const char *nearest = lg_suggest(written, words);
    if (nearest)
        return g_strdup_printf(_("did you mean \"%s\"?"), nearest);
    g_autofree char *all = g_strjoinv(", ", (char **)words);
    return g_strdup_printf(_("use one of: %s"), all);
}

gboolean lg_setting_string(const LgSetting *setting, const char **value)
{
    if (!setting->json)
        return FALSE;
    if (!cJSON_IsString(setting->json))
        return lg_setting_fail_type(setting, _("expected text in double quotes"));
    *value = setting->json->valuestring;
    return TRUE;
}

gboolean lg_integer_parse(const char *written, gint64 *value)
{
    g_autofree char *folded = lg_word_fold(written);
    guint base = g_str_has_prefix(folded, "0x") ? 16 : g_str_has_prefix(folded, "0b") ? 2 : 10;
    if (base == 10) {
        /* "00010" may be meant as binary, so it is not read as ten. */
        if (folded[0] == '0' && g_ascii_isdigit(folded[1]))
            return FALSE;
        return g_ascii_string_to_signed(folded, 10, G_MININT64, G_MAXINT64, value, NULL);
    }
    return g_ascii_isxdigit(folded[2]) &&
           g_ascii_string_to_signed(folded + 2, base, 0, G_MAXINT64, value, NULL);
}

gboolean lg_json_integer(const cJSON *json, gint64 *value)
{
    if (cJSON_IsString(json))
        return lg_integer_parse(json->valuestring, value);
    if (!cJSON_IsNumber(json) || json->valuedouble != floor(json->valuedouble) ||
        fabs(json->valuedouble) > 1e18)
        return FALSE;
    *value = (gint64)json->valuedouble;
    return TRUE;
}

gboolean lg_size_parse(const char *written, guint *columns, guint *rows)
{
    g_autofree char *folded = lg_word_fold(written);
    g_auto(GStrv) parts = g_strsplit_set(folded, "x*", 2);
    guint64 first = 0, second = 0;
    if (g_strv_length(parts) != 2 ||
        !g_ascii_string_to_unsigned(parts[0], 10, 1, G_MAXUINT16, &first, NULL) ||
        !g_ascii_string_to_unsigned(parts[1], 10, 1, G_MAXUINT16, &second, NULL))
        return FALSE;
    *columns = first;
    *rows = second;
    return TRUE;
}

gboolean lg_setting_integer(const LgSetting *setting, guint min, guint max, guint *value)
{
    gint64 number = 0;
    if (!setting->json)
        return FALSE;
    if (!lg_json_integer(setting->json, &number) || number < min || number > max) {
        g_autofree char *expected =
            min == max ? g_strdup_printf(_("expected %u"), min)
                       : g_strdup_printf(_("expected a whole number from %u to %u"), min, max);
        return lg_setting_fail_type(setting, expected);
    }
    *value = number;
    return TRUE;
}

gboolean lg_setting_boolean(const LgSetting *setting, gboolean *value)
{
    if (!setting->json)
        return FALSE;
    if (!cJSON_IsBool(setting->json))
        return lg_setting_fail_type(setting, _("expected true or false, without quotes"));
    *value = cJSON_IsTrue(setting->json);
    return TRUE;
}

gboolean lg_setting_word(const LgSetting *setting, const char *const *words, LgSuggest suggest,
                         guint *index)
{
    if (!setting->json)
        return FALSE;
    g_autofree char *written = lg_json_written(setting->json);
    int found = written ? lg_word_find(words, written) : -1;
    if (found < 0) {
        g_autofree char *shown = describe(setting->json);
        g_autofree char *all = g_strjoinv(", ", (char **)words);
        const char *nearest = written ? suggest(written, words) : NULL;
        if (nearest)
            return lg_setting_fail(setting, _("%s is not one of %s; did you mean \"%s\"?"), shown,
                                   all, nearest);
        return lg_setting_fail(setting, _("%s is not known here; use one of: %s"), shown, all);
    }
    *index = found;
    return TRUE;
}
