/* How the form presents each key of a target. The texts are still to be translated. */
#pragma once

#include <glib.h>

typedef enum { LG_KEY_TEXT, LG_KEY_CHOICE, LG_KEY_SWITCH, LG_KEY_HEADING } LgKeyKind;

typedef struct {
    LgKeyKind kind;
    const char *key;
    const char *title, *tooltip;
    const char *placeholder; /* what an empty entry means, or NULL */
} LgTargetKey;

/* In the form's order, starting with a heading and ending with a NULL title. */
const LgTargetKey *lg_target_keys(void);
/* A value of lg_target_choices() as the form shows it, translated. */
const char *lg_target_choice_title(const char *key, const char *word);
