/* What the window shares with the files that hold its actions. */
#pragma once

#include "model/recovery.h"
#include "screens/display-panel.h"
#include "window/window.h"

/* What to do once unsaved work has been dealt with. */
typedef void (*LgWindowStep)(LgWindow *self, const char *argument);

struct _LgWindow {
    AdwApplicationWindow parent_instance;
    LgSession *session;
    LgStorage *storage;
    LgRecovery *recovery;
    char *untitled_name; /* suggested when a design that has no file is saved */
    char *startup_path;  /* to be opened once the window is up */
    guint startup_idle;
    LgWindowStep next_step;
    char *next_argument, *saving_to;

    LgDisplayPanel *display_panel;
    GtkWidget *disk_bar, *glyph_pane, *field_pane, *code_pane;
    AdwToast *toast;

    AdwWindowTitle *title;
    AdwSplitButton *open_button;
    GtkMenuButton *main_menu_button;
    GMenuModel *main_menu;
    AdwToastOverlay *toasts;
    GtkBox *content, *design_page, *middle, *properties;
    GtkPaned *workspace;
    GtkStack *views, *piece_stack;
    AdwBin *code_slot;
};

/* "design" or "code". */
void lg_window_show_view(LgWindow *self, const char *name);
void lg_window_focus_display(LgWindow *self);
/* Enters a name or number that is still being typed, so that a shortcut does not leave it out. */
void lg_window_finish_typing(LgWindow *self);
void lg_window_show_toast(LgWindow *self, const char *text, gboolean offer_undo);

/* window-files.c */
void lg_window_add_file_actions(LgWindow *self);
/* Asks about unsaved work, and takes the step unless the user cancels. */
void lg_window_guard(LgWindow *self, LgWindowStep step, const char *argument);
/* A design replaces the open one, and a PNG image is imported into it. */
void lg_window_open_path(LgWindow *self, const char *path);
/* The file's name, or what a design without one is called. */
char *lg_window_design_name(LgWindow *self);

/* window-recovery.c */
/* Deals with a `path` (or NULL) that did not open as a design, and offers what a crash left. */
void lg_window_greet(LgWindow *self, const char *path);
/* Offers only work on that file. */
void lg_window_offer_recovery_of(LgWindow *self, const char *path);

/* window-edits.c */
void lg_window_add_edit_actions(LgWindow *self);
void lg_window_update_edit_actions(LgWindow *self);

/* window-exchange.c */
void lg_window_add_exchange_actions(LgWindow *self);
gboolean lg_file_is_png(const char *path);
void lg_window_import_png(LgWindow *self, const char *path);
