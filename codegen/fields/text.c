/* Text that the program sets, in the codes of the ROM. */
#include "text/text.h"
#include "fields/common.h"

typedef struct {
    LgField field;
    LgAlign align;
} Text;

static const LgKey keys[] = {
    LG_TYPE_KEY,
    LG_WIDTH_KEY,
    {LG_ALIGN_KEY(Text, lg_align_names), .usual = "left"},
    {"value", LG_KEY_TEXT},
    {NULL},
};

static void start_empty(LgKeyReader *reader)
{
    ((LgField *)reader->object)->value.text = g_strdup("");
}

static gboolean parse(const LgField *field, const char *written, LgValue *value, GError **error)
{
    *value = (LgValue){.text = g_strdup(written)};
    return TRUE;
}

static char *print(const LgField *field, const LgValue *value)
{
    return g_strdup(value->text ? value->text : "");
}

static char *check_value(const LgDesign *design, const LgField *field, const LgValue *value)
{
    g_autofree char *text = g_utf8_make_valid(value->text ? value->text : "", -1);
    LgLetter letters[LG_MAX_LETTERS];

    for (const char *at = text; *at; at = lg_text_next(at)) {
        if (!lg_text_resolve_in_rom(design->display.rom, at, lg_text_next(at), letters))
            return lg_text_explain_in_rom(design->display.rom, at, lg_text_next(at));
    }
    return NULL;
}

/* The `width` ROM codes of a text, padded or cut. A character that the ROM lacks is a blank. */
static void find_codes(const LgDesign *design, const LgField *field, const char *utf8,
                       guint8 *codes)
{
    g_autofree char *text = g_utf8_make_valid(utf8 ? utf8 : "", -1);
    guint8 shown[LG_MAX_COLUMNS + LG_MAX_LETTERS];
    guint length = 0;

    for (const char *at = text; *at && length < field->width; at = lg_text_next(at)) {
        LgLetter letters[LG_MAX_LETTERS];
        guint count = lg_text_resolve_in_rom(design->display.rom, at, lg_text_next(at), letters);
        if (count == 0)
            shown[length++] = ' ';
        for (guint i = 0; i < count; i++)
            shown[length++] = letters[i].code;
    }
    length = MIN(length, field->width);
    memset(codes, ' ', field->width);
    memcpy(codes + lg_blanks_before(((const Text *)field)->align, field->width - length), shown,
           length);
}

static void draw(const LgDesign *design, const LgFieldPlan *plan, const LgValue *value,
                 LgSymbol *cells)
{
    guint8 codes[LG_MAX_COLUMNS];

    find_codes(design, plan->field, value->text, codes);
    for (guint i = 0; i < plan->width; i++)
        cells[i].code = codes[i];
}

static void describe(LgFieldDraft *draft)
{
    const LgField *field = draft->plan->field;
    g_autofree char *align = g_ascii_strup(lg_align_names[((const Text *)field)->align], -1);

    find_codes(draft->design, field, field->value.text, draft->kept);
    lg_template_set(draft->scope, "align", "%s", align);
    lg_template_flag(draft->scope, "moves", TRUE);
}

static void describe_type(LgTemplate *scope, const LgFieldCodes *codes, const GPtrArray *fields)
{
    gboolean aligned = FALSE;

    for (guint i = 0; i < fields->len; i++)
        aligned |=
            ((const Text *)((const LgFieldPlan *)fields->pdata[i])->field)->align != LG_ALIGN_LEFT;
    lg_template_flag(scope, "any_aligned", aligned);
}

static LgFieldStorage storage(const LgFieldPlan *plan)
{
    return (LgFieldStorage){.parts = 1, .cells = plan->width};
}

static char *call(const LgPlan *plan, const LgField *field, const LgValue *value)
{
    g_autofree char *escaped = g_strescape(value->text, NULL);

    /* Other characters would have to be given as codes of the ROM. */
    return g_str_is_ascii(value->text)
               ? g_strdup_printf("lcd_set_%s(\"%s\");", field->name, escaped)
               : g_strdup_printf("lcd_set_%s(rom_codes);", field->name);
}

static const LgFigure figures[] = {
    {LG_CODE, NULL, {78, 21}},
    {LG_CODE, "any_aligned", {67, 37}},
    {LG_SETTER_CODE, NULL, {20, 36}},
    {LG_RAM, NULL, {2, 0}},
    {LG_RAM, "any_aligned", {1, 0}},
    {0},
};

static const LgFieldEditing editing = {
    .label = N_("_Text"),
    .help = N_("Text that the program sets"),
    .first_name = "label",
    .first_settings = "{\"width\": 6, \"value\": \"Text\"}",
    .call = call,
};

const LgFieldType lg_type_text = {
    .name = "text",
    .size = sizeof(Text),
    .keys = keys,
    .read = start_empty,
    .parse = parse,
    .print = print,
    .planning = &(const LgFieldPlanning){.check_value = check_value},
    .drawing = &(const LgFieldDrawing){.draw = draw},
    .code = &(const LgFieldCode){"fields/text.c", describe, describe_type, storage},
    .figures = figures,
    .editing = &editing,
};
