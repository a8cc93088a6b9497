/* A VCD file is words with white space between them. This reads them one at a time. */
#pragma once

#include "base/problems.h"

#include <stdio.h>

#define LG_VCD_MAX_WORD 4096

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

/* FALSE at the end of the file, and once anything has failed. */
gboolean lg_vcd_next_word(LgVcdWords *words);
/* The same, and also FALSE at the "$end" of a section. */
gboolean lg_vcd_next_in_section(LgVcdWords *words);
gboolean lg_vcd_word_is(const LgVcdWords *words, const char *text);
/* Reports the first fault, at the current word, and returns FALSE. */
gboolean lg_vcd_fail(LgVcdWords *words, const char *format, ...) G_GNUC_PRINTF(2, 3);
