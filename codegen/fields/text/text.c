/* Text that the program sets: its keys, its slots, and how the editor tries it. */
#include "fields/text/text-field.h"

#include "design/readers.h"
#include "text/text.h"

static gboolean has_letters(const LgDesign *design, gconstpointer field)
{
    return LG_TEXT(field)->letters != NULL;
}

static const LgKey keys[] = {
    LG_TYPE_KEY,
    LG_HIDEABLE_KEY,
    LG_WIDTH_KEY,
    {LG_ALIGN_KEY(LgText, lg_align_names), .usual = "left"},
    {"letters", LG_KEY_TEXT, LG_STORED(LgText, letters), .read = lg_text_read_letters,
     .schema = "{'anyOf': [{'type': 'string'}, {'type': 'array', 'items': {'type': 'string'}}]}",
     .label = N_("Letters"),
     .help = N_("Makes the setter take UTF-8. List the characters to expect, or latin, cyrillic "
                "or greek."),
     .folded = TRUE},
    {"slots", LG_KEY_INTEGER, 1, LG_MAX_SLOTS, LG_STORED(LgText, slots), .label = N_("Slots"),
     .help = N_("The most slots that its letters may take; otherwise it shares the free ones"),
     .folded = TRUE, .applies = has_letters},
    {"length", LG_KEY_INTEGER, 2, LG_TEXT_MOST_LENGTH, LG_STORED(LgText, length),
     .label = N_("Longest string"),
     .help = N_("Characters to keep. Adds a call that moves a string too long for the field."),
     .folded = TRUE},
    {"height", LG_KEY_INTEGER, 1, LG_MAX_ROWS, .usual = "1", LG_STORED(LgText, height),
     .label = N_("Height"), .help = N_("Rows over which the text wraps"), .folded = TRUE},
    {"load", LG_KEY_GLYPHS, LG_STORED(LgField, load),
     .schema = "{'type': 'array', 'items': {'$ref': '#/$defs/glyphName'}}",
     .label = N_("Extra Glyphs"),
     .help = N_("Glyphs that its strings may hold, each by a constant in the header"),
     .folded = TRUE},
    LG_UNSET_KEY,
    {"value", LG_KEY_TEXT},
    {NULL},
};

static guint loaded_cells(const LgField *field)
{
    guint cells = 0;

    for (guint i = 0; i < field->load->len; i++) {
        const LgPicture *picture = ((const LgGlyph *)field->load->pdata[i])->picture;
        cells += picture->columns * picture->rows;
    }
    return cells;
}

static void read_load(LgKeyReader *reader)
{
    LgField *field = reader->object;
    LgSetting load = lg_keys_take(reader, "load");

    field->load = g_ptr_array_new();
    if (!lg_setting_is_list(&load, _("expected a list of glyph names")))
        return;
    for (LgSetting name = lg_setting_first(&load, N_("item %d")); name.json;
         lg_setting_next(&name)) {
        gpointer glyph = (gpointer)lg_read_glyph_name(reader->context, &name);
        if (glyph && !g_ptr_array_find(field->load, glyph, NULL))
            g_ptr_array_add(field->load, glyph);
        if (loaded_cells(field) > LG_TEXT_MOST_LOADED) {
            lg_setting_fail(&load, _("a field can load %u cells of glyphs at most; remove some"),
                            LG_TEXT_MOST_LOADED);
            g_ptr_array_remove(field->load, glyph);
            return;
        }
    }
}

