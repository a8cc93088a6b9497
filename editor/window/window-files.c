/* New, Open and Save, and the questions that keep them from losing work. */
#include "window/window-private.h"

#include "model/preferences.h"
#include "widgets/messages.h"

#include <glib/gi18n.h>

char *lg_window_design_name(LgWindow *self)
{
    const char *path = lg_session_get_path(self->session);

    if (path)
        return g_filename_display_basename(path);
    return g_strdup(self->untitled_name ? self->untitled_name : _("Untitled Design"));
}

static void set_next_step(LgWindow *self, LgWindowStep step, const char *argument)
{
    self->next_step = step;
    g_free(self->next_argument);
    self->next_argument = g_strdup(argument);
}

static void take_next_step(LgWindow *self)
{
    LgWindowStep step = self->next_step;
    g_autofree char *argument = g_steal_pointer(&self->next_argument);

    self->next_step = NULL;
    if (step)
        step(self, argument);
}

static void on_replace_answered(LgWindow *self, const char *answer);

static void write_file(LgWindow *self)
{
    const LgChoice choices[] = {
        {"cancel", _("_Cancel")}, {"elsewhere", _("Save _As…"), ADW_RESPONSE_SUGGESTED}, {NULL}};
    g_autofree char *path = g_steal_pointer(&self->saving_to);
    g_autoptr(GError) error = NULL;

    if (!lg_storage_save(self->storage, path, &error)) {
        g_signal_connect_swapped(
            lg_ask(GTK_WIDGET(self), _("The Design Was Not Saved"), error->message, choices),
            "response", G_CALLBACK(on_replace_answered), self);
        return;
    }
    lg_recent_add(lg_session_get_path(self->session));
    take_next_step(self);
}

static void save_to(gpointer data, const char *path);

static void choose_where_to_save(LgWindow *self)
{
    const char *path = lg_session_get_path(self->session);
    g_autofree char *name =
        path || self->untitled_name ? lg_window_design_name(self) : g_strdup("design.json");
    LgFileRequest request = {_("Save Design"), _("Designs"), {"json"}, path, name};

    lg_choose_file(GTK_WIDGET(self), &request, save_to, self);
}

static void on_replace_answered(LgWindow *self, const char *answer)
{
    if (g_str_equal(answer, "replace"))
        write_file(self);
    else if (g_str_equal(answer, "elsewhere"))
        choose_where_to_save(self);
    else
        set_next_step(self, NULL, NULL);
}

static void ask_to_replace(LgWindow *self, const char *heading, const char *body)
{
    const LgChoice choices[] = {{"cancel", _("_Cancel")},
                                {"elsewhere", _("Save _As…")},
                                {"replace", _("_Save Anyway"), ADW_RESPONSE_DESTRUCTIVE},
                                {NULL}};

    g_signal_connect_swapped(lg_ask(GTK_WIDGET(self), heading, body, choices), "response",
                             G_CALLBACK(on_replace_answered), self);
}

static void save_to(gpointer data, const char *path)
{
    LgWindow *self = data;
    gboolean own_file = g_strcmp0(path, lg_session_get_path(self->session)) == 0;

    g_free(self->saving_to);
    self->saving_to = g_strdup(path);
    if (!path)
        set_next_step(self, NULL, NULL);
    else if (own_file && lg_storage_check(self->storage) == LG_DISK_CHANGED)
        ask_to_replace(self, _("Replace the Changed File?"),
                       _("Another program has changed the file since it was read. Saving will "
                         "discard those changes."));
    else if (own_file && lg_storage_has_comments(self->storage))
        ask_to_replace(self, _("Drop the File’s Comments?"),
                       _("The file has // or /* */ comments, which saving will remove. Notes under "
                         "a “comment” key are kept."));
    else
        write_file(self);
}

static void save(LgWindow *self)
{
    if (lg_session_get_path(self->session))
        save_to(self, lg_session_get_path(self->session));
    else
        choose_where_to_save(self);
}

