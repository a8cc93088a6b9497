/* The generated code that takes a setter's argument to a number of dots. */
#include "fields/levels/range.h"

typedef struct {
    const LgFieldType *first_type; /* its routines come first, so it brings the shared ones */
    gboolean wide, floats;
} Needs;

static Needs needs_of(const LgPlan *plan)
{
    Needs needs = {0};

    for (const LgFieldType *const *type = lg_field_types; *type; type++) {
        g_autoptr(GPtrArray) fields = lg_fields_of_type(plan, *type);
        for (guint i = 0; (*type)->limits == lg_range_limits && i < fields->len; i++) {
            const LgRange *range = LG_RANGE(((const LgFieldPlan *)fields->pdata[i])->field);
            needs.first_type = needs.first_type ? needs.first_type : *type;
            needs.wide |= range->max - range->min > G_MAXUINT16;
            needs.floats |= range->input == LG_INPUT_FLOAT;
        }
    }
    return needs;
}

static void set_number(LgTemplate *scope, const char *name, gint64 number)
{
    lg_template_set(scope, name, "%lld%s", (long long)number, number > G_MAXINT32 ? "ul" : "");
}

/* Adds a number in unsigned arithmetic, which wraps where a signed sum would overflow. */
static void set_addend(LgTemplate *scope, const char *name, gint64 number, gboolean wide)
{
    lg_template_set(scope, name, "%c %lld%s", number < 0 ? '-' : '+', (long long)ABS(number),
                    wide || ABS(number) > G_MAXUINT16 ? "ul" : "u");
}

static void describe_demo(LgTemplate *scope, const LgRange *range, gint64 most, gboolean wide)
{
    enum { STRIDES = LG_DEMO_STEPS - 1 };
    gint64 stride = (range->max - range->min + STRIDES - 1) / STRIDES;

    if (stride > 1 && range->min + STRIDES * stride > most)
        stride--;
    lg_template_set(scope, "stride", "%lld%s", (long long)stride, wide ? "ul" : "u");
    set_addend(scope, "plus_min", range->min, wide);
    lg_template_flag(scope, "moves", TRUE);
}

void lg_scale_describe(LgFieldDraft *draft, guint dots)
{
    LgTemplate *scope = draft->scope;
    const LgRange *range = LG_RANGE(draft->plan->field);
    gboolean wide = lg_template_holds(scope, "wide_scale");
    gboolean takes_float = range->input == LG_INPUT_FLOAT;
    gint64 least, most;

    lg_range_limits(&range->field, &least, &most);
    gboolean takes_32 = most > G_MAXUINT16;
    lg_template_flag(scope, "takes_float", takes_float);
    lg_template_flag(scope, "takes_signed", least < 0);
    lg_template_flag(scope, "takes_8", most <= G_MAXUINT8);
    lg_template_flag(scope, "takes_32", takes_32);
    lg_template_flag(scope, "from_zero", range->min == 0);
    lg_template_flag(scope, "holds_min", range->min > least);
    /* Otherwise scale_bar() sees all of the value, and holds it itself. */
    lg_template_flag(scope, "holds_max", takes_32 && !wide && range->max < most);
    lg_template_set(scope, "level", takes_float ? "whole" : "value");
    lg_template_set(scope, "range", "%lld to %lld", (long long)range->min, (long long)range->max);
    set_number(scope, "min", range->min);
    set_number(scope, "max", range->max);
    set_number(scope, "empty", range->empty);
    set_addend(scope, "minus_min", -range->min, wide);
    lg_template_set(scope, "span", "%lld%s", (long long)(range->max - range->min),
                    wide ? "ul" : "u");
    lg_template_set(scope, "dots", "%u", dots);
    describe_demo(scope, range, most, takes_32);
}

void lg_scale_describe_type(LgTemplate *scope, const LgPlan *plan, const LgFieldType *type)
{
    Needs needs = needs_of(plan);

    lg_template_use(scope, "fields/levels/scale.c");
    lg_template_flag(scope, "brings_scale", needs.first_type == type);
    lg_template_flag(scope, "wide_scale", needs.wide);
    lg_template_flag(scope, "rounds_levels", needs.floats);
}
