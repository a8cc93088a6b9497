/* A table of text art becomes a picture. */
#include "import/paste-reader.h"

#include <glib/gi18n.h>

/* The characters of one row of art. Spaces are unlit dots only where quotes show their extent. */
static GArray *read_art_row(const Reader *reader, guint index)
{
    const LgToken *item = item_at(reader, index);
    const char *at = reader->text + item->offset, *end = at + item->length;
    GArray *row = g_array_new(FALSE, FALSE, sizeof(gunichar));
    for (; at < end; at = g_utf8_next_char(at)) {
        gunichar character = g_utf8_get_char(at);
        if (item->kind != LG_TOKEN_ART || !g_unichar_isspace(character))
            g_array_append_val(row, character);
    }
    return row;
}

static gboolean draw_art_row(Reader *reader, LgPicture *picture, guint y, gunichar inks[2])
{
    g_autoptr(GArray) row = read_art_row(reader, y);
    for (guint x = 0; x < row->len; x++) {
        gunichar character = g_array_index(row, gunichar, x);
        int dot = character == ' ' ? 0 : lg_art_dot(character);
        if (dot < 0 || (inks[dot] && inks[dot] != character))
            return lg_reader_fail(reader,
                                  _("row %u has a third kind of dot; draw with only # and ."), y);
        inks[dot] = character;
        lg_picture_set_dot(picture, x, y, dot);
    }
    return TRUE;
}

void lg_reader_read_art(Reader *reader)
{
    g_autoptr(GArray) first = read_art_row(reader, 0);
    guint rows = reader->table->items->len, height = lg_font_height(reader->font);
    reader->reading->notation = LG_ART;
    if (first->len % HD44780_CELL_WIDTH) {
        lg_reader_fail(reader,
                       _("it is %u dots wide, but a cell is 5; draw each unlit dot as a full stop"),
                       first->len);
        return;
    }
    if ((rows + 1) % height > 1 || (reader->font == LG_FONT_5X10 && rows > height)) {
        lg_reader_refuse_height(reader, rows);
        return;
    }
    for (guint y = 1; y < rows; y++) {
        g_autoptr(GArray) row = read_art_row(reader, y);
        if (row->len != first->len) {
            lg_reader_fail(
                reader,
                _("row %u is %u dots wide, but the first is %u; draw each unlit dot as a full "
                  "stop"),
                y, row->len, first->len);
            return;
        }
    }

    g_autoptr(LgPicture) picture =
        lg_picture_new(reader->font, first->len / HD44780_CELL_WIDTH, (rows + 1) / height);
    gunichar inks[2] = {0};
    for (guint y = 0; y < rows; y++)
        if (!draw_art_row(reader, picture, y, inks))
            return;
    g_ptr_array_add(reader->reading->pictures, g_steal_pointer(&picture));
}
