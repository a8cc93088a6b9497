/* What the rig knows of the calls of each type of field. */
#pragma once

#include "rig.h"

typedef struct {
    const LgFieldType *type;
    /* Changes a value as lcd_VERB_NAME(argument) should. The argument is C. */
    void (*follow)(const LgPlan *plan, const LgField *field, const char *verb, const char *argument,
                   LgValue *value);
    char *(*random_call)(GRand *random, const LgField *field);
} FieldCalls;

extern const FieldCalls number_calls, text_calls, bar_calls, choice_calls, icon_calls,
    marquee_calls, chart_calls, dots_calls;

/* These also know the calls that keys add to any type. */
void field_follow(const LgPlan *plan, const LgField *field, const char *verb, const char *argument,
                  LgValue *value);
char *field_random_call(GRand *random, const LgField *field);

/* A whole number, or a constant of the header. */
gint64 evaluate_integer(const LgPlan *plan, const char *argument);
/* The same for a float, which is a literal or float_of(BITS), since SDCC has no NAN. */
float evaluate_float(const char *argument);
extern const char float_of_source[];
