/* The wiring table as a picture: the module at the left, and the processor at the right. */
#pragma once

#include "design/wiring.h"
#include "diagram/diagram.h"

/* In the user's language. */
LgDiagram *lg_wiring_diagram(const LgWiring *wiring, const struct hd44780_module *module);
