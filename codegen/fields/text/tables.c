/* The tables that take a driver from a character to its symbols, and from a letter to its dots. */
#include "fields/text/text-field.h"

#include "emit/c-text.h"

enum { FIRST_SPELLING = 0x8000, ROWS_IN_A_BYTE = 8 };

struct LgTextTables {
    const LgDisplay *display;
    GPtrArray *fields;  /* the LgFieldPlan of those with `letters` */
    GPtrArray *font;    /* the LgSlotLetter of them all, each once */
    GHashTable *places; /* from an LgSlotLetter to its index in the font */
};

static guint letter_hash(gconstpointer letter)
{
    return lg_pattern_hash(&((const LgSlotLetter *)letter)->pattern);
}

static gboolean letter_equal(gconstpointer a, gconstpointer b)
{
    const LgSlotLetter *first = a, *second = b;

    return first->plain == second->plain && lg_pattern_equal(&first->pattern, &second->pattern);
}

LgTextTables *lg_text_tables_new(const GPtrArray *fields)
{
    LgTextTables *self = g_new(LgTextTables, 1);

    *self = (LgTextTables){NULL, g_ptr_array_new(), g_ptr_array_new(),
                           g_hash_table_new(letter_hash, letter_equal)};
    for (guint i = 0; i < fields->len; i++) {
        LgFieldPlan *plan = fields->pdata[i];
        const GArray *letters = LG_TEXT_PLAN(plan)->repertoire->letters;

        self->display = &LG_TEXT_PLAN(plan)->design->display;
        if (LG_TEXT(plan->field)->letters)
            g_ptr_array_add(self->fields, plan);
        for (guint k = 0; k < letters->len; k++) {
            LgSlotLetter *letter = &g_array_index(letters, LgSlotLetter, k);
            if (g_hash_table_contains(self->places, letter))
                continue;
            g_hash_table_insert(self->places, letter, GUINT_TO_POINTER(self->font->len));
            g_ptr_array_add(self->font, letter);
        }
    }
    return self;
}

void lg_text_tables_free(LgTextTables *tables)
{
    g_ptr_array_unref(tables->fields);
    g_ptr_array_unref(tables->font);
    g_hash_table_unref(tables->places);
    g_free(tables);
}

guint lg_text_tables_letter(const LgTextTables *tables, const LgFieldPlan *plan, guint letter)
{
    return GPOINTER_TO_UINT(
        g_hash_table_lookup(tables->places, &g_array_index(LG_TEXT_PLAN(plan)->repertoire->letters,
                                                           LgSlotLetter, letter)));
}

guint lg_text_tables_letter_bytes(const LgTextTables *tables)
{
    return tables->font->len > 256 ? 2 : 1;
}

const char *lg_text_tables_owner(const LgTextTables *tables, const LgFieldPlan *plan)
{
    for (guint i = 0;; i++) {
        const LgField *field = ((const LgFieldPlan *)tables->fields->pdata[i])->field;
        if (g_str_equal(LG_TEXT(field)->letters, LG_TEXT(plan->field)->letters))
            return field->name;
    }
}

typedef struct {
    const LgTextTables *tables;
    GString *spellings;
    guint spelled;    /* the entries of those */
    GString *singles; /* the ROM's characters that are in no run */
    gboolean astral;  /* a character is beyond 16 bits */
} Writer;

static guint renumber(const Writer *writer, const LgFieldPlan *plan, guint symbol)
{
    return symbol < LG_TEXT_FIRST_LETTER
               ? symbol
               : LG_TEXT_FIRST_LETTER +
                     lg_text_tables_letter(writer->tables, plan, symbol - LG_TEXT_FIRST_LETTER);
}

static guint meaning_of(Writer *writer, const LgFieldPlan *plan, const LgSpelling *spelling)
{
    guint start = writer->spelled;

    if (!spelling->symbols[1])
        return renumber(writer, plan, spelling->symbols[0]);
    for (const guint16 *symbol = spelling->symbols; *symbol; symbol++, writer->spelled++)
        g_string_append_printf(writer->spellings, "0x%02X, ", renumber(writer, plan, *symbol));
    g_string_append_printf(writer->spellings, "0, /* U+%04X */\n", spelling->character);
    writer->spelled++;
    return FIRST_SPELLING + start;
}

static void append_run(GString *out, GString *singles, gunichar first, guint count, guint meaning)
{
    if (count == 1 && singles)
        g_string_append_printf(singles, "{0x%04X, 0x%02X},\n", first, meaning);
    if (count <= (singles != NULL))
        return;
    g_string_append_printf(out, "{0x%04X, %u, ", first, count);
    if (meaning >= FIRST_SPELLING)
        g_string_append_printf(out, "SPELLING + %u},\n", meaning - FIRST_SPELLING);
    else if (meaning >= LG_TEXT_FIRST_LETTER)
        g_string_append_printf(out, "LETTER + %u},\n", meaning - LG_TEXT_FIRST_LETTER);
    else
        g_string_append_printf(out, "0x%02X},\n", meaning);
}

