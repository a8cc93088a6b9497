/* Numbers and rows, as any of the languages spell them. */
#include "import/tables.h"

#define LONGEST_NUMBER 24

static gboolean parse_digits(const char *digits, gsize length, guint base, guint *value)
{
    guint64 sum = 0;
    for (gsize i = 0; i < length; i++) {
        int digit = g_ascii_xdigit_value(digits[i]);
        if ((digits[i] == '_' || digits[i] == '\'') && i > 0)
            continue;
        if (digit < 0 || (guint)digit >= base)
            return FALSE;
        sum = MIN(sum * base + digit, G_MAXUINT);
    }
    *value = sum;
    return length > 0;
}

gboolean lg_number_parse(const char *word, guint *value, LgNotation *notation)
{
    /* Blogs often turn the x of 0x1F into a multiplication sign. */
    static const struct {
        const char *prefix, *suffix;
        guint base;
    } forms[] = {
        {"", "", 10},     {"0x", "", 16},  {"0x", "u", 16},  {"0×", "", 16},  {"$", "", 16},
        {"&h", "", 16},   {"", "h", 16},   {"0b", "", 2},    {"0b", "u", 2},  {"b", "", 2},
        {"%", "", 2},     {"&b", "", 2},   {"", "b", 2},     {"", "u", 10},   {"0x", "u8", 16},
        {"0b", "u8", 2},  {"", "u8", 10},  {"b'", "'", 2},   {"h'", "'", 16}, {"d'", "'", 10},
        {".", "", 10},    {"0x_", "", 16}, {"0b_", "", 2},   {"", "ul", 10},  {"0x", "ul", 16},
        {"0x", "lu", 16}, {"2#", "#", 2},  {"16#", "#", 16}, {"2#", "", 2},   {"16#", "", 16},
    };
    gsize length = strlen(word);
    if (length == 3 && *word == 'x' && parse_digits(word + 1, 2, 16, value)) {
        *notation = LG_HEX;
        return TRUE;
    }

    for (guint i = 0; i < G_N_ELEMENTS(forms); i++) {
        gsize before = strlen(forms[i].prefix), after = strlen(forms[i].suffix);
        if (length > before + after && (before || g_ascii_isdigit(*word)) &&
            g_ascii_strncasecmp(word, forms[i].prefix, before) == 0 &&
            g_ascii_strcasecmp(word + length - after, forms[i].suffix) == 0 &&
            parse_digits(word + before, length - before - after, forms[i].base, value)) {
            *notation = forms[i].base == 10 ? LG_DECIMAL : forms[i].base == 16 ? LG_HEX : LG_BINARY;
            return TRUE;
        }
    }
    return FALSE;
}

gboolean lg_is_number_like(const char *start, gsize length)
{
    if (length == 0 || length > LONGEST_NUMBER)
        return FALSE;
    if (g_ascii_isdigit(start[0]) || (start[0] == 'B' && g_ascii_isdigit(start[1])) ||
        (length == 2 && g_ascii_isxdigit(start[0]) && g_ascii_isxdigit(start[1])))
        return TRUE;

    char word[LONGEST_NUMBER + 1] = "";
    guint value = 0;
    LgNotation notation = LG_DECIMAL;
    memcpy(word, start, length);
    return lg_number_parse(word, &value, &notation);
}

gboolean lg_token_is_row(const char *text, const LgToken *token)
{
    const char *start = text + token->offset, *end = start + token->length;
    if (token->kind == LG_TOKEN_WORD)
        return lg_is_number_like(start, token->length);
    if (token->kind != LG_TOKEN_STRING || start == end)
        return FALSE;
    if (g_str_has_prefix(start, "\\x"))
        return TRUE;
    if (g_ascii_isdigit(*start))
        return !memchr(start, ' ', token->length) && lg_is_number_like(start, token->length);

    for (const char *at = start; at < end; at = g_utf8_next_char(at))
        if (*at != ' ' && lg_art_dot(g_utf8_get_char(at)) < 0)
            return FALSE;
    return TRUE;
}

gboolean lg_token_is_escaped_glyph(const char *text, const LgToken *token)
{
    const char *start = text + token->offset;
    guint escapes = 0;
    if (token->kind != LG_TOKEN_STRING || *start != '\\' ||
        (!memchr(start, 'x', token->length) && !g_ascii_isdigit(start[1])))
        return FALSE;
    for (guint i = 0; i < token->length; i++)
        escapes += start[i] == '\\';
    return escapes >= LG_LEAST_GLYPH_ROWS;
}

gboolean lg_token_number(const char *text, const LgToken *token, guint *value)
{
    char word[LONGEST_NUMBER + 1] = "";
    LgNotation notation = LG_DECIMAL;
    if (token->kind != LG_TOKEN_WORD || token->length > LONGEST_NUMBER)
        return FALSE;
    memcpy(word, text + token->offset, token->length);
    return lg_number_parse(word, value, &notation);
}
