/* The values, tables and setters of a design's fields, and what a type of field adds to them. */
#pragma once

#include "emit/code.h"
#include "emit/field-codes.h"

#define LG_DEMO_STEPS 20 /* in which the demo moves a screen's fields */

/* How a field's value is kept. fields.c.in says what a driver does with it. */
typedef struct {
    guint parts; /* each is drawn by itself, as the digits of a big number are */
    /* The cells of a part that is kept as their codes. With 0 it is one byte that they follow from.
     */
    guint cells;
    guint other_ram;   /* what the type keeps elsewhere */
    guint after_cells; /* bytes of its own that follow the cells of its one part */
    /* The rows of its slots come after its cells, and its piece `byte` works them out. */
    gboolean dots_last;
} LgFieldStorage;

/* One field, while its type describes it to the templates. */
typedef struct {
    LgTemplate *scope;
    const LgFieldCodes *codes;
    const LgDesign *design;
    const LgFieldPlan *plan;
    guint8 kept[2 * G_MAXUINT8]; /* what its storage starts with */
} LgFieldDraft;

/* `fields` holds the LgFieldPlan of all the design's fields of this type, of which there is one. */
typedef struct LgFieldCode {
    const char *template; /* it defines the pieces that fields.c.in lists */
    /* Fills in `kept`. Declares what the pieces use, and the flag `moves` for the demo. */
    void (*describe)(LgFieldDraft *field);
    /* The same for what the fields share. It and the rest may be NULL. */
    void (*describe_type)(LgTemplate *scope, const LgFieldCodes *codes, const GPtrArray *fields);

    LgFieldStorage (*storage)(const LgFieldPlan *field); /* otherwise one part of one byte */
    /* Which byte of which part a cell shows, if they are not the one part's in reading order. */
    void (*locate)(const LgFieldPlan *field, guint x, guint y, guint *part, guint *index);
    guint (*table_bytes)(const LgFieldPlan *field, LgFont font);
} LgFieldCode;

LgFieldStorage lg_field_storage(const LgFieldPlan *field);
/* What one part takes in the array of values. */
guint lg_part_bytes(LgFieldStorage storage);
/* How many of the field's own slots come before this shape's, or for NULL how many it has. */
guint lg_field_slots_before(const LgFieldPlan *field, const LgShape *shape);
GPtrArray *lg_fields_of_type(const LgPlan *plan, const LgFieldType *type);
/* How many bytes it takes to say where in the array of values a field is kept. */
guint lg_field_number_bytes(const LgDriver *driver);

/* Returns the scope of each field, in the design's order. */
const GPtrArray *lg_fields_describe(const LgDriver *driver, const LgFieldCodes *codes);
/* For a type whose value picks one of several rows of its table. */
void lg_field_describe_index(LgFieldDraft *field, guint choices, guint row_length);
