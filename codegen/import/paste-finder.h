/* The search for tables, shared by those in brackets and those in lines. */
#pragma once

#include "import/tables.h"

typedef struct {
    const char *text;
    const LgToken *first, *at, *end;
    GPtrArray *tables;
    LgTable *open;          /* a table of lines that the next line may continue */
    const LgToken *label;   /* a name that stood alone on the line before */
    const LgToken *section; /* the NAME of Klipper's [display_glyph NAME] */
    LgProblems *problems;
    gboolean failed;
} Finder;

static inline char mark(const Finder *finder, const LgToken *token)
{
    return lg_token_mark(finder->text, token);
}

static inline gboolean mark_in(const Finder *finder, const LgToken *token, const char *marks)
{
    return mark(finder, token) && strchr(marks, mark(finder, token));
}

/* Whether the token is one of the words in `list`, which has a space on both sides of each. */
static inline gboolean word_in(const Finder *finder, const LgToken *token, const char *list)
{
    char word[24];
    if (token->kind > LG_TOKEN_STRING || token->length > sizeof word - 3)
        return FALSE;
    g_snprintf(word, sizeof word, " %.*s ", (int)token->length, finder->text + token->offset);
    return strstr(list, word) != NULL;
}

LgTable *lg_finder_add_table(Finder *finder, LgTableKind kind, const LgToken *name);
/* Takes the line that starts here if it belongs to a table without brackets. */
void lg_finder_read_line(Finder *finder, gboolean in_brackets);
