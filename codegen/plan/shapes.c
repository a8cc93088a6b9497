/* From dots to symbols: equal cells share a shape, and a cell that the ROM has needs none. */
#include "plan/planner.h"

const char *lg_planner_label(LgPlanner *planner, const char *label)
{
    return g_string_chunk_insert_const(planner->plan->labels, label);
}

static LgShape *add_shape(LgPlanner *planner, const char *label)
{
    LgShape *shape = g_new0(LgShape, 1);

    shape->id = planner->plan->shapes->len;
    shape->label = g_strdup(label);
    g_ptr_array_add(planner->plan->shapes, shape);
    return shape;
}

LgSymbol lg_planner_symbol(LgPlanner *planner, const LgPattern *pattern, const char *label)
{
    LgShape *shape = g_hash_table_lookup(planner->shapes_by_pattern, pattern);

    if (!shape) {
        const LgDisplay *display = &planner->design->display;
        int code = lg_rom_match(display->rom, display->font, pattern);
        if (code >= 0)
            return (LgSymbol){code, NULL};
        shape = add_shape(planner, label);
        shape->pattern = *pattern;
        g_hash_table_insert(planner->shapes_by_pattern, &shape->pattern, shape);
    }
    return (LgSymbol){0, shape};
}

LgSymbol lg_planner_own_symbol(LgPlanner *planner, const LgField *field)
{
    LgShape *shape = add_shape(planner, field->name);

    shape->field = field;
    return (LgSymbol){0, shape};
}

LgPart lg_planner_glyph_part(LgPlanner *planner, const LgGlyph *glyph, guint x, guint y)
{
    const LgPicture *picture = glyph->picture;
    g_autofree char *cell_name = NULL;

    g_hash_table_add(planner->plan->named, (gpointer)glyph);
    if (picture->columns * picture->rows > 1)
        cell_name = g_strdup_printf("%s[%u,%u]", glyph->name, x, y);
    return (LgPart){
        .symbol = lg_planner_symbol(planner, &picture->cells[y * picture->columns + x],
                                    cell_name ? cell_name : glyph->name),
        .label = lg_planner_label(planner, glyph->name),
        .glyph = glyph,
    };
}

LgPart lg_planner_span_part(LgPlanner *planner, const char *text, const LgSpan *span, guint x,
                            guint y)
{
    if (span->kind == LG_SPAN_GLYPH)
        return lg_planner_glyph_part(planner, span->glyph, x, y);
    if (span->kind == LG_SPAN_CODE)
        return (LgPart){{span->code, NULL}};

    LgLetter letters[LG_MAX_LETTERS];
    char mirror[8] = {0};
    const char *start = text + span->start;
    /* A brace is written twice. */
    const char *end = *start == '{' || *start == '}' ? start + 1 : text + span->end;
    if (span->mirror) {
        start = mirror;
        end = mirror + g_unichar_to_utf8(span->mirror, mirror);
    }
    lg_text_resolve(planner->design, start, end, letters);

    const LgLetter *letter = &letters[x];
    if (letter->kind == LG_LETTER_ROM)
        return (LgPart){{letter->code, NULL}};
    if (letter->kind == LG_LETTER_GLYPH)
        return lg_planner_glyph_part(planner, letter->glyph, 0, 0);

    char name[8] = {0};
    g_unichar_to_utf8(letter->character, name);
    return (LgPart){lg_planner_symbol(planner, &letter->pattern, name),
                    lg_planner_label(planner, name)};
}

guint lg_picture_slots(const LgPicture *picture, LgRom rom)
{
    g_autoptr(GHashTable) patterns = g_hash_table_new(lg_pattern_hash, lg_pattern_equal);

    for (guint i = 0; i < picture->columns * picture->rows; i++) {
        if (lg_rom_match(rom, picture->font, &picture->cells[i]) < 0)
            g_hash_table_add(patterns, (gpointer)&picture->cells[i]);
    }
    return g_hash_table_size(patterns);
}
