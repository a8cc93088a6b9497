#include "picture/picture.h"

guint lg_font_height(LgFont font)
{
    return font == LG_FONT_5X10 ? 11 : 8;
}

guint lg_font_slots(LgFont font)
{
    return font == LG_FONT_5X10 ? 4 : 8;
}

gboolean lg_pattern_equal(gconstpointer a, gconstpointer b)
{
    return memcmp(a, b, sizeof(LgPattern)) == 0;
}

guint lg_pattern_hash(gconstpointer pattern)
{
    const guint8 *rows = ((const LgPattern *)pattern)->rows;
    guint hash = 0;
    for (guint y = 0; y < HD44780_MAX_CELL_HEIGHT; y++)
        hash = hash * 37 + rows[y];
    return hash;
}

static gsize picture_size(guint columns, guint rows)
{
    return sizeof(LgPicture) + sizeof(LgPattern) * columns * rows;
}

LgPicture *lg_picture_new(LgFont font, guint columns, guint rows)
{
    LgPicture *picture = g_malloc0(picture_size(columns, rows));
    picture->font = font;
    picture->columns = columns;
    picture->rows = rows;
    return picture;
}

LgPicture *lg_picture_copy(const LgPicture *picture)
{
    return g_memdup2(picture, picture_size(picture->columns, picture->rows));
}

void lg_picture_free(LgPicture *picture)
{
    g_free(picture);
}

guint lg_picture_width(const LgPicture *picture)
{
    return picture->columns * HD44780_CELL_WIDTH;
}

guint lg_picture_height(const LgPicture *picture)
{
    return picture->rows * lg_font_height(picture->font);
}

static guint cell_index(const LgPicture *picture, guint x, guint y)
{
    return y / lg_font_height(picture->font) * picture->columns + x / HD44780_CELL_WIDTH;
}

static guint8 dot_mask(guint x)
{
    return 0x10 >> x % HD44780_CELL_WIDTH;
}

gboolean lg_picture_get_dot(const LgPicture *picture, guint x, guint y)
{
    const LgPattern *cell = &picture->cells[cell_index(picture, x, y)];
    return (cell->rows[y % lg_font_height(picture->font)] & dot_mask(x)) != 0;
}

void lg_picture_set_dot(LgPicture *picture, guint x, guint y, gboolean lit)
{
    guint8 *row =
        &picture->cells[cell_index(picture, x, y)].rows[y % lg_font_height(picture->font)];
    *row = lit ? *row | dot_mask(x) : *row & ~dot_mask(x);
}

char *lg_picture_art(const LgPicture *picture, guint y)
{
    guint width = lg_picture_width(picture);
    char *art = g_malloc0(width + 1);
    for (guint x = 0; x < width; x++)
        art[x] = lg_picture_get_dot(picture, x, y) ? '#' : '.';
    return art;
}
