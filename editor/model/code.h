/* The open design as source code, refused for the same reasons as on the command line. */
#pragma once

#include "emit/generate.h"
#include "model/session.h"

#include <gio/gio.h>

/* The LgFile, or NULL with an error that lists the faults, one on each line. */
GPtrArray *lg_code_generate(LgSession *session, const LgTarget *target,
                            const LgGenerateOptions *options, GError **error);
/* Generates for this folder and gives the files that it now holds; see lg_files_write(). */
GPtrArray *lg_code_write(LgSession *session, const LgTarget *target, LgGenerateOptions options,
                         const char *folder, gboolean force, GError **error);
/*
 * Where to offer to export: the `last` folder if it is within the design's, or else the design's.
 * Either may be NULL. Another project's folder would have its generated files replaced unasked.
 */
GFile *lg_code_first_folder(const char *design_path, const char *last);
