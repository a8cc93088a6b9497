/*
 * Watches the design's file. A change is read at once if nothing is unsaved; otherwise this bar
 * appears and asks.
 */
#pragma once

#include "model/storage.h"

#include <adwaita.h>

#define LG_TYPE_DISK_BAR (lg_disk_bar_get_type())
G_DECLARE_FINAL_TYPE(LgDiskBar, lg_disk_bar, LG, DISK_BAR, AdwBin)

/* `storage` must outlive it. */
GtkWidget *lg_disk_bar_new(LgSession *session, LgStorage *storage);
/* Looks now, for file systems that report no changes. */
void lg_disk_bar_check(LgDiskBar *self);
