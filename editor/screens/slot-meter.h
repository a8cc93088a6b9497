/* One controller's CGRAM slots on the selected screen, and what holds each. */
#pragma once

#include "model/session.h"

#include <gtk/gtk.h>

#define LG_TYPE_SLOT_METER (lg_slot_meter_get_type())
G_DECLARE_FINAL_TYPE(LgSlotMeter, lg_slot_meter, LG, SLOT_METER, GtkBox)

/* It hides itself while the module has no such controller. */
GtkWidget *lg_slot_meter_new(LgSession *session, guint controller);
