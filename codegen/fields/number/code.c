#include "fields/number/number.h"

enum { BIG_CELLS = LG_BIG_WIDTH * LG_BIG_HEIGHT, BIG_POINT = 0x80 };

/* A small number is kept as its characters, so that changed ones are quick to find. */
static LgFieldStorage storage(const LgFieldPlan *plan)
{
    guint width = plan->field->width;

    return LG_NUMBER(plan->field)->big ? (LgFieldStorage){.parts = width}
                                       : (LgFieldStorage){.parts = 1, .cells = width};
}

static void locate(const LgFieldPlan *plan, guint x, guint y, guint *part, guint *index)
{
    if (LG_NUMBER(plan->field)->big) {
        *part = x / LG_BIG_PITCH;
        *index = y * LG_BIG_PITCH + x % LG_BIG_PITCH;
    }
}

static gboolean is_small(const LgField *field)
{
    return !LG_NUMBER(field)->big;
}

static gboolean has_decimals(const LgField *field)
{
    return LG_NUMBER(field)->decimals > 0;
}

static gboolean has_zeros(const LgField *field)
{
    return LG_NUMBER(field)->zero_pad;
}

static gboolean is_left(const LgField *field)
{
    return LG_NUMBER(field)->align == LG_ALIGN_LEFT && !has_zeros(field);
}

static gboolean is_big(const LgField *field)
{
    return LG_NUMBER(field)->big;
}

static gboolean any(const GPtrArray *fields, gboolean (*test)(const LgField *field))
{
    for (guint i = 0; i < fields->len; i++)
        if (test(((const LgFieldPlan *)fields->pdata[i])->field))
            return TRUE;
    return FALSE;
}

static gboolean fits(const LgField *field, gint64 value)
{
    if (ABS(value) > (lg_number_is_wide(field) ? G_MAXINT32 : G_MAXINT16))
        return FALSE;
    g_autofree char *text = lg_number_format(field, value);
    return *text != LG_OVERFLOW_MARK;
}

/* The demo counts from the field's own value, in whichever direction it has room. */
static void describe_move(LgTemplate *scope, const LgField *field)
{
    gint64 value = field->value.number;
    int direction = fits(field, value + LG_DEMO_STEPS) ? 1 : -1;

    lg_template_flag(scope, "moves", TRUE);
    lg_template_flag(scope, "counts_from_zero", value == 0 && fits(field, LG_DEMO_STEPS));
    lg_template_flag(scope, "counts_from_value",
                     fits(field, value) && fits(field, value + direction * LG_DEMO_STEPS));
    lg_template_set(scope, "value", "%d%s", field->value.number, ABS(value) > 32000 ? "L" : "");
    lg_template_set(scope, "direction", "%c", direction > 0 ? '+' : '-');
}

static void describe(LgFieldDraft *draft)
{
    LgTemplate *scope = draft->scope;
    const LgField *field = draft->plan->field;
    g_autofree char *text = lg_number_format(field, field->value.number);
    g_autofree char *example = lg_fixed_print(235, LG_NUMBER(field)->decimals);
    guint8 *kept = draft->kept;

    for (const char *at = text; *at; at++) {
        if (*at == '.' && is_big(field))
            kept[-1] |= BIG_POINT;
        else
            *kept++ = *at;
    }
    lg_template_set(scope, "positions", "%u", field->width);
    lg_template_set(scope, "decimals", "%u", LG_NUMBER(field)->decimals);
    lg_template_set(scope, "example", "%s", example);
    lg_template_flag(scope, "has_decimals", has_decimals(field));
    lg_template_flag(scope, "zero_pad", has_zeros(field));
    lg_template_flag(scope, "aligned_left", is_left(field));
    lg_template_flag(scope, "big", is_big(field));
    lg_template_flag(scope, "wide", lg_number_is_wide(field));
    describe_move(scope, field);
}

static void describe_type(LgTemplate *scope, const LgFieldCodes *codes, const GPtrArray *fields)
{
    g_autoptr(GString) font = g_string_new(NULL);
    const LgFieldPlan *big = NULL;
    guint count = strlen(LG_BIG_CHARACTERS);

    /* The digits are taken from a field that has slots, if one has. */
    for (guint i = 0; i < fields->len; i++) {
        const LgFieldPlan *plan = fields->pdata[i];
        if (is_big(plan->field) && (!big || codes->placed[plan->field->index]))
            big = plan;
    }
    lg_template_flag(scope, "any_big", big != NULL);
    lg_template_flag(scope, "any_wide", any(fields, lg_number_is_wide));
    lg_template_flag(scope, "big_placed", big && codes->placed[big->field->index]);
    lg_template_flag(scope, "any_small", any(fields, is_small));
    lg_template_flag(scope, "any_decimals", any(fields, has_decimals));
    lg_template_flag(scope, "any_zeros", any(fields, has_zeros));
    lg_template_flag(scope, "styled",
                     any(fields, has_zeros) || any(fields, is_left) ||
                         (big && any(fields, is_small)));
    lg_template_flag(scope, "any_left", any(fields, is_left));
    if (!big)
        return;
    for (guint i = 0; i < count; i++) {
        char note[] = {'\'', LG_BIG_CHARACTERS[i], '\'', '\0'};
        lg_field_append_entry(font, codes, big, i, BIG_CELLS, note);
    }
    lg_template_set(scope, "big_font", "%s", font->str);
    lg_template_set(scope, "big_point", "0x%02X", lg_field_byte(codes, big, count * BIG_CELLS));
}

const LgFigure lg_number_figures[] = {
    {LG_CODE, NULL, {207, 144}},
    {LG_CODE, "any_wide", {91, 83}},
    {LG_CODE, "any_decimals", {47, 48}},
    {LG_CODE, "any_zeros", {47, 32}},
    {LG_CODE, "any_left", {38, 31}},
    {LG_CODE, "any_big", {12, 15}},
    {LG_CODE, "any_big any_small", {40, 57}},
    {LG_DRAWING_CODE, "big_placed", {143, 164}},
    {LG_SETTER_CODE, NULL, {20, 35}},
    {LG_SETTER_CODE, "any_wide", {5, 0}},
    {LG_PLACED_CODE, "big", {20, 14}},
    {LG_RAM, NULL, {3, 0}},
    {LG_RAM, "any_wide", {8, 0}},
    {LG_RAM, "any_big", {3, 2}},
    {LG_RAM, "any_decimals|styled", {1, 0}},
    {LG_STACK, "!background", {4, 0}},
    {LG_STACK, "!background !any_cells", {3, 0}},
    {LG_FIELD_CYCLES, "big", {40, 28}},
    {0},
};

const LgFieldCode lg_number_code = {
    .template = "fields/number/number.c",
    .describe = describe,
    .describe_type = describe_type,
    .storage = storage,
    .locate = locate,
};
