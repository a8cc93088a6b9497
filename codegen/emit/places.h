/* Where each field's bytes go on each screen, and what its glyphs are called there. */
#pragma once

#include "plan/plan.h"

typedef struct {
    const LgScreenPlan *screen;
    guint number; /* the screen's, from 1, among those that have fields */
    guint controller;
    guint8 address;     /* the instruction that addresses the first byte */
    guint column, row;  /* of that byte's cell, unless it is in CGRAM */
    guint first, count; /* the field's cells in reading order, then the rows of its own slots */
} LgFieldPlace;

typedef struct {
    const LgPlan *plan;
    GPtrArray *places;   /* for each field, an array of LgFieldPlace */
    GPtrArray *shapes;   /* for each field, an array of the LgShape that its setter writes */
    GHashTable *numbers; /* of the screens */
    guint8 *codes;       /* by LgShape.id */
    /*
     * 0 if each shape has one code wherever a field shows it. Otherwise a field's tables hold
     * indexes into its shapes, which each place translates, and this is the most that one has.
     */
    guint remapped;
} LgFieldLayout;

LgFieldLayout *lg_field_layout_new(const LgPlan *plan);
void lg_field_layout_free(LgFieldLayout *layout);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(LgFieldLayout, lg_field_layout_free)

/* The byte that stands for a symbol in the field's tables. */
guint8 lg_field_layout_byte(const LgFieldLayout *layout, const LgFieldPlan *field, LgSymbol symbol);
