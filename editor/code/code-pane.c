#include "code/code-pane.h"

#include "code/export-dialog.h"
#include "code/source-view.h"
#include "code/target-form.h"
#include "code/target-report.h"
#include "model/code.h"
#include "model/preferences.h"
#include "widgets/form-row.h"
#include "widgets/forms.h"

#include <glib/gi18n.h>

#define LG_TYPE_CODE_PANE (lg_code_pane_get_type())
G_DECLARE_FINAL_TYPE(LgCodePane, lg_code_pane, LG, CODE_PANE, GtkBox)

struct _LgCodePane {
    GtkBox parent_instance;
    LgSession *session;
    LgExportMemory *memory;

    GtkDropDown *target;
    GtkEditable *prefix;
    LgFormRow *prefix_row;
    GtkSwitch *demo;
    AdwBin *form_bin, *source_bin;
    LgTargetReport *report;
    /* These two are slow to make, so they wait until the page is first shown. */
    LgTargetForm *form;
    LgSourceView *source;
};

G_DEFINE_FINAL_TYPE(LgCodePane, lg_code_pane, GTK_TYPE_BOX)

static const LgTarget *chosen_target(LgCodePane *self)
{
    return lg_targets[gtk_drop_down_get_selected(self->target)];
}

static void choose_target(LgCodePane *self, const LgTarget *target)
{
    for (guint i = 0; lg_targets[i]; i++)
        if (lg_targets[i] == target)
            gtk_drop_down_set_selected(self->target, i);
}

static gboolean is_in_design(LgCodePane *self, const LgTarget *target)
{
    return lg_design_wiring(lg_session_get_design(self->session), target)->in_design;
}

static LgGenerateOptions options_of(LgCodePane *self)
{
    const char *prefix = gtk_editable_get_text(self->prefix);

    return (LgGenerateOptions){
        .prefix = *prefix ? prefix : NULL,
        .demo = gtk_switch_get_active(self->demo),
        .folder_name = "demo",
    };
}

static void check_prefix(LgCodePane *self, const char *prefix)
{
    g_autoptr(GError) error = NULL;

    if (prefix)
        lg_prefix_check(prefix, &error);
    lg_form_row_set_error(self->prefix_row, error ? error->message : NULL);
}

static void refresh(LgCodePane *self)
{
    if (!gtk_widget_get_mapped(GTK_WIDGET(self)))
        return;
    const LgTarget *target = chosen_target(self);
    LgGenerateOptions options = options_of(self);
    g_autoptr(GError) error = NULL;
    g_autoptr(GPtrArray) files = lg_code_generate(self->session, target, &options, &error);

    check_prefix(self, options.prefix);
    lg_target_form_show(self->form, target);
    lg_target_report_show(self->report, lg_session_get_plan(self->session), target, files != NULL);
    if (files)
        lg_source_view_set_files(self->source, files);
    else
        lg_source_view_set_errors(self->source, error->message);
}

static void change_target(LgCodePane *self)
{
    if (!gtk_widget_get_mapped(GTK_WIDGET(self)))
        return;
    lg_session_end_gesture(self->session);
    lg_preference_set("target", chosen_target(self)->name);
    refresh(self);
}

/* A design that was never exported starts on the target last used, unless it is wired only for
 * others. */
static void choose_first_target(LgCodePane *self)
{
    g_autofree char *last = lg_preference_get("target", "");
    const LgTarget *target = lg_target_find(last);

    if (!target)
        target = lg_targets[0];
    for (const LgTarget *const *other = lg_targets; *other && !is_in_design(self, target); other++)
        if (is_in_design(self, *other))
            target = *other;
    choose_target(self, target);
}

static void recall_settings(LgCodePane *self)
{
    const LgExportSettings *last = lg_export_memory_get_last(self->memory);

    if (last)
        choose_target(self, last->target);
    else
        choose_first_target(self);
    gtk_editable_set_text(self->prefix, last && last->prefix ? last->prefix : "");
    gtk_switch_set_active(self->demo, !last || last->demo);
}

static void map(GtkWidget *widget)
{
    LgCodePane *self = LG_CODE_PANE(widget);

    if (!self->form) {
        self->form = lg_target_form_new(self->session);
        self->source = g_object_new(LG_TYPE_SOURCE_VIEW, NULL);
        adw_bin_set_child(self->form_bin, GTK_WIDGET(self->form));
        adw_bin_set_child(self->source_bin, GTK_WIDGET(self->source));
    }
    GTK_WIDGET_CLASS(lg_code_pane_parent_class)->map(widget);
    refresh(self);
}

void lg_code_pane_choose_target(GtkWidget *pane, const char *name)
{
    choose_target(LG_CODE_PANE(pane), lg_target_find(name));
}

void lg_code_pane_export(GtkWidget *pane)
{
    LgCodePane *self = LG_CODE_PANE(pane);

    lg_export_dialog_show(self->memory, self->target, self->demo, options_of(self).prefix);
}

GtkWidget *lg_code_pane_new(LgSession *session)
{
    LgCodePane *self = g_object_new(LG_TYPE_CODE_PANE, NULL);

    self->session = g_object_ref(session);
    self->memory = lg_export_memory_new(session);
    lg_follow(self->memory, G_CALLBACK(recall_settings), self, "opened", NULL);
    lg_follow(session, G_CALLBACK(refresh), self, "changed", NULL);
    return GTK_WIDGET(self);
}

static void finalize(GObject *object)
{
    g_clear_object(&LG_CODE_PANE(object)->session);
    g_clear_object(&LG_CODE_PANE(object)->memory);
    G_OBJECT_CLASS(lg_code_pane_parent_class)->finalize(object);
}

static void lg_code_pane_class_init(LgCodePaneClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->finalize = finalize;
    widget_class->map = map;
    g_type_ensure(LG_TYPE_FORM_ROW);
    g_type_ensure(LG_TYPE_TARGET_REPORT);
    gtk_widget_class_set_template_from_resource(widget_class,
                                                "/org/lcdgen/Editor/code/code-pane.ui");
    gtk_widget_class_bind_template_child(widget_class, LgCodePane, target);
    gtk_widget_class_bind_template_child(widget_class, LgCodePane, prefix);
    gtk_widget_class_bind_template_child(widget_class, LgCodePane, prefix_row);
    gtk_widget_class_bind_template_child(widget_class, LgCodePane, demo);
    gtk_widget_class_bind_template_child(widget_class, LgCodePane, form_bin);
    gtk_widget_class_bind_template_child(widget_class, LgCodePane, source_bin);
    gtk_widget_class_bind_template_child(widget_class, LgCodePane, report);
    gtk_widget_class_bind_template_callback(widget_class, refresh);
    gtk_widget_class_bind_template_callback(widget_class, change_target);
}

static void lg_code_pane_init(LgCodePane *self)
{
    g_autoptr(GtkStringList) labels = gtk_string_list_new(NULL);

    gtk_widget_init_template(GTK_WIDGET(self));
    for (const LgTarget *const *target = lg_targets; *target; target++)
        gtk_string_list_append(labels, _((*target)->label));
    gtk_drop_down_set_model(self->target, G_LIST_MODEL(labels));
}
