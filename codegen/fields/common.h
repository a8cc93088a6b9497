/* What several types of field have in common. */
#pragma once

#include "cost/figures.h"
#include "emit/fields.h"
#include "fields/editing.h"
#include "plan/planning.h"
#include "preview/drawing.h"

#include <glib/gi18n.h>

#define LG_WIDTH_KEY                                                                               \
    {                                                                                              \
        "width", LG_KEY_INTEGER, 1, LG_MAX_COLUMNS,                                                \
            .required = TRUE, .example = "4", LG_STORED(LgField, width), .label = N_("Width"),     \
            .help = N_("Cells across; for big digits, the number of digits")                       \
    }

typedef enum { LG_ALIGN_LEFT, LG_ALIGN_RIGHT, LG_ALIGN_CENTER } LgAlign;

extern const char *const lg_align_names[];

#define LG_ALIGN_KEY(type, names)                                                                  \
    "align", LG_KEY_WORD, LG_LISTED(names), LG_STORED(type, align),                                \
        .label = N_("Alignment"), .control = LG_CONTROL_ALIGNMENT

guint lg_blanks_before(LgAlign align, guint spare);
/* Whether there is room for another option or frame. Reports it if not. */
gboolean lg_choices_have_room(const LgSetting *list, const GPtrArray *choices);
/* A setter ignores an index out of range, which leaves the design's own value. */
guint lg_chosen_index(const LgField *field, const LgValue *value, const GPtrArray *choices);
