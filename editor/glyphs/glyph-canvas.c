#include "glyphs/glyph-canvas.h"

#include "glyphs/row-labels.h"
#include "model/edits/glyph-edits.h"
#include "widgets/forms.h"

#include <glib/gi18n.h>

enum { LEAST_PITCH = 12, MOST_PITCH = 48, PADDING = 4 };

typedef struct {
    LgDotGrid grid;
    int left, top;
} Placement;

struct _LgGlyphCanvas {
    GtkWidget parent_instance;
    LgSession *session;
    guint columns, height; /* of the glyph that it was last measured for */
    LgPoint caret, hover;
    gboolean hovering;
    gboolean caret_shown; /* the keyboard has been used since the pointer */
    LgPoint stroke_end;
    gboolean stroking, stroke_lit;
    Placement stroke_placement; /* in the window, not in the widget */
};

G_DEFINE_FINAL_TYPE(LgGlyphCanvas, lg_glyph_canvas, GTK_TYPE_WIDGET)

static const LgPicture *current_picture(LgGlyphCanvas *self)
{
    const LgGlyph *glyph = self->session ? lg_session_get_glyph(self->session) : NULL;
    return glyph ? glyph->picture : NULL;
}

static gboolean is_inside(const LgPicture *picture, LgPoint dot)
{
    return dot.x >= 0 && dot.x < (int)lg_picture_width(picture) && dot.y >= 0 &&
           dot.y < (int)lg_picture_height(picture);
}

static LgPoint clamped(const LgPicture *picture, LgPoint dot)
{
    return (LgPoint){CLAMP(dot.x, 0, (int)lg_picture_width(picture) - 1),
                     CLAMP(dot.y, 0, (int)lg_picture_height(picture) - 1)};
}

/* Moves a placement from the coordinates of one widget to those of another. */
static Placement translated(Placement placement, gpointer from, gpointer to)
{
    double x = placement.left, y = placement.top;

    gtk_widget_translate_coordinates(from, to, x, y, &x, &y);
    return (Placement){placement.grid, (int)x, (int)y};
}

/* The glass is in the middle, unless that would push the values out of sight. */
static Placement place(LgGlyphCanvas *self, const LgPicture *picture)
{
    int width = gtk_widget_get_width(GTK_WIDGET(self));
    int height = gtk_widget_get_height(GTK_WIDGET(self));
    int left, right;

    /* A stroke may bring up a problem that takes room. The dots must stay under the pointer. */
    if (self->stroking) {
        Placement held =
            translated(self->stroke_placement, gtk_widget_get_root(GTK_WIDGET(self)), self);
        held.grid.picture = picture;
        return held;
    }
    lg_row_labels_measure(GTK_WIDGET(self), picture, &left, &right);
    LgDotGrid grid = lg_dot_grid_fit(picture, width - left - right - 2 * PADDING,
                                     height - 2 * PADDING, LEAST_PITCH, MOST_PITCH);
    int middle = MIN((width - grid.width) / 2, width - grid.width - right - PADDING);
    return (Placement){grid, MAX(middle, left + PADDING), (height - grid.height) / 2};
}

static LgPoint dot_at(LgGlyphCanvas *self, const LgPicture *picture, double x, double y)
{
    Placement placement = place(self, picture);
    return lg_dot_grid_find(&placement.grid, x - placement.left, y - placement.top);
}

static void measure(GtkWidget *widget, GtkOrientation orientation, int for_size, int *minimum,
                    int *natural, int *minimum_baseline, int *natural_baseline)
{
    const LgPicture *picture = current_picture(LG_GLYPH_CANVAS(widget));
    int left, right;

    if (!picture)
        return;
    LgDotGrid grid = lg_dot_grid(picture, LEAST_PITCH);
    lg_row_labels_measure(widget, picture, &left, &right);
    *minimum = *natural =
        2 * PADDING +
        (orientation == GTK_ORIENTATION_HORIZONTAL ? left + grid.width + right : grid.height);
}

static void append_outline(GtkSnapshot *snapshot, graphene_rect_t rect, float outset, float width,
                           GdkRGBA colour)
{
    GskRoundedRect outline;

    graphene_rect_inset(&rect, -outset, -outset);
    gsk_rounded_rect_init_from_rect(&outline, &rect, outset);
    gtk_snapshot_append_border(snapshot, &outline, (float[]){width, width, width, width},
                               (GdkRGBA[]){colour, colour, colour, colour});
}

