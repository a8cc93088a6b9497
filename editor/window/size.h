/* The window's size, from one run to the next. */
#pragma once

#include <gtk/gtk.h>

void lg_size_remember(GtkWindow *window);
/* In a low window, also moves the divider of `workspace` up to leave room for drawing. */
void lg_size_restore(GtkWindow *window, GtkPaned *workspace);
