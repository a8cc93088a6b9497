#include "fields/common.h"

#include "design/tree.h"

const char *const lg_align_names[] = {"left", "right", "center", NULL};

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

guint lg_chosen_index(const LgField *field, const LgValue *value, const GPtrArray *choices)
{
    if ((guint)value->number < choices->len)
        return value->number;
    return (guint)field->value.number < choices->len ? field->value.number : 0;
}

void lg_field_store_value(cJSON *settings, const LgField *field, const LgValue *value)
{
    g_autofree char *written = lg_value_print(field, value);
    gboolean is_text = lg_key_find(field->type->keys, "value")->kind == LG_KEY_TEXT;

    lg_tree_set(settings, "value",
                is_text ? cJSON_CreateString(written)
                        : cJSON_CreateNumber(g_ascii_strtod(written, NULL)));
}
