/* Reads a recording a piece at a time: the words of a VCD file, or the lines of a table. */
#pragma once

#include "base/problems.h"

#include <stdio.h>

#define LG_VCD_MAX_WORD 4096
#define LG_BYTE_ORDER_MARK "\xEF\xBB\xBF"

typedef struct {
    FILE *stream;
    LgProblems *problems;
    void (*on_progress)(void *user, guint64 bytes_read);
    void *user;

    char word[LG_VCD_MAX_WORD + 1]; /* a longer one is cut */
    gsize length;
    guint line, column; /* where the word starts */
    gboolean cut_off;   /* the file ends inside the word */
    gboolean failed;

    char buffer[65536];
    gsize position, filled;
    guint64 buffer_offset, line_offset;
    guint lines_passed;
} LgVcdWords;

/* A copy of the first bytes, which stay to be read. */
char *lg_vcd_peek(LgVcdWords *words);
/* Replaces the buffer with the next bytes. FALSE if there are none. */
gboolean lg_vcd_refill(LgVcdWords *words);
/* Puts a line in `word`, without its ending. One that does not fit is a fault. */
gboolean lg_vcd_next_line(LgVcdWords *words);
/* FALSE at the end of the file, and once anything has failed. */
gboolean lg_vcd_next_word(LgVcdWords *words);
/* The same, and also FALSE at the "$end" of a section. */
gboolean lg_vcd_next_in_section(LgVcdWords *words);
gboolean lg_vcd_word_is(const LgVcdWords *words, const char *text);
/* Reports the first fault, at the current word, and returns FALSE. */
gboolean lg_vcd_fail(LgVcdWords *words, const char *format, ...) G_GNUC_PRINTF(2, 3);
/* The same for a fault that has no place. */
gboolean lg_vcd_fail_file(LgVcdWords *words, const char *format, ...) G_GNUC_PRINTF(2, 3);
