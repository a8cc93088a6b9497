/* The tables and functions that start the display and show each screen. */
#pragma once

#include "emit/code.h"

/* With the fields that stand on them. */
void lg_screens_describe(const LgDriver *driver);
