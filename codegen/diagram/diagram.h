/* A drawing as a list of shapes, so that a file and a window show the same. Units are pixels. */
#pragma once

#include <glib.h>

enum { LG_DIAGRAM_FONT_SIZE = 13, LG_DIAGRAM_LINE_WIDTH = 2, LG_DIAGRAM_CORNER = 3 };

typedef enum {
    LG_INK_PAPER,
    LG_INK_PLAIN,
    LG_INK_FAINT,
    LG_INK_MODULE,
    LG_INK_PROCESSOR,
    LG_INK_SUPPLY,
    LG_INK_SIGNAL,
} LgInk;

typedef enum {
    LG_MARK_LINE,   /* from (x, y) to (x2, y2) */
    LG_MARK_BOX,    /* between those corners, filled with the ink and outlined in plain */
    LG_MARK_DOT,    /* around (x, y), reaching to x2 */
    LG_MARK_TEXT,   /* on the baseline y, from x */
    LG_MARK_CENTRE, /* the same, around x */
    LG_MARK_RIGHT,  /* the same, up to x */
} LgMarkKind;

typedef struct {
    LgMarkKind kind;
    LgInk ink;
    int x, y, x2, y2;
    char *text;
} LgMark;

typedef struct {
    int width, height;
    GArray *marks;     /* LgMark, from the back to the front */
    char *description; /* the same in words, for those who cannot see it */
} LgDiagram;

LgDiagram *lg_diagram_new(void);
void lg_diagram_free(LgDiagram *diagram);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(LgDiagram, lg_diagram_free)

void lg_diagram_shape(LgDiagram *diagram, LgMarkKind kind, LgInk ink, int x, int y, int x2, int y2);
/* `y` is the middle of the letters. */
void lg_diagram_text(LgDiagram *diagram, LgMarkKind kind, LgInk ink, int x, int y,
                     const char *text);
/* The reader's font is not known, so this allows for a wide one. */
int lg_diagram_text_width(const char *text);
/* Lines no wider than `width`. */
GStrv lg_diagram_wrap(const char *text, int width);
/* "#rrggbb" */
const char *lg_ink_colour(LgInk ink, gboolean dark);

char *lg_diagram_svg(const LgDiagram *diagram);
