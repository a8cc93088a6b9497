#include "glyphs/canvas-marks.h"

enum { WHITE = 0xFFFFFF, CARET = 0xE66100, SELECTION = 0x1C71D8 };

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

/* Smaller than a dot as well as fainter, so that it is never taken for one. */
static void mark_frame(const LgDotGrid *grid, const LgPicture *frame, const LgLook *look,
                       GtkSnapshot *snapshot)
{
    GdkRGBA colour = lg_look_colour(look->lit, 0.3f);
    int inset = grid->dot / 6;

    for (guint y = 0; y < lg_picture_height(frame); y++) {
        for (guint x = 0; x < lg_picture_width(frame); x++) {
            if (!lg_picture_get_dot(frame, x, y) || lg_picture_get_dot(grid->picture, x, y))
                continue;
            graphene_rect_t dot = lg_dot_grid_rect(grid, (LgPoint){x, y});
            gtk_snapshot_append_color(snapshot, &colour, graphene_rect_inset(&dot, inset, inset));
        }
    }
}

static void mark_mirrors(const LgDotGrid *grid, LgDrawOptions options, GtkSnapshot *snapshot)
{
    GdkRGBA colour = lg_look_colour(CARET, 0.8f);
    int x = grid->width / 2 - 1, y = grid->height / 2 - 1;

    if (options & LG_DRAW_MIRROR_ACROSS)
        gtk_snapshot_append_color(snapshot, &colour, &GRAPHENE_RECT_INIT(x, 0, 2, grid->height));
    if (options & LG_DRAW_MIRROR_DOWN)
        gtk_snapshot_append_color(snapshot, &colour, &GRAPHENE_RECT_INIT(0, y, grid->width, 2));
}

/* Two rings, so that one stands out on any dot of any look. */
static void append_rings(GtkSnapshot *snapshot, graphene_rect_t rect, guint32 colour)
{
    append_outline(snapshot, rect, 3, 4, lg_look_colour(WHITE, 1));
    append_outline(snapshot, rect, 2, 2, lg_look_colour(colour, 1));
}

static void mark_selection(const LgDotGrid *grid, LgDotArea area, GtkSnapshot *snapshot)
{
    LgPoint first = {area.x, area.y}, last = {area.x + area.width - 1, area.y + area.height - 1};
    graphene_rect_t from = lg_dot_grid_rect(grid, lg_picture_nearest(grid->picture, first));
    graphene_rect_t to = lg_dot_grid_rect(grid, lg_picture_nearest(grid->picture, last)), all;

    graphene_rect_union(&from, &to, &all);
    append_rings(snapshot, all, SELECTION);
}

void lg_canvas_marks_snapshot(LgEasel *easel, const LgDotGrid *grid, GtkSnapshot *snapshot)
{
    const LgLook *look = lg_session_get_look(lg_easel_get_session(easel));
    const LgGlyph *previous = lg_easel_get_previous_frame(easel);
    LgDotArea selection;

    mark_cursor_rows(grid, look, snapshot);
    if (previous)
        mark_frame(grid, previous->picture, look, snapshot);
    mark_mirrors(grid, lg_easel_get_options(easel), snapshot);
    if (lg_easel_get_selection(easel, &selection))
        mark_selection(grid, selection, snapshot);
}

void lg_canvas_mark_hover(const LgDotGrid *grid, LgPoint dot, GtkSnapshot *snapshot)
{
    append_outline(snapshot, lg_dot_grid_rect(grid, dot), 1, 2, lg_look_colour(WHITE, 0.75f));
}

void lg_canvas_mark_caret(const LgDotGrid *grid, LgPoint dot, GtkSnapshot *snapshot)
{
    append_rings(snapshot, lg_dot_grid_rect(grid, dot), CARET);
}
