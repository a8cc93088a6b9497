#include "fields/number/number.h"

#include "base/source.h"

static const char *const alignments[] = {"left", "right", NULL};
static const char *const pads[] = {" ", "0", NULL};

static gboolean read_pad(LgKeyReader *reader, const LgSetting *pad, gpointer zero_pad)
{
    g_autofree char *written = lg_json_written(pad->json);
    g_autofree char *folded = written ? lg_word_fold(written) : NULL;
    *(gboolean *)zero_pad = g_strcmp0(folded, "0") == 0;
    return *(gboolean *)zero_pad || g_strcmp0(folded, "") == 0 ||
           lg_setting_fail_type(pad, _("expected \" \" or \"0\""));
}

static const LgKey keys[] = {
    LG_TYPE_KEY,
    LG_WIDTH_KEY,
    {"decimals", LG_KEY_INTEGER, 0, LG_MAX_DECIMALS, .usual = "0", LG_STORED(LgNumber, decimals),
     .label = N_("Decimals"), .help = N_("Digits after the point: with one, 235 shows as 23.5")},
    {"pad", LG_KEY_WORD, LG_LISTED(pads), .usual = " ", LG_STORED(LgNumber, zero_pad),
     .read = read_pad, .label = N_("Leading zeros"),
     .help = N_("Fill the field with zeros instead of blanks"), .rank = 1,
     .control = LG_CONTROL_SWITCH},
    {LG_ALIGN_KEY(LgNumber, alignments), .usual = "right"},
    {"big", LG_KEY_BOOLEAN, .usual = "false", LG_STORED(LgNumber, big), .label = N_("Big digits"),
     .help = N_("Digits two rows high and three cells wide"), .rank = 1},
    {"value", LG_KEY_VALUE, .schema = "{'type': 'number'}", .help = "As displayed: 23.5"},
    {NULL},
};

static void read_rules(LgKeyReader *reader)
{
    LgNumber *number = reader->object;

    lg_keys_read(reader, "big");
    gboolean width_known =
        lg_keys_read_up_to(reader, "width", number->big ? LG_MAX_BIG_DIGITS : LG_MAX_COLUMNS);
    lg_keys_read(reader, "align");
    lg_keys_read(reader, "pad");
    lg_keys_read(reader, "decimals");
    guint needed = number->decimals + (number->big ? strlen("0") : strlen("0."));
    if (number->decimals == 0 || number->field.width >= needed)
        return;
    LgSetting decimals = lg_keys_take(reader, "decimals");
    if (width_known)
        lg_setting_fail(&decimals,
                        _("a width of %u leaves no room for \"0.\" before the decimals; make the "
                          "width at least %u, or use fewer decimals"),
                        number->field.width, needed);
    number->decimals = 0;
}

gboolean lg_number_is_wide(const LgField *field)
{
    guint point = LG_NUMBER(field)->decimals > 0 && !LG_NUMBER(field)->big;
    return field->width >= 5 + point;
}

static void limits(const LgField *field, gint32 *min, gint32 *max)
{
    *min = lg_number_is_wide(field) ? G_MININT32 : G_MININT16;
    *max = lg_number_is_wide(field) ? G_MAXINT32 : G_MAXINT16;
}

static gboolean parse(const LgField *field, const char *written, LgValue *value, GError **error)
{
    guint decimals = LG_NUMBER(field)->decimals;
    LgFixedResult result = lg_fixed_parse(field, written, decimals, value, error);

    if (result == LG_FIXED_TOO_PRECISE) {
        g_autofree char *shown = lg_source_excerpt(written, -1);
        g_clear_error(error);
        g_set_error(error, LG_VALUE_ERROR, 0,
                    _("%s has more decimals than the field's %u; round it, or raise \"decimals\""),
                    shown, decimals);
    }
    return result == LG_FIXED_OK;
}

static char *print(const LgField *field, const LgValue *value)
{
    return lg_fixed_print(value->number, LG_NUMBER(field)->decimals);
}

static void measure(const LgDesign *design, const LgField *field, guint *width, guint *height)
{
    if (LG_NUMBER(field)->big) {
        *width = field->width * LG_BIG_PITCH - 1;
        *height = LG_BIG_HEIGHT;
    }
}

static void plan_symbols(LgFieldPlanner *planner, const LgDesign *design, LgFieldPlan *plan)
{
    if (LG_NUMBER(plan->field)->big)
        lg_big_plan(planner, design, plan);
}

char *lg_number_format(const LgField *field, gint32 value)
{
    const LgNumber *number = LG_NUMBER(field);
    g_autofree char *digits = lg_fixed_print(value, number->decimals);
    GString *text = g_string_new(digits);
    guint room = field->width + (number->big && number->decimals > 0);

    if (text->len > room) {
        g_string_free(text, TRUE);
        return g_strnfill(field->width, LG_OVERFLOW_MARK);
    }

    while (number->zero_pad && text->len < room)
        g_string_insert_c(text, value < 0, '0');
    for (guint blanks = lg_blanks_before(number->align, room - text->len); blanks > 0; blanks--)
        g_string_prepend_c(text, ' ');
    while (text->len < room)
        g_string_append_c(text, ' ');
    return g_string_free(text, FALSE);
}

static void draw(const LgDesign *design, const LgFieldPlan *field, const LgValue *value,
                 LgSymbol *cells)
{
    g_autofree char *text = lg_number_format(field->field, value->number);
    gboolean overflows = *text == LG_OVERFLOW_MARK;

    if (LG_NUMBER(field->field)->big && !overflows) {
        lg_big_draw(field, text, cells);
        return;
    }
    for (guint i = 0; i < field->width * field->height; i++)
        cells[i].code = overflows ? LG_OVERFLOW_MARK : text[i];
}

const LgFieldType lg_type_number = {
    .name = "number",
    .size = sizeof(LgNumber),
    .keys = keys,
    .read = read_rules,
    .limits = limits,
    .parse = parse,
    .print = print,
    .planning = &(const LgFieldPlanning){.measure = measure, .plan = plan_symbols},
    .drawing = &(const LgFieldDrawing){.draw = draw},
    .code = &lg_number_code,
    .figures = lg_number_figures,
    .editing = &lg_number_editing,
};
