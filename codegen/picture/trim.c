#include "picture/trim.h"

#include <glib/gi18n.h>
#include <math.h>

#define SAME_TONE (6 * LG_TONE_STEP)
#define LEAST_CONTRAST (40 * LG_TONE_STEP)

/* From `low` up to, but not including, `high`. */
typedef struct {
    int low[LG_AXES], high[LG_AXES];
} Box;

static const Box empty_box = {{G_MAXINT, G_MAXINT}, {0, 0}};

static void box_add(Box *box, int x, int y)
{
    *box = (Box){{MIN(box->low[LG_ACROSS], x), MIN(box->low[LG_DOWN], y)},
                 {MAX(box->high[LG_ACROSS], x + 1), MAX(box->high[LG_DOWN], y + 1)}};
}

static int box_size(const Box *box, int axis)
{
    return MAX(box->high[axis] - box->low[axis], 0);
}

static gboolean shades_match(LgShade a, LgShade b)
{
    return fabs(a.cover - b.cover) < 0.5 && fabs(a.tone - b.tone) < SAME_TONE;
}

/* The pixels that are unlike the corner, which takes in faint grid lines and unlit dots. */
static Box find_content(const LgImage *image, gsize *unlike)
{
    Box box = empty_box;
    LgShade corner = lg_image_pixel(image, 0, 0);
    *unlike = 0;
    for (guint y = 0; y < image->height * image->frames; y++) {
        for (guint x = 0; x < image->width; x++) {
            if (shades_match(lg_image_pixel(image, x, y), corner))
                continue;
            box_add(&box, (int)x, (int)(y % image->height));
            ++*unlike;
        }
    }
    return box;
}

static LgImage *crop(const LgImage *image, const Box *box)
{
    guint width = box_size(box, LG_ACROSS), height = box_size(box, LG_DOWN);
    if (!width || (width == image->width && height == image->height))
        return NULL;

    LgImage *part = g_new(LgImage, 1);
    gsize rows = (gsize)height * image->frames;
    *part = (LgImage){width, height, image->frames, g_new(guint16, rows * width),
                      image->alphas ? g_malloc(rows * width) : NULL};
    for (gsize y = 0; y < rows; y++) {
        gsize row = y / height * image->height + box->low[LG_DOWN] + y % height;
        gsize from = row * image->width + box->low[LG_ACROSS];
        memcpy(part->tones + y * width, image->tones + from, width * sizeof *part->tones);
        if (part->alphas)
            memcpy(part->alphas + y * width, image->alphas + from, width);
    }
    lg_image_survey(part);
    return part;
}

LgImage *lg_image_without_margin(const LgImage *image)
{
    gsize unlike = 0;
    Box content = find_content(image, &unlike);
    return crop(image, &content);
}

/* A page or a bezel around the art's own paper would upset the threshold. */
static LgImage *without_surround(const LgImage *image)
{
    gsize unlike = 0;
    Box box = find_content(image, &unlike);
    double pixels = (double)box_size(&box, LG_ACROSS) * box_size(&box, LG_DOWN) * image->frames;
    g_autoptr(LgImage) inner =
        box.low[LG_ACROSS] && box.low[LG_DOWN] && (double)unlike > pixels * 0.98 ? crop(image, &box)
                                                                                 : NULL;
    if (!inner)
        return NULL;
    guint darkest = LG_WHITE, lightest = 0;
    for (gsize i = 0; i < (gsize)pixels; i++) {
        darkest = MIN(darkest, inner->tones[i]);
        lightest = MAX(lightest, inner->tones[i]);
    }
    return lightest - darkest >= LEAST_CONTRAST ? g_steal_pointer(&inner) : NULL;
}

