#include "text/direction.h"

#include <fribidi.h>

enum { FIRST_RIGHT_TO_LEFT = 0x590 };

gboolean lg_is_direction_mark(gunichar character)
{
    return character == LG_LEFT_TO_RIGHT_MARK || character == LG_RIGHT_TO_LEFT_MARK;
}

gboolean lg_is_right_to_left(gunichar character)
{
    if (character < FIRST_RIGHT_TO_LEFT || character == LG_RIGHT_TO_LEFT_MARK)
        return FALSE;
    FriBidiCharType type = fribidi_get_bidi_type(character);
    return type == FRIBIDI_TYPE_RTL || type == FRIBIDI_TYPE_AL;
}

gboolean lg_text_has_right_to_left(const char *text)
{
    while (*text && !lg_is_right_to_left(g_utf8_get_char(text)))
        text = g_utf8_next_char(text);
    return *text != '\0';
}

gboolean lg_text_reads_from_right(const char *text)
{
    for (; *text; text = g_utf8_next_char(text)) {
        FriBidiCharType type = fribidi_get_bidi_type(g_utf8_get_char(text));
        if (FRIBIDI_IS_LETTER(type))
            return FRIBIDI_IS_RTL(type) != 0;
    }
    return FALSE;
}

gboolean lg_is_arabic_digit(gunichar character)
{
    return fribidi_get_bidi_type(character) == FRIBIDI_TYPE_AN;
}

gboolean lg_letters_join(gunichar first, gunichar second)
{
    return lg_is_right_to_left(first) && lg_is_right_to_left(second) &&
           FRIBIDI_JOINS_LEFT(fribidi_get_joining_type(first)) &&
           FRIBIDI_JOINS_RIGHT(fribidi_get_joining_type(second));
}

LgStanding *lg_order_characters(const gunichar *characters, guint count, gboolean from_right)
{
    FriBidiParType direction = from_right ? FRIBIDI_PAR_RTL : FRIBIDI_PAR_LTR;
    g_autofree FriBidiCharType *types = g_new(FriBidiCharType, count);
    g_autofree FriBidiBracketType *brackets = g_new(FriBidiBracketType, count);
    g_autofree FriBidiLevel *levels = g_new0(FriBidiLevel, count);
    g_autofree FriBidiStrIndex *order = g_new(FriBidiStrIndex, count);
    LgStanding *standings = g_new0(LgStanding, count);

    if (count == 0)
        return standings;
    for (guint i = 0; i < count; i++)
        order[i] = i;
    fribidi_get_bidi_types(characters, count, types);
    fribidi_get_bracket_types(characters, count, types, brackets);
    if (!fribidi_get_par_embedding_levels_ex(types, brackets, count, &direction, levels) ||
        !fribidi_reorder_line(0, types, count, 0, direction, levels, NULL, order))
        g_error("FriBidi ran out of memory");

    for (guint i = 0; i < count; i++) {
        FriBidiChar mirror;
        standings[i].index = order[i];
        if (FRIBIDI_LEVEL_IS_RTL(levels[order[i]]) &&
            fribidi_get_mirror_char(characters[order[i]], &mirror))
            standings[i].mirror = mirror;
    }
    return standings;
}
