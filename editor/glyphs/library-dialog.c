#include "glyphs/library-dialog.h"

#include "model/edits/glyph-edits.h"
#include "model/edits/library.h"
#include "widgets/forms.h"
#include "widgets/thumbnail.h"

#include <glib/gi18n.h>

#define LG_TYPE_LIBRARY_DIALOG (lg_library_dialog_get_type())
G_DECLARE_FINAL_TYPE(LgLibraryDialog, lg_library_dialog, LG, LIBRARY_DIALOG, AdwWindow)

enum { TILES_ACROSS = 8, TILE_HEIGHT = 56, TILE_CELL_WIDTH = 36, TILE_MARGIN = 8 };

struct _LgLibraryDialog {
    AdwWindow parent_instance;
    LgSession *session;
    LgDesign *library;
    GPtrArray *chosen; /* LgGlyph, in the order of choosing */

    GtkGrid *grid;
    GtkButton *add_button;
};

G_DEFINE_FINAL_TYPE(LgLibraryDialog, lg_library_dialog, ADW_TYPE_WINDOW)

static void toggle_glyph(LgLibraryDialog *self, GtkToggleButton *tile)
{
    LgGlyph *glyph = g_object_get_data(G_OBJECT(tile), "glyph");

    if (gtk_toggle_button_get_active(tile))
        g_ptr_array_add(self->chosen, glyph);
    else
        g_ptr_array_remove(self->chosen, glyph);

    guint count = self->chosen->len;
    g_autofree char *label =
        g_strdup_printf(ngettext("_Add %u Glyph", "_Add %u Glyphs", count), count);
    lg_set_css_class(GTK_WIDGET(tile), "accent", gtk_toggle_button_get_active(tile));
    gtk_button_set_label(self->add_button, count ? label : _("_Add"));
    gtk_widget_set_sensitive(GTK_WIDGET(self->add_button), count > 0);
}

static void add_chosen(LgLibraryDialog *self)
{
    LgFont font = lg_session_get_design(self->session)->display.font;
    g_autoptr(GPtrArray) pictures =
        g_ptr_array_new_with_free_func((GDestroyNotify)lg_named_picture_free);

    for (guint i = 0; i < self->chosen->len; i++) {
        const LgGlyph *glyph = self->chosen->pdata[i];
        g_ptr_array_add(pictures,
                        lg_named_picture_new(glyph->name, lg_library_picture(glyph, font)));
    }
    g_strfreev(lg_edit_add_glyphs(self->session, pictures));
    gtk_window_close(GTK_WINDOW(self));
}

static GtkWidget *new_tile(LgLibraryDialog *self, const LgGlyph *glyph)
{
    const LgGlyph *copy = lg_library_find_copy(lg_session_get_design(self->session), glyph);
    g_autofree char *tooltip =
        copy ? g_strdup_printf(_("The design has this glyph, as “%s”"), copy->name) : NULL;
    GtkWidget *thumbnail = lg_thumbnail_new(
        self->session, TILE_CELL_WIDTH * glyph->picture->columns + TILE_MARGIN, TILE_HEIGHT);
    GtkWidget *label =
        g_object_new(GTK_TYPE_LABEL, "label", glyph->name, "ellipsize", PANGO_ELLIPSIZE_END, NULL);
    GtkWidget *box = gtk_box_new(GTK_ORIENTATION_VERTICAL, 4);
    GtkWidget *tile = g_object_new(GTK_TYPE_TOGGLE_BUTTON, "child", box, "has-frame", FALSE,
                                   "sensitive", !copy, NULL);

    lg_thumbnail_set_picture(LG_THUMBNAIL(thumbnail), glyph->picture);
    gtk_widget_set_halign(thumbnail, GTK_ALIGN_CENTER);
    gtk_widget_add_css_class(label, "caption");
    gtk_box_append(GTK_BOX(box), thumbnail);
    gtk_box_append(GTK_BOX(box), label);
    lg_describe(tile, glyph->name, tooltip);
    g_object_set_data(G_OBJECT(tile), "glyph", (gpointer)glyph);
    g_signal_connect_swapped(tile, "toggled", G_CALLBACK(toggle_glyph), self);
    return tile;
}

static void add_group(LgLibraryDialog *self, const LgScreen *group, int row)
{
    GtkWidget *heading =
        g_object_new(GTK_TYPE_LABEL, "label", lg_library_group_title(group), "xalign", 0.0,
                     "margin-start", 6, "margin-top", row ? 8 : 0, "margin-bottom", 2, NULL);
    int column = 0;

    gtk_widget_add_css_class(heading, "heading");
    gtk_grid_attach(self->grid, heading, 0, row, TILES_ACROSS, 1);
    for (guint i = 0; i < group->load->len; i++) {
        const LgGlyph *glyph = group->load->pdata[i];
        gtk_grid_attach(self->grid, new_tile(self, glyph), column, row + 1, glyph->picture->columns,
                        1);
        column += glyph->picture->columns;
    }
}

void lg_library_dialog_show(GtkWindow *parent, LgSession *session)
{
    LgLibraryDialog *self = g_object_new(LG_TYPE_LIBRARY_DIALOG, "transient-for", parent, NULL);
    g_autoptr(LgProblems) problems = lg_problems_new();

    self->session = g_object_ref(session);
    self->library = lg_library_load(problems);
    for (guint i = 0; i < self->library->screens->len; i++)
        add_group(self, self->library->screens->pdata[i], 2 * i);
    gtk_window_set_focus(GTK_WINDOW(self), gtk_grid_get_child_at(self->grid, 0, 1));
    gtk_window_present(GTK_WINDOW(self));
}

static void finalize(GObject *object)
{
    LgLibraryDialog *self = LG_LIBRARY_DIALOG(object);

    g_clear_object(&self->session);
    g_clear_pointer(&self->library, lg_design_free);
    g_ptr_array_unref(self->chosen);
    G_OBJECT_CLASS(lg_library_dialog_parent_class)->finalize(object);
}

static void lg_library_dialog_class_init(LgLibraryDialogClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->finalize = finalize;
    gtk_widget_class_set_template_from_resource(widget_class,
                                                "/org/lcdgen/Editor/glyphs/library-dialog.ui");
    gtk_widget_class_bind_template_child(widget_class, LgLibraryDialog, grid);
    gtk_widget_class_bind_template_child(widget_class, LgLibraryDialog, add_button);
    gtk_widget_class_bind_template_callback(widget_class, add_chosen);
    gtk_widget_class_add_binding_action(widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
}

static void lg_library_dialog_init(LgLibraryDialog *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    self->chosen = g_ptr_array_new();
}