static Box find_lit_dots(const LgImage *image, const LgPngOptions *options,
                         const LgLattice *lattice)
{
    Box box = empty_box;
    for (guint i = 0; i < image->frames; i++) {
        LgImage frame = lg_image_frame(image, i);
        for (int y = 0; y < lattice->count[LG_DOWN]; y++)
            for (int x = 0; x < lattice->count[LG_ACROSS]; x++)
                if (lg_lattice_is_lit(lattice, &frame, options, x, y))
                    box_add(&box, x, y);
    }
    return box;
}

static int cell_size(const LgPngOptions *options, int axis)
{
    return axis == LG_ACROSS ? HD44780_CELL_WIDTH : (int)lg_font_height(options->font);
}

static int cells_for(int dots, const LgPngOptions *options, int axis)
{
    int pitch = cell_size(options, axis) + (int)options->gap;
    return (dots + (int)options->gap + pitch - 1) / pitch;
}

static int dots_in(int cells, const LgPngOptions *options, int axis)
{
    return cells * (cell_size(options, axis) + (int)options->gap) - (int)options->gap;
}

/* Whether a side of the content is a line, and not just the specks that JPEG leaves. */
static gboolean is_drawn(const LgImage *image, const Box *content, int axis, int at)
{
    LgShade corner = lg_image_pixel(image, 0, 0);
    int along = axis == LG_ACROSS ? LG_DOWN : LG_ACROSS, unlike = 0;
    for (int i = content->low[along]; i < content->high[along]; i++)
        unlike += !shades_match(corner, axis == LG_ACROSS ? lg_image_pixel(image, at, i)
                                                          : lg_image_pixel(image, i, at));
    return unlike * 5 >= box_size(content, along) * 3;
}

/* Whether the image shows its cells' own outline, as a grid or a paper of another tone does. */
static gboolean find_outline(const LgImage *image, const LgPngOptions *options,
                             const LgLattice *lattice, const Box *lit, Box *outline)
{
    gsize unlike = 0;
    Box content = find_content(image, &unlike);
    if (!unlike)
        return FALSE;
    for (int axis = 0; axis < LG_AXES; axis++) {
        double first = lattice->first[axis];
        outline->low[axis] = (int)ceil((content.low[axis] - first) / lattice->pitch);
        outline->high[axis] = (int)ceil((content.high[axis] - first) / lattice->pitch);
        int dots = box_size(outline, axis);
        int spare = dots_in(cells_for(dots, options, axis), options, axis) - dots;
        gboolean ruled = lattice->lines || dots != box_size(lit, axis);
        if (!dots || spare > (axis == LG_DOWN && ruled))
            return FALSE;
        if ((outline->low[axis] < lit->low[axis] &&
             !is_drawn(image, &content, axis, content.low[axis])) ||
            (outline->high[axis] > lit->high[axis] &&
             !is_drawn(image, &content, axis, content.high[axis] - 1)))
            return FALSE;
        /* In an image that is whole cells already, the art is where it belongs. */
        if (spare && lattice->count[axis] == dots + spare)
            return FALSE;
    }
    return TRUE;
}

/* Art stays where it is if it can. Otherwise the margins are taken to be equal. */
static int place_art(const LgLattice *lattice, int axis, guint pixels, const Box *lit, int room)
{
    int spare = lattice->count[axis] - room;
    if (spare <= 0 || (lattice->pitch == 1 && spare % 2 && lit->high[axis] <= room))
        return 0;
    double middle = (pixels / 2.0 - lattice->first[axis]) / lattice->pitch;
    int start = (int)floor(middle - (room - 1) / 2.0 + 0.55);
    return CLAMP(start, lit->high[axis] - room, lit->low[axis]);
}

static gboolean gaps_are_unlit(const LgTrim *trim, const LgImage *image,
                               const LgPngOptions *options)
{
    int gap = (int)options->gap;
    int across = HD44780_CELL_WIDTH, down = cell_size(options, LG_DOWN);
    for (guint i = 0; i < image->frames; i++) {
        LgImage frame = lg_image_frame(image, i);
        for (int y = 0; y < dots_in((int)trim->cells.rows, options, LG_DOWN); y++)
            for (int x = 0; x < dots_in((int)trim->cells.columns, options, LG_ACROSS); x++)
                if ((x % (across + gap) >= across || y % (down + gap) >= down) &&
                    lg_lattice_is_lit(&trim->lattice, &frame, options, trim->start[LG_ACROSS] + x,
                                      trim->start[LG_DOWN] + y))
                    return FALSE;
    }
    return TRUE;
}

