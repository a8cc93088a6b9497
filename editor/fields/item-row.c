#include "fields/item-row.h"

#include "model/edits/field-edits.h"
#include "model/names.h"
#include "widgets/forms.h"
#include "widgets/thumbnail.h"

#include <glib/gi18n.h>

struct _LgItemRow {
    GtkListBoxRow parent_instance;
    LgSession *session;
    gboolean updating, renaming;

    GtkBox *option, *frame;
    GtkEditable *name, *text;
    GtkLabel *number, *glyph_name, *message;
    GtkWidget *thumbnail, *up_button, *down_button, *remove_button;
};

G_DEFINE_FINAL_TYPE(LgItemRow, lg_item_row, GTK_TYPE_LIST_BOX_ROW)

static guint index_of(LgItemRow *self)
{
    return gtk_list_box_row_get_index(GTK_LIST_BOX_ROW(self));
}

static void show_option(LgItemRow *self, const LgOption *option)
{
    g_autofree char *name_label = g_strdup_printf(_("Name of option %u"), index_of(self));
    g_autofree char *text_label = g_strdup_printf(_("Text of option %u"), index_of(self));

    self->updating = TRUE;
    if (!self->renaming)
        lg_update_text(self->name, option->name);
    lg_update_text(self->text, option->text);
    self->updating = FALSE;
    lg_describe(self->name, name_label, _("What the program calls this option"));
    lg_describe(self->text, text_label, _("What the display shows; {name} places a glyph"));
}

static void show_frame(LgItemRow *self, const LgGlyph *glyph)
{
    g_autofree char *number = g_strdup_printf("%u", index_of(self));
    gboolean missing = glyph == lg_session_get_design(self->session)->blank;

    lg_label_update(self->number, number);
    lg_label_update(self->glyph_name, missing ? _("No such glyph") : glyph->name);
    lg_thumbnail_set_picture(LG_THUMBNAIL(self->thumbnail), glyph->picture);
    gtk_widget_set_sensitive(GTK_WIDGET(self->frame), !missing);
}

void lg_item_row_show(LgItemRow *self, const LgField *field)
{
    guint index = index_of(self), count = lg_field_item_count(field);

    if (field->options)
        show_option(self, field->options->pdata[index]);
    else
        show_frame(self, field->frames->pdata[index]);
    gtk_widget_set_visible(GTK_WIDGET(self->option), field->options != NULL);
    gtk_widget_set_visible(GTK_WIDGET(self->frame), field->options == NULL);
    gtk_widget_set_sensitive(self->up_button, index > 0);
    gtk_widget_set_sensitive(self->down_button, index + 1 < count);
    gtk_widget_set_sensitive(self->remove_button, count > 1);
    gtk_widget_hide(GTK_WIDGET(self->message));
    lg_set_css_class(GTK_WIDGET(self->name), "error", FALSE);
}

/* The display turns to the item that is being changed. */
static const LgField *try_item(LgItemRow *self)
{
    const LgField *field = lg_session_get_field(self->session);

    lg_session_set_trial(self->session, field, &(LgValue){index_of(self)});
    return field;
}

static void rename_option(LgItemRow *self)
{
    g_autofree char *name = g_strdup(gtk_editable_get_text(self->name));
    g_autoptr(GError) error = NULL;

    if (self->updating)
        return;
    self->renaming = TRUE;
    gboolean refused = !lg_edit_rename_option(self->session, try_item(self), index_of(self), name,
                                              "option name", &error);
    self->renaming = FALSE;
    lg_label_update(self->message, refused ? error->message : "");
    gtk_widget_set_visible(GTK_WIDGET(self->message), refused);
    lg_set_css_class(GTK_WIDGET(self->name), "error", refused);
}

/* Not while it is typed, when a space may be only the start of the next word. */
static void show_tidy_name(LgItemRow *self)
{
    g_autofree char *name = lg_name_tidy(gtk_editable_get_text(self->name));

    self->updating = TRUE;
    lg_update_text(self->name, name);
    self->updating = FALSE;
}

