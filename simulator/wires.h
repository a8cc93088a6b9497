/* Which wire of a recording carries which of the display's signals. */
#pragma once

#include "simulator/vcd-changes.h"

/*
 * Takes the "SIGNAL=WIRE" choices first, and finds the rest by their names. Leaves taps for either
 * SDA and SCL or a parallel bus, or returns FALSE after reporting why not.
 */
gboolean lg_wires_find(const LgVcdHeader *header, const char *const *choices, gboolean needs_e2,
                       LgTap taps[LG_LINE_COUNT], LgProblems *problems);
