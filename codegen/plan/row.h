/* The syntax of a row: where each character, glyph and field stands in its text. */
#pragma once

#include "text/text.h"

#define LG_MAX_MARQUEE 32000 /* cells of text: an AVR's arrays end at 32767 bytes */

typedef enum {
    LG_SPAN_TEXT,  /* one character, or "{{" or "}}" */
    LG_SPAN_CODE,  /* {0xDF} */
    LG_SPAN_GLYPH, /* {name}, or a character that a glyph is named by */
    LG_SPAN_FIELD,
    LG_SPAN_FAULT, /* cannot be shown; takes one cell */
} LgSpanKind;

typedef struct {
    LgSpanKind kind;
    guint start, end;    /* bytes of the row's text */
    guint column;        /* the first cell */
    guint width, height; /* in cells */
    const LgGlyph *glyph;
    const LgField *field;
    guint8 code;
    gunichar mirror; /* shown in place of a bracket or the like in right-to-left text, or 0 */
} LgSpan;

/* The LgSpan of the whole text from left to right, even where it is longer than the display. */
GArray *lg_row_parse(const LgDesign *design, const char *text);
/* The same in the order of its bytes, as if no character were right-to-left. */
GArray *lg_row_parse_as_written(const LgDesign *design, const char *text);
/* What a span shows, in the syntax of a row. */
char *lg_span_shown(const char *text, const LgSpan *span);
/* The row whose spans show this from left to right. If it can, it reads in the direction given. */
char *lg_row_write(const LgDesign *design, const char *shown, gboolean from_right);
/* Why a span is LG_SPAN_FAULT. After many `problems` it no longer suggests a name. */
char *lg_row_explain(const LgDesign *design, const char *text, const LgSpan *span,
                     const LgProblems *problems);
/* The cells that a field covers. */
void lg_field_size(const LgDesign *design, const LgField *field, guint *width, guint *height);

/*
 * The same for an option or a marquee, where fields and glyphs over one row high are faults. Past
 * LG_MAX_MARQUEE spans, only the last is kept.
 */
GArray *lg_phrase_parse(const LgDesign *design, const char *text);
/* The cells from the start of the text to the end of its last span. */
guint lg_spans_width(const GArray *spans);
