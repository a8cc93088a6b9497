/* A bar that fills from the left. Its frames are the ends of one to four dots. */
#include "fields/common.h"
#include "text/font.h"

enum { SOLID, END }; /* its symbols */
enum { ALL_DOTS = 0x1F };

typedef struct {
    LgField field;
    guint max;
} Bar;

static const LgKey keys[] = {
    LG_TYPE_KEY,
    LG_WIDTH_KEY,
    {"max", LG_KEY_INTEGER, 1, G_MAXUINT16, .usual = "100", LG_STORED(Bar, max),
     .label = N_("Full at"), .help = N_("The value that fills the whole bar")},
    {"value", LG_KEY_INTEGER, 0, G_MAXUINT16, .help = "Above max, the bar is full"},
    {NULL},
};

static guint max_of(const LgFieldPlan *plan)
{
    return ((const Bar *)plan->field)->max;
}

static LgPattern bar_cell(LgFont font, guint lit)
{
    LgPattern pattern = {0};

    memset(pattern.rows, ALL_DOTS & ~(ALL_DOTS >> lit), lg_font_block_height(font));
    return pattern;
}

static void plan_symbols(LgFieldPlanner *planner, const LgDesign *design, LgFieldPlan *plan)
{
    LgPattern solid = bar_cell(design->display.font, HD44780_CELL_WIDTH);

    lg_field_planner_add(planner, lg_field_planner_symbol(planner, &solid));
    lg_field_planner_add(planner, lg_field_planner_own_symbol(planner));
    for (guint lit = 1; lit < HD44780_CELL_WIDTH; lit++) {
        LgPattern end = bar_cell(design->display.font, lit);
        g_array_append_val(plan->frames, end);
    }
}

static guint lit_columns(const LgFieldPlan *plan, const LgValue *value)
{
    guint level = CLAMP(value->number, 0, (gint32)max_of(plan));

    return level * HD44780_CELL_WIDTH * plan->width / max_of(plan);
}

static void draw(const LgDesign *design, const LgFieldPlan *plan, const LgValue *value,
                 LgSymbol *cells)
{
    guint lit = lit_columns(plan, value);

    for (guint i = 0; i * HD44780_CELL_WIDTH < lit; i++)
        cells[i] = lg_field_plan_symbol(plan, i < lit / HD44780_CELL_WIDTH ? SOLID : END);
}

static LgPattern pattern(const LgFieldPlan *plan, const LgValue *value, const LgShape *shape)
{
    guint dots = lit_columns(plan, value) % HD44780_CELL_WIDTH;

    return dots ? g_array_index(plan->frames, LgPattern, dots - 1) : (LgPattern){0};
}

static void describe(LgFieldDraft *draft)
{
    LgTemplate *scope = draft->scope;
    const LgFieldPlan *plan = draft->plan;
    guint max = max_of(plan);

    draft->kept[0] = lit_columns(plan, &plan->field->value);
    lg_template_set(scope, "max", "%u", max);
    lg_template_set(scope, "dots", "%u", plan->width * HD44780_CELL_WIDTH);
    lg_template_set(scope, "length", "%u",
                    lg_font_height(draft->design->display.font) + plan->width);
    lg_template_set(scope, "end_code", "0x%02X", lg_field_byte(draft->codes, plan, END));
    lg_template_set(scope, "stride", "%u",
                    (max + LG_DEMO_STEPS - 2) / (LG_DEMO_STEPS - 1) - (max > 65000));
    lg_template_flag(scope, "moves", TRUE);
}

static void describe_type(LgTemplate *scope, const LgFieldCodes *codes, const GPtrArray *fields)
{
    const LgFieldPlan *sample = fields->pdata[0];

    /* The solid block is taken from a field that has slots, if one has. */
    for (guint i = 0; i < fields->len; i++)
        if (codes->placed[((const LgFieldPlan *)fields->pdata[i])->field->index])
            sample = fields->pdata[i];
    lg_template_set(scope, "solid", "0x%02X", lg_field_byte(codes, sample, SOLID));
    lg_template_set(scope, "slot_rows", "%u", lg_font_height(codes->plan->design->display.font));
}

static void trial_range(const LgFieldPlan *plan, gint32 *lowest, gint32 *highest)
{
    *lowest = 0;
    *highest = max_of(plan);
}

static const LgFigure figures[] = {
    {LG_CODE, NULL, {83, 43}},
    {LG_DRAWING_CODE, NULL, {56, 1}},
    {LG_SETTER_CODE, NULL, {4, 78}},
    {LG_PLACED_CODE, NULL, {31, 29}},
    {LG_RAM, NULL, {4, 0}},
    {LG_FIELD_CYCLES, NULL, {25, 19}},
    {0},
};

static const LgFieldEditing editing = {
    .label = N_("_Bar"),
    .help = N_("A bar that the program fills"),
    .first_name = "level",
    .first_settings = "{\"width\": 6, \"value\": 60}",
    .trial_range = trial_range,
};

const LgFieldType lg_type_bar = {
    .name = "bar",
    .size = sizeof(Bar),
    .keys = keys,
    .planning = &(const LgFieldPlanning){.plan = plan_symbols},
    .drawing = &(const LgFieldDrawing){.draw = draw, .pattern = pattern},
    .code = &(const LgFieldCode){"fields/bar.c", describe, describe_type},
    .figures = figures,
    .editing = &editing,
};
