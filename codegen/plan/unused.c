#include "plan/unused.h"

#include <glib/gi18n.h>

/* Such as an icon's frames, whose dots do not pass through the planner. */
static void add_listed_glyphs(GHashTable *listed, const LgField *field)
{
    for (const LgKey *key = field->type->keys; key->name; key++) {
        if (key->kind != LG_KEY_GLYPHS || !key->stored)
            continue;
        const GPtrArray *glyphs = *(GPtrArray *const *)lg_key_member(key, field);
        for (guint i = 0; glyphs && i < glyphs->len; i++)
            g_hash_table_add(listed, glyphs->pdata[i]);
    }
}

void lg_note_unused_glyphs(const LgPlan *plan, LgProblems *problems)
{
    const LgDesign *design = plan->design;
    g_autoptr(GHashTable) listed = g_hash_table_new(NULL, NULL);

    for (guint i = 0; i < design->fields->len; i++)
        add_listed_glyphs(listed, design->fields->pdata[i]);
    for (guint i = 0; i < design->glyphs->len; i++) {
        const LgGlyph *glyph = design->glyphs->pdata[i];
        if (glyph->unreadable || g_hash_table_contains(plan->named, glyph) ||
            g_hash_table_contains(listed, glyph))
            continue;
        lg_problems_add(problems, LG_NOTE, LG_PROBLEM_UNUSED_GLYPH, LG_PLACE("glyphs", glyph->name),
                        _("the glyph is on no screen, so the code leaves it out; put it in a row, "
                          "or list it under a screen's \"load\""));
    }
}
