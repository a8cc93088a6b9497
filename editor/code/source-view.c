#include "code/source-view.h"

#include "widgets/forms.h"

#include <glib/gi18n.h>
#include <gtksourceview/gtksource.h>

struct _LgSourceView {
    GtkBox parent_instance;
    GPtrArray *files;
    guint current;
    gboolean updating;

    GtkBox *tabs;
    GtkWidget *copy_button, *notice, *scroller;
    GtkLabel *errors;
    GtkSourceBuffer *buffer;
    GtkTextTag *comment;
};

G_DEFINE_FINAL_TYPE(LgSourceView, lg_source_view, GTK_TYPE_BOX)

static void replace_lines(GtkTextBuffer *buffer, int first, int count, const char *text)
{
    GtkTextIter start, end;

    gtk_text_buffer_get_iter_at_line(buffer, &start, first);
    gtk_text_buffer_get_iter_at_line(buffer, &end, first + count);
    gtk_text_buffer_delete(buffer, &start, &end);
    gtk_text_buffer_insert(buffer, &start, text, -1);
}

/* Touches only the lines that differ, so that the view does not jump. Texts end with a newline. */
static void patch_text(GtkTextBuffer *buffer, const char *text)
{
    g_autofree char *before = NULL;
    g_object_get(buffer, "text", &before, NULL);
    g_auto(GStrv) old = g_strsplit(before, "\n", 0);
    g_auto(GStrv) new = g_strsplit(text, "\n", 0);
    guint old_count = g_strv_length(old), new_count = g_strv_length(new), line = 0;
    g_autoptr(GString) added = g_string_new(NULL);

    while (old_count > 0 && new_count > 0 && g_str_equal(old[old_count - 1], new[new_count - 1])) {
        old_count--;
        new_count--;
    }
    for (; line < MIN(old_count, new_count); line++) {
        g_string_printf(added, "%s\n", new[line]);
        if (!g_str_equal(old[line], new[line]))
            replace_lines(buffer, line, 1, added->str);
    }
    g_string_truncate(added, 0);
    for (guint i = line; i < new_count; i++)
        g_string_append_printf(added, "%s\n", new[i]);
    replace_lines(buffer, line, old_count - line, added->str);
}

static void open_file(LgSourceView *self)
{
    const LgFile *file = self->files->pdata[self->current];
    const char *language = g_str_has_suffix(file->name, "Makefile") ? "makefile" : "c";
    GtkScrolledWindow *scroller = GTK_SCROLLED_WINDOW(self->scroller);
    GtkTextIter start;

    gtk_source_buffer_set_language(self->buffer,
                                   gtk_source_language_manager_get_language(
                                       gtk_source_language_manager_get_default(), language));
    gtk_text_buffer_set_text(GTK_TEXT_BUFFER(self->buffer), file->text, -1);
    gtk_text_buffer_get_start_iter(GTK_TEXT_BUFFER(self->buffer), &start);
    gtk_text_buffer_place_cursor(GTK_TEXT_BUFFER(self->buffer), &start);
    gtk_adjustment_set_value(gtk_scrolled_window_get_vadjustment(scroller), 0);
}

static void choose_tab(LgSourceView *self, GtkToggleButton *tab)
{
    if (self->updating || !gtk_toggle_button_get_active(tab))
        return;
    self->current = 0;
    for (GtkWidget *other = GTK_WIDGET(tab); (other = gtk_widget_get_prev_sibling(other));)
        self->current++;
    open_file(self);
}

static GtkWidget *add_tab(LgSourceView *self)
{
    GtkWidget *tab = g_object_new(GTK_TYPE_TOGGLE_BUTTON, "group",
                                  gtk_widget_get_first_child(GTK_WIDGET(self->tabs)),
                                  "tooltip-text", _("Show This File"), NULL);

    gtk_widget_add_css_class(tab, "flat");
    g_signal_connect_swapped(tab, "toggled", G_CALLBACK(choose_tab), self);
    gtk_box_append(self->tabs, tab);
    return tab;
}

static void label_tabs(LgSourceView *self)
{
    GtkWidget *tab = gtk_widget_get_first_child(GTK_WIDGET(self->tabs));

    self->updating = TRUE;
    for (guint i = 0; tab || i < self->files->len; i++) {
        tab = tab ? tab : add_tab(self);
        gtk_widget_set_visible(tab, i < self->files->len);
        if (i < self->files->len) {
            gtk_button_set_label(GTK_BUTTON(tab), ((const LgFile *)self->files->pdata[i])->name);
            gtk_label_set_ellipsize(GTK_LABEL(gtk_button_get_child(GTK_BUTTON(tab))),
                                    PANGO_ELLIPSIZE_START);
        }
        gtk_toggle_button_set_active(GTK_TOGGLE_BUTTON(tab), i == self->current);
        tab = gtk_widget_get_next_sibling(tab);
    }
    self->updating = FALSE;
}

