/* Which pixels of an image make which dot. */
#include "picture/image.h"

#include <glib/gi18n.h>
#include <math.h>

#define LEAST_CERTAIN_SCALE 3 /* art that is merely bold can look as if it were doubled */
#define SUGGESTIONS 3

char *lg_png_option_text(const LgPlace *place, const char *name, const char *value)
{
    if (!place)
        return value ? g_strdup_printf("--%s %s", name, value) : g_strdup_printf("--%s", name);
    const char *quote = value && strchr(value, 'x') ? "\"" : "";
    return g_strdup_printf("\"%s\": %s%s%s", name, quote, value ? value : "true", quote);
}

/* The 5x10 font exists only on one-line displays. */
static guint most_rows(LgFont font)
{
    return font == LG_FONT_5X10 ? 1 : LG_PNG_MAX_ROWS;
}

/* Dots down a resampled cell. The 5x10 font keeps its eleventh row for the cursor. */
static guint drawn_height(LgFont font)
{
    return font == LG_FONT_5X10 ? 10 : lg_font_height(font);
}

/* The cells that cover this many dots, with or without a last gap, or 0. */
static guint count_cells(guint dots, guint cell, guint gap)
{
    guint pitch = cell + gap;
    return dots % pitch == 0 || dots % pitch == cell ? (dots + gap) / pitch : 0;
}

gboolean lg_cells_fit_display(LgCellSize cells, LgFont font)
{
    return cells.columns >= 1 && cells.columns <= LG_PNG_MAX_COLUMNS && cells.rows >= 1 &&
           cells.rows <= most_rows(font);
}

static gboolean grid_at_scale(const LgImage *image, const LgPngOptions *options, guint scale,
                              LgGrid *grid)
{
    if (image->width % scale || image->height % scale)
        return FALSE;

    guint height = lg_font_height(options->font), pitch = height + options->gap;
    grid->across = image->width / scale;
    grid->down = image->height / scale;
    gboolean one_short = grid->down % pitch == height - 1;
    grid->cells.columns = count_cells(grid->across, HD44780_CELL_WIDTH, options->gap);
    grid->cells.rows = count_cells(grid->down + one_short, height, options->gap);
    return lg_cells_fit_display(grid->cells, options->font);
}

guint lg_common_factor(guint a, guint b)
{
    return b ? lg_common_factor(b, a % b) : a;
}

static gboolean pixels_differ(const LgImage *image, const LgPngOptions *options, LgShade a,
                              LgShade b)
{
    if (a.cover == b.cover && a.tone == b.tone)
        return FALSE;
    return options->dither ||
           lg_shade_is_lit(image, a, options) != lg_shade_is_lit(image, b, options);
}

/* The side of the largest squares that tile the image with no edge inside any of them. */
static guint block_size(const LgImage *image, const LgPngOptions *options)
{
    guint size = lg_common_factor(image->width, image->height);

    for (guint y = 0; y < image->height * image->frames && size > 1; y++) {
        LgShade left = lg_image_pixel(image, 0, y);
        for (guint x = 0; x < image->width; x++) {
            LgShade here = lg_image_pixel(image, x, y);
            if (pixels_differ(image, options, left, here))
                size = lg_common_factor(size, x);
            if (y && pixels_differ(image, options, lg_image_pixel(image, x, y - 1), here))
                size = lg_common_factor(size, y);
            left = here;
        }
    }
    return size;
}

/* Returns the scale at which the image is whole cells, or 0. */
static guint find_scale(const LgImage *image, const LgPngOptions *options, guint block,
                        LgGrid *grid)
{
    if (options->scale)
        return grid_at_scale(image, options, options->scale, grid) ? options->scale : 0;
    for (guint scale = block; scale >= LEAST_CERTAIN_SCALE; scale--)
        if (block % scale == 0 && grid_at_scale(image, options, scale, grid))
            return scale;
    return grid_at_scale(image, options, 1, grid) ? 1 : 0;
}

