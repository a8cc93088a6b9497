/* The fields and pictures that an edit of a screen takes off it, which one keystroke can do. */
#pragma once

#include "model/layout.h"

/* A sentence that names those which `before` has and `after` lacks, translated; or NULL. */
char *lg_losses_describe(const LgLayout *before, const LgLayout *after);
