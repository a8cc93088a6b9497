/* Which helpers a driver has, and what that makes it keep track of. */
#pragma once

#include "emit/code.h"

/* Those that start the bus again while the module may be running. */
#define LG_RESUMING_HELPERS (LG_HELPER_REFRESH | LG_HELPER_SLEEP | LG_HELPER_ATTACH)

void lg_helpers_describe(const LgDriver *driver);
/* Reports a constant of the design that has the name of a helper's. */
void lg_helpers_check(const LgPlan *plan, const LgWiring *wiring, LgProblems *problems);
