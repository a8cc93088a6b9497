/* GTK 4.8 can leave the focus in a menu that has closed, and then no key reaches the window. */
#pragma once

#include <gtk/gtk.h>

/* Gives the focus back to where it last was in the window, or else to `fallback`. */
void lg_focus_keeper_attach(GtkWindow *window, GtkWidget *fallback);
