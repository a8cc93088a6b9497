#include "design/readers.h"

#include <glib/gi18n.h>

static const LgFieldType *read_type(const LgSetting *settings)
{
    g_autofree const char **names = lg_field_type_names();
    g_autofree char *example = g_strdup_printf("\"%s\"", *names);
    LgSetting setting = lg_setting_get(settings, "type");
    guint index = 0;
    gboolean known = lg_setting_is_object(settings) && lg_setting_require(&setting, example) &&
                     lg_setting_word(&setting, names, lg_suggest, &index);
    return known ? lg_field_types[index] : NULL;
}

/* As --set would have it. NULL after reporting what is wrong. */
static char *written_list(const LgSetting *list)
{
    g_autoptr(GString) text = g_string_new(NULL);

    if (!lg_setting_is_list(list, _("expected a list of numbers in [ ]")))
        return NULL;
    for (LgSetting item = lg_setting_first(list, N_("item %d")); item.json;
         lg_setting_next(&item)) {
        g_autofree char *written = lg_json_written(item.json);
        if (!written || !*written) {
            lg_setting_fail_type(&item, _("expected a number"));
            return NULL;
        }
        g_string_append_printf(text, "%s,", written);
    }
    return g_strdup(text->str);
}

static void read_value(LgField *field, const LgSetting *setting)
{
    gboolean is_list = lg_key_find(field->type->keys, "value")->kind == LG_KEY_LIST;
    g_autofree char *written = is_list ? written_list(setting) : lg_json_written(setting->json);
    g_autoptr(GError) error = NULL;
    LgValue value;
    if (!written) {
        if (!is_list)
            lg_setting_fail_type(setting,
                                 _("expected a number or text, written as it is displayed"));
    } else if (lg_value_parse(field, written, &value, &error)) {
        lg_value_clear(&field->value);
        field->value = value;
    } else {
        lg_setting_fail(setting, "%s", error->message);
    }
}

static LgField *read_field(LgDesign *design, LgSetting settings)
{
    const LgFieldType *type = read_type(&settings);
    if (!type) {
        type = lg_stand_in_type;
        settings.json = NULL;
    }
    LgField *field = g_malloc0(type->size);
    *field = (LgField){g_strdup(settings.key), design->fields->len, type, .width = 1};

    LgKeyReader reader = {&settings, type->keys, field, design};
    lg_keys_open(&reader);
    guint errors = lg_problems_errors(settings.problems);
    if (type->read)
        type->read(&reader);
    lg_keys_finish(&reader);
    /* Judged against stand-ins, a good value could seem wrong. */
    LgSetting value = lg_keys_take(&reader, "value");
    field->value.unset = field->unset != NULL;
    if (value.json && lg_problems_errors(settings.problems) == errors)
        read_value(field, &value);
    return field;
}

void lg_read_fields(const LgReader *reader, const LgSetting *section)
{
    LgDesign *design = reader->design;
    if (!lg_setting_is_object(section))
        return;
    g_autoptr(GHashTable) taken = g_hash_table_new_full(lg_name_hash, g_str_equal, g_free, NULL);
    for (LgSetting member = lg_setting_first(section, NULL); member.json;
         lg_setting_next(&member)) {
        lg_check_function_name(&member, taken);
        if (lg_design_glyph(design, member.key))
            lg_setting_report(
                &member, LG_ERROR, LG_PROBLEM_NAME,
                _("a glyph has this name too, and a row could mean either; rename one"));
        LgField *field = read_field(design, member);
        g_ptr_array_add(design->fields, field);
        g_hash_table_insert(design->fields_by_name, field->name, field);
    }
}
