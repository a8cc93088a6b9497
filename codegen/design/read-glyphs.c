#include "base/source.h"
#include "base/suggest.h"
#include "design/readers.h"

#include <glib/gi18n.h>

const char lg_art_schema[] =
    "{'type': 'array', 'minItems': 7, 'maxItems': 32, 'items': {"
    "  'description': 'Art in # (lit) and . (unlit), or a row value',"
    "  'anyOf': [{'type': 'string', 'pattern': '^([#.]{5})+$'},"
    "            {'type': 'integer', 'minimum': 0, 'maximum': 31},"
    "            {'type': 'string', 'pattern': '^(0x[01]?[0-9A-Fa-f]|0b[01]{1,5})$'}]}}";

typedef struct {
    const char *art; /* NULL for a row value */
    guint width;
    guint value;
} DotRow;

static gboolean read_row_value(const LgSetting *setting, DotRow *row)
{
    gint64 value = 0;
    const char *text = cJSON_GetStringValue(setting->json);
    gboolean is_arduino_binary = text && g_ascii_toupper(*text) == 'B' &&
                                 g_ascii_string_to_signed(text + 1, 2, 0, G_MAXINT64, &value, NULL);
    if (!is_arduino_binary && !lg_json_integer(setting->json, &value))
        return lg_setting_fail_type(
            setting, _("expected art such as \".###.\", or a row value such as 14, \"0x0E\" or "
                       "\"0b01110\""));
    g_autofree char *digits = g_strdup_printf("%lld", (long long)value);
    if (value > LG_MAX_ROW_VALUE && strlen(digits) == HD44780_CELL_WIDTH &&
        strspn(digits, "01") == HD44780_CELL_WIDTH)
        return lg_setting_fail(setting, _("the row value %s looks binary; write it as \"0b%s\""),
                               digits, digits);
    if (value < 0 || value > LG_MAX_ROW_VALUE)
        return lg_setting_fail(setting, _("the row value %lld does not fit five dots; use 0 to 31"),
                               (long long)value);
    *row = (DotRow){.width = HD44780_CELL_WIDTH, .value = value};
    return TRUE;
}

static gboolean read_row(const LgSetting *setting, DotRow *row)
{
    const char *text = cJSON_GetStringValue(setting->json);
    while (text && g_ascii_isspace(*text))
        text++;
    if (!text || g_ascii_isdigit(text[g_ascii_toupper(*text) == 'B']))
        return read_row_value(setting, row);

    /* A space may be meant as an unlit dot, so even one at either end is refused. */
    text = setting->json->valuestring;
    *row = (DotRow){.art = text, .width = strspn(text, "#.")};
    const char *rest = text + row->width;
    if (!*rest)
        return TRUE;
    g_autofree char *shown = lg_source_excerpt(rest, g_utf8_next_char(rest) - rest);
    return lg_setting_fail(
        setting, _("art cannot hold '%s'; use # for a lit dot and . for an unlit one"), shown);
}

/* The width in dots that all rows have, or 0 after reporting the first that is wrong. */
static guint read_width(const LgSetting *glyph)
{
    guint width = 0;
    for (LgSetting member = lg_setting_first(glyph, N_("row %d")); member.json;
         lg_setting_next(&member)) {
        DotRow row = {0};
        if (!read_row(&member, &row))
            return 0;
        if (member.index > 0 && row.width != width)
            return lg_setting_fail(&member,
                                   _("this row has a width of %u and the first has %u; give all "
                                     "rows the same number of dots"),
                                   row.width, width);
        if (row.width == 0 || row.width % HD44780_CELL_WIDTH)
            return lg_setting_fail(&member,
                                   _("this row has a width of %u; art is 5 dots wide, or a "
                                     "multiple of 5 for a picture"),
                                   row.width);
        width = row.width;
    }
    return width;
}

/* The rows of cells that art of this height fills, or 0. */
static guint cell_rows(LgFont font, guint height)
{
    guint cell = lg_font_height(font);
    guint rows = (height + 1) / cell;
    gboolean whole = height % cell == 0 || height % cell == cell - 1;
    return whole && (font == LG_FONT_5X8 || rows == 1) ? rows : 0;
}

static void report_height(const LgSetting *glyph, LgFont font, guint height)
{
    if (font == LG_FONT_5X10)
        lg_setting_fail(glyph,
                        _("the glyph has a height of %u; with the 5x10 font give it 10 rows, or 11 "
                          "with the cursor row"),
                        height);
    else if (cell_rows(LG_FONT_5X10, height))
        lg_setting_fail(glyph,
                        _("the glyph has a height of %u, which suits the 5x10 font; give it 8 "
                          "rows, or set display.font to \"5x10\" on a one-line display"),
                        height);
    else
        lg_setting_fail(glyph,
                        _("the glyph has a height of %u; give it 8 rows or a multiple of 8, or one "
                          "less (7, 15) for a blank last row"),
                        height);
}

