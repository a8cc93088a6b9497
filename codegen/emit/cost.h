/* What a design costs on a target, worked out from its plan. */
#pragma once

#include "plan/plan.h"

typedef struct {
    guint table_bytes;  /* with the glyphs that showing it uploads */
    guint microseconds; /* the least that the bus and the controller need to draw it */
} LgScreenCost;

LgScreenCost lg_screen_cost(const LgPlan *plan, const LgScreenPlan *screen, const LgTarget *target);
/* Bytes of RAM that one field's value takes, and that all of them do. */
guint lg_field_ram(const LgFieldPlan *field);
guint lg_fields_ram(const LgPlan *plan);
/* What their routines' variables add, under a compiler that gives them fixed addresses. */
guint lg_fields_local_ram(const LgPlan *plan);

/* For the targets. `reserved` is what the rest of the driver needs; `remedy` may be NULL. */
void lg_check_ram(const LgPlan *plan, const LgWiring *wiring, guint bytes, guint reserved,
                  const char *remedy, LgProblems *problems);
void lg_check_flash(const LgPlan *plan, const LgWiring *wiring, guint bytes, LgProblems *problems);
