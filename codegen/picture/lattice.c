/*
 * Along either axis, enlarged art turns lit only at steps of one pitch, and unlit at such steps
 * too. The two series coincide unless there are grid lines, whose width then lies between them.
 */
#include "picture/lattice.h"

#include <math.h>

#define LEAST_PITCH 3
#define LEAST_UNEVEN_PITCH 6
#define WIDEST_LINE 0.3 /* of the pitch */
#define LONGEST_SEARCHED 16384
/* The looser a fit, the more edges it takes to rule out chance. */
enum { EDGES_FOR_EXACT = 5, EDGES_FOR_UNEVEN = 7, EDGES_FOR_LINES = 10 };
enum { TURNS_UNLIT, TURNS_LIT, EITHER, KINDS };

typedef struct {
    GArray *at[LG_AXES][KINDS]; /* of guint, in order */
    guint count;                /* neighbours count once */
    guint span;                 /* from the first to the last, on the longer axis */
} Edges;

static gboolean pixel_is_lit(const LgImage *image, const LgPngOptions *options, guint x, guint y)
{
    return lg_shade_is_lit(image, lg_image_pixel(image, x, y), options);
}

static void list_edges(Edges *edges, int axis, const guint8 *marks, guint length)
{
    for (int kind = 0; kind < KINDS; kind++) {
        edges->at[axis][kind] = g_array_new(FALSE, FALSE, sizeof(guint));
        for (guint i = 1; i < length; i++)
            if (kind == EITHER ? marks[i] : marks[i] >> kind & 1)
                g_array_append_val(edges->at[axis][kind], i);
    }
    for (guint i = 1; i < length; i++)
        edges->count += marks[i] && marks[i] != marks[i - 1];
    const GArray *all = edges->at[axis][EITHER];
    if (all->len)
        edges->span = MAX(edges->span,
                          g_array_index(all, guint, all->len - 1) - g_array_index(all, guint, 0));
}

static void find_edges(const LgImage *image, const LgPngOptions *options, Edges *edges)
{
    g_autofree guint8 *across = g_malloc0(image->width), *down = g_malloc0(image->height);
    g_autofree guint8 *row = g_malloc0(image->width);

    for (guint y = 0; y < image->height * image->frames; y++) {
        for (guint x = 0; x < image->width; x++) {
            gboolean lit = pixel_is_lit(image, options, x, y);
            if (x && lit != row[x - 1])
                across[x] |= 1 << lit;
            if (y % image->height && lit != row[x])
                down[y % image->height] |= 1 << lit;
            row[x] = lit;
        }
    }
    list_edges(edges, LG_ACROSS, across, image->width);
    list_edges(edges, LG_DOWN, down, image->height);
}

/* Whether the places are whole pitches apart, to within `slack`. If so, `phase` is one of them. */
static gboolean in_step(const GArray *places, double pitch, double slack, double *phase)
{
    double first = places->len ? g_array_index(places, guint, 0) : 0, least = 0, most = 0;
    for (guint i = 1; i < places->len && most - least <= slack; i++) {
        double off = remainder(g_array_index(places, guint, i) - first, pitch);
        least = MIN(least, off);
        most = MAX(most, off);
    }
    *phase = first + (least + most) / 2;
    return most - least <= slack;
}

static gboolean fits_plain(const Edges *edges, double pitch, double slack, LgLattice *lattice)
{
    LgLattice found = {pitch};
    for (int axis = 0; axis < LG_AXES; axis++) {
        if (!in_step(edges->at[axis][EITHER], pitch, slack, &found.first[axis]))
            return FALSE;
        found.first[axis] += pitch / 2;
    }
    *lattice = found;
    return TRUE;
}

