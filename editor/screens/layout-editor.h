/*
 * The display as a place to type, select, and drag glyphs and fields about.
 *
 * "caret-moved"
 */
#pragma once

#include "model/caret.h"

#include <gtk/gtk.h>

#define LG_TYPE_LAYOUT_EDITOR (lg_layout_editor_get_type())
G_DECLARE_FINAL_TYPE(LgLayoutEditor, lg_layout_editor, LG, LAYOUT_EDITOR, GtkWidget)

/* Its input comes from layout-keys.h and layout-pointer.h, which the caller attaches. */
GtkWidget *lg_layout_editor_new(LgSession *session);
const LgCaret *lg_layout_editor_get_caret(LgLayoutEditor *self);

/* These put something at the caret and take the focus, or say that there is no room. */
void lg_layout_editor_place(LgLayoutEditor *self, const char *name);
void lg_layout_editor_place_code(LgLayoutEditor *self, guint code);
void lg_layout_editor_paste(LgLayoutEditor *self, const char *text);
/* Starts a glyph for the character at the caret, if the ROM lacks it. */
void lg_layout_editor_draw_character(LgLayoutEditor *self);
