#include "fields/field-pane.h"

#include "design/field.h"
#include "fields/field-trial.h"
#include "fields/item-list.h"
#include "widgets/form-row.h"
#include "widgets/forms.h"
#include "widgets/name-entry.h"

#include <glib/gi18n.h>

#define LG_TYPE_FIELD_PANE (lg_field_pane_get_type())
G_DECLARE_FINAL_TYPE(LgFieldPane, lg_field_pane, LG, FIELD_PANE, GtkBox)

struct _LgFieldPane {
    GtkBox parent_instance;
    LgSession *session;
    gboolean updating;

    LgNameEntry *name;
    LgItemList *items;
    LgFieldTrial *trial;
    GtkLabel *kind, *problems, *status;
    GtkWidget *settings;
    GtkSpinButton *width, *decimals, *max;
    GtkSwitch *pad, *big;
    GtkToggleButton *left, *center, *right;
    GtkEditable *text;
};

G_DEFINE_FINAL_TYPE(LgFieldPane, lg_field_pane, GTK_TYPE_BOX)

static const char *describe_type(LgFieldType type)
{
    static const char *const descriptions[] = {
        [LG_FIELD_NUMBER] = N_("A number that the program sets"),
        [LG_FIELD_TEXT] = N_("Text that the program sets"),
        [LG_FIELD_CHOICE] = N_("One of several texts, as the program chooses"),
        [LG_FIELD_ICON] = N_("One of several glyphs, as the program chooses"),
        [LG_FIELD_BAR] = N_("A bar that the program fills"),
        [LG_FIELD_MARQUEE] = N_("Text that the program moves along"),
    };
    return _(descriptions[type]);
}

static void show_rows(LgFieldPane *self, const LgField *field)
{
    const struct {
        const char *key;
        gpointer control;
    } rows[] = {
        {"width", self->width}, {"decimals", self->decimals}, {"max", self->max},
        {"pad", self->pad},     {"big", self->big},           {"align", self->left},
        {"text", self->text},
    };

    for (gsize i = 0; i < G_N_ELEMENTS(rows); i++)
        gtk_widget_set_visible(gtk_widget_get_ancestor(rows[i].control, LG_TYPE_FORM_ROW),
                               g_strv_contains(lg_field_keys(field->type), rows[i].key));
    gtk_widget_set_visible(self->settings, field->width > 0);
    gtk_widget_set_visible(GTK_WIDGET(self->center), field->type == LG_FIELD_TEXT);
}

static void show_settings(LgFieldPane *self, const LgField *field)
{
    GtkToggleButton *aligns[] = {self->left, self->right, self->center};

    self->updating = TRUE;
    gtk_spin_button_set_range(self->width, 1, field->big ? LG_MAX_BIG_DIGITS : LG_MAX_COLUMNS);
    gtk_spin_button_set_range(self->decimals, 0, lg_field_most_decimals(field));
    gtk_spin_button_set_value(self->width, field->width);
    gtk_spin_button_set_value(self->decimals, field->decimals);
    gtk_spin_button_set_value(self->max, field->max);
    gtk_switch_set_active(self->pad, field->zero_pad);
    gtk_switch_set_active(self->big, field->big);
    gtk_toggle_button_set_active(aligns[field->align], TRUE);
    lg_update_text(self->text, field->text ? field->text : "");
    self->updating = FALSE;
}

static void follow_session(LgFieldPane *self)
{
    const LgField *field = lg_session_get_field(self->session);

    if (!field)
        return;
    const LgFieldPlan *planned = lg_session_get_plan(self->session)->fields->pdata[field->index];
    g_autofree char *place = g_strconcat("fields.", field->name, NULL);
    g_autofree char *size = lg_describe_size(planned->width, planned->height);
    g_autofree char *uses = lg_describe_uses(lg_session_get_design(self->session), field->name);
    g_autofree char *status = g_strconcat(size, " · ", uses, NULL);

    lg_label_update(self->kind, describe_type(field->type));
    lg_label_update(self->status, status);
    lg_show_problems(self->problems, lg_session_get_problems(self->session), place);
    show_rows(self, field);
    show_settings(self, field);
}

/* Takes `value`. */
static void store(LgFieldPane *self, const char *key, cJSON *value, gboolean continuous)
{
    const LgField *field = self->updating ? NULL : lg_session_get_field(self->session);

    if (field && g_strv_contains(lg_field_keys(field->type), key))
        lg_edit_field_setting(self->session, field, key, value, continuous ? key : NULL);
    else
        cJSON_Delete(value);
}