guint lg_grid_natural_scale(const LgImage *image, const LgPngOptions *options, LgCellSize *size)
{
    LgGrid grid = {0};
    guint scale = find_scale(image, options, block_size(image, options), &grid);
    if (scale)
        *size = grid.cells;
    return scale;
}

typedef struct {
    LgCellSize cells;
    double fault;
} Candidate;

static int compare_candidates(gconstpointer a, gconstpointer b)
{
    double first = ((const Candidate *)a)->fault, second = ((const Candidate *)b)->fault;
    return (first > second) - (first < second);
}

GArray *lg_image_suggest_sizes(const LgImage *image, LgFont font)
{
    g_autoptr(GArray) candidates = g_array_new(FALSE, FALSE, sizeof(Candidate));
    for (guint rows = 1; rows <= most_rows(font); rows++) {
        for (guint columns = 1; columns * rows <= lg_font_slots(font); columns++) {
            double width = columns * HD44780_CELL_WIDTH, height = rows * drawn_height(font);
            double stretch = fabs(log(width / height * image->height / image->width));
            double resizing = fabs(log(width * height / image->width / image->height));
            /* Shape matters most; then detail; and most displays have only two rows. */
            Candidate candidate = {{columns, rows}, stretch + resizing / 8 + (rows > 2) * 0.2};
            g_array_append_val(candidates, candidate);
        }
    }
    g_array_sort(candidates, compare_candidates);

    GArray *sizes = g_array_new(FALSE, FALSE, sizeof(LgCellSize));
    for (guint i = 0; i < SUGGESTIONS; i++)
        g_array_append_val(sizes, g_array_index(candidates, Candidate, i).cells);
    return sizes;
}

static char *describe_suggestions(const LgImage *image, LgFont font, const LgPlace *place)
{
    g_autoptr(GArray) sizes = lg_image_suggest_sizes(image, font);
    GString *text = g_string_new(NULL);
    for (guint i = 0; i < sizes->len; i++) {
        const LgCellSize *size = &g_array_index(sizes, LgCellSize, i);
        g_autofree char *value = g_strdup_printf("%ux%u", size->columns, size->rows);
        g_autofree char *option = lg_png_option_text(place, "cells", value);
        g_string_append_printf(text, "%s%s", i ? ", " : "", option);
    }
    return g_string_free(text, FALSE);
}

char *lg_grid_exact_option(const LgImage *image, const LgPngOptions *options, const LgPlace *place)
{
    guint block = options->scale ? 1 : block_size(image, options);
    LgGrid grid = {0};
    if (!options->scale && block % 2 == 0 && grid_at_scale(image, options, 2, &grid))
        return lg_png_option_text(place, "scale", "2");

    LgPngOptions other = *options;
    other.font = LG_FONT_5X10;
    if (!place && find_scale(image, &other, block, &grid))
        return lg_png_option_text(place, "font", "5x10");

    other = *options;
    other.gap = 1;
    return find_scale(image, &other, block, &grid) ? lg_png_option_text(place, "gap", "1") : NULL;
}

static void explain_size(const LgImage *image, const LgPngOptions *options, const LgPlace *place,
                         LgProblems *problems)
{
    g_autofree char *suggestions = describe_suggestions(image, options->font, place);
    guint scale = MAX(options->scale, 1), height = drawn_height(options->font);
    LgGrid grid = {0};
    grid_at_scale(image, options, scale, &grid);

    if (grid.cells.columns && grid.cells.rows)
        lg_problems_add(problems, LG_ERROR, LG_PROBLEM_IMAGE, place,
                        _("the image is %ux%u pixels, which would be %ux%u cells: more than any "
                          "display has; resample it with one of: %s"),
                        image->width, image->height, grid.cells.columns, grid.cells.rows,
                        suggestions);
    else if (scale > 1)
        lg_problems_add(problems, LG_ERROR, LG_PROBLEM_IMAGE, place,
                        _("the image is %ux%u pixels, which at %u pixels to a dot is not whole "
                          "cells of 5x%u; correct the scale, or replace it with one of: %s"),
                        image->width, image->height, scale, height, suggestions);
    else
        lg_problems_add(problems, LG_ERROR, LG_PROBLEM_IMAGE, place,
                        _("the image is %ux%u pixels, which is not whole cells of 5x%u; resample "
                          "it with one of: %s"),
                        image->width, image->height, height, suggestions);

    g_autofree char *option = lg_grid_exact_option(image, options, place);
    if (option)
        lg_problems_add(problems, LG_NOTE, LG_PROBLEM_IMAGE, place,
                        _("with %s it would be whole cells"), option);
}

