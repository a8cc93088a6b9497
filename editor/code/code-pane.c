#include "code/code-pane.h"

#include "code/code-export.h"
#include "code/source-view.h"
#include "code/target-form.h"
#include "code/target-report.h"
#include "model/preferences.h"
#include "widgets/form-row.h"
#include "widgets/forms.h"

#include <glib/gi18n.h>

#define LG_TYPE_CODE_PANE (lg_code_pane_get_type())
G_DECLARE_FINAL_TYPE(LgCodePane, lg_code_pane, LG, CODE_PANE, GtkBox)

struct _LgCodePane {
    GtkBox parent_instance;
    LgSession *session;
    gconstpointer document; /* only compared, to tell opening from saving */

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
    LgTarget target = gtk_drop_down_get_selected(self->target);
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
    lg_preference_set("target", lg_target_name(gtk_drop_down_get_selected(self->target)));
    refresh(self);
}

/* A design that is opened starts on the target last used, unless it is wired only for others. */
static void choose_first_target(LgCodePane *self)
{
    const LgWiring *wiring = lg_session_get_design(self->session)->wiring;
    LgTarget target = LG_TARGET_C51;

    if (self->document == lg_session_get_document(self->session))
        return;
    self->document = lg_session_get_document(self->session);
    g_autofree char *last = lg_preference_get("target", "");
    lg_target_from_name(last, &target);
    for (LgTarget other = 0; other < LG_TARGET_COUNT && !wiring[target].in_design; other++)
        if (wiring[other].in_design)
            target = other;
    gtk_drop_down_set_selected(self->target, target);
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
    LgTarget target;

    if (lg_target_from_name(name, &target))
        gtk_drop_down_set_selected(LG_CODE_PANE(pane)->target, target);
}

static const char *label_of(LgCodePane *self, LgTarget target)
{
    return gtk_string_list_get_string(GTK_STRING_LIST(gtk_drop_down_get_model(self->target)),
                                      target);
}

static void export(LgCodePane *self)
{
    LgTarget target = gtk_drop_down_get_selected(self->target);
    LgGenerateOptions options = options_of(self);

    lg_preference_set("target", lg_target_name(target));
    lg_code_export(GTK_WINDOW(gtk_widget_get_root(GTK_WIDGET(self))), self->session, target,
                   label_of(self, target), &options);
}

static void target_answered(LgCodePane *self, const char *answer)
{
    if (g_str_equal(answer, "cancel"))
        return;
    lg_code_pane_choose_target(GTK_WIDGET(self), answer);
    export(self);
}

static void ask_for_target(LgCodePane *self)
{
    LgChoice choices[LG_TARGET_COUNT + 2] = {{"cancel", _("_Cancel")}};

    /* The dialog stacks its buttons from the bottom up. */
    for (LgTarget target = 0; target < LG_TARGET_COUNT; target++)
        choices[LG_TARGET_COUNT - target] =
            (LgChoice){lg_target_name(target), label_of(self, target)};
    g_signal_connect_swapped(
        lg_ask(GTK_WIDGET(self), _("What Drives the Display?"),
               _("Choose what the code will run on. Its pins and clock are on the Code page."),
               choices),
        "response", G_CALLBACK(target_answered), self);
}

void lg_code_pane_export(GtkWidget *pane, gboolean target_seen)
{
    LgCodePane *self = LG_CODE_PANE(pane);
    const LgWiring *wiring = lg_session_get_design(self->session)->wiring;
    g_autofree char *last = lg_preference_get("target", "");

    if (target_seen || *last || wiring[gtk_drop_down_get_selected(self->target)].in_design)
        export(self);
    else
        ask_for_target(self);
}

GtkWidget *lg_code_pane_new(LgSession *session)
{
    LgCodePane *self = g_object_new(LG_TYPE_CODE_PANE, NULL);

    self->session = g_object_ref(session);
    lg_follow(session, G_CALLBACK(choose_first_target), self, "file-changed", NULL);
    lg_follow(session, G_CALLBACK(refresh), self, "changed", NULL);
    return GTK_WIDGET(self);
}

static void finalize(GObject *object)
{
    g_clear_object(&LG_CODE_PANE(object)->session);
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
    gtk_widget_init_template(GTK_WIDGET(self));
}
