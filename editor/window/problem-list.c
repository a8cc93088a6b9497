#include "window/problem-list.h"

#include "widgets/widgets.h"

#include <glib/gi18n.h>

enum { MAX_ROWS = 20, MAX_HEIGHT = 100 };

struct _LgProblemList {
    AdwBin parent_instance;
    LgSession *session;
    GtkListBox *rows;
};

G_DEFINE_FINAL_TYPE(LgProblemList, lg_problem_list, ADW_TYPE_BIN)

/* A row that already has this text is kept, since wrapping text is slow. */
static void set_row(LgProblemList *self, guint index, LgSeverity severity, const char *text)
{
    static const struct {
        const char *icon, *css_class;
    } looks[] = {
        [LG_ERROR] = {"dialog-error-symbolic", "error"},
        [LG_WARNING] = {"dialog-warning-symbolic", "warning"},
        [LG_NOTE] = {"dialog-information-symbolic", "accent"},
    };
    GtkListBoxRow *old = gtk_list_box_get_row_at_index(self->rows, index);

    if (old) {
        GtkWidget *label = gtk_widget_get_last_child(gtk_list_box_row_get_child(old));
        if (g_str_equal(gtk_label_get_text(GTK_LABEL(label)), text))
            return;
        gtk_list_box_remove(self->rows, GTK_WIDGET(old));
    }

    GtkWidget *box = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 10);
    GtkWidget *icon = gtk_image_new_from_icon_name(looks[severity].icon);

    gtk_widget_add_css_class(icon, looks[severity].css_class);
    gtk_box_append(GTK_BOX(box), icon);
    gtk_box_append(GTK_BOX(box),
                   g_object_new(GTK_TYPE_LABEL, "label", text, "wrap", TRUE, "wrap-mode",
                                PANGO_WRAP_WORD_CHAR, "xalign", 0.0, "hexpand", TRUE, NULL));
    gtk_list_box_insert(self->rows, box, index);
    lg_set_accessible_name(gtk_widget_get_parent(box), text);
}

static void update(LgProblemList *self)
{
    const LgProblems *problems = lg_session_get_problems(self->session);
    guint count = lg_problems_count(problems);
    guint rows = MIN(count, MAX_ROWS + 1);

    for (GtkListBoxRow *row; (row = gtk_list_box_get_row_at_index(self->rows, rows));)
        gtk_list_box_remove(self->rows, GTK_WIDGET(row));
    for (guint i = 0; i < MIN(count, MAX_ROWS); i++) {
        g_autofree char *text = lg_problem_format(lg_problems_get(problems, i), NULL);
        set_row(self, i, lg_problems_get(problems, i)->severity, text);
    }
    if (count > MAX_ROWS) {
        g_autofree char *text = g_strdup_printf(
            ngettext("There is %u more problem.", "There are %u more problems.", count - MAX_ROWS),
            count - MAX_ROWS);
        set_row(self, MAX_ROWS, LG_NOTE, text);
    }
    lg_set_css_class(GTK_WIDGET(self), "faulty", lg_problems_errors(problems) > 0);
    gtk_widget_set_visible(GTK_WIDGET(self), count > 0);
}

/* The member of `section` that the problem is in, or NULL. */
static char *name_in(const LgProblem *problem, const char *section)
{
    return lg_problem_is_in(problem, LG_PLACE(section)) ? g_strdup(problem->place.keys[1]) : NULL;
}

static void on_row_activated(LgProblemList *self, GtkListBoxRow *row)
{
    int index = gtk_list_box_row_get_index(row);
    const LgProblem *problem = lg_problems_get(lg_session_get_problems(self->session), index);
    g_autofree char *screen = name_in(problem, "screens");
    g_autofree char *glyph = name_in(problem, "glyphs");
    g_autofree char *field = name_in(problem, "fields");
    g_autofree char *target = name_in(problem, "targets");

    if (screen)
        lg_session_select_screen(self->session, screen);
    else if (glyph || field)
        lg_session_select_piece(self->session, glyph ? glyph : field);
    else if (lg_problem_is_in(problem, LG_PLACE("targets")))
        gtk_widget_activate_action(GTK_WIDGET(self), "win.show-target", "s", target ? target : "");
}

static GtkSizeRequestMode request_mode(GtkWidget *widget)
{
    return GTK_SIZE_REQUEST_HEIGHT_FOR_WIDTH;
}

/* A scrolled window takes its height from unwrapped text, which would cut a long message short. */
static void measure(GtkWidget *widget, GtkOrientation orientation, int for_size, int *minimum,
                    int *natural, int *minimum_baseline, int *natural_baseline)
{
    int wrapped;

    gtk_widget_measure(adw_bin_get_child(ADW_BIN(widget)), orientation, -1, minimum, natural, NULL,
                       NULL);
    if (orientation == GTK_ORIENTATION_VERTICAL) {
        gtk_widget_measure(GTK_WIDGET(LG_PROBLEM_LIST(widget)->rows), orientation, for_size, NULL,
                           &wrapped, NULL, NULL);
        *natural = CLAMP(wrapped, *minimum, MAX_HEIGHT);
    }
}

static void allocate(GtkWidget *widget, int width, int height, int baseline)
{
    gtk_widget_allocate(adw_bin_get_child(ADW_BIN(widget)), width, height, baseline, NULL);
}

static void lg_problem_list_dispose(GObject *object)
{
    LgProblemList *self = LG_PROBLEM_LIST(object);

    g_clear_object(&self->session);
    G_OBJECT_CLASS(lg_problem_list_parent_class)->dispose(object);
}

static void lg_problem_list_class_init(LgProblemListClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->dispose = lg_problem_list_dispose;
    gtk_widget_class_set_template_from_resource(widget_class,
                                                "/org/lcdgen/Editor/window/problem-list.ui");
    gtk_widget_class_bind_template_child(widget_class, LgProblemList, rows);
    gtk_widget_class_bind_template_callback(widget_class, on_row_activated);
}

static void lg_problem_list_init(LgProblemList *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    gtk_widget_set_layout_manager(GTK_WIDGET(self),
                                  gtk_custom_layout_new(request_mode, measure, allocate));
}

GtkWidget *lg_problem_list_new(LgSession *session)
{
    LgProblemList *self = g_object_new(LG_TYPE_PROBLEM_LIST, NULL);

    self->session = g_object_ref(session);
    lg_session_follow(session, G_CALLBACK(update), self);
    return GTK_WIDGET(self);
}
