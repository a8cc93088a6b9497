/* The open design as source code, refused for the same reasons as on the command line. */
#pragma once

#include "emit/generate.h"
#include "model/session.h"

#include <gio/gio.h>

/* The LgFile, or NULL with an error that lists the faults, one on each line. */
GPtrArray *lg_code_generate(LgSession *session, const LgTarget *target,
                            const LgGenerateOptions *options, GError **error);
/*
 * Where to offer a first export: the `last` folder if it is within the design's, or else the
 * design's. Either may be NULL.
 */
GFile *lg_code_first_folder(const char *design_path, const char *last);
