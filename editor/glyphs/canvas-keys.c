/* Every tool of the canvas, by keyboard. */
#include "glyphs/glyph-canvas-private.h"

static gboolean is_lit(LgGlyphCanvas *self, LgPoint dot)
{
    return lg_picture_get_dot(lg_easel_get_picture(self->easel), dot.x, dot.y);
}

/* With Shift the pencil spreads the dot that it leaves, and a shape or selection is dragged out. */
static gboolean move_caret(GtkWidget *widget, GVariant *arguments, gpointer data)
{
    LgGlyphCanvas *self = LG_GLYPH_CANVAS(widget);
    const LgPicture *picture = lg_easel_get_picture(self->easel);
    LgTool tool = lg_easel_get_tool(self->easel);
    LgPoint from = self->caret, step;
    gboolean shift;

    if (!picture)
        return FALSE;
    g_variant_get(arguments, "(iib)", &step.x, &step.y, &shift);
    self->caret = lg_picture_nearest(picture, (LgPoint){from.x + step.x, from.y + step.y});
    if (!shift) {
        if (self->shift_stroke)
            lg_easel_finish(self->easel);
        lg_session_end_gesture(lg_easel_get_session(self->easel));
    } else if (tool == LG_TOOL_PENCIL) {
        lg_easel_paint(self->easel, from, self->caret, is_lit(self, from), "keys");
    } else if (tool != LG_TOOL_FILL && !lg_easel_is_stroking(self->easel)) {
        lg_easel_cancel(self->easel);
        lg_easel_begin(self->easel, from, FALSE);
        self->shift_stroke = TRUE;
    }
    lg_easel_extend(self->easel, self->caret, FALSE);
    lg_glyph_canvas_reveal_caret(self);
    return TRUE;
}

/* Space is the pointer's button, and Delete its right button: once to press, once to let go. */
static gboolean press(GtkWidget *widget, GVariant *arguments, gpointer data)
{
    LgGlyphCanvas *self = LG_GLYPH_CANVAS(widget);
    LgTool tool = lg_easel_get_tool(self->easel);
    gboolean erase = g_variant_get_boolean(arguments);

    if (!lg_easel_get_picture(self->easel))
        return FALSE;
    if (erase && lg_easel_get_selection(self->easel, NULL)) {
        lg_easel_transform(self->easel, LG_TRANSFORM_CLEAR);
    } else if (lg_easel_is_stroking(self->easel)) {
        lg_easel_finish(self->easel);
    } else if (tool <= LG_TOOL_FILL) {
        lg_session_end_gesture(lg_easel_get_session(self->easel));
        lg_easel_paint(self->easel, self->caret, self->caret, !erase && !is_lit(self, self->caret),
                       "keys");
    } else if (tool == LG_TOOL_TEXT && !erase) {
        gtk_widget_activate_action(widget, "draw.type-text", NULL);
    } else if (tool != LG_TOOL_SELECT || !erase) {
        lg_easel_begin(self->easel, self->caret, erase);
        self->shift_stroke = FALSE;
    }
    lg_glyph_canvas_reveal_caret(self);
    return TRUE;
}

/* Escape leads back, a step at a time, to the pencil. */
static gboolean escape(GtkWidget *widget, GVariant *arguments, gpointer data)
{
    LgEasel *easel = LG_GLYPH_CANVAS(widget)->easel;

    if (!lg_easel_cancel(easel))
        lg_easel_set_tool(easel, LG_TOOL_PENCIL);
    return TRUE;
}

static gboolean copy(GtkWidget *widget, GVariant *arguments, gpointer data)
{
    if (lg_easel_get_selection(LG_GLYPH_CANVAS(widget)->easel, NULL))
        return gtk_widget_activate_action(widget, "draw.copy", NULL);
    return gtk_widget_activate_action(widget, "glyph.copy", "s", "c");
}

