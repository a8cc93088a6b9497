/* The names of the fields and pictures on the display, as small tags at their edges. */
#pragma once

#include <gtk/gtk.h>

typedef struct {
    const char *name;
    float x, y; /* of the middle of its left edge, in the widget */
} LgNameTag;

/* Each of the LgNameTag is cut short where it would reach the next, or the widget's edge. */
void lg_name_tags_snapshot(GtkWidget *widget, GtkSnapshot *snapshot, const GArray *tags);