static void on_guard_answered(LgWindow *self, const char *answer)
{
    if (g_str_equal(answer, "save"))
        save(self);
    else if (g_str_equal(answer, "discard"))
        take_next_step(self);
    else
        set_next_step(self, NULL, NULL);
}

void lg_window_guard(LgWindow *self, LgWindowStep step, const char *argument)
{
    const LgChoice choices[] = {{"cancel", _("_Cancel")},
                                {"discard", _("_Discard"), ADW_RESPONSE_DESTRUCTIVE},
                                {"save", _("_Save"), ADW_RESPONSE_SUGGESTED},
                                {NULL}};

    /* The question is already being asked. */
    if (self->next_step)
        return;
    lg_window_finish_typing(self);
    set_next_step(self, step, argument);
    if (!lg_session_is_modified(self->session)) {
        take_next_step(self);
        return;
    }

    g_autofree char *name = lg_window_design_name(self);
    g_autofree char *body =
        g_strdup_printf(_("“%s” has changes that will be lost unless they are saved."), name);
    g_signal_connect_swapped(lg_ask(GTK_WIDGET(self), _("Save Changes?"), body, choices),
                             "response", G_CALLBACK(on_guard_answered), self);
}

static void open_file(LgWindow *self, const char *path)
{
    g_autoptr(GError) error = NULL;

    if (!lg_storage_open(self->storage, path, &error)) {
        lg_show_error(GTK_WIDGET(self), _("The File Cannot Be Opened"), error->message);
        return;
    }
    lg_recent_add(lg_session_get_path(self->session));
    lg_window_focus_display(self);
    lg_window_offer_recovery_of(self, lg_session_get_path(self->session));
}

/* `example` is NULL for an empty design. */
static void open_embedded(LgWindow *self, const char *example)
{
    LgDocument *document = example ? lg_embedded_document("examples", example)
                                   : lg_embedded_document("editor", "empty.json");

    g_return_if_fail(document);
    g_free(self->untitled_name);
    self->untitled_name = g_strdup(example);
    lg_session_open(self->session, document, NULL);
    lg_window_focus_display(self);
}

void lg_window_open_path(LgWindow *self, const char *path)
{
    if (lg_file_is_png(path))
        lg_window_import_png(self, path);
    else
        lg_window_guard(self, open_file, path);
}

static void on_open_chosen(gpointer self, const char *path)
{
    if (path)
        lg_window_open_path(self, path);
}

static void activate_new(GSimpleAction *action, GVariant *parameter, gpointer self)
{
    lg_window_guard(self, open_embedded, NULL);
}

static void activate_open(GSimpleAction *action, GVariant *parameter, gpointer self)
{
    LgFileRequest request = {_("Open Design"),
                             _("Designs and PNG Images"),
                             {"json", "png"},
                             lg_session_get_path(LG_WINDOW(self)->session)};
    lg_choose_file(self, &request, on_open_chosen, self);
}

static void activate_open_path(GSimpleAction *action, GVariant *path, gpointer self)
{
    lg_window_open_path(self, g_variant_get_bytestring(path));
}

static void activate_open_example(GSimpleAction *action, GVariant *name, gpointer self)
{
    lg_window_guard(self, open_embedded, g_variant_get_string(name, NULL));
}

static void activate_save(GSimpleAction *action, GVariant *parameter, gpointer self)
{
    lg_window_finish_typing(self);
    save(self);
}

static void activate_save_as(GSimpleAction *action, GVariant *parameter, gpointer self)
{
    lg_window_finish_typing(self);
    choose_where_to_save(self);
}

void lg_window_add_file_actions(LgWindow *self)
{
    static const GActionEntry actions[] = {
        {"new", activate_new},
        {"open", activate_open},
        {"open-path", activate_open_path, "ay"},
        {"open-example", activate_open_example, "s"},
        {"save", activate_save},
        {"save-as", activate_save_as},
    };
    g_action_map_add_action_entries(G_ACTION_MAP(self), actions, G_N_ELEMENTS(actions), self);
}
