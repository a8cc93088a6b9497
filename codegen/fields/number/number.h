/* A number: what the files of this folder share. */
#pragma once

#include "fields/common.h"

#define LG_MAX_DECIMALS 9
#define LG_MAX_BIG_DIGITS 10
#define LG_OVERFLOW_MARK '*'

typedef struct {
    LgField field;  /* its width counts digits if the number is big */
    guint decimals; /* leaving room for "0." */
    gboolean zero_pad, big;
    LgAlign align;
} LgNumber;

#define LG_NUMBER(field) ((const LgNumber *)(field))

extern const LgFieldType lg_type_number;
extern const LgFieldCode lg_number_code;
extern const LgFigure lg_number_figures[];
extern const LgFieldEditing lg_number_editing;

/* Whether the setter takes 32 bits, because the field has room for five digits. */
gboolean lg_number_is_wide(const LgField *field);
/*
 * A number as laid out: `width` characters, all '*' if it does not fit. In a big number that fits,
 * the point is one character more.
 */
char *lg_number_format(const LgField *field, gint32 value);

/* Each of these is three cells by two. The column after it is blank, or holds the point. */
#define LG_BIG_CHARACTERS "0123456789 -"
enum { LG_BIG_WIDTH = 3, LG_BIG_HEIGHT = 2, LG_BIG_PITCH = LG_BIG_WIDTH + 1 };

/*
 * The symbols are the cells of each of LG_BIG_CHARACTERS in reading order, then the point, which
 * has a slot only if some big number has decimals.
 */
void lg_big_plan(LgFieldPlanner *planner, const LgDesign *design, LgFieldPlan *plan);
void lg_big_draw(const LgFieldPlan *field, const char *text, LgSymbol *cells);
