#include "window/size.h"

#include "model/preferences.h"

/* GTK opens a window no higher than its monitor, whatever size it asks for. */
static int opening_height(GtkWindow *window)
{
    GListModel *monitors = gdk_display_get_monitors(gtk_widget_get_display(GTK_WIDGET(window)));
    g_autoptr(GdkMonitor) monitor = g_list_model_get_item(monitors, 0);
    GdkRectangle area = {.height = G_MAXINT};
    int width, height;

    gtk_window_get_default_size(window, &width, &height);
    if (monitor)
        gdk_monitor_get_geometry(monitor, &area);
    return MIN(height, area.height);
}

void lg_size_remember(GtkWindow *window)
{
    int width, height;

    gtk_window_get_default_size(window, &width, &height);
    g_autofree char *size = g_strdup_printf("(%d, %d, %s)", width, height,
                                            gtk_window_is_maximized(window) ? "true" : "false");
    lg_preference_set("window", size);
}

void lg_size_restore(GtkWindow *window, GtkPaned *workspace)
{
    g_autofree char *text = lg_preference_get("window", "");
    g_autoptr(GVariant) size = g_variant_parse(G_VARIANT_TYPE("(qqb)"), text, NULL, NULL, NULL);
    guint16 width, height;
    gboolean maximized;
    int usual_width, usual_height;

    gtk_window_get_default_size(window, &usual_width, &usual_height);
    if (size) {
        g_variant_get(size, "(qqb)", &width, &height, &maximized);
        g_object_set(window, "default-width", width, "default-height", height, "maximized",
                     maximized, NULL);
    }

    /* The display gives up two thirds of what is lacking. */
    int lacking = MAX(0, usual_height - opening_height(window));
    gtk_paned_set_position(workspace, MAX(0, gtk_paned_get_position(workspace) - lacking * 2 / 3));
}
