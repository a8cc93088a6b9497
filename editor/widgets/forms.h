/* Small jobs that several forms have in common. */
#pragma once

#include "model/session.h"
#include "widgets/messages.h"
#include "widgets/widgets.h"

#include <adwaita.h>

/* Shows a notice in the window that `widget` is in. */
void lg_toast_printf(GtkWidget *widget, const char *format, ...) G_GNUC_PRINTF(2, 3);
/* Sets the accessible name, and the tooltip, which is the name again if NULL. */
void lg_describe(gpointer widget, const char *name, const char *tooltip);
/* Leaves the caret alone if the text is already so. */
void lg_update_text(gpointer editable, const char *text);
/* Ends the session's gesture when the focus leaves `widget`, so that a run of typing is one step.
 */
void lg_end_gesture_on_leave(gpointer widget, LgSession *session);
/* Shows the messages of the problems in `section` (NULL for all), or hides the label. */
gboolean lg_show_problems(GtkLabel *label, const LgProblems *problems, const LgPlace *section);
/* The same for a list of LgProblem. Both say whether there is an error among them. */
gboolean lg_show_problem_list(GtkLabel *label, const GPtrArray *problems);
/* Calls `update(widget)` now, and on each named signal of `source` while the widget lives. */
void lg_follow(gpointer source, GCallback update, gpointer widget, ...) G_GNUC_NULL_TERMINATED;
/* "Used by screen home, field mode", for a glyph or field. */
char *lg_describe_uses(const LgDesign *design, const char *name);
/* "2 × 1 cells". */
char *lg_describe_size(guint columns, guint rows);
