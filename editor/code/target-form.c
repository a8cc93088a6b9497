#include "code/target-form.h"

#include "model/edits/target-edits.h"
#include "model/wording.h"
#include "widgets/form-row.h"
#include "widgets/forms.h"
#include "widgets/key-row.h"

#include <glib/gi18n.h>

struct _LgTargetForm {
    GtkBox parent_instance;
    LgSession *session;
    const LgTarget *target;
    gboolean wiring_only;
    GPtrArray *rows;         /* an LgKeyRow for each of lg_target_rows() */
    const LgKeyRow *editing; /* its control already shows what the user meant */
};

G_DEFINE_FINAL_TYPE(LgTargetForm, lg_target_form, GTK_TYPE_BOX)

static void store(gpointer form, LgKeyRow *row)
{
    LgTargetForm *self = form;
    g_autofree char *text = lg_key_row_text(row);
    guint index;

    if (!g_ptr_array_find(self->rows, row, &index))
        return;
    const LgTargetRow *setting = lg_target_rows(self->target)->pdata[index];
    self->editing = row;
    lg_edit_target(self->session, self->target, setting->path, text,
                   lg_key_row_gesture(row) ? setting->path : NULL);
    self->editing = NULL;
}

static void make_rows(LgTargetForm *self)
{
    static const LgKeyRowStyle style = {store, .typed = TRUE, .width = 164};
    const GPtrArray *settings = lg_target_rows(self->target);
    const char *heading = NULL;
    GtkWidget *group;

    g_ptr_array_set_size(self->rows, 0);
    while ((group = gtk_widget_get_first_child(GTK_WIDGET(self))))
        gtk_box_remove(GTK_BOX(self), group);
    for (guint i = 0; i < settings->len; i++) {
        const LgKey *key = &((const LgTargetRow *)settings->pdata[i])->key;
        LgKeyRow *row = lg_key_row_new(key, &style, self);

        if (g_strcmp0(key->group, heading) != 0) {
            heading = key->group;
            group = g_object_new(ADW_TYPE_PREFERENCES_GROUP, "title", _(heading), NULL);
            gtk_box_append(GTK_BOX(self), group);
        }
        if (lg_key_row_gesture(row))
            lg_end_gesture_on_leave(row->control, self->session);
        adw_preferences_group_add(ADW_PREFERENCES_GROUP(group), row->widget);
        g_ptr_array_add(self->rows, row);
    }
}

/* A problem further down the path has a row of its own. */
static char *message_at(const LgProblems *problems, const LgPlace *place)
{
    for (guint i = 0; i < lg_problems_count(problems); i++)
        if (lg_problem_is_at(lg_problems_get(problems, i), place))
            return lg_problem_message(lg_problems_get(problems, i));
    return NULL;
}

static gboolean show_row(LgTargetForm *self, LgKeyRow *row, const LgTargetRow *setting)
{
    gboolean offered = lg_target_offers(self->session, self->target, setting->path) &&
                       !(self->wiring_only && g_str_equal(setting->key.group, "Driver"));

    gtk_widget_set_visible(row->widget, offered);
    if (offered && row != self->editing) {
        g_autofree char *text = lg_target_text(self->session, self->target, setting->path);
        lg_key_row_show(row, text);
    }
    g_autofree char *message = message_at(lg_session_get_problems(self->session), &setting->place);
    lg_form_row_set_error(LG_FORM_ROW(row->widget), message);
    return offered;
}

void lg_target_form_show(LgTargetForm *self, const LgTarget *target)
{
    const GPtrArray *settings = lg_target_rows(target);
    guint i = 0;

    if (target != self->target) {
        self->target = target;
        make_rows(self);
    }
    for (GtkWidget *group = gtk_widget_get_first_child(GTK_WIDGET(self)); group;
         group = gtk_widget_get_next_sibling(group)) {
        gboolean used = FALSE;
        for (; i < settings->len; i++) {
            LgKeyRow *row = self->rows->pdata[i];
            if (!gtk_widget_is_ancestor(row->widget, group))
                break;
            used |= show_row(self, row, settings->pdata[i]);
        }
        gtk_widget_set_visible(group, used);
    }
}

LgTargetForm *lg_target_form_new(LgSession *session)
{
    LgTargetForm *self = g_object_new(LG_TYPE_TARGET_FORM, "orientation", GTK_ORIENTATION_VERTICAL,
                                      "spacing", 12, NULL);

    self->session = g_object_ref(session);
    return self;
}

LgTargetForm *lg_target_form_new_for_wiring(LgSession *session)
{
    LgTargetForm *self = lg_target_form_new(session);

    self->wiring_only = TRUE;
    return self;
}

static void finalize(GObject *object)
{
    LgTargetForm *self = LG_TARGET_FORM(object);

    g_clear_object(&self->session);
    g_ptr_array_unref(self->rows);
    G_OBJECT_CLASS(lg_target_form_parent_class)->finalize(object);
}

static void lg_target_form_class_init(LgTargetFormClass *class)
{
    G_OBJECT_CLASS(class)->finalize = finalize;
}

static void lg_target_form_init(LgTargetForm *self)
{
    self->rows = g_ptr_array_new();
}
