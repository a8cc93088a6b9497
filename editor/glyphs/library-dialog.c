#include "glyphs/library-dialog.h"

#include "model/edits/library.h"
#include "widgets/forms.h"
#include "widgets/thumbnail.h"

#include <glib/gi18n.h>

#define LG_TYPE_LIBRARY_DIALOG (lg_library_dialog_get_type())
G_DECLARE_FINAL_TYPE(LgLibraryDialog, lg_library_dialog, LG, LIBRARY_DIALOG, AdwWindow)

enum { TILES_ACROSS = 8, TILE_HEIGHT = 48, TILE_CELL_WIDTH = 29, TILE_MARGIN = 8 };
enum { FRAME_MILLISECONDS = 300 };

struct _LgLibraryDialog {
    AdwWindow parent_instance;
    LgSession *session;
    LgLibrary *library;
    GPtrArray *tiles;  /* one for each entry */
    GPtrArray *chosen; /* LgLibraryEntry, in the order of choosing */
    guint timer, frame;

    GtkWidget *search, *scroller, *nothing_found;
    GtkGrid *grid;
    GtkButton *add_button;
};

G_DEFINE_FINAL_TYPE(LgLibraryDialog, lg_library_dialog, ADW_TYPE_WINDOW)

static void toggle_glyph(LgLibraryDialog *self, GtkToggleButton *tile)
{
    LgLibraryEntry *entry = g_object_get_data(G_OBJECT(tile), "entry");

    if (gtk_toggle_button_get_active(tile))
        g_ptr_array_add(self->chosen, entry);
    else
        g_ptr_array_remove(self->chosen, entry);

    guint count = self->chosen->len;
    g_autofree char *label =
        g_strdup_printf(ngettext("_Add %u Glyph", "_Add %u Glyphs", count), count);
    lg_set_css_class(GTK_WIDGET(tile), "accent", gtk_toggle_button_get_active(tile));
    gtk_button_set_label(self->add_button, count ? label : _("_Add"));
    gtk_widget_set_sensitive(GTK_WIDGET(self->add_button), count > 0);
}

static void add_chosen(LgLibraryDialog *self)
{
    lg_edit_add_from_library(self->session, self->chosen);
    gtk_window_close(GTK_WINDOW(self));
}

static const LgLibraryEntry *entry_of(gpointer tile)
{
    return g_object_get_data(tile, "entry");
}

static char *explain(const LgLibraryEntry *entry, const char *copy)
{
    if (copy)
        return g_strdup_printf(entry->animation ? _("The design has this animation, as “%s”")
                                                : _("The design has this glyph, as “%s”"),
                               copy);
    if (entry->animation)
        return g_strdup_printf(_("%s. It is added as an icon field."), _(entry->words));
    return g_strdup(_(entry->words));
}

static GtkWidget *new_tile(LgLibraryDialog *self, const LgLibraryEntry *entry)
{
    const LgPicture *picture = entry->glyph->picture;
    const char *copy = lg_library_find_copy(lg_session_get_design(self->session), entry);
    g_autofree char *tooltip = explain(entry, copy);
    GtkWidget *thumbnail = lg_thumbnail_new(
        self->session, TILE_CELL_WIDTH * picture->columns + TILE_MARGIN, TILE_HEIGHT);
    GtkWidget *label = g_object_new(GTK_TYPE_LABEL, "label", entry->name, "ellipsize",
                                    PANGO_ELLIPSIZE_MIDDLE, NULL);
    GtkWidget *box = gtk_box_new(GTK_ORIENTATION_VERTICAL, 4);
    GtkWidget *tile = g_object_new(GTK_TYPE_TOGGLE_BUTTON, "child", box, "has-frame", FALSE,
                                   "sensitive", !copy, NULL);

    lg_thumbnail_set_picture(LG_THUMBNAIL(thumbnail), picture);
    gtk_widget_set_halign(thumbnail, GTK_ALIGN_CENTER);
    gtk_widget_add_css_class(label, "caption");
    gtk_box_append(GTK_BOX(box), thumbnail);
    gtk_box_append(GTK_BOX(box), label);
    lg_describe(tile, entry->name, tooltip);
    g_object_set_data(G_OBJECT(tile), "entry", (gpointer)entry);
    g_object_set_data(G_OBJECT(tile), "thumbnail", thumbnail);
    g_signal_connect_swapped(tile, "toggled", G_CALLBACK(toggle_glyph), self);
    return g_object_ref_sink(tile);
}

static void add_heading(LgLibraryDialog *self, const char *title, int row)
{
    GtkWidget *heading = g_object_new(GTK_TYPE_LABEL, "label", title, "xalign", 0.0, "margin-start",
                                      6, "margin-top", row ? 8 : 0, "margin-bottom", 2, NULL);

    gtk_widget_add_css_class(heading, "heading");
    gtk_grid_attach(self->grid, heading, 0, row, TILES_ACROSS, 1);
}

