/* What a text field shows for a value. */
#include "fields/text/text-field.h"

#include "text/text.h"

static const guint8 slot_symbols[LG_MAX_SLOTS] = {15, 14, 13, 12, 11, 9, 8, 7};

guint8 lg_text_glyph_constant(const LgField *field, guint index)
{
    /* Among ROM codes a screen's constants are valid too, so theirs are taken last. */
    static const guint8 beside_screens[LG_TEXT_MOST_LOADED] = {1, 3, 4, 6, 7, 5, 2, 8};

    return LG_TEXT(field)->letters ? index + 1 : beside_screens[index];
}

int lg_text_symbol_index(const LgFieldPlan *plan, guint8 symbol)
{
    guint loaded = LG_TEXT_PLAN(plan)->loaded;

    for (guint i = 0; i < plan->symbols->len; i++) {
        if (symbol ==
            (i < loaded ? lg_text_glyph_constant(plan->field, i) : slot_symbols[i - loaded]))
            return i;
    }
    return -1;
}

static void append(GArray *symbols, guint16 symbol)
{
    g_array_append_val(symbols, symbol);
}

static void read_rom_text(LgRom rom, const char *text, GArray *symbols)
{
    g_autofree char *valid = g_utf8_make_valid(text, -1);

    for (const char *at = valid; *at; at = lg_text_next(at)) {
        LgLetter letters[LG_MAX_LETTERS];
        guint count = lg_text_resolve_in_rom(rom, at, lg_text_next(at), letters);
        if (count == 0)
            append(symbols, (guchar)*at < LG_TEXT_FIRST_ROM ? *at : ' ');
        for (guint i = 0; i < count; i++)
            append(symbols, letters[i].code);
    }
}

/* A first byte, with as many of the bytes that it announces as do follow. */
static gsize sequence_length(const char *at)
{
    guchar first = *at;
    gsize announced = first < 0xC2 || first > 0xF4 ? 1 : g_utf8_skip[first], length = 1;

    while (length < announced && (at[length] & 0xC0) == 0x80)
        length++;
    return length;
}

static void read_utf8(const LgTextPlan *plan, const char *text, GArray *symbols)
{
    for (const char *at = text; *at; at += sequence_length(at)) {
        gunichar character = g_utf8_get_char_validated(at, sequence_length(at));
        LgSpelling spelling = {0};

        if (character <= plan->loaded || character == '\n' || character == '\r')
            spelling.symbols[0] = character;
        else if (g_unichar_validate(character))
            spelling = lg_repertoire_find(plan->repertoire, plan->design->display.rom, character);
        if (!spelling.symbols[0])
            append(symbols, '?');
        for (const guint16 *symbol = spelling.symbols; *symbol; symbol++)
            append(symbols, *symbol);
    }
}

static guint8 find_slot(const LgTextPlan *plan, guint letter, LgTextLayout *layout)
{
    guint slot = 0;

    while (slot < layout->slots_used && layout->slot_letters[slot] != letter)
        slot++;
    if (slot == plan->slots)
        return g_array_index(plan->repertoire->letters, LgSlotLetter, letter).plain;
    layout->slot_letters[slot] = letter;
    layout->slots_used = MAX(layout->slots_used, slot + 1);
    return slot_symbols[slot];
}

/* The symbols that the field takes of a value, with slots found for its letters. */
static GString *take_string(const LgFieldPlan *plan, const LgValue *value, LgTextLayout *layout)
{
    const LgText *text = LG_TEXT(plan->field);
    const LgTextPlan *details = LG_TEXT_PLAN(plan);
    const char *written = value->unset ? text->field.unset : value->text;
    g_autoptr(GArray) symbols = g_array_new(FALSE, FALSE, sizeof(guint16));
    GString *string = g_string_new(NULL);

    if (written && text->letters && !value->unset)
        read_utf8(details, written, symbols);
    else if (written)
        read_rom_text(details->design->display.rom, written, symbols);
    for (guint i = 0; i < symbols->len; i++) {
        guint16 symbol = g_array_index(symbols, guint16, i);
        if ((plan->height == 1 && (symbol == '\n' || symbol == '\r')) ||
            (text->length && !value->unset && string->len == text->length))
            break;
        if (symbol >= LG_TEXT_FIRST_LETTER)
            g_string_append_c(string, find_slot(details, symbol - LG_TEXT_FIRST_LETTER, layout));
        else if (symbol != '\r')
            g_string_append_c(string, symbol);
    }
    return string;
}

/* The row with the index `last` is filled to its end, even within a word. */
static GPtrArray *wrap(const char *string, gsize width, guint last)
{
    GPtrArray *rows = g_ptr_array_new_with_free_func(g_free);

    while (*string && rows->len <= last) {
        gsize line = strcspn(string, "\n"), length = MIN(line, width);
        for (gsize end = length; line > width && rows->len != last && end > 0; end--) {
            if (string[end] == ' ' && string[end - 1] != ' ') {
                length = end;
                break;
            }
        }
        g_ptr_array_add(rows, g_strndup(string, length));
        string += length;
        string += strspn(string, " ");
        string += *string == '\n';
    }
    return rows;
}

LgTextLayout lg_text_lay_out(const LgFieldPlan *plan, const LgValue *value)
{
    const LgText *text = LG_TEXT(plan->field);
    gboolean may_move = text->length && !value->unset;
    LgTextLayout layout = {0};
    g_autoptr(GString) string = take_string(plan, value, &layout);
    guint64 steps = value->number;

    memset(layout.cells, ' ', sizeof layout.cells);
    if (may_move)
        memcpy(layout.string, string->str, string->len);
    if (may_move && plan->height == 1 && string->len > plan->width) {
        g_string_append_printf(string, "%*s", LG_TEXT_GAP, "");
        layout.steps = string->len;
        for (guint x = 0; x < plan->width; x++)
            layout.cells[x] = string->str[(steps + x) % layout.steps];
        return layout;
    }

    g_autoptr(GPtrArray) rows =
        wrap(string->str, plan->width, may_move ? G_MAXUINT : plan->height - 1);
    if (rows->len > plan->height) {
        g_ptr_array_add(rows, g_strdup(""));
        layout.steps = rows->len;
    }
    for (guint y = 0; y < MIN(plan->height, rows->len); y++) {
        const char *row = rows->pdata[layout.steps ? (steps + y) % layout.steps : y];
        guint8 *cell =
            &layout
                 .cells[y * plan->width + lg_blanks_before(text->align, plan->width - strlen(row))];
        while (*row)
            *cell++ = *row++;
    }
    return layout;
}

static void draw(const LgDesign *design, const LgFieldPlan *plan, const LgValue *value,
                 LgSymbol *cells)
{
    LgTextLayout layout = lg_text_lay_out(plan, value);

    for (guint i = 0; i < plan->width * plan->height; i++) {
        int index = lg_text_symbol_index(plan, layout.cells[i]);
        cells[i] = index < 0 ? (LgSymbol){layout.cells[i]} : lg_field_plan_symbol(plan, index);
    }
}

static LgPattern pattern(const LgFieldPlan *plan, const LgValue *value, const LgShape *shape)
{
    LgTextLayout layout = lg_text_lay_out(plan, value);

    for (guint slot = 0; slot < layout.slots_used; slot++) {
        if (lg_field_plan_symbol(plan, LG_TEXT_PLAN(plan)->loaded + slot).shape == shape)
            return g_array_index(plan->frames, LgPattern, layout.slot_letters[slot]);
    }
    return (LgPattern){0};
}

const LgFieldDrawing lg_text_drawing = {.draw = draw, .pattern = pattern};
