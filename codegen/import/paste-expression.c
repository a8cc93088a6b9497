#include "import/paste-expression.h"

#define MAX_DEPTH 48
#define UNKNOWN ((LgValue){0})

typedef struct {
    LgMacros *macros;
    const char *at;
    guint depth;
    gboolean is_condition, broken;
} Parser;

static LgValue parse(Parser *parser, guint least_rank);

static gboolean take(Parser *parser, const char *mark)
{
    parser->at += strspn(parser->at, " \t\r\n\\");
    if (!g_str_has_prefix(parser->at, mark))
        return FALSE;
    parser->at += strlen(mark);
    return TRUE;
}

static char *take_word(Parser *parser)
{
    take(parser, "");
    const char *start = parser->at;
    parser->at += *start == '$' || *start == '%';
    while (g_ascii_isalnum(*parser->at) || *parser->at == '_' || *parser->at == '\'')
        parser->at++;
    return g_strndup(start, parser->at - start);
}

static LgValue value_of(const Parser *outer, const char *expression)
{
    Parser parser = {outer->macros, expression, outer->depth + 1, outer->is_condition};
    parser.macros->fuel -= strlen(expression) + 1;
    LgValue value = parse(&parser, 1);
    take(&parser, "");
    return parser.broken || *parser.at ? UNKNOWN : value;
}

/* What stands between the commas, up to the closing bracket. */
static GPtrArray *take_arguments(Parser *parser)
{
    GPtrArray *arguments = g_ptr_array_new_with_free_func(g_free);
    const char *start = parser->at;
    for (guint depth = 1; depth && *parser->at; parser->at++) {
        depth += (*parser->at == '(') - (*parser->at == ')');
        if (!depth || (depth == 1 && *parser->at == ',')) {
            g_ptr_array_add(arguments, g_strstrip(g_strndup(start, parser->at - start)));
            start = parser->at + 1;
        }
    }
    return arguments;
}

static LgValue call(Parser *parser, const LgMacro *macro)
{
    g_autoptr(GPtrArray) arguments = take_arguments(parser);
    if (arguments->len != g_strv_length(macro->parameters))
        return UNKNOWN;

    g_autoptr(GString) text = g_string_new(NULL);
    for (Parser body = {.at = macro->body}; *body.at && parser->macros->fuel > 0;) {
        if (!take(&body, "##"))
            g_string_append_c(text, ' ');
        g_autofree char *word = take_word(&body);
        const char *piece = word;
        for (guint i = 0; i < arguments->len; i++)
            if (g_str_equal(word, macro->parameters[i]))
                piece = arguments->pdata[i];
        g_string_append(text, piece);
        parser->macros->fuel -= strlen(piece) + arguments->len + 1;
        for (gboolean first = TRUE; !*word && *body.at && (first || strchr("<>=&|", *body.at));
             first = FALSE)
            g_string_append_c(text, *body.at++);
    }
    return value_of(parser, text->str);
}

/* A name that draws its row, such as b__X_X_X or _XXX_, needs no header to be understood. */
static LgValue drawn_value(const char *word)
{
    word += *word == 'b';
    gsize length = strlen(word);
    if (length < HD44780_CELL_WIDTH || length > 8 || strspn(word, "_X") < length)
        return UNKNOWN;
    LgValue value = {0, TRUE, LG_BINARY};
    for (; *word; word++)
        value.number = value.number << 1 | (*word == 'X');
    return value;
}

static LgValue parse_word(Parser *parser)
{
    g_autofree char *word = take_word(parser);
    const LgMacro *macro = g_hash_table_lookup(parser->macros->macros, word);
    guint number = 0;
    LgNotation notation = LG_DECIMAL;
    parser->broken = parser->broken || !*word;

    if (g_str_equal(word, "defined")) {
        gboolean bracket = take(parser, "(");
        g_autofree char *name = take_word(parser);
        parser->broken = parser->broken || (bracket && !take(parser, ")"));
        macro = g_hash_table_lookup(parser->macros->macros, name);
        return macro && !macro->uncertain ? (LgValue){!macro->undefined, TRUE} : UNKNOWN;
    }
    if (macro && parser->is_condition && (macro->uncertain || macro->undefined))
        return (LgValue){0, !macro->uncertain};
    if (macro && macro->body && !macro->parameters)
        return value_of(parser, macro->body);
    if (macro && macro->body && take(parser, "("))
        return call(parser, macro);
    if (g_str_equal(word, "true") || g_str_equal(word, "false"))
        return (LgValue){*word == 't', parser->is_condition};
    if (!lg_number_parse(word, &number, &notation))
        return macro ? UNKNOWN : drawn_value(word);
    if (notation == LG_DECIMAL && *word == '0' && number > 7)
        return strspn(word, "01234567") == strlen(word) && parser->depth > 2
                   ? (LgValue){g_ascii_strtoull(word, NULL, 8) & G_MAXUINT, TRUE, LG_BINARY}
                   : UNKNOWN;
    return (LgValue){number, TRUE, notation};
}

