/* How long a screen takes to draw. */
#pragma once

#include "cost/survey.h"

/* With every glyph that its show may have to upload. */
double lg_drawing_ns(const LgSurvey *survey, guint screen);