static void read_text(LgKeyReader *reader)
{
    const LgDesign *design = reader->context;
    LgText *text = reader->object;
    gboolean has_width = lg_keys_read(reader, "width");

    text->field.value.text = g_strdup("");
    lg_keys_read(reader, "height");
    lg_keys_read(reader, "letters");
    if (lg_keys_read_up_to(reader, "slots", lg_font_slots(design->display.font)) &&
        !text->letters) {
        LgSetting slots = lg_keys_take(reader, "slots");
        lg_setting_fail(&slots, _("\"slots\" is for a field with \"letters\"; add the one, or "
                                  "remove the other"));
    }
    if (lg_keys_read(reader, "length") && has_width && text->length <= text->field.width) {
        LgSetting length = lg_keys_take(reader, "length");
        lg_setting_fail(&length,
                        _("\"length\" is %u and \"width\" is %u, so no string would move; raise "
                          "\"length\", or remove it"),
                        text->length, text->field.width);
    }
    read_load(reader);
    lg_check_unset(reader, has_width ? text->field.width * text->height : G_MAXUINT);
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

static gboolean is_control_of(const LgField *field, char byte)
{
    for (guint i = 0; i < loaded_cells(field); i++) {
        if ((guchar)byte == lg_text_glyph_constant(field, i))
            return TRUE;
    }
    return byte == '\n' || byte == '\r';
}

static char *check_listed(const LgDesign *design, const LgField *field, const char *text)
{
    g_autoptr(LgRepertoire) repertoire = lg_repertoire_new(design, LG_TEXT(field));

    for (const char *at = text; *at; at = g_utf8_next_char(at)) {
        const char *end = g_utf8_next_char(at);
        LgLetter letters[LG_MAX_LETTERS];
        if (is_control_of(field, *at) ||
            lg_repertoire_find(repertoire, design->display.rom, g_utf8_get_char(at)).symbols[0])
            continue;
        if (!lg_text_resolve(design, at, end, letters))
            return lg_text_explain(design, at, end);
        g_autofree char *character = g_strndup(at, end - at);
        return g_strdup_printf(_("\"%s\" would show as a question mark; add it to the field's "
                                 "\"letters\""),
                               character);
    }
    return NULL;
}

static char *check_value(const LgDesign *design, const LgField *field, const LgValue *value)
{
    g_autofree char *text = g_utf8_make_valid(value->text ? value->text : "", -1);

    if (LG_TEXT(field)->letters)
        return check_listed(design, field, text);
    for (char *at = text; *at; at++) {
        if (is_control_of(field, *at))
            *at = ' ';
    }
    g_autofree char *why = lg_rom_check(design->display.rom, text);
    return why ? g_strdup_printf(_("%s; to show others, list them under \"letters\""), why) : NULL;
}

static void measure(const LgDesign *design, const LgField *field, guint *width, guint *height)
{
    *height = LG_TEXT(field)->height;
}

static guint useful_slots(const LgField *field, const LgRepertoire *repertoire)
{
    /* Slots and loaded glyphs share the symbols below the ROM's, but for the end and LF. */
    guint symbols = LG_TEXT_FIRST_ROM - 2 - loaded_cells(field);
    const LgText *text = LG_TEXT(field);

    return MIN(MIN(symbols, repertoire->letters->len),
               text->length ? text->length : field->width * text->height);
}

static guint spare_slots_wanted(const LgDesign *design, const LgField *field)
{
    if (LG_TEXT(field)->slots)
        return 0;
    g_autoptr(LgRepertoire) repertoire = lg_repertoire_new(design, LG_TEXT(field));
    return useful_slots(field, repertoire);
}

static void details_free(gpointer details)
{
    lg_repertoire_free(((LgTextPlan *)details)->repertoire);
    g_free(details);
}

static void plan_symbols(LgFieldPlanner *planner, const LgDesign *design, LgFieldPlan *plan)
{
    const LgField *field = plan->field;
    LgTextPlan *details = g_new(LgTextPlan, 1);
    LgRepertoire *repertoire = lg_repertoire_new(design, LG_TEXT(field));

    *details = (LgTextPlan){design, repertoire, loaded_cells(field),
                            LG_TEXT(field)->slots
                                ? MIN(LG_TEXT(field)->slots, useful_slots(field, repertoire))
                                : lg_field_planner_spare_slots(planner)};
    plan->details = details;
    plan->free_details = details_free;
    for (guint i = 0; i < field->load->len; i++)
        lg_field_planner_add_glyph(planner, field->load->pdata[i]);
    for (guint i = 0; i < details->slots; i++)
        lg_field_planner_add(planner, lg_field_planner_own_symbol(planner));
    for (guint i = 0; i < repertoire->letters->len; i++)
        g_array_append_val(plan->frames,
                           g_array_index(repertoire->letters, LgSlotLetter, i).pattern);
}

static guint steps(const LgFieldPlan *plan, const LgValue *value)
{
    return lg_text_lay_out(plan, value).steps;
}

static char *call(const LgPlan *plan, const LgField *field, const LgValue *value)
{
    char kept_as_typed[0x80 + 1] = {0};

    if (value->number)
        return g_strdup_printf("lcd_step_%s();", field->name);
    if (!LG_TEXT(field)->letters && !g_str_is_ascii(value->text))
        return g_strdup_printf("lcd_set_%s(rom_codes);", field->name);
    for (guint i = 0; i < 0x80; i++)
        kept_as_typed[i] = (char)(0x80 + i);
    g_autofree char *escaped = g_strescape(value->text, kept_as_typed);
    return g_strdup_printf("lcd_set_%s(\"%s\");", field->name, escaped);
}

static const LgFieldPlanning planning = {
    .measure = measure,
    .plan = plan_symbols,
    .check_value = check_value,
    .spare_slots_wanted = spare_slots_wanted,
    .glyph_constant = lg_text_glyph_constant,
};

static const LgFieldEditing editing = {
    .label = N_("_Text"),
    .help = N_("Text that the program sets"),
    .first_name = "label",
    .first_settings = "{\"width\": 6, \"value\": \"Text\"}",
    .steps = steps,
    .call = call,
};

const LgFieldType lg_type_text = {
    .name = "text",
    .size = sizeof(LgText),
    .keys = keys,
    .read = read_text,
    .parse = parse,
    .print = print,
    .planning = &planning,
    .drawing = &lg_text_drawing,
    .code = &lg_text_code,
    .figures = lg_text_figures,
    .editing = &editing,
};
