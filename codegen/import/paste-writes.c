/* Finds glyphs that are sent a row at a time: a run of calls or instructions, or LCDOUT. */
#include "import/tables.h"

enum { MOST_LINES_BETWEEN_ROWS = 4, LCDOUT_COMMAND = 0xFE, LONGEST_STATEMENT = 24 };

typedef struct {
    const char *text;
    LgFont font;
    GPtrArray *tables;
    GPtrArray *rows;    /* LgToken */
    char *shape;        /* the statement of each row, without the row */
    guint line;         /* of the address or the last row */
    gboolean addressed; /* the run follows a CGRAM address */
} Run;

static void end_run(Run *run)
{
    guint count = run->rows->len, height = lg_font_height(run->font);
    gboolean to_display = run->addressed || (run->shape && strstr(run->shape, "dat") &&
                                             strchr(run->shape, '(') && count == height);
    if (to_display && count && (count % height == 0 || count == height - 1) &&
        run->tables->len < LG_MAX_TABLES) {
        LgTable *table = lg_table_new(LG_TABLE_WRITES, NULL);
        g_ptr_array_extend(table->items, run->rows, NULL, NULL);
        table->commas = TRUE;
        table->use = run->addressed ? LG_USE_STREAMED : LG_USE_NONE;
        g_ptr_array_add(run->tables, table);
    }
    g_ptr_array_set_size(run->rows, 0);
    g_clear_pointer(&run->shape, g_free);
    run->addressed = FALSE;
}

static void add_value(Run *run, const LgToken *token, const char *shape, gboolean may_address)
{
    guint value = 0;
    if (token->line - run->line > MOST_LINES_BETWEEN_ROWS ||
        (run->shape && !g_str_equal(shape, run->shape)))
        end_run(run);
    run->line = token->line;
    if (!lg_token_number(run->text, token, &value) || value > LG_MAX_ROW_VALUE) {
        end_run(run);
        run->addressed = may_address && lg_is_slot_address(value);
        return;
    }
    if (!run->shape)
        run->shape = g_strdup(shape);
    g_ptr_array_add(run->rows, (gpointer)token);
}

/* PICBASIC: $FE makes the next value an instruction. */
static void read_lcdout(Run *run, const LgToken *token, const LgToken *end)
{
    gboolean is_command = FALSE;
    for (; token < end; token++) {
        guint value = 0;
        if (lg_token_mark(run->text, token) == ',')
            continue;
        if (lg_token_number(run->text, token, &value) && is_command && !lg_is_slot_address(value))
            end_run(run);
        else
            add_value(run, token, "lcdout", is_command);
        is_command = value == LCDOUT_COMMAND;
    }
}

static const LgToken *statement_end(const char *text, const LgToken *token)
{
    while (!lg_token_mark(text, token) || !strchr("\n;{}", lg_token_mark(text, token)))
        token++;
    return token;
}

static void append_shape(GString *shape, const char *text, const LgToken *token, const LgToken *end,
                         const LgToken *row)
{
    for (guint i = 0; token < end && i < LONGEST_STATEMENT; token++, i++)
        if (token != row)
            g_string_append_len(shape, text + token->offset, MIN(token->length, 64));
}

/* Of write(1, 0x04) or write(0x04, 1), the number that is not a plain 0 or 1. */
static const LgToken *find_operand(const char *text, const LgToken *token, const LgToken *end)
{
    const LgToken *operand = NULL;
    guint value = 0;
    for (token++; token < end; token++) {
        char before = lg_token_mark(text, token - 1), after = lg_token_mark(text, token + 1);
        if (lg_token_number(text, token, &value) && strchr("(,#=", before) &&
            (token + 1 == end || after == ',' || after == ')') &&
            (!operand || token->length > 1 || operand->length == 1))
            operand = token;
    }
    return operand;
}

static void read_statement(Run *run, const LgToken *token, const LgToken *end, gboolean is_last)
{
    const char *text = run->text;
    if (lg_token_is(text, token, " lcdout print ") && lg_token_mark(text, token + 1) != '(') {
        read_lcdout(run, token + 1, end);
        return;
    }
    const LgToken *operand = find_operand(text, token, end);
    g_autoptr(GString) shape = g_string_new(NULL);
    append_shape(shape, text, token, end, operand);
    g_string_ascii_down(shape);
    if (lg_has_part(shape->str, "delay wait sleep pause"))
        return;

    gsize callee = strcspn(shape->str, "(");
    if (!operand) {
        /* A row that is not a number, or a loop, would shift those after it. */
        if (lg_token_is(text, token, " for while ") ||
            (run->shape && shape->str[callee] && strncmp(shape->str, run->shape, callee + 1) == 0))
            end_run(run);
        return;
    }
    /* An assembler loads the value, and the next line says where it goes. */
    if (!shape->str[callee] && !is_last && lg_token_is(text, end + 1, LG_CALL_MNEMONICS))
        append_shape(shape, text, end + 1, statement_end(text, end + 1), NULL);
    g_string_ascii_down(shape);
    add_value(run, operand, shape->str,
              lg_has_part(shape->str, "lcd cmd com inst ins ctrl cgram send write"));
}

static int by_line(gconstpointer a, gconstpointer b)
{
    return (int)lg_table_line(*(LgTable *const *)a) - (int)lg_table_line(*(LgTable *const *)b);
}

void lg_tables_sort(GPtrArray *tables)
{
    g_ptr_array_sort(tables, by_line);
}

void lg_writes_find(const char *text, const GArray *tokens, LgFont font, GPtrArray *tables)
{
    g_autofree guint8 *tabled = lg_tokens_tabled(tokens, tables);
    g_autoptr(GPtrArray) rows = g_ptr_array_new();
    Run run = {text, font, tables, rows};
    guint earlier = tables->len;
    const LgToken *first = (const LgToken *)tokens->data, *last = first + tokens->len - 1;
    for (const LgToken *token = first, *end; token < last; token = end + 1) {
        end = statement_end(text, token);
        if (token->kind == LG_TOKEN_WORD && !memchr(tabled + (token - first), TRUE, end - token))
            read_statement(&run, token, end, end == last);
    }
    end_run(&run);
    if (tables->len > earlier)
        lg_tables_sort(tables);
}
