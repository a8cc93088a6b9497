#include "model/edits/paste-glyphs.h"

#include "base/source.h"
#include "model/edits/glyph-edits.h"

#include <glib/gi18n.h>

static void append_problems(GString *message, const LgProblems *problems)
{
    for (guint i = 0; i < lg_problems_count(problems); i++) {
        const LgProblem *problem = lg_problems_get(problems, i);
        if (message->len > 0)
            g_string_append_c(message, '\n');
        if (problem->line)
            g_string_append_printf(message, _("Line %u: %s"), problem->line, problem->message);
        else
            g_string_append(message, problem->message);
    }
}

gboolean lg_paste_glyphs(LgSession *session, const char *text, char **message)
{
    g_autoptr(LgProblems) problems = lg_problems_new();
    g_autofree char *source = lg_source_decode(text, strlen(text), LG_LEGACY_REPLACE, problems);
    LgFont font = lg_session_get_design(session)->display.font;
    g_autoptr(GPtrArray) pictures = source ? lg_paste_read(source, font, problems) : NULL;
    GString *said = g_string_new(NULL);

    if (pictures) {
        g_auto(GStrv) names = lg_edit_add_glyphs(session, pictures);
        if (pictures->len == 1)
            g_string_printf(said, _("Added the glyph “%s”."), names[0]);
        else
            g_string_printf(said, ngettext("Added %u glyph.", "Added %u glyphs.", pictures->len),
                            pictures->len);
    }
    append_problems(said, problems);
    *message = g_string_free(said, FALSE);
    return pictures != NULL;
}
