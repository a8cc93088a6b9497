#include "glyphs/dot-prompt.h"

#include "model/edits/row-values.h"
#include "widgets/forms.h"

#include <glib/gi18n.h>

struct _LgDotPrompt {
    GtkPopover parent_instance;
    LgGlyphCanvas *canvas;
    gboolean for_text, asking;

    GtkWidget *entry;
    GtkCheckButton *by_cell;
    GtkLabel *message;
};

G_DEFINE_FINAL_TYPE(LgDotPrompt, lg_dot_prompt, GTK_TYPE_POPOVER)

/* FALSE if what is typed has a fault, which is then shown. */
static gboolean try_typed(LgDotPrompt *self, gboolean apply)
{
    LgEasel *easel = lg_glyph_canvas_get_easel(self->canvas);
    LgPoint dot = lg_glyph_canvas_get_caret(self->canvas);
    const char *typed = gtk_editable_get_text(GTK_EDITABLE(self->entry));
    const char *help = self->for_text
                           ? _("Enter stamps it. It can then be dragged into place.")
                           : _("Such as 0x1F, 0b11111 or 31. More values fill the rows below.");
    g_autofree char *fault =
        self->for_text ? lg_easel_type_text(easel, dot, typed,
                                            gtk_check_button_get_active(self->by_cell), apply)
                       : lg_easel_type_values(easel, dot, typed, apply);
    gboolean wrong = fault && *typed;

    lg_label_update(self->message, wrong ? fault : help);
    lg_set_css_class(GTK_WIDGET(self->message), "error", wrong);
    lg_set_css_class(GTK_WIDGET(self->message), "dim-label", !wrong);
    lg_set_css_class(self->entry, "error", wrong);
    return !wrong;
}

static void preview(LgDotPrompt *self)
{
    if (self->asking)
        try_typed(self, FALSE);
}

static void apply(LgDotPrompt *self)
{
    LgPoint caret = lg_glyph_canvas_get_caret(self->canvas);

    if (!try_typed(self, TRUE))
        return;
    self->asking = FALSE;
    gtk_popover_popdown(GTK_POPOVER(self));
    if (!self->for_text)
        lg_glyph_canvas_set_caret(self->canvas, (LgPoint){caret.x, caret.y + 1});
}

static void on_closed(LgDotPrompt *self)
{
    if (self->asking)
        lg_easel_cancel(lg_glyph_canvas_get_easel(self->canvas));
    self->asking = FALSE;
    gtk_widget_grab_focus(GTK_WIDGET(self->canvas));
}

/* Beside the value or above the glass, so that the dots stay in sight. */
static void ask(LgDotPrompt *self, gboolean for_text, const char *typed)
{
    GdkRectangle target = lg_glyph_canvas_locate_caret(self->canvas, !for_text,
                                                       gtk_widget_get_parent(GTK_WIDGET(self)));

    self->for_text = for_text;
    lg_set_accessible_name(self->entry, for_text ? _("Text to stamp") : _("Row values"));
    gtk_widget_set_visible(GTK_WIDGET(self->by_cell), for_text);
    gtk_editable_set_text(GTK_EDITABLE(self->entry), typed);
    self->asking = TRUE;
    preview(self);
    gtk_popover_set_position(GTK_POPOVER(self), for_text ? GTK_POS_TOP : GTK_POS_RIGHT);
    gtk_popover_set_pointing_to(GTK_POPOVER(self), &target);
    gtk_popover_popup(GTK_POPOVER(self));
    gtk_widget_grab_focus(self->entry);
}

void lg_dot_prompt_ask_values(LgDotPrompt *self, const char *typed)
{
    const LgPicture *picture = lg_easel_get_picture(lg_glyph_canvas_get_easel(self->canvas));
    g_autofree char *value = g_strdup_printf(
        "0x%02X", lg_picture_row_value(picture, lg_glyph_canvas_get_caret(self->canvas)));

    ask(self, FALSE, *typed ? typed : value);
    gtk_editable_select_region(GTK_EDITABLE(self->entry), *typed ? -1 : 0, -1);
}

void lg_dot_prompt_ask_text(LgDotPrompt *self)
{
    ask(self, TRUE, "");
}

LgDotPrompt *lg_dot_prompt_new(GtkWidget *parent, LgGlyphCanvas *canvas)
{
    LgDotPrompt *self = g_object_new(LG_TYPE_DOT_PROMPT, NULL);

    self->canvas = canvas;
    gtk_widget_set_parent(GTK_WIDGET(self), parent);
    /* Undo and the other keys of the window may take away the dots that it asks about. */
    g_signal_connect_object(lg_easel_get_session(lg_glyph_canvas_get_easel(canvas)),
                            "selection-changed", G_CALLBACK(gtk_popover_popdown), self,
                            G_CONNECT_SWAPPED);
    return self;
}

static void lg_dot_prompt_class_init(LgDotPromptClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    gtk_widget_class_set_template_from_resource(widget_class,
                                                "/org/lcdgen/Editor/glyphs/dot-prompt.ui");
    gtk_widget_class_bind_template_child(widget_class, LgDotPrompt, entry);
    gtk_widget_class_bind_template_child(widget_class, LgDotPrompt, by_cell);
    gtk_widget_class_bind_template_child(widget_class, LgDotPrompt, message);
    gtk_widget_class_bind_template_callback(widget_class, preview);
    gtk_widget_class_bind_template_callback(widget_class, apply);
    gtk_widget_class_bind_template_callback(widget_class, on_closed);
}

static void lg_dot_prompt_init(LgDotPrompt *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
