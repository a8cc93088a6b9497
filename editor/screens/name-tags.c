#include "screens/name-tags.h"

#include <math.h>

enum { FONT_PIXELS = 10, HEIGHT = 12, PADDING = 3, GAP = 2 };

static float room_for(GtkWidget *widget, const GArray *tags, const LgNameTag *tag)
{
    float end = gtk_widget_get_width(widget);

    for (guint i = 0; i < tags->len; i++) {
        const LgNameTag *other = &g_array_index(tags, LgNameTag, i);
        if (other->x > tag->x && fabsf(other->y - tag->y) < HEIGHT)
            end = MIN(end, other->x - GAP);
    }
    return end - tag->x;
}

void lg_name_tags_snapshot(GtkWidget *widget, GtkSnapshot *snapshot, const GArray *tags)
{
    g_autoptr(PangoLayout) text = gtk_widget_create_pango_layout(widget, NULL);
    g_autoptr(PangoAttrList) small = pango_attr_list_new();

    pango_attr_list_insert(small, pango_attr_size_new_absolute(FONT_PIXELS * PANGO_SCALE));
    pango_layout_set_attributes(text, small);
    pango_layout_set_ellipsize(text, PANGO_ELLIPSIZE_END);
    for (guint i = 0; i < tags->len; i++) {
        const LgNameTag *tag = &g_array_index(tags, LgNameTag, i);
        float room = room_for(widget, tags, tag) - 2 * PADDING;
        int width, height;

        if (room < FONT_PIXELS)
            continue;
        pango_layout_set_text(text, tag->name, -1);
        pango_layout_set_width(text, room * PANGO_SCALE);
        pango_layout_get_pixel_size(text, &width, &height);
        gtk_snapshot_save(snapshot);
        gtk_snapshot_translate(
            snapshot, &GRAPHENE_POINT_INIT(roundf(tag->x), roundf(tag->y - HEIGHT / 2.0f)));
        gtk_snapshot_append_color(snapshot, &(GdkRGBA){0.12f, 0.14f, 0.16f, 0.8f},
                                  &GRAPHENE_RECT_INIT(0, 0, width + 2 * PADDING, HEIGHT));
        gtk_snapshot_translate(snapshot,
                               &GRAPHENE_POINT_INIT(PADDING, floorf((HEIGHT - height) / 2.0f)));
        gtk_snapshot_append_layout(snapshot, text, &(GdkRGBA){1, 1, 1, 1});
        gtk_snapshot_restore(snapshot);
    }
}
