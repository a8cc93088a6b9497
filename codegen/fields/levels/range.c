#include "fields/levels/range.h"

#include "design/tree.h"

#include <math.h>

enum { USUAL_MAX = 100 };

static void input_limits(LgInput input, gint64 *min, gint64 *max)
{
    *min = lg_inputs[input].min;
    *max = lg_inputs[input].max;
}

static LgInput usual_input(gint64 min, gint64 max)
{
    if (min < 0)
        return min >= G_MININT16 && max <= G_MAXINT16 ? LG_INPUT_INT16 : LG_INPUT_INT32;
    return max <= G_MAXUINT16 ? LG_INPUT_UINT16 : LG_INPUT_UINT32;
}

gboolean lg_range_read_end(LgKeyReader *reader, const LgSetting *setting, gpointer end)
{
    gint64 number = 0;

    if (!lg_json_integer(setting->json, &number) || number < G_MININT32 || number > G_MAXUINT32)
        return lg_setting_fail_type(setting,
                                    _("expected a whole number from -2147483648 to 4294967295"));
    *(gint64 *)end = number;
    return TRUE;
}

static gboolean check_order(LgKeyReader *reader)
{
    const LgRange *range = reader->object;
    LgSetting min = lg_keys_take(reader, "min"), max = lg_keys_take(reader, "max");

    return range->min < range->max ||
           lg_setting_fail(max.json ? &max : &min,
                           _("\"min\" is %lld and \"max\" is %lld; make \"max\" the greater"),
                           (long long)range->min, (long long)range->max);
}

static gboolean check_fit(LgKeyReader *reader, const char *name, gint64 end)
{
    const LgRange *range = reader->object;
    LgSetting setting = lg_keys_take(reader, name);
    gint64 least, most;

    input_limits(range->input, &least, &most);
    if (end >= least && end <= most)
        return TRUE;
    if (!lg_keys_take(reader, "input").json)
        return lg_setting_fail(&setting, _("no 32-bit type holds both \"min\" and \"max\"; raise "
                                           "\"min\" to 0, or lower \"max\" to 2147483647"));
    return lg_setting_fail(
        &setting, _("\"%s\" is %lld, and the \"input\" %s takes %lld to %lld; change one of them"),
        name, (long long)end, lg_inputs[range->input].name, (long long)least, (long long)most);
}

void lg_range_read(LgKeyReader *reader)
{
    LgRange *range = reader->object;
    guint errors = lg_problems_errors(reader->setting->problems);

    range->max = USUAL_MAX;
    lg_keys_read(reader, "min");
    lg_keys_read(reader, "max");
    if (!lg_keys_read(reader, "input"))
        range->input = usual_input(range->min, range->max);
    if (lg_problems_errors(reader->setting->problems) != errors || !check_order(reader) ||
        !check_fit(reader, "min", range->min) || !check_fit(reader, "max", range->max)) {
        range->min = 0;
        range->max = USUAL_MAX;
    }
    range->empty = range->min;
}

void lg_range_limits(const LgField *field, gint64 *min, gint64 *max)
{
    input_limits(LG_RANGE(field)->input, min, max);
}

gboolean lg_range_parse(const LgField *field, const char *written, LgValue *value, GError **error)
{
    const LgRange *range = LG_RANGE(field);
    char *end = NULL;
    double real = g_ascii_strtod(written, &end);

    if (range->input != LG_INPUT_FLOAT || end == written || *end)
        return lg_fixed_parse(field, written, 0, value, error) == LG_FIXED_OK;
    *value =
        (LgValue){isnan(real) ? range->empty : (gint64)CLAMP(round(real), -G_MAXINT32, G_MAXINT32)};
    return TRUE;
}

guint lg_range_scale(const LgRange *range, gint64 value, guint dots)
{
    return (CLAMP(value, range->min, range->max) - range->min) * dots / (range->max - range->min);
}

static gint64 settle_end(cJSON *settings, const char *name, gint64 usual)
{
    gint64 end = usual;

    if (lg_json_integer(lg_tree_get(settings, name), &end) && ABS((double)end) <= G_MAXUINT32)
        lg_tree_set(settings, name, cJSON_CreateNumber((double)end));
    return end;
}

static void hold_within(cJSON *number, LgInput input)
{
    gint64 least, most;

    input_limits(input, &least, &most);
    if (cJSON_IsNumber(number) && input != LG_INPUT_FLOAT)
        cJSON_SetNumberHelper(number, CLAMP(round(number->valuedouble), least, most));
}

void lg_range_settle(cJSON *settings, const LgField *field, const char *key)
{
    if (lg_word_find(LG_WORDS("min", "max", "input"), key) < 0)
        return;
    g_autofree const char **names = lg_key_words(lg_key_find(field->type->keys, "input"));
    const char *named = cJSON_GetStringValue(lg_tree_get(settings, "input"));
    int found = named ? lg_word_find(names, named) : -1;
    gint64 min = settle_end(settings, "min", 0), max = settle_end(settings, "max", USUAL_MAX);
    LgInput input = found < 0 ? usual_input(min, max) : (LgInput)found;
    cJSON *value = lg_tree_get(settings, "value"), *item;

    hold_within(value, input);
    cJSON_ArrayForEach (item, value)
        hold_within(item, input);
}
