#include "fixture.h"

#include "design/tree.h"

static LgSession *parse(char *text, const char *folder)
{
    g_autoptr(LgProblems) problems = lg_problems_new();
    LgDocument *document =
        lg_document_parse(g_strdelimit(text, "'", '"'), strlen(text), folder, problems);

    if (!document)
        g_error("%s", lg_problems_format(problems, NULL));
    return lg_session_new(document);
}

LgSession *fixture_session(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *text = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    return parse(text, ".");
}

LgSession *fixture_design_in(const char *folder, const char *sections)
{
    g_autofree char *text = g_strdup_printf("{%s}", sections);
    return parse(text, folder);
}

LgSession *fixture_design(const char *sections)
{
    return fixture_design_in(".", sections);
}

LgSession *fixture_screen(const char *top, const char *bottom)
{
    return fixture_session("{" PIECES ", 'screens': {'home': ['%s', '%s']}}", top, bottom);
}

const char *fixture_rows(LgSession *session)
{
    static char rows[1024];
    const LgScreen *screen = lg_session_get_screen(session)->screen;

    g_snprintf(rows, sizeof rows, "%s|%s", screen->rows[0], screen->rows[1]);
    return rows;
}

const char *fixture_json(LgSession *session, const char *path)
{
    static char json[4096];
    g_auto(GStrv) keys = g_strsplit(path, "/", 0);
    cJSON *node = lg_session_get_document(session)->root;

    for (char **key = keys; *key; key++)
        node = lg_tree_get(node, *key);
    if (!node)
        return NULL;
    g_assert_true(cJSON_PrintPreallocated(node, json, sizeof json, FALSE));
    return g_strdelimit(json, "\"", '\'');
}

char *fixture_errors(LgSession *session)
{
    const LgProblems *problems = lg_session_get_problems(session);

    return lg_problems_errors(problems) ? lg_problems_format(problems, NULL) : g_strdup("");
}
