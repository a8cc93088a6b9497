/* The name of the selected glyph or field. Enter or leaving renames it; Escape gives up. */
#pragma once

#include "model/session.h"

#include <adwaita.h>

#define LG_TYPE_NAME_ENTRY (lg_name_entry_get_type())
G_DECLARE_FINAL_TYPE(LgNameEntry, lg_name_entry, LG, NAME_ENTRY, GtkEntry)

void lg_name_entry_set_session(LgNameEntry *self, LgSession *session);
/* Renames now, as Enter would in a moment. Not for use in a handler of the session's signals. */
void lg_name_entry_commit(LgNameEntry *self);
/* The first of them inside a pane, or NULL. */
GtkWidget *lg_name_entry_in(GtkWidget *pane);
