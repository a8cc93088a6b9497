/* What "Export Code" opens. It asks for the wiring too, until that target has been exported for. */
#pragma once

#include "model/export-memory.h"

#include <gtk/gtk.h>

/* `target` and `demo` are the Code page's controls, which the dialog's own keep in step with. */
void lg_export_dialog_show(LgExportMemory *memory, GtkDropDown *target, GtkSwitch *demo,
                           const char *prefix);
