#include "widgets/name-entry.h"

#include "model/names.h"
#include "widgets/forms.h"

struct _LgNameEntry {
    GtkEntry parent_instance;
    LgSession *session;
    char *shown; /* the name that the text started as */
};

G_DEFINE_FINAL_TYPE(LgNameEntry, lg_name_entry, GTK_TYPE_ENTRY)

static const char *selected_name(LgNameEntry *self)
{
    const char *name = lg_session_get_piece(self->session);
    return name ? name : "";
}

static void check(LgNameEntry *self)
{
    const char *text = gtk_editable_get_text(GTK_EDITABLE(self));
    g_autofree char *composed = lg_name_tidy(text);

    lg_set_css_class(GTK_WIDGET(self), "error",
                     !lg_name_check(composed, lg_session_get_glyph(self->session) != NULL, NULL));
}

typedef struct {
    LgNameEntry *entry;
    char *from, *to;
} Renaming;

static void renaming_free(gpointer data)
{
    Renaming *renaming = data;

    g_object_unref(renaming->entry);
    g_free(renaming->from);
    g_free(renaming->to);
    g_free(renaming);
}

static gboolean carry_out(gpointer data)
{
    const Renaming *renaming = data;
    LgNameEntry *self = renaming->entry;
    const LgDesign *design = lg_session_get_design(self->session);
    g_autoptr(GError) error = NULL;

    if ((lg_design_glyph(design, renaming->from) || lg_design_field(design, renaming->from)) &&
        !lg_edit_rename_piece(self->session, renaming->from, renaming->to, &error))
        lg_toast(GTK_WIDGET(self), error->message);
    return G_SOURCE_REMOVE;
}

/* Puts the old name back in the entry. NULL if no other was typed. */
static Renaming *take_typing(LgNameEntry *self)
{
    g_autofree char *typed = g_strstrip(g_strdup(gtk_editable_get_text(GTK_EDITABLE(self))));
    Renaming *renaming = NULL;

    if (self->shown && !g_str_equal(self->shown, typed)) {
        renaming = g_new(Renaming, 1);
        *renaming = (Renaming){g_object_ref(self), g_strdup(self->shown), g_steal_pointer(&typed)};
    }
    lg_update_text(self, self->shown ? self->shown : "");
    return renaming;
}

/* The focus may leave while the session is announcing a change, when it cannot take an edit. */
static void finish_typing(LgNameEntry *self)
{
    Renaming *renaming = take_typing(self);

    if (renaming)
        g_idle_add_full(G_PRIORITY_HIGH, carry_out, renaming, renaming_free);
}

void lg_name_entry_commit(LgNameEntry *self)
{
    Renaming *renaming = take_typing(self);

    if (renaming) {
        carry_out(renaming);
        renaming_free(renaming);
    }
}

/* Other changes to the design leave a half-typed name alone. */
static void follow_session(LgNameEntry *self)
{
    if (g_strcmp0(self->shown, selected_name(self)) == 0)
        return;
    finish_typing(self);
    g_free(self->shown);
    self->shown = g_strdup(selected_name(self));
    lg_update_text(self, self->shown);
}

static gboolean give_up(GtkWidget *widget, GVariant *arguments, gpointer data)
{
    lg_update_text(widget, LG_NAME_ENTRY(widget)->shown);
    return TRUE;
}

void lg_name_entry_set_session(LgNameEntry *self, LgSession *session)
{
    GtkEventController *focus = gtk_event_controller_focus_new();

    self->session = g_object_ref(session);
    g_signal_connect(self, "changed", G_CALLBACK(check), NULL);
    g_signal_connect(self, "activate", G_CALLBACK(finish_typing), NULL);
    g_signal_connect_swapped(focus, "leave", G_CALLBACK(finish_typing), self);
    gtk_widget_add_controller(GTK_WIDGET(self), focus);
    lg_follow(session, G_CALLBACK(follow_session), self, "changed", "selection-changed", NULL);
}

GtkWidget *lg_name_entry_in(GtkWidget *pane)
{
    GtkWidget *found = LG_IS_NAME_ENTRY(pane) ? pane : NULL;

    for (GtkWidget *child = gtk_widget_get_first_child(pane); child && !found;
         child = gtk_widget_get_next_sibling(child))
        found = lg_name_entry_in(child);
    return found;
}

static void finalize(GObject *object)
{
    LgNameEntry *self = LG_NAME_ENTRY(object);

    g_clear_object(&self->session);
    g_free(self->shown);
    G_OBJECT_CLASS(lg_name_entry_parent_class)->finalize(object);
}

static void lg_name_entry_class_init(LgNameEntryClass *class)
{
    G_OBJECT_CLASS(class)->finalize = finalize;
    gtk_widget_class_add_binding(GTK_WIDGET_CLASS(class), GDK_KEY_Escape, 0, give_up, NULL);
}

static void lg_name_entry_init(LgNameEntry *self)
{
    gtk_editable_set_width_chars(GTK_EDITABLE(self), 6);
    gtk_editable_set_max_width_chars(GTK_EDITABLE(self), 16);
    gtk_widget_add_css_class(GTK_WIDGET(self), "heading");
}
