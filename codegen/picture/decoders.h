/* The readers of image files. Each fills in the size and the pixels, or reports why not. */
#pragma once

#include "picture/formats.h"
#include "picture/image.h"

#include <stdio.h>

#define LG_PNG_SIGNATURE_BYTES 8

typedef struct {
    LgImageFormat format;
    LgImage *image;
    const LgPlace *place;
    LgProblems *problems;
} LgDecoding;

/* `stream` is just past the signature. */
gboolean lg_decode_png(const LgDecoding *decoding, FILE *stream);
gboolean lg_decode_gif(const LgDecoding *decoding, const guint8 *bytes, gsize length);
/* BMP, JPEG, XBM and PBM. */
gboolean lg_decode_pixbuf(const LgDecoding *decoding, const guint8 *bytes, gsize length);

/* Returns FALSE after reporting that this is over the limits. */
gboolean lg_decoding_allows(const LgDecoding *decoding, guint width, guint height);
/* These report, and return FALSE. */
gboolean lg_decoding_cut_short(const LgDecoding *decoding);
gboolean lg_decoding_damaged(const LgDecoding *decoding, const char *cause);

/* The tone of a colour whose samples have 16 bits. */
static inline guint16 lg_tone_of(guint red, guint green, guint blue)
{
    return (299 * red + 587 * green + 114 * blue + 500) / 1000;
}
