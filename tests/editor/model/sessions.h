/* Sessions made from JSON in which ' stands for ", and what to ask of them. */
#pragma once

#include "model/session.h"
#include "support/scratch.h"

/* `sections` is what stands between the design's outer braces. PNG paths start in `folder`. */
LgSession *session_in(const char *folder, const char *sections);
LgSession *session_with(const char *sections);

/* What the document has at a path such as "fields.temp", with no spaces and ' for ". */
char *json_at(LgSession *session, const char *path);
/* Every error, one on each line. */
char *errors_of(LgSession *session);

#define assert_json(session, path, expected)                                                       \
    G_STMT_START                                                                                   \
    {                                                                                              \
        g_autofree char *found = json_at(session, path);                                           \
        g_assert_cmpstr(found, ==, expected);                                                      \
    }                                                                                              \
    G_STMT_END

#define assert_errors(session, expected)                                                           \
    G_STMT_START                                                                                   \
    {                                                                                              \
        g_autofree char *found = errors_of(session);                                               \
        if (*(expected))                                                                           \
            assert_contains(found, expected);                                                      \
        else                                                                                       \
            g_assert_cmpstr(found, ==, "");                                                        \
    }                                                                                              \
    G_STMT_END

void add_picture_tests(void);
void add_glyph_tests(void);
void add_field_tests(void);
void add_display_tests(void);
void add_target_tests(void);
