#include "model/edits/shapes.h"

#include <math.h>

static const LgPoint neighbours[] = {{-1, 0}, {1, 0}, {0, -1}, {0, 1}};

LgDotArea lg_dot_area_between(LgPoint corner, LgPoint opposite)
{
    return (LgDotArea){MIN(corner.x, opposite.x), MIN(corner.y, opposite.y),
                       ABS(corner.x - opposite.x) + 1, ABS(corner.y - opposite.y) + 1};
}

gboolean lg_dot_area_contains(LgDotArea area, LgPoint dot)
{
    return dot.x >= area.x && dot.x < area.x + area.width && dot.y >= area.y &&
           dot.y < area.y + area.height;
}

LgDotArea lg_picture_area(const LgPicture *picture)
{
    return (LgDotArea){0, 0, (int)lg_picture_width(picture), (int)lg_picture_height(picture)};
}

gboolean lg_picture_contains(const LgPicture *picture, LgPoint dot)
{
    return lg_dot_area_contains(lg_picture_area(picture), dot);
}

LgPoint lg_picture_nearest(const LgPicture *picture, LgPoint dot)
{
    LgDotArea all = lg_picture_area(picture);
    return (LgPoint){CLAMP(dot.x, 0, all.width - 1), CLAMP(dot.y, 0, all.height - 1)};
}

/* The radii are a quarter of a dot short, which rounds the corners of the smallest circles. */
static gboolean ellipse_contains(LgDotArea area, LgPoint dot)
{
    double across = dot.x - area.x - (area.width - 1) / 2.0;
    double down = dot.y - area.y - (area.height - 1) / 2.0;
    double x = across / (area.width / 2.0 - 0.25), y = down / (area.height / 2.0 - 0.25);

    /* The axes always belong, so a thin ellipse still reaches its ends. */
    return lg_dot_area_contains(area, dot) &&
           (fabs(across) < 1 || fabs(down) < 1 || x * x + y * y <= 1);
}

static void draw_shape(LgPicture *picture, LgDotArea area, gboolean (*contains)(LgDotArea, LgPoint),
                       gboolean solid, gboolean lit)
{
    LgDotArea all = lg_picture_area(picture);

    for (int y = 0; y < all.height; y++) {
        for (int x = 0; x < all.width; x++) {
            if (!contains(area, (LgPoint){x, y}))
                continue;
            gboolean drawn = solid;
            for (gsize i = 0; !drawn && i < G_N_ELEMENTS(neighbours); i++)
                drawn = !contains(area, (LgPoint){x + neighbours[i].x, y + neighbours[i].y});
            if (drawn)
                lg_picture_set_dot(picture, x, y, lit);
        }
    }
}

void lg_picture_rectangle(LgPicture *picture, LgDotArea area, gboolean solid, gboolean lit)
{
    draw_shape(picture, area, lg_dot_area_contains, solid, lit);
}

void lg_picture_ellipse(LgPicture *picture, LgDotArea area, gboolean solid, gboolean lit)
{
    draw_shape(picture, area, ellipse_contains, solid, lit);
}

void lg_picture_fill(LgPicture *picture, LgPoint start, gboolean lit)
{
    g_autoptr(GArray) waiting = g_array_new(FALSE, FALSE, sizeof(LgPoint));
    LgDotArea all = lg_picture_area(picture);

    if (!lg_dot_area_contains(all, start) || lg_picture_get_dot(picture, start.x, start.y) == lit)
        return;
    lg_picture_set_dot(picture, start.x, start.y, lit);
    g_array_append_val(waiting, start);
    for (guint next = 0; next < waiting->len; next++) {
        LgPoint from = g_array_index(waiting, LgPoint, next);
        for (gsize i = 0; i < G_N_ELEMENTS(neighbours); i++) {
            LgPoint dot = {from.x + neighbours[i].x, from.y + neighbours[i].y};
            if (!lg_dot_area_contains(all, dot) || lg_picture_get_dot(picture, dot.x, dot.y) == lit)
                continue;
            lg_picture_set_dot(picture, dot.x, dot.y, lit);
            g_array_append_val(waiting, dot);
        }
    }
}
