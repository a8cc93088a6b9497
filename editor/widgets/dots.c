#include "widgets/dots.h"

#include <math.h>

void lg_set_colour(cairo_t *cr, guint32 colour, double opacity)
{
    cairo_set_source_rgba(cr, (colour >> 16 & 0xFF) / 255.0, (colour >> 8 & 0xFF) / 255.0,
                          (colour & 0xFF) / 255.0, opacity);
}

void lg_rounded_rectangle(cairo_t *cr, double x, double y, double width, double height,
                          double radius)
{
    cairo_new_sub_path(cr);
    cairo_arc(cr, x + width - radius, y + radius, radius, -G_PI_2, 0);
    cairo_arc(cr, x + width - radius, y + height - radius, radius, 0, G_PI_2);
    cairo_arc(cr, x + radius, y + height - radius, radius, G_PI_2, G_PI);
    cairo_arc(cr, x + radius, y + radius, radius, G_PI, 3 * G_PI_2);
    cairo_close_path(cr);
}

double lg_dot_gap(double pitch)
{
    return pitch < 4 ? 0 : MAX(1, floor(pitch / 8));
}

/* Fills every dot that is in a state from `least` to `most`. */
static void fill_dots(cairo_t *cr, const LgGlass *glass, double pitch, LgDot least, LgDot most)
{
    int width = lg_glass_width(glass), height = lg_glass_height(glass);
    double size = pitch - lg_dot_gap(pitch);

    for (int y = 0; y < height; y++) {
        for (int x = 0; x < width; x++) {
            LgDot dot = lg_glass_dot(glass, x, y);
            if (dot >= least && dot <= most)
                cairo_rectangle(cr, x * pitch, y * pitch, size, size);
        }
    }
    cairo_fill(cr);
}

/* Where dots touch, a cell of unlit ones is a single rectangle. */
static void fill_cells(cairo_t *cr, const LgGlass *glass, double pitch)
{
    for (guint row = 0; row < glass->rows; row++) {
        for (guint column = 0; column < glass->columns; column++)
            cairo_rectangle(cr, column * LG_CELL_PITCH * pitch,
                            row * (glass->cell_height + 1) * pitch, HD44780_CELL_WIDTH * pitch,
                            glass->cell_height * pitch);
    }
    cairo_fill(cr);
}

void lg_draw_glass(cairo_t *cr, const LgGlass *glass, const LgLook *look, double pitch,
                   gboolean blink_lit)
{
    LgDot least_lit = blink_lit ? LG_DOT_BLINKING : LG_DOT_LIT;

    lg_set_colour(cr, look->unlit, 1);
    if (lg_dot_gap(pitch) == 0) {
        fill_cells(cr, glass, pitch);
    } else {
        fill_dots(cr, glass, pitch, LG_DOT_UNLIT, least_lit - 1);
        /* The crystal casts a shadow on the reflector behind it. */
        cairo_save(cr);
        cairo_translate(cr, round(pitch / 5), round(pitch / 4));
        lg_set_colour(cr, look->lit, 0.14);
        fill_dots(cr, glass, pitch, least_lit, LG_DOT_LIT);
        cairo_restore(cr);
    }
    lg_set_colour(cr, look->lit, 1);
    fill_dots(cr, glass, pitch, least_lit, LG_DOT_LIT);
}

static void blank_glass(LgGlass *glass, guint columns, guint rows, LgFont font)
{
    memset(glass, 0, sizeof *glass);
    glass->columns = MIN(columns, LG_MAX_COLUMNS);
    glass->rows = MIN(rows, LG_MAX_ROWS);
    glass->cell_height = lg_font_height(font);
}

static void set_cell(LgGlass *glass, guint column, guint row, const LgPattern *pattern)
{
    glass->cells[row][column].height = glass->cell_height;
    memcpy(glass->cells[row][column].dots, pattern->rows, sizeof pattern->rows);
}

void lg_glass_from_picture(LgGlass *glass, const LgPicture *picture)
{
    blank_glass(glass, picture->columns, picture->rows, picture->font);
    for (guint row = 0; row < glass->rows; row++) {
        for (guint column = 0; column < glass->columns; column++)
            set_cell(glass, column, row, &picture->cells[row * picture->columns + column]);
    }
}

void lg_glass_from_pattern(LgGlass *glass, const LgPattern *pattern, LgFont font)
{
    blank_glass(glass, 1, 1, font);
    set_cell(glass, 0, 0, pattern);
}
