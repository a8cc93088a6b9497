#include "fields/field-trial.h"

#include "fields/editing.h"
#include "model/edits/field-edits.h"
#include "widgets/forms.h"

enum { STEP_MILLISECONDS = 300 };

struct _LgFieldTrial {
    GtkBox parent_instance;
    LgSession *session;
    guint timer;
    gboolean updating, typing;

    GtkEditable *entry;
    GtkRange *slider;
    GtkToggleButton *play;
    GtkCheckButton *unset, *hidden;
    GtkLabel *message, *call;
    GtkWidget *keep;
};

G_DEFINE_FINAL_TYPE(LgFieldTrial, lg_field_trial, GTK_TYPE_BOX)

/* Of a text, the number is the steps that it has moved. */
static void find_range(LgFieldTrial *self, const LgField *field, gint64 *lowest, gint64 *highest)
{
    const LgPlan *plan = lg_session_get_plan(self->session);
    const LgFieldEditing *editing = field->type->editing;

    lg_field_trial_range(plan, field, lowest, highest);
    if (editing->steps) {
        guint steps = editing->steps(plan->fields->pdata[field->index],
                                     lg_session_get_trial(self->session, field));
        *highest = MAX(steps, 1) - 1;
    }
}

static void try_number(LgFieldTrial *self, const LgField *field, gint64 number)
{
    LgValue value = {number, g_strdup(lg_session_get_trial(self->session, field)->text)};

    lg_session_set_trial(self->session, field, &value);
    lg_value_clear(&value);
}

static void follow_session(LgFieldTrial *self)
{
    const LgField *field = lg_session_get_field(self->session);
    gint64 lowest, highest;

    if (!field)
        return;
    const LgPlan *plan = lg_session_get_plan(self->session);
    const LgValue *value = lg_session_get_trial(self->session, field);
    g_autofree char *written = lg_value_print(field, value);
    g_autofree char *call = lg_field_call(plan, field, value);

    find_range(self, field, &lowest, &highest);
    gboolean moves = field->type->editing->steps && highest > 0;
    if (field->type->editing->steps && !moves)
        gtk_toggle_button_set_active(self->play, FALSE);
    self->updating = TRUE;
    gtk_range_set_range(self->slider, lowest, highest);
    gtk_range_set_increments(self->slider, 1, MAX(highest / 10, 1));
    gtk_range_set_value(self->slider, value->number);
    if (!self->typing)
        lg_update_text(self->entry, written);
    gtk_check_button_set_active(self->unset, value->unset);
    gtk_check_button_set_active(self->hidden, value->hidden);
    self->updating = FALSE;

    lg_label_update(self->call, call);
    gtk_widget_hide(GTK_WIDGET(self->message));
    lg_set_css_class(GTK_WIDGET(self->entry), "error", FALSE);
    gtk_widget_set_visible(GTK_WIDGET(self->slider), !field->value.text || moves);
    gtk_widget_set_visible(GTK_WIDGET(self->play), field->type->editing->plays || moves);
    gtk_widget_set_visible(GTK_WIDGET(self->unset), field->unset != NULL);
    gtk_widget_set_visible(GTK_WIDGET(self->hidden), field->hideable);
    gtk_widget_set_sensitive(self->keep, !value->hidden && !lg_value_equal(value, &field->value));
}

static void slide(LgFieldTrial *self)
{
    const LgField *field = lg_session_get_field(self->session);

    if (!self->updating && field)
        try_number(self, field, (gint64)gtk_range_get_value(self->slider));
}

static void toggle_state(LgFieldTrial *self)
{
    const LgField *field = lg_session_get_field(self->session);

    if (self->updating || !field)
        return;
    LgValue value = *lg_session_get_trial(self->session, field);
    value.unset = gtk_check_button_get_active(self->unset);
    value.hidden = gtk_check_button_get_active(self->hidden);
    lg_session_set_trial(self->session, field, &value);
}

