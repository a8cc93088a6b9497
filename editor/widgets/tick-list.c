#include "widgets/tick-list.h"

#include "base/source.h"
#include "model/key-set.h"
#include "widgets/widgets.h"

#include <glib/gi18n.h>

struct _LgTickList {
    AdwBin parent_instance;
    const LgKey *key;
    guint bits;
    char *strays;
    gboolean keeps_strays, updating;

    GtkMenuButton *button;
    GPtrArray *ticks; /* one for each word, once the list has been opened */
    GtkCheckButton *stray_tick;
    GtkLabel *stray_title;
};

G_DEFINE_FINAL_TYPE(LgTickList, lg_tick_list, ADW_TYPE_BIN)

static guint changed_signal;

char *lg_tick_list_text(LgTickList *self)
{
    return lg_key_set_print(self->key, self->bits, self->keeps_strays ? self->strays : "");
}

static char *summary_of(const LgTickList *self)
{
    guint all = lg_key_set_all(self->key);

    if (self->keeps_strays)
        return g_strdup(C_("set of ticks", "Not valid"));
    if (self->bits == 0)
        return g_strdup(C_("set of ticks", "None"));
    if (self->bits == self->key->max)
        return g_strdup(C_("set of ticks", "Usual"));
    if (self->bits == all)
        return g_strdup(C_("set of ticks", "All"));
    return g_strdup_printf(_("%u of %u"), (guint)__builtin_popcount(self->bits),
                           (guint)__builtin_popcount(all));
}

static void set_accessible_description(gpointer widget, const char *text)
{
    gtk_accessible_update_property(widget, GTK_ACCESSIBLE_PROPERTY_DESCRIPTION, text, -1);
}

/* The focus goes to a button inside the menu button. */
static GtkWidget *focused_part(const LgTickList *self)
{
    return gtk_widget_get_first_child(GTK_WIDGET(self->button));
}

static void show_summary(LgTickList *self)
{
    g_autofree char *summary = summary_of(self);

    lg_label_update(GTK_LABEL(gtk_menu_button_get_child(self->button)), summary);
    set_accessible_description(GTK_WIDGET(self->button), summary);
    set_accessible_description(focused_part(self), summary);
}

static void show_ticks(LgTickList *self)
{
    if (!self->stray_tick)
        return;
    g_autofree char *strays = lg_source_excerpt(self->strays, -1);

    self->updating = TRUE;
    for (guint i = 0; i < self->ticks->len; i++)
        gtk_check_button_set_active(self->ticks->pdata[i], self->bits >> i & 1);
    gtk_check_button_set_active(self->stray_tick, self->keeps_strays);
    self->updating = FALSE;
    gtk_widget_set_visible(GTK_WIDGET(self->stray_tick), self->keeps_strays);
    lg_label_update(self->stray_title, strays);
    lg_set_accessible_name(GTK_WIDGET(self->stray_tick), strays);
}

void lg_tick_list_show(LgTickList *self, const char *text)
{
    g_free(self->strays);
    self->bits = lg_key_set_parse(self->key, text, &self->strays);
    self->keeps_strays = *self->strays != '\0';
    show_summary(self);
    show_ticks(self);
}

static void take_ticks(LgTickList *self)
{
    if (self->updating)
        return;
    self->bits = 0;
    for (guint i = 0; i < self->ticks->len; i++)
        if (gtk_check_button_get_active(self->ticks->pdata[i]))
            self->bits |= 1u << i;
    self->keeps_strays = gtk_check_button_get_active(self->stray_tick);
    show_summary(self);
    g_signal_emit(self, changed_signal, 0);
}

static GtkWidget *new_label(const char *text)
{
    return g_object_new(GTK_TYPE_LABEL, "label", text, "xalign", 0.0, NULL);
}

/* `help` may be NULL. */
static GtkCheckButton *add_tick(LgTickList *self, GtkBox *list, GtkWidget *title, const char *help)
{
    GtkBox *texts = g_object_new(GTK_TYPE_BOX, "orientation", GTK_ORIENTATION_VERTICAL,
                                 "margin-start", 6, "margin-end", 6, NULL);
    GtkWidget *tick = g_object_new(GTK_TYPE_CHECK_BUTTON, "child", texts, NULL);

    gtk_box_append(texts, title);
    lg_set_accessible_name(tick, gtk_label_get_text(GTK_LABEL(title)));
    if (help) {
        GtkWidget *subtitle = new_label(help);
        gtk_widget_add_css_class(subtitle, "caption");
        gtk_widget_add_css_class(subtitle, "dim-label");
        gtk_box_append(texts, subtitle);
        set_accessible_description(tick, help);
    }
    g_signal_connect_object(tick, "toggled", G_CALLBACK(take_ticks), self, G_CONNECT_SWAPPED);
    gtk_box_append(list, tick);
    return GTK_CHECK_BUTTON(tick);
}

