/* The tables and setters of a design's fields, and what a type of field adds to them. */
#pragma once

#include "emit/code.h"
#include "emit/places.h"

#define LG_DEMO_STEPS 20 /* in which the demo moves a screen's fields */

/* The shared routines of fields.c.in. */
typedef enum {
    LG_USES_PUT_CELL = 1 << 0,
    LG_USES_DRAW_CELLS = 1 << 1,
    LG_USES_DRAW_TABLE = 1 << 2,
    LG_USES_OWN_SLOTS = 1 << 3,
} LgFieldUses;

/* `fields` holds the LgFieldPlan of all the design's fields of this type, of which there is one. */
typedef struct LgFieldCode {
    const char *template; /* it defines the pieces that fields.c.in lists */
    /* Declares what the pieces use for one field, and the flag `moves` for the demo. */
    LgFieldUses (*describe)(LgTemplate *scope, const LgFieldLayout *layout,
                            const LgFieldPlan *field);
    /* The same for what the fields share. It and the rest may be NULL. */
    void (*describe_type)(LgTemplate *scope, const LgFieldLayout *layout, const GPtrArray *fields);

    guint (*ram)(const LgFieldPlan *field); /* for its value; otherwise one byte */
    guint (*shared_ram)(const GPtrArray *fields);
    /* What the routines' variables take, under a compiler that gives them fixed addresses. */
    guint (*local_ram)(const GPtrArray *fields);
    guint (*table_bytes)(const LgFieldPlan *field, LgFont font);
} LgFieldCode;

GPtrArray *lg_fields_of_type(const LgPlan *plan, const LgFieldType *type);
/* Returns the scope of each field, in the design's order. */
GPtrArray *lg_fields_describe(const LgDriver *driver, const LgFieldLayout *layout);
/* What one screen's show function, and the demo, do about its fields. */
void lg_fields_describe_screen(LgTemplate *scope, const LgFieldLayout *layout,
                               const GPtrArray *field_scopes, const LgScreenPlan *screen);

/* For the types. */
const LgDisplay *lg_field_layout_display(const LgFieldLayout *layout);
gboolean lg_field_is_placed(const LgFieldLayout *layout, const LgFieldPlan *field);
/* The byte that stands for the field's symbol with this index. */
guint8 lg_field_byte(const LgFieldLayout *layout, const LgFieldPlan *field, guint index);
/* Appends `count` of the field's symbols, which repeat once they run out. */
void lg_field_append_symbols(GString *out, const LgFieldLayout *layout, const LgFieldPlan *field,
                             guint first, guint count, guint indent);
/* Appends a line with the `entry`th run of `count` symbols, in braces. */
void lg_field_append_entry(GString *out, const LgFieldLayout *layout, const LgFieldPlan *field,
                           guint entry, guint count, const char *note);
/* Sets `initial` and `count`, for a field that keeps the codes of its cells. */
void lg_field_keep_codes(LgTemplate *scope, const LgFieldLayout *layout, const guint8 *codes,
                         guint count);
/* Sets what a field needs whose value picks one of `choices` rows of `count` bytes. */
void lg_field_keep_index(LgTemplate *scope, const LgField *field, guint choices, guint count);
