/* Digits two rows high. */
#include "fields/number/number.h"

/* Big digits are built from these cells. The middle stroke is the foot of the upper row. */
static const char big_cell_keys[] = " #^_=.";
static const LgPattern big_cells[] = {
    {{0, 0, 0, 0, 0, 0, 0, 0}},      {{31, 31, 31, 31, 31, 31, 31, 31}},
    {{31, 31, 31, 0, 0, 0, 0, 0}},   {{0, 0, 0, 0, 0, 31, 31, 31}},
    {{31, 31, 31, 0, 0, 0, 31, 31}}, {{0, 0, 0, 0, 0, 14, 14, 14}},
};
/* LG_BIG_CHARACTERS, as they stand on the glass. */
static const char *const big_art[LG_BIG_HEIGHT] = {
    "#^# ^#  ==# ==# #_# #== #== ^^# #=# #=#       _",
    "#_# _#_ #__ __#   # __# #_#   # #_# __#        ",
};

static LgSymbol big_symbol(LgFieldPlanner *planner, char key)
{
    return lg_field_planner_symbol(planner, &big_cells[strchr(big_cell_keys, key) - big_cell_keys]);
}

/* Big numbers share one table in the generated code, so all or none of them have the point. */
static gboolean has_big_point(const LgDesign *design)
{
    for (guint i = 0; i < design->fields->len; i++) {
        const LgField *field = design->fields->pdata[i];
        if (field->type == &lg_type_number && LG_NUMBER(field)->big &&
            LG_NUMBER(field)->decimals > 0)
            return TRUE;
    }
    return FALSE;
}

void lg_big_plan(LgFieldPlanner *planner, const LgDesign *design, LgFieldPlan *plan)
{
    for (guint i = 0; i < strlen(LG_BIG_CHARACTERS); i++) {
        for (guint y = 0; y < LG_BIG_HEIGHT; y++) {
            for (guint x = 0; x < LG_BIG_WIDTH; x++)
                lg_field_planner_add(planner,
                                     big_symbol(planner, big_art[y][i * LG_BIG_PITCH + x]));
        }
    }
    LgSymbol point = big_symbol(planner, '.');
    if (has_big_point(design))
        lg_field_planner_add(planner, point);
    else
        g_array_append_val(plan->symbols, point);
}

void lg_big_draw(const LgFieldPlan *field, const char *text, LgSymbol *cells)
{
    static const char characters[] = LG_BIG_CHARACTERS;
    guint column = 0;

    for (const char *c = text; *c; c++) {
        if (*c == '.') {
            cells[field->width + column - 1] = lg_field_plan_symbol(field, field->symbols->len - 1);
            continue;
        }
        guint next = (strchr(characters, *c) - characters) * LG_BIG_WIDTH * LG_BIG_HEIGHT;
        for (guint y = 0; y < LG_BIG_HEIGHT; y++) {
            for (guint x = 0; x < LG_BIG_WIDTH; x++)
                cells[y * field->width + column + x] = lg_field_plan_symbol(field, next++);
        }
        column += LG_BIG_PITCH;
    }
}
