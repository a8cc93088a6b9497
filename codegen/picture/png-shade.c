/* What is ink in an image and what is paper. */
#include "picture/image.h"

#include <math.h>

#define MID_GREY (128 * LG_TONE_STEP)
/* Soft edges lose a little colour when they are saved. Tones closer than this are one tone. */
#define ONE_TONE (6 * LG_TONE_STEP)

/* Otsu's method: the mean tones of the two groups that differ most. Equal for a single tone. */
static void split_tones(const LgImage *image, const guint *counts, double *dark, double *light)
{
    double pixels = 0, sum = 0;
    for (guint tone = image->darkest; tone <= image->lightest; tone++) {
        pixels += counts[tone];
        sum += (double)counts[tone] * tone;
    }

    double dark_pixels = 0, dark_sum = 0, best = 0;
    *dark = *light = image->darkest;
    for (guint tone = image->darkest; tone < image->lightest; tone++) {
        if (!counts[tone])
            continue;
        dark_pixels += counts[tone];
        dark_sum += (double)counts[tone] * tone;
        double below = dark_sum / dark_pixels, above = (sum - dark_sum) / (pixels - dark_pixels);
        double variance = dark_pixels * (pixels - dark_pixels) * (above - below) * (above - below);
        if (variance > best) {
            best = variance;
            *dark = below;
            *light = above;
        }
    }
}

/* Whether the pixel is part of the slope from opaque to clear. */
static gboolean is_soft_edge(const LgImage *image, gsize index)
{
    const guint8 *alpha = image->alphas + index;
    gsize width = image->width, x = index % width, y = index / width % image->height;
    return (x > 0 && alpha[-1] < *alpha) || (x + 1 < width && alpha[1] < *alpha) ||
           (y > 0 && *(alpha - width) < *alpha) || (y + 1 < image->height && alpha[width] < *alpha);
}

void lg_image_survey(LgImage *image)
{
    gsize pixels = (gsize)image->width * image->height * image->frames;
    image->most_alpha = 1;
    for (gsize i = 0; image->alphas && i < pixels; i++)
        image->most_alpha = MAX(image->most_alpha, image->alphas[i]);

    g_autofree guint *counts = g_new0(guint, LG_WHITE + 1);
    image->darkest = LG_WHITE;
    for (gsize i = 0; i < pixels; i++) {
        if (image->alphas && image->alphas[i] * 2 < image->most_alpha) {
            image->transparent = TRUE;
            continue;
        }
        /* Resizing often mixes the colour of the clear pixels into these. */
        if (image->alphas && image->alphas[i] < image->most_alpha && is_soft_edge(image, i))
            continue;
        counts[image->tones[i]]++;
        image->darkest = MIN(image->darkest, image->tones[i]);
        image->lightest = MAX(image->lightest, image->tones[i]);
    }

    double dark = 0, light = 0;
    split_tones(image, counts, &dark, &light);
    image->silhouette = image->transparent && light - dark < ONE_TONE;
    if (image->silhouette || image->darkest >= image->lightest) {
        image->darkest = 0;
        image->lightest = LG_WHITE;
        image->threshold = MID_GREY;
    } else {
        image->threshold = ceil((dark + light) / 2);
    }
}

int lg_image_threshold(const LgImage *image)
{
    return (image->threshold + LG_TONE_STEP - 1) / LG_TONE_STEP;
}

static guint alpha_at(const LgImage *image, gsize index)
{
    return image->alphas ? image->alphas[index] : image->most_alpha;
}

/* A silhouette is taken as black on white. */
static LgShade shade_of(const LgImage *image, double cover, double tone)
{
    return image->silhouette ? (LgShade){1, (1 - cover) * LG_WHITE} : (LgShade){cover, tone};
}

LgShade lg_image_pixel(const LgImage *image, guint x, guint y)
{
    gsize index = (gsize)y * image->width + x;
    guint alpha = alpha_at(image, index);
    return shade_of(image, (double)alpha / image->most_alpha, alpha ? image->tones[index] : 0);
}

/* How much of a pixel lies in a part, in units of one `parts`-th of a pixel. */
static guint64 overlap(guint64 pixel, guint64 pixels, guint64 part, guint64 parts)
{
    return MIN((pixel + 1) * parts, (part + 1) * pixels) - MAX(pixel * parts, part * pixels);
}

LgShade lg_image_area(const LgImage *image, guint x, guint across, guint y, guint down)
{
    const guint64 width = image->width, height = image->height;
    guint64 alpha_sum = 0, tone_sum = 0;

    for (guint64 row = y * height / down; row * down < (y + 1) * height; row++) {
        guint64 row_weight = overlap(row, height, y, down);
        for (guint64 column = x * width / across; column * across < (x + 1) * width; column++) {
            gsize index = row * width + column;
            guint64 alpha = row_weight * overlap(column, width, x, across) * alpha_at(image, index);
            alpha_sum += alpha;
            tone_sum += alpha * image->tones[index];
        }
    }
    return shade_of(image, (double)alpha_sum / (double)(width * height * image->most_alpha),
                    alpha_sum ? (double)tone_sum / (double)alpha_sum : 0);
}

gboolean lg_shade_is_lit(const LgImage *image, LgShade shade, const LgPngOptions *options)
{
    double threshold = options->threshold == LG_PNG_AUTOMATIC
                           ? image->threshold
                           : (guint)options->threshold * LG_TONE_STEP;
    gboolean dark = shade.tone < threshold;
    return shade.cover >= 0.5 && (options->invert ? !dark : dark);
}

double lg_shade_ink(const LgImage *image, LgShade shade, const LgPngOptions *options)
{
    /* The image's own range is stretched from all lit to none, with the threshold half lit. */
    double middle = options->threshold == LG_PNG_AUTOMATIC
                        ? (image->darkest + image->lightest) / 2.0
                        : (double)options->threshold * LG_TONE_STEP;
    double reach = shade.tone < middle ? middle - image->darkest : image->lightest - middle;
    double ink = CLAMP(0.5 + (middle - shade.tone) / (2 * MAX(reach, 0.5)), 0, 1);
    return shade.cover * (options->invert ? 1 - ink : ink);
}