static void change_text(LgItemRow *self)
{
    if (!self->updating)
        lg_edit_option_text(self->session, try_item(self), index_of(self),
                            gtk_editable_get_text(self->text), "option text");
}

static void draw_frame(LgItemRow *self)
{
    const LgGlyph *glyph = try_item(self)->frames->pdata[index_of(self)];

    lg_session_select_piece(self->session, glyph->name);
    gtk_widget_activate_action(GTK_WIDGET(self), "win.focus-canvas", NULL);
}

/* Rows keep their places and change their contents, so the focus has to go after the item. */
static void move(LgItemRow *self, GtkWidget *button)
{
    GtkListBox *list = GTK_LIST_BOX(gtk_widget_get_parent(GTK_WIDGET(self)));
    gboolean up = button == self->up_button;
    guint to = up ? index_of(self) - 1 : index_of(self) + 1;
    LgItemRow *other = LG_ITEM_ROW(gtk_list_box_get_row_at_index(list, to));

    lg_edit_move_item(self->session, lg_session_get_field(self->session), index_of(self), to);
    if (!gtk_widget_grab_focus(up ? other->up_button : other->down_button))
        gtk_widget_grab_focus(up ? other->down_button : other->up_button);
}

static void remove_item(LgItemRow *self)
{
    lg_edit_remove_item(self->session, lg_session_get_field(self->session), index_of(self));
}

LgItemRow *lg_item_row_new(LgSession *session)
{
    LgItemRow *self = g_object_new(LG_TYPE_ITEM_ROW, NULL);
    GtkEventController *focus = gtk_event_controller_focus_new();

    g_signal_connect_swapped(focus, "leave", G_CALLBACK(show_tidy_name), self);
    gtk_widget_add_controller(GTK_WIDGET(self->name), focus);
    self->session = g_object_ref(session);
    self->thumbnail = lg_thumbnail_new(session, 40, 34);
    gtk_box_insert_child_after(self->frame, self->thumbnail, GTK_WIDGET(self->number));
    lg_end_gesture_on_leave(self->name, session);
    lg_end_gesture_on_leave(self->text, session);
    return self;
}

static void finalize(GObject *object)
{
    g_clear_object(&LG_ITEM_ROW(object)->session);
    G_OBJECT_CLASS(lg_item_row_parent_class)->finalize(object);
}

static void lg_item_row_class_init(LgItemRowClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->finalize = finalize;
    gtk_widget_class_set_template_from_resource(widget_class,
                                                "/org/lcdgen/Editor/fields/item-row.ui");
    gtk_widget_class_bind_template_child(widget_class, LgItemRow, option);
    gtk_widget_class_bind_template_child(widget_class, LgItemRow, frame);
    gtk_widget_class_bind_template_child(widget_class, LgItemRow, name);
    gtk_widget_class_bind_template_child(widget_class, LgItemRow, text);
    gtk_widget_class_bind_template_child(widget_class, LgItemRow, number);
    gtk_widget_class_bind_template_child(widget_class, LgItemRow, glyph_name);
    gtk_widget_class_bind_template_child(widget_class, LgItemRow, message);
    gtk_widget_class_bind_template_child(widget_class, LgItemRow, up_button);
    gtk_widget_class_bind_template_child(widget_class, LgItemRow, down_button);
    gtk_widget_class_bind_template_child(widget_class, LgItemRow, remove_button);
    gtk_widget_class_bind_template_callback(widget_class, rename_option);
    gtk_widget_class_bind_template_callback(widget_class, change_text);
    gtk_widget_class_bind_template_callback(widget_class, draw_frame);
    gtk_widget_class_bind_template_callback(widget_class, move);
    gtk_widget_class_bind_template_callback(widget_class, remove_item);
}

static void lg_item_row_init(LgItemRow *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