static LgValue parse_operand(Parser *parser)
{
    static const char *const casts[] = {"(byte)", "(uint8_t)", "(unsigned char)", "(char)"};
    if (parser->depth > MAX_DEPTH || parser->macros->fuel <= 0) {
        parser->broken = TRUE;
        return UNKNOWN;
    }
    for (guint i = 0; i < G_N_ELEMENTS(casts); i++)
        take(parser, casts[i]);

    LgValue value;
    parser->depth++;
    if (take(parser, "(")) {
        value = parse(parser, 1);
        parser->broken = parser->broken || !take(parser, ")");
    } else if (take(parser, "!") || take(parser, "~")) {
        gboolean logical = parser->at[-1] == '!';
        value = parse_operand(parser);
        value.number = logical ? !value.number : ~value.number & G_MAXUINT8;
    } else {
        value = parse_word(parser);
    }
    parser->depth--;
    return value;
}

/* The longer spellings come first. `code` tells them apart. */
static const struct {
    const char *mark;
    char code;
    guint rank;
} operators[] = {
    {"||", 'o', 1}, {"&&", 'a', 2}, {"==", '=', 6}, {"!=", '!', 6}, {"<<", 'l', 8}, {">>", 'r', 8},
    {"<=", 'L', 7}, {">=", 'G', 7}, {"|", '|', 3},  {"^", '^', 4},  {"&", '&', 5},  {"<", '<', 7},
    {">", '>', 7},  {"+", '+', 9},  {"-", '-', 9},  {"*", '*', 10},
};

static gint64 apply(char code, guint64 a, guint64 b)
{
    switch (code) {
    case 'o':
        return a || b;
    case 'a':
        return a && b;
    case '=':
        return a == b;
    case '!':
        return a != b;
    case 'l':
        return b < 32 ? (gint64)(a << b) : -1;
    case 'r':
        return b < 32 ? (gint64)(a >> b) : -1;
    case 'L':
        return a <= b;
    case 'G':
        return a >= b;
    case '<':
        return a < b;
    case '>':
        return a > b;
    case '|':
        return a | b;
    case '^':
        return a ^ b;
    case '&':
        return a & b;
    case '+':
        return a + b;
    case '-':
        return a - b;
    default:
        return a * b;
    }
}

static LgValue combine(char code, LgValue a, LgValue b)
{
    /* One side is enough for "0 && X" and "1 || X". */
    gboolean decisive = code == 'o';
    if (strchr("oa", code) &&
        ((a.known && !!a.number == decisive) || (b.known && !!b.number == decisive)))
        return (LgValue){decisive, TRUE};
    gint64 number = apply(code, a.number, b.number);
    if (!a.known || !b.known || number < 0 || number > G_MAXUINT)
        return UNKNOWN;
    return (LgValue){number, TRUE, MAX(code == 'l' ? LG_HEX : a.notation, b.notation)};
}

static LgValue parse(Parser *parser, guint least_rank)
{
    LgValue value = parse_operand(parser);
    while (!parser->broken) {
        const char *before = parser->at;
        guint i = 0;
        while (i < G_N_ELEMENTS(operators) && !take(parser, operators[i].mark))
            i++;
        if (i == G_N_ELEMENTS(operators) || operators[i].rank < least_rank) {
            parser->at = before;
            break;
        }
        value = combine(operators[i].code, value, parse(parser, operators[i].rank + 1));
    }
    return value;
}

LgValue lg_expression_value(LgMacros *macros, const char *expression, gboolean is_condition)
{
    return value_of(&(Parser){macros, .is_condition = is_condition}, expression);
}
