#include "widgets/messages.h"

#include <glib/gi18n.h>
#include <glib/gstdio.h>
#include <unistd.h>

void lg_toast(GtkWidget *widget, const char *text)
{
    gtk_widget_activate_action(widget, "win.toast", "s", text);
}

AdwMessageDialog *lg_ask(GtkWidget *widget, const char *heading, const char *body,
                         const LgChoice *choices)
{
    GtkWindow *parent = GTK_WINDOW(gtk_widget_get_root(widget));
    AdwMessageDialog *dialog = ADW_MESSAGE_DIALOG(adw_message_dialog_new(parent, heading, body));

    for (const LgChoice *choice = choices; choice->id; choice++) {
        adw_message_dialog_add_response(dialog, choice->id, choice->label);
        adw_message_dialog_set_response_appearance(dialog, choice->id, choice->appearance);
        if (choice == choices || choice->appearance == ADW_RESPONSE_SUGGESTED)
            adw_message_dialog_set_default_response(dialog, choice->id);
    }
    adw_message_dialog_set_close_response(dialog, choices[0].id);
    gtk_window_present(GTK_WINDOW(dialog));
    return dialog;
}

void lg_show_error(GtkWidget *widget, const char *heading, const char *body)
{
    /* The dialog centres and wraps its text, which would run several messages together. */
    g_auto(GStrv) lines = g_strsplit(body, "\n", -1);
    g_autofree char *paragraphs = g_strjoinv("\n\n", lines);

    lg_ask(widget, heading, paragraphs, (const LgChoice[]){{"close", _("_Close")}, {NULL}});
}

typedef struct {
    LgFileChosen chosen;
    gpointer data;
    const char *suffix; /* for a name that is given without one; NULL when opening */
} Choosing;

/* The chooser has asked only about replacing the name as it was typed. */
static char *with_suffix(const char *path, const char *suffix)
{
    g_autofree char *name = g_path_get_basename(path);
    g_autofree char *longer = g_strconcat(path, ".", suffix, NULL);
    gboolean as_typed = !suffix || strchr(name, '.') || g_file_test(path, G_FILE_TEST_EXISTS) ||
                        g_file_test(longer, G_FILE_TEST_EXISTS);

    return g_strdup(as_typed ? path : longer);
}

/* A folder that is gone, or that cannot take the file, is no place to start. */
static GFile *first_folder(const LgFileRequest *request)
{
    g_autofree char *folder =
        request->beside ? g_path_get_dirname(request->beside) : g_get_current_dir();

    return g_file_new_for_path(
        g_access(folder, request->save_name ? W_OK : R_OK) == 0 ? folder : g_get_home_dir());
}

static void on_chosen(GtkFileChooser *chooser, int response, Choosing *choosing)
{
    g_autoptr(GFile) file =
        response == GTK_RESPONSE_ACCEPT ? gtk_file_chooser_get_file(chooser) : NULL;
    const char *typed = file ? g_file_peek_path(file) : NULL;
    g_autofree char *path = typed ? with_suffix(typed, choosing->suffix) : NULL;

    choosing->chosen(choosing->data, path);
    g_free(choosing);
    g_object_unref(chooser);
}

void lg_choose_file(GtkWidget *widget, const LgFileRequest *request, LgFileChosen chosen,
                    gpointer data)
{
    GtkFileChooserNative *dialog = gtk_file_chooser_native_new(
        request->title, GTK_WINDOW(gtk_widget_get_root(widget)),
        request->save_name ? GTK_FILE_CHOOSER_ACTION_SAVE : GTK_FILE_CHOOSER_ACTION_OPEN, NULL,
        NULL);
    GtkFileChooser *chooser = GTK_FILE_CHOOSER(dialog);
    g_autoptr(GtkFileFilter) filter = gtk_file_filter_new();
    g_autoptr(GFile) folder = first_folder(request);
    Choosing choosing = {chosen, data, request->save_name ? request->suffixes[0] : NULL};

    gtk_file_filter_set_name(filter, request->filter_name);
    for (const char *const *suffix = request->suffixes; *suffix; suffix++)
        gtk_file_filter_add_suffix(filter, *suffix);
    gtk_file_chooser_add_filter(chooser, filter);
    gtk_file_chooser_set_current_folder(chooser, folder, NULL);
    if (request->save_name)
        gtk_file_chooser_set_current_name(chooser, request->save_name);
    g_signal_connect(dialog, "response", G_CALLBACK(on_chosen),
                     g_memdup2(&choosing, sizeof choosing));
    gtk_native_dialog_set_modal(GTK_NATIVE_DIALOG(dialog), TRUE);
    gtk_native_dialog_show(GTK_NATIVE_DIALOG(dialog));
}
