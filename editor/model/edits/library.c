#include "model/edits/library.h"

#include "base/resource.h"
#include "model/edits/picture-edits.h"

#include <glib/gi18n.h>

LgDesign *lg_library_load(LgProblems *problems)
{
    const char *text = lg_resource_text("library", "library.json");
    g_autoptr(LgDocument) document = lg_document_parse(text, strlen(text), ".", problems);
    return lg_design_read(document, problems);
}

const char *lg_library_group_title(const LgScreen *group)
{
    static const char *const titles[][2] = {
        {"arrows", N_("Arrows")},   {"power", N_("Power")},   {"signal", N_("Signal")},
        {"weather", N_("Weather")}, {"media", N_("Media")},   {"status", N_("Locks and Status")},
        {"faces", N_("Faces")},     {"things", N_("Things")}, {"pictures", N_("Two Cells Wide")},
    };

    for (gsize i = 0; i < G_N_ELEMENTS(titles); i++)
        if (g_str_equal(group->name, titles[i][0]))
            return _(titles[i][1]);
    return group->name;
}

LgPicture *lg_library_picture(const LgGlyph *glyph, LgFont font)
{
    return lg_picture_reshape(glyph->picture, font, glyph->picture->columns, glyph->picture->rows);
}

const LgGlyph *lg_library_find_copy(const LgDesign *design, const LgGlyph *glyph)
{
    for (guint i = 0; i < design->glyphs->len; i++) {
        const LgGlyph *own = design->glyphs->pdata[i];
        if (lg_picture_same_dots(own->picture, glyph->picture))
            return own;
    }
    return NULL;
}
