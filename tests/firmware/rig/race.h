/* A recipe's `race`. The firmware itself finds how many rounds it takes to try every phase. */
#pragma once

#include "rig.h"

/* Ends the script with rig_race(). */
void race_add_call(Firmware *firmware);
/* Defines that and its interrupt handler. `marked_call` is the `call` of a MainStyle. */
void race_declare(GString *main, const Firmware *firmware, const char *marked_call);
gboolean race_is_over(const Run *run);
guint64 race_time_limit(const Firmware *firmware);
/* In place of script_judge(). */
void race_judge(Run *run);
