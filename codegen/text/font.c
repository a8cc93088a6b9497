#include "text/font.h"

#include "base/resource.h"
#include "text/look-alikes.h"

enum { ART_HEIGHT = 8, ART_PITCH = HD44780_CELL_WIDTH + 1 };

typedef struct {
    GArray *characters; /* gunichar */
    GArray *patterns;   /* LgPattern */
    GHashTable *places; /* character to its index in both, plus one */
} Face;

typedef struct {
    Face usual; /* the baseline is row 6, as in A00 */
    Face a02;   /* those that need more than a move down to row 7 */
} Font;

static const char *next_line(const char *line)
{
    return strchr(line, '\n') + 1;
}

/* A sheet is a line of characters above their art. Returns the line after it. */
static const char *read_sheet(Face *face, const char *line)
{
    guint first = face->characters->len;

    for (const char *p = line; *p != '\n'; p = g_utf8_next_char(p)) {
        gunichar character = g_utf8_get_char(p);
        if (character == ' ')
            continue;
        g_array_append_val(face->characters, character);
        g_hash_table_insert(face->places, GUINT_TO_POINTER(character),
                            GUINT_TO_POINTER(face->characters->len));
    }
    guint count = face->characters->len - first;
    g_array_set_size(face->patterns, first + count);

    for (guint y = 0; y < ART_HEIGHT; y++) {
        line = next_line(line);
        g_assert(strcspn(line, "\n") == count * ART_PITCH - 1);
        for (guint i = 0; i < count; i++) {
            guint8 *row = &g_array_index(face->patterns, LgPattern, first + i).rows[y];
            for (guint x = 0; x < HD44780_CELL_WIDTH; x++)
                *row = *row << 1 | (line[i * ART_PITCH + x] == '#');
        }
    }
    return next_line(line);
}

static void read_file(Face *face, const char *name)
{
    if (!face->places) {
        face->characters = g_array_new(FALSE, FALSE, sizeof(gunichar));
        face->patterns = g_array_new(FALSE, TRUE, sizeof(LgPattern));
        face->places = g_hash_table_new(NULL, NULL);
    }
    const char *line = lg_resource_text("font", name);
    while (*line)
        line = *line == ';' || *line == '\n' ? next_line(line) : read_sheet(face, line);
}

static const Font *get_font(void)
{
    static Font font;
    static gsize ready;

    if (g_once_init_enter(&ready)) {
        read_file(&font.usual, "letters.txt");
        read_file(&font.usual, "symbols.txt");
        read_file(&font.a02, "letters-a02.txt");
        g_once_init_leave(&ready, TRUE);
    }
    return &font;
}

static gboolean face_find(const Face *face, gunichar character, LgPattern *pattern)
{
    guint place = GPOINTER_TO_UINT(g_hash_table_lookup(face->places, GUINT_TO_POINTER(character)));

    if (place)
        *pattern = g_array_index(face->patterns, LgPattern, place - 1);
    return place != 0;
}

/* Box drawing and blocks belong to the cell and not to the baseline. */
static gboolean fills_cell(gunichar character)
{
    return character >= 0x2500 && character <= 0x259F;
}

/* Some Hebrew letters differ from others only by reaching below the line. */
static gboolean keeps_baseline(gunichar character)
{
    return g_unichar_get_script(character) == G_UNICODE_SCRIPT_HEBREW;
}

static gboolean find_art(gunichar character, LgRom rom, LgFont font, LgPattern *pattern)
{
    if (rom == LG_ROM_A02 && face_find(&get_font()->a02, character, pattern))
        return TRUE;
    if (!face_find(&get_font()->usual, character, pattern))
        return FALSE;

    LgPattern art = *pattern;
    if (fills_cell(character)) {
        guint height = lg_font_block_height(font);
        for (guint y = 0; y < height; y++)
            pattern->rows[y] = art.rows[(2 * y + 1) * ART_HEIGHT / (2 * height)];
    } else if (rom == LG_ROM_A02 && art.rows[ART_HEIGHT - 1] == 0 && !keeps_baseline(character)) {
        pattern->rows[0] = 0;
        memcpy(pattern->rows + 1, art.rows, ART_HEIGHT - 1);
    }
    return TRUE;
}

gboolean lg_font_find(gunichar character, LgRom rom, LgFont font, LgPattern *pattern)
{
    if (find_art(character, rom, font, pattern))
        return TRUE;
    for (const gunichar *alike = lg_look_alikes(character); alike && *alike; alike++) {
        if (find_art(*alike, rom, font, pattern))
            return TRUE;
    }
    return FALSE;
}

const GArray *lg_font_characters(void)
{
    return get_font()->usual.characters;
}

guint lg_font_block_height(LgFont font)
{
    return MIN(lg_font_height(font), HD44780_ROM_HEIGHT);
}
