/* What is wrong with an input, gathered so that one run reports all of it. */
#pragma once

#include <glib.h>

#define LG_MAX_ERRORS 1000 /* after which one last error says that there are more */
#define LG_MAX_PLACE_KEYS 7

typedef enum { LG_ERROR, LG_WARNING, LG_NOTE } LgSeverity;

typedef enum {
    LG_PROBLEM_FILE,        /* it cannot be read, or is not of the kind or size that we take */
    LG_PROBLEM_SYNTAX,      /* at a line and column */
    LG_PROBLEM_UNKNOWN_KEY, /* the place is the object that has it */
    LG_PROBLEM_MISSING_KEY, /* the place is the object that lacks it */
    LG_PROBLEM_VALUE,       /* wrong by itself, or together with another */
    LG_PROBLEM_NAME,        /* not allowed, taken already, or naming nothing */
    LG_PROBLEM_TEXT,        /* a character or {name} that cannot be shown */
    LG_PROBLEM_FIT,         /* too long or too high for its cells */
    LG_PROBLEM_SLOTS,
    LG_PROBLEM_UNUSED_GLYPH, /* a note; the place is the glyph */
    LG_PROBLEM_WIRING,
    LG_PROBLEM_MEMORY, /* of the target */
    LG_PROBLEM_IMAGE,
    LG_PROBLEM_PASTE,
    LG_PROBLEM_SIGNALS, /* what a recording shows */
    LG_PROBLEM_TOO_MANY,
} LgProblemKind;

typedef struct {
    const char *keys[LG_MAX_PLACE_KEYS + 1]; /* from the top of a design, ending with NULL */
    const char *item_label;                  /* such as N_("row %d"), for a member of a list */
    int item;
    /* As messages write it: "screens.home, row 1". It follows from the above, if it is left out. */
    const char *text;
} LgPlace;

#define LG_PLACE(...) (&(const LgPlace){.keys = {__VA_ARGS__}})
/* A place that is not in a design, such as an option or a moment of a recording. */
#define LG_PLACE_CALLED(words) (&(const LgPlace){.text = (words)})

typedef struct {
    LgSeverity severity;
    LgProblemKind kind;
    guint line, column; /* from 1 for a fault of syntax, otherwise 0 */
    LgPlace place;      /* its text is NULL if the problem has none */
    char *message;
} LgProblem;

typedef struct LgProblems LgProblems;

LgProblems *lg_problems_new(void);
void lg_problems_free(LgProblems *problems);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(LgProblems, lg_problems_free)

/* `place` is copied, and may be NULL. The problem returned lives as long as the list. */
const LgProblem *lg_problems_add(LgProblems *problems, LgSeverity severity, LgProblemKind kind,
                                 const LgPlace *place, const char *format, ...) G_GNUC_PRINTF(5, 6);
void lg_problems_add_syntax(LgProblems *problems, guint line, guint column, const char *format, ...)
    G_GNUC_PRINTF(4, 5);

typedef struct {
    guint count, errors;
} LgProblemsMark;

LgProblemsMark lg_problems_mark(const LgProblems *problems);
/* Takes back the problems that were added since. */
void lg_problems_rewind(LgProblems *problems, LgProblemsMark mark);

guint lg_problems_count(const LgProblems *problems);
guint lg_problems_errors(const LgProblems *problems);
const LgProblem *lg_problems_get(const LgProblems *problems, guint index);

/* Whether the problem's keys start with those of `section`. */
gboolean lg_problem_is_in(const LgProblem *problem, const LgPlace *section);
/* Whether they are the same: the problem is with that value, or with a member of that list. */
gboolean lg_problem_is_at(const LgProblem *problem, const LgPlace *place);
/* "FILE:4:17: error: ..." or "FILE: error: PLACE: ...", with no newline. `file` may be NULL. */
char *lg_problem_format(const LgProblem *problem, const char *file);
/* One line for each problem. */
char *lg_problems_format(const LgProblems *problems, const char *file);
