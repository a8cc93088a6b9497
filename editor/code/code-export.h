/* The questions that lead from "Export" to files in a folder. */
#pragma once

#include "model/code.h"

#include <gtk/gtk.h>

void lg_code_export(GtkWindow *parent, LgSession *session, const LgTarget *target,
                    const LgGenerateOptions *options);
