/* What comes into the window by paste, drop or import, and the code and picture that go out. */
#include "window/window-private.h"

#include "base/save.h"
#include "code/code-pane.h"
#include "glyphs/png-dialog.h"
#include "model/edits/paste-glyphs.h"
#include "model/edits/typing.h"
#include "widgets/messages.h"

#include <glib/gi18n.h>
#include <glib/gstdio.h>
#include <png.h>

gboolean lg_file_is_png(const char *path)
{
    guint8 signature[8];
    FILE *file = g_file_test(path, G_FILE_TEST_IS_REGULAR) ? g_fopen(path, "rb") : NULL;

    if (!file)
        return FALSE;
    gsize length = fread(signature, 1, sizeof signature, file);
    fclose(file);
    return length == sizeof signature && png_sig_cmp(signature, 0, length) == 0;
}

static void show_png(LgWindow *self, GBytes *png, const char *name)
{
    lg_window_show_view(self, "design");
    lg_png_dialog_show(GTK_WINDOW(self), self->session, png, name);
}

void lg_window_import_png(LgWindow *self, const char *path)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(GMappedFile) file = g_mapped_file_new(path, FALSE, &error);

    if (!file) {
        lg_show_error(GTK_WIDGET(self), _("The File Cannot Be Opened"), error->message);
        return;
    }
    g_autoptr(GBytes) png = g_mapped_file_get_bytes(file);
    g_autofree char *name = g_filename_display_basename(path);
    show_png(self, png, name);
}

static void on_import_chosen(gpointer self, const char *path)
{
    if (path)
        lg_window_import_png(self, path);
}

static void import_png(GSimpleAction *action, GVariant *parameter, gpointer self)
{
    LgFileRequest request = {
        _("Import Image"), _("PNG Images"), {"png"}, lg_session_get_path(LG_WINDOW(self)->session)};
    lg_choose_file(self, &request, on_import_chosen, self);
}

/*
 * On the display, text that fits is typed. Anything else is read as glyphs; failing that, one
 * overlong line is still typed as far as it goes, but code that we cannot read is never typed.
 */
static void take_text(LgWindow *self, const char *text, gboolean on_display)
{
    LgLayoutEditor *editor = lg_display_panel_get_editor(self->display_panel);
    gboolean fits = on_display && lg_edit_fits(self->session, text);
    gboolean like_code = g_regex_match_simple("\\n.|\\d\\w*\\s*,\\s*\\d", text, 0, 0);
    g_autofree char *message = NULL;

    lg_window_show_view(self, "design");
    if (!fits && lg_paste_glyphs(self->session, text, &message)) {
        lg_window_show_toast(self, message, TRUE);
    } else if (fits || (on_display && !like_code)) {
        lg_layout_editor_paste(editor, text);
    } else {
        lg_show_error(GTK_WIDGET(self),
                      on_display ? _("Too Large for the Screen, and Not a Glyph")
                                 : _("No Glyphs Were Added"),
                      message);
    }
}

static gboolean take_value(LgWindow *self, const GValue *value, gboolean on_display)
{
    if (G_VALUE_HOLDS(value, GDK_TYPE_TEXTURE)) {
        g_autoptr(GBytes) png = gdk_texture_save_to_png_bytes(g_value_get_object(value));
        show_png(self, png, NULL);
    } else if (G_VALUE_HOLDS(value, G_TYPE_FILE)) {
        GFile *file = g_value_get_object(value);
        if (!file || !g_file_peek_path(file))
            return FALSE;
        lg_window_open_path(self, g_file_peek_path(file));
    } else {
        if (!g_value_get_string(value))
            return FALSE;
        take_text(self, g_value_get_string(value), on_display);
    }
    return TRUE;
}

static void finish_paste(GObject *clipboard, GAsyncResult *result, LgWindow *window,
                         gboolean on_display)
{
    g_autoptr(LgWindow) self = window;
    const GValue *value = gdk_clipboard_read_value_finish(GDK_CLIPBOARD(clipboard), result, NULL);

    /* The window may have closed while the clipboard's owner was answering. */
    if (gtk_widget_get_mapped(GTK_WIDGET(self)) && (!value || !take_value(self, value, on_display)))
        lg_window_show_toast(self, _("The clipboard holds no text or image"), FALSE);
}

