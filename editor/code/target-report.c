#include "code/target-report.h"

#include "code/diagram-view.h"
#include "cost/cost.h"
#include "design/wires.h"
#include "diagram/wiring-diagram.h"
#include "emit/generate.h"
#include "widgets/forms.h"

#include <glib/gi18n.h>

struct _LgTargetReport {
    GtkBox parent_instance;
    LgDiagramView *diagram;
    GtkGrid *wires, *costs;
    GtkLabel *advice, *flash_heading, *totals;
    GtkWidget *cost_group;
};

G_DEFINE_FINAL_TYPE(LgTargetReport, lg_target_report, GTK_TYPE_BOX)

/* Labels are kept from one showing to the next; the new ones get their look from `style`. */
static void set_cell(GtkGrid *grid, int column, int row, const char *text,
                     void (*style)(GtkLabel *label, int column))
{
    GtkWidget *label = gtk_grid_get_child_at(grid, column, row);

    if (!label) {
        label = g_object_new(GTK_TYPE_LABEL, "xalign", 0.0, "yalign", 0.0, NULL);
        style(GTK_LABEL(label), column);
        gtk_grid_attach(grid, label, column, row, 1, 1);
    }
    lg_label_update(GTK_LABEL(label), text);
}

/* Row 0 holds the headings. */
static void keep_rows(GtkGrid *grid, guint count)
{
    while (gtk_grid_get_child_at(grid, 0, count + 1))
        gtk_grid_remove_row(grid, count + 1);
}

static void style_wire(GtkLabel *label, int column)
{
    gtk_label_set_wrap(label, column == 1);
    gtk_label_set_max_width_chars(label, 10);
    gtk_widget_set_hexpand(GTK_WIDGET(label), column == 1);
    lg_set_css_class(GTK_WIDGET(label), "row-heading", column == 0);
}

static void style_cost(GtkLabel *label, int column)
{
    gtk_label_set_xalign(label, column > 0);
    gtk_label_set_ellipsize(label, column == 0 ? PANGO_ELLIPSIZE_END : PANGO_ELLIPSIZE_NONE);
    gtk_label_set_max_width_chars(label, 8);
    gtk_widget_set_hexpand(GTK_WIDGET(label), column == 0);
    gtk_widget_add_css_class(GTK_WIDGET(label), column == 0 ? "row-heading" : "numeric");
}

static void show_wiring(LgTargetReport *self, const LgPlan *plan, const LgTarget *target)
{
    const LgDesign *design = plan->design;
    g_autoptr(GPtrArray) wires =
        lg_wiring_table(lg_design_wiring(design, target), &design->display.module, TRUE);
    g_autoptr(LgProblems) problems = lg_problems_new();
    g_autoptr(GPtrArray) advice = g_ptr_array_new();

    for (guint i = 0; i < wires->len; i++) {
        const LgWire *wire = wires->pdata[i];
        set_cell(self->wires, 0, i + 1, wire->module_pin, style_wire);
        set_cell(self->wires, 1, i + 1, wire->connection, style_wire);
    }
    keep_rows(self->wires, wires->len);
    lg_diagram_view_set(self->diagram, lg_wiring_diagram(lg_design_wiring(design, target),
                                                         &design->display.module));

    lg_target_check(plan, target, problems);
    for (guint i = 0; i < lg_problems_count(problems); i++)
        if (lg_problems_get(problems, i)->severity != LG_ERROR)
            g_ptr_array_add(advice, (gpointer)lg_problems_get(problems, i));
    lg_show_problem_list(self->advice, advice);
}

static void show_totals(LgTargetReport *self, const LgCosts *costs)
{
    guint ram = costs->fields_ram_bytes;
    g_autofree char *flash_text = lg_costs_say_flash(costs);
    g_autofree char *ram_text = g_strdup_printf(
        ngettext("The fields take %u byte of RAM.", "The fields take %u bytes of RAM.", ram), ram);
    g_autofree char *text = g_strjoin("\n", flash_text, ram ? ram_text : NULL, NULL);

    lg_label_update(self->totals, text);
}

static void show_costs(LgTargetReport *self, const LgPlan *plan, const LgTarget *target)
{
    g_autofree LgCosts *costs = lg_costs_new(plan, target);

    lg_label_update(self->flash_heading, costs->is_estimate ? _("Flash") : _("Table"));
    for (guint i = 0; i < plan->screens->len; i++) {
        const LgScreenPlan *screen = plan->screens->pdata[i];
        g_autofree char *bytes = g_strdup_printf(_("%u B"), costs->screens[i].flash_bytes);
        g_autofree char *time = lg_costs_say_time(costs, i);

        set_cell(self->costs, 0, i + 1, screen->screen->name, style_cost);
        set_cell(self->costs, 1, i + 1, bytes, style_cost);
        set_cell(self->costs, 2, i + 1, time, style_cost);
    }
    keep_rows(self->costs, plan->screens->len);
    show_totals(self, costs);
}

void lg_target_report_show(LgTargetReport *self, const LgPlan *plan, const LgTarget *target,
                           gboolean sound)
{
    show_wiring(self, plan, target);
    gtk_widget_set_visible(self->cost_group, sound);
    if (sound)
        show_costs(self, plan, target);
}

static void lg_target_report_class_init(LgTargetReportClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    g_type_ensure(LG_TYPE_DIAGRAM_VIEW);
    gtk_widget_class_set_template_from_resource(widget_class,
                                                "/org/lcdgen/Editor/code/target-report.ui");
    gtk_widget_class_bind_template_callback(widget_class, lg_diagram_view_enlarge);
    gtk_widget_class_bind_template_child(widget_class, LgTargetReport, diagram);
    gtk_widget_class_bind_template_child(widget_class, LgTargetReport, wires);
    gtk_widget_class_bind_template_child(widget_class, LgTargetReport, costs);
    gtk_widget_class_bind_template_child(widget_class, LgTargetReport, advice);
    gtk_widget_class_bind_template_child(widget_class, LgTargetReport, flash_heading);
    gtk_widget_class_bind_template_child(widget_class, LgTargetReport, totals);
    gtk_widget_class_bind_template_child(widget_class, LgTargetReport, cost_group);
}

static void lg_target_report_init(LgTargetReport *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
