/* The latest values as columns of dots, with the newest at the right. */
#include "fields/levels/canvas.h"
#include "fields/levels/range.h"
#include "text/font.h"

typedef struct {
    LgRange range;
    LgFont font;
} Chart;

static const LgKey keys[] = {
    LG_TYPE_KEY,
    LG_HIDEABLE_KEY,
    {LG_CANVAS_WIDTH_KEY, .required = TRUE, .example = "4"},
    {LG_MIN_KEY, .label = N_("Empty at"), .help = N_("The value of an empty column")},
    {LG_MAX_KEY, .label = N_("Full at"), .help = N_("The value of a full column")},
    LG_INPUT_KEY(LgRange),
    {"value", LG_KEY_LIST, .schema = "{'type': 'array', 'items': {'type': 'number'}}",
     .help = "The values so far, oldest first"},
    {NULL},
};

static LgFont font_of(const LgFieldPlan *plan)
{
    return ((const Chart *)plan->field)->font;
}

static void read_rules(LgKeyReader *reader)
{
    Chart *chart = reader->object;

    lg_range_read(reader);
    chart->font = ((const LgDesign *)reader->context)->display.font;
    chart->range.field.value.text = g_strdup("");
}

static gboolean parse(const LgField *field, const char *written, LgValue *value, GError **error)
{
    return lg_list_parse(field, written, lg_range_parse, value, error);
}

static LgPattern pattern(const LgFieldPlan *plan, const LgValue *value, const LgShape *shape)
{
    g_autoptr(GArray) values = lg_list_numbers(value);
    guint height = lg_font_block_height(font_of(plan));
    guint cells_after = plan->width - 1 - lg_field_slots_before(plan, shape);
    LgPattern pattern = {0};

    for (guint bit = 0; bit < HD44780_CELL_WIDTH; bit++) {
        guint age = cells_after * HD44780_CELL_WIDTH + bit;
        if (age >= values->len)
            break;
        guint lit = lg_range_scale(LG_RANGE(plan->field),
                                   g_array_index(values, gint64, values->len - 1 - age), height);
        for (guint y = height - lit; y < height; y++)
            pattern.rows[y] |= 1u << bit;
    }
    return pattern;
}

static void describe(LgFieldDraft *draft)
{
    lg_canvas_describe(draft);
    lg_scale_describe(draft, lg_font_block_height(font_of(draft->plan)));
    lg_template_set(draft->scope, "columns", "%u", draft->plan->width * HD44780_CELL_WIDTH);
}

static void describe_type(LgTemplate *scope, const LgFieldCodes *codes, const GPtrArray *fields)
{
    const LgFieldPlan *sample = fields->pdata[0];

    lg_scale_describe_type(scope, codes->plan, sample->field->type);
    lg_template_set(scope, "slot_rows", "%u", lg_font_height(font_of(sample)));
}

static LgFieldStorage storage(const LgFieldPlan *plan)
{
    return (LgFieldStorage){.parts = 1, .cells = plan->width * lg_font_height(font_of(plan))};
}

static char *call(const LgPlan *plan, const LgField *field, const LgValue *value)
{
    g_autoptr(GArray) values = lg_list_numbers(value);
    gint64 newest =
        values->len ? g_array_index(values, gint64, values->len - 1) : LG_RANGE(field)->min;

    return g_strdup_printf("lcd_add_%s(%lld);", field->name, (long long)newest);
}

static const LgFigure figures[] = {
    LG_SCALE_FIGURES,       {LG_CODE, NULL, {61, 50}},         {LG_SETTER_CODE, NULL, {25, 27}},
    {LG_RAM, NULL, {2, 0}}, {LG_STACK, "!background", {0, 4}}, {0},
};

static const LgFieldEditing editing = {
    .label = N_("C_hart"),
    .help = N_("The latest values that the program added, as columns"),
    .first_name = "trend",
    .first_settings = "{\"width\": 2, \"value\": [15, 25, 50, 75, 100, 75, 50, 40, 65, 90]}",
    .settle = lg_range_settle,
    .call = call,
};

const LgFieldType lg_type_chart = {
    .name = "chart",
    .size = sizeof(Chart),
    .keys = keys,
    .read = read_rules,
    .limits = lg_range_limits,
    .parse = parse,
    .print = lg_list_print,
    .planning = &lg_canvas_planning,
    .drawing = &(const LgFieldDrawing){.pattern = pattern},
    .code = &(const LgFieldCode){"fields/levels/chart.c", describe, describe_type, storage},
    .figures = figures,
    .editing = &editing,
};