static void on_pasted(GObject *clipboard, GAsyncResult *result, gpointer self)
{
    finish_paste(clipboard, result, self, FALSE);
}

static void on_pasted_on_display(GObject *clipboard, GAsyncResult *result, gpointer self)
{
    finish_paste(clipboard, result, self, TRUE);
}

static void read_clipboard(LgWindow *self, GAsyncReadyCallback done)
{
    GdkClipboard *clipboard = gtk_widget_get_clipboard(GTK_WIDGET(self));
    const GdkContentFormats *offered = gdk_clipboard_get_formats(clipboard);
    GType type = G_TYPE_STRING;

    if (gdk_content_formats_contain_gtype(offered, GDK_TYPE_TEXTURE))
        type = GDK_TYPE_TEXTURE;
    else if (gdk_content_formats_contain_gtype(offered, G_TYPE_FILE))
        type = G_TYPE_FILE;
    gdk_clipboard_read_value_async(clipboard, type, G_PRIORITY_DEFAULT, NULL, done,
                                   g_object_ref(self));
}

static void paste(GSimpleAction *action, GVariant *parameter, gpointer self)
{
    read_clipboard(self, on_pasted);
}

static void paste_text(GSimpleAction *action, GVariant *parameter, gpointer self)
{
    read_clipboard(self, on_pasted_on_display);
}

static gboolean on_drop(LgWindow *self, const GValue *value)
{
    return take_value(self, value, FALSE);
}

static void on_export_chosen(gpointer data, const char *path)
{
    LgWindow *self = data;
    LgSession *session = self->session;
    g_autoptr(GError) error = NULL;
    LgGlass glass;

    if (!path)
        return;
    lg_session_preview(session, lg_session_get_screen(session), lg_session_get_shift(session),
                       &glass);

    g_autoptr(GBytes) png = lg_glass_to_png(&glass, lg_session_get_look(session));
    g_autofree char *name = g_filename_display_basename(path);
    g_autofree char *done = g_strdup_printf(_("Exported “%s”"), name);
    if (lg_file_save(path, g_bytes_get_data(png, NULL), g_bytes_get_size(png), &error))
        lg_window_show_toast(self, done, FALSE);
    else
        lg_show_error(GTK_WIDGET(self), _("The Image Was Not Saved"), error->message);
}

static void export_png(GSimpleAction *action, GVariant *parameter, gpointer data)
{
    LgWindow *self = data;
    const LgScreenPlan *screen = lg_session_get_screen(self->session);
    g_autofree char *name = g_strconcat(screen ? screen->screen->name : "display", ".png", NULL);
    LgFileRequest request = {
        _("Export Display"), _("PNG Images"), {"png"}, lg_session_get_path(self->session), name};

    lg_choose_file(GTK_WIDGET(self), &request, on_export_chosen, self);
}

static void export_code(GSimpleAction *action, GVariant *parameter, gpointer data)
{
    LgWindow *self = data;
    gboolean target_seen = self->code_pane != NULL;

    lg_window_finish_typing(self);
    lg_window_show_view(self, "code");
    lg_code_pane_export(self->code_pane, target_seen);
}

static void show_target(GSimpleAction *action, GVariant *name, gpointer data)
{
    LgWindow *self = data;

    lg_window_show_view(self, "code");
    lg_code_pane_choose_target(self->code_pane, g_variant_get_string(name, NULL));
}

void lg_window_add_exchange_actions(LgWindow *self)
{
    static const GActionEntry actions[] = {
        {"paste", paste},           {"paste-text", paste_text}, {"import-png", import_png},
        {"export-png", export_png}, {"export", export_code},    {"show-target", show_target, "s"},
    };
    GType types[] = {GDK_TYPE_TEXTURE, G_TYPE_FILE, G_TYPE_STRING};
    GtkDropTarget *drop = gtk_drop_target_new(G_TYPE_INVALID, GDK_ACTION_COPY);

    g_action_map_add_action_entries(G_ACTION_MAP(self), actions, G_N_ELEMENTS(actions), self);
    gtk_drop_target_set_gtypes(drop, types, G_N_ELEMENTS(types));
    g_signal_connect_swapped(drop, "drop", G_CALLBACK(on_drop), self);
    gtk_widget_add_controller(GTK_WIDGET(self->content), GTK_EVENT_CONTROLLER(drop));
}
