/* A rectangle of dots that knows nothing of cells: a selection, a copy, or a line of text. */
#pragma once

#include "model/edits/shapes.h"

#include <glib-object.h>

typedef struct {
    int width, height;
    guint8 lit[]; /* in reading order */
} LgPatch;

#define LG_TYPE_PATCH (lg_patch_get_type())
GType lg_patch_get_type(void);
LgPatch *lg_patch_copy(const LgPatch *patch);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(LgPatch, g_free)

LgPatch *lg_patch_from_picture(const LgPicture *picture, LgDotArea area);
/*
 * Text in the display's own letters: each as wide as a cell with `by_cell`, or else a dot apart.
 * NULL, with a translated `fault`, if a character has no dots.
 */
LgPatch *lg_patch_from_text(const LgDesign *design, const char *text, gboolean by_cell,
                            char **fault);
/* Lights the patch's lit dots, and leaves the others as they are. */
void lg_patch_stamp(const LgPatch *patch, LgPicture *picture, LgPoint corner);
/* Inverts, clears, mirrors or flips it. */
LgPatch *lg_patch_transform(const LgPatch *patch, LgTransform transform);
/* Lines of '#' and '.'. */
char *lg_patch_art(const LgPatch *patch);
