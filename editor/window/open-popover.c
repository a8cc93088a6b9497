#include "window/open-popover.h"

#include "base/resource.h"
#include "model/preferences.h"
#include "model/storage.h"
#include "preview/preview.h"
#include "widgets/thumbnail.h"
#include "widgets/widgets.h"

#include <glib/gi18n.h>

enum { EXAMPLES_PER_LINE = 3 };

struct _LgOpenPopover {
    GtkPopover parent_instance;
    LgSession *session;
    GtkWidget *recent_section;
    GtkBox *recent;
    GtkGrid *examples;
};

G_DEFINE_FINAL_TYPE(LgOpenPopover, lg_open_popover, GTK_TYPE_POPOVER)

static GtkWidget *new_button(LgOpenPopover *self, const char *name, GtkWidget *upper,
                             GtkWidget *lower)
{
    GtkWidget *box = gtk_box_new(GTK_ORIENTATION_VERTICAL, 2);
    GtkWidget *button = g_object_new(GTK_TYPE_BUTTON, "has-frame", FALSE, "child", box, NULL);

    gtk_box_append(GTK_BOX(box), upper);
    gtk_box_append(GTK_BOX(box), lower);
    gtk_widget_add_css_class(lower, "caption");
    lg_set_accessible_name(button, name);
    g_signal_connect_swapped(button, "clicked", G_CALLBACK(gtk_popover_popdown), self);
    return button;
}

static GtkWidget *new_label(const char *text)
{
    return g_object_new(GTK_TYPE_LABEL, "label", text, "xalign", 0.0, "ellipsize",
                        PANGO_ELLIPSIZE_MIDDLE, "max-width-chars", 1, NULL);
}

static GtkWidget *new_example(LgOpenPopover *self, const char *file)
{
    g_autoptr(LgDocument) document = lg_embedded_document("examples", file);
    g_autoptr(LgProblems) problems = lg_problems_new();
    g_autoptr(LgDesign) design = lg_design_read(document, problems);
    g_autoptr(LgPlan) plan = lg_plan_new(design, problems);
    g_autofree char *name = g_strndup(file, strcspn(file, "."));
    const char *comment = cJSON_GetStringValue(cJSON_GetObjectItem(document->root, "comment"));
    GtkWidget *thumbnail = lg_thumbnail_new(self->session, 198, 46);
    GtkWidget *button = new_button(self, name, thumbnail, new_label(name));
    LgGlass glass;

    lg_preview(plan, plan->screens->pdata[0], NULL, 0, &glass);
    lg_thumbnail_set_glass(LG_THUMBNAIL(thumbnail), &glass);
    gtk_widget_set_tooltip_text(button, comment ? _(comment) : NULL);
    gtk_actionable_set_action_target(GTK_ACTIONABLE(button), "s", file);
    gtk_actionable_set_action_name(GTK_ACTIONABLE(button), "win.open-example");
    return button;
}

static GtkWidget *new_recent(LgOpenPopover *self, const char *path)
{
    g_autofree char *name = g_filename_display_basename(path);
    g_autofree char *folder = lg_folder_for_display(path);
    GtkWidget *place = new_label(folder);
    GtkWidget *button = new_button(self, name, new_label(name), place);

    gtk_widget_add_css_class(place, "dim-label");
    gtk_actionable_set_action_target(GTK_ACTIONABLE(button), "^ay", path);
    gtk_actionable_set_action_name(GTK_ACTIONABLE(button), "win.open-path");
    return button;
}

/* Nothing is made until it is wanted, which keeps it out of the window's first frame. */
static void lg_open_popover_show(GtkWidget *widget)
{
    LgOpenPopover *self = LG_OPEN_POPOVER(widget);
    g_auto(GStrv) examples = lg_resource_list("examples");
    g_auto(GStrv) recent = lg_recent_files();

    for (int i = 0; examples[i]; i++) {
        int column = i % EXAMPLES_PER_LINE, row = i / EXAMPLES_PER_LINE;
        if (!gtk_grid_get_child_at(self->examples, column, row))
            gtk_grid_attach(self->examples, new_example(self, examples[i]), column, row, 1, 1);
    }
    for (GtkWidget *old; (old = gtk_widget_get_first_child(GTK_WIDGET(self->recent)));)
        gtk_box_remove(self->recent, old);
    for (char **path = recent; *path; path++)
        gtk_box_append(self->recent, new_recent(self, *path));
    gtk_widget_set_visible(self->recent_section, recent[0] != NULL);
    GTK_WIDGET_CLASS(lg_open_popover_parent_class)->show(widget);
}

static void lg_open_popover_dispose(GObject *object)
{
    g_clear_object(&LG_OPEN_POPOVER(object)->session);
    G_OBJECT_CLASS(lg_open_popover_parent_class)->dispose(object);
}

static void lg_open_popover_class_init(LgOpenPopoverClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->dispose = lg_open_popover_dispose;
    widget_class->show = lg_open_popover_show;
    gtk_widget_class_set_template_from_resource(widget_class,
                                                "/org/lcdgen/Editor/window/open-popover.ui");
    gtk_widget_class_bind_template_child(widget_class, LgOpenPopover, recent_section);
    gtk_widget_class_bind_template_child(widget_class, LgOpenPopover, recent);
    gtk_widget_class_bind_template_child(widget_class, LgOpenPopover, examples);
}

static void lg_open_popover_init(LgOpenPopover *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}

GtkWidget *lg_open_popover_new(LgSession *session)
{
    LgOpenPopover *self = g_object_new(LG_TYPE_OPEN_POPOVER, NULL);

    self->session = g_object_ref(session);
    return GTK_WIDGET(self);
}
