/* PNG files become tones and alphas, a row at a time, so that memory is three bytes a pixel. */
#include "picture/image.h"

#include <errno.h>
#include <glib/gi18n.h>
#include <png.h>

#define SIGNATURE_BYTES 8
#define MAX_SIDE 1000000u /* libpng holds whole rows, at up to eight bytes a pixel */

/* Whatever must be freed lives here, because libpng reports errors by a long jump. */
typedef struct {
    png_structp png;
    png_infop info;
    LgImage *image;
    guint8 *row;
    FILE *stream;
    const LgPlace *place;
    LgProblems *problems;
} Decoder;

static void on_error(png_structp png, const char *message)
{
    Decoder *decoder = png_get_error_ptr(png);
    if (feof(decoder->stream))
        lg_problems_add(decoder->problems, LG_ERROR, LG_PROBLEM_IMAGE, decoder->place,
                        _("the PNG file is cut short; save or download it again"));
    else
        lg_problems_add(decoder->problems, LG_ERROR, LG_PROBLEM_IMAGE, decoder->place,
                        _("the PNG file is damaged (%s); save or download it again"), message);
    png_longjmp(png, 1);
}

static void on_warning(png_structp png, const char *message)
{
}

static void store_row(Decoder *decoder, guint y, guint first, guint step)
{
    LgImage *image = decoder->image;
    guint channels = png_get_channels(decoder->png, decoder->info);
    guint size = png_get_bit_depth(decoder->png, decoder->info) / 8;
    const guint8 *bytes = decoder->row;

    for (guint x = first; x < image->width; x += step) {
        guint samples[4] = {0};
        /* An 8-bit sample is repeated, which takes 0xFF to 0xFFFF. */
        for (guint i = 0; i < channels; i++, bytes += size)
            samples[i] = bytes[0] << 8 | bytes[size - 1];

        gsize index = (gsize)y * image->width + x;
        image->tones[index] =
            channels < 3 ? samples[0]
                         : (299 * samples[0] + 587 * samples[1] + 114 * samples[2] + 500) / 1000;
        if (image->alphas)
            image->alphas[index] = samples[channels - 1] >> 8;
    }
}

static void read_rows(Decoder *decoder)
{
    const LgImage *image = decoder->image;

    if (png_get_interlace_type(decoder->png, decoder->info) == PNG_INTERLACE_NONE) {
        for (guint y = 0; y < image->height; y++) {
            png_read_row(decoder->png, decoder->row, NULL);
            store_row(decoder, y, 0, 1);
        }
        return;
    }
    for (guint pass = 0; pass < PNG_INTERLACE_ADAM7_PASSES; pass++) {
        if (PNG_PASS_START_COL(pass) >= image->width)
            continue;
        for (guint y = PNG_PASS_START_ROW(pass); y < image->height;
             y += PNG_PASS_ROW_OFFSET(pass)) {
            png_read_row(decoder->png, decoder->row, NULL);
            store_row(decoder, y, PNG_PASS_START_COL(pass), PNG_PASS_COL_OFFSET(pass));
        }
    }
}

static gboolean read_image(Decoder *decoder)
{
    if (setjmp(png_jmpbuf(decoder->png)))
        return FALSE;

    png_init_io(decoder->png, decoder->stream);
    png_set_sig_bytes(decoder->png, SIGNATURE_BYTES);
    png_set_user_limits(decoder->png, PNG_UINT_31_MAX, PNG_UINT_31_MAX);
    /* Text and colour profiles do not change the dots, and could unpack to any size. */
    png_set_keep_unknown_chunks(decoder->png, PNG_HANDLE_CHUNK_NEVER, NULL, -1);
    png_read_info(decoder->png, decoder->info);

    LgImage *image = decoder->image;
    image->width = png_get_image_width(decoder->png, decoder->info);
    image->height = png_get_image_height(decoder->png, decoder->info);
    guint64 pixels = (guint64)image->width * image->height;
    if (pixels > LG_PNG_MAX_PIXELS || MAX(image->width, image->height) > MAX_SIDE) {
        lg_problems_add(decoder->problems, LG_ERROR, LG_PROBLEM_IMAGE, decoder->place,
                        _("the image is %ux%u pixels, and the limit is %u megapixels and %u pixels "
                          "a side; shrink it in an image editor"),
                        image->width, image->height, LG_PNG_MAX_PIXELS / 1000000, MAX_SIDE);
        return FALSE;
    }

    png_set_expand(decoder->png);
    png_read_update_info(decoder->png, decoder->info);
    decoder->row = g_malloc(png_get_rowbytes(decoder->png, decoder->info));
    image->tones = g_new(guint16, pixels);
    if (png_get_color_type(decoder->png, decoder->info) & PNG_COLOR_MASK_ALPHA)
        image->alphas = g_malloc(pixels);
    read_rows(decoder);
    return TRUE;
}

