/* A design file taken through every stage, for the commands that start from one. */
#pragma once

#include "command.h"
#include "plan/plan.h"

typedef struct {
    LgProblems *problems;
    LgDocument *document; /* this and the rest are NULL if the file is not JSON */
    LgDesign *design;
    LgPlan *plan;
} Loaded;

Loaded *loaded_from_file(const char *path);
/* Takes the document. */
Loaded *loaded_from_document(LgDocument *document);
void loaded_free(Loaded *loaded);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Loaded, loaded_free)

/* Reads the value of --target, like option_choice(). */
gboolean option_target(const char *value, const LgTarget **target);
