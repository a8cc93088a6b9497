#include "fields/levels/bar.h"

#include "design/tree.h"
#include "text/font.h"

enum { ALL_DOTS = 0x1F, LEFT_DOT = 0x10 };

static const char *const directions[] = {"right", "up", NULL};
static const char *const direction_labels[] = {N_("To the right"), N_("Upwards")};

static gboolean is_upright(const LgDesign *design, gconstpointer bar)
{
    return LG_BAR(bar)->direction == LG_BAR_UP || LG_BAR(bar)->height > 1;
}

static const LgKey keys[] = {
    LG_TYPE_KEY,
    LG_HIDEABLE_KEY,
    LG_WIDTH_KEY,
    {LG_MAX_KEY, .label = N_("Full at"), .help = N_("The value that fills the whole bar")},
    {LG_MIN_KEY, .label = N_("Starts at"),
     .help = N_("The lowest value. A bar that spans zero grows both ways from there."),
     .folded = TRUE},
    {"direction", LG_KEY_WORD, LG_LABELLED(directions, direction_labels), .usual = "right",
     LG_STORED(LgBar, direction), .label = N_("Direction"), .help = N_("Which way the bar fills"),
     .folded = TRUE},
    {"height", LG_KEY_INTEGER, 1, LG_MAX_ROWS, .usual = "1", LG_STORED(LgBar, height),
     .label = N_("Height"), .help = N_("Rows that an upright bar covers"), .folded = TRUE,
     .applies = is_upright},
    LG_INPUT_KEY(LgRange),
    {"value", LG_KEY_VALUE, .schema = "{'type': 'number'}", .help = "Above max, the bar is full"},
    {NULL},
};

static void read_rules(LgKeyReader *reader)
{
    LgBar *bar = reader->object;
    LgRange *range = &bar->range;
    LgFont font = ((const LgDesign *)reader->context)->display.font;

    lg_range_read(reader);
    if (range->min < 0 && range->max > 0)
        range->empty = 0;
    range->field.value.number = range->empty;
    bar->slot_rows = lg_font_height(font);
    bar->block_height = lg_font_block_height(font);

    gboolean known = lg_keys_read(reader, "direction") || !lg_keys_take(reader, "direction").json;
    lg_keys_read(reader, "height");
    if (known && bar->direction != LG_BAR_UP && bar->height > 1) {
        LgSetting height = lg_keys_take(reader, "height");
        lg_setting_fail(&height, _("only an upright bar has a \"height\"; remove it, or set "
                                   "\"direction\": \"up\""));
    }
}

static guint dots_in_cell(const LgBar *bar)
{
    return bar->direction == LG_BAR_UP ? bar->block_height : HD44780_CELL_WIDTH;
}

guint lg_bar_cells(const LgBar *bar)
{
    return bar->direction == LG_BAR_UP ? bar->height : bar->range.field.width;
}

guint lg_bar_dots(const LgBar *bar)
{
    return lg_bar_cells(bar) * dots_in_cell(bar);
}

guint lg_bar_position(const LgBar *bar, gint64 value)
{
    return lg_range_scale(&bar->range, value, lg_bar_dots(bar));
}

guint lg_bar_zero(const LgBar *bar)
{
    return lg_bar_position(bar, bar->range.empty);
}

/* A cell of a bar that is lit between two positions. */
static LgPattern cell_pattern(const LgBar *bar, guint cell, guint one, guint other)
{
    LgPattern pattern = {0};

    for (guint y = 0; y < bar->block_height; y++) {
        for (guint x = 0; x < HD44780_CELL_WIDTH; x++) {
            guint dot = cell * dots_in_cell(bar) +
                        (bar->direction == LG_BAR_UP ? bar->block_height - 1 - y : x);
            if (dot >= MIN(one, other) && dot < MAX(one, other))
                pattern.rows[y] |= LEFT_DOT >> x;
        }
    }
    return pattern;
}

static void measure(const LgDesign *design, const LgField *field, guint *width, guint *height)
{
    *width = field->width;
    *height = LG_BAR(field)->height;
}

