#include "widgets/thumbnail.h"

#include "widgets/dots.h"

#include <math.h>

enum { PADDING = 4, RADIUS = 5, MAX_PITCH = 16 };

struct _LgThumbnail {
    GtkWidget parent_instance;
    LgSession *session;
    LgGlass glass;
};

G_DEFINE_FINAL_TYPE(LgThumbnail, lg_thumbnail, GTK_TYPE_WIDGET)

static void lg_thumbnail_snapshot(GtkWidget *widget, GtkSnapshot *snapshot)
{
    LgThumbnail *self = LG_THUMBNAIL(widget);
    if (self->glass.columns == 0)
        return;

    const LgLook *look = lg_session_get_look(self->session);
    int width = gtk_widget_get_width(widget), height = gtk_widget_get_height(widget);
    double scale = gtk_widget_get_scale_factor(widget);
    double across = lg_glass_width(&self->glass), down = lg_glass_height(&self->glass);
    double pitch =
        scale * MIN(MAX_PITCH, MIN((width - 2 * PADDING) / across, (height - 2 * PADDING) / down));
    cairo_t *cr = gtk_snapshot_append_cairo(snapshot, &GRAPHENE_RECT_INIT(0, 0, width, height));

    /* Sharp where that is possible, and otherwise as large as possible. */
    if (pitch >= 2)
        pitch = floor(pitch);
    lg_rounded_rectangle(cr, 0, 0, width, height, RADIUS);
    lg_set_colour(cr, look->backlight, 1);
    cairo_fill(cr);
    cairo_scale(cr, 1 / scale, 1 / scale);
    cairo_translate(cr, ceil((width * scale - across * pitch) / 2),
                    ceil((height * scale - down * pitch) / 2));
    /* At a pitch of one the dots touch, which reads better at this size. */
    cairo_scale(cr, pitch, pitch);
    lg_draw_glass(cr, &self->glass, look, 1, FALSE);
    cairo_destroy(cr);
}

static void lg_thumbnail_dispose(GObject *object)
{
    g_clear_object(&LG_THUMBNAIL(object)->session);
    G_OBJECT_CLASS(lg_thumbnail_parent_class)->dispose(object);
}

static void lg_thumbnail_class_init(LgThumbnailClass *class)
{
    G_OBJECT_CLASS(class)->dispose = lg_thumbnail_dispose;
    GTK_WIDGET_CLASS(class)->snapshot = lg_thumbnail_snapshot;
    gtk_widget_class_set_css_name(GTK_WIDGET_CLASS(class), "thumbnail");
    gtk_widget_class_set_accessible_role(GTK_WIDGET_CLASS(class), GTK_ACCESSIBLE_ROLE_PRESENTATION);
}

static void lg_thumbnail_init(LgThumbnail *self)
{
}

GtkWidget *lg_thumbnail_new(LgSession *session, int width, int height)
{
    LgThumbnail *self =
        g_object_new(LG_TYPE_THUMBNAIL, "width-request", width, "height-request", height, NULL);

    self->session = g_object_ref(session);
    g_signal_connect_object(session, "look-changed", G_CALLBACK(gtk_widget_queue_draw), self,
                            G_CONNECT_SWAPPED);
    return GTK_WIDGET(self);
}

void lg_thumbnail_set_glass(LgThumbnail *self, const LgGlass *glass)
{
    if (memcmp(&self->glass, glass, sizeof *glass) != 0) {
        memcpy(&self->glass, glass, sizeof *glass);
        gtk_widget_queue_draw(GTK_WIDGET(self));
    }
}

void lg_thumbnail_set_picture(LgThumbnail *self, const LgPicture *picture)
{
    LgGlass glass;

    lg_glass_from_picture(&glass, picture);
    lg_thumbnail_set_glass(self, &glass);
}
