/* The options of the selected choice or the frames of the selected icon, and ways to add one. */
#pragma once

#include "model/session.h"

#include <gtk/gtk.h>

#define LG_TYPE_ITEM_LIST (lg_item_list_get_type())
G_DECLARE_FINAL_TYPE(LgItemList, lg_item_list, LG, ITEM_LIST, GtkBox)

/* The list hides itself for other types of field. */
void lg_item_list_set_session(LgItemList *self, LgSession *session);
