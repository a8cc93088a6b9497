/* The ready-made glyphs: a design whose screens are groups, each listing its glyphs in `load`. */
#pragma once

#include "design/design.h"

/* The glyphs are in the 5x8 font. */
LgDesign *lg_library_load(LgProblems *problems);
/* Translated. */
const char *lg_library_group_title(const LgScreen *group);
/* A glyph of the library in a design's font. */
LgPicture *lg_library_picture(const LgGlyph *glyph, LgFont font);
/* The design's glyph with the same dots as this one of the library, or NULL. */
const LgGlyph *lg_library_find_copy(const LgDesign *design, const LgGlyph *glyph);
