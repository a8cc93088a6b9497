#include "import/sketch.h"

#include "base/resource.h"
#include "design/names.h"
#include "import/names.h"

#include <glib/gi18n.h>

#define SKETCH_ERROR g_quark_from_static_string("lg-sketch-error")

typedef struct {
    const char *name, *template;
    /* Lines of the program, in which a word between two @ is replaced. */
    const char *table, *upload, *tall_upload, *move, *write;
    const char *reserved; /* with a space on both sides of each word */
} Language;

static const Language languages[] = {
    [LG_SKETCH_ARDUINO] =
        {"arduino", "arduino.ino.in", "byte @name@[@height@] = {@rows@};\n",
         "  lcd.createChar(@number@, glyphs::@name@);\n",
         "  createChar5x10(@number@, glyphs::@name@);\n", "  lcd.setCursor(@column@, @row@);\n",
         "  lcd.write(byte(@number@));\n",
         " alignas alignof and and_eq asm auto bitand bitor bool break byte case catch char "
         "char16_t char32_t char8_t class compl concept const const_cast consteval constexpr "
         "constinit continue decltype default delete do double dynamic_cast else enum errno "
         "explicit export extern false float for friend goto if inline int linux long mutable "
         "namespace new noexcept not not_eq nullptr operator or or_eq private protected public "
         "register reinterpret_cast requires return short signed sizeof static static_assert "
         "static_cast stderr stdin stdout struct switch template this thread_local throw true try "
         "typedef typeid typename typeof union unix unsigned using virtual void volatile wchar_t "
         "while xor xor_eq "},
    [LG_SKETCH_MICROPYTHON] =
        {"micropython", "micropython.py.in", "@name@ = bytes([@rows@])\n",
         "custom_char(@number@, @name@)\n", "custom_char(@number@, @name@)\n",
         "move_to(@column@, @row@)\n", "send(@number@, DATA)\n",
         " False None Pin SoftI2C True and as assert async await break bytes class continue "
         "custom_char def del elif else except finally for from global i2c if import in is lambda "
         "move_to nonlocal not or pass pulse raise return send sleep_ms try while with yield "},
};

typedef struct {
    const Language *language;
    LgFont font;
    LgRom rom;
    gboolean uses_rom;
    GPtrArray *slots;    /* the LgPattern that each holds */
    GHashTable *symbols; /* the names given to tables */
    GString *tables, *uploads, *writes;
} Sketch;

const char *lg_sketch_name(LgSketchKind kind)
{
    return languages[kind].name;
}

static void fill_number(GString *text, const char *hole, guint number)
{
    g_autofree char *digits = g_strdup_printf("%u", number);
    g_string_replace(text, hole, digits, 0);
}

static int rom_code(const Sketch *sketch, const LgPattern *pattern)
{
    return sketch->uses_rom ? lg_rom_match(sketch->rom, sketch->font, pattern) : -1;
}

static guint count_slots(const Sketch *sketch, const GPtrArray *pictures)
{
    g_autoptr(GHashTable) patterns = g_hash_table_new(lg_pattern_hash, lg_pattern_equal);

    for (guint i = 0; i < pictures->len; i++) {
        LgPicture *picture = ((const LgNamedPicture *)pictures->pdata[i])->picture;
        for (guint cell = 0; cell < picture->columns * picture->rows; cell++)
            if (rom_code(sketch, &picture->cells[cell]) < 0)
                g_hash_table_add(patterns, &picture->cells[cell]);
    }
    return g_hash_table_size(patterns);
}

/* A name in capitals may be one of the core's countless macros, such as HIGH, PI or B0. */
static gboolean is_reserved(const Sketch *sketch, const char *name)
{
    g_autofree char *word = g_strdup_printf(" %s ", name);
    g_autofree char *capitals = g_ascii_strup(name, -1);
    return strstr(sketch->language->reserved, word) || g_str_equal(name, capitals);
}

static const char *name_table(Sketch *sketch, const LgNamedPicture *named, guint cell)
{
    const LgPicture *picture = named->picture;
    g_autofree char *symbol = lg_glyph_name_symbol(named->name);
    GString *name = g_string_new(symbol);

    if (picture->columns * picture->rows > 1)
        g_string_append_printf(name, "_%u_%u", cell % picture->columns, cell / picture->columns);
    else if (g_str_equal(symbol, named->name) && is_reserved(sketch, symbol))
        g_string_append_c(name, '_');
    while (g_hash_table_contains(sketch->symbols, name->str))
        g_string_append_c(name, '_');
    char *kept = g_string_free(name, FALSE);
    g_hash_table_add(sketch->symbols, kept);
    return kept;
}

static void add_table(Sketch *sketch, const char *name, const LgPattern *pattern)
{
    g_autoptr(GString) rows = g_string_new(NULL);

    for (guint y = 0; y < lg_font_height(sketch->font); y++)
        g_string_append_printf(rows, "%s0x%02X", y ? ", " : "", pattern->rows[y]);
    g_string_append(sketch->tables, sketch->language->table);
    g_string_replace(sketch->tables, "@name@", name, 0);
    g_string_replace(sketch->tables, "@rows@", rows->str, 0);
    fill_number(sketch->tables, "@height@", lg_font_height(sketch->font));
}

