#include "model/edits/display-edits.h"

#include "design/tree.h"
#include "model/edits/glyph-edits.h"
#include "model/edits/picture-edits.h"

gboolean lg_display_can_split(const LgDisplay *display)
{
    return display->module.columns == 16 && display->module.rows == 1 &&
           display->font == LG_FONT_5X8;
}

LgDisplay lg_display_resized(LgDisplay display, guint columns, guint rows)
{
    if (display.module.columns == columns && display.module.rows == rows)
        return display;
    display.module = (struct hd44780_module){columns, rows};
    if (rows > 1)
        display.font = LG_FONT_5X8;
    display.module.split = lg_display_can_split(&display);
    return display;
}

static LgPicture *in_font(const LgGlyph *glyph, LgFont font)
{
    return lg_picture_reshape(glyph->picture, font, glyph->picture->columns, glyph->picture->rows);
}

GStrv lg_font_casualties(LgSession *session, LgFont font)
{
    const LgDesign *design = lg_session_get_design(session);
    g_autoptr(GStrvBuilder) names = g_strv_builder_new();

    for (guint i = 0; font != design->display.font && i < design->glyphs->len; i++) {
        const LgGlyph *glyph = design->glyphs->pdata[i];
        g_autoptr(LgPicture) converted = in_font(glyph, font);
        if (!lg_picture_same_dots(converted, glyph->picture) ||
            lg_glyph_origin(session, glyph) == LG_ORIGIN_PNG)
            g_strv_builder_add(names, glyph->name);
    }
    return g_strv_builder_end(names);
}

/* What could not be read is left as written: it may be meant for the new font. */
static void convert_glyphs(LgSession *session, LgFont font)
{
    const GPtrArray *glyphs = lg_session_get_design(session)->glyphs;

    for (guint i = 0; i < glyphs->len; i++) {
        const LgGlyph *glyph = glyphs->pdata[i];
        g_autoptr(LgPicture) converted = in_font(glyph, font);
        if (!glyph->unreadable)
            lg_glyph_store(session, glyph, converted);
    }
}

/* A row with text stays, to be reported. A blank one would be an error that nobody can see. */
static void drop_blank_rows(const LgDocument *document, int kept)
{
    const cJSON *screens = lg_tree_get(document->root, "screens");
    cJSON *screen;

    cJSON_ArrayForEach (screen, screens) {
        cJSON *rows = cJSON_IsObject(screen) ? lg_tree_get(screen, "rows") : screen;
        for (int last = cJSON_IsArray(rows) ? cJSON_GetArraySize(rows) - 1 : 0; last >= kept;
             last--) {
            const char *text = cJSON_GetStringValue(cJSON_GetArrayItem(rows, last));
            if (!text || text[strspn(text, " ")] != '\0')
                break;
            cJSON_DeleteItemFromArray(rows, last);
        }
    }
}

static gboolean is_at_fault(LgSession *session, const char *place)
{
    const LgProblems *problems = lg_session_get_problems(session);

    for (guint i = 0; i < lg_problems_count(problems); i++)
        if (lg_problem_is_in(lg_problems_get(problems, i), place))
            return TRUE;
    return FALSE;
}

void lg_edit_display(LgSession *session, LgDisplay wanted)
{
    const LgDisplay *old = &lg_session_get_design(session)->display;
    LgDocument *document = lg_session_begin(session);
    cJSON *display = lg_document_section(document, "display");

    if (wanted.module.columns != old->module.columns || wanted.module.rows != old->module.rows ||
        is_at_fault(session, "display.size")) {
        g_autofree char *size = g_strdup_printf("%ux%u", wanted.module.columns, wanted.module.rows);
        lg_tree_set(display, "size", cJSON_CreateString(size));
        drop_blank_rows(document, wanted.module.rows);
    }
    if (wanted.font != old->font || is_at_fault(session, "display.font"))
        lg_tree_set(display, "font", cJSON_CreateString(lg_font_names[wanted.font]));
    if (wanted.font != old->font)
        convert_glyphs(session, wanted.font);
    if (!lg_display_can_split(&wanted))
        lg_tree_set(display, "split", NULL);
    else if (!wanted.module.split || lg_tree_get(display, "split"))
        lg_tree_set(display, "split", cJSON_CreateBool(wanted.module.split));
    if (wanted.rom != old->rom || is_at_fault(session, "display.rom"))
        lg_tree_set(display, "rom", cJSON_CreateString(lg_rom_names[wanted.rom]));
    if (wanted.timing != old->timing || is_at_fault(session, "display.timing"))
        lg_tree_set(display, "timing", cJSON_CreateString(lg_timing_names[wanted.timing]));
    if (!display->child)
        lg_tree_set(document->root, "display", NULL);
    lg_session_commit(session, NULL);
}
