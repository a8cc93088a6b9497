/* A page whose right-hand panel folds away when the window is narrow. */
#pragma once

#include <adwaita.h>

/* The panel is the last child of `page`. It folds when the rest has less than `wanted_width`. */
AdwFlap *lg_side_panel_new(GtkBox *page, int wanted_width);
/* A button that is visible while the panel is folded, and slides it over the page. */
GtkWidget *lg_side_panel_button_new(AdwFlap *flap, const char *name);