static void set_stale(LgSourceView *self, gboolean stale)
{
    gtk_widget_set_visible(self->notice, stale);
    gtk_widget_set_sensitive(self->copy_button, !stale);
    gtk_widget_set_opacity(self->scroller, stale ? 0.55 : 1);
}

void lg_source_view_set_files(LgSourceView *self, GPtrArray *files)
{
    gboolean same_file = self->files && self->current < files->len;

    g_clear_pointer(&self->files, g_ptr_array_unref);
    self->files = g_ptr_array_ref(files);
    if (same_file) {
        patch_text(GTK_TEXT_BUFFER(self->buffer),
                   ((const LgFile *)files->pdata[self->current])->text);
    } else {
        self->current = 0;
        open_file(self);
    }
    label_tabs(self);
    set_stale(self, FALSE);
}

void lg_source_view_set_errors(LgSourceView *self, const char *errors)
{
    lg_label_update(self->errors, errors);
    set_stale(self, TRUE);
}

static void copy_file(LgSourceView *self)
{
    const LgFile *file = self->files->pdata[self->current];

    gdk_clipboard_set_text(gtk_widget_get_clipboard(GTK_WIDGET(self)), file->text);
    lg_toast_printf(GTK_WIDGET(self), _("Copied %s"), file->name);
}

/*
 * Comments hold the wiring and the art, and the stock schemes dim them. GtkSourceView 5.6 cannot
 * read a scheme of our own from a resource, so they get a tag on top.
 */
static void mark_comments(LgSourceView *self, const GtkTextIter *start, const GtkTextIter *end)
{
    GtkTextBuffer *buffer = GTK_TEXT_BUFFER(self->buffer);
    GtkTextIter from = *start, to = *start;

    gtk_text_buffer_remove_tag(buffer, self->comment, start, end);
    for (; gtk_text_iter_compare(&from, end) < 0; from = to) {
        if (!gtk_source_buffer_iter_forward_to_context_class_toggle(self->buffer, &to, "comment"))
            to = *end;
        if (gtk_source_buffer_iter_has_context_class(self->buffer, &from, "comment"))
            gtk_text_buffer_apply_tag(buffer, self->comment, &from, &to);
    }
}

static void follow_style(LgSourceView *self)
{
    gboolean dark = adw_style_manager_get_dark(adw_style_manager_get_default());

    g_object_set(self->comment, "foreground", dark ? "#A9C490" : "#4A6634", NULL);
    gtk_source_buffer_set_style_scheme(
        self->buffer,
        gtk_source_style_scheme_manager_get_scheme(gtk_source_style_scheme_manager_get_default(),
                                                   dark ? "Adwaita-dark" : "Adwaita"));
}

static void finalize(GObject *object)
{
    g_clear_pointer(&LG_SOURCE_VIEW(object)->files, g_ptr_array_unref);
    G_OBJECT_CLASS(lg_source_view_parent_class)->finalize(object);
}

static void lg_source_view_class_init(LgSourceViewClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->finalize = finalize;
    gtk_source_init();
    g_type_ensure(GTK_SOURCE_TYPE_VIEW);
    g_type_ensure(GTK_SOURCE_TYPE_BUFFER);
    gtk_widget_class_set_template_from_resource(widget_class,
                                                "/org/lcdgen/Editor/code/source-view.ui");
    gtk_widget_class_bind_template_child(widget_class, LgSourceView, tabs);
    gtk_widget_class_bind_template_child(widget_class, LgSourceView, copy_button);
    gtk_widget_class_bind_template_child(widget_class, LgSourceView, notice);
    gtk_widget_class_bind_template_child(widget_class, LgSourceView, scroller);
    gtk_widget_class_bind_template_child(widget_class, LgSourceView, errors);
    gtk_widget_class_bind_template_child(widget_class, LgSourceView, buffer);
    gtk_widget_class_bind_template_callback(widget_class, copy_file);
}

static void lg_source_view_init(LgSourceView *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    self->comment = gtk_text_buffer_create_tag(GTK_TEXT_BUFFER(self->buffer), NULL, NULL);
    g_signal_connect_object(self->buffer, "highlight-updated", G_CALLBACK(mark_comments), self,
                            G_CONNECT_SWAPPED);
    lg_follow(adw_style_manager_get_default(), G_CALLBACK(follow_style), self, "notify::dark",
              NULL);
}
