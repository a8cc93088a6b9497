/* What the glyphs that a field shows are called in its tables. */
#pragma once

#include "plan/plan.h"

typedef struct {
    const LgPlan *plan;
    gboolean prints;   /* a helper does, so even fields with `fixed_cells` write theirs */
    gboolean *placed;  /* for each field, whether it stands on a screen */
    GPtrArray *shapes; /* for each field, an array of the LgShape that its setter writes */
    guint8 *codes;     /* by LgShape.id */
    /*
     * 0 if each shape has one code wherever a field shows it. Otherwise a field's tables hold
     * indexes into its shapes, which each place translates, and this is the most that one has.
     */
    guint remapped;
} LgFieldCodes;

LgFieldCodes *lg_field_codes_new(const LgPlan *plan, const LgWiring *wiring);
void lg_field_codes_free(LgFieldCodes *codes);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(LgFieldCodes, lg_field_codes_free)

/* The byte that stands for the field's symbol with this index. */
guint8 lg_field_byte(const LgFieldCodes *codes, const LgFieldPlan *field, guint index);
/* Appends `count` of the field's symbols, which repeat once they run out. */
void lg_field_append_symbols(GString *out, const LgFieldCodes *codes, const LgFieldPlan *field,
                             guint first, guint count, guint indent);
/* Appends a line with the `entry`th run of `count` symbols. */
void lg_field_append_entry(GString *out, const LgFieldCodes *codes, const LgFieldPlan *field,
                           guint entry, guint count, const char *note);
