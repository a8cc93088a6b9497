/* Tokens become tables: every run of values in the text, with the name that stands before it. */
#include "import/tables.h"

#include <glib/gi18n.h>

#define MAX_DEPTH 64

typedef struct {
    const char *text;
    const LgToken *first, *at, *end;
    GPtrArray *tables;
    GHashTable *uploads;  /* the words inside calls such as createChar() */
    LgTable *open;        /* a table of lines that the next line may continue */
    const LgToken *label; /* a name that stood alone on the line before */
    LgProblems *problems;
    gboolean failed;
} Finder;

/* What the statement so far says about a list that starts next. */
typedef struct {
    const LgToken *word; /* the name, if an "=" follows */
    gboolean settled;    /* later words are attributes or a type */
    const LgToken *name;
    gboolean wide, uploaded;
} Context;

static char mark(const Finder *finder, const LgToken *token)
{
    return lg_token_mark(finder->text, token);
}

static gboolean mark_in(const Finder *finder, const LgToken *token, const char *marks)
{
    return mark(finder, token) && strchr(marks, mark(finder, token));
}

/* Whether the token is one of the words in `list`, which has a space on both sides of each. */
static gboolean word_in(const Finder *finder, const LgToken *token, const char *list)
{
    char word[24];
    if (token->kind > LG_TOKEN_STRING || token->length > sizeof word - 3)
        return FALSE;
    g_snprintf(word, sizeof word, " %.*s ", (int)token->length, finder->text + token->offset);
    return strstr(list, word) != NULL;
}

static gboolean is_upload_call(const Finder *finder, const LgToken *token)
{
    static const char *const parts[] = {"createchar", "customchar", "definechar", "buildchar",
                                        "loadchar",   "makechar",   "cgram",      "glyph"};
    g_autoptr(GString) word = g_string_new_len(finder->text + token->offset, token->length);
    g_string_ascii_down(word);
    for (guint i = 0; i < 4; i++)
        g_string_replace(word, "_", "", 1);
    for (guint i = 0; i < G_N_ELEMENTS(parts); i++)
        if (strstr(word->str, parts[i]))
            return TRUE;
    return FALSE;
}

static void table_free(gpointer data)
{
    LgTable *table = data;
    g_ptr_array_unref(table->items);
    g_free(table);
}

static LgTable *add_table(Finder *finder, LgTableKind kind, const LgToken *name)
{
    if (finder->tables->len == LG_MAX_TABLES && !finder->failed) {
        lg_problems_add(finder->problems, LG_ERROR, LG_PROBLEM_PASTE, NULL,
                        _("the text has more than %u tables; paste only the glyphs that you need"),
                        LG_MAX_TABLES);
        finder->failed = TRUE;
    }
    LgTable *table = g_new0(LgTable, 1);
    table->kind = kind;
    /* ESPHome calls every glyph "data". */
    gboolean is_key = name && word_in(finder, name, " data ") && mark(finder, name + 1) == ':';
    table->name = is_key ? NULL : name;
    table->items = g_ptr_array_new();
    g_ptr_array_add(finder->tables, table);
    return table;
}

/* Where several words of prose follow a whole glyph on its line, or NULL. */
static const LgToken *find_remark(const Finder *finder, const LgToken *token)
{
    guint rows = 0;
    for (; mark(finder, token) == ',' || lg_token_is_row(finder->text, token); token++)
        rows += token->kind != LG_TOKEN_MARK;

    const LgToken *end = token;
    for (; mark(finder, end) != '\n'; end++)
        if (g_ascii_isdigit(finder->text[end->offset]) || mark_in(finder, end, "{[="))
            return NULL;
    return rows > LG_LEAST_GLYPH_ROWS && end - token > 2 ? token : NULL;
}

/* Whether the rest of the line is rows, or so nearly that a stray word must be a mistake. */
static gboolean is_line_of_rows(const Finder *finder, const LgToken *token)
{
    if (find_remark(finder, token))
        return TRUE;
    guint rows = 0, others = 0;
    for (; !mark_in(finder, token, "\n;}])"); token++) {
        if (mark_in(finder, token, "({["))
            return FALSE;
        if (lg_token_is_row(finder->text, token))
            rows++;
        else if (mark(finder, token) != ',')
            others++;
    }
    return rows > 0 && others * HD44780_CELL_WIDTH <= rows;
}

