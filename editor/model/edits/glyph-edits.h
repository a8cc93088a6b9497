/* Changes to the glyphs of a design, with no widgets. */
#pragma once

#include "import/paste.h"
#include "model/session.h"

typedef enum {
    LG_ORIGIN_ART,
    LG_ORIGIN_NUMBERS,
    LG_ORIGIN_PNG,
    LG_ORIGIN_UNREADABLE, /* the design has a blank stand-in for what the file says */
} LgOrigin;

LgOrigin lg_glyph_origin(LgSession *session, const LgGlyph *glyph);
/* The path as the design gives it, or NULL. */
const char *lg_glyph_png_path(LgSession *session, const LgGlyph *glyph);
/* Whether drawing on it loses nothing but dots: no link to an image, no text still to be mended. */
gboolean lg_glyph_is_drawable(LgSession *session, const LgGlyph *glyph);
/* The frame before it in the first icon that has one of its size, wrapping round; or NULL. */
const LgGlyph *lg_glyph_previous_frame(const LgDesign *design, const LgGlyph *glyph);

/* Part of an edit. One cell that was written as numbers stays so; anything else becomes art. */
void lg_glyph_store(LgSession *session, const LgGlyph *glyph, const LgPicture *picture);
/* A whole edit, which leaves a drawable glyph as it is written if no dot changes. */
void lg_edit_picture(LgSession *session, const LgGlyph *glyph, const LgPicture *picture,
                     const char *gesture);
/* Adds each LgNamedPicture under an unused name, as one step. Selects the first; gives the names.
 */
GStrv lg_edit_add_glyphs(LgSession *session, const GPtrArray *pictures);
