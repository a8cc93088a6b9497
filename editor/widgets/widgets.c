#include "widgets/widgets.h"

void lg_label_update(GtkLabel *label, const char *text)
{
    if (!g_str_equal(gtk_label_get_text(label), text))
        gtk_label_set_text(label, text);
}

void lg_set_css_class(GtkWidget *widget, const char *css_class, gboolean present)
{
    if (present == gtk_widget_has_css_class(widget, css_class))
        return;
    if (present)
        gtk_widget_add_css_class(widget, css_class);
    else
        gtk_widget_remove_css_class(widget, css_class);
}

void lg_set_accessible_name(GtkWidget *widget, const char *name)
{
    gtk_accessible_update_property(GTK_ACCESSIBLE(widget), GTK_ACCESSIBLE_PROPERTY_LABEL, name, -1);
}

void lg_update_play_icon(GtkToggleButton *button)
{
    gtk_button_set_icon_name(GTK_BUTTON(button), gtk_toggle_button_get_active(button)
                                                     ? "media-playback-pause-symbolic"
                                                     : "media-playback-start-symbolic");
}

void lg_enable_action(GActionMap *map, const char *name, gboolean enabled)
{
    g_simple_action_set_enabled(G_SIMPLE_ACTION(g_action_map_lookup_action(map, name)), enabled);
}

static void build_menu(GtkMenuButton *button, gpointer menu)
{
    if (!gtk_menu_button_get_menu_model(button))
        gtk_menu_button_set_menu_model(button, menu);
}

void lg_set_lazy_menu(GtkMenuButton *button, GMenuModel *menu)
{
    gtk_menu_button_set_create_popup_func(button, build_menu, g_object_ref(menu), g_object_unref);
}

/* Left to itself, GTK 4.8 answers an arrow by flipping the tick that has the focus. */
static gboolean follow_arrow(GtkWidget *list, guint key)
{
    if (key == GDK_KEY_Up || key == GDK_KEY_KP_Up)
        gtk_widget_child_focus(list, GTK_DIR_TAB_BACKWARD);
    else if (key == GDK_KEY_Down || key == GDK_KEY_KP_Down)
        gtk_widget_child_focus(list, GTK_DIR_TAB_FORWARD);
    else
        return key == GDK_KEY_Left || key == GDK_KEY_KP_Left || key == GDK_KEY_Right ||
               key == GDK_KEY_KP_Right;
    return TRUE;
}

void lg_let_arrows_move_focus(GtkWidget *ticks)
{
    GtkEventController *keys = gtk_event_controller_key_new();

    g_signal_connect_swapped(keys, "key-pressed", G_CALLBACK(follow_arrow), ticks);
    gtk_widget_add_controller(ticks, keys);
}

static void widen_tooltip(GtkLabel *label)
{
    enum { MOST_CHARS = 50 };

    gtk_label_set_max_width_chars(label, MOST_CHARS);
}

/* GTK keeps the tooltip's label to itself, so it is caught as it first appears. */
static gboolean catch_tooltip(GSignalInvocationHint *hint, guint count, const GValue *values,
                              gpointer data)
{
    GtkWidget *widget = g_value_get_object(values);

    if (GTK_IS_LABEL(widget) && !g_object_get_data(G_OBJECT(widget), "widened") &&
        g_str_equal(gtk_widget_get_css_name(GTK_WIDGET(gtk_widget_get_native(widget))),
                    "tooltip")) {
        g_object_set_data(G_OBJECT(widget), "widened", widget);
        g_signal_connect(widget, "notify::max-width-chars", G_CALLBACK(widen_tooltip), NULL);
        widen_tooltip(GTK_LABEL(widget));
    }
    return TRUE;
}

void lg_widen_tooltips(void)
{
    g_autoptr(GTypeClass) with_signals G_GNUC_UNUSED = g_type_class_ref(GTK_TYPE_WIDGET);

    g_signal_add_emission_hook(g_signal_lookup("realize", GTK_TYPE_WIDGET), 0, catch_tooltip, NULL,
                               NULL);
}