/* A line for each. `plan` is NULL for the ROM's characters. */
static char *write_runs(Writer *writer, const LgFieldPlan *plan, const GArray *spellings)
{
    GString *out = g_string_new(NULL);
    GString *singles = plan ? NULL : writer->singles;
    gunichar first = 0;
    guint count = 0, start = 0;

    for (guint i = 0; i < spellings->len; i++, count++) {
        const LgSpelling *spelling = &g_array_index(spellings, LgSpelling, i);
        guint meaning = meaning_of(writer, plan, spelling);

        writer->astral |= spelling->character > G_MAXUINT16;
        if (spelling->character == first + count && meaning == start + count && count < G_MAXUINT8)
            continue;
        append_run(out, singles, first, count, start);
        first = spelling->character;
        start = meaning;
        count = 0;
    }
    append_run(out, singles, first, count, start);
    return g_string_free(g_string_append(out, "{0, 0, 0}\n"), FALSE);
}

static void describe_runs(Writer *writer, LgTemplate *scope, const char *name,
                          const LgFieldPlan *plan, const GArray *spellings)
{
    g_autofree char *runs = write_runs(writer, plan, spellings);

    lg_template_set(scope, name, "%s", runs);
}

static guint count_lines(const char *text)
{
    guint count = 0;

    for (; *text; text++)
        count += *text == '\n';
    return count;
}

static guint run_bytes(const LgTextTables *tables, const LgFieldPlan *plan, const GArray *spellings)
{
    g_autoptr(GString) spelled = g_string_new(NULL), singles = g_string_new(NULL);
    Writer writer = {tables, spelled, 0, singles};
    g_autofree char *runs = write_runs(&writer, plan, spellings);
    guint character = writer.astral ? 4 : 2;

    return count_lines(runs) * (character + 3) + count_lines(singles->str) * (character + 1) +
           2 * writer.spelled;
}

guint lg_text_tables_bytes(const LgTextTables *tables, const LgFieldPlan *plan)
{
    guint columns = HD44780_CELL_WIDTH * (tables->display->font == LG_FONT_5X10 ? 2 : 1), bytes = 0;

    if (plan == tables->fields->pdata[0]) {
        g_autoptr(GArray) rom = lg_rom_spellings(tables->display->rom);
        bytes = run_bytes(tables, NULL, rom) + tables->font->len * (1 + columns);
    }
    if (lg_text_tables_owner(tables, plan) == plan->field->name)
        bytes += run_bytes(tables, plan, LG_TEXT_PLAN(plan)->repertoire->listed);
    return bytes;
}

/* A byte holds eight dots of a column, with the top one in its lowest bit. */
static void append_letter(GString *out, const LgDisplay *display, const LgSlotLetter *letter)
{
    guint height = lg_font_height(display->font);

    g_string_append_c(out, '{');
    lg_c_append_codes(out, display->rom, &letter->plain, 1, 0);
    for (guint top = 0; top < height; top += ROWS_IN_A_BYTE) {
        for (guint dot = 1 << (HD44780_CELL_WIDTH - 1); dot; dot >>= 1) {
            guint column = 0;
            for (guint y = top; y < MIN(top + ROWS_IN_A_BYTE, height); y++)
                column |= !!(letter->pattern.rows[y] & dot) << (y - top);
            g_string_append_printf(out, " 0x%02X,", column);
        }
    }
    g_string_truncate(out, out->len - 1);
    g_string_append_printf(out, "}, /* U+%04X */\n", letter->character);
}

void lg_text_tables_describe(const LgTextTables *tables, LgTemplate *scope)
{
    g_autoptr(GString) spellings = g_string_new(NULL), font = g_string_new(NULL);
    g_autoptr(GArray) rom = lg_rom_spellings(tables->display->rom);
    GPtrArray *lists = lg_template_list(scope, "letter_lists");
    g_autoptr(GString) singles = g_string_new(NULL);
    Writer writer = {tables, spellings, 1, singles};

    describe_runs(&writer, scope, "rom_runs", NULL, rom);
    for (guint i = 0; i < tables->fields->len; i++) {
        const LgFieldPlan *plan = tables->fields->pdata[i];
        if (lg_text_tables_owner(tables, plan) != plan->field->name)
            continue;
        LgTemplate *list = lg_template_add(scope, lists);
        lg_template_set(list, "name", "%s", plan->field->name);
        describe_runs(&writer, list, "runs", plan, LG_TEXT_PLAN(plan)->repertoire->listed);
    }
    for (guint i = 0; i < tables->font->len; i++)
        append_letter(font, tables->display, tables->font->pdata[i]);
    lg_template_set(scope, "rom_singles", "%s{0, 0}", singles->str);
    lg_template_set(scope, "font_entries", "%s", font->str);
    lg_template_set(scope, "spelling_entries", "%s", spellings->str);
    lg_template_flag(scope, "any_font", font->len > 0);
    lg_template_flag(scope, "any_spelled", spellings->len > 0);
    lg_template_flag(scope, "over_255_spelled", writer.spelled > G_MAXUINT8);
    lg_template_flag(scope, "over_256_letters", lg_text_tables_letter_bytes(tables) > 1);
    lg_template_flag(scope, "any_astral", writer.astral);
    lg_template_flag(scope, "tall_letters", tables->display->font == LG_FONT_5X10);
    lg_template_set(scope, "letter_rows", "%u", lg_font_height(tables->display->font));
}
