/* GIF files, with each frame as a viewer would show it: drawn over what the last one left. */
#include "picture/decoders.h"

#include <gif_lib.h>
#include <glib/gi18n.h>

typedef struct {
    const LgDecoding *decoding;
    const guint8 *bytes;
    gsize left;
    gboolean ran_out;
    GifFileType *gif;
    GraphicsControlBlock control; /* for the next frame */
    guint16 *tones;               /* what the next frame is drawn over */
    guint8 *alphas;
} Decoder;

static const GraphicsControlBlock no_control = {.TransparentColor = NO_TRANSPARENT_COLOR};

static int read_bytes(GifFileType *gif, GifByteType *to, int wanted)
{
    Decoder *decoder = gif->UserData;
    gsize length = MIN((gsize)wanted, decoder->left);
    memcpy(to, decoder->bytes, length);
    decoder->bytes += length;
    decoder->left -= length;
    decoder->ran_out |= length < (gsize)wanted;
    return (int)length;
}

static gboolean fail(const Decoder *decoder, int code)
{
    return decoder->ran_out ? lg_decoding_cut_short(decoder->decoding)
                            : lg_decoding_damaged(decoder->decoding, GifErrorString(code));
}

static gboolean read_extension(Decoder *decoder)
{
    int code = 0;
    GifByteType *block = NULL;
    if (!DGifGetExtension(decoder->gif, &code, &block))
        return fail(decoder, decoder->gif->Error);
    if (block && code == GRAPHICS_EXT_FUNC_CODE)
        DGifExtensionToGCB(block[0], block + 1, &decoder->control);
    while (block)
        if (!DGifGetExtensionNext(decoder->gif, &block))
            return fail(decoder, decoder->gif->Error);
    return TRUE;
}

/* Adds a copy of the background as the last frame. */
static gboolean add_frame(Decoder *decoder)
{
    const LgDecoding *decoding = decoder->decoding;
    const GifImageDesc *area = &decoder->gif->Image;
    LgImage *image = decoding->image;

    if (image->frames == 0) {
        image->width = MAX(decoder->gif->SWidth, area->Left + area->Width);
        image->height = MAX(decoder->gif->SHeight, area->Top + area->Height);
        if (!lg_decoding_allows(decoding, image->width, image->height))
            return FALSE;
        decoder->tones = g_new0(guint16, (gsize)image->width * image->height);
        decoder->alphas = g_malloc0((gsize)image->width * image->height);
    }
    if (area->Width < 1 || area->Height < 1 || area->Left + area->Width > (int)image->width ||
        area->Top + area->Height > (int)image->height)
        return fail(decoder, D_GIF_ERR_IMAGE_DEFECT);

    gsize pixels = (gsize)image->width * image->height, before = pixels * image->frames;
    if (image->frames == LG_IMAGE_MAX_FRAMES || before + pixels > LG_PNG_MAX_PIXELS) {
        lg_problems_add(decoding->problems, LG_ERROR, LG_PROBLEM_IMAGE, decoding->place,
                        _("the animation is over the limit of %u frames and %u megapixels in all; "
                          "shorten or shrink it in an image editor"),
                        LG_IMAGE_MAX_FRAMES, LG_PNG_MAX_PIXELS / 1000000);
        return FALSE;
    }
    image->frames++;
    image->tones = g_renew(guint16, image->tones, before + pixels);
    image->alphas = g_realloc(image->alphas, before + pixels);
    memcpy(image->tones + before, decoder->tones, pixels * sizeof *image->tones);
    memcpy(image->alphas + before, decoder->alphas, pixels);
    return TRUE;
}

static gboolean read_row(Decoder *decoder, int y, GifPixelType *row)
{
    GifFileType *gif = decoder->gif;
    const ColorMapObject *map = gif->Image.ColorMap ? gif->Image.ColorMap : gif->SColorMap;
    LgImage frame = lg_image_frame(decoder->decoding->image, decoder->decoding->image->frames - 1);
    if (!map)
        return fail(decoder, D_GIF_ERR_NO_COLOR_MAP);
    if (!DGifGetLine(gif, row, gif->Image.Width))
        return fail(decoder, gif->Error);

    gsize index = (gsize)(gif->Image.Top + y) * frame.width + gif->Image.Left;
    for (int x = 0; x < gif->Image.Width; x++, index++) {
        if (row[x] != decoder->control.TransparentColor) {
            if (row[x] >= map->ColorCount)
                return fail(decoder, D_GIF_ERR_IMAGE_DEFECT);
            GifColorType colour = map->Colors[row[x]];
            frame.tones[index] = lg_tone_of(colour.Red * LG_TONE_STEP, colour.Green * LG_TONE_STEP,
                                            colour.Blue * LG_TONE_STEP);
            frame.alphas[index] = G_MAXUINT8;
        }
        if (decoder->control.DisposalMode == DISPOSE_BACKGROUND) {
            decoder->alphas[index] = 0;
        } else if (decoder->control.DisposalMode != DISPOSE_PREVIOUS) {
            decoder->tones[index] = frame.tones[index];
            decoder->alphas[index] = frame.alphas[index];
        }
    }
    return TRUE;
}

static gboolean read_frame(Decoder *decoder)
{
    static const struct {
        int first, step;
    } passes[] = {{0, 8}, {4, 8}, {2, 4}, {1, 2}};

    if (!DGifGetImageDesc(decoder->gif))
        return fail(decoder, decoder->gif->Error);
    if (!add_frame(decoder))
        return FALSE;

    const GifImageDesc *area = &decoder->gif->Image;
    g_autofree GifPixelType *row = g_malloc0(area->Width);
    for (guint pass = 0; pass < (area->Interlace ? G_N_ELEMENTS(passes) : 1); pass++)
        for (int y = passes[pass].first; y < area->Height;
             y += area->Interlace ? passes[pass].step : 1)
            if (!read_row(decoder, y, row))
                return FALSE;
    decoder->control = no_control;
    return TRUE;
}

static gboolean read_records(Decoder *decoder)
{
    for (;;) {
        GifRecordType type = UNDEFINED_RECORD_TYPE;
        if (!DGifGetRecordType(decoder->gif, &type))
            return fail(decoder, decoder->gif->Error);
        if (type == TERMINATE_RECORD_TYPE)
            return decoder->decoding->image->frames > 0 || fail(decoder, D_GIF_ERR_NO_IMAG_DSCR);
        if (!(type == IMAGE_DESC_RECORD_TYPE ? read_frame(decoder) : read_extension(decoder)))
            return FALSE;
    }
}

gboolean lg_decode_gif(const LgDecoding *decoding, const guint8 *bytes, gsize length)
{
    Decoder decoder = {decoding, bytes, length, .control = no_control};
    int code = D_GIF_ERR_NO_SCRN_DSCR;
    decoder.gif = DGifOpen(&decoder, read_bytes, &code);
    if (!decoder.gif)
        return fail(&decoder, code);

    decoding->image->frames = 0;
    gboolean complete = read_records(&decoder);
    DGifCloseFile(decoder.gif, &code);
    g_free(decoder.tones);
    g_free(decoder.alphas);
    return complete;
}
