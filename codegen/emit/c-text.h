/* Spelling things in C, so that nothing a user wrote can escape a comment, a string or a table. */
#pragma once

#include "design/design.h"

/* Plain ASCII that neither opens nor closes a comment and holds no trigraph. */
char *lg_c_comment(const char *utf8);
/* A string literal with its quotes. */
char *lg_c_string(const char *bytes);
/* The ASCII character that a code shows, or 0 if it shows another. */
char lg_c_ascii(LgRom rom, guint8 code);
/* "11.0592 MHz". */
char *lg_c_megahertz(guint32 hertz);

/* Appends "'A', 0xDF," and so on, over as many lines as they need. Later lines are indented. */
void lg_c_append_codes(GString *out, LgRom rom, const guint8 *codes, guint count, guint indent);
/* Appends an indented line for each dot row, with its art beside it. */
void lg_c_append_rows(GString *out, const guint8 *rows, guint count, guint indent);
