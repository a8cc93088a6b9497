/* The questions that lead from an export's settings to files in a folder. */
#pragma once

#include "model/export-memory.h"

#include <gtk/gtk.h>

/* Asks for a folder if `settings` has none, and before any work is replaced. */
void lg_code_export(GtkWindow *parent, LgExportMemory *memory, const LgExportSettings *settings);
