#include "window/recovery-bar.h"

#include "widgets/widgets.h"

#include <glib/gi18n.h>

static void show_failure(GObject *message, const char *failure)
{
    GtkWidget *bar = gtk_widget_get_parent(GTK_WIDGET(message));

    if (failure)
        lg_label_update(GTK_LABEL(message), failure);
    if (bar)
        gtk_widget_set_visible(bar, failure != NULL);
}

GtkWidget *lg_recovery_bar_new(LgRecovery *recovery)
{
    GtkWidget *bar = g_object_new(GTK_TYPE_BOX, "spacing", 6, "visible", FALSE, NULL);
    GtkWidget *message = g_object_new(GTK_TYPE_LABEL, "xalign", 0.0, "hexpand", TRUE, "wrap", TRUE,
                                      "wrap-mode", PANGO_WRAP_WORD_CHAR, NULL);

    gtk_widget_add_css_class(bar, "disk-bar");
    gtk_box_append(GTK_BOX(bar), message);
    gtk_box_append(GTK_BOX(bar), g_object_new(GTK_TYPE_BUTTON, "label", _("Save Now"), "valign",
                                              GTK_ALIGN_CENTER, "action-name", "win.save", NULL));
    lg_recovery_watch(recovery, show_failure, G_OBJECT(message));
    return bar;
}