static gboolean fits_lines(const Edges *edges, double pitch, double slack, LgLattice *lattice)
{
    LgLattice found = {pitch, .lines = TRUE};
    double line[LG_AXES];
    for (int axis = 0; axis < LG_AXES; axis++) {
        GArray *const *at = edges->at[axis];
        double on = 0, off = 0;
        if (!at[TURNS_LIT]->len || !at[TURNS_UNLIT]->len ||
            !in_step(at[TURNS_LIT], pitch, slack, &on) ||
            !in_step(at[TURNS_UNLIT], pitch, slack, &off))
            return FALSE;
        line[axis] = remainder(off - on, pitch);
        found.first[axis] = on + line[axis] / 2 + pitch / 2;
        if (fabs(line[axis]) > pitch * WIDEST_LINE)
            return FALSE;
    }
    if (fabs(line[LG_ACROSS] - line[LG_DOWN]) > slack || line[LG_ACROSS] == 0)
        return FALSE;
    *lattice = found;
    return TRUE;
}

/* Zooming and compression move an edge by a pixel or two. */
static double slack_for(double pitch)
{
    return pitch < LEAST_UNEVEN_PITCH ? 0 : CLAMP(pitch / 6, 1, 3);
}

static guint exact_pitch(const Edges *edges)
{
    guint pitch = 0;
    for (int axis = 0; axis < LG_AXES; axis++) {
        const GArray *all = edges->at[axis][EITHER];
        for (guint i = 1; i < all->len; i++)
            pitch = lg_common_factor(pitch,
                                     g_array_index(all, guint, i) - g_array_index(all, guint, 0));
    }
    return pitch;
}

static void search(const Edges *edges, LgLattice *lattice)
{
    guint exact = exact_pitch(edges);
    gboolean many = edges->count >= EDGES_FOR_LINES;

    for (guint pitch = edges->span / 3; many && pitch > MAX(exact, LEAST_PITCH); pitch--)
        if (fits_lines(edges, pitch, 0, lattice))
            return;
    if (exact >= LEAST_PITCH && fits_plain(edges, exact, 0, lattice)) {
        lattice->doubtful = edges->count < EDGES_FOR_EXACT;
        return;
    }
    /* Each step moves the farthest edge by an eighth of a pixel. */
    double pitch = edges->span / 2.9;
    while (edges->count >= EDGES_FOR_UNEVEN && edges->span <= LONGEST_SEARCHED &&
           pitch >= LEAST_UNEVEN_PITCH) {
        if (fits_plain(edges, pitch, slack_for(pitch), lattice) ||
            (many && fits_lines(edges, pitch, slack_for(pitch), lattice)))
            return;
        pitch -= pitch / edges->span / 8;
    }
}

gboolean lg_lattice_find(const LgImage *image, const LgPngOptions *options, LgLattice *lattice)
{
    Edges edges = {0};
    find_edges(image, options, &edges);
    *lattice = (LgLattice){1, {0.5, 0.5}};
    double scale = options->scale;
    gboolean found = !scale || fits_plain(&edges, scale, slack_for(scale), lattice) ||
                     fits_lines(&edges, scale, slack_for(scale), lattice);
    if (!scale)
        search(&edges, lattice);

    for (int axis = 0; axis < LG_AXES; axis++) {
        guint length = axis == LG_ACROSS ? image->width : image->height;
        lattice->first[axis] = fmod(lattice->first[axis], lattice->pitch);
        lattice->count[axis] = (int)ceil((length - lattice->first[axis]) / lattice->pitch);
        for (int kind = 0; kind < KINDS; kind++)
            g_array_unref(edges.at[axis][kind]);
    }
    return found;
}

gboolean lg_lattice_is_lit(const LgLattice *lattice, const LgImage *frame,
                           const LgPngOptions *options, int x, int y)
{
    double across = lattice->first[LG_ACROSS] + x * lattice->pitch;
    double down = lattice->first[LG_DOWN] + y * lattice->pitch;
    return across >= 0 && across < frame->width && down >= 0 && down < frame->height &&
           pixel_is_lit(frame, options, (guint)across, (guint)down);
}
