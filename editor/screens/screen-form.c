#include "screens/screen-form.h"

#include "model/edits/screens.h"
#include "widgets/thumbnail.h"
#include "widgets/widgets.h"

#include <glib/gi18n.h>

struct _LgScreenForm {
    AdwPreferencesGroup parent_instance;
    LgSession *session;
    gboolean updating;

    AdwComboRow *cursor_style;
    GtkWidget *column_row, *line_row, *scroll_row, *load_button;
    GtkLabel *name;
    GtkAdjustment *cursor_column, *cursor_line;
    GtkSwitch *scroll;
    GtkScrolledWindow *load_list;
    GtkLabel *load_count;
};

G_DEFINE_FINAL_TYPE(LgScreenForm, lg_screen_form, ADW_TYPE_PREFERENCES_GROUP)

static void update(LgScreenForm *self)
{
    const LgDesign *design = lg_session_get_design(self->session);
    const LgScreenPlan *plan = lg_session_get_screen(self->session);

    gtk_widget_set_visible(GTK_WIDGET(self), plan != NULL);
    if (!plan)
        return;

    const LgScreen *screen = plan->screen;
    g_autofree char *loaded = g_strdup_printf("%u", screen->load->len);
    self->updating = TRUE;
    lg_label_update(self->name, screen->name);
    adw_combo_row_set_selected(self->cursor_style, screen->cursor.style);
    gtk_widget_set_visible(self->column_row, screen->cursor.style != LG_CURSOR_NONE);
    gtk_widget_set_visible(self->line_row, screen->cursor.style != LG_CURSOR_NONE);
    gtk_adjustment_set_upper(self->cursor_column, screen->columns - 1);
    gtk_adjustment_set_upper(self->cursor_line, design->display.module.rows - 1);
    gtk_adjustment_set_value(self->cursor_column, screen->cursor.column);
    gtk_adjustment_set_value(self->cursor_line, screen->cursor.row);

    /* A screen that asks to scroll where it cannot must still be able to stop asking. */
    gboolean asked = lg_screen_asks_to_scroll(self->session);
    gtk_switch_set_active(self->scroll, asked);
    gtk_widget_set_sensitive(self->scroll_row,
                             asked || lg_module_can_scroll(&design->display.module));
    lg_label_update(self->load_count, loaded);
    gtk_widget_set_sensitive(self->load_button, design->glyphs->len > 0);
    self->updating = FALSE;
}

static void on_cursor_changed(LgScreenForm *self)
{
    if (self->session && !self->updating)
        lg_edit_set_cursor(self->session, (LgCursor){adw_combo_row_get_selected(self->cursor_style),
                                                     gtk_adjustment_get_value(self->cursor_column),
                                                     gtk_adjustment_get_value(self->cursor_line)});
}

static void on_scroll_changed(LgScreenForm *self)
{
    if (self->session && !self->updating)
        lg_edit_set_scroll(self->session, gtk_switch_get_active(self->scroll));
}

static void on_load_toggled(LgScreenForm *self, GtkCheckButton *check)
{
    lg_edit_set_load(self->session, gtk_widget_get_name(GTK_WIDGET(check)),
                     gtk_check_button_get_active(check));
}

static GtkWidget *new_load_check(LgScreenForm *self, const LgGlyph *glyph)
{
    const LgScreen *screen = lg_session_get_screen(self->session)->screen;
    GtkWidget *box = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 8);
    GtkWidget *thumbnail = lg_thumbnail_new(self->session, 26, 26);

    lg_thumbnail_set_picture(LG_THUMBNAIL(thumbnail), glyph->picture);
    gtk_widget_set_margin_start(box, 6);
    gtk_box_append(GTK_BOX(box), thumbnail);
    gtk_box_append(GTK_BOX(box), gtk_label_new(glyph->name));

    GtkWidget *check = g_object_new(GTK_TYPE_CHECK_BUTTON, "child", box, "name", glyph->name,
                                    "active", g_ptr_array_find(screen->load, glyph, NULL), NULL);
    lg_set_accessible_name(check, glyph->name);
    g_signal_connect_swapped(check, "toggled", G_CALLBACK(on_load_toggled), self);
    return check;
}

static void on_load_shown(LgScreenForm *self)
{
    const GPtrArray *glyphs = lg_session_get_design(self->session)->glyphs;
    GtkWidget *list = gtk_box_new(GTK_ORIENTATION_VERTICAL, 0);

    for (guint i = 0; i < glyphs->len; i++)
        gtk_box_append(GTK_BOX(list), new_load_check(self, glyphs->pdata[i]));
    gtk_scrolled_window_set_child(self->load_list, list);
}

static void lg_screen_form_dispose(GObject *object)
{
    g_clear_object(&LG_SCREEN_FORM(object)->session);
    G_OBJECT_CLASS(lg_screen_form_parent_class)->dispose(object);
}

static void lg_screen_form_class_init(LgScreenFormClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->dispose = lg_screen_form_dispose;
    gtk_widget_class_set_template_from_resource(widget_class,
                                                "/org/lcdgen/Editor/screens/screen-form.ui");
    gtk_widget_class_bind_template_child(widget_class, LgScreenForm, cursor_style);
    gtk_widget_class_bind_template_child(widget_class, LgScreenForm, column_row);
    gtk_widget_class_bind_template_child(widget_class, LgScreenForm, line_row);
    gtk_widget_class_bind_template_child(widget_class, LgScreenForm, scroll_row);
    gtk_widget_class_bind_template_child(widget_class, LgScreenForm, load_button);
    gtk_widget_class_bind_template_child(widget_class, LgScreenForm, name);
    gtk_widget_class_bind_template_child(widget_class, LgScreenForm, cursor_column);
    gtk_widget_class_bind_template_child(widget_class, LgScreenForm, cursor_line);
    gtk_widget_class_bind_template_child(widget_class, LgScreenForm, scroll);
    gtk_widget_class_bind_template_child(widget_class, LgScreenForm, load_list);
    gtk_widget_class_bind_template_child(widget_class, LgScreenForm, load_count);
    gtk_widget_class_bind_template_callback(widget_class, on_cursor_changed);
    gtk_widget_class_bind_template_callback(widget_class, on_scroll_changed);
    gtk_widget_class_bind_template_callback(widget_class, on_load_shown);
}

static void lg_screen_form_init(LgScreenForm *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}

GtkWidget *lg_screen_form_new(LgSession *session)
{
    LgScreenForm *self = g_object_new(LG_TYPE_SCREEN_FORM, NULL);

    self->session = g_object_ref(session);
    lg_session_follow(session, G_CALLBACK(update), self);
    return GTK_WIDGET(self);
}
