#include "model/edits/patch.h"

#include "model/cell.h"
#include "text/text.h"

#include <glib/gi18n.h>

enum { SPACE_WIDTH = 2, LEFT_DOT = 1 << (HD44780_CELL_WIDTH - 1) };

G_DEFINE_BOXED_TYPE(LgPatch, lg_patch, lg_patch_copy, g_free)

static LgPatch *new_patch(int width, int height)
{
    LgPatch *patch = g_malloc0(sizeof *patch + (gsize)width * height);

    patch->width = width;
    patch->height = height;
    return patch;
}

LgPatch *lg_patch_copy(const LgPatch *patch)
{
    return g_memdup2(patch, sizeof *patch + (gsize)patch->width * patch->height);
}

LgPatch *lg_patch_from_picture(const LgPicture *picture, LgDotArea area)
{
    LgPatch *patch = new_patch(area.width, area.height);

    for (int i = 0; i < area.width * area.height; i++) {
        LgPoint dot = {area.x + i % area.width, area.y + i / area.width};
        patch->lit[i] =
            lg_picture_contains(picture, dot) && lg_picture_get_dot(picture, dot.x, dot.y);
    }
    return patch;
}

/* `columns` has a guint16 for each column of dots, with the top row in bit 0. */
static void append_letter(GArray *columns, const LgPattern *pattern, gboolean by_cell)
{
    guint16 dots[HD44780_CELL_WIDTH] = {0};
    int first = 0, end = HD44780_CELL_WIDTH;

    for (int x = 0; x < HD44780_CELL_WIDTH; x++)
        for (int y = 0; y < HD44780_MAX_CELL_HEIGHT; y++)
            dots[x] |= (pattern->rows[y] & LEFT_DOT >> x) ? 1 << y : 0;
    if (!by_cell) {
        while (first < end && !dots[first])
            first++;
        while (first < end && !dots[end - 1])
            end--;
        g_array_set_size(columns,
                         columns->len + (columns->len > 0) + (first < end ? 0 : SPACE_WIDTH));
    }
    g_array_append_vals(columns, dots + first, end - first);
}

static LgPattern letter_dots(const LgDesign *design, const LgLetter *letter)
{
    if (letter->kind == LG_LETTER_ROM)
        return lg_rom_pattern(&design->display, letter->code);
    return letter->kind == LG_LETTER_GLYPH ? letter->glyph->picture->cells[0] : letter->pattern;
}

LgPatch *lg_patch_from_text(const LgDesign *design, const char *text, gboolean by_cell,
                            char **fault)
{
    g_autoptr(GArray) columns = g_array_new(FALSE, TRUE, sizeof(guint16));
    guint used_rows = 1;

    for (const char *at = text; *at; at = lg_text_next(at)) {
        LgLetter letters[LG_MAX_LETTERS];
        guint count = lg_text_resolve(design, at, lg_text_next(at), letters);

        if (count == 0) {
            g_autofree char *character = g_strndup(at, lg_text_next(at) - at);
            *fault =
                g_strdup_printf(_("Neither the ROM nor the built-in font has “%s”."), character);
            return NULL;
        }
        for (guint i = 0; i < count; i++) {
            LgPattern pattern = letter_dots(design, &letters[i]);
            append_letter(columns, &pattern, by_cell);
        }
    }
    for (guint x = 0; x < columns->len; x++)
        used_rows |= g_array_index(columns, guint16, x);

    LgPatch *patch = new_patch((int)columns->len, (int)g_bit_storage(used_rows));
    for (int i = 0; i < patch->width * patch->height; i++)
        patch->lit[i] = g_array_index(columns, guint16, i % patch->width) >> i / patch->width & 1;
    return patch;
}

void lg_patch_stamp(const LgPatch *patch, LgPicture *picture, LgPoint corner)
{
    for (int i = 0; i < patch->width * patch->height; i++) {
        LgPoint dot = {corner.x + i % patch->width, corner.y + i / patch->width};
        if (patch->lit[i] && lg_picture_contains(picture, dot))
            lg_picture_set_dot(picture, dot.x, dot.y, TRUE);
    }
}

LgPatch *lg_patch_transform(const LgPatch *patch, LgTransform transform)
{
    int width = patch->width, height = patch->height;
    LgPatch *result = new_patch(width, height);

    for (int i = 0; transform != LG_TRANSFORM_CLEAR && i < width * height; i++) {
        int x = transform == LG_TRANSFORM_MIRROR ? width - 1 - i % width : i % width;
        int y = transform == LG_TRANSFORM_FLIP ? height - 1 - i / width : i / width;
        result->lit[i] = patch->lit[y * width + x] != (transform == LG_TRANSFORM_INVERT);
    }
    return result;
}

char *lg_patch_art(const LgPatch *patch)
{
    GString *art = g_string_new(NULL);

    for (int i = 0; i < patch->width * patch->height; i++) {
        g_string_append_c(art, patch->lit[i] ? '#' : '.');
        if ((i + 1) % patch->width == 0)
            g_string_append_c(art, '\n');
    }
    return g_string_free(art, FALSE);
}
