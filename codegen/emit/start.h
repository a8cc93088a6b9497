/* The scripts that take a controller to a known state. */
#pragma once

#include "emit/script.h"

/* In the order in which they are sent. */
typedef enum {
    LG_START_COLD = 1 << 0, /* from power-on, or any state, to the display's modes */
    LG_START_REGAIN =
        1 << 1, /* the same for a running module, with the least change on its glass */
    LG_START_GLYPHS = 1 << 2, /* those that keep their slots */
    LG_START_HOME = 1 << 3,   /* display on, and not shifted */
    LG_START_CLEAR = 1 << 4,
    LG_START_INIT = LG_START_COLD | LG_START_GLYPHS | LG_START_CLEAR,
} LgStartParts;

LgScript *lg_start_script(const LgPlan *plan, const LgWiring *wiring, guint controller,
                          LgStartParts parts);
