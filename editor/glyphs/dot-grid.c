#include "glyphs/dot-grid.h"

#include <math.h>

static int offset(const LgDotGrid *grid, int index, int cell)
{
    return grid->margin + index * grid->pitch + index / cell * grid->gap;
}

LgDotGrid lg_dot_grid(const LgPicture *picture, int pitch)
{
    LgDotGrid grid = {
        .picture = picture,
        .pitch = pitch,
        .dot = pitch < 3 ? pitch : pitch - 1 - pitch / 14,
        .gap = pitch < 10 ? pitch : pitch * 2 / 3,
        .margin = CLAMP(pitch * 3 / 2, 3, 12),
    };
    graphene_rect_t last = lg_dot_grid_rect(
        &grid, (LgPoint){lg_picture_width(picture) - 1, lg_picture_height(picture) - 1});

    grid.width = (int)last.origin.x + grid.dot + grid.margin;
    grid.height = (int)last.origin.y + grid.dot + grid.margin;
    return grid;
}

LgDotGrid lg_dot_grid_fit(const LgPicture *picture, int width, int height, int least, int most)
{
    LgDotGrid grid = lg_dot_grid(picture, most);

    while (grid.pitch > least && (grid.width > width || grid.height > height))
        grid = lg_dot_grid(picture, grid.pitch - 1);
    return grid;
}

graphene_rect_t lg_dot_grid_rect(const LgDotGrid *grid, LgPoint dot)
{
    return GRAPHENE_RECT_INIT(offset(grid, dot.x, HD44780_CELL_WIDTH),
                              offset(grid, dot.y, lg_font_height(grid->picture->font)), grid->dot,
                              grid->dot);
}

static int nearest(const LgDotGrid *grid, double position, int cell)
{
    int span = cell * grid->pitch + grid->gap;
    double inside = position - grid->margin;
    int cells = (int)floor((inside + grid->gap / 2.0) / span);
    int dot = (int)floor((inside - cells * span) / grid->pitch);

    return cells * cell + CLAMP(dot, 0, cell - 1);
}

LgPoint lg_dot_grid_find(const LgDotGrid *grid, double x, double y)
{
    return (LgPoint){nearest(grid, x, HD44780_CELL_WIDTH),
                     nearest(grid, y, lg_font_height(grid->picture->font))};
}

GdkRGBA lg_look_colour(guint32 rgb, float alpha)
{
    return (GdkRGBA){(rgb >> 16) / 255.0f, (rgb >> 8 & 0xFF) / 255.0f, (rgb & 0xFF) / 255.0f,
                     alpha};
}

/* One rectangle over these dots and the gaps between them. */
static void append_dots(const LgDotGrid *grid, LgPoint first, LgPoint last, const GdkRGBA *colour,
                        GtkSnapshot *snapshot)
{
    graphene_rect_t from = lg_dot_grid_rect(grid, first), to = lg_dot_grid_rect(grid, last), all;

    graphene_rect_union(&from, &to, &all);
    gtk_snapshot_append_color(snapshot, colour, &all);
}

static void append_lit_runs(const LgDotGrid *grid, int y, const GdkRGBA *colour,
                            GtkSnapshot *snapshot)
{
    int width = (int)lg_picture_width(grid->picture), start = 0;

    for (int x = 0; x <= width; x++) {
        if (x < width && lg_picture_get_dot(grid->picture, x, y))
            continue;
        if (start < x)
            append_dots(grid, (LgPoint){start, y}, (LgPoint){x - 1, y}, colour, snapshot);
        start = x + 1;
    }
}

static void append_gaps(const LgDotGrid *grid, LgPoint last, const GdkRGBA *colour,
                        GtkSnapshot *snapshot)
{
    int margin = grid->margin, cell_height = (int)lg_font_height(grid->picture->font);

    for (int x = 0; x < last.x; x++) {
        int from = offset(grid, x, HD44780_CELL_WIDTH) + grid->dot;
        int to = offset(grid, x + 1, HD44780_CELL_WIDTH);
        gtk_snapshot_append_color(
            snapshot, colour,
            &GRAPHENE_RECT_INIT(from, margin, to - from, grid->height - 2 * margin));
    }
    for (int y = 0; y < last.y; y++) {
        int from = offset(grid, y, cell_height) + grid->dot, to = offset(grid, y + 1, cell_height);
        gtk_snapshot_append_color(
            snapshot, colour,
            &GRAPHENE_RECT_INIT(margin, from, grid->width - 2 * margin, to - from));
    }
}

/* Runs of dots with the gaps ruled over them: a large picture is too slow dot by dot. */
void lg_dot_grid_snapshot(const LgDotGrid *grid, const LgLook *look, GtkSnapshot *snapshot)
{
    GdkRGBA backlight = lg_look_colour(look->backlight, 1);
    GdkRGBA unlit = lg_look_colour(look->unlit, 1), lit = lg_look_colour(look->lit, 1);
    LgPoint last = {lg_picture_width(grid->picture) - 1, lg_picture_height(grid->picture) - 1};
    GskRoundedRect glass;

    gsk_rounded_rect_init_from_rect(&glass, &GRAPHENE_RECT_INIT(0, 0, grid->width, grid->height),
                                    grid->margin * 0.7f);
    gtk_snapshot_push_rounded_clip(snapshot, &glass);
    gtk_snapshot_append_color(snapshot, &backlight, &glass.bounds);
    gtk_snapshot_pop(snapshot);
    append_dots(grid, (LgPoint){0, 0}, last, &unlit, snapshot);
    for (int y = 0; y <= last.y; y++)
        append_lit_runs(grid, y, &lit, snapshot);
    append_gaps(grid, last, &backlight, snapshot);
}
