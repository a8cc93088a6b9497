/* What the stages of planning share. Private to this folder. */
#pragma once

#include "plan/planning.h"
#include "plan/row.h"

/* A shape that a field can show, and the glyph or character that it comes from, if any. */
typedef struct {
    const LgShape *shape;
    const char *label;
} LgNeed;

typedef struct {
    LgPlan *plan;
    const LgDesign *design;
    LgProblems *problems;
    GHashTable *shapes_by_pattern;
    GPtrArray *needs;  /* for each field, a GArray of LgNeed */
    GPtrArray *glyphs; /* for each screen, a GPtrArray of the LgGlyph that it shows or loads */
} LgPlanner;

/* One cell of a span, and where it comes from. */
typedef struct {
    LgSymbol symbol;
    const char *label;    /* NULL for a ROM character */
    const LgGlyph *glyph; /* NULL unless it is the design's own */
} LgPart;

/* row.c: lg_row_parse(), with the sizes of fields taken from their plans. */
GArray *lg_row_parse_planned(const LgPlan *plan, const char *text);

/* shapes.c */
const char *lg_planner_label(LgPlanner *planner, const char *label);
/* A ROM code if one has these dots, and otherwise their shape. */
LgSymbol lg_planner_symbol(LgPlanner *planner, const LgPattern *pattern, const char *label);
/* A new shape that only this field writes. */
LgSymbol lg_planner_own_symbol(LgPlanner *planner, const LgField *field);
LgPart lg_planner_glyph_part(LgPlanner *planner, const LgGlyph *glyph, guint x, guint y);
/* Cell x, y of a span of text, a code or a glyph. */
LgPart lg_planner_span_part(LgPlanner *planner, const char *text, const LgSpan *span, guint x,
                            guint y);

/* The stages, in order. */
void lg_planner_add_field(LgPlanner *planner, const LgField *field);
void lg_planner_add_screen(LgPlanner *planner, const LgScreen *screen);
/* Gives a slot to each use that has room: those whose slot is not -1. */
void lg_plan_assign_slots(LgPlan *plan);
void lg_planner_name_constants(LgPlanner *planner);
