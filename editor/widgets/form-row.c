#include "widgets/form-row.h"

#include "widgets/forms.h"

struct _LgFormRow {
    AdwPreferencesRow parent_instance;
    GtkBox *line;
    GtkLabel *label, *message;
};

G_DEFINE_FINAL_TYPE(LgFormRow, lg_form_row, ADW_TYPE_PREFERENCES_ROW)

enum { PROPERTY_CONTROL = 1 };

GtkWidget *lg_form_row_new(const char *title, GtkWidget *control)
{
    return g_object_new(LG_TYPE_FORM_ROW, "title", title, "control", control, NULL);
}

void lg_form_row_set_error(LgFormRow *self, const char *message)
{
    lg_label_update(self->message, message ? message : "");
    gtk_widget_set_visible(GTK_WIDGET(self->message), message != NULL);
    lg_set_css_class(gtk_widget_get_last_child(GTK_WIDGET(self->line)), "error", message != NULL);
}

static void set_property(GObject *object, guint id, const GValue *value, GParamSpec *spec)
{
    LgFormRow *self = LG_FORM_ROW(object);
    GtkWidget *control = g_value_get_object(value);

    gtk_box_append(self->line, control);
    /* The focus goes to a button inside it, which has no name of its own. */
    if (GTK_IS_DROP_DOWN(control))
        gtk_accessible_update_relation(GTK_ACCESSIBLE(gtk_widget_get_first_child(control)),
                                       GTK_ACCESSIBLE_RELATION_LABELLED_BY, self->label, NULL, -1);
}

static void lg_form_row_class_init(LgFormRowClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->set_property = set_property;
    g_object_class_install_property(G_OBJECT_CLASS(class), PROPERTY_CONTROL,
                                    g_param_spec_object("control", NULL, NULL, GTK_TYPE_WIDGET,
                                                        G_PARAM_WRITABLE | G_PARAM_STATIC_STRINGS));
    gtk_widget_class_set_template_from_resource(widget_class,
                                                "/org/lcdgen/Editor/widgets/form-row.ui");
    gtk_widget_class_bind_template_child(widget_class, LgFormRow, line);
    gtk_widget_class_bind_template_child(widget_class, LgFormRow, label);
    gtk_widget_class_bind_template_child(widget_class, LgFormRow, message);
}

static void lg_form_row_init(LgFormRow *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    g_object_bind_property(self, "title", self->label, "label", G_BINDING_DEFAULT);
}
