/* The manual that is installed with the editor. */
#pragma once

#include <gtk/gtk.h>

/* Opens the editor's chapter in the user's own viewer, or says why it cannot. */
void lg_manual_show(GtkWindow *window);
