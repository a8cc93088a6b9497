#include "model/edits/glyph-edits.h"

#include "design/tree.h"
#include "model/edits/picture-edits.h"
#include "model/names.h"

static cJSON *written(LgSession *session, const LgGlyph *glyph)
{
    return lg_document_glyph(lg_session_get_document(session), glyph->name);
}

LgOrigin lg_glyph_origin(LgSession *session, const LgGlyph *glyph)
{
    const cJSON *node = written(session, glyph);

    if (glyph->unreadable)
        return LG_ORIGIN_UNREADABLE;
    if (cJSON_IsObject(node))
        return LG_ORIGIN_PNG;
    const char *first_row = cJSON_GetStringValue(cJSON_GetArrayItem(node, 0));
    return first_row && !g_ascii_isdigit(*first_row) ? LG_ORIGIN_ART : LG_ORIGIN_NUMBERS;
}

const char *lg_glyph_png_path(LgSession *session, const LgGlyph *glyph)
{
    return cJSON_GetStringValue(lg_tree_get(written(session, glyph), "png"));
}

gboolean lg_glyph_is_drawable(LgSession *session, const LgGlyph *glyph)
{
    LgOrigin origin = lg_glyph_origin(session, glyph);
    return origin == LG_ORIGIN_ART || origin == LG_ORIGIN_NUMBERS;
}

const LgGlyph *lg_glyph_previous_frame(const LgDesign *design, const LgGlyph *glyph)
{
    for (guint i = 0; i < design->fields->len; i++) {
        const GPtrArray *frames = ((const LgField *)design->fields->pdata[i])->frames;

        for (guint at = 0; frames && at < frames->len; at++) {
            const LgGlyph *before = frames->pdata[(at + frames->len - 1) % frames->len];
            if (frames->pdata[at] == glyph && before != glyph && before != design->blank &&
                before->picture->columns == glyph->picture->columns &&
                before->picture->rows == glyph->picture->rows)
                return before;
        }
    }
    return NULL;
}

/* In the notation of `model`, which is one of the old rows: 31 or "0x1F". */
static cJSON *row_values(const LgPicture *picture, const cJSON *model)
{
    cJSON *rows = cJSON_CreateArray();

    for (guint y = 0; y < lg_picture_height(picture); y++) {
        guint8 value = picture->cells[0].rows[y];
        g_autofree char *hex = g_strdup_printf("0x%02X", value);
        cJSON_AddItemToArray(rows, cJSON_IsString(model) ? cJSON_CreateString(hex)
                                                         : cJSON_CreateNumber(value));
    }
    return rows;
}

void lg_glyph_store(LgSession *session, const LgGlyph *glyph, const LgPicture *picture)
{
    LgDocument *document = lg_session_begin(session);
    const cJSON *node = written(session, glyph);
    g_autofree char *key = g_strdup(node->string);

    if (picture->columns * picture->rows == 1 &&
        lg_glyph_origin(session, glyph) == LG_ORIGIN_NUMBERS)
        lg_tree_set(lg_document_section(document, "glyphs"), key, row_values(picture, node->child));
    else
        lg_document_set_glyph(document, key, picture);
}

void lg_edit_picture(LgSession *session, const LgGlyph *glyph, const LgPicture *picture,
                     const char *gesture)
{
    if (lg_picture_same_dots(glyph->picture, picture) && lg_glyph_is_drawable(session, glyph))
        return;
    lg_glyph_store(session, glyph, picture);
    lg_session_commit(session, gesture);
}

GStrv lg_edit_add_glyphs(LgSession *session, const GPtrArray *pictures)
{
    LgDocument *document = lg_session_begin(session);
    GStrv names = g_new0(char *, pictures->len + 1);

    for (guint i = 0; i < pictures->len; i++) {
        const LgNamedPicture *named = pictures->pdata[i];
        names[i] = lg_unused_piece_name(document, named->name);
        lg_document_set_glyph(document, names[i], named->picture);
    }
    lg_session_select_piece(session, names[0]);
    lg_session_commit(session, NULL);
    return names;
}