static void plan_symbols(LgFieldPlanner *planner, const LgDesign *design, LgFieldPlan *plan)
{
    const LgBar *bar = LG_BAR(plan->field);
    LgPattern solid = cell_pattern(bar, 0, 0, dots_in_cell(bar));

    lg_field_planner_add(planner, lg_field_planner_symbol(planner, &solid));
    lg_field_planner_add(planner, lg_field_planner_own_symbol(planner));
    if (lg_bar_zero(bar) % dots_in_cell(bar))
        lg_field_planner_add(planner, lg_field_planner_own_symbol(planner));
    for (guint lit = 1; lit < dots_in_cell(bar); lit++) {
        LgPattern end = cell_pattern(bar, 0, 0, lit);
        g_array_append_val(plan->frames, end);
    }
}

static void draw(const LgDesign *design, const LgFieldPlan *plan, const LgValue *value,
                 LgSymbol *cells)
{
    const LgBar *bar = LG_BAR(plan->field);
    guint size = dots_in_cell(bar), zero = lg_bar_zero(bar);
    guint end = lg_bar_position(bar, value->number);

    for (guint i = 0; i < plan->width * plan->height; i++) {
        guint cell =
            bar->direction == LG_BAR_UP ? plan->height - 1 - i / plan->width : i % plan->width;
        if (zero % size && cell == zero / size)
            cells[i] = lg_field_plan_symbol(plan, LG_BAR_ZERO);
        else if (end % size && cell == end / size)
            cells[i] = lg_field_plan_symbol(plan, LG_BAR_END);
        else if (cell_pattern(bar, cell, zero, end).rows[0] == ALL_DOTS)
            cells[i] = lg_field_plan_symbol(plan, LG_BAR_SOLID);
    }
}

static LgPattern pattern(const LgFieldPlan *plan, const LgValue *value, const LgShape *shape)
{
    const LgBar *bar = LG_BAR(plan->field);
    guint zero = lg_bar_zero(bar), end = lg_bar_position(bar, value->number);
    guint within = shape == lg_field_plan_symbol(plan, LG_BAR_END).shape ? end : zero;

    return cell_pattern(bar, within / dots_in_cell(bar), zero, end);
}

static void settle(cJSON *settings, const LgField *field, const char *key)
{
    const char *direction = cJSON_GetStringValue(lg_tree_get(settings, "direction"));

    lg_range_settle(settings, field, key);
    if (g_str_equal(key, "direction") && g_strcmp0(direction, directions[LG_BAR_UP]) != 0)
        lg_tree_set(settings, "height", NULL);
}

static void trial_range(const LgFieldPlan *plan, gint64 *lowest, gint64 *highest)
{
    *lowest = LG_RANGE(plan->field)->min;
    *highest = LG_RANGE(plan->field)->max;
}

static const LgFigure figures[] = {
    LG_SCALE_FIGURES,
    {LG_DRAWING_CODE, "bar_byte", {76, 26}},
    {LG_DRAWING_CODE, "upright_bar_byte", {88, 27}},
    {LG_DRAWING_CODE, "centred_bar_byte", {163, 119}},
    {LG_DRAWING_CODE, "centred_upright_bar_byte", {160, 120}},
    {LG_SETTER_CODE, NULL, {1, 49}},
    {LG_PLACED_CODE, NULL, {30, 31}},
    {LG_RAM, NULL, {1, 0}},
    {LG_RAM, "centred_bar_byte|centred_upright_bar_byte", {9, 1}},
    {LG_FIELD_CYCLES, NULL, {27, 0}},
    {0},
};

static const LgFieldEditing editing = {
    .label = N_("_Bar"),
    .help = N_("A bar that the program fills"),
    .first_name = "level",
    .first_settings = "{\"width\": 6, \"value\": 60}",
    .settle = settle,
    .trial_range = trial_range,
};

const LgFieldType lg_type_bar = {
    .name = "bar",
    .size = sizeof(LgBar),
    .keys = keys,
    .read = read_rules,
    .limits = lg_range_limits,
    .parse = lg_range_parse,
    .planning = &(const LgFieldPlanning){.measure = measure, .plan = plan_symbols},
    .drawing = &(const LgFieldDrawing){.draw = draw, .pattern = pattern},
    .code = &lg_bar_code,
    .figures = figures,
    .editing = &editing,
};
