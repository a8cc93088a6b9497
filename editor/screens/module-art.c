#include "screens/module-art.h"

/* In dot pitches. */
enum { WINDOW_X = 3, WINDOW_Y = 2, BEZEL_X = 3, BEZEL_Y = 3, BOARD_X = 5, BOARD_Y = 5 };
/* Without its board a module has narrow sides too, which lets 40 columns be a size larger. */
enum { NARROW_X = 1 };
enum { MIN_PITCH_WITH_BOARD = 4, MAX_PITCH = 16 };
enum { WHITE = 0xFFFFFF, BLACK = 0x000000, GOLD = 0xD8B765 };

typedef struct {
    double x, y, width, height, radius;
} Box;

static int pitch_for(const LgGlass *glass, int width, int height, int margin_x, int margin_y)
{
    int across = width / (int)(lg_glass_width(glass) + 2 * margin_x);
    int down = height / (int)(lg_glass_height(glass) + 2 * margin_y);
    return CLAMP(MIN(across, down), 1, MAX_PITCH);
}

LgModuleFit lg_module_fit(const LgGlass *glass, int width, int height)
{
    LgModuleFit fit = {
        .pitch = pitch_for(glass, width, height, WINDOW_X + BEZEL_X + BOARD_X,
                           WINDOW_Y + BEZEL_Y + BOARD_Y),
    };

    fit.board = fit.pitch >= MIN_PITCH_WITH_BOARD;
    if (!fit.board)
        fit.pitch = pitch_for(glass, width, height, 2 * NARROW_X, WINDOW_Y + BEZEL_Y);
    fit.width = lg_glass_width(glass) * fit.pitch - lg_dot_gap(fit.pitch);
    fit.height = lg_glass_height(glass) * fit.pitch - lg_dot_gap(fit.pitch);
    fit.x = (width - fit.width) / 2;
    fit.y = (height - fit.height) / 2;
    return fit;
}

static Box grown(Box box, double across, double down, double radius)
{
    return (Box){box.x - across, box.y - down, box.width + 2 * across, box.height + 2 * down,
                 radius};
}

static void trace(cairo_t *cr, Box box)
{
    lg_rounded_rectangle(cr, box.x, box.y, box.width, box.height, box.radius);
}

static void fill(cairo_t *cr, Box box, guint32 colour, double opacity)
{
    trace(cr, box);
    lg_set_colour(cr, colour, opacity);
    cairo_fill(cr);
}

/* Light from above: white at the top, fading to black at the bottom. */
static void shade(cairo_t *cr, Box box, double light, double dark)
{
    cairo_pattern_t *gradient = cairo_pattern_create_linear(0, box.y, 0, box.y + box.height);

    cairo_pattern_add_color_stop_rgba(gradient, 0, 1, 1, 1, light);
    cairo_pattern_add_color_stop_rgba(gradient, 0.5, 0.5, 0.5, 0.5, 0);
    cairo_pattern_add_color_stop_rgba(gradient, 1, 0, 0, 0, dark);
    trace(cr, box);
    cairo_set_source(cr, gradient);
    cairo_fill(cr);
    cairo_pattern_destroy(gradient);
}

static void draw_plated_hole(cairo_t *cr, double x, double y, double pad, double bore,
                             gboolean square)
{
    Box centre = {x, y, 0, 0, 0};

    fill(cr, grown(centre, pad, pad, square ? pad / 5 : pad), GOLD, 1);
    shade(cr, grown(centre, pad, pad, square ? pad / 5 : pad), 0.3, 0.25);
    cairo_set_operator(cr, CAIRO_OPERATOR_CLEAR);
    fill(cr, grown(centre, bore, bore, bore), BLACK, 1);
    cairo_set_operator(cr, CAIRO_OPERATOR_OVER);
}

static void draw_board(cairo_t *cr, Box board, const LgLook *look, double pitch)
{
    double inset = 2.6 * pitch, first_pad = 3.5 * inset;
    double spacing = MIN(3.6 * pitch, (board.width - 2 * first_pad) / 15);

    fill(cr, board, look->board, 1);
    shade(cr, board, 0.07, 0.2);
    for (int corner = 0; corner < 4; corner++)
        draw_plated_hole(cr, board.x + (corner & 1 ? board.width - inset : inset),
                         board.y + (corner & 2 ? board.height - inset : inset), 1.8 * pitch,
                         1.15 * pitch, FALSE);
    for (int pin = 0; pin < 16; pin++)
        draw_plated_hole(cr, board.x + first_pad + pin * spacing, board.y + 2.4 * pitch,
                         spacing / 3.2, spacing / 7, pin == 0);
}

static void draw_bezel(cairo_t *cr, Box bezel, const LgLook *look, double pitch)
{
    for (int step = 1; step <= 4; step++) {
        double spread = step * pitch / 5;
        Box shadow = grown(bezel, spread, spread, bezel.radius + spread);
        shadow.y += pitch / 3;
        fill(cr, shadow, BLACK, 0.08);
    }
    fill(cr, bezel, look->bezel, 1);
    shade(cr, bezel, 0.3, 0);
    fill(cr, grown(bezel, -1, -1, bezel.radius), look->bezel, 1);
    shade(cr, bezel, 0.08, 0.2);

    /* The ribs pressed into the metal. */
    for (int i = 0; i < 2; i++) {
        Box rib = {bezel.x + 5 * pitch, bezel.y + (i ? bezel.height - 1.8 * pitch : 1.2 * pitch),
                   bezel.width - 10 * pitch, 0.6 * pitch, 0.3 * pitch};
        fill(cr, (Box){rib.x, rib.y + 1, rib.width, rib.height, rib.radius}, WHITE, 0.1);
        fill(cr, rib, 0x08090A, 1);
    }
}

static void draw_window(cairo_t *cr, Box window, const LgLook *look, double pitch)
{
    fill(cr, grown(window, 1, 1, window.radius + 1), BLACK, 1);
    /* The backlight falls off under the bezel. */
    fill(cr, window, look->backlight, 0.7);
    for (int step = 1; step <= 8; step++) {
        double inset = step * pitch / 5;
        fill(cr, grown(window, -inset, -inset, window.radius), look->backlight,
             step == 8 ? 1 : 0.3);
    }
}

void lg_draw_module(cairo_t *cr, const LgModuleFit *fit, const LgLook *look)
{
    double pitch = fit->pitch;
    Box dots = {fit->x, fit->y, fit->width, fit->height, 0};
    Box window = grown(dots, (fit->board ? WINDOW_X : NARROW_X) * pitch, WINDOW_Y * pitch, pitch);
    Box bezel = grown(window, (fit->board ? BEZEL_X : NARROW_X) * pitch, BEZEL_Y * pitch, pitch);

    if (fit->board)
        draw_board(cr, grown(bezel, BOARD_X * pitch, BOARD_Y * pitch, 1.4 * pitch), look, pitch);
    draw_bezel(cr, bezel, look, pitch);
    draw_window(cr, window, look, pitch);
}
