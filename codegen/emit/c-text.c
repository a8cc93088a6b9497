#include "emit/c-text.h"

#include "text/text.h"

enum { CODES_IN_A_LINE = 16 };

static gboolean is_printable(gunichar character)
{
    return character >= ' ' && character <= '~';
}

char *lg_c_comment(const char *utf8)
{
    g_autofree char *valid = g_utf8_make_valid(utf8, -1);
    GString *text = g_string_new(NULL);
    gunichar last = 0;

    for (const char *at = valid; *at; at = g_utf8_next_char(at)) {
        gunichar character = g_utf8_get_char(at);
        /* The stand-in takes one column, so that a drawn screen keeps its shape. */
        if ((last == '*' && character == '/') || (last == '/' && character == '*') ||
            (last == '?' && character == '?'))
            character = '#';
        if (is_printable(character))
            g_string_append_c(text, character);
        else
            g_string_append_printf(text, "U+%04X", character);
        last = character;
    }
    return g_string_free(text, FALSE);
}

char *lg_c_string(const char *bytes)
{
    g_autofree char *escaped = g_strescape(bytes, NULL);
    GString *text = g_string_new(NULL);

    g_string_printf(text, "\"%s\"", escaped);
    g_string_replace(text, "?", "\\?", 0);
    return g_string_free(text, FALSE);
}

char lg_c_ascii(LgRom rom, guint8 code)
{
    return is_printable(code) && lg_rom_get(rom)->characters[code].unicode[0] == code ? code : 0;
}

char *lg_c_megahertz(guint32 hertz)
{
    char number[G_ASCII_DTOSTR_BUF_SIZE];
    return g_strconcat(g_ascii_formatd(number, sizeof number, "%.8g", hertz / 1e6), " MHz", NULL);
}

void lg_c_append_codes(GString *out, LgRom rom, const guint8 *codes, guint count, guint indent)
{
    for (guint i = 0; i < count; i++) {
        char ascii = lg_c_ascii(rom, codes[i]);
        if (i > 0 && i % CODES_IN_A_LINE == 0)
            g_string_append_printf(out, "\n%*s", indent, "");
        else if (i > 0)
            g_string_append_c(out, ' ');
        if (!ascii)
            g_string_append_printf(out, "0x%02X,", codes[i]);
        else
            g_string_append_printf(out, "'%s%c',", strchr("'\\", ascii) ? "\\" : "", ascii);
    }
}

void lg_c_append_rows(GString *out, const guint8 *rows, guint count, guint indent)
{
    for (guint y = 0; y < count; y++) {
        g_string_append_printf(out, "\n%*s0x%02X, /* ", indent, "", rows[y]);
        for (guint bit = 0x10; bit; bit >>= 1)
            g_string_append_c(out, rows[y] & bit ? '#' : '.');
        g_string_append(out, " */");
    }
}