static void add_line(Finder *finder, LgTableKind kind, const LgToken *label, const LgToken *token)
{
    if (label || !finder->open || finder->open->kind != kind || kind == LG_TABLE_BASCOM)
        finder->open = add_table(finder, kind, label ? label : finder->label);
    finder->label = NULL;

    const char *enders = kind == LG_TABLE_BARE ? "\n;}])" : "\n";
    const LgToken *remark = kind == LG_TABLE_BARE ? find_remark(finder, token) : NULL;
    for (; token != remark && !mark_in(finder, token, enders); token++) {
        if (mark(finder, token) == ',')
            finder->open->commas = TRUE;
        else if (kind != LG_TABLE_BASCOM || !mark_in(finder, token, "[]"))
            g_ptr_array_add(finder->open->items, (gpointer)token);
    }
    if (!finder->open->items->len)
        g_ptr_array_add(finder->open->items, (gpointer)token);
    if (mark(finder, token) != '\n')
        finder->open = NULL;
    finder->at = token;
}

static void pass_blank_line(Finder *finder)
{
    const LgTable *table = finder->open;
    if (table && (table->kind == LG_TABLE_ART ||
                  (table->kind == LG_TABLE_BARE && table->items->len >= LG_LEAST_GLYPH_ROWS)))
        finder->open = NULL;
}

/* As word_in(), in any case. */
static gboolean mnemonic_in(const Finder *finder, const LgToken *token, const char *list)
{
    char word[8];
    if (token->length == 0 || token->length > sizeof word - 3)
        return FALSE;
    g_snprintf(word, sizeof word, " %.*s ", (int)token->length, finder->text + token->offset);
    return strcasestr(list, word) != NULL;
}

/* A PIC's jump into its table stands between the name and the rows. */
static gboolean is_pic_jump(const Finder *finder, const LgToken *token)
{
    return mnemonic_in(finder, token, " addwf brw ");
}

/* Takes the line that starts here if it belongs to a table without brackets. */
static void read_line(Finder *finder, gboolean in_brackets)
{
    const LgToken *token = finder->at, *label = NULL;
    if (mark(finder, token) == '\n') {
        pass_blank_line(finder);
        return;
    }
    /* An item of a YAML list, as opposed to a negative number. */
    gboolean is_item = mark(finder, token) == '-' && finder->text[token->offset + 1] == ' ';
    token += is_item;
    if (token->kind <= LG_TOKEN_STRING) {
        if (mark_in(finder, token + 1, ":=")) {
            label = token;
            token += 2;
        } else if (token->kind == LG_TOKEN_WORD && !is_item &&
                   !lg_token_is_row(finder->text, token)) {
            label = token++;
        }
    }

    if (token->kind == LG_TOKEN_DATA || token->kind == LG_TOKEN_BASCOM) {
        add_line(finder, token->kind == LG_TOKEN_DATA ? LG_TABLE_DATA : LG_TABLE_BASCOM, label,
                 token + 1);
        finder->open->pic = mnemonic_in(finder, token, " dt retlw ");
    } else if (is_pic_jump(finder, finder->at) || (label && is_pic_jump(finder, token))) {
        finder->open = NULL;
        if (!is_pic_jump(finder, finder->at))
            finder->label = label;
    } else if (!in_brackets && token->kind == LG_TOKEN_ART) {
        add_line(finder, LG_TABLE_ART, label, token);
    } else if (!in_brackets && is_line_of_rows(finder, token) &&
               (!label || token->kind == LG_TOKEN_STRING || !mark_in(finder, token + 1, "\n;"))) {
        add_line(finder, LG_TABLE_BARE, label, token);
    } else if (!label && mark_in(finder, token + (token->kind == LG_TOKEN_STRING), "\n")) {
        finder->open = NULL;
    } else {
        while (token->kind == LG_TOKEN_STRING && !token->length)
            token++;
        finder->open = NULL;
        finder->label = mark(finder, token) == '\n' ? label : NULL;
    }
}

/* Whether one word and a colon come before the token, as opposed to "def f():" or prose. */
static gboolean follows_key(const Finder *finder, const LgToken *token)
{
    return token - finder->first >= 2 && mark(finder, token - 1) == ':' &&
           token[-2].kind <= LG_TOKEN_STRING &&
           (token - 2 == finder->first || mark_in(finder, token - 3, "\n{,-"));
}

static gboolean ends_statement(const Finder *finder, const LgToken *token, const Context *context)
{
    switch (mark(finder, token)) {
    case ';':
        return TRUE;
    case ',':
        return context->name != token - 1;
    case ':':
        return context->word && word_in(finder, context->word, " public protected private ") &&
               token[1].kind == LG_TOKEN_WORD;
    case '\n':
        return token > finder->first && !follows_key(finder, token) &&
               !mark_in(finder, token - 1, "=\n") && !mark_in(finder, token + 1, "={");
    default:
        return FALSE;
    }
}

