/* Text that the program moves along. Its symbols are the text's, in the order of reading, and a
 * gap. */
#include "fields/common.h"
#include "plan/row.h"
#include "text/direction.h"

enum { GAP = 3 };

typedef struct {
    LgField field;
    char *text; /* NULL if it could not be read */
} Marquee;

static const LgKey keys[] = {
    LG_TYPE_KEY,
    LG_HIDEABLE_KEY,
    LG_WIDTH_KEY,
    {"text", LG_KEY_PHRASE, .required = TRUE, .example = "\"Good news\"", LG_STORED(Marquee, text),
     .label = N_("Text"), .help = N_("The text that moves; {name} places a glyph"),
     .spoken = N_("Marquee text"), .rank = -1},
    {"value", LG_KEY_INTEGER, 0, G_MAXUINT16, .help = "Steps to the left"},
    {NULL},
};

/* Such a text enters from the left, and so fills the cells from the right. */
static gboolean moves_right(const LgFieldPlan *plan)
{
    const char *text = ((const Marquee *)plan->field)->text;

    return text && lg_text_reads_from_right(text);
}

static void reverse(LgSymbol *symbols, guint count)
{
    for (guint i = 0; i < count / 2; i++) {
        LgSymbol first = symbols[i];
        symbols[i] = symbols[count - 1 - i];
        symbols[count - 1 - i] = first;
    }
}

static void plan_symbols(LgFieldPlanner *planner, const LgDesign *design, LgFieldPlan *plan)
{
    const char *text = ((const Marquee *)plan->field)->text;

    lg_field_planner_add_phrase(planner, text ? text : " ",
                                LG_PLACE("fields", plan->field->name, "text"), LG_MAX_MARQUEE);
    if (moves_right(plan))
        reverse(&g_array_index(plan->symbols, LgSymbol, 0), plan->symbols->len);
    for (guint i = 0; i < GAP; i++)
        lg_field_planner_add(planner, LG_BLANK);
}

static void draw(const LgDesign *design, const LgFieldPlan *plan, const LgValue *value,
                 LgSymbol *cells)
{
    gint64 length = plan->symbols->len;

    for (guint i = 0; i < plan->width; i++)
        cells[i] = lg_field_plan_symbol(plan, (value->number % length + length + i) % length);
    if (moves_right(plan))
        reverse(cells, plan->width);
}

/* Whether its steps are more than a byte can count. */
static gboolean is_long(const LgFieldPlan *plan)
{
    return plan->symbols->len > 256;
}

/* The text is followed by its own start. */
static guint table_bytes(const LgFieldPlan *plan, LgFont font)
{
    return plan->symbols->len + plan->width - !is_long(plan);
}

static void describe(LgFieldDraft *draft)
{
    const LgFieldPlan *plan = draft->plan;
    guint steps = plan->symbols->len, start = plan->field->value.number % steps;
    g_autoptr(GString) entries = g_string_new(NULL);

    lg_field_append_symbols(entries, draft->codes, plan, 0,
                            table_bytes(plan, draft->design->display.font), 0);
    lg_template_set(draft->scope, "entries", "%s", entries->str);
    lg_template_flag(draft->scope, "is_long", is_long(plan));
    lg_template_flag(draft->scope, "moves_right", moves_right(plan));
    lg_template_set(draft->scope, "start", "%u", start ? start : steps);
    lg_field_describe_index(draft, steps, plan->width);
    if (is_long(plan))
        draft->kept[0] = 0;
}

static LgFieldStorage storage(const LgFieldPlan *plan)
{
    return (LgFieldStorage){.parts = 1, .other_ram = is_long(plan) ? 2 : 0};
}

static void trial_range(const LgFieldPlan *plan, gint64 *lowest, gint64 *highest)
{
    *lowest = 0;
    *highest = plan->symbols->len - 1;
}

static char *call(const LgPlan *plan, const LgField *field, const LgValue *value)
{
    return g_strdup_printf("lcd_step_%s();", field->name);
}

static const LgFigure figures[] = {
    {LG_SETTER_CODE, NULL, {20, 1}},
    {LG_SETTER_CODE, "is_long", {0, 18}},
    {LG_PLACED_CODE, NULL, {29, 53}},
    {LG_PLACED_CODE, "is_long", {62, 24}},
    {LG_FIELD_CYCLES, NULL, {7, 20}},
    {LG_FIELD_CYCLES, "is_long", {22, 0}},
    {0},
};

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
    .code = &(const LgFieldCode){"fields/marquee.c", describe, .storage = storage,
                                 .table_bytes = table_bytes},
    .figures = figures,
    .editing = &editing,
};
