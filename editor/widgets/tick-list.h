/* A button that sums up an LG_KEY_SET key, and opens a tick for each of its words. */
#pragma once

#include "design/key.h"

#include <adwaita.h>

#define LG_TYPE_TICK_LIST (lg_tick_list_get_type())
G_DECLARE_FINAL_TYPE(LgTickList, lg_tick_list, LG, TICK_LIST, AdwBin)

/* It emits "changed" when the user changes a tick. The key must outlive it. */
GtkWidget *lg_tick_list_new(const LgKey *key);
/* Texts are those of model/key-set.h. Strays share one more tick, and stay until it is cleared. */
void lg_tick_list_show(LgTickList *self, const char *text);
char *lg_tick_list_text(LgTickList *self);
