/* Sessions for the tests, from JSON in which ' stands for ". */
#pragma once

#include "model/session.h"
#include "support/scratch.h"

/* A glyph of one cell, a picture of two cells by two, and a number that is three cells wide. */
#define PIECES                                                                                     \
    "'glyphs': {'bell': [4, 14, 14, 14, 31, 0, 4, 0], 'logo': ["                                   \
    "'#........#', '..........', '..........', '..........', '..........', '..........', "         \
    "'..........', '..........', '..........', '..........', '..........', '..........', "         \
    "'..........', '..........', '..........', '#........#']}, "                                   \
    "'fields': {'temp': {'type': 'number', 'width': 3}}"

LgSession *fixture_session(const char *format, ...) G_GNUC_PRINTF(1, 2);
/* `sections` is what stands between the design's outer braces. PNG paths start in `folder`. */
LgSession *fixture_design_in(const char *folder, const char *sections);
LgSession *fixture_design(const char *sections);
/* A 16x2 design with PIECES and one screen, "home". */
LgSession *fixture_screen(const char *top, const char *bottom);
/* The selected screen's first two rows, joined by '|'. Valid until the next call. */
const char *fixture_rows(LgSession *session);
/* A value of the document such as "screens/home/cursor", as compact JSON with ' for ". */
const char *fixture_json(LgSession *session, const char *path);
/* Every error, one on each line. */
char *fixture_errors(LgSession *session);

#define assert_rows(session, rows) g_assert_cmpstr(fixture_rows(session), ==, (rows))
#define assert_json(session, path, json) g_assert_cmpstr(fixture_json(session, path), ==, (json))
#define assert_error_count(session, count)                                                         \
    g_assert_cmpuint(lg_problems_errors(lg_session_get_problems(session)), ==, (count))
#define assert_errors(session, expected)                                                           \
    G_STMT_START                                                                                   \
    {                                                                                              \
        g_autofree char *found = fixture_errors(session);                                          \
        if (*(expected))                                                                           \
            assert_contains(found, expected);                                                      \
        else                                                                                       \
            g_assert_cmpstr(found, ==, "");                                                        \
    }                                                                                              \
    G_STMT_END
