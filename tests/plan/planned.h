/* A design taken through every stage, for the tests of text, plans and previews. */
#pragma once

#include "preview/preview.h"
#include "support/parts.h"
#include "support/scratch.h"

typedef struct {
    LgProblems *problems;
    LgDesign *design;
    LgPlan *plan;
    char *messages; /* every problem, as the command line prints it */
} Planned;

Planned *planned_from_json(const char *json);
/* JSON in which ' stands for ", to spare the backslashes. */
Planned *planned_new(const char *format, ...) G_GNUC_PRINTF(1, 2);
void planned_free(Planned *planned);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Planned, planned_free)

const LgScreenPlan *planned_screen(const Planned *planned, guint index);
/* The slots that the first screen needs in the first controller. */
guint planned_slots(const Planned *planned);
/* The first screen, with the design's own values. */
LgGlass planned_glass(const Planned *planned);

/* "'g0': [...], 'g1': [...]": glyphs that differ from each other and from every ROM character. */
char *distinct_glyphs(guint count, LgFont font);

/* A row's codes without the blanks after them, such as "32 31 DF 43". */
char *glass_codes(const LgGlass *glass, guint row);
/* A cell's dot rows, such as "10 06 09 08 08 09 06 00". */
char *glass_bytes(const LgGlass *glass, guint column, guint row);

#define assert_made(made, expected)                                                                \
    G_STMT_START                                                                                   \
    {                                                                                              \
        g_autofree char *made_text = (made);                                                       \
        g_assert_cmpstr(made_text, ==, (expected));                                                \
    }                                                                                              \
    G_STMT_END

#define assert_clean(planned) g_assert_cmpstr((planned)->messages, ==, "")
