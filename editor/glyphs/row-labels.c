#include "glyphs/row-labels.h"

#include <glib/gi18n.h>

enum { SPACING = 12, MOST_COLUMNS = 4, LARGEST_TEXT = 14, MARK_TEXT = 11 };

static PangoLayout *new_layout(GtkWidget *canvas, const char *text, gboolean monospace, int pixels)
{
    PangoLayout *layout = gtk_widget_create_pango_layout(canvas, text);
    PangoFontDescription *font = pango_font_description_new();

    if (monospace)
        pango_font_description_set_family_static(font, "monospace");
    pango_font_description_set_absolute_size(font, pixels * PANGO_SCALE);
    pango_layout_set_font_description(layout, font);
    pango_font_description_free(font);
    return layout;
}

static char *row_text(const LgPicture *picture, guint y, guint current_column)
{
    guint height = lg_font_height(picture->font);
    const LgPattern *cells = &picture->cells[y / height * picture->columns];
    GString *text = g_string_new(NULL);

    if (picture->columns == 1) {
        guint8 value = cells->rows[y % height];
        g_string_printf(text, "0x%02X  0b", value);
        for (int bit = HD44780_CELL_WIDTH; bit-- > 0;)
            g_string_append_c(text, '0' + (value >> bit & 1));
        g_string_append_printf(text, "  %2u", value);
    } else if (picture->columns > MOST_COLUMNS) {
        g_string_printf(text, "0x%02X", cells[current_column].rows[y % height]);
    } else {
        for (guint column = 0; column < picture->columns; column++)
            g_string_append_printf(text, column ? " %02X" : "%02X", cells[column].rows[y % height]);
    }
    return g_string_free(text, FALSE);
}

static PangoLayout *new_mark(GtkWidget *canvas)
{
    /* Translators: marks the dot row in which the display draws its cursor. */
    return new_layout(canvas, _("cursor"), FALSE, MARK_TEXT);
}

void lg_row_labels_measure(GtkWidget *canvas, const LgPicture *picture, int *left, int *right)
{
    g_autofree char *text = row_text(picture, 0, 0);
    g_autoptr(PangoLayout) values = new_layout(canvas, text, TRUE, LARGEST_TEXT);
    g_autoptr(PangoLayout) mark = new_mark(canvas);

    pango_layout_get_pixel_size(mark, left, NULL);
    pango_layout_get_pixel_size(values, right, NULL);
    *left += SPACING;
    *right += SPACING;
}

/* Centred on the dot row, with its left edge at `x`, or its right edge if `x` is negative. */
static void append_label(GtkSnapshot *snapshot, PangoLayout *layout, int x, graphene_rect_t row,
                         GdkRGBA colour)
{
    int width, height;

    pango_layout_get_pixel_size(layout, &width, &height);
    int top = (int)(row.origin.y + (row.size.height - height) / 2);
    gtk_snapshot_save(snapshot);
    gtk_snapshot_translate(snapshot, &GRAPHENE_POINT_INIT(x < 0 ? x - width : x, top));
    gtk_snapshot_append_layout(snapshot, layout, &colour);
    gtk_snapshot_restore(snapshot);
}

static PangoLayout *new_values(GtkWidget *canvas, const LgDotGrid *grid, const char *text)
{
    return new_layout(canvas, text, TRUE, MIN(LARGEST_TEXT, grid->pitch - 2));
}

gboolean lg_row_labels_find(GtkWidget *canvas, const LgDotGrid *grid, double x, double y,
                            LgPoint *dot)
{
    const LgPicture *picture = grid->picture;
    int row = lg_dot_grid_find(grid, x, y).y, width;

    x -= grid->width + SPACING;
    if (x < 0 || row < 0 || row >= (int)lg_picture_height(picture))
        return FALSE;
    g_autofree char *text = row_text(picture, row, 0);
    g_autoptr(PangoLayout) values = new_values(canvas, grid, text);

    pango_layout_get_pixel_size(values, &width, NULL);
    if (x >= width)
        return FALSE;
    dot->y = row;
    if (picture->columns <= MOST_COLUMNS)
        dot->x = (int)(x * picture->columns / width) * HD44780_CELL_WIDTH;
    return TRUE;
}

void lg_row_labels_snapshot(GtkWidget *canvas, const LgDotGrid *grid, LgPoint current,
                            GtkSnapshot *snapshot)
{
    guint cell_height = lg_font_height(grid->picture->font);
    g_autoptr(PangoLayout) values = new_values(canvas, grid, "");
    g_autoptr(PangoLayout) mark = new_mark(canvas);
    GdkRGBA strong, faint;

    gtk_style_context_get_color(gtk_widget_get_style_context(canvas), &strong);
    faint = strong;
    faint.alpha *= 0.72f;
    for (guint y = 0; y < lg_picture_height(grid->picture); y++) {
        g_autofree char *text = row_text(grid->picture, y, current.x / HD44780_CELL_WIDTH);
        graphene_rect_t row = lg_dot_grid_rect(grid, (LgPoint){0, y});

        pango_layout_set_text(values, text, -1);
        append_label(snapshot, values, grid->width + SPACING, row,
                     (int)y == current.y ? strong : faint);
        if (y % cell_height == cell_height - 1)
            append_label(snapshot, mark, -SPACING / 2 - 2, row, faint);
    }
}
