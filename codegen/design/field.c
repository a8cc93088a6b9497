#include "design/field.h"

#include "base/source.h"

#include <glib/gi18n.h>

const char **lg_field_type_names(void)
{
    GPtrArray *names = g_ptr_array_new();
    for (const LgFieldType *const *type = lg_field_types; *type; type++)
        g_ptr_array_add(names, (gpointer)(*type)->name);
    g_ptr_array_add(names, NULL);
    return (const char **)g_ptr_array_free(names, FALSE);
}

const LgFieldType *lg_field_type_find(const char *name)
{
    g_autofree const char **names = lg_field_type_names();
    int found = lg_word_find(names, name);
    return found < 0 ? NULL : lg_field_types[found];
}

char *lg_fixed_print(gint64 number, guint decimals)
{
    GString *text = g_string_new(NULL);
    g_string_printf(text, "%0*lld", (int)decimals + 1, (long long)ABS(number));
    if (decimals)
        g_string_insert_c(text, text->len - decimals, '.');
    if (number < 0)
        g_string_prepend_c(text, '-');
    return g_string_free(text, FALSE);
}

/* What is far out of range stays out of range. */
static LgFixedResult parse_fixed(const char *written, guint decimals, gint64 *number)
{
    g_autofree char *folded = lg_word_fold(written);
    if (g_str_has_prefix(folded, "0x") || g_str_has_prefix(folded, "0b")) {
        gint64 whole = 0;
        if (!lg_integer_parse(folded, &whole))
            return LG_FIXED_REFUSED;
        g_free(folded);
        folded = g_strdup_printf("%lld", (long long)whole);
    }
    const char *whole = folded + (*folded == '-' || *folded == '+');
    gsize whole_length = strspn(whole, G_CSET_DIGITS);
    const char *fraction = whole + whole_length + (whole[whole_length] == '.');
    gsize fraction_length = strspn(fraction, G_CSET_DIGITS);
    if (whole_length + fraction_length == 0 || fraction[fraction_length])
        return LG_FIXED_REFUSED;
    if (fraction_length > decimals && strspn(fraction + decimals, "0") < fraction_length - decimals)
        return LG_FIXED_TOO_PRECISE;

    gint64 size = 0;
    for (gsize i = 0; i < whole_length + decimals; i++) {
        const char *digit = i < whole_length                     ? whole + i
                            : i - whole_length < fraction_length ? fraction + (i - whole_length)
                                                                 : "0";
        size = MIN(size * 10 + (*digit - '0'), G_MAXINT64 / 16);
    }
    *number = *folded == '-' ? -size : size;
    return LG_FIXED_OK;
}

LgFixedResult lg_fixed_parse(const LgField *field, const char *written, guint decimals,
                             LgValue *value, GError **error)
{
    gint64 min, max;
    gint64 number = 0;
    lg_value_limits(field, &min, &max);
    LgFixedResult result = parse_fixed(written, decimals, &number);
    if (result == LG_FIXED_OK && number >= min && number <= max) {
        *value = (LgValue){.number = number};
        return LG_FIXED_OK;
    }
    g_autofree char *shown = lg_source_excerpt(written, -1);
    g_autofree char *least = lg_fixed_print(min, decimals);
    g_autofree char *most = lg_fixed_print(max, decimals);
    g_set_error(error, LG_VALUE_ERROR, 0,
                _("\"%s\" is not a value of this field; use a number from %s to %s"), shown, least,
                most);
    return result == LG_FIXED_OK ? LG_FIXED_REFUSED : result;
}

void lg_value_limits(const LgField *field, gint64 *min, gint64 *max)
{
    const LgKey *key = lg_key_find(field->type->keys, "value");
    *min = key->min;
    *max = key->max;
    if (field->type->limits)
        field->type->limits(field, min, max);
}

gboolean lg_value_parse(const LgField *field, const char *written, LgValue *value, GError **error)
{
    if (!g_utf8_validate(written, -1, NULL)) {
        g_set_error(error, LG_VALUE_ERROR, 0, _("the value is not UTF-8; use a UTF-8 terminal"));
        return FALSE;
    }
    if (g_strcmp0(written, field->unset) == 0) {
        *value = (LgValue){.text = field->value.text ? g_strdup("") : NULL, .unset = TRUE};
        return TRUE;
    }
    return field->type->parse ? field->type->parse(field, written, value, error)
                              : lg_fixed_parse(field, written, 0, value, error) == LG_FIXED_OK;
}

char *lg_value_print(const LgField *field, const LgValue *value)
{
    if (value->unset)
        return g_strdup(field->unset ? field->unset : "");
    return field->type->print ? field->type->print(field, value) : lg_fixed_print(value->number, 0);
}

LgValue lg_value_copy(const LgValue *value)
{
    LgValue copy = *value;

    copy.text = g_strdup(value->text);
    return copy;
}

gboolean lg_value_equal(const LgValue *a, const LgValue *b)
{
    return a->number == b->number && g_strcmp0(a->text, b->text) == 0 && a->unset == b->unset &&
           a->hidden == b->hidden;
}

void lg_value_clear(LgValue *value)
{
    g_free(value->text);
    *value = (LgValue){0};
}