static void add_moves(GtkWidgetClass *class)
{
    enum { FAR = 1000 };
    static const struct {
        guint key;
        LgPoint step;
        const char *shift;
    } moves[] = {
        {GDK_KEY_Left, {-1, 0}, "left"}, {GDK_KEY_Right, {1, 0}, "right"},
        {GDK_KEY_Up, {0, -1}, "up"},     {GDK_KEY_Down, {0, 1}, "down"},
        {GDK_KEY_Home, {-FAR, 0}},       {GDK_KEY_End, {FAR, 0}},
        {GDK_KEY_Page_Up, {0, -FAR}},    {GDK_KEY_Page_Down, {0, FAR}},
    };

    for (gsize i = 0; i < G_N_ELEMENTS(moves); i++) {
        for (gboolean shift = FALSE; shift <= TRUE; shift++)
            gtk_widget_class_add_binding(class, moves[i].key, shift ? GDK_SHIFT_MASK : 0,
                                         move_caret, "(iib)", moves[i].step.x, moves[i].step.y,
                                         shift);
        if (moves[i].shift)
            gtk_widget_class_add_binding_action(class, moves[i].key, GDK_CONTROL_MASK,
                                                "glyph.transform", "s", moves[i].shift);
    }
}

void lg_glyph_canvas_add_keys(GtkWidgetClass *class)
{
    static const struct {
        guint key;
        GdkModifierType modifiers;
        const char *action, *target;
    } keys[] = {
        {GDK_KEY_p, 0, "draw.tool", "pencil"},
        {GDK_KEY_b, 0, "draw.tool", "fill"},
        {GDK_KEY_l, 0, "draw.tool", "line"},
        {GDK_KEY_r, 0, "draw.tool", "rectangle"},
        {GDK_KEY_c, 0, "draw.tool", "ellipse"},
        {GDK_KEY_s, 0, "draw.tool", "select"},
        {GDK_KEY_t, 0, "draw.tool", "text"},
        {GDK_KEY_m, 0, "draw.mirror-across"},
        {GDK_KEY_m, GDK_SHIFT_MASK, "draw.mirror-down"},
        {GDK_KEY_f, 0, "draw.solid"},
        {GDK_KEY_o, 0, "draw.previous-frame"},
        {GDK_KEY_equal, 0, "draw.type-values", ""},
        {GDK_KEY_a, GDK_CONTROL_MASK, "draw.select-all"},
        {GDK_KEY_x, GDK_CONTROL_MASK, "draw.cut"},
        {GDK_KEY_v, GDK_CONTROL_MASK | GDK_SHIFT_MASK, "draw.paste-values"},
        {GDK_KEY_i, 0, "glyph.transform", "invert"},
        {GDK_KEY_h, 0, "glyph.transform", "mirror"},
        {GDK_KEY_v, 0, "glyph.transform", "flip"},
        {GDK_KEY_Delete, GDK_CONTROL_MASK, "glyph.transform", "clear"},
    };

    add_moves(class);
    for (gsize i = 0; i < G_N_ELEMENTS(keys); i++)
        gtk_widget_class_add_binding_action(class, keys[i].key, keys[i].modifiers, keys[i].action,
                                            keys[i].target ? "s" : NULL, keys[i].target);
    for (int digit = 0; digit <= 9; digit++) {
        const char typed[] = {(char)('0' + digit), '\0'};
        gtk_widget_class_add_binding_action(class, GDK_KEY_0 + digit, 0, "draw.type-values", "s",
                                            typed);
        gtk_widget_class_add_binding_action(class, GDK_KEY_KP_0 + digit, 0, "draw.type-values", "s",
                                            typed);
    }
    gtk_widget_class_add_binding(class, GDK_KEY_space, 0, press, "b", FALSE);
    gtk_widget_class_add_binding(class, GDK_KEY_Return, 0, press, "b", FALSE);
    gtk_widget_class_add_binding(class, GDK_KEY_Delete, 0, press, "b", TRUE);
    gtk_widget_class_add_binding(class, GDK_KEY_BackSpace, 0, press, "b", TRUE);
    gtk_widget_class_add_binding(class, GDK_KEY_Escape, 0, escape, NULL);
    gtk_widget_class_add_binding(class, GDK_KEY_c, GDK_CONTROL_MASK, copy, NULL);
}