static gboolean measure(const LgImage *image, const LgPngOptions *options, LgTrim *trim)
{
    const LgLattice *lattice = &trim->lattice;
    if (!lg_lattice_find(image, options, &trim->lattice))
        return FALSE;
    Box lit = find_lit_dots(image, options, lattice), outline;
    if (!box_size(&lit, LG_ACROSS))
        return FALSE;

    gboolean outlined = lattice->pitch > 1 && find_outline(image, options, lattice, &lit, &outline);
    int cells[LG_AXES];
    trim->margin = TRUE;
    for (int axis = 0; axis < LG_AXES; axis++) {
        trim->art[axis] = box_size(outlined ? &outline : &lit, axis);
        cells[axis] = cells_for(trim->art[axis], options, axis);
        int room = dots_in(cells[axis], options, axis);
        guint pixels = axis == LG_ACROSS ? image->width : image->height;
        trim->start[axis] =
            outlined ? outline.low[axis] : place_art(lattice, axis, pixels, &lit, room);
        gboolean loose = lattice->pitch == 1 ? lattice->count[axis] > room
                                             : lattice->count[axis] > trim->art[axis] &&
                                                   fabs(pixels / lattice->pitch - room) > 0.5;
        trim->guessed |= !outlined && trim->art[axis] < room && loose;
        trim->margin &= lit.low[axis] > 0 && lit.high[axis] < lattice->count[axis];
    }
    trim->cells = (LgCellSize){cells[LG_ACROSS], cells[LG_DOWN]};
    return lg_cells_fit_display(trim->cells, options->font) &&
           (outlined || gaps_are_unlit(trim, image, options));
}

static gboolean has_cell_gaps(const LgImage *image, const LgPngOptions *options)
{
    LgPngOptions spaced = *options;
    LgTrim trim = {0};
    spaced.gap = 1;
    return measure(image, &spaced, &trim) && gaps_are_unlit(&trim, image, &spaced);
}

static void describe(const LgTrim *trim, const LgImage *image, const LgPngOptions *options,
                     LgProblems *problems)
{
    if (trim->lattice.pitch > 1)
        lg_problems_add(problems, LG_NOTE, LG_PROBLEM_IMAGE, NULL,
                        _("read as %ux%u cells at %.0f pixels to a dot, without any margin or grid "
                          "lines; if that is wrong, give --scale N, or --no-trim"),
                        trim->cells.columns, trim->cells.rows, trim->lattice.pitch);
    else
        lg_problems_add(problems, LG_NOTE, LG_PROBLEM_IMAGE, NULL,
                        _("the image is %ux%u pixels, and was trimmed or padded to %ux%u cells "
                          "with no lit dot lost; to stretch it instead, give --cells"),
                        image->width, image->height, trim->cells.columns, trim->cells.rows);
    if (trim->guessed)
        lg_problems_add(problems, LG_WARNING, LG_PROBLEM_IMAGE, NULL,
                        _("the art is %dx%d dots, so its place in the cells is a guess; to settle "
                          "it, crop the image to whole cells"),
                        trim->art[LG_ACROSS], trim->art[LG_DOWN]);
    if (trim->cells.columns * trim->cells.rows == 1)
        return;

    g_autofree char *option = lg_grid_exact_option(image, options, NULL);
    if (!option && !options->gap && trim->lattice.pitch > 1 &&
        has_cell_gaps(trim->inner ? trim->inner : image, options))
        option = lg_png_option_text(NULL, "gap", "1");
    if (option)
        lg_problems_add(problems, LG_WARNING, LG_PROBLEM_IMAGE, NULL,
                        _("with %s it would be whole cells"), option);
}

