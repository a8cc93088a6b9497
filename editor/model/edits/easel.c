#include "model/edits/easel-private.h"

#include "model/edits/glyph-edits.h"

G_DEFINE_FINAL_TYPE(LgEasel, lg_easel, G_TYPE_OBJECT)

void lg_easel_announce(LgEasel *self)
{
    g_signal_emit_by_name(self, "changed");
}

const LgPicture *lg_easel_drawable(LgEasel *self)
{
    const LgGlyph *glyph = lg_session_get_glyph(self->session);
    return glyph && lg_glyph_is_drawable(self->session, glyph) ? glyph->picture : NULL;
}

void lg_easel_set_preview(LgEasel *self, LgPicture *picture)
{
    lg_picture_free(self->preview);
    self->preview = picture;
    lg_easel_announce(self);
}

void lg_easel_commit(LgEasel *self, LgPicture *picture, const char *gesture)
{
    self->committing = TRUE;
    lg_edit_picture(self->session, lg_session_get_glyph(self->session), picture, gesture);
    self->committing = FALSE;
    lg_picture_free(picture);
    lg_easel_set_preview(self, NULL);
}

static void deselect(LgEasel *self)
{
    self->selection = (LgDotArea){0};
    g_clear_pointer(&self->lifted, g_free);
    g_clear_pointer(&self->under, lg_picture_free);
}

void lg_easel_reset(LgEasel *self)
{
    if (self->committing)
        return;
    self->stroke = IDLE;
    deselect(self);
    lg_easel_set_preview(self, NULL);
}

LgEasel *lg_easel_new(LgSession *session)
{
    LgEasel *self = g_object_new(LG_TYPE_EASEL, NULL);

    self->session = g_object_ref(session);
    g_signal_connect_object(session, "changed", G_CALLBACK(lg_easel_reset), self,
                            G_CONNECT_SWAPPED);
    g_signal_connect_object(session, "selection-changed", G_CALLBACK(lg_easel_reset), self,
                            G_CONNECT_SWAPPED);
    return self;
}

LgSession *lg_easel_get_session(LgEasel *self)
{
    return self->session;
}

LgTool lg_easel_get_tool(LgEasel *self)
{
    return self->tool;
}

void lg_easel_set_tool(LgEasel *self, LgTool tool)
{
    if (tool == self->tool)
        return;
    self->tool = tool;
    lg_session_end_gesture(self->session);
    lg_easel_reset(self);
}

LgDrawOptions lg_easel_get_options(LgEasel *self)
{
    return self->options;
}

void lg_easel_set_option(LgEasel *self, LgDrawOptions option, gboolean on)
{
    self->options = on ? self->options | option : self->options & ~option;
    if (self->stroke == DRAWING)
        lg_easel_extend(self, self->end, FALSE);
    lg_easel_announce(self);
}

const LgPicture *lg_easel_get_picture(LgEasel *self)
{
    const LgGlyph *glyph = lg_session_get_glyph(self->session);

    if (!glyph)
        return NULL;
    return self->preview ? self->preview : glyph->picture;
}

const LgGlyph *lg_easel_get_previous_frame(LgEasel *self)
{
    const LgGlyph *glyph = lg_session_get_glyph(self->session);

    if (!glyph || !(self->options & LG_DRAW_PREVIOUS_FRAME))
        return NULL;
    return lg_glyph_previous_frame(lg_session_get_design(self->session), glyph);
}

static void use_tool(LgEasel *self, LgPicture *picture, LgPoint from, LgPoint to, gboolean lit)
{
    gboolean solid = (self->options & LG_DRAW_SOLID) != 0;

    if (self->tool == LG_TOOL_FILL)
        lg_picture_fill(picture, to, lit);
    else if (self->tool == LG_TOOL_RECTANGLE)
        lg_picture_rectangle(picture, lg_dot_area_between(from, to), solid, lit);
    else if (self->tool == LG_TOOL_ELLIPSE)
        lg_picture_ellipse(picture, lg_dot_area_between(from, to), solid, lit);
    else
        lg_picture_line(picture, from, to, lit);
}

static LgPoint reflected(const LgPicture *picture, LgPoint dot, LgDrawOptions mirrors)
{
    LgDotArea all = lg_picture_area(picture);
    return (LgPoint){mirrors & LG_DRAW_MIRROR_ACROSS ? all.width - 1 - dot.x : dot.x,
                     mirrors & LG_DRAW_MIRROR_DOWN ? all.height - 1 - dot.y : dot.y};
}

