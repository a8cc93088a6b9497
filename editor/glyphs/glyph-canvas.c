#include "glyphs/glyph-canvas-private.h"

#include "glyphs/canvas-marks.h"
#include "glyphs/row-labels.h"
#include "widgets/forms.h"

#include <glib/gi18n.h>

enum { LEAST_PITCH = 12, MOST_PITCH = 48, PADDING = 4 };

G_DEFINE_FINAL_TYPE(LgGlyphCanvas, lg_glyph_canvas, GTK_TYPE_WIDGET)

static const LgPicture *current_picture(LgGlyphCanvas *self)
{
    return self->easel ? lg_easel_get_picture(self->easel) : NULL;
}

/* Moves a placement from the coordinates of one widget to those of another. */
static LgPlacement translated(LgPlacement placement, gpointer from, gpointer to)
{
    double x = placement.left, y = placement.top;

    gtk_widget_translate_coordinates(from, to, x, y, &x, &y);
    return (LgPlacement){placement.grid, (int)x, (int)y};
}

/* The glass is in the middle, unless that would push the values out of sight. */
static LgPlacement place(LgGlyphCanvas *self, const LgPicture *picture)
{
    int width = gtk_widget_get_width(GTK_WIDGET(self));
    int height = gtk_widget_get_height(GTK_WIDGET(self));
    int left, right;

    /* A stroke may bring up a problem that takes room. The dots must stay under the pointer. */
    if (self->dragging) {
        LgPlacement held =
            translated(self->drag_placement, gtk_widget_get_root(GTK_WIDGET(self)), self);
        held.grid.picture = picture;
        return held;
    }
    lg_row_labels_measure(GTK_WIDGET(self), picture, &left, &right);
    LgDotGrid grid = lg_dot_grid_fit(picture, width - left - right - 2 * PADDING,
                                     height - 2 * PADDING, LEAST_PITCH, MOST_PITCH);
    int middle = MIN((width - grid.width) / 2, width - grid.width - right - PADDING);
    return (LgPlacement){grid, MAX(middle, left + PADDING), (height - grid.height) / 2};
}

