/* Every setting of one target, each with the loader's message if it is wrong. */
#pragma once

#include "model/session.h"

#include <gtk/gtk.h>

#define LG_TYPE_TARGET_FORM (lg_target_form_get_type())
G_DECLARE_FINAL_TYPE(LgTargetForm, lg_target_form, LG, TARGET_FORM, GtkBox)

LgTargetForm *lg_target_form_new(LgSession *session);
/* Shows the target as the design now has it. The form does not follow the session by itself. */
void lg_target_form_show(LgTargetForm *self, const LgTarget *target);
/* With only the processor and its connection to the module. */
LgTargetForm *lg_target_form_new_for_wiring(LgSession *session);
