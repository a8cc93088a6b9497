/* What a type of field tells the planner. */
#pragma once

#include "plan/plan.h"

typedef struct LgFieldPlanner LgFieldPlanner;

/* Each function may be NULL. */
typedef struct LgFieldPlanning {
    /* The cells that it covers, if they are not its `width` by one. */
    void (*measure)(const LgDesign *design, const LgField *field, guint *width, guint *height);
    /* Fills the plan's `symbols` and `frames` with all that the field can show. */
    void (*plan)(LgFieldPlanner *planner, const LgDesign *design, LgFieldPlan *plan);
    /* Why the field cannot show a value that it can take, or NULL. */
    char *(*check_value)(const LgDesign *design, const LgField *field, const LgValue *value);
    /* The most that it could use of the slots that its screens leave free. */
    guint (*spare_slots_wanted)(const LgDesign *design, const LgField *field);
    /* The constant for a cell of the glyphs in its `load`, counted through them all. */
    guint8 (*glyph_constant)(const LgField *field, guint index);
    /* Its symbols are its cells, for good: a value changes only the dots in their slots. */
    gboolean fixed_cells;
    /*
     * Its symbols are alternatives, each as wide as it is. Where slots are short they are changed
     * to slots of its own, and its frames hold the dots of those for each alternative.
     */
    gboolean has_alternatives;
} LgFieldPlanning;

/* A ROM code if one has these dots, and otherwise their shape. */
LgSymbol lg_field_planner_symbol(LgFieldPlanner *self, const LgPattern *pattern);
/* A new shape that only this field writes. */
LgSymbol lg_field_planner_own_symbol(LgFieldPlanner *self);
/* Its share of the free slots: see `spare_slots_wanted`. */
guint lg_field_planner_spare_slots(const LgFieldPlanner *self);
/* Adds to the plan's symbols. Its shape will have a slot wherever the field stands. */
void lg_field_planner_add(LgFieldPlanner *self, LgSymbol symbol);
/* The same for each cell of a glyph. */
void lg_field_planner_add_glyph(LgFieldPlanner *self, const LgGlyph *glyph);
/* The same for each cell of an option or a marquee. */
void lg_field_planner_add_phrase(LgFieldPlanner *self, const char *text, const LgPlace *place,
                                 guint most_cells);