static void explain_scale(const LgImage *image, const LgPngOptions *options, guint block,
                          guint scale, const LgPlace *place, LgProblems *problems)
{
    LgGrid other = {0};
    if (scale > 1 && grid_at_scale(image, options, 1, &other)) {
        g_autofree char *option = lg_png_option_text(place, "scale", "1");
        lg_problems_add(problems, LG_NOTE, LG_PROBLEM_IMAGE, place,
                        _("read as art enlarged %u times; for one pixel to a dot, add %s"), scale,
                        option);
    } else if (scale > 1 && !place) {
        lg_problems_add(problems, LG_NOTE, LG_PROBLEM_IMAGE, place,
                        _("read as art enlarged %u times"), scale);
    } else if (scale == 1 && block % 2 == 0 && grid_at_scale(image, options, 2, &other)) {
        g_autofree char *option = lg_png_option_text(place, "scale", "2");
        lg_problems_add(problems, LG_NOTE, LG_PROBLEM_IMAGE, place,
                        _("read at one pixel to a dot; if this is art enlarged twice, add %s"),
                        option);
    }
}

static gboolean resample(const LgImage *image, const LgPngOptions *options, LgGrid *grid,
                         const LgPlace *place, LgProblems *problems)
{
    LgCellSize cells = {options->columns, options->rows};
    if (!lg_cells_fit_display(cells, options->font)) {
        lg_problems_add(problems, LG_ERROR, LG_PROBLEM_IMAGE, place,
                        _("no display with this font has %ux%u cells; ask for 1x1 to %ux%u"),
                        cells.columns, cells.rows, LG_PNG_MAX_COLUMNS, most_rows(options->font));
        return FALSE;
    }

    /* Art that is already this size keeps its dots, even if it is one row short. */
    guint scale = options->scale ? options->scale
                                 : image->width / (cells.columns * HD44780_CELL_WIDTH +
                                                   (cells.columns - 1) * options->gap);
    if (scale && grid_at_scale(image, options, scale, grid) &&
        grid->cells.columns == cells.columns && grid->cells.rows == cells.rows &&
        (options->scale || block_size(image, options) % scale == 0))
        return TRUE;
    if (options->scale) {
        lg_problems_add(problems, LG_ERROR, LG_PROBLEM_IMAGE, place,
                        _("at a scale of %u the image is not %ux%u cells; give either the scale or "
                          "the cells"),
                        scale, cells.columns, cells.rows);
        return FALSE;
    }

    grid->cells = cells;
    grid->across = cells.columns * (HD44780_CELL_WIDTH + options->gap) - options->gap;
    grid->down = cells.rows * (drawn_height(options->font) + options->gap) - options->gap;
    return TRUE;
}

gboolean lg_grid_choose(const LgImage *image, const LgPngOptions *options, LgGrid *grid,
                        const LgPlace *place, LgProblems *problems)
{
    if (options->gap > LG_PNG_MAX_GAP) {
        lg_problems_add(problems, LG_ERROR, LG_PROBLEM_IMAGE, place,
                        _("the gap is in dots; give 0 to %u"), LG_PNG_MAX_GAP);
        return FALSE;
    }
    if (options->columns || options->rows)
        return resample(image, options, grid, place, problems);

    guint block = options->scale ? 1 : block_size(image, options);
    guint scale = find_scale(image, options, block, grid);
    if (!scale)
        explain_size(image, options, place, problems);
    else if (!options->scale)
        explain_scale(image, options, block, scale, place, problems);
    return scale != 0;
}
