/* Problems in the words of the editor's forms, where the command line has the keys of the file. */
#pragma once

#include "design/design.h"

/* The key that a problem is with, or NULL. `design` tells the type of a field, and may be NULL. */
const LgKey *lg_problem_key(const LgDesign *design, const LgProblem *problem);
/* The message alone, for beside the thing that it is about. */
char *lg_problem_message(const LgProblem *problem);
/* With its place, as in "Screen “home”, row 1: ...". */
char *lg_problem_describe(const LgDesign *design, const LgProblem *problem);
