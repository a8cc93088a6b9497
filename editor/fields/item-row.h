/* One option of the selected choice, or one frame of the selected icon, by its place in the list.
 */
#pragma once

#include "model/session.h"

#include <gtk/gtk.h>

#define LG_TYPE_ITEM_ROW (lg_item_row_get_type())
G_DECLARE_FINAL_TYPE(LgItemRow, lg_item_row, LG, ITEM_ROW, GtkListBoxRow)

LgItemRow *lg_item_row_new(LgSession *session);
/* The row must already be in its list. */
void lg_item_row_show(LgItemRow *self, const LgField *field);
