#include "widgets/rename-dialog.h"

struct _LgRenameDialog {
    AdwWindow parent_instance;
    LgSession *session;
    char *name;
    LgRenameFunc rename;

    GtkWidget *entry;
    GtkLabel *complaint;
};

G_DEFINE_FINAL_TYPE(LgRenameDialog, lg_rename_dialog, ADW_TYPE_WINDOW)

static void on_rename(LgRenameDialog *self)
{
    g_autofree char *wanted = g_strdup(gtk_editable_get_text(GTK_EDITABLE(self->entry)));
    g_autoptr(GError) error = NULL;

    if (self->rename(self->session, self->name, g_strstrip(wanted), &error)) {
        gtk_window_close(GTK_WINDOW(self));
        return;
    }
    gtk_label_set_text(self->complaint, error->message);
    gtk_widget_show(GTK_WIDGET(self->complaint));
    gtk_widget_grab_focus(self->entry);
}

static void lg_rename_dialog_finalize(GObject *object)
{
    g_object_unref(LG_RENAME_DIALOG(object)->session);
    g_free(LG_RENAME_DIALOG(object)->name);
    G_OBJECT_CLASS(lg_rename_dialog_parent_class)->finalize(object);
}

static void lg_rename_dialog_class_init(LgRenameDialogClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->finalize = lg_rename_dialog_finalize;
    gtk_widget_class_add_binding_action(widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
    gtk_widget_class_set_template_from_resource(widget_class,
                                                "/org/lcdgen/Editor/widgets/rename-dialog.ui");
    gtk_widget_class_bind_template_child(widget_class, LgRenameDialog, entry);
    gtk_widget_class_bind_template_child(widget_class, LgRenameDialog, complaint);
    gtk_widget_class_bind_template_callback(widget_class, on_rename);
}

static void lg_rename_dialog_init(LgRenameDialog *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}

void lg_rename_dialog_show(GtkWindow *parent, LgSession *session, const char *title,
                           const char *name, LgRenameFunc rename)
{
    LgRenameDialog *self =
        g_object_new(LG_TYPE_RENAME_DIALOG, "transient-for", parent, "title", title, NULL);

    self->session = g_object_ref(session);
    self->name = g_strdup(name);
    self->rename = rename;
    gtk_editable_set_text(GTK_EDITABLE(self->entry), name);
    gtk_window_present(GTK_WINDOW(self));
    gtk_widget_grab_focus(self->entry);
}