static void type_value(LgFieldTrial *self)
{
    const LgField *field = lg_session_get_field(self->session);
    g_autoptr(GError) error = NULL;
    LgValue value = {0};

    if (self->updating || !field)
        return;
    const char *text = gtk_editable_get_text(self->entry);
    g_autofree char *fault =
        lg_value_parse(field, text, &value, &error)
            ? lg_value_check(lg_session_get_design(self->session), field, &value)
            : g_strdup(error->message);
    if (fault) {
        lg_value_clear(&value);
        lg_label_update(self->message, fault);
        gtk_widget_show(GTK_WIDGET(self->message));
        gtk_widget_set_sensitive(self->keep, FALSE);
        lg_set_css_class(GTK_WIDGET(self->entry), "error", TRUE);
        return;
    }
    self->typing = TRUE;
    lg_session_set_trial(self->session, field, &value);
    self->typing = FALSE;
    lg_value_clear(&value);
}

static void keep_value(LgFieldTrial *self)
{
    const LgField *field = lg_session_get_field(self->session);

    gtk_widget_grab_focus(GTK_WIDGET(self->entry));
    lg_edit_field_value(self->session, field, lg_session_get_trial(self->session, field));
}

static void stop_playing(LgFieldTrial *self)
{
    gtk_toggle_button_set_active(self->play, FALSE);
}

static gboolean step(gpointer data)
{
    LgFieldTrial *self = data;
    const LgField *field = lg_session_get_field(self->session);
    gint64 lowest, highest;

    find_range(self, field, &lowest, &highest);
    gint64 number = lg_session_get_trial(self->session, field)->number;
    try_number(self, field, number < highest ? number + 1 : lowest);
    return G_SOURCE_CONTINUE;
}

static void toggle_playing(LgFieldTrial *self)
{
    g_clear_handle_id(&self->timer, g_source_remove);
    if (gtk_toggle_button_get_active(self->play) && lg_session_get_field(self->session))
        self->timer = g_timeout_add(STEP_MILLISECONDS, step, self);
    lg_update_play_icon(self->play);
}

void lg_field_trial_set_session(LgFieldTrial *self, LgSession *session)
{
    self->session = g_object_ref(session);
    g_signal_connect(self, "unmap", G_CALLBACK(stop_playing), NULL);
    lg_follow(session, G_CALLBACK(stop_playing), self, "selection-changed", NULL);
    lg_follow(session, G_CALLBACK(follow_session), self, "changed", "selection-changed",
              "trial-changed", NULL);
}

static void finalize(GObject *object)
{
    LgFieldTrial *self = LG_FIELD_TRIAL(object);

    g_clear_handle_id(&self->timer, g_source_remove);
    g_clear_object(&self->session);
    G_OBJECT_CLASS(lg_field_trial_parent_class)->finalize(object);
}

static void lg_field_trial_class_init(LgFieldTrialClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->finalize = finalize;
    gtk_widget_class_set_template_from_resource(widget_class,
                                                "/org/lcdgen/Editor/fields/field-trial.ui");
    gtk_widget_class_bind_template_child(widget_class, LgFieldTrial, entry);
    gtk_widget_class_bind_template_child(widget_class, LgFieldTrial, slider);
    gtk_widget_class_bind_template_child(widget_class, LgFieldTrial, play);
    gtk_widget_class_bind_template_child(widget_class, LgFieldTrial, unset);
    gtk_widget_class_bind_template_child(widget_class, LgFieldTrial, hidden);
    gtk_widget_class_bind_template_child(widget_class, LgFieldTrial, message);
    gtk_widget_class_bind_template_child(widget_class, LgFieldTrial, call);
    gtk_widget_class_bind_template_child(widget_class, LgFieldTrial, keep);
    gtk_widget_class_bind_template_callback(widget_class, slide);
    gtk_widget_class_bind_template_callback(widget_class, toggle_state);
    gtk_widget_class_bind_template_callback(widget_class, type_value);
    gtk_widget_class_bind_template_callback(widget_class, keep_value);
    gtk_widget_class_bind_template_callback(widget_class, toggle_playing);
}

static void lg_field_trial_init(LgFieldTrial *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    lg_let_arrows_move_focus(gtk_widget_get_parent(GTK_WIDGET(self->unset)));
}