/* A faint dash in each unlit dot that the cursor would light. */
static void mark_cursor_rows(const LgDotGrid *grid, const LgLook *look, GtkSnapshot *snapshot)
{
    guint cell_height = lg_font_height(grid->picture->font);
    GdkRGBA colour = lg_look_colour(look->lit, 0.25f);
    int inset = grid->dot / 4, thickness = MAX(grid->dot / 12, 1);
    int drop = (grid->dot - thickness) / 2;

    for (guint y = cell_height - 1; y < lg_picture_height(grid->picture); y += cell_height) {
        for (guint x = 0; x < lg_picture_width(grid->picture); x++) {
            graphene_point_t at = lg_dot_grid_rect(grid, (LgPoint){x, y}).origin;
            gtk_snapshot_append_color(
                snapshot, &colour,
                &GRAPHENE_RECT_INIT(at.x + inset, at.y + drop, grid->dot - 2 * inset, thickness));
        }
    }
}

static void draw(GtkWidget *widget, GtkSnapshot *snapshot)
{
    LgGlyphCanvas *self = LG_GLYPH_CANVAS(widget);
    const LgPicture *picture = current_picture(self);

    if (!picture)
        return;
    const LgLook *look = lg_session_get_look(self->session);
    Placement placement = place(self, picture);
    const LgDotGrid *grid = &placement.grid;
    gboolean hovering = self->hovering && is_inside(picture, self->hover);
    gboolean keyboard = self->caret_shown && gtk_widget_has_focus(widget);
    LgPoint current = hovering ? self->hover : (LgPoint){self->caret.x, -1};

    gtk_snapshot_translate(snapshot, &GRAPHENE_POINT_INIT(placement.left, placement.top));
    lg_dot_grid_snapshot(grid, look, snapshot);
    mark_cursor_rows(grid, look, snapshot);
    lg_row_labels_snapshot(widget, grid, keyboard ? self->caret : current, snapshot);
    if (hovering)
        append_outline(snapshot, lg_dot_grid_rect(grid, self->hover), 1, 2,
                       lg_look_colour(0xFFFFFF, 0.75f));
    if (keyboard) {
        /* Two rings, so that one stands out on any dot of any look. */
        graphene_rect_t caret = lg_dot_grid_rect(grid, self->caret);
        append_outline(snapshot, caret, 3, 4, lg_look_colour(0xFFFFFF, 1));
        append_outline(snapshot, caret, 2, 2, lg_look_colour(0xE66100, 1));
    }
}

static void paint(LgGlyphCanvas *self, LgPoint from, LgPoint to, gboolean lit, const char *gesture)
{
    const LgGlyph *glyph = lg_session_get_glyph(self->session);

    if (!lg_glyph_is_drawable(self->session, glyph))
        return;
    g_autoptr(LgPicture) picture = lg_picture_copy(glyph->picture);
    lg_picture_line(picture, from, to, lit);
    lg_edit_picture(self->session, glyph, picture, gesture);
}

/* GTK merges fast movements, so each point is joined to the one before. */
static void extend_stroke(LgGlyphCanvas *self, double across, double down, GtkGestureDrag *drag)
{
    const LgPicture *picture = current_picture(self);
    double x, y;

    if (!picture || !self->stroking || !gtk_gesture_drag_get_start_point(drag, &x, &y))
        return;
    LgPoint from = self->stroke_end;
    self->stroke_end = dot_at(self, picture, x + across, y + down);
    if (is_inside(picture, self->stroke_end))
        self->caret = self->stroke_end;
    paint(self, from, self->stroke_end, self->stroke_lit, "stroke");
}

static void begin_stroke(LgGlyphCanvas *self, double x, double y, GtkGestureDrag *drag)
{
    const LgPicture *picture = current_picture(self);

    gtk_widget_grab_focus(GTK_WIDGET(self));
    if (!picture)
        return;
    LgPoint dot = dot_at(self, picture, x, y);
    guint button = gtk_gesture_single_get_current_button(GTK_GESTURE_SINGLE(drag));
    gboolean on_lit = is_inside(picture, dot) && lg_picture_get_dot(picture, dot.x, dot.y);

    gtk_gesture_set_state(GTK_GESTURE(drag), GTK_EVENT_SEQUENCE_CLAIMED);
    self->caret_shown = FALSE;
    self->stroke_placement =
        translated(place(self, picture), self, gtk_widget_get_root(GTK_WIDGET(self)));
    self->stroking = TRUE;
    self->stroke_end = dot;
    self->stroke_lit = button != GDK_BUTTON_SECONDARY && !on_lit;
    lg_session_end_gesture(self->session);
    extend_stroke(self, 0, 0, drag);
}

