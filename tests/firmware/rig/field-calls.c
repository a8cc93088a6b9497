#include "field-calls.h"

static const FieldCalls *const all_calls[] = {
    &number_calls, &text_calls,    &choice_calls, &icon_calls,
    &bar_calls,    &marquee_calls, &chart_calls,  &dots_calls,
};

static const FieldCalls *calls_of(const LgField *field)
{
    for (guint i = 0; i < G_N_ELEMENTS(all_calls); i++) {
        if (all_calls[i]->type == field->type)
            return all_calls[i];
    }
    g_error("the rig cannot call a field of the type %s", field->type->name);
}

gint64 evaluate_integer(const LgPlan *plan, const char *argument)
{
    for (guint i = 0; g_str_has_prefix(argument, "LCD_") && i < plan->constants->len; i++) {
        const LgConstant *constant = &g_array_index(plan->constants, LgConstant, i);
        if (g_str_equal(constant->name, argument + strlen("LCD_")))
            return constant->value;
    }
    char *suffix = NULL;
    gint64 number = g_ascii_strtoll(argument, &suffix, 0);
    if (suffix == argument || suffix[strspn(suffix, "uUlL")])
        g_error("the rig cannot evaluate %s", argument);
    return number;
}

void field_follow(const LgPlan *plan, const LgField *field, const char *verb, const char *argument,
                  LgValue *value)
{
    if (g_str_equal(verb, "hide")) {
        value->hidden = evaluate_integer(plan, argument) != 0;
    } else if (g_str_equal(verb, "unset")) {
        value->unset = TRUE;
        value->number = 0; /* a text that was moving starts afresh */
    } else {
        value->unset &= !g_str_equal(verb, "set");
        calls_of(field)->follow(plan, field, verb, argument, value);
    }
}

char *field_random_call(GRand *random, const LgField *field)
{
    if (field->hideable && g_rand_int_range(random, 0, 4) == 0)
        return g_strdup_printf("lcd_hide_%s(%d)", field->name, g_rand_int_range(random, 0, 2) * 2);
    if (field->unset && g_rand_int_range(random, 0, 6) == 0)
        return g_strdup_printf("lcd_unset_%s()", field->name);
    return calls_of(field)->random_call(random, field);
}

static void follow_index(const LgPlan *plan, const LgField *field, const char *verb,
                         const char *argument, LgValue *value)
{
    gint64 index = evaluate_integer(plan, argument);

    if (index < (field->options ? field->options : field->frames)->len)
        value->number = index;
}

static char *random_index(GRand *random, const LgField *field)
{
    int index = g_rand_int_range(random, 0, 8) ? g_rand_int_range(random, 0, 4) : G_MAXUINT8;

    return g_strdup_printf("lcd_set_%s(%d)", field->name, index);
}

static void follow_step(const LgPlan *plan, const LgField *field, const char *verb,
                        const char *argument, LgValue *value)
{
    value->number++;
}

static char *step(GRand *random, const LgField *field)
{
    return g_strdup_printf("lcd_step_%s()", field->name);
}

const FieldCalls choice_calls = {&lg_type_choice, follow_index, random_index};
const FieldCalls icon_calls = {&lg_type_icon, follow_index, random_index};
const FieldCalls marquee_calls = {&lg_type_marquee, follow_step, step};