/* The code that shows a cell. Its table is uploaded unless the ROM or a slot has those dots. */
static guint find_code(Sketch *sketch, const char *name, const LgPattern *pattern)
{
    gboolean tall = sketch->font == LG_FONT_5X10;
    int code = rom_code(sketch, pattern);
    guint slot = 0;

    if (code >= 0)
        return code;
    if (!g_ptr_array_find_with_equal_func(sketch->slots, pattern, lg_pattern_equal, &slot)) {
        slot = sketch->slots->len;
        g_ptr_array_add(sketch->slots, (gpointer)pattern);
        g_string_append(sketch->uploads,
                        tall ? sketch->language->tall_upload : sketch->language->upload);
        g_string_replace(sketch->uploads, "@name@", name, 0);
        fill_number(sketch->uploads, "@number@", slot);
    }
    return tall ? slot * 2 : slot;
}

static void add_picture(Sketch *sketch, const LgNamedPicture *named, guint left)
{
    const LgPicture *picture = named->picture;

    for (guint cell = 0; cell < picture->columns * picture->rows; cell++) {
        const char *name = name_table(sketch, named, cell);
        add_table(sketch, name, &picture->cells[cell]);
        if (cell % picture->columns == 0) {
            g_string_append(sketch->writes, sketch->language->move);
            fill_number(sketch->writes, "@column@", left);
            fill_number(sketch->writes, "@row@", cell / picture->columns);
        }
        g_string_append(sketch->writes, sketch->language->write);
        fill_number(sketch->writes, "@number@", find_code(sketch, name, &picture->cells[cell]));
    }
}

static gboolean check_slots(Sketch *sketch, const GPtrArray *pictures, GError **error)
{
    guint room = lg_font_slots(sketch->font);

    sketch->uses_rom = count_slots(sketch, pictures) > room;
    guint slots = count_slots(sketch, pictures);
    if (slots > room && pictures->len == 1)
        g_set_error(error, SKETCH_ERROR, 0,
                    _("“%s” needs %u slots, and a display has %u; use fewer cells, or make some "
                      "of them blank or alike"),
                    ((const LgNamedPicture *)pictures->pdata[0])->name, slots, room);
    else if (slots > room)
        g_set_error(error, SKETCH_ERROR, 0,
                    _("these %u glyphs need %u slots together, and a display has %u; take fewer "
                      "at a time"),
                    pictures->len, slots, room);
    return slots <= room;
}

/* The commonest module with one controller that has room for them. */
static gboolean choose_display(const GPtrArray *pictures, LgFont font, guint *columns, guint *rows,
                               GError **error)
{
    static const guint sizes[][2] = {{16, 2}, {20, 4}, {40, 2}};
    guint width = 0, height = 0;

    for (guint i = 0; i < pictures->len; i++) {
        const LgPicture *picture = ((const LgNamedPicture *)pictures->pdata[i])->picture;
        width += picture->columns;
        height = MAX(height, picture->rows);
    }
    for (gsize i = 0; i < G_N_ELEMENTS(sizes); i++) {
        *columns = sizes[i][0];
        *rows = font == LG_FONT_5X10 ? 1 : sizes[i][1];
        if (width <= *columns && height <= *rows)
            return TRUE;
    }
    g_set_error(error, SKETCH_ERROR, 0,
                _("%ux%u cells do not fit a display with one controller, which has at most 20x4 "
                  "or 40x2, and one row with the 5x10 font; use fewer cells"),
                width, height);
    return FALSE;
}

/* A line of a template that starts with a condition, such as "@tall@", is kept only if it holds. */
static GString *choose_lines(const Sketch *sketch)
{
    const struct {
        const char *word;
        gboolean holds;
    } conditions[] = {{"@tall@", sketch->font == LG_FONT_5X10},
                      {"@short@", sketch->font == LG_FONT_5X8},
                      {"@rom@", sketch->uses_rom},
                      {"", TRUE}};
    g_auto(GStrv) lines =
        g_strsplit(lg_resource_text("sketches", sketch->language->template), "\n", 0);
    GString *text = g_string_new(NULL);

    for (guint i = 0; lines[i + 1]; i++) {
        guint which = 0;
        while (!g_str_has_prefix(lines[i], conditions[which].word))
            which++;
        if (conditions[which].holds)
            g_string_append_printf(text, "%s\n", lines[i] + strlen(conditions[which].word));
    }
    return text;
}

char *lg_sketch(const GPtrArray *pictures, LgSketchKind kind, LgRom rom, GError **error)
{
    LgFont font = ((const LgNamedPicture *)pictures->pdata[0])->picture->font;
    g_autoptr(GPtrArray) slots = g_ptr_array_new();
    g_autoptr(GHashTable) symbols = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    g_autoptr(GString) tables = g_string_new(NULL);
    g_autoptr(GString) uploads = g_string_new(NULL);
    g_autoptr(GString) writes = g_string_new(NULL);
    Sketch sketch = {&languages[kind], font, rom, FALSE, slots, symbols, tables, uploads, writes};
    guint columns = 0, rows = 0;

    if (!check_slots(&sketch, pictures, error) ||
        !choose_display(pictures, font, &columns, &rows, error))
        return NULL;
    for (guint i = 0, left = 0; i < pictures->len; i++) {
        const LgNamedPicture *named = pictures->pdata[i];
        add_picture(&sketch, named, left);
        left += named->picture->columns;
    }

    GString *text = choose_lines(&sketch);
    fill_number(text, "@columns@", columns);
    fill_number(text, "@rows@", rows);
    g_string_replace(text, "@rom_name@", lg_rom_names[rom], 0);
    g_string_replace(text, "@tables@\n", tables->str, 0);
    g_string_replace(text, "@uploads@\n", uploads->str, 0);
    g_string_replace(text, "@writes@\n", writes->str, 0);
    return g_string_free(text, FALSE);
}