static const char *other_format(const guint8 *signature)
{
    static const char *const formats[][2] = {
        {"\xFF\xD8\xFF", "JPEG"}, {"GIF8", "GIF"},  {"BM", "BMP"},   {"RIFF", "WebP"},
        {"<svg", "SVG"},          {"<?xml", "SVG"}, {"II*", "TIFF"},
    };
    for (guint i = 0; i < G_N_ELEMENTS(formats); i++)
        if (memcmp(signature, formats[i][0], strlen(formats[i][0])) == 0)
            return formats[i][1];
    return NULL;
}

static gboolean read_signature(FILE *stream, const LgPlace *place, LgProblems *problems)
{
    guint8 signature[SIGNATURE_BYTES] = {0};
    gsize length = fread(signature, 1, sizeof signature, stream);
    if (png_sig_cmp(signature, 0, sizeof signature) == 0)
        return TRUE;

    if (ferror(stream))
        lg_problems_add(problems, LG_ERROR, LG_PROBLEM_IMAGE, place, _("cannot read the image: %s"),
                        g_strerror(errno));
    else if (length == 0)
        lg_problems_add(problems, LG_ERROR, LG_PROBLEM_IMAGE, place,
                        _("the image file is empty; save it again"));
    else if (other_format(signature))
        lg_problems_add(problems, LG_ERROR, LG_PROBLEM_IMAGE, place,
                        _("the image is in %s format; save it as PNG in an image editor"),
                        other_format(signature));
    else
        lg_problems_add(problems, LG_ERROR, LG_PROBLEM_IMAGE, place,
                        _("this is not a PNG file; save the image as PNG in an image editor"));
    return FALSE;
}

static LgImage *decode(FILE *stream, const LgPlace *place, LgProblems *problems)
{
    if (!read_signature(stream, place, problems))
        return NULL;

    g_autoptr(LgImage) image = g_new0(LgImage, 1);
    Decoder decoder = {.image = image, .stream = stream, .place = place, .problems = problems};
    decoder.png = png_create_read_struct(PNG_LIBPNG_VER_STRING, &decoder, on_error, on_warning);
    decoder.info = png_create_info_struct(decoder.png);
    gboolean complete = read_image(&decoder);
    png_destroy_read_struct(&decoder.png, &decoder.info, NULL);
    g_free(decoder.row);
    if (!complete)
        return NULL;

    lg_image_survey(image);
    return g_steal_pointer(&image);
}

LgImage *lg_image_load(const char *path, const LgPlace *place, LgProblems *problems)
{
    if (g_str_equal(path, "-"))
        return decode(stdin, place, problems);

    FILE *stream = fopen(path, "rb");
    if (!stream) {
        const char *cause = g_strerror(errno);
        g_autofree char *name = g_filename_display_name(path);
        lg_problems_add(problems, LG_ERROR, LG_PROBLEM_IMAGE, place,
                        _("cannot open %s: %s; check the path"), name, cause);
        return NULL;
    }
    LgImage *image = decode(stream, place, problems);
    fclose(stream);
    return image;
}

LgImage *lg_image_decode(const void *bytes, gsize length, const LgPlace *place,
                         LgProblems *problems)
{
    FILE *stream = fmemopen(length ? (void *)bytes : "", length, "rb");
    if (!stream) {
        lg_problems_add(problems, LG_ERROR, LG_PROBLEM_IMAGE, place, _("cannot read the image: %s"),
                        g_strerror(errno));
        return NULL;
    }
    LgImage *image = decode(stream, place, problems);
    fclose(stream);
    return image;
}

void lg_image_free(LgImage *image)
{
    g_free(image->tones);
    g_free(image->alphas);
    g_free(image);
}

guint lg_image_width(const LgImage *image)
{
    return image->width;
}

guint lg_image_height(const LgImage *image)
{
    return image->height;
}
