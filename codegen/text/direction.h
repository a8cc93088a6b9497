/* The order in which right-to-left text stands, by Unicode's bidirectional algorithm. */
#pragma once

#include <glib.h>

#define LG_LEFT_TO_RIGHT_MARK 0x200E
#define LG_RIGHT_TO_LEFT_MARK 0x200F

gboolean lg_is_direction_mark(gunichar character);
/* A letter of Hebrew, Arabic or the like. */
gboolean lg_is_right_to_left(gunichar character);
gboolean lg_text_has_right_to_left(const char *text);
/* Whether its first letter is one, so that the whole reads from the right. */
gboolean lg_text_reads_from_right(const char *text);
/* A digit that, like such a letter, turns the signs between it and the next. */
gboolean lg_is_arabic_digit(gunichar character);
/* Whether two neighbours are letters that handwriting and print would join. */
gboolean lg_letters_join(gunichar first, gunichar second);

typedef struct {
    guint index;     /* in the order of reading */
    gunichar mirror; /* what shows in its place, such as ) for (, or 0 */
} LgStanding;

/* Each character's LgStanding, from left to right. Free it with g_free(). */
LgStanding *lg_order_characters(const gunichar *characters, guint count, gboolean from_right);
