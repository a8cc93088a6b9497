/* What is generated for text fields. */
#include "fields/text/text-field.h"

#include "emit/c-text.h"

/* One row of ROM codes needs only a short routine. Any other field has a form that says more. */
static gboolean has_form(const LgFieldPlan *plan)
{
    const LgText *text = LG_TEXT(plan->field);

    return text->letters || text->length || text->height > 1 || text->field.load->len;
}

static LgTextTables *tables_of(const LgPlan *plan)
{
    g_autoptr(GPtrArray) fields = lg_fields_of_type(plan, &lg_type_text);

    return lg_text_tables_new(fields);
}

/* After the cells come the letter in each slot, the steps taken, and the string with its end. */
static LgFieldStorage storage(const LgFieldPlan *plan)
{
    guint slots = LG_TEXT_PLAN(plan)->slots, length = LG_TEXT(plan->field)->length;
    g_autoptr(LgTextTables) tables = slots ? tables_of(plan->whole) : NULL;

    return (LgFieldStorage){
        .parts = 1,
        .cells = plan->width * plan->height,
        .after_cells =
            (slots ? slots * lg_text_tables_letter_bytes(tables) : 0) + (length ? length + 2 : 0),
        .dots_last = slots > 0,
    };
}

static guint8 code_of(const LgFieldCodes *codes, const LgFieldPlan *plan, guint8 symbol)
{
    int index = lg_text_symbol_index(plan, symbol);

    if (index >= 0)
        return lg_field_byte(codes, plan, index);
    /* The same slot, by a code that no place translates. */
    return symbol < LG_MAX_SLOTS ? symbol + LG_MAX_SLOTS : symbol;
}

static void set_codes(LgTemplate *scope, const char *name, const LgFieldCodes *codes,
                      const LgFieldPlan *plan, const guint8 *symbols, guint count)
{
    g_autoptr(GString) text = g_string_new(NULL);
    guint8 bytes[LG_TEXT_MOST_CELLS];

    for (guint i = 0; i < count; i++)
        bytes[i] = code_of(codes, plan, symbols[i]);
    lg_c_append_codes(text, codes->plan->design->display.rom, bytes, count, 0);
    lg_template_set(scope, name, "%s", text->str);
}

static void keep_first_value(LgFieldDraft *draft)
{
    const LgFieldPlan *plan = draft->plan;
    LgTextLayout layout = lg_text_lay_out(plan, &plan->field->value);
    g_autoptr(LgTextTables) tables = LG_TEXT_PLAN(plan)->slots ? tables_of(plan->whole) : NULL;
    guint8 *kept = draft->kept;

    for (guint i = 0; i < plan->width * plan->height; i++)
        *kept++ = code_of(draft->codes, plan, layout.cells[i]);
    for (guint slot = 0; slot < LG_TEXT_PLAN(plan)->slots; slot++) {
        guint letter = slot < layout.slots_used
                           ? lg_text_tables_letter(tables, plan, layout.slot_letters[slot])
                           : 0;
        for (guint i = 0; i < lg_text_tables_letter_bytes(tables); i++)
            *kept++ = letter >> 8 * i;
    }
    memcpy(kept + 1, layout.string, LG_TEXT(plan->field)->length);
}

static void describe_settings(LgTemplate *scope, const LgFieldPlan *plan)
{
    const LgText *text = LG_TEXT(plan->field);
    g_autofree char *align = g_ascii_strup(lg_align_names[text->align], -1);

    lg_template_set(scope, "align", "%s", align);
    lg_template_set(scope, "text_rows", "%u", plan->height);
    lg_template_set(scope, "text_cells", "%u", plan->width * plan->height);
    lg_template_set(scope, "text_length", "%u", text->length);
    lg_template_set(scope, "text_slots", "%u", LG_TEXT_PLAN(plan)->slots);
    lg_template_set(scope, "loaded", "%u", LG_TEXT_PLAN(plan)->loaded);
    lg_template_flag(scope, "has_form", has_form(plan));
    lg_template_flag(scope, "has_letters", text->letters != NULL);
    lg_template_flag(scope, "has_slots", LG_TEXT_PLAN(plan)->slots > 0);
    lg_template_flag(scope, "has_load", text->field.load->len > 0);
    lg_template_flag(scope, "has_length", text->length > 0);
    lg_template_flag(scope, "wraps", plan->height > 1);
}

