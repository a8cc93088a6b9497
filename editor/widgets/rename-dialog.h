/* Asks for a new name, and stays up with the reason if that name will not do. */
#pragma once

#include "model/session.h"

#include <adwaita.h>

#define LG_TYPE_RENAME_DIALOG (lg_rename_dialog_get_type())
G_DECLARE_FINAL_TYPE(LgRenameDialog, lg_rename_dialog, LG, RENAME_DIALOG, AdwWindow)

typedef gboolean (*LgRenameFunc)(LgSession *session, const char *name, const char *new_name,
                                 GError **error);

void lg_rename_dialog_show(GtkWindow *parent, LgSession *session, const char *title,
                           const char *name, LgRenameFunc rename);