static void follow_statement(Finder *finder, const LgToken *token, Context *context,
                             const Context *outer)
{
    if (token->kind == LG_TOKEN_WORD && outer->uploaded)
        g_hash_table_add(finder->uploads, lg_token_text(finder->text, token));

    if (word_in(finder, token, " int long short float double word uint uint16_t uint32_t u16 ")) {
        context->wide = TRUE;
    } else if (context->word && word_in(finder, token, " as As AS ")) {
        context->settled = TRUE; /* BASIC's type follows the name */
    } else if (token->kind <= LG_TOKEN_STRING) {
        if (!context->settled && !g_ascii_isdigit(finder->text[token->offset]) &&
            (token->kind == LG_TOKEN_WORD || mark(finder, token + 1) == ':' ||
             !lg_token_is_row(finder->text, token)) &&
            !word_in(finder, token, " byte PROGMEM code __code const "))
            context->word = token;
        /* As in {"heart", {0x00, ...}}. */
        if (token->kind == LG_TOKEN_STRING && context->word == token &&
            mark(finder, token + 1) == ',' && mark_in(finder, token + 2, "{[("))
            context->name = token;
    } else if (ends_statement(finder, token, context)) {
        *context = *outer;
    } else if (mark_in(finder, token, ":=")) {
        context->name = context->word ? context->word : outer->name;
        context->settled = TRUE;
    } else if (mark(finder, token) == '\n' && follows_key(finder, token)) {
        context->settled = FALSE; /* after "public:" or "else:", a line has a name of its own */
    }
}

static gboolean is_dot_row(const Finder *finder, const LgTable *table)
{
    for (guint i = 0; i < table->items->len; i++) {
        const LgToken *item = table->items->pdata[i];
        if (!word_in(finder, item, " 0 1 "))
            return FALSE;
    }
    return table->items->len == HD44780_CELL_WIDTH;
}

/* {{0, 1, 1, 1, 0}, ...} is one table of dots. */
static void join_dot_rows(Finder *finder, guint first)
{
    GPtrArray *tables = finder->tables;
    if (tables->len - first < LG_LEAST_GLYPH_ROWS || tables->len - first > HD44780_MAX_CELL_HEIGHT)
        return;
    for (guint i = first; i < tables->len; i++)
        if (!is_dot_row(finder, tables->pdata[i]))
            return;
    for (guint i = first + 1; i < tables->len; i++)
        g_ptr_array_extend(((LgTable *)tables->pdata[first])->items,
                           ((LgTable *)tables->pdata[i])->items, NULL, NULL);
    finder->open = NULL;
    g_ptr_array_set_size(tables, first + 1);
}

/* Whether the bracket holds a list, and not an array's size or a call's arguments. */
static gboolean opens_list(const Finder *finder, const LgToken *bracket)
{
    if (bracket == finder->first || mark(finder, bracket) == '{')
        return TRUE;
    return (bracket[-1].kind != LG_TOKEN_WORD && !mark_in(finder, bracket - 1, "])")) ||
           word_in(finder, bracket - 1, " return ");
}

static void read_brackets(Finder *finder, const Context *outer, gboolean is_list, guint depth);

static void enter_brackets(Finder *finder, const LgToken *bracket, Context *context, guint depth)
{
    if (depth == MAX_DEPTH) {
        lg_problems_add(finder->problems, LG_ERROR, LG_PROBLEM_PASTE, NULL,
                        _("line %u: brackets are nested more than %u deep; paste only the tables"),
                        bracket->line, MAX_DEPTH);
        finder->failed = TRUE;
        return;
    }

    gboolean is_list = opens_list(finder, bracket);
    Context inner = {.name = context->name, .wide = context->wide, .uploaded = context->uploaded};
    if (!is_list && mark(finder, bracket) == '(')
        inner.uploaded = inner.uploaded || is_upload_call(finder, bracket - 1);
    if (!is_list && context->word == bracket - 1)
        context->settled = TRUE;
    /* C++ and macros need no "=" between the name and the list. */
    if (mark(finder, bracket) == '{' && bracket > finder->first && !inner.name &&
        (mark(finder, bracket - 1) == ']' || context->word == bracket - 1))
        inner.name = context->word;

    guint first = finder->tables->len;
    read_brackets(finder, &inner, is_list, depth + 1);
    join_dot_rows(finder, first);
}

