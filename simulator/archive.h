/* A zip archive on a stream that stays the caller's. */
#pragma once

#include "simulator/vcd-words.h"

#include <zip.h>

/* `input` has only been peeked at. NULL after reporting why not. Close it with zip_discard. */
zip_t *lg_archive_open(LgVcdWords *input);
/* Reports what libzip found wrong, and returns FALSE. */
gboolean lg_archive_fail(LgVcdWords *input, zip_error_t *error);
