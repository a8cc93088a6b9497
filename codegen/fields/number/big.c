/* Digits that are pictures: the built-in ones, two or four rows high, or the design's own. */
#include "fields/number/number.h"

/* Big digits are built from these cells. The middle stroke is the foot of the upper half. */
static const char big_cell_keys[] = " #^_=.";
static const LgPattern big_cells[] = {
    {{0, 0, 0, 0, 0, 0, 0, 0}},      {{31, 31, 31, 31, 31, 31, 31, 31}},
    {{31, 31, 31, 0, 0, 0, 0, 0}},   {{0, 0, 0, 0, 0, 31, 31, 31}},
    {{31, 31, 31, 0, 0, 0, 31, 31}}, {{0, 0, 0, 0, 0, 14, 14, 14}},
};
/* LG_BIG_CHARACTERS, as they stand on the glass. */
static const char *const big_art[LG_BIG_HEIGHT] = {
    "#^# ^#  ==# ==# #_# #== #== ^^# #=# #=#       _ #=# #__ #^^ __# #== #==",
    "#_# _#_ #__ __#   # __# #_#   # #_# __#         # # #_# #__ #_# #__ #  ",
};
static const char *const tall_art[LG_TALL_HEIGHT] = {
    "#^# ^#  ^^# ^^# # # #^^ #^^ ^^# #^# #^#         #^# #   #^^   # #^^ #^^",
    "# #  #  __# __# #_# #__ #__   # #_# #_#      __ #_# #__ #   __# #__ #__",
    "# #  #  #     #   #   # # #   # # #   #         # # # # #   # # #   #  ",
    "#_# _#_ #__ __#   # __# #_#   # #_# __#         # # #_# #__ #_# #__ #  ",
};

static const LgPicture *own_digit(const LgNumber *number, guint digit)
{
    return ((const LgGlyph *)number->digits->pdata[digit])->picture;
}

void lg_big_size(const LgNumber *number, guint *columns, guint *rows)
{
    *columns = number->digits ? own_digit(number, 0)->columns : LG_BIG_WIDTH;
    *rows = number->digits ? own_digit(number, 0)->rows : number->height;
}

gboolean lg_big_same_font(const LgNumber *a, const LgNumber *b)
{
    if (!a->big || !b->big)
        return FALSE;
    if (a->digits && b->digits)
        return memcmp(a->digits->pdata, b->digits->pdata, a->digits->len * sizeof(gpointer)) == 0;
    return a->digits == b->digits && a->height == b->height;
}

/* A gap follows each built-in digit. The design's own have one only where the point stands. */
guint lg_big_column(const LgNumber *number, guint position)
{
    if (!number->digits)
        return position * LG_BIG_PITCH;
    gboolean after_point = number->decimals && position + number->decimals >= number->field.width;
    return position * own_digit(number, 0)->columns + after_point;
}

void lg_big_measure(const LgNumber *number, guint *width, guint *height)
{
    lg_big_size(number, width, height);
    *width = lg_big_column(number, number->field.width) - !number->digits;
}

static LgSymbol big_symbol(LgFieldPlanner *planner, char key)
{
    return lg_field_planner_symbol(planner, &big_cells[strchr(big_cell_keys, key) - big_cell_keys]);
}

static LgSymbol cell_of(LgFieldPlanner *planner, const LgNumber *number, guint character, guint x,
                        guint y)
{
    const char *const *art = number->height == LG_TALL_HEIGHT ? tall_art : big_art;
    guint columns, rows;

    if (!number->digits)
        return big_symbol(planner, art[y][character * LG_BIG_PITCH + x]);
    lg_big_size(number, &columns, &rows);
    if (character < number->digits->len)
        return lg_field_planner_symbol(planner,
                                       &own_digit(number, character)->cells[y * columns + x]);
    /* What has no picture is the ROM's character, in the middle. */
    if (x == columns / 2 && y == (rows - 1) / 2)
        return (LgSymbol){LG_BIG_CHARACTERS[character], NULL};
    return LG_BLANK;
}

/* Numbers in one font share its table in the generated code, so all or none have the point. */
static gboolean font_has_point(const LgDesign *design, const LgNumber *number)
{
    for (guint i = 0; i < design->fields->len; i++) {
        const LgField *field = design->fields->pdata[i];
        if (field->type == &lg_type_number && lg_big_same_font(number, LG_NUMBER(field)) &&
            LG_NUMBER(field)->decimals > 0)
            return TRUE;
    }
    return FALSE;
}

void lg_big_plan(LgFieldPlanner *planner, const LgDesign *design, LgFieldPlan *plan)
{
    const LgNumber *number = LG_NUMBER(plan->field);
    guint columns, rows;

    lg_big_size(number, &columns, &rows);
    for (guint i = 0; i < strlen(LG_BIG_CHARACTERS); i++) {
        for (guint cell = 0; cell < columns * rows; cell++)
            lg_field_planner_add(planner,
                                 cell_of(planner, number, i, cell % columns, cell / columns));
    }
    LgSymbol point = number->digits ? (LgSymbol){'.', NULL} : big_symbol(planner, '.');
    if (font_has_point(design, number))
        lg_field_planner_add(planner, point);
    else
        g_array_append_val(plan->symbols, point);
}

void lg_big_draw(const LgFieldPlan *field, const char *text, LgSymbol *cells)
{
    static const char characters[] = LG_BIG_CHARACTERS;
    const LgNumber *number = LG_NUMBER(field->field);
    guint position = 0, columns, rows;

    if (*text == LG_OVERFLOW_MARK) {
        for (guint i = 0; i < field->width * field->height; i++)
            cells[i].code = LG_OVERFLOW_MARK;
        return;
    }
    lg_big_size(number, &columns, &rows);
    for (const char *c = text; *c; c++) {
        guint column = lg_big_column(number, position);
        if (*c == '.') {
            cells[(rows - 1) * field->width + column - 1] =
                lg_field_plan_symbol(field, field->symbols->len - 1);
            continue;
        }
        guint next = (strchr(characters, *c) - characters) * columns * rows;
        for (guint y = 0; y < rows; y++) {
            for (guint x = 0; x < columns; x++)
                cells[y * field->width + column + x] = lg_field_plan_symbol(field, next++);
        }
        position++;
    }
}
