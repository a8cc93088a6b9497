/* A warning that shows for as long as unsaved work would not survive a crash. */
#pragma once

#include "model/recovery.h"

#include <gtk/gtk.h>

GtkWidget *lg_recovery_bar_new(LgRecovery *recovery);
