/* What a recipe's `polling` adds to its main, and takes from its predictions. */
#pragma once

#include "script.h"

/* Whether it is a show or a setter. */
gboolean call_only_notes(const Call *call);
/* `calls` is the script's. */
void polling_adapt(GPtrArray *calls, const Recipe *recipe);
/* Defines rig_poll() and rig_drain(). On Linux they give 0 or an error, as every call does. */
void polling_declare(GString *main, const Firmware *firmware);
