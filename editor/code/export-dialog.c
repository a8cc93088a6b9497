#include "code/export-dialog.h"

#include "code/code-export.h"
#include "code/target-form.h"
#include "model/code.h"
#include "model/storage.h"
#include "widgets/form-row.h"
#include "widgets/forms.h"
#include "widgets/unused-notice.h"

#include <glib/gi18n.h>

enum { LEAST_FORM_HEIGHT = 450, HEADER_AND_NOTICE_HEIGHT = 110 };

#define LG_TYPE_EXPORT_DIALOG (lg_export_dialog_get_type())
G_DECLARE_FINAL_TYPE(LgExportDialog, lg_export_dialog, LG, EXPORT_DIALOG, AdwWindow)

struct _LgExportDialog {
    AdwWindow parent_instance;
    LgExportMemory *memory; /* NULL once the dialog has closed */
    char *prefix;

    GtkDropDown *target;
    GtkSwitch *demo;
    GtkButton *export;
    GtkLabel *errors, *folder;
    GtkWidget *folder_row;
    GtkScrolledWindow *scroller;
    GtkBox *notices;
    AdwBin *form_bin;
    LgTargetForm *form;
};

G_DEFINE_FINAL_TYPE(LgExportDialog, lg_export_dialog, ADW_TYPE_WINDOW)

static const LgTarget *chosen_target(LgExportDialog *self)
{
    return lg_targets[gtk_drop_down_get_selected(self->target)];
}

/* Another target's code belongs in another project. NULL means that the user must choose. */
static char *known_folder(LgExportDialog *self)
{
    const LgExportSettings *last = lg_export_memory_get_last(self->memory);
    gboolean known = last && last->target == chosen_target(self) &&
                     g_file_test(last->folder, G_FILE_TEST_IS_DIR);

    return known ? last->folder : NULL;
}

static void show_folder(LgExportDialog *self, const char *folder)
{
    gtk_widget_set_visible(self->folder_row, folder != NULL);
    gtk_button_set_label(self->export, folder ? _("_Export") : _("_Export…"));
    if (!folder)
        return;
    g_autofree char *inside = g_build_filename(folder, "file", NULL);
    g_autofree char *shown = lg_folder_for_display(inside);

    lg_label_update(self->folder, shown);
    gtk_widget_set_tooltip_text(GTK_WIDGET(self->folder), shown);
}

static void refresh(LgExportDialog *self)
{
    if (!self->memory)
        return;
    const char *folder = known_folder(self);
    g_autoptr(GError) error = NULL;
    g_autoptr(GPtrArray) files =
        lg_code_generate(lg_export_memory_get_session(self->memory), chosen_target(self),
                         &(LgGenerateOptions){.prefix = self->prefix}, &error);

    show_folder(self, folder);
    lg_target_form_show(self->form, chosen_target(self));
    gtk_widget_set_visible(GTK_WIDGET(self->form_bin), !folder);
    lg_label_update(self->errors, files ? "" : error->message);
    gtk_widget_set_visible(GTK_WIDGET(self->errors), !files);
    gtk_widget_set_sensitive(GTK_WIDGET(self->export), files != NULL);
    gtk_widget_set_sensitive(self->folder_row, files != NULL);
}

static void export_to(LgExportDialog *self, char *folder)
{
    g_autoptr(LgExportDialog) alive = g_object_ref(self);
    g_autoptr(LgExportMemory) memory = g_steal_pointer(&self->memory);
    GtkWindow *parent = gtk_window_get_transient_for(GTK_WINDOW(self));
    LgExportSettings settings = {chosen_target(self), self->prefix, folder,
                                 gtk_switch_get_active(self->demo)};

    gtk_window_destroy(GTK_WINDOW(alive));
    lg_code_export(parent, memory, &settings);
}

static void export(LgExportDialog *self)
{
    if (self->memory)
        export_to(self, known_folder(self));
}

static void export_elsewhere(LgExportDialog *self)
{
    if (self->memory)
        export_to(self, NULL);
}

void lg_export_dialog_show(LgExportMemory *memory, GtkDropDown *target, GtkSwitch *demo,
                           const char *prefix)
{
    const GBindingFlags both_ways = G_BINDING_BIDIRECTIONAL | G_BINDING_SYNC_CREATE;
    LgSession *session = lg_export_memory_get_session(memory);
    GtkWidget *parent = GTK_WIDGET(gtk_widget_get_root(GTK_WIDGET(target)));
    LgExportDialog *self = g_object_new(LG_TYPE_EXPORT_DIALOG, "transient-for", parent, NULL);
    int room = gtk_widget_get_height(parent) - HEADER_AND_NOTICE_HEIGHT;

    /* The pins come last, and should be seen before they are accepted. */
    gtk_scrolled_window_set_max_content_height(self->scroller, MAX(room, LEAST_FORM_HEIGHT));
    gtk_drop_down_set_model(self->target, gtk_drop_down_get_model(target));
    g_object_bind_property(target, "selected", self->target, "selected", both_ways);
    g_object_bind_property(demo, "active", self->demo, "active", both_ways);
    self->memory = g_object_ref(memory);
    self->prefix = g_strdup(prefix);
    self->form = lg_target_form_new_for_wiring(session);
    adw_bin_set_child(self->form_bin, GTK_WIDGET(self->form));
    gtk_box_append(self->notices, lg_unused_notice_new(session, LG_UNUSED_ALL));
    lg_follow(session, G_CALLBACK(refresh), self, "changed", NULL);
    gtk_window_set_focus(GTK_WINDOW(self),
                         known_folder(self) ? GTK_WIDGET(self->export)
                                            : gtk_widget_get_first_child(GTK_WIDGET(self->target)));
    gtk_window_present(GTK_WINDOW(self));
}

static void dispose(GObject *object)
{
    g_clear_object(&LG_EXPORT_DIALOG(object)->memory);
    G_OBJECT_CLASS(lg_export_dialog_parent_class)->dispose(object);
}

static void finalize(GObject *object)
{
    g_free(LG_EXPORT_DIALOG(object)->prefix);
    G_OBJECT_CLASS(lg_export_dialog_parent_class)->finalize(object);
}

static void lg_export_dialog_class_init(LgExportDialogClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->dispose = dispose;
    G_OBJECT_CLASS(class)->finalize = finalize;
    g_type_ensure(LG_TYPE_FORM_ROW);
    gtk_widget_class_add_binding_action(widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
    gtk_widget_class_set_template_from_resource(widget_class,
                                                "/org/lcdgen/Editor/code/export-dialog.ui");
    gtk_widget_class_bind_template_child(widget_class, LgExportDialog, target);
    gtk_widget_class_bind_template_child(widget_class, LgExportDialog, demo);
    gtk_widget_class_bind_template_child(widget_class, LgExportDialog, export);
    gtk_widget_class_bind_template_child(widget_class, LgExportDialog, errors);
    gtk_widget_class_bind_template_child(widget_class, LgExportDialog, folder);
    gtk_widget_class_bind_template_child(widget_class, LgExportDialog, folder_row);
    gtk_widget_class_bind_template_child(widget_class, LgExportDialog, scroller);
    gtk_widget_class_bind_template_child(widget_class, LgExportDialog, notices);
    gtk_widget_class_bind_template_child(widget_class, LgExportDialog, form_bin);
    gtk_widget_class_bind_template_callback(widget_class, refresh);
    gtk_widget_class_bind_template_callback(widget_class, export);
    gtk_widget_class_bind_template_callback(widget_class, export_elsewhere);
}

static void lg_export_dialog_init(LgExportDialog *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