static void offer(const LgTrim *trim, const LgPlace *place, LgProblems *problems)
{
    g_autofree char *pitch = g_strdup_printf("%.0f", trim->lattice.pitch);
    g_autofree char *option = trim->lattice.doubtful && !place
                                  ? lg_png_option_text(place, "scale", pitch)
                                  : lg_png_option_text(place, "trim", NULL);
    lg_problems_add(problems, place ? LG_NOTE : LG_WARNING, LG_PROBLEM_IMAGE, place,
                    _("this may be art with a margin; with %s it would be %ux%u cells"), option,
                    trim->cells.columns, trim->cells.rows);
}

gboolean lg_trim_choose(const LgImage *image, const LgPngOptions *options, LgTrim *trim,
                        const LgPlace *place, LgProblems *problems)
{
    gboolean forced = options->trim == LG_TRIM_ALWAYS, sized = options->columns || options->rows;
    if (options->dither || options->gap > LG_PNG_MAX_GAP || (sized && !forced) ||
        (options->trim == LG_TRIM_NEVER && !place))
        return FALSE;

    LgCellSize whole = {0};
    guint scale = lg_grid_natural_scale(image, options, &whole);
    guint whole_cells = whole.columns * whole.rows, slots = lg_font_slots(options->font);
    if (whole_cells == 1 || (scale && options->scale && !forced))
        return FALSE;
    /* At one pixel to a dot, a surround is more likely to be part of the art. */
    trim->inner = MIN(image->width, image->height) > 24 ? without_surround(image) : NULL;
    if (!measure(trim->inner ? trim->inner : image, options, trim))
        return FALSE;
    if (sized)
        return trim->cells.columns == options->columns && trim->cells.rows == options->rows;

    const LgLattice *lattice = &trim->lattice;
    guint cells = trim->cells.columns * trim->cells.rows;
    gboolean coarser = lattice->pitch > scale * 1.5 && (scale > 1 || whole_cells > slots);
    gboolean evident = !lattice->doubtful &&
                       (scale ? coarser : cells <= slots || (lattice->pitch > 1 && !trim->guessed));
    /* A small image with one plain shape in it is still one pixel to a dot. */
    if (lattice->doubtful && !scale && image->width * image->height <= 16 * 16) {
        LgPngOptions unscaled = *options;
        unscaled.scale = 1;
        lg_trim_clear(trim);
        return lg_trim_choose(image, &unscaled, trim, place, problems);
    }
    if (forced || (evident && options->trim == LG_TRIM_IF_EVIDENT)) {
        if (!place)
            describe(trim, image, options, problems);
        return TRUE;
    }
    if (!scale || coarser || (!place && trim->margin && cells < whole_cells))
        offer(trim, place, problems);
    return FALSE;
}

LgPicture *lg_trim_read(const LgTrim *trim, const LgImage *image, guint frame,
                        const LgPngOptions *options)
{
    LgImage pixels = lg_image_frame(trim->inner ? trim->inner : image, frame);
    LgPicture *picture = lg_picture_new(options->font, trim->cells.columns, trim->cells.rows);
    int height = cell_size(options, LG_DOWN), gap = (int)options->gap;

    for (int y = 0; y < (int)lg_picture_height(picture); y++) {
        for (int x = 0; x < (int)lg_picture_width(picture); x++) {
            int across = trim->start[LG_ACROSS] + x + x / HD44780_CELL_WIDTH * gap;
            int down = trim->start[LG_DOWN] + y + y / height * gap;
            lg_picture_set_dot(picture, x, y,
                               lg_lattice_is_lit(&trim->lattice, &pixels, options, across, down));
        }
    }
    return picture;
}

void lg_trim_clear(LgTrim *trim)
{
    g_clear_pointer(&trim->inner, lg_image_free);
    *trim = (LgTrim){0};
}
