/* The wiring diagram, as large as fits, in the light or the dark style. */
#pragma once

#include "diagram/diagram.h"

#include <gtk/gtk.h>

#define LG_TYPE_DIAGRAM_VIEW (lg_diagram_view_get_type())
G_DECLARE_FINAL_TYPE(LgDiagramView, lg_diagram_view, LG, DIAGRAM_VIEW, GtkWidget)

/* Takes the diagram. */
void lg_diagram_view_set(LgDiagramView *self, LgDiagram *diagram);
/* Shows it in a window of its own, from which it can be saved. */
void lg_diagram_view_enlarge(LgDiagramView *self);
