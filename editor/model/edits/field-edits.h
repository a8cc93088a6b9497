/* Changes to the fields of a design, with no widgets. */
#pragma once

#include "model/session.h"

/* Adds a field that shows something at once, and selects it. It is not yet on any screen. */
void lg_add_field(LgSession *session, const LgFieldType *type);

/* Takes `value`; NULL restores the default. The other settings are kept valid. */
void lg_edit_field_setting(LgSession *session, const LgField *field, const char *key, cJSON *value,
                           const char *gesture);
/* What the field shows until the program sets it. */
void lg_edit_field_value(LgSession *session, const LgField *field, const LgValue *value);
/* The setter's arguments that are worth trying: those that show something different. */
void lg_field_trial_range(const LgPlan *plan, const LgField *field, gint64 *lowest,
                          gint64 *highest);
/* The line of C that makes the field show this value: "lcd_set_temp(235);". */
char *lg_field_call(const LgPlan *plan, const LgField *field, const LgValue *value);

void lg_edit_add_option(LgSession *session, const LgField *field);
gboolean lg_edit_rename_option(LgSession *session, const LgField *field, guint index,
                               const char *typed, const char *gesture, GError **error);
void lg_edit_option_text(LgSession *session, const LgField *field, guint index, const char *text,
                         const char *gesture);

/* Appends a glyph as a frame, or with NULL a new glyph that starts as a copy of the last frame. */
void lg_edit_add_frame(LgSession *session, const LgField *field, const char *glyph_name);

/* These act on a field's options or frames. Its value follows its item. */
guint lg_field_item_count(const LgField *field);
void lg_edit_move_item(LgSession *session, const LgField *field, guint index, guint to);
/* The only item stays. */
void lg_edit_remove_item(LgSession *session, const LgField *field, guint index);
