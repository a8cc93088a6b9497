/* The value of a row or a condition that is written with operators, constants and macros. */
#pragma once

#include "import/tables.h"

typedef struct {
    GStrv parameters;   /* NULL for a constant */
    char *body;         /* NULL if it is undefined, or has several values */
    gboolean undefined; /* known not to be defined */
    gboolean uncertain; /* defined under a condition that the text does not settle */
    gboolean fixed;     /* given by the user, so the text cannot change it */
} LgMacro;

typedef struct {
    GHashTable *macros; /* LgMacro by name */
    gssize fuel;        /* how much more may be expanded, since macros can double at each level */
} LgMacros;

typedef struct {
    gint64 number;
    gboolean known;
    LgNotation notation; /* the least decimal of its parts */
} LgValue;

LgValue lg_expression_value(LgMacros *macros, const char *expression, gboolean is_condition);
