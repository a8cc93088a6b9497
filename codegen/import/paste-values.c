/* The items of a table become numbers. */
#include "import/paste-reader.h"

#include <glib/gi18n.h>

#define QUOTED_CHARACTERS 20

/* The start of an item, safe to print. */
static char *quote_item(const Reader *reader, guint index)
{
    g_autofree char *word = lg_token_text(reader->text, item_at(reader, index));
    GString *quoted = g_string_new(NULL);
    const char *at = word;
    for (guint i = 0; *at && i < QUOTED_CHARACTERS; i++, at = g_utf8_next_char(at))
        g_string_append_unichar(quoted,
                                g_unichar_isprint(g_utf8_get_char(at)) ? g_utf8_get_char(at) : '?');
    return g_string_free(quoted, FALSE);
}

static void read_in_base(Reader *reader, guint base)
{
    g_array_set_size(reader->values, reader->table->items->len);
    for (guint i = 0; i < reader->values->len; i++) {
        g_autofree char *digits = lg_token_text(reader->text, item_at(reader, i));
        *value_at(reader, i) = g_ascii_strtoull(digits, NULL, base);
    }
    reader->reading->notation = base == 2 ? LG_BINARY : base == 16 ? LG_HEX : LG_DECIMAL;
}

/* Pairs of digits with no prefix, as `--format bytes` prints them. */
static gboolean read_bare_hex(Reader *reader)
{
    if (!all_made_of(reader, "0123456789abcdefABCDEF", 2))
        return FALSE;
    gboolean only_digits = all_made_of(reader, "0123456789", 2);
    if (only_digits && (reader->table->commas || reader->table->kind != LG_TABLE_BARE))
        return FALSE;

    read_in_base(reader, 16);
    guint bits = all_bits(reader);
    if (only_digits && bits > LG_MAX_ROW_VALUE) {
        read_in_base(reader, 10);
        if (all_bits(reader) <= LG_MAX_ROW_VALUE || !bits_are_left(bits))
            return TRUE;
        read_in_base(reader, 16);
    }
    if (only_digits && bits > 0xF)
        lg_reader_guess(reader,
                        _("the values were read as hex; if they are decimal, put commas between "
                          "them"));
    return TRUE;
}

/* As in Python's b"\x10\x18", which it prints with \t, \n and \r for 9, 10 and 13. */
static gboolean read_escapes(Reader *reader, const char *string)
{
    while (*string == '\\') {
        guint value = 0;
        gsize octal = MIN(strspn(string + 1, "01234567"), 3);
        for (gsize i = 1; i <= octal; i++)
            value = value * 8 + string[i] - '0';
        if (string[1] == 'x' && g_ascii_isxdigit(string[2]) && g_ascii_isxdigit(string[3]))
            value = g_ascii_xdigit_value(string[2]) << 4 | g_ascii_xdigit_value(string[3]);
        else if (string[1] && strchr("tnr", string[1]))
            value = string[1] == 't' ? '\t' : string[1] == 'n' ? '\n' : '\r';
        else if (!octal)
            break;
        g_array_append_val(reader->values, value);
        string += string[1] == 'x' ? 4 : 1 + MAX(octal, 1);
    }
    reader->reading->notation = LG_HEX;
    return *string == '\0';
}

static gboolean read_hex_strings(Reader *reader)
{
    reader->reading->notation = LG_HEX;
    for (guint i = 0; i < reader->table->items->len; i++) {
        g_autofree char *string = lg_token_text(reader->text, item_at(reader, i));
        for (const char *at = string; *(at += strspn(at, " ")); at += 2) {
            if (!g_ascii_isxdigit(at[0]) || !g_ascii_isxdigit(at[1]))
                return lg_reader_fail(reader, _("row %u is not two hex digits"),
                                      reader->values->len);
            guint value = g_ascii_xdigit_value(at[0]) << 4 | g_ascii_xdigit_value(at[1]);
            g_array_append_val(reader->values, value);
        }
    }
    return reader->values->len || lg_reader_refuse_height(reader, 0);
}

/* A PIC assembler takes 11 as hex unless it is told otherwise, perhaps in another file. */
static void doubt_radix(Reader *reader)
{
    gboolean differs = FALSE;
    for (guint i = 0; i < reader->table->items->len; i++) {
        const LgToken *item = item_at(reader, i);
        const char *digits = reader->text + item->offset;
        if (strspn(digits, "0123456789") < item->length)
            continue;
        guint64 as_hex = g_ascii_strtoull(digits, NULL, 16);
        if (as_hex > LG_MAX_ROW_VALUE)
            return;
        differs = differs || as_hex > 9;
    }
    if (differs)
        lg_reader_guess(
            reader, _("plain numbers were read as decimal; if the assembler's radix is hex, put "
                      "0x before each"));
}

gboolean lg_reader_read_numbers(Reader *reader)
{
    if (reader->table->kind == LG_TABLE_HEX)
        return read_hex_strings(reader);
    if (all_made_of(reader, "01", HD44780_CELL_WIDTH) || all_made_of(reader, "01", 8)) {
        read_in_base(reader, 2);
        return TRUE;
    }
    if (read_bare_hex(reader))
        return TRUE;
    if (reader->table->pic)
        doubt_radix(reader);

    for (guint i = 0; i < reader->table->items->len; i++) {
        g_autofree char *word = lg_token_text(reader->text, item_at(reader, i));
        guint value = 0;
        LgNotation notation = LG_DECIMAL;
        if (*word == '\\' && read_escapes(reader, word))
            continue;
        /* BASCOM's designer leaves the slot open, as ? or [x]. */
        gboolean open_slot =
            reader->table->kind == LG_TABLE_BASCOM && i == 0 && !g_ascii_isdigit(*word);
        /* Only to a PIC assembler is .5 a whole number. */
        gboolean fraction = *word == '.' && reader->table->kind != LG_TABLE_DATA;
        if (fraction || (!open_slot && !lg_number_parse(word, &value, &notation))) {
            g_autofree char *quoted = quote_item(reader, i);
            if (g_regex_match_simple("^#\\s*(if|el|endif)", word, 0, 0))
                return lg_reader_fail(reader,
                                      _("its rows depend on \"%s\"; settle that with --define "
                                        "NAME, or --define NAME=0"),
                                      quoted);
            return lg_reader_fail(
                reader, _("it holds \"%s\", which is not a row; write each as a number"), quoted);
        }
        if (notation == LG_DECIMAL && *word == '0' && value > 7 &&
            reader->table->kind == LG_TABLE_LIST)
            return lg_reader_fail(reader, _("0%u may be octal or decimal; write it in hex"), value);

        reader->reading->notation = MAX(reader->reading->notation, notation);
        if (notation == LG_BINARY && strspn(word + strcspn(word, "bB%#") + 1, "01") == 5)
            reader->reading->five_bits = TRUE;
        g_array_append_val(reader->values, value);
    }
    return TRUE;
}