static GtkWidget *new_popover(LgTickList *self)
{
    g_autofree const char **words = lg_key_words(self->key);
    GtkBox *list = g_object_new(GTK_TYPE_BOX, "orientation", GTK_ORIENTATION_VERTICAL, NULL);

    lg_let_arrows_move_focus(GTK_WIDGET(list));
    self->stray_title = GTK_LABEL(new_label(""));
    gtk_widget_add_css_class(GTK_WIDGET(self->stray_title), "error");
    self->stray_tick = add_tick(self, list, GTK_WIDGET(self->stray_title),
                                _("Not known here; untick to remove it from the design"));
    for (guint i = 0; words[i]; i++) {
        GtkWidget *title = new_label(lg_key_word_label(self->key, i));
        g_ptr_array_add(self->ticks, add_tick(self, list, title, lg_key_word_help(self->key, i)));
    }
    GtkWidget *viewport =
        g_object_new(GTK_TYPE_VIEWPORT, "child", list, "scroll-to-focus", TRUE, NULL);
    GtkWidget *scroller =
        g_object_new(GTK_TYPE_SCROLLED_WINDOW, "child", viewport, "hscrollbar-policy",
                     GTK_POLICY_NEVER, "propagate-natural-height", TRUE, NULL);
    return g_object_new(GTK_TYPE_POPOVER, "child", scroller, NULL);
}

/* The ticks are built when they are first opened, which keeps that out of the first frame. */
static void prepare_popover(GtkMenuButton *button, gpointer data)
{
    LgTickList *self = data;

    if (!gtk_menu_button_get_popover(button)) {
        gtk_menu_button_set_popover(button, new_popover(self));
        /* Beside the button it has the whole height of the screen. */
        gtk_popover_set_position(gtk_menu_button_get_popover(button), GTK_POS_RIGHT);
    }
    show_ticks(self);
}

GtkWidget *lg_tick_list_new(const LgKey *key)
{
    LgTickList *self = g_object_new(LG_TYPE_TICK_LIST, NULL);

    self->key = key;
    GtkWidget *parts[] = {GTK_WIDGET(self->button), focused_part(self)};
    for (gsize i = 0; i < G_N_ELEMENTS(parts); i++) {
        gtk_accessible_reset_relation(GTK_ACCESSIBLE(parts[i]),
                                      GTK_ACCESSIBLE_RELATION_LABELLED_BY);
        lg_set_accessible_name(parts[i], _(key->spoken ? key->spoken : key->label));
    }
    lg_tick_list_show(self, "false");
    return GTK_WIDGET(self);
}

static void finalize(GObject *object)
{
    LgTickList *self = LG_TICK_LIST(object);

    g_free(self->strays);
    g_ptr_array_unref(self->ticks);
    G_OBJECT_CLASS(lg_tick_list_parent_class)->finalize(object);
}

static void lg_tick_list_class_init(LgTickListClass *class)
{
    G_OBJECT_CLASS(class)->finalize = finalize;
    changed_signal = g_signal_new("changed", LG_TYPE_TICK_LIST, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                  NULL, G_TYPE_NONE, 0);
}

static void lg_tick_list_init(LgTickList *self)
{
    GtkWidget *summary = new_label("");

    gtk_widget_set_hexpand(summary, TRUE);
    self->ticks = g_ptr_array_new();
    self->button = g_object_new(GTK_TYPE_MENU_BUTTON, "child", summary, "always-show-arrow", TRUE,
                                "hexpand", FALSE, NULL);
    /* Like the lists of a form, with the arrow at the far end. */
    gtk_widget_set_halign(gtk_widget_get_parent(summary), GTK_ALIGN_FILL);
    gtk_menu_button_set_create_popup_func(self->button, prepare_popover, self, NULL);
    adw_bin_set_child(ADW_BIN(self), GTK_WIDGET(self->button));
}
