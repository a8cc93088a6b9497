/* A field whose value does not fit its cells, and which therefore shows a row of stars. */
#pragma once

#include "model/session.h"

/* Why the field shows stars for the value being tried, translated; NULL if it does not. */
char *lg_overflow_explain(LgSession *session, const LgField *field);
gboolean lg_field_can_widen(const LgField *field);
/* Makes the field as wide as that value needs, or as it can be, in one step. */
void lg_edit_widen_field(LgSession *session, const char *name);