static void end_stroke(LgGlyphCanvas *self, double across, double down, GtkGestureDrag *drag)
{
    extend_stroke(self, across, down, drag);
    lg_session_end_gesture(self->session);
    self->stroking = FALSE;
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

static void hover(LgGlyphCanvas *self, double x, double y)
{
    const LgPicture *picture = current_picture(self);

    if (!picture)
        return;
    LgPoint dot = dot_at(self, picture, x, y);
    if (!self->hovering || dot.x != self->hover.x || dot.y != self->hover.y)
        gtk_widget_queue_draw(GTK_WIDGET(self));
    self->hover = dot;
    self->hovering = TRUE;
}

static void stop_hovering(LgGlyphCanvas *self)
{
    self->hovering = FALSE;
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

/* Scrolls to the caret, and says what is under it for those who cannot see it. */
static void reveal_caret(LgGlyphCanvas *self)
{
    const LgPicture *picture = current_picture(self);
    Placement placement = place(self, picture);
    graphene_point_t at = lg_dot_grid_rect(&placement.grid, self->caret).origin;
    GtkScrollable *viewport = GTK_SCROLLABLE(gtk_widget_get_parent(GTK_WIDGET(self)));
    double x = placement.left + at.x, y = placement.top + at.y, pitch = placement.grid.pitch;
    g_autofree char *description = g_strdup_printf(
        lg_picture_get_dot(picture, self->caret.x, self->caret.y) ? _("Column %d, row %d, lit")
                                                                  : _("Column %d, row %d, unlit"),
        self->caret.x, self->caret.y);

    gtk_adjustment_clamp_page(gtk_scrollable_get_hadjustment(viewport), x - pitch, x + 2 * pitch);
    gtk_adjustment_clamp_page(gtk_scrollable_get_vadjustment(viewport), y - pitch, y + 2 * pitch);
    gtk_accessible_update_property(GTK_ACCESSIBLE(self), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                   description, -1);
    self->caret_shown = TRUE;
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

/* With `dragging`, the dots passed over become like the one that the caret leaves. */
static gboolean move_caret(GtkWidget *widget, GVariant *arguments, gpointer data)
{
    LgGlyphCanvas *self = LG_GLYPH_CANVAS(widget);
    const LgPicture *picture = current_picture(self);
    LgPoint from = self->caret, step;
    gboolean dragging;

    if (!picture)
        return FALSE;
    g_variant_get(arguments, "(iib)", &step.x, &step.y, &dragging);
    self->caret = clamped(picture, (LgPoint){from.x + step.x, from.y + step.y});
    if (dragging)
        paint(self, from, self->caret, lg_picture_get_dot(picture, from.x, from.y), "keys");
    else
        lg_session_end_gesture(self->session);
    reveal_caret(self);
    return TRUE;
}

static gboolean change_dot(GtkWidget *widget, GVariant *toggle, gpointer data)
{
    LgGlyphCanvas *self = LG_GLYPH_CANVAS(widget);
    const LgPicture *picture = current_picture(self);

    if (!picture)
        return FALSE;
    lg_session_end_gesture(self->session);
    paint(self, self->caret, self->caret,
          g_variant_get_boolean(toggle) &&
              !lg_picture_get_dot(picture, self->caret.x, self->caret.y),
          "keys");
    reveal_caret(self);
    return TRUE;
}

/* Tab arrives here; a click does not. */
static gboolean focus(GtkWidget *widget, GtkDirectionType direction)
{
    LG_GLYPH_CANVAS(widget)->caret_shown = TRUE;
    return GTK_WIDGET_CLASS(lg_glyph_canvas_parent_class)->focus(widget, direction);
}

static void follow_session(LgGlyphCanvas *self)
{
    const LgGlyph *glyph = lg_session_get_glyph(self->session);

    if (!glyph)
        return;
    const LgPicture *picture = glyph->picture;
    self->caret = clamped(picture, self->caret);
    if (self->columns != picture->columns || self->height != lg_picture_height(picture))
        gtk_widget_queue_resize(GTK_WIDGET(self));
    self->columns = picture->columns;
    self->height = lg_picture_height(picture);
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

void lg_glyph_canvas_set_session(LgGlyphCanvas *self, LgSession *session)
{
    self->session = g_object_ref(session);
    lg_follow(session, G_CALLBACK(follow_session), self, "changed", "selection-changed",
              "look-changed", NULL);
}

LgPoint lg_glyph_canvas_get_caret(LgGlyphCanvas *self)
{
    return self->caret;
}

static void finalize(GObject *object)
{
    g_clear_object(&LG_GLYPH_CANVAS(object)->session);
    G_OBJECT_CLASS(lg_glyph_canvas_parent_class)->finalize(object);
}

static void add_keys(GtkWidgetClass *class)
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
        for (gboolean dragging = FALSE; dragging <= TRUE; dragging++)
            gtk_widget_class_add_binding(class, moves[i].key, dragging ? GDK_SHIFT_MASK : 0,
                                         move_caret, "(iib)", moves[i].step.x, moves[i].step.y,
                                         dragging);
        if (moves[i].shift)
            gtk_widget_class_add_binding_action(class, moves[i].key, GDK_CONTROL_MASK,
                                                "glyph.transform", "s", moves[i].shift);
    }
    gtk_widget_class_add_binding(class, GDK_KEY_space, 0, change_dot, "b", TRUE);
    gtk_widget_class_add_binding(class, GDK_KEY_Return, 0, change_dot, "b", TRUE);
    gtk_widget_class_add_binding(class, GDK_KEY_Delete, 0, change_dot, "b", FALSE);
    gtk_widget_class_add_binding(class, GDK_KEY_BackSpace, 0, change_dot, "b", FALSE);
    gtk_widget_class_add_binding_action(class, GDK_KEY_i, 0, "glyph.transform", "s", "invert");
    gtk_widget_class_add_binding_action(class, GDK_KEY_h, 0, "glyph.transform", "s", "mirror");
    gtk_widget_class_add_binding_action(class, GDK_KEY_v, 0, "glyph.transform", "s", "flip");
    gtk_widget_class_add_binding_action(class, GDK_KEY_Delete, GDK_CONTROL_MASK, "glyph.transform",
                                        "s", "clear");
    gtk_widget_class_add_binding_action(class, GDK_KEY_c, GDK_CONTROL_MASK, "glyph.copy", "s", "c");
}

static void lg_glyph_canvas_class_init(LgGlyphCanvasClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->finalize = finalize;
    widget_class->measure = measure;
    widget_class->snapshot = draw;
    widget_class->focus = focus;
    gtk_widget_class_set_accessible_role(widget_class, GTK_ACCESSIBLE_ROLE_IMG);
    add_keys(widget_class);
}

static void lg_glyph_canvas_init(LgGlyphCanvas *self)
{
    GtkGesture *drag = gtk_gesture_drag_new();
    GtkEventController *motion = gtk_event_controller_motion_new();

    gtk_gesture_single_set_button(GTK_GESTURE_SINGLE(drag), 0);
    g_signal_connect_swapped(drag, "drag-begin", G_CALLBACK(begin_stroke), self);
    g_signal_connect_swapped(drag, "drag-update", G_CALLBACK(extend_stroke), self);
    g_signal_connect_swapped(drag, "drag-end", G_CALLBACK(end_stroke), self);
    g_signal_connect_swapped(motion, "motion", G_CALLBACK(hover), self);
    g_signal_connect_swapped(motion, "leave", G_CALLBACK(stop_hovering), self);
    g_signal_connect(self, "notify::has-focus", G_CALLBACK(gtk_widget_queue_draw), NULL);
    gtk_widget_add_controller(GTK_WIDGET(self), GTK_EVENT_CONTROLLER(drag));
    gtk_widget_add_controller(GTK_WIDGET(self), motion);
    gtk_widget_set_cursor_from_name(GTK_WIDGET(self), "crosshair");
    gtk_widget_set_focusable(GTK_WIDGET(self), TRUE);
}
