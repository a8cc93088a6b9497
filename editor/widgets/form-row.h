/*
 * A row of a boxed list, lower than libadwaita's: a title, the "control" property beside it, and
 * below them room for a message about the value.
 */
#pragma once

#include <adwaita.h>

#define LG_TYPE_FORM_ROW (lg_form_row_get_type())
G_DECLARE_FINAL_TYPE(LgFormRow, lg_form_row, LG, FORM_ROW, AdwPreferencesRow)

GtkWidget *lg_form_row_new(const char *title, GtkWidget *control);
/* Shows the message and marks the control, or with NULL does neither. */
void lg_form_row_set_error(LgFormRow *self, const char *message);
