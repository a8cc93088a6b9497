#include "model/edits/row-values.h"

#include "import/tables.h"

#include <glib/gi18n.h>

enum { LONGEST_QUOTE = 20 };

static gboolean is_made_of(const char *word, gsize length, const char *digits)
{
    return strlen(word) == length && strspn(word, digits) == length;
}

/* In "04 0E 10" nothing has a prefix, and the 10 is hexadecimal like the others. */
static gboolean is_bare_hex(GStrv words)
{
    gboolean certain = FALSE;

    for (char **word = words; *word; word++) {
        if (!**word)
            continue;
        if (!g_regex_match_simple("^[[:xdigit:]]{1,2}$", *word, 0, 0))
            return FALSE;
        certain |= strpbrk(*word, "abcdefABCDEF") || ((*word)[0] == '0' && (*word)[1]);
    }
    return certain;
}

static gboolean parse_word(const char *word, gboolean bare_hex, guint *value)
{
    LgNotation notation;

    if (!bare_hex && !is_made_of(word, HD44780_CELL_WIDTH, "01"))
        return lg_number_parse(word, value, &notation);
    *value = g_ascii_strtoull(word, NULL, bare_hex ? 16 : 2);
    return TRUE;
}

/* Gives the fault, or NULL. `numbers` says whether the text is nothing but numbers. */
static char *read_list(const char *text, GByteArray *values, gboolean *numbers)
{
    g_auto(GStrv) words = g_strsplit_set(text, " \t\r\n,;{}[]()", -1);
    gboolean bare_hex = is_bare_hex(words);

    for (char **word = words; *word; word++) {
        guint value;
        if (!**word)
            continue;
        *numbers = parse_word(*word, bare_hex, &value);
        g_autofree char *shown =
            g_utf8_substring(*word, 0, MIN(g_utf8_strlen(*word, -1), LONGEST_QUOTE));
        if (!*numbers)
            return g_strdup_printf(_("“%s” is not a number. Write 0x1F, 0b11111 or 31."), shown);
        if (value > LG_MAX_ROW_VALUE)
            return g_strdup_printf(_("%s is too large: a row of five dots is at most 31, or 0x1F."),
                                   shown);
        g_byte_array_append(values, &(guint8){value}, 1);
    }
    return NULL;
}

static gboolean read_code(const char *text, LgFont font, GByteArray *values)
{
    g_autoptr(LgProblems) problems = lg_problems_new();
    g_autoptr(GPtrArray) found = lg_paste_read(text, font, problems);

    g_byte_array_set_size(values, 0);
    for (guint i = 0; found && i < found->len; i++) {
        const LgPicture *picture = ((LgNamedPicture *)found->pdata[i])->picture;
        for (guint cell = 0; cell < picture->columns * picture->rows; cell++)
            g_byte_array_append(values, picture->cells[cell].rows, lg_font_height(font));
    }
    return found != NULL;
}

static guint cell_of(const LgPicture *picture, LgPoint dot)
{
    return dot.y / lg_font_height(picture->font) * picture->columns + dot.x / HD44780_CELL_WIDTH;
}

LgPicture *lg_picture_with_values(const LgPicture *picture, LgPoint start, const char *text,
                                  char **fault)
{
    g_autoptr(GByteArray) values = g_byte_array_new();
    gboolean numbers = TRUE;
    g_autofree char *list_fault = read_list(text, values, &numbers);
    guint height = lg_font_height(picture->font);
    guint first = cell_of(picture, start) * height + start.y % height;
    guint room = picture->columns * picture->rows * height - first;

    if (list_fault && (numbers || !read_code(text, picture->font, values))) {
        *fault = g_steal_pointer(&list_fault);
        return NULL;
    }
    if (values->len == 0) {
        *fault = g_strdup(_("There are no row values in it."));
        return NULL;
    }
    if (values->len > room) {
        *fault = g_strdup_printf(_("There are %u values, and room for %u from this row on."),
                                 values->len, room);
        return NULL;
    }
    LgPicture *result = lg_picture_copy(picture);
    for (guint i = 0; i < values->len; i++)
        result->cells[(first + i) / height].rows[(first + i) % height] = values->data[i];
    return result;
}

guint8 lg_picture_row_value(const LgPicture *picture, LgPoint dot)
{
    return picture->cells[cell_of(picture, dot)].rows[dot.y % lg_font_height(picture->font)];
}
