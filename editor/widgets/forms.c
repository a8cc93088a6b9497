#include "widgets/forms.h"

#include "model/names.h"
#include "model/wording.h"

#include <glib/gi18n.h>

void lg_toast_printf(GtkWidget *widget, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *text = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    lg_toast(widget, text);
}

void lg_describe(gpointer widget, const char *name, const char *tooltip)
{
    lg_set_accessible_name(widget, name);
    gtk_widget_set_tooltip_text(widget, tooltip ? tooltip : name);
}

void lg_update_text(gpointer editable, const char *text)
{
    if (!g_str_equal(gtk_editable_get_text(editable), text))
        gtk_editable_set_text(editable, text);
}

void lg_end_gesture_on_leave(gpointer widget, LgSession *session)
{
    GtkEventController *focus = gtk_event_controller_focus_new();

    g_signal_connect_object(focus, "leave", G_CALLBACK(lg_session_end_gesture), session,
                            G_CONNECT_SWAPPED);
    gtk_widget_add_controller(widget, focus);
}

gboolean lg_show_problem_list(GtkLabel *label, const GPtrArray *problems)
{
    g_autoptr(GString) text = g_string_new(NULL);
    LgSeverity worst = LG_NOTE;

    for (guint i = 0; i < problems->len; i++) {
        const LgProblem *problem = problems->pdata[i];
        g_autofree char *message = lg_problem_message(problem);
        g_string_append_printf(text, "%s%s", i > 0 ? "\n" : "", message);
        worst = MIN(worst, problem->severity);
    }
    lg_label_update(label, text->str);
    gtk_widget_set_visible(GTK_WIDGET(label), problems->len > 0);
    lg_set_css_class(GTK_WIDGET(label), "error", worst == LG_ERROR);
    lg_set_css_class(GTK_WIDGET(label), "warning", worst == LG_WARNING);
    lg_set_css_class(GTK_WIDGET(label), "dim-label", worst == LG_NOTE);
    return worst == LG_ERROR;
}

gboolean lg_show_problems(GtkLabel *label, const LgProblems *problems, const LgPlace *section)
{
    g_autoptr(GPtrArray) chosen = g_ptr_array_new();

    for (guint i = 0; i < lg_problems_count(problems); i++) {
        const LgProblem *problem = lg_problems_get(problems, i);
        /* It has a notice of its own, with a button. */
        if (problem->kind == LG_PROBLEM_UNUSED_GLYPH)
            continue;
        if (!section || lg_problem_is_in(problem, section))
            g_ptr_array_add(chosen, (gpointer)problem);
    }
    return lg_show_problem_list(label, chosen);
}

void lg_follow(gpointer source, GCallback update, gpointer widget, ...)
{
    va_list signals;

    va_start(signals, widget);
    for (const char *name; (name = va_arg(signals, const char *));)
        g_signal_connect_object(source, name, update, widget, G_CONNECT_SWAPPED);
    va_end(signals);
    ((void (*)(gpointer))update)(widget);
}

char *lg_describe_uses(const LgDesign *design, const char *name)
{
    g_auto(GStrv) uses = lg_piece_uses(design, name);
    g_autofree char *list = g_strjoinv(", ", uses);

    return *uses ? g_strdup_printf(_("Used by %s"), list) : g_strdup(_("Not on any screen yet"));
}

char *lg_describe_size(guint columns, guint rows)
{
    return g_strdup_printf(ngettext("%u × %u cell", "%u × %u cells", columns * rows), columns,
                           rows);
}
