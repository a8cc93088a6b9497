#include "fields/item-list.h"

#include "fields/item-row.h"
#include "model/edits/field-edits.h"
#include "widgets/forms.h"
#include "widgets/thumbnail.h"

#include <glib/gi18n.h>

struct _LgItemList {
    GtkBox parent_instance;
    LgSession *session;
    GtkLabel *heading;
    GtkListBox *rows;
    GtkWidget *add_option_button;
    GtkMenuButton *add_frame_button;
    GtkFlowBox *candidates;
};

G_DEFINE_FINAL_TYPE(LgItemList, lg_item_list, GTK_TYPE_BOX)

static void follow_session(LgItemList *self)
{
    const LgField *field = lg_session_get_field(self->session);
    gboolean has_options = field && field->options;
    gboolean has_frames = field && !field->options && field->frames;
    GtkListBoxRow *row;

    gtk_widget_set_visible(GTK_WIDGET(self), has_options || has_frames);
    if (!has_options && !has_frames)
        return;
    guint count = lg_field_item_count(field);
    for (guint i = 0; i < count; i++) {
        if (!gtk_list_box_get_row_at_index(self->rows, i))
            gtk_list_box_append(self->rows, GTK_WIDGET(lg_item_row_new(self->session)));
        lg_item_row_show(LG_ITEM_ROW(gtk_list_box_get_row_at_index(self->rows, i)), field);
    }
    while ((row = gtk_list_box_get_row_at_index(self->rows, count)))
        gtk_list_box_remove(self->rows, GTK_WIDGET(row));

    lg_label_update(self->heading, has_options ? _("Options") : _("Frames"));
    gtk_widget_set_visible(self->add_option_button, has_options && count < LG_MAX_CHOICES);
    gtk_widget_set_visible(GTK_WIDGET(self->add_frame_button),
                           has_frames && count < LG_MAX_CHOICES);
}

static void add_option(LgItemList *self)
{
    lg_edit_add_option(self->session, lg_session_get_field(self->session));
    gtk_widget_child_focus(gtk_widget_get_last_child(GTK_WIDGET(self->rows)), GTK_DIR_TAB_FORWARD);
}

static void add_frame(LgItemList *self, const char *glyph_name)
{
    gtk_menu_button_popdown(self->add_frame_button);
    lg_edit_add_frame(self->session, lg_session_get_field(self->session), glyph_name);
}

static void add_new_frame(LgItemList *self)
{
    add_frame(self, NULL);
}

static void add_candidate(LgItemList *self, GtkWidget *button)
{
    add_frame(self, g_object_get_data(G_OBJECT(button), "glyph"));
}

/* The glyphs that are the size of the frames so far. */
static void list_candidates(LgItemList *self)
{
    const LgDesign *design = lg_session_get_design(self->session);
    const LgGlyph *first = lg_session_get_field(self->session)->frames->pdata[0];
    GtkFlowBoxChild *child;

    while ((child = gtk_flow_box_get_child_at_index(self->candidates, 0)))
        gtk_flow_box_remove(self->candidates, GTK_WIDGET(child));
    for (guint i = 0; i < design->glyphs->len; i++) {
        const LgGlyph *glyph = design->glyphs->pdata[i];
        if (first != design->blank && (glyph->picture->columns != first->picture->columns ||
                                       glyph->picture->rows != first->picture->rows))
            continue;
        GtkWidget *thumbnail = lg_thumbnail_new(self->session, 40, 40);
        GtkWidget *button =
            g_object_new(GTK_TYPE_BUTTON, "child", thumbnail, "has-frame", FALSE, NULL);

        lg_thumbnail_set_picture(LG_THUMBNAIL(thumbnail), glyph->picture);
        lg_describe(button, glyph->name, NULL);
        g_object_set_data_full(G_OBJECT(button), "glyph", g_strdup(glyph->name), g_free);
        g_signal_connect_swapped(button, "clicked", G_CALLBACK(add_candidate), self);
        gtk_flow_box_append(self->candidates, button);
        gtk_widget_set_focusable(gtk_widget_get_parent(button), FALSE);
    }
    /* The list was empty when the popover looked for something to focus. */
    if ((child = gtk_flow_box_get_child_at_index(self->candidates, 0)))
        gtk_widget_grab_focus(gtk_flow_box_child_get_child(child));
}

void lg_item_list_set_session(LgItemList *self, LgSession *session)
{
    self->session = g_object_ref(session);
    lg_follow(session, G_CALLBACK(follow_session), self, "changed", "selection-changed", NULL);
}

static void finalize(GObject *object)
{
    g_clear_object(&LG_ITEM_LIST(object)->session);
    G_OBJECT_CLASS(lg_item_list_parent_class)->finalize(object);
}

static void lg_item_list_class_init(LgItemListClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->finalize = finalize;
    gtk_widget_class_set_template_from_resource(widget_class,
                                                "/org/lcdgen/Editor/fields/item-list.ui");
    gtk_widget_class_bind_template_child(widget_class, LgItemList, heading);
    gtk_widget_class_bind_template_child(widget_class, LgItemList, rows);
    gtk_widget_class_bind_template_child(widget_class, LgItemList, add_option_button);
    gtk_widget_class_bind_template_child(widget_class, LgItemList, add_frame_button);
    gtk_widget_class_bind_template_child(widget_class, LgItemList, candidates);
    gtk_widget_class_bind_template_callback(widget_class, add_option);
    gtk_widget_class_bind_template_callback(widget_class, add_new_frame);
    gtk_widget_class_bind_template_callback(widget_class, list_candidates);
}

static void lg_item_list_init(LgItemList *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
