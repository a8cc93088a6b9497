/* The selected screen's settings: its cursor, whether it scrolls, and what else it loads. */
#pragma once

#include "model/session.h"

#include <adwaita.h>

#define LG_TYPE_SCREEN_FORM (lg_screen_form_get_type())
G_DECLARE_FINAL_TYPE(LgScreenForm, lg_screen_form, LG, SCREEN_FORM, AdwPreferencesGroup)

GtkWidget *lg_screen_form_new(LgSession *session);
