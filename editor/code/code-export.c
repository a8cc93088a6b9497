#include "code/code-export.h"

#include "model/code.h"
#include "model/export.h"
#include "model/preferences.h"
#include "widgets/forms.h"

#include <glib/gi18n.h>

typedef struct {
    GtkWidget *parent;
    LgExportMemory *memory;
    LgExportSettings settings;
    LgExport *export; /* once there is a folder */
} Job;

static void job_free(Job *job)
{
    g_object_unref(job->parent);
    g_object_unref(job->memory);
    lg_export_settings_clear(&job->settings);
    g_clear_pointer(&job->export, lg_export_free);
    g_free(job);
}

static void fail(Job *job, const GError *error)
{
    lg_show_error(job->parent, _("Nothing Was Exported"), error->message);
    job_free(job);
}

static void announce(const Job *job)
{
    const GPtrArray *files = job->export->files;
    g_autofree char *folder = g_filename_display_basename(job->settings.folder);
    g_autoptr(GString) names = g_string_new(NULL);

    for (guint i = 0; i < files->len; i++) {
        g_autofree char *name = g_filename_display_name(((const LgFile *)files->pdata[i])->name);
        g_string_append_printf(names, "%s%s", i ? ", " : "", name);
    }
    lg_toast_printf(job->parent, _("Exported %s to “%s”"), names->str, folder);
}

static void write_files(Job *job)
{
    g_autoptr(GError) error = NULL;

    if (!lg_export_write(job->export, &error)) {
        fail(job, error);
        return;
    }
    lg_preference_set("target", job->settings.target->name);
    lg_preference_set("export-folder", job->settings.folder);
    if (!lg_export_memory_record(job->memory, &job->settings, job->export->files, &error))
        lg_show_error(job->parent, _("Exported, but the Settings Were Not Kept"), error->message);
    announce(job);
    job_free(job);
}

static void demo_answered(Job *job, const char *response)
{
    if (g_str_equal(response, "cancel")) {
        job_free(job);
        return;
    }
    if (g_str_equal(response, "keep"))
        lg_export_keep_own_demo(job->export);
    write_files(job);
}

static void ask_about_demo(Job *job)
{
    const LgChoice choices[] = {{"cancel", _("_Cancel")},
                                {"replace", _("_Replace With the Demo"), ADW_RESPONSE_DESTRUCTIVE},
                                {"keep", _("_Keep and Update the Driver"), ADW_RESPONSE_SUGGESTED},
                                {NULL}};

    if (job->export->own_demo->len == 0) {
        write_files(job);
        return;
    }
    g_autofree char *body =
        g_strdup_printf(_("Your own work is in %s. The driver can be updated without touching it."),
                        job->export->own_demo->str);
    g_signal_connect_swapped(lg_ask(job->parent, _("Keep Your Program?"), body, choices),
                             "response", G_CALLBACK(demo_answered), job);
}

static void choose_folder(Job *job);

static void losses_answered(Job *job, const char *response)
{
    if (g_str_equal(response, "replace"))
        ask_about_demo(job);
    else if (g_str_equal(response, "elsewhere"))
        choose_folder(job);
    else
        job_free(job);
}

static void ask_about_losses(Job *job)
{
    const LgChoice choices[] = {{"cancel", _("_Cancel")},
                                {"replace", _("_Replace"), ADW_RESPONSE_DESTRUCTIVE},
                                {"elsewhere", _("Choose Another _Folder…"), ADW_RESPONSE_SUGGESTED},
                                {NULL}};
    const char *heading = job->export->loses_own_work ? _("Replace Your Files?")
                                                      : _("Replace Another Design’s Code?");

    g_signal_connect_swapped(lg_ask(job->parent, heading, job->export->losses->str, choices),
                             "response", G_CALLBACK(losses_answered), job);
}

static void look_at_folder(Job *job)
{
    g_autoptr(GError) error = NULL;

    g_clear_pointer(&job->export, lg_export_free);
    job->export = lg_export_new(job->memory, &job->settings, &error);
    if (!job->export)
        fail(job, error);
    else if (job->export->losses->len)
        ask_about_losses(job);
    else
        ask_about_demo(job);
}

static void folder_chosen(GtkFileChooser *chooser, int response, Job *job)
{
    g_autoptr(GFile) folder =
        response == GTK_RESPONSE_ACCEPT ? gtk_file_chooser_get_file(chooser) : NULL;

    g_object_unref(chooser);
    g_free(job->settings.folder);
    job->settings.folder = folder ? g_file_get_path(folder) : NULL;
    if (job->settings.folder) {
        look_at_folder(job);
        return;
    }
    if (folder)
        lg_toast(job->parent, _("Choose a folder on this computer."));
    job_free(job);
}

static GFile *first_folder(LgExportMemory *memory)
{
    const LgExportSettings *last = lg_export_memory_get_last(memory);
    g_autofree char *of_any_design = lg_preference_get("export-folder", NULL);

    if (last && g_file_test(last->folder, G_FILE_TEST_IS_DIR))
        return g_file_new_for_path(last->folder);
    return lg_code_first_folder(lg_session_get_path(lg_export_memory_get_session(memory)),
                                of_any_design);
}

static void choose_folder(Job *job)
{
    g_autofree char *title =
        g_strdup_printf(_("Export Code for %s"), _(job->settings.target->label));
    GtkFileChooserNative *chooser = gtk_file_chooser_native_new(
        title, GTK_WINDOW(job->parent), GTK_FILE_CHOOSER_ACTION_SELECT_FOLDER, _("_Export"), NULL);
    g_autoptr(GFile) folder = first_folder(job->memory);

    gtk_file_chooser_set_current_folder(GTK_FILE_CHOOSER(chooser), folder, NULL);
    gtk_native_dialog_set_modal(GTK_NATIVE_DIALOG(chooser), TRUE);
    g_signal_connect(chooser, "response", G_CALLBACK(folder_chosen), job);
    gtk_native_dialog_show(GTK_NATIVE_DIALOG(chooser));
}

void lg_code_export(GtkWindow *parent, LgExportMemory *memory, const LgExportSettings *settings)
{
    Job *job = g_new0(Job, 1);

    job->parent = g_object_ref(GTK_WIDGET(parent));
    job->memory = g_object_ref(memory);
    lg_export_settings_copy(&job->settings, settings);
    if (job->settings.folder)
        look_at_folder(job);
    else
        choose_folder(job);
}
