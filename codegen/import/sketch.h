/* Pictures as whole programs that show them, for those who use another driver than lcdgen's. */
#pragma once

#include "import/paste.h"
#include "text/text.h"

typedef enum { LG_SKETCH_ARDUINO, LG_SKETCH_MICROPYTHON, LG_SKETCH_COUNT } LgSketchKind;

/* "arduino" or "micropython". */
const char *lg_sketch_name(LgSketchKind kind);

/*
 * Shows one or more LgNamedPicture side by side, and lg_paste_read() reads them back. Characters of
 * `rom` are used only if the slots would not do otherwise. NULL if no display can show it all.
 */
char *lg_sketch(const GPtrArray *pictures, LgSketchKind kind, LgRom rom, GError **error);