/* In lines that fit a comment. */
static void describe_listed(LgTemplate *scope, const char *letters)
{
    enum { LINE = 90 };
    g_autoptr(GString) lines = g_string_new(" * Listed:");
    g_auto(GStrv) words = g_strsplit(letters ? letters : "", " ", -1);
    gsize line_start = 0;

    for (char **word = words; *word; word++) {
        gboolean alphabet = g_str_is_ascii(*word) && g_ascii_isalpha(**word);
        for (const char *at = *word; *at; at = alphabet ? "" : g_utf8_next_char(at)) {
            if (lines->len - line_start > LINE) {
                line_start = lines->len;
                g_string_append(lines, "\n *");
            }
            if (alphabet)
                g_string_append_printf(lines, " %s", at);
            else
                g_string_append_printf(lines, " U+%04X", g_utf8_get_char(at));
        }
    }
    lg_template_set(scope, "listed", "%s%s", lines->str + 1, *words ? "" : " none");
}

static void describe(LgFieldDraft *draft)
{
    const LgFieldPlan *plan = draft->plan;
    LgTextLayout unset = lg_text_lay_out(plan, &(LgValue){.unset = TRUE});

    keep_first_value(draft);
    describe_settings(draft->scope, plan);
    describe_listed(draft->scope, LG_TEXT(plan->field)->letters);
    set_codes(draft->scope, "unset_cells", draft->codes, plan, unset.cells,
              plan->width * plan->height);
    lg_template_flag(draft->scope, "moves", TRUE);
}

/* What any of the fields needs. */
typedef struct {
    gboolean plain, plain_aligned, aligned, unset;
    /* Among those with a form: */
    gboolean raw, letters, slots, slots_shown, load, still, slides, rolls, wraps, one_row;
} Needs;

static Needs needs_of(const GPtrArray *fields, const gboolean *placed)
{
    Needs any = {0};

    for (guint i = 0; i < fields->len; i++) {
        const LgFieldPlan *plan = fields->pdata[i];
        const LgText *text = LG_TEXT(plan->field);

        any.unset |= text->field.unset != NULL;
        if (!has_form(plan)) {
            any.plain = TRUE;
            any.plain_aligned |= text->align != LG_ALIGN_LEFT;
            continue;
        }
        any.aligned |= text->align != LG_ALIGN_LEFT;
        *(text->letters ? &any.letters : &any.raw) = TRUE;
        *(text->height > 1 ? &any.wraps : &any.one_row) = TRUE;
        *(!text->length ? &any.still : text->height > 1 ? &any.rolls : &any.slides) = TRUE;
        any.slots |= LG_TEXT_PLAN(plan)->slots > 0;
        any.slots_shown |= LG_TEXT_PLAN(plan)->slots && placed && placed[text->field.index];
        any.load |= text->field.load->len > 0;
    }
    return any;
}

static void describe_form(LgTemplate *form, const LgFieldCodes *codes, const LgTextTables *tables,
                          const LgFieldPlan *plan)
{
    const LgText *text = LG_TEXT(plan->field);
    LgFieldStorage kept = storage(plan);
    guint8 symbols[LG_TEXT_FIRST_ROM];

    for (guint i = 0; i < sizeof symbols; i++)
        symbols[i] = i;
    describe_settings(form, plan);
    set_codes(form, "glyph_codes", codes, plan, symbols, sizeof symbols);
    lg_template_set(form, "name", "%s", text->field.name);
    lg_template_set(form, "width", "%u", plan->width);
    lg_template_set(form, "list", "%s", text->letters ? lg_text_tables_owner(tables, plan) : "");
    lg_template_set(form, "steps_at", "%u",
                    text->length ? kept.cells + kept.after_cells - text->length - 2 : 0);
}

