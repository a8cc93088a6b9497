#include "code/target-form.h"

#include "model/edits/target-edits.h"
#include "model/edits/target-keys.h"
#include "widgets/form-row.h"
#include "widgets/forms.h"

#include <glib/gi18n.h>

enum { CONTROL_WIDTH = 164 };

typedef struct {
    LgTargetForm *form;
    const LgTargetKey *key;
    GtkWidget *group, *row, *control;
    GStrv words; /* of a choice, as the design writes them */
} Row;

struct _LgTargetForm {
    GtkBox parent_instance;
    LgSession *session;
    LgTarget target;
    GPtrArray *rows;
    const Row *editing; /* its control already shows what the user meant */
    gboolean updating;
};

G_DEFINE_FINAL_TYPE(LgTargetForm, lg_target_form, GTK_TYPE_BOX)

static void row_free(gpointer data)
{
    g_strfreev(((Row *)data)->words);
    g_free(data);
}

static void store(Row *row)
{
    LgTargetForm *self = row->form;
    const char *key = row->key->key, *text;

    if (self->updating)
        return;
    if (row->key->kind == LG_KEY_TEXT)
        text = gtk_editable_get_text(GTK_EDITABLE(row->control));
    else if (row->key->kind == LG_KEY_CHOICE)
        text = row->words[gtk_drop_down_get_selected(GTK_DROP_DOWN(row->control))];
    else
        text = gtk_switch_get_active(GTK_SWITCH(row->control)) ? "true" : "false";
    self->editing = row;
    lg_edit_target(self->session, self->target, key, text,
                   row->key->kind == LG_KEY_TEXT ? key : NULL);
    self->editing = NULL;
}

/* A value that is none of the choices is listed after them, so that the form never hides it. */
static void show_choice(Row *row, const char *text)
{
    g_auto(GStrv) choices = lg_target_choices(row->form->target, row->key->key);
    g_autoptr(GStrvBuilder) builder = g_strv_builder_new();

    g_strv_builder_addv(builder, (const char **)choices);
    if (lg_word_find((const char *const *)choices, text) < 0)
        g_strv_builder_add(builder, text);
    g_auto(GStrv) words = g_strv_builder_end(builder);
    if (!row->words || !g_strv_equal((const char *const *)words, (const char *const *)row->words)) {
        g_autoptr(GtkStringList) titles = gtk_string_list_new(NULL);
        for (GStrv word = words; *word; word++)
            gtk_string_list_append(titles, lg_target_choice_title(row->key->key, *word));
        gtk_drop_down_set_model(GTK_DROP_DOWN(row->control), G_LIST_MODEL(titles));
        g_strfreev(row->words);
        row->words = g_steal_pointer(&words);
    }
    gtk_drop_down_set_selected(GTK_DROP_DOWN(row->control),
                               lg_word_find((const char *const *)row->words, text));
}

static void show_value(Row *row)
{
    g_autofree char *text = lg_target_text(row->form->session, row->form->target, row->key->key);

    if (row->key->kind == LG_KEY_TEXT)
        lg_update_text(row->control, text);
    else if (row->key->kind == LG_KEY_CHOICE)
        show_choice(row, text);
    else
        gtk_switch_set_active(GTK_SWITCH(row->control), g_str_equal(text, "true"));
}

static void show_message(Row *row)
{
    const LgProblems *problems = lg_session_get_problems(row->form->session);
    g_autofree char *place =
        g_strjoin(".", "targets", lg_target_name(row->form->target), row->key->key, NULL);
    const char *message = NULL;

    /* A problem further down the path has a row of its own. */
    for (guint i = 0; i < lg_problems_count(problems) && !message; i++) {
        const LgProblem *problem = lg_problems_get(problems, i);
        if (lg_problem_is_in(problem, place) && problem->place[strlen(place)] != '.')
            message = problem->message;
    }
    lg_form_row_set_error(LG_FORM_ROW(row->row), message);
}

void lg_target_form_show(LgTargetForm *self, LgTarget target)
{
    gboolean group_used = FALSE;

    self->target = target;
    self->updating = TRUE;
    for (guint i = 0; i < self->rows->len; i++) {
        Row *row = self->rows->pdata[i];
        const Row *next = i + 1 < self->rows->len ? self->rows->pdata[i + 1] : NULL;
        gboolean offered = lg_target_offers(self->session, target, row->key->key);

        gtk_widget_set_visible(row->row, offered);
        if (offered && row != self->editing)
            show_value(row);
        show_message(row);
        group_used |= offered;
        if (!next || next->group != row->group) {
            gtk_widget_set_visible(row->group, group_used);
            group_used = FALSE;
        }
    }
    self->updating = FALSE;
}

static GtkWidget *new_control(Row *row)
{
    static const char *const signals[] = {"changed", "notify::selected", "notify::active"};
    const LgTargetKey *key = row->key;
    GtkWidget *control;

    if (key->kind == LG_KEY_TEXT) {
        control =
            g_object_new(GTK_TYPE_ENTRY, "width-chars", 4, "max-width-chars", 4, "placeholder-text",
                         key->placeholder ? _(key->placeholder) : NULL, NULL);
        lg_end_gesture_on_leave(control, row->form->session);
    } else {
        control = key->kind == LG_KEY_CHOICE
                      ? gtk_drop_down_new_from_strings((const char *[]){NULL})
                      : gtk_switch_new();
    }
    if (key->kind != LG_KEY_SWITCH)
        gtk_widget_set_size_request(control, CONTROL_WIDTH, -1);
    gtk_widget_set_valign(control, GTK_ALIGN_CENTER);
    lg_describe(control, _(key->title), _(key->tooltip));
    g_signal_connect_swapped(control, signals[key->kind], G_CALLBACK(store), row);
    return control;
}

static void add_row(LgTargetForm *self, GtkWidget *group, const LgTargetKey *key)
{
    Row *row = g_new0(Row, 1);

    *row = (Row){.form = self, .key = key, .group = group};
    row->control = new_control(row);
    row->row = lg_form_row_new(_(key->title), row->control);
    adw_preferences_group_add(ADW_PREFERENCES_GROUP(group), row->row);
    g_ptr_array_add(self->rows, row);
}

LgTargetForm *lg_target_form_new(LgSession *session)
{
    LgTargetForm *self = g_object_new(LG_TYPE_TARGET_FORM, "orientation", GTK_ORIENTATION_VERTICAL,
                                      "spacing", 12, NULL);
    GtkWidget *group = NULL;

    self->session = g_object_ref(session);
    for (const LgTargetKey *key = lg_target_keys(); key->title; key++) {
        if (key->kind == LG_KEY_HEADING) {
            group = g_object_new(ADW_TYPE_PREFERENCES_GROUP, "title", _(key->title), NULL);
            gtk_box_append(GTK_BOX(self), group);
        } else {
            add_row(self, group, key);
        }
    }
    return self;
}

static void dispose(GObject *object)
{
    /* A drop-down that is taken apart reports a new selection. */
    LG_TARGET_FORM(object)->updating = TRUE;
    G_OBJECT_CLASS(lg_target_form_parent_class)->dispose(object);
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
    G_OBJECT_CLASS(class)->dispose = dispose;
    G_OBJECT_CLASS(class)->finalize = finalize;
}

static void lg_target_form_init(LgTargetForm *self)
{
    self->rows = g_ptr_array_new_with_free_func(row_free);
}
