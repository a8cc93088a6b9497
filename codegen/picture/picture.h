/* Dots: one cell of them, and a rectangle of cells. */
#pragma once

#include <glib.h>
#include <hd44780.h>

#define LG_MAX_ROW_VALUE 31 /* a row with all five dots lit */

typedef enum { LG_FONT_5X8, LG_FONT_5X10 } LgFont;

/* Dot rows in a cell, with the cursor row: 8 or 11. */
guint lg_font_height(LgFont font);
/* CGRAM slots in one controller: 8 or 4. */
guint lg_font_slots(LgFont font);

/* Bit 4 is the leftmost dot. Rows below the font's height are zero. */
typedef struct {
    guint8 rows[HD44780_MAX_CELL_HEIGHT];
} LgPattern;

gboolean lg_pattern_equal(gconstpointer a, gconstpointer b);
guint lg_pattern_hash(gconstpointer pattern);

typedef struct {
    LgFont font;
    guint columns, rows; /* in cells */
    LgPattern cells[];   /* in reading order */
} LgPicture;

/* A blank picture. */
LgPicture *lg_picture_new(LgFont font, guint columns, guint rows);
LgPicture *lg_picture_copy(const LgPicture *picture);
void lg_picture_free(LgPicture *picture);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(LgPicture, lg_picture_free)

/* Sizes and positions in dots leave out the gaps between cells. */
guint lg_picture_width(const LgPicture *picture);
guint lg_picture_height(const LgPicture *picture);
gboolean lg_picture_get_dot(const LgPicture *picture, guint x, guint y);
void lg_picture_set_dot(LgPicture *picture, guint x, guint y, gboolean lit);
/* One dot row in '#' and '.'. */
char *lg_picture_art(const LgPicture *picture, guint y);
