/* The calls of bars, charts and dots. */
#include "field-calls.h"

#include "fields/levels/range.h"

#include <math.h>

/* C89 cannot spell these, so main makes them from their bits. */
static const char *const odd_floats[] = {"float_of(0x7F800000ul)", "float_of(0xFF800000ul)",
                                         "float_of(0x7FC00000ul)", "float_of(0xFF800001ul)"};

static gint64 evaluate_level(const LgPlan *plan, const LgField *field, const char *argument)
{
    const LgRange *range = LG_RANGE(field);

    if (range->input != LG_INPUT_FLOAT)
        return evaluate_integer(plan, argument);
    float real = evaluate_float(argument);
    return isnan(real) ? range->empty : (gint64)CLAMP(round(real), -1e10, 1e10);
}

/* Mostly within the range, and often at the very step from one dot to the next. */
static gint64 random_whole(GRand *random, const LgField *field)
{
    const LgRange *range = LG_RANGE(field);
    gint64 least, most, span = range->max - range->min;
    gint64 level = range->min + (gint64)(g_rand_double_range(random, -0.1, 1.1) * (double)span);

    lg_value_limits(field, &least, &most);
    const gint64 edges[] = {least, most, range->min, range->max, range->empty};
    if (g_rand_int_range(random, 0, 4) == 0)
        level = edges[g_rand_int_range(random, 0, G_N_ELEMENTS(edges))];
    else if (g_rand_boolean(random))
        level = range->min + span * g_rand_int_range(random, 0, 41) / 40;
    level += g_rand_int_range(random, -1, 2);
    return CLAMP(level, least, most);
}

static char *random_level(GRand *random, const LgField *field)
{
    static const char *const extremes[] = {"3e38f",   "-3e38f",        "1e-30f",        "-0.5f",
                                           "0.4999f", "2147483648.0f", "-2147483648.0f"};
    long long level = random_whole(random, field);

    if (LG_RANGE(field)->input != LG_INPUT_FLOAT)
        return g_strdup_printf("%lld%s", level, level > G_MAXINT32 ? "ul" : "");
    switch (g_rand_int_range(random, 0, 8)) {
    case 0:
        return g_strdup(odd_floats[g_rand_int_range(random, 0, G_N_ELEMENTS(odd_floats))]);
    case 1:
        return g_strdup(extremes[g_rand_int_range(random, 0, G_N_ELEMENTS(extremes))]);
    default:
        /* Only what a float holds exactly, so that no compiler's rounding matters. */
        if (ABS(level) >= 1 << 22)
            return g_strdup_printf("%lld.0f", level / 256 * 256);
        return g_strdup_printf("%lld.%02df", level, 25 * g_rand_int_range(random, 0, 4));
    }
}

static void follow_bar(const LgPlan *plan, const LgField *field, const char *verb,
                       const char *argument, LgValue *value)
{
    value->number = evaluate_level(plan, field, argument);
}

static char *set_bar(GRand *random, const LgField *field)
{
    g_autofree char *level = random_level(random, field);

    return g_strdup_printf("lcd_set_%s(%s)", field->name, level);
}

static void append_item(LgValue *list, gint64 number)
{
    g_autofree char *before = list->text;

    list->text = g_strdup_printf("%s%s%lld", before, *before ? ", " : "", (long long)number);
}

static void follow_chart(const LgPlan *plan, const LgField *field, const char *verb,
                         const char *argument, LgValue *value)
{
    append_item(value, evaluate_level(plan, field, argument));
}

static char *add_to_chart(GRand *random, const LgField *field)
{
    g_autofree char *level = random_level(random, field);

    return g_strdup_printf("lcd_add_%s(%s)", field->name, level);
}

/* The argument is a string of octal escapes, after a cast. */
static void follow_dots(const LgPlan *plan, const LgField *field, const char *verb,
                        const char *argument, LgValue *value)
{
    *value->text = '\0';
    for (const char *at = strchr(argument, '\\'); at; at = strchr(at + 1, '\\'))
        append_item(value, g_ascii_strtoll(at + 1, NULL, 8) % 32);
}

/* There are rows enough for the tallest font. Many stay the same from call to call. */
static char *set_dots(GRand *random, const LgField *field)
{
    GString *call = g_string_new(NULL);

    g_string_printf(call, "lcd_set_%s((const unsigned char *)\"", field->name);
    for (guint i = 0; i < field->width * lg_font_height(LG_FONT_5X10); i++)
        g_string_append_printf(call, "\\%o",
                               g_rand_boolean(random) ? 0 : g_rand_int_range(random, 0, 256));
    return g_string_free(g_string_append(call, "\")"), FALSE);
}

const FieldCalls bar_calls = {&lg_type_bar, follow_bar, set_bar};
const FieldCalls chart_calls = {&lg_type_chart, follow_chart, add_to_chart};
const FieldCalls dots_calls = {&lg_type_dots, follow_dots, set_dots};