static void describe_type(LgTemplate *scope, const LgFieldCodes *codes, const GPtrArray *fields)
{
    g_autoptr(LgTextTables) tables = lg_text_tables_new(fields);
    GPtrArray *forms = lg_template_list(scope, "forms");
    GPtrArray *setters = lg_template_list(scope, "string_setters");
    Needs any = needs_of(fields, codes->placed);

    lg_template_use(scope, "fields/text/forms.c");
    lg_template_use(scope, "fields/text/letters.c");
    lg_template_use(scope, "fields/text/moving.c");
    lg_text_tables_describe(tables, scope);
    for (guint i = 0; i < fields->len; i++) {
        lg_template_set(lg_template_add(scope, setters), "name", "%s",
                        ((const LgFieldPlan *)fields->pdata[i])->field->name);
        if (has_form(fields->pdata[i]))
            describe_form(lg_template_add(scope, forms), codes, tables, fields->pdata[i]);
    }
    lg_template_flag(scope, "one_form", forms->len == 1);
    lg_template_flag(scope, "any_plain", any.plain);
    lg_template_flag(scope, "any_plain_aligned", any.plain_aligned);
    lg_template_flag(scope, "any_unset", any.unset);
    lg_template_flag(scope, "any_aligned", any.aligned);
    lg_template_flag(scope, "any_raw", any.raw);
    lg_template_flag(scope, "any_letters", any.letters);
    lg_template_flag(scope, "any_slots", any.slots);
    lg_template_flag(scope, "any_slots_shown", any.slots_shown);
    lg_template_flag(scope, "any_load", any.load);
    lg_template_flag(scope, "any_still", any.still);
    lg_template_flag(scope, "any_length", any.slides || any.rolls);
    lg_template_flag(scope, "any_slides", any.slides);
    lg_template_flag(scope, "any_rolls", any.rolls);
    lg_template_flag(scope, "any_wraps", any.wraps);
    lg_template_flag(scope, "any_one_row", any.one_row);
}

static guint table_bytes(const LgFieldPlan *plan, LgFont font)
{
    const LgText *text = LG_TEXT(plan->field);
    g_autoptr(LgTextTables) tables = text->letters ? tables_of(plan->whole) : NULL;

    return (tables ? lg_text_tables_bytes(tables, plan) : 0) +
           (text->field.unset ? plan->width * plan->height : 0);
}

const LgFieldCode lg_text_code = {"fields/text/text.c", describe, describe_type, storage,
                                  .table_bytes = table_bytes};

const LgFigure lg_text_figures[] = {
    {LG_CODE, "any_plain", {95, 16}},
    {LG_CODE, "any_plain_aligned", {91, 22}},
    {LG_CODE, "any_unset", {28, 43}},
    {LG_CODE, "forms", {91, 7}},
    {LG_CODE, "forms !one_form", {121, 123}},
    {LG_CODE, "any_letters !one_form", {121, 152}},
    {LG_CODE, "any_length !one_form", {121, 68}},
    {LG_CODE, "any_letters", {250, 251}},
    {LG_CODE, "any_astral", {200, 80}},
    {LG_CODE, "any_spelled", {110, 90}},
    {LG_CODE, "any_slots", {259, 201}},
    {LG_CODE, "any_slots_shown !background", {51, 33}},
    {LG_CODE, "any_aligned|any_wraps", {92, 33}},
    {LG_CODE, "any_wraps", {89, 129}},
    {LG_CODE, "any_length", {238, 260}},
    {LG_CODE, "any_rolls", {33, 21}},
    {LG_SETTER_CODE, NULL, {22, 66}},
    {LG_SETTER_CODE, "has_form", {9, 15}},
    {LG_SETTER_CODE, "has_form any_slots|any_load", {31, 33}},
    {LG_SETTER_CODE, "has_length", {10, 20}},
    {LG_SETTER_CODE, "can_unset", {13, 21}},
    {LG_RAM, "any_plain", {2, 0}},
    {LG_RAM, "any_plain_aligned", {1, 0}},
    {LG_RAM, "any_unset", {1, 0}},
    {LG_RAM, "forms", {3, 2}},
    {LG_RAM, "any_letters", {4, 1}},
    {LG_RAM, "any_astral", {8, 4}},
    {LG_RAM, "any_spelled", {2, 2}},
    {LG_RAM, "any_slots", {7, 0}},
    {LG_RAM, "any_aligned|any_wraps", {6, 4}},
    {LG_RAM, "any_length", {6, 3}},
    {LG_STACK, "forms", {2, 12}},
    {LG_STACK, "forms !one_form", {0, 6}},
    {LG_STACK, "any_letters", {2, 14}},
    {LG_DOT_ROW_CYCLES, NULL, {168, 93}},
    {0},
};
