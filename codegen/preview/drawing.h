/* What a type of field shows for a value. The generated setters must agree with this. */
#pragma once

#include "plan/plan.h"

typedef struct LgFieldDrawing {
    /* Changes `cells`, which start blank. NULL if they are the plan's symbols. */
    void (*draw)(const LgDesign *design, const LgFieldPlan *field, const LgValue *value,
                 LgSymbol *cells);
    /* The dots in one of the field's own shapes. NULL if it has none. */
    LgPattern (*pattern)(const LgFieldPlan *field, const LgValue *value, const LgShape *shape);
} LgFieldDrawing;

/* The field's width by height LgSymbol, in reading order. Free them with g_free(). */
LgSymbol *lg_field_cells(const LgPlan *plan, const LgFieldPlan *field, const LgValue *value);
