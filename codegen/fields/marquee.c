/* Text that the program moves along. Its symbols are the text's, and a gap. */
#include "fields/common.h"
#include "plan/row.h"

enum { GAP = 3 };

typedef struct {
    LgField field;
    char *text; /* NULL if it could not be read */
} Marquee;

static const LgKey keys[] = {
    LG_TYPE_KEY,
    LG_WIDTH_KEY,
    {"text", LG_KEY_PHRASE, .required = TRUE, .example = "\"Good news\"", LG_STORED(Marquee, text),
     .label = N_("Text"), .help = N_("The text that moves; {name} places a glyph"),
     .spoken = N_("Marquee text"), .rank = -1},
    {"value", LG_KEY_INTEGER, 0, G_MAXUINT16, .help = "Steps to the left"},
    {NULL},
};

static void plan_symbols(LgFieldPlanner *planner, const LgDesign *design, LgFieldPlan *plan)
{
    const char *text = ((const Marquee *)plan->field)->text;

    lg_field_planner_add_phrase(planner, text ? text : " ",
                                LG_PLACE("fields", plan->field->name, "text"), LG_MAX_MARQUEE);
    for (guint i = 0; i < GAP; i++)
        lg_field_planner_add(planner, LG_BLANK);
}

static void draw(const LgDesign *design, const LgFieldPlan *plan, const LgValue *value,
                 LgSymbol *cells)
{
    gint64 length = plan->symbols->len;

    for (guint i = 0; i < plan->width; i++)
        cells[i] = lg_field_plan_symbol(plan, (value->number % length + length + i) % length);
}

static LgFieldUses describe(LgTemplate *scope, const LgFieldLayout *layout, const LgFieldPlan *plan)
{
    g_autoptr(GString) entries = g_string_new(NULL);

    lg_field_append_symbols(entries, layout, plan, 0, plan->symbols->len + plan->width - 1, 0);
    lg_template_set(scope, "entries", "%s", entries->str);
    lg_field_keep_index(scope, plan->field, plan->symbols->len, plan->width);
    return LG_USES_DRAW_TABLE;
}

static guint ram(const LgFieldPlan *plan)
{
    return plan->symbols->len > 256 ? 2 : 1;
}

static void trial_range(const LgFieldPlan *plan, gint32 *lowest, gint32 *highest)
{
    *lowest = 0;
    *highest = plan->symbols->len - 1;
}

static char *call(const LgPlan *plan, const LgField *field, const LgValue *value)
{
    return g_strdup_printf("lcd_step_%s();", field->name);
}

static const LgFieldEditing editing = {
    .label = N_("_Marquee"),
    .help = N_("Text that the program moves along"),
    .first_name = "news",
    .first_settings = "{\"width\": 8, \"text\": \"Text that moves along\"}",
    .plays = TRUE,
    .trial_range = trial_range,
    .call = call,
};

const LgFieldType lg_type_marquee = {
    .name = "marquee",
    .size = sizeof(Marquee),
    .keys = keys,
    .planning = &(const LgFieldPlanning){.plan = plan_symbols},
    .drawing = &(const LgFieldDrawing){.draw = draw},
    .code = &(const LgFieldCode){"fields/marquee.c", describe, .ram = ram,
                                 .table_bytes = lg_symbol_bytes},
    .editing = &editing,
};