static LgPoint dot_at(LgGlyphCanvas *self, const LgPicture *picture, double x, double y)
{
    LgPlacement placement = place(self, picture);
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

static void draw(GtkWidget *widget, GtkSnapshot *snapshot)
{
    LgGlyphCanvas *self = LG_GLYPH_CANVAS(widget);
    const LgPicture *picture = current_picture(self);

    if (!picture)
        return;
    const LgLook *look = lg_session_get_look(lg_easel_get_session(self->easel));
    LgPlacement placement = place(self, picture);
    const LgDotGrid *grid = &placement.grid;
    gboolean hovering = self->hovering && lg_picture_contains(picture, self->hover);
    gboolean keyboard = self->caret_shown && gtk_widget_has_focus(widget);
    LgPoint current = hovering ? self->hover : (LgPoint){self->caret.x, -1};

    gtk_snapshot_translate(snapshot, &GRAPHENE_POINT_INIT(placement.left, placement.top));
    lg_dot_grid_snapshot(grid, look, snapshot);
    lg_canvas_marks_snapshot(self->easel, grid, snapshot);
    lg_row_labels_snapshot(widget, grid, keyboard ? self->caret : current, snapshot);
    if (hovering)
        lg_canvas_mark_hover(grid, self->hover, snapshot);
    if (keyboard)
        lg_canvas_mark_caret(grid, self->caret, snapshot);
}

/* Whether a point is on a row's values, and then a dot of the row that the value is of. */
static gboolean find_value(LgGlyphCanvas *self, double x, double y, LgPoint *dot)
{
    LgPlacement placement = place(self, current_picture(self));

    *dot = self->caret;
    return lg_row_labels_find(GTK_WIDGET(self), &placement.grid, x - placement.left,
                              y - placement.top, dot);
}

static void extend_stroke(LgGlyphCanvas *self, double across, double down, GtkGestureDrag *drag)
{
    const LgPicture *picture = current_picture(self);
    GdkModifierType held = gtk_event_controller_get_current_event_state(GTK_EVENT_CONTROLLER(drag));
    double x, y;

    if (!picture || !self->dragging || !gtk_gesture_drag_get_start_point(drag, &x, &y))
        return;
    LgPoint dot = dot_at(self, picture, x + across, y + down);
    if (lg_picture_contains(picture, dot))
        self->caret = dot;
    lg_easel_extend(self->easel, dot, (held & GDK_SHIFT_MASK) != 0);
}

static void begin_stroke(LgGlyphCanvas *self, double x, double y, GtkGestureDrag *drag)
{
    guint button = gtk_gesture_single_get_current_button(GTK_GESTURE_SINGLE(drag));

    gtk_widget_grab_focus(GTK_WIDGET(self));
    lg_easel_finish(self->easel);
    const LgPicture *picture = current_picture(self);
    if (!picture)
        return;
    LgPoint dot = dot_at(self, picture, x, y);

    gtk_gesture_set_state(GTK_GESTURE(drag), GTK_EVENT_SEQUENCE_CLAIMED);
    self->caret_shown = self->shift_stroke = FALSE;
    self->drag_placement =
        translated(place(self, picture), self, gtk_widget_get_root(GTK_WIDGET(self)));
    self->dragging = TRUE;
    if (lg_picture_contains(picture, dot))
        self->caret = dot;
    lg_easel_begin(self->easel, dot, button == GDK_BUTTON_SECONDARY);
}

/* A prompt opens as the button comes up, since it takes the pointer. */
static void end_stroke(LgGlyphCanvas *self, double across, double down, GtkGestureDrag *drag)
{
    GtkWidget *widget = GTK_WIDGET(self);
    double x, y;
    LgPoint row, last_row;

    extend_stroke(self, across, down, drag);
    gboolean ended =
        self->dragging && current_picture(self) && gtk_gesture_drag_get_start_point(drag, &x, &y);
    gboolean on_value =
        ended && find_value(self, x, y, &row) && find_value(self, x + across, y + down, &last_row);

    lg_easel_finish(self->easel);
    self->dragging = FALSE;
    if (on_value) {
        self->caret = row;
        gtk_widget_activate_action(widget, "draw.type-values", "s", "");
    } else if (ended && lg_easel_get_tool(self->easel) == LG_TOOL_TEXT) {
        gtk_widget_activate_action(widget, "draw.type-text", NULL);
    }
    gtk_widget_queue_draw(widget);
}

static const char *cursor_at(LgGlyphCanvas *self, double x, double y)
{
    LgPoint row;
    LgDotArea selection;

    if (lg_easel_get_tool(self->easel) == LG_TOOL_TEXT || find_value(self, x, y, &row))
        return "text";
    lg_easel_get_selection(self->easel, &selection);
    return lg_dot_area_contains(selection, self->hover) ? "move" : "crosshair";
}

static void hover(LgGlyphCanvas *self, double x, double y)
{
    GtkWidget *widget = GTK_WIDGET(self);
    const LgPicture *picture = current_picture(self);

    if (!picture)
        return;
    LgPoint dot = dot_at(self, picture, x, y);
    if (!self->hovering || dot.x != self->hover.x || dot.y != self->hover.y)
        gtk_widget_queue_draw(widget);
    self->hover = dot;
    self->hovering = TRUE;
    if (self->dragging)
        return;
    const char *cursor = cursor_at(self, x, y);
    if (!g_str_equal(cursor, gdk_cursor_get_name(gtk_widget_get_cursor(widget))))
        gtk_widget_set_cursor_from_name(widget, cursor);
}

static void stop_hovering(LgGlyphCanvas *self)
{
    self->hovering = FALSE;
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

void lg_glyph_canvas_reveal_caret(LgGlyphCanvas *self)
{
    const LgPicture *picture = current_picture(self);
    LgPlacement placement = place(self, picture);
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

/* Tab arrives here; a click does not. */
static gboolean focus(GtkWidget *widget, GtkDirectionType direction)
{
    LG_GLYPH_CANVAS(widget)->caret_shown = TRUE;
    return GTK_WIDGET_CLASS(lg_glyph_canvas_parent_class)->focus(widget, direction);
}

static void follow_easel(LgGlyphCanvas *self)
{
    const LgPicture *picture = current_picture(self);

    if (!picture)
        return;
    self->caret = lg_picture_nearest(picture, self->caret);
    if (self->columns != picture->columns || self->height != lg_picture_height(picture))
        gtk_widget_queue_resize(GTK_WIDGET(self));
    self->columns = picture->columns;
    self->height = lg_picture_height(picture);
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

void lg_glyph_canvas_set_session(LgGlyphCanvas *self, LgSession *session)
{
    self->easel = lg_easel_new(session);
    lg_follow(self->easel, G_CALLBACK(follow_easel), self, "changed", NULL);
    lg_follow(session, G_CALLBACK(gtk_widget_queue_draw), self, "look-changed", NULL);
}

LgEasel *lg_glyph_canvas_get_easel(LgGlyphCanvas *self)
{
    return self->easel;
}

void lg_glyph_canvas_set_caret(LgGlyphCanvas *self, LgPoint dot)
{
    self->caret = lg_picture_nearest(current_picture(self), dot);
    lg_glyph_canvas_reveal_caret(self);
}

GdkRectangle lg_glyph_canvas_locate_caret(LgGlyphCanvas *self, gboolean values, GtkWidget *widget)
{
    GtkWidget *viewport = gtk_widget_get_parent(GTK_WIDGET(self));
    LgPlacement placement = translated(place(self, current_picture(self)), self, viewport);
    const LgDotGrid *grid = &placement.grid;
    graphene_point_t at = lg_dot_grid_rect(grid, self->caret).origin;
    int left, right;

    lg_row_labels_measure(GTK_WIDGET(self), grid->picture, &left, &right);
    double x = placement.left + (values ? (double)(grid->width + right - grid->dot) : at.x);
    double y = placement.top + (values ? at.y : 0);
    /* A large picture may have that place scrolled out of sight. */
    gtk_widget_translate_coordinates(
        viewport, widget, CLAMP(x, 0, gtk_widget_get_width(viewport) - grid->dot),
        CLAMP(y, 0, gtk_widget_get_height(viewport) - grid->dot), &x, &y);
    return (GdkRectangle){(int)x, (int)y, grid->dot, grid->dot};
}

LgPoint lg_glyph_canvas_get_caret(LgGlyphCanvas *self)
{
    return self->caret;
}

static void finalize(GObject *object)
{
    g_clear_object(&LG_GLYPH_CANVAS(object)->easel);
    G_OBJECT_CLASS(lg_glyph_canvas_parent_class)->finalize(object);
}

static void lg_glyph_canvas_class_init(LgGlyphCanvasClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->finalize = finalize;
    widget_class->measure = measure;
    widget_class->snapshot = draw;
    widget_class->focus = focus;
    gtk_widget_class_set_accessible_role(widget_class, GTK_ACCESSIBLE_ROLE_IMG);
    lg_glyph_canvas_add_keys(widget_class);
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
