#include "fields/common.h"

#include "design/tree.h"
#include "text/text.h"

#include <math.h>

const char *const lg_align_names[] = {"left", "right", "center", NULL};

GByteArray *lg_rom_codes(LgRom rom, const char *text)
{
    g_autofree char *valid = g_utf8_make_valid(text ? text : "", -1);
    GByteArray *codes = g_byte_array_new();

    for (const char *at = valid; *at; at = lg_text_next(at)) {
        LgLetter letters[LG_MAX_LETTERS] = {{.code = ' '}};
        guint count = lg_text_resolve_in_rom(rom, at, lg_text_next(at), letters);
        for (guint i = 0; i < MAX(count, 1); i++)
            g_byte_array_append(codes, count ? &letters[i].code : (const guint8 *)" ", 1);
    }
    return codes;
}

char *lg_rom_check(LgRom rom, const char *text)
{
    g_autofree char *valid = g_utf8_make_valid(text ? text : "", -1);
    LgLetter letters[LG_MAX_LETTERS];

    for (const char *at = valid; *at; at = lg_text_next(at)) {
        if (!lg_text_resolve_in_rom(rom, at, lg_text_next(at), letters))
            return lg_text_explain_in_rom(rom, at, lg_text_next(at));
    }
    return NULL;
}

guint lg_read_rom_text(LgKeyReader *reader, const char *name)
{
    LgRom rom = ((const LgDesign *)reader->context)->display.rom;

    lg_keys_read(reader, name);
    const char *text = *(char **)lg_key_member(lg_key_find(reader->keys, name), reader->object);
    g_autofree char *why = lg_rom_check(rom, text);
    g_autoptr(GByteArray) codes = lg_rom_codes(rom, text);
    if (why) {
        LgSetting setting = lg_keys_take(reader, name);
        lg_setting_fail(&setting, "%s", why);
    }
    return codes->len;
}

void lg_check_unset(LgKeyReader *reader, guint cells)
{
    guint length = lg_read_rom_text(reader, "unset");
    LgSetting setting = lg_keys_take(reader, "unset");

    if (length > cells)
        lg_setting_fail(&setting,
                        _("\"unset\" takes %u cells, and \"width\" leaves %u; shorten the one, or "
                          "raise the other"),
                        length, cells);
}

guint lg_blanks_before(LgAlign align, guint spare)
{
    return align == LG_ALIGN_RIGHT ? spare : align == LG_ALIGN_CENTER ? spare / 2 : 0;
}

gboolean lg_choices_have_room(const LgSetting *list, const GPtrArray *choices)
{
    return choices->len < LG_MAX_CHOICES ||
           lg_setting_fail(list,
                           _("there are more than %u, which is all that an 8-bit index reaches; "
                             "split the field"),
                           LG_MAX_CHOICES);
}

const LgFigure lg_indexed_figures[] = {
    {LG_SETTER_CODE, NULL, {22, 31}},
    {LG_PLACED_CODE, NULL, {19, 12}},
    {LG_FIELD_CYCLES, NULL, {11, 11}},
    {0},
};

guint lg_chosen_index(const LgField *field, const LgValue *value, const GPtrArray *choices)
{
    if ((guint64)value->number < choices->len)
        return value->number;
    return (guint)field->value.number < choices->len ? field->value.number : 0;
}

static cJSON *json_value(LgKeyKind kind, const char *written)
{
    /* JSON has no number for "nan" or "inf". */
    if (kind == LG_KEY_TEXT || (kind != LG_KEY_LIST && !isfinite(g_ascii_strtod(written, NULL))))
        return cJSON_CreateString(written);
    if (kind != LG_KEY_LIST)
        return cJSON_CreateNumber(g_ascii_strtod(written, NULL));

    g_autofree char *list = g_strdup_printf("[%s]", written);
    return cJSON_Parse(list);
}

void lg_field_store_value(cJSON *settings, const LgField *field, const LgValue *value)
{
    g_autofree char *written = lg_value_print(field, value);
    LgKeyKind kind = lg_key_find(field->type->keys, "value")->kind;

    if (value->unset) {
        cJSON_DeleteItemFromObjectCaseSensitive(settings, "value");
        return;
    }
    lg_tree_set(settings, "value", json_value(kind, written));
}