static void draw_rows(LgPicture *picture, const LgSetting *glyph)
{
    guint cell_height = lg_font_height(picture->font);
    for (LgSetting member = lg_setting_first(glyph, N_("row %d")); member.json;
         lg_setting_next(&member)) {
        DotRow row = {0};
        read_row(&member, &row);
        if (!row.art)
            picture->cells[member.index / cell_height].rows[member.index % cell_height] = row.value;
        for (guint x = 0; row.art && x < row.width; x++)
            if (row.art[x] == '#')
                lg_picture_set_dot(picture, x, member.index, TRUE);
    }
}

static LgPicture *read_picture(const LgReader *reader, const LgSetting *glyph)
{
    if (cJSON_IsObject(glyph->json))
        return lg_read_png_glyph(reader, glyph);
    if (!lg_setting_is_list(glyph, _("expected a list of rows, or {\"png\": FILE}")))
        return NULL;

    LgFont font = reader->design->display.font;
    guint height = cJSON_GetArraySize(glyph->json);
    guint columns = read_width(glyph) / HD44780_CELL_WIDTH, rows = cell_rows(font, height);
    if (rows == 0 && reader->display_known)
        report_height(glyph, font, height);
    if (rows == 0 || columns == 0)
        return NULL;
    if (columns > LG_MAX_LINE || rows > LG_MAX_ROWS) {
        lg_setting_fail(glyph,
                        _("the picture is %ux%u cells, and no screen holds more than %u across or "
                          "%u down; make it smaller"),
                        columns, rows, LG_MAX_LINE, LG_MAX_ROWS);
        return NULL;
    }
    LgPicture *picture = lg_picture_new(font, columns, rows);
    draw_rows(picture, glyph);
    return picture;
}

void lg_read_glyphs(const LgReader *reader, const LgSetting *section)
{
    LgDesign *design = reader->design;
    if (!lg_setting_is_object(section))
        return;
    for (LgSetting member = lg_setting_first(section, NULL); member.json;
         lg_setting_next(&member)) {
        g_autofree char *name = lg_name_normalize(member.key);
        if (g_hash_table_contains(design->glyphs_by_name, name)) {
            lg_setting_report(&member, LG_ERROR, LG_PROBLEM_NAME,
                              _("an earlier glyph is named by the same character, in "
                                "another Unicode spelling; remove one"));
            continue;
        }
        LgGlyph *glyph = g_new0(LgGlyph, 1);
        glyph->name = g_steal_pointer(&name);
        if (!lg_name_is_identifier(glyph->name) &&
            !(glyph->character = lg_name_character(glyph->name)))
            lg_setting_report(&member, LG_ERROR, LG_PROBLEM_NAME,
                              _("a glyph's name is a C identifier (up to %u ASCII letters, digits "
                                "and _, with no digit first), or one other character such as ł; "
                                "rename it"),
                              LG_MAX_NAME_LENGTH);
        glyph->picture = read_picture(reader, &member);
        glyph->unreadable = !glyph->picture;
        if (glyph->unreadable)
            glyph->picture = lg_picture_new(design->display.font, 1, 1);
        g_ptr_array_add(design->glyphs, glyph);
        g_hash_table_insert(design->glyphs_by_name, glyph->name, glyph);
    }
}

static const char *nearest_glyph(const LgDesign *design, const char *name)
{
    g_autofree const char **names = g_new0(const char *, design->glyphs->len + 1);
    for (guint i = 0; i < design->glyphs->len; i++)
        names[i] = ((const LgGlyph *)design->glyphs->pdata[i])->name;
    return lg_suggest(name, names);
}

const LgGlyph *lg_read_glyph_name(const LgDesign *design, const LgSetting *name)
{
    const char *text = NULL;
    if (!lg_setting_string(name, &text))
        return NULL;
    const LgGlyph *glyph = lg_design_glyph(design, text);
    if (glyph)
        return glyph;
    g_autofree char *shown = lg_source_excerpt(text, -1);
    const char *nearest = lg_problems_errors(name->problems) < LG_MAX_SUGGESTIONS
                              ? nearest_glyph(design, text)
                              : NULL;
    if (nearest)
        lg_setting_report(name, LG_ERROR, LG_PROBLEM_NAME,
                          _("there is no glyph \"%s\"; did you mean \"%s\"?"), shown, nearest);
    else
        lg_setting_report(name, LG_ERROR, LG_PROBLEM_NAME,
                          _("there is no glyph \"%s\"; draw it under \"glyphs\""), shown);
    return NULL;
}