static gboolean is_cast(const Finder *finder, const LgToken *token)
{
    return mark(finder, token) == '(' &&
           word_in(finder, token + 1, " byte char uchar uint8_t u8 ") &&
           mark(finder, token + 2) == ')';
}

/* Named or uploaded, b"\x10\x18..." is a table by itself. Other strings are there to be printed. */
static gboolean read_escapes(Finder *finder, const LgToken *token, const Context *context)
{
    if (!lg_token_is_escaped_glyph(finder->text, token))
        return FALSE;
    gboolean is_bytes = token->offset > 1 && finder->text[token->offset - 2] == 'b';
    if (!context->uploaded && !(is_bytes && context->name))
        return FALSE;
    LgTable *table = add_table(finder, LG_TABLE_LIST, context->name);
    g_ptr_array_add(table->items, (gpointer)token);
    table->uploaded = context->uploaded;
    return TRUE;
}

/* Reads up to the bracket that closes this level, or the whole text at depth 0. */
static void read_brackets(Finder *finder, const Context *outer, gboolean is_list, guint depth)
{
    g_autoptr(GPtrArray) items = g_ptr_array_new();
    Context context = *outer;
    guint rows = 0, earlier_tables = finder->tables->len;
    gboolean closed = FALSE, is_code = FALSE;

    while (!closed && !finder->failed && finder->at < finder->end) {
        if (finder->at == finder->first || mark(finder, finder->at - 1) == '\n')
            read_line(finder, depth > 0);
        const LgToken *token = finder->at++;

        if (is_cast(finder, token)) {
            finder->at += 2;
        } else if (mark_in(finder, token, "}])")) {
            closed = depth > 0;
        } else if (!read_escapes(finder, token, &context)) {
            if (mark_in(finder, token, "{[("))
                enter_brackets(finder, token, &context, depth);
            else
                follow_statement(finder, token, &context, outer);
            is_code = is_code || mark_in(finder, token, ";:");
            rows += is_list && lg_token_is_row(finder->text, token);
            /* Two commas together have lost a row. */
            gboolean parts =
                mark(finder, token) == '\n' ||
                (is_list && mark(finder, token) == ',' && mark(finder, token - 1) != ',');
            if (is_list && !parts && token->kind != LG_TOKEN_ART)
                g_ptr_array_add(items, (gpointer)token);
        }
    }

    /* As in {3, {0x10, ...}}, where the number is a slot. */
    gboolean is_record =
        closed && finder->tables->len > earlier_tables && rows < LG_LEAST_NOTABLE_ITEMS;
    gboolean numeric = rows && rows * 3 > items->len && !is_record && (!is_code || !closed);
    gboolean symbolic = !numeric && closed && !is_code && items->len >= LG_LEAST_GLYPH_ROWS &&
                        finder->tables->len == earlier_tables;
    if (numeric || symbolic) {
        LgTable *table = add_table(finder, LG_TABLE_LIST, outer->name);
        g_ptr_array_extend_and_steal(table->items, g_steal_pointer(&items));
        table->commas = TRUE;
        table->symbolic = symbolic;
        table->unclosed = !closed;
        table->wide = outer->wide;
        table->uploaded = outer->uploaded;
    }
}

GPtrArray *lg_tables_find(const char *text, const GArray *tokens, LgProblems *problems)
{
    g_autoptr(GPtrArray) tables = g_ptr_array_new_with_free_func(table_free);
    g_autoptr(GHashTable) uploads = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    const LgToken *first = (const LgToken *)tokens->data;
    /* The very last token is there to be looked ahead at. */
    Finder finder = {text, first, first, first + tokens->len - 1, tables, uploads};
    finder.problems = problems;
    read_brackets(&finder, &(Context){0}, FALSE, 0);
    if (finder.failed)
        return NULL;

    GPtrArray *kept = g_ptr_array_new_with_free_func(table_free);
    g_ptr_array_set_free_func(tables, NULL);
    for (guint i = 0; i < tables->len; i++) {
        LgTable *table = tables->pdata[i];
        /* A name that long is not worth copying for each inner list. */
        if (table->name && table->name->length > G_MAXUINT8)
            table->name = NULL;
        g_autofree char *name = table->name ? lg_token_text(text, table->name) : NULL;
        table->uploaded = table->uploaded || (name && g_hash_table_contains(uploads, name));
        if (table->symbolic && !table->uploaded)
            table_free(table);
        else
            g_ptr_array_add(kept, table);
    }
    return kept;
}