/* The tiles outlive each search, so what was chosen stays chosen. */
static void search(LgLibraryDialog *self)
{
    const char *query = gtk_editable_get_text(GTK_EDITABLE(self->search)), *group = NULL;
    int row = -1, column = 0;

    for (GtkWidget *child; (child = gtk_widget_get_first_child(GTK_WIDGET(self->grid)));)
        gtk_grid_remove(self->grid, child);
    for (guint i = 0; i < self->tiles->len; i++) {
        const LgLibraryEntry *entry = entry_of(self->tiles->pdata[i]);
        if (!lg_library_matches(entry, query))
            continue;
        if (g_strcmp0(entry->group, group) != 0) {
            group = entry->group;
            add_heading(self, _(group), ++row);
            column = TILES_ACROSS;
        }
        if (column == TILES_ACROSS) {
            column = 0;
            row++;
        }
        gtk_grid_attach(self->grid, self->tiles->pdata[i], column++, row, 1, 1);
    }
    gtk_widget_set_visible(self->scroller, group != NULL);
    gtk_widget_set_visible(self->nothing_found, group == NULL);
    gtk_adjustment_set_value(
        gtk_scrolled_window_get_vadjustment(GTK_SCROLLED_WINDOW(self->scroller)), 0);
}

static void focus_results(LgLibraryDialog *self)
{
    gtk_widget_child_focus(GTK_WIDGET(self->grid), GTK_DIR_TAB_FORWARD);
}

static gboolean focus_search(GtkWidget *widget, GVariant *arguments, gpointer data)
{
    return gtk_widget_grab_focus(LG_LIBRARY_DIALOG(widget)->search);
}

static gboolean play(gpointer data)
{
    LgLibraryDialog *self = data;

    self->frame++;
    for (guint i = 0; i < self->tiles->len; i++) {
        const LgField *animation = entry_of(self->tiles->pdata[i])->animation;
        if (!animation)
            continue;
        const LgGlyph *frame = animation->frames->pdata[self->frame % animation->frames->len];
        lg_thumbnail_set_picture(g_object_get_data(self->tiles->pdata[i], "thumbnail"),
                                 frame->picture);
    }
    return G_SOURCE_CONTINUE;
}

void lg_library_dialog_show(GtkWindow *parent, LgSession *session)
{
    LgLibraryDialog *self = g_object_new(LG_TYPE_LIBRARY_DIALOG, "transient-for", parent, NULL);
    g_autoptr(LgProblems) problems = lg_problems_new();

    self->session = g_object_ref(session);
    self->library = lg_library_load(problems);
    for (guint i = 0; i < self->library->entries->len; i++)
        g_ptr_array_add(self->tiles, new_tile(self, self->library->entries->pdata[i]));
    search(self);
    if (adw_get_enable_animations(GTK_WIDGET(self)))
        self->timer = g_timeout_add(FRAME_MILLISECONDS, play, self);
    gtk_window_set_focus(GTK_WINDOW(self), self->search);
    gtk_window_present(GTK_WINDOW(self));
}

static void dispose(GObject *object)
{
    g_clear_handle_id(&LG_LIBRARY_DIALOG(object)->timer, g_source_remove);
    G_OBJECT_CLASS(lg_library_dialog_parent_class)->dispose(object);
}

static void finalize(GObject *object)
{
    LgLibraryDialog *self = LG_LIBRARY_DIALOG(object);

    g_clear_object(&self->session);
    g_clear_pointer(&self->library, lg_library_free);
    g_ptr_array_unref(self->tiles);
    g_ptr_array_unref(self->chosen);
    G_OBJECT_CLASS(lg_library_dialog_parent_class)->finalize(object);
}

static void lg_library_dialog_class_init(LgLibraryDialogClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->dispose = dispose;
    G_OBJECT_CLASS(class)->finalize = finalize;
    gtk_widget_class_set_template_from_resource(widget_class,
                                                "/org/lcdgen/Editor/glyphs/library-dialog.ui");
    gtk_widget_class_bind_template_child(widget_class, LgLibraryDialog, grid);
    gtk_widget_class_bind_template_child(widget_class, LgLibraryDialog, add_button);
    gtk_widget_class_bind_template_child(widget_class, LgLibraryDialog, search);
    gtk_widget_class_bind_template_child(widget_class, LgLibraryDialog, scroller);
    gtk_widget_class_bind_template_child(widget_class, LgLibraryDialog, nothing_found);
    gtk_widget_class_bind_template_callback(widget_class, search);
    gtk_widget_class_bind_template_callback(widget_class, focus_results);
    gtk_widget_class_bind_template_callback(widget_class, gtk_window_close);
    gtk_widget_class_bind_template_callback(widget_class, add_chosen);
    gtk_widget_class_add_binding_action(widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
    gtk_widget_class_add_binding(widget_class, GDK_KEY_f, GDK_CONTROL_MASK, focus_search, NULL);
}

static void lg_library_dialog_init(LgLibraryDialog *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    self->chosen = g_ptr_array_new();
    self->tiles = g_ptr_array_new_with_free_func(g_object_unref);
}
