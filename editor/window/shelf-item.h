/* One screen, glyph or field in the sidebar: its picture and its name. */
#pragma once

#include "widgets/thumbnail.h"

typedef enum { LG_SHELF_SCREENS, LG_SHELF_GLYPHS, LG_SHELF_FIELDS } LgShelfKind;

#define LG_TYPE_SHELF_ITEM (lg_shelf_item_get_type())
G_DECLARE_FINAL_TYPE(LgShelfItem, lg_shelf_item, LG, SHELF_ITEM, GtkFlowBoxChild)

GtkWidget *lg_shelf_item_new(LgSession *session, LgShelfKind kind);
const char *lg_shelf_item_get_name(LgShelfItem *self);
void lg_shelf_item_set_name(LgShelfItem *self, const char *name);
/* Brings its picture, and its mark for an error, up to date. */
void lg_shelf_item_refresh(LgShelfItem *self);
/* Makes it the session's screen, or its glyph or field. */
void lg_shelf_item_select(LgShelfItem *self);
