/* Small things that GTK leaves to each program. */
#pragma once

#include <gtk/gtk.h>

/* Setting a label lays out the window again even if the text is the same. This does not. */
void lg_label_update(GtkLabel *label, const char *text);
void lg_set_css_class(GtkWidget *widget, const char *css_class, gboolean present);
void lg_set_accessible_name(GtkWidget *widget, const char *name);
/* Gives a play button the icon of what pressing it will do next. */
void lg_update_play_icon(GtkToggleButton *button);
/* Of an action in the map. */
void lg_enable_action(GActionMap *map, const char *name, gboolean enabled);
/* Its popover is built when it is first opened, which keeps that out of the first frame. */
void lg_set_lazy_menu(GtkMenuButton *button, GMenuModel *menu);
/* Call once. GTK 4.8 gives a tooltip a Latin letter's width for each character, so that a short
   one in Chinese would stand as a column. */
void lg_widen_tooltips(void);
/* For a box of check buttons: Up and Down go from one to the next, and change none. */
void lg_let_arrows_move_focus(GtkWidget *ticks);
