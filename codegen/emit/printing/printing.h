/* The helpers that print UTF-8, and strings in flash. */
#pragma once

#include "emit/code.h"

void lg_printing_describe(const LgDriver *driver);
/* The flash that the table of the ROM's characters takes, if any helper needs it. */
guint lg_printing_table_bytes(const LgWiring *wiring, LgRom rom);
