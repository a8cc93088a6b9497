/* The flash that a driver takes, and what each screen adds to it. */
#pragma once

#include "cost/survey.h"

typedef struct {
    double tables; /* counted */
    double code;   /* estimated, or 0 where the compiler is not known */
} LgFlash;

/* `screens` is NULL, or has a zeroed entry for each, which takes what only that screen needs. */
LgFlash lg_flash_of(const LgSurvey *survey, LgFlash *screens);
