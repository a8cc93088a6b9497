/* Generated files, highlighted, with a button for each. */
#pragma once

#include "emit/files.h"

#include <gtk/gtk.h>

#define LG_TYPE_SOURCE_VIEW (lg_source_view_get_type())
G_DECLARE_FINAL_TYPE(LgSourceView, lg_source_view, LG, SOURCE_VIEW, GtkBox)

/* Keeps a reference to the list of LgFile, and stays at the same place in the same file. */
void lg_source_view_set_files(LgSourceView *self, GPtrArray *files);
/* Fades the files that it has, and lists why there are no new ones. */
void lg_source_view_set_errors(LgSourceView *self, const char *errors);
