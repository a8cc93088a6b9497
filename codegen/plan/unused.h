/* Glyphs that no screen or field asks for, and that the generated code therefore leaves out. */
#pragma once

#include "plan/plan.h"

/* Adds a note of the kind LG_PROBLEM_UNUSED_GLYPH for each. */
void lg_note_unused_glyphs(const LgPlan *plan, LgProblems *problems);
