/* A plan becomes source code for a target. */
#pragma once

#include "emit/files.h"
#include "plan/plan.h"

typedef struct {
    const char *prefix; /* passes lg_prefix_check(); NULL means "lcd" */
    gboolean demo;
    const char *folder_name; /* names an Arduino demo's sketch, which must match its folder */
} LgGenerateOptions;

gboolean lg_prefix_check(const char *prefix, GError **error);
/* Reports what stops this target from showing the plan, and advice about its wiring. */
void lg_target_check(const LgPlan *plan, const LgTarget *target, LgProblems *problems);
/* The LgFile of a plan in which neither the planner nor lg_target_check() found an error. */
GPtrArray *lg_generate(const LgPlan *plan, const LgTarget *target,
                       const LgGenerateOptions *options);
