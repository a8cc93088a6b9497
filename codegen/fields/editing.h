/* What a type of field tells the editor, besides its keys. */
#pragma once

#include "plan/plan.h"

typedef struct LgFieldEditing {
    const char *label; /* in the menu that adds one, with a mnemonic; from N_() like the next */
    const char *help;
    /* A new field's name, which is that of a call in the program and so is not translated. */
    const char *first_name;
    /* Its keys but "type", as a JSON object. The editor draws frames for an empty list of glyphs.
     */
    const char *first_settings;
    gboolean plays; /* stepping through its values is an animation */

    /* Each of these may be NULL. The greatest number that the other settings leave for a key. */
    guint (*most)(const LgField *field, const LgKey *key);
    /* After `key` changed in `settings`, keeps the others valid. `field` is as it was before. */
    void (*settle)(cJSON *settings, const LgField *field, const char *key);
    /* The values worth trying, if not all that lg_value_limits() allows. */
    void (*trial_range)(const LgFieldPlan *field, gint64 *lowest, gint64 *highest);
    /* For a value that is text: after how many steps it repeats, or 0 if it stands still. */
    guint (*steps)(const LgFieldPlan *field, const LgValue *value);
    /* The statement that shows a value, or NULL for lcd_set_NAME() with the number. */
    char *(*call)(const LgPlan *plan, const LgField *field, const LgValue *value);
} LgFieldEditing;

/* Makes a value the one that the field starts with, in the settings that it was read from. */
void lg_field_store_value(cJSON *settings, const LgField *field, const LgValue *value);
