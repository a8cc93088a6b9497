/* What follows from a target's settings: the wires to connect, advice, and what each screen costs.
 */
#pragma once

#include "model/session.h"

#include <gtk/gtk.h>

#define LG_TYPE_TARGET_REPORT (lg_target_report_get_type())
G_DECLARE_FINAL_TYPE(LgTargetReport, lg_target_report, LG, TARGET_REPORT, GtkBox)

/* Costs are shown only for a design that is `sound`: one from which code can be generated. */
void lg_target_report_show(LgTargetReport *self, const LgPlan *plan, const LgTarget *target,
                           gboolean sound);
