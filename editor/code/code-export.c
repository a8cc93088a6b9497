#include "code/code-export.h"

#include "model/preferences.h"
#include "widgets/forms.h"

#include <glib/gi18n.h>

typedef struct {
    GtkWindow *parent;
    LgSession *session;
    const LgTarget *target;
    char *prefix, *folder;
    gboolean demo;
} Export;

static void export_free(Export *export)
{
    g_object_unref(export->parent);
    g_object_unref(export->session);
    g_free(export->prefix);
    g_free(export->folder);
    g_free(export);
}

static void explain_failure(GtkWindow *parent, const GError *error)
{
    lg_show_error(GTK_WIDGET(parent), _("Nothing Was Exported"), error->message);
}

static void announce(const Export *export, const GPtrArray *files)
{
    g_autofree char *folder = g_filename_display_basename(export->folder);
    g_autoptr(GString) names = g_string_new(NULL);

    for (guint i = 0; i < files->len; i++)
        g_string_append_printf(names, "%s%s", i ? ", " : "",
                               ((const LgFile *)files->pdata[i])->name);
    lg_toast_printf(GTK_WIDGET(export->parent), _("Exported %s to “%s”"), names->str, folder);
    lg_preference_set("export-folder", export->folder);
}

static void write_files(Export *export, gboolean force);

static void replace_answered(Export *export, const char *response)
{
    if (g_str_equal(response, "replace"))
        write_files(export, TRUE);
    else
        export_free(export);
}

static void ask_to_replace(Export *export, const GError *error)
{
    g_autofree char *body =
        g_strconcat(error->message, "\n\n",
                    _("To keep your work, cancel and choose another folder or prefix."), NULL);
    const LgChoice choices[] = {
        {"cancel", _("_Cancel")}, {"replace", _("_Replace"), ADW_RESPONSE_DESTRUCTIVE}, {NULL}};

    g_signal_connect_swapped(
        lg_ask(GTK_WIDGET(export->parent), _("Replace Your Files?"), body, choices), "response",
        G_CALLBACK(replace_answered), export);
}

static void write_files(Export *export, gboolean force)
{
    LgGenerateOptions options = {.prefix = export->prefix, .demo = export->demo};
    g_autoptr(GError) error = NULL;
    g_autoptr(GPtrArray) files =
        lg_code_write(export->session, export->target, options, export->folder, force, &error);

    if (!force && g_error_matches(error, G_FILE_ERROR, G_FILE_ERROR_EXIST)) {
        ask_to_replace(export, error);
        return;
    }
    if (files)
        announce(export, files);
    else
        explain_failure(export->parent, error);
    export_free(export);
}

static void folder_chosen(GtkFileChooser *chooser, int response, Export *export)
{
    g_autoptr(GFile) folder =
        response == GTK_RESPONSE_ACCEPT ? gtk_file_chooser_get_file(chooser) : NULL;

    g_object_unref(chooser);
    export->folder = folder ? g_file_get_path(folder) : NULL;
    if (export->folder) {
        write_files(export, FALSE);
        return;
    }
    if (folder)
        lg_toast(GTK_WIDGET(export->parent), _("Choose a folder on this computer."));
    export_free(export);
}

void lg_code_export(GtkWindow *parent, LgSession *session, const LgTarget *target,
                    const LgGenerateOptions *options)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(GPtrArray) trial = lg_code_generate(session, target, options, &error);

    if (!trial) {
        explain_failure(parent, error);
        return;
    }
    Export *export = g_new(Export, 1);
    g_autofree char *title = g_strdup_printf(_("Export Code for %s"), _(target->label));
    GtkFileChooserNative *chooser = gtk_file_chooser_native_new(
        title, parent, GTK_FILE_CHOOSER_ACTION_SELECT_FOLDER, _("_Export"), NULL);
    g_autofree char *last = lg_preference_get("export-folder", NULL);
    g_autoptr(GFile) folder = lg_code_first_folder(lg_session_get_path(session), last);

    *export = (Export){g_object_ref(parent), g_object_ref(session), target,
                       g_strdup(options->prefix), .demo = options->demo};
    gtk_file_chooser_set_current_folder(GTK_FILE_CHOOSER(chooser), folder, NULL);
    gtk_native_dialog_set_modal(GTK_NATIVE_DIALOG(chooser), TRUE);
    g_signal_connect(chooser, "response", G_CALLBACK(folder_chosen), export);
    gtk_native_dialog_show(GTK_NATIVE_DIALOG(chooser));
}