static void store_number(LgFieldPane *self, GtkSpinButton *spin)
{
    const char *key = spin == self->width ? "width" : spin == self->max ? "max" : "decimals";
    int number = gtk_spin_button_get_value_as_int(spin);

    store(self, key, number ? cJSON_CreateNumber(number) : NULL, TRUE);
}

static void store_pad(LgFieldPane *self)
{
    store(self, "pad", gtk_switch_get_active(self->pad) ? cJSON_CreateString("0") : NULL, FALSE);
}

static void store_big(LgFieldPane *self)
{
    store(self, "big", gtk_switch_get_active(self->big) ? cJSON_CreateTrue() : NULL, FALSE);
}

static void store_align(LgFieldPane *self, GtkToggleButton *button)
{
    LgAlign align = button == self->left    ? LG_ALIGN_LEFT
                    : button == self->right ? LG_ALIGN_RIGHT
                                            : LG_ALIGN_CENTER;

    if (gtk_toggle_button_get_active(button))
        store(self, "align", cJSON_CreateString(lg_align_names[align]), FALSE);
}

static void store_text(LgFieldPane *self)
{
    store(self, "text", cJSON_CreateString(gtk_editable_get_text(self->text)), TRUE);
}

GtkWidget *lg_field_pane_new(LgSession *session)
{
    LgFieldPane *self = g_object_new(LG_TYPE_FIELD_PANE, NULL);

    self->session = g_object_ref(session);
    lg_name_entry_set_session(self->name, session);
    lg_item_list_set_session(self->items, session);
    lg_field_trial_set_session(self->trial, session);
    lg_end_gesture_on_leave(self->settings, session);
    lg_follow(session, G_CALLBACK(follow_session), self, "changed", "selection-changed", NULL);
    return GTK_WIDGET(self);
}

static void finalize(GObject *object)
{
    g_clear_object(&LG_FIELD_PANE(object)->session);
    G_OBJECT_CLASS(lg_field_pane_parent_class)->finalize(object);
}

static void lg_field_pane_class_init(LgFieldPaneClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->finalize = finalize;
    g_type_ensure(LG_TYPE_FIELD_TRIAL);
    g_type_ensure(LG_TYPE_FORM_ROW);
    g_type_ensure(LG_TYPE_ITEM_LIST);
    g_type_ensure(LG_TYPE_NAME_ENTRY);
    gtk_widget_class_set_template_from_resource(widget_class,
                                                "/org/lcdgen/Editor/fields/field-pane.ui");
    gtk_widget_class_bind_template_child(widget_class, LgFieldPane, name);
    gtk_widget_class_bind_template_child(widget_class, LgFieldPane, items);
    gtk_widget_class_bind_template_child(widget_class, LgFieldPane, trial);
    gtk_widget_class_bind_template_child(widget_class, LgFieldPane, kind);
    gtk_widget_class_bind_template_child(widget_class, LgFieldPane, problems);
    gtk_widget_class_bind_template_child(widget_class, LgFieldPane, status);
    gtk_widget_class_bind_template_child(widget_class, LgFieldPane, settings);
    gtk_widget_class_bind_template_child(widget_class, LgFieldPane, width);
    gtk_widget_class_bind_template_child(widget_class, LgFieldPane, decimals);
    gtk_widget_class_bind_template_child(widget_class, LgFieldPane, max);
    gtk_widget_class_bind_template_child(widget_class, LgFieldPane, pad);
    gtk_widget_class_bind_template_child(widget_class, LgFieldPane, big);
    gtk_widget_class_bind_template_child(widget_class, LgFieldPane, left);
    gtk_widget_class_bind_template_child(widget_class, LgFieldPane, center);
    gtk_widget_class_bind_template_child(widget_class, LgFieldPane, right);
    gtk_widget_class_bind_template_child(widget_class, LgFieldPane, text);
    gtk_widget_class_bind_template_callback(widget_class, store_number);
    gtk_widget_class_bind_template_callback(widget_class, store_pad);
    gtk_widget_class_bind_template_callback(widget_class, store_big);
    gtk_widget_class_bind_template_callback(widget_class, store_align);
    gtk_widget_class_bind_template_callback(widget_class, store_text);
}

static void lg_field_pane_init(LgFieldPane *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
