#include "design/tree.h"
#include "fields/number/number.h"

#include <math.h>

/* There must be room for "0.", whose point is no digit of a big number. */
static guint most_decimals(const LgNumber *number)
{
    return CLAMP((int)number->field.width - (number->big ? 1 : 2), 0, LG_MAX_DECIMALS);
}

static guint most(const LgField *field, const LgKey *key)
{
    if (g_str_equal(key->name, "decimals"))
        return most_decimals(LG_NUMBER(field));
    return g_str_equal(key->name, "width") && LG_NUMBER(field)->big ? LG_MAX_BIG_DIGITS : key->max;
}

static void settle(cJSON *settings, const LgField *field, const char *key)
{
    const cJSON *changed = lg_tree_get(settings, key);
    LgNumber after = *LG_NUMBER(field);
    gint32 lowest, highest;

    if (g_str_equal(key, "width"))
        after.field.width = changed ? (guint)changed->valueint : field->width;
    else if (g_str_equal(key, "decimals"))
        after.decimals = changed ? changed->valueint : 0;
    else if (g_str_equal(key, "big"))
        after.big = cJSON_IsTrue(changed);
    else
        return;

    if (after.big && after.field.width > LG_MAX_BIG_DIGITS) {
        after.field.width = LG_MAX_BIG_DIGITS;
        lg_tree_set(settings, "width", cJSON_CreateNumber(after.field.width));
    }
    guint room = most_decimals(&after);
    if (after.decimals > room) {
        after.decimals = room;
        lg_tree_set(settings, "decimals", room ? cJSON_CreateNumber(room) : NULL);
    }
    lg_value_limits(&after.field, &lowest, &highest);
    double scaled =
        round(field->value.number * pow(10, (double)after.decimals - LG_NUMBER(field)->decimals));
    if (lg_tree_get(settings, "value"))
        lg_field_store_value(settings, &after.field, &(LgValue){CLAMP(scaled, lowest, highest)});
}

static void trial_range(const LgFieldPlan *plan, gint32 *lowest, gint32 *highest)
{
    const LgNumber *number = LG_NUMBER(plan->field);
    guint digits = number->field.width - (number->decimals > 0 && !number->big);
    gint32 least, greatest;

    lg_value_limits(plan->field, &least, &greatest);
    *highest = MIN(pow(10, digits) - 1, greatest);
    *lowest = digits > number->decimals + 1 ? MAX(1 - pow(10, digits - 1), least) : 0;
}

const LgFieldEditing lg_number_editing = {
    .label = N_("_Number"),
    .help = N_("A number that the program sets"),
    .first_name = "reading",
    .first_settings = "{\"width\": 4, \"decimals\": 1, \"value\": 23.5}",
    .most = most,
    .settle = settle,
    .trial_range = trial_range,
};
