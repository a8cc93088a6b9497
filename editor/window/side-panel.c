#include "window/side-panel.h"

#include "widgets/forms.h"

/* The flap folds by natural width, which would otherwise change with every label on the page. */
static void measure(GtkWidget *bin, GtkOrientation orientation, int for_size, int *minimum,
                    int *natural, int *minimum_baseline, int *natural_baseline)
{
    gtk_widget_measure(adw_bin_get_child(ADW_BIN(bin)), orientation, -1, minimum, natural, NULL,
                       NULL);
    if (orientation == GTK_ORIENTATION_HORIZONTAL)
        *natural = MAX(*minimum, GPOINTER_TO_INT(g_object_get_data(G_OBJECT(bin), "wanted-width")));
}

static void allocate(GtkWidget *bin, int width, int height, int baseline)
{
    gtk_widget_allocate(adw_bin_get_child(ADW_BIN(bin)), width, height, baseline, NULL);
}

AdwFlap *lg_side_panel_new(GtkBox *page, int wanted_width)
{
    g_autoptr(GtkWidget) panel = g_object_ref(gtk_widget_get_last_child(GTK_WIDGET(page)));
    GtkWidget *content = g_object_new(ADW_TYPE_BIN, "child", page, "hexpand", TRUE, NULL);

    g_object_set_data(G_OBJECT(content), "wanted-width", GINT_TO_POINTER(wanted_width));
    gtk_widget_set_layout_manager(content, gtk_custom_layout_new(NULL, measure, allocate));
    gtk_box_remove(page, panel);
    gtk_widget_add_css_class(panel, "background");
    return g_object_new(ADW_TYPE_FLAP, "content", content, "flap", panel, "flap-position",
                        GTK_PACK_END, "fold-threshold-policy", ADW_FOLD_THRESHOLD_POLICY_NATURAL,
                        "fold-duration", 0, "swipe-to-open", FALSE, NULL);
}

static gboolean update_button(GtkWidget *flap, GdkFrameClock *clock, gpointer data)
{
    gtk_widget_set_visible(g_object_get_data(G_OBJECT(flap), "button"),
                           adw_flap_get_folded(ADW_FLAP(flap)) && gtk_widget_get_mapped(flap));
    return G_SOURCE_REMOVE;
}

/* The flap folds while the window is being laid out, which is no time to add to its header. */
static void queue_update(GtkWidget *flap)
{
    gtk_widget_add_tick_callback(flap, update_button, NULL, NULL);
}

GtkWidget *lg_side_panel_button_new(AdwFlap *flap, const char *name)
{
    GtkWidget *button = g_object_new(GTK_TYPE_TOGGLE_BUTTON, "icon-name",
                                     "sidebar-show-right-symbolic", "visible", FALSE, NULL);

    lg_describe(button, name, NULL);
    g_object_bind_property(flap, "reveal-flap", button, "active",
                           G_BINDING_BIDIRECTIONAL | G_BINDING_SYNC_CREATE);
    g_object_set_data_full(G_OBJECT(flap), "button", g_object_ref(button), g_object_unref);
    g_signal_connect(flap, "notify::folded", G_CALLBACK(queue_update), NULL);
    g_signal_connect(flap, "map", G_CALLBACK(queue_update), NULL);
    g_signal_connect_object(flap, "unmap", G_CALLBACK(gtk_widget_hide), button, G_CONNECT_SWAPPED);
    return button;
}
