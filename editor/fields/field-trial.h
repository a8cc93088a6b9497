/* Tries values of the selected field on the display, without changing the design. */
#pragma once

#include "model/session.h"

#include <gtk/gtk.h>

#define LG_TYPE_FIELD_TRIAL (lg_field_trial_get_type())
G_DECLARE_FINAL_TYPE(LgFieldTrial, lg_field_trial, LG, FIELD_TRIAL, GtkBox)

void lg_field_trial_set_session(LgFieldTrial *self, LgSession *session);
