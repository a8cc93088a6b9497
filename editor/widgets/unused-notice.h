/* Says that the code leaves glyphs out, and offers to load them. Hidden while it leaves none out.
 */
#pragma once

#include "model/session.h"

#include <gtk/gtk.h>

typedef enum { LG_UNUSED_SELECTED, LG_UNUSED_ALL } LgUnusedScope;

GtkWidget *lg_unused_notice_new(LgSession *session, LgUnusedScope scope);
