#include "fields/number/number.h"

enum { BIG_CELLS = LG_BIG_WIDTH * LG_BIG_HEIGHT };

/* It is kept as its characters, so that changed ones are quick to find. */
static guint ram(const LgFieldPlan *plan)
{
    const LgNumber *number = LG_NUMBER(plan->field);

    return number->field.width + (number->big && number->decimals);
}

static guint longest(const GPtrArray *fields)
{
    guint bytes = 0;

    for (guint i = 0; i < fields->len; i++)
        bytes = MAX(bytes, ram(fields->pdata[i]));
    return bytes;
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

static guint local_ram(const GPtrArray *fields)
{
    enum { NUMBER = 10, WIDE = 6, BIG = 14 };

    return NUMBER + any(fields, lg_number_is_wide) * WIDE + any(fields, is_big) * BIG;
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

static LgFieldUses describe(LgTemplate *scope, const LgFieldLayout *layout, const LgFieldPlan *plan)
{
    const LgField *field = plan->field;
    const LgNumber *number = LG_NUMBER(field);
    g_autofree char *text = lg_number_format(field, field->value.number);
    g_autofree char *example = lg_fixed_print(235, number->decimals);
    guint8 codes[LG_MAX_COLUMNS + 1];

    /* A big number that does not fit has a star in place of its point too. */
    for (guint i = 0; i < ram(plan); i++)
        codes[i] = *text == LG_OVERFLOW_MARK ? LG_OVERFLOW_MARK : text[i];
    lg_field_keep_codes(scope, layout, codes, ram(plan));
    lg_template_set(scope, "decimals", "%u", number->decimals);
    lg_template_set(scope, "example", "%s", example);
    lg_template_flag(scope, "has_decimals", number->decimals > 0);
    lg_template_flag(scope, "zero_pad", number->zero_pad);
    lg_template_flag(scope, "aligned_left", number->align == LG_ALIGN_LEFT);
    lg_template_flag(scope, "big", number->big);
    lg_template_flag(scope, "wide", lg_number_is_wide(field));
    describe_move(scope, field);
    return number->big ? 0 : LG_USES_PUT_CELL | LG_USES_DRAW_CELLS;
}

static void describe_type(LgTemplate *scope, const LgFieldLayout *layout, const GPtrArray *fields)
{
    g_autoptr(GString) font = g_string_new(NULL);
    const LgFieldPlan *big = NULL;
    guint count = strlen(LG_BIG_CHARACTERS);

    /* The digits are taken from a field that has slots, if one has. */
    for (guint i = 0; i < fields->len; i++) {
        const LgFieldPlan *plan = fields->pdata[i];
        if (is_big(plan->field) && (!big || lg_field_is_placed(layout, plan)))
            big = plan;
    }
    lg_template_flag(scope, "any_big", big != NULL);
    lg_template_flag(scope, "any_wide", any(fields, lg_number_is_wide));
    lg_template_set(scope, "longest", "%u", longest(fields));
    if (!big)
        return;
    for (guint i = 0; i < count; i++) {
        char note[] = {'\'', LG_BIG_CHARACTERS[i], '\'', '\0'};
        lg_field_append_entry(font, layout, big, i, BIG_CELLS, note);
    }
    lg_template_set(scope, "big_font", "%s", font->str);
    lg_template_set(scope, "big_point", "0x%02X", lg_field_byte(layout, big, count * BIG_CELLS));
}

const LgFieldCode lg_number_code = {
    .template = "fields/number/number.c",
    .describe = describe,
    .describe_type = describe_type,
    .ram = ram,
    .shared_ram = longest,
    .local_ram = local_ram,
};
