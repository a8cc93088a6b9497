/* A small picture of some dots on their backlight, in the session's colours. */
#pragma once

#include "model/session.h"

#include <gtk/gtk.h>

#define LG_TYPE_THUMBNAIL (lg_thumbnail_get_type())
G_DECLARE_FINAL_TYPE(LgThumbnail, lg_thumbnail, LG, THUMBNAIL, GtkWidget)

/* It asks for this size, and draws the dots as large as fits. */
GtkWidget *lg_thumbnail_new(LgSession *session, int width, int height);
/* These cost next to nothing if the dots are the same as before. */
void lg_thumbnail_set_glass(LgThumbnail *self, const LgGlass *glass);
void lg_thumbnail_set_picture(LgThumbnail *self, const LgPicture *picture);