/* The glyph after the tool has gone from one dot to another, and the same in each mirror. */
static LgPicture *drawn(LgEasel *self, LgPoint from, LgPoint to, gboolean lit)
{
    LgPicture *picture = lg_picture_copy(lg_easel_drawable(self));

    for (guint mirrors = 0; mirrors <= (LG_DRAW_MIRROR_ACROSS | LG_DRAW_MIRROR_DOWN); mirrors++) {
        if ((mirrors & self->options) == mirrors)
            use_tool(self, picture, reflected(picture, from, mirrors),
                     reflected(picture, to, mirrors), lit);
    }
    return picture;
}

void lg_easel_paint(LgEasel *self, LgPoint from, LgPoint to, gboolean lit, const char *gesture)
{
    if (lg_easel_drawable(self))
        lg_easel_commit(self, drawn(self, from, to, lit), gesture);
}

void lg_easel_begin(LgEasel *self, LgPoint dot, gboolean erase)
{
    const LgPicture *picture = lg_easel_drawable(self);

    if (!picture || self->tool == LG_TOOL_TEXT)
        return;
    gboolean on_lit =
        lg_picture_contains(picture, dot) && lg_picture_get_dot(picture, dot.x, dot.y);

    lg_session_end_gesture(self->session);
    self->start = self->end = dot;
    self->lit = !erase && !(on_lit && self->tool <= LG_TOOL_FILL);
    if (self->tool != LG_TOOL_SELECT) {
        self->stroke = DRAWING;
    } else if (lg_dot_area_contains(self->selection, dot)) {
        self->stroke = MOVING;
        self->before_move = self->selection;
        lg_easel_lift(self);
    } else {
        self->stroke = SELECTING;
        deselect(self);
    }
    lg_easel_extend(self, dot, FALSE);
}

static LgPoint made_regular(LgPoint start, LgPoint end, gboolean may_be_level)
{
    int across = ABS(end.x - start.x), down = ABS(end.y - start.y), size = MAX(across, down);

    if (may_be_level && size > 2 * MIN(across, down))
        return across > down ? (LgPoint){end.x, start.y} : (LgPoint){start.x, end.y};
    return (LgPoint){start.x + (end.x < start.x ? -size : size),
                     start.y + (end.y < start.y ? -size : size)};
}

void lg_easel_extend(LgEasel *self, LgPoint dot, gboolean regular)
{
    LgPoint start = self->start, last = self->end;

    if (self->stroke == IDLE)
        return;
    if (regular && self->tool > LG_TOOL_FILL)
        dot = made_regular(start, dot, self->tool == LG_TOOL_LINE || self->stroke == MOVING);
    self->end = dot;
    if (self->stroke == MOVING) {
        lg_easel_set_preview(self, lg_easel_moved(self, self->before_move.x + dot.x - start.x,
                                                  self->before_move.y + dot.y - start.y));
    } else if (self->stroke == SELECTING) {
        /* A click selects nothing. */
        if (dot.x != last.x || dot.y != last.y)
            self->selection =
                lg_dot_area_between(lg_picture_nearest(lg_easel_drawable(self), start),
                                    lg_picture_nearest(lg_easel_drawable(self), dot));
        lg_easel_announce(self);
    } else if (self->tool <= LG_TOOL_FILL) {
        lg_easel_paint(self, last, dot, self->lit, "stroke");
    } else {
        lg_easel_set_preview(self, drawn(self, start, dot, self->lit));
    }
}

void lg_easel_finish(LgEasel *self)
{
    if (self->stroke == IDLE)
        return;
    self->stroke = IDLE;
    if (self->preview)
        lg_easel_commit(self, g_steal_pointer(&self->preview), NULL);
    lg_session_end_gesture(self->session);
    lg_easel_announce(self);
}

gboolean lg_easel_is_stroking(LgEasel *self)
{
    return self->stroke != IDLE;
}

gboolean lg_easel_cancel(LgEasel *self)
{
    gboolean anything = self->stroke != IDLE || self->preview || self->selection.width > 0;

    if (self->stroke == MOVING)
        self->selection = self->before_move;
    else
        deselect(self);
    self->stroke = IDLE;
    lg_easel_set_preview(self, NULL);
    return anything;
}

static void finalize(GObject *object)
{
    LgEasel *self = LG_EASEL(object);

    deselect(self);
    lg_picture_free(self->preview);
    g_object_unref(self->session);
    G_OBJECT_CLASS(lg_easel_parent_class)->finalize(object);
}

static void lg_easel_class_init(LgEaselClass *class)
{
    G_OBJECT_CLASS(class)->finalize = finalize;
    g_signal_new("changed", LG_TYPE_EASEL, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
}

static void lg_easel_init(LgEasel *self)
{
    self->options = LG_DRAW_PREVIOUS_FRAME;
}
