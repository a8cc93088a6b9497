#include "diagram/diagram.h"

#define BASELINE_DROP 5

static void mark_clear(gpointer mark)
{
    g_free(((LgMark *)mark)->text);
}

LgDiagram *lg_diagram_new(void)
{
    LgDiagram *diagram = g_new0(LgDiagram, 1);
    diagram->marks = g_array_new(FALSE, FALSE, sizeof(LgMark));
    g_array_set_clear_func(diagram->marks, mark_clear);
    return diagram;
}

void lg_diagram_free(LgDiagram *diagram)
{
    g_array_unref(diagram->marks);
    g_free(diagram->description);
    g_free(diagram);
}

void lg_diagram_shape(LgDiagram *diagram, LgMarkKind kind, LgInk ink, int x, int y, int x2, int y2)
{
    LgMark mark = {kind, ink, x, y, x2, y2};
    g_array_append_val(diagram->marks, mark);
}

void lg_diagram_text(LgDiagram *diagram, LgMarkKind kind, LgInk ink, int x, int y, const char *text)
{
    LgMark mark = {kind, ink, x, y + BASELINE_DROP, .text = g_strdup(text)};
    g_array_append_val(diagram->marks, mark);
}

static int character_width(gunichar character)
{
    if (g_unichar_iswide(character) || character == 'm' || character == 'M' || character == 'W')
        return LG_DIAGRAM_FONT_SIZE;
    if (character < 0x80 && strchr(" ijlftrI.,:'", (int)character))
        return 5;
    return g_unichar_islower(character) || g_unichar_isdigit(character) ? 8 : 10;
}

int lg_diagram_text_width(const char *text)
{
    int width = 0;
    for (; *text; text = g_utf8_next_char(text))
        width += character_width(g_utf8_get_char(text));
    return width;
}

/* Chinese has no spaces, and may break before any character but punctuation. */
static const char *line_end(const char *text, int width)
{
    const char *last_break = NULL, *at = text;
    for (; *at; at = g_utf8_next_char(at)) {
        gunichar character = g_utf8_get_char(at);
        if (at > text &&
            (character == ' ' || (g_unichar_iswide(character) && !g_unichar_ispunct(character))))
            last_break = at;
        width -= character_width(character);
        if (width < 0 && last_break)
            return last_break;
    }
    return at;
}

GStrv lg_diagram_wrap(const char *text, int width)
{
    GPtrArray *lines = g_ptr_array_new();
    while (*text) {
        const char *end = line_end(text, width);
        g_ptr_array_add(lines, g_strndup(text, end - text));
        text = end + (*end == ' ');
    }
    g_ptr_array_add(lines, NULL);
    return (GStrv)g_ptr_array_free(lines, FALSE);
}

const char *lg_ink_colour(LgInk ink, gboolean dark)
{
    static const char *const colours[][2] = {
        [LG_INK_PAPER] = {"#ffffff", "#303030"},     [LG_INK_PLAIN] = {"#26262b", "#ececec"},
        [LG_INK_FAINT] = {"#62626a", "#b4b4b8"},     [LG_INK_MODULE] = {"#dcefcf", "#2c4527"},
        [LG_INK_PROCESSOR] = {"#dfe9f7", "#283b55"}, [LG_INK_SUPPLY] = {"#c01c28", "#ff8a7a"},
        [LG_INK_SIGNAL] = {"#1a5fb4", "#82b4f0"},
    };
    return colours[ink][dark != FALSE];
}
