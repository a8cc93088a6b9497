#include "sessions.h"

#include "design/tree.h"

LgSession *session_in(const char *folder, const char *sections)
{
    g_autofree char *text = g_strdelimit(g_strdup_printf("{%s}", sections), "'", '"');
    g_autoptr(LgProblems) problems = lg_problems_new();
    LgDocument *document = lg_document_parse(text, strlen(text), folder, problems);

    g_assert_nonnull(document);
    return lg_session_new(document);
}

LgSession *session_with(const char *sections)
{
    return session_in(".", sections);
}

char *json_at(LgSession *session, const char *path)
{
    g_auto(GStrv) steps = g_strsplit(path, ".", 0);
    const cJSON *node = lg_session_get_document(session)->root;

    for (GStrv step = steps; *step; step++)
        node = lg_tree_get(node, *step);
    if (!node)
        return NULL;
    char *printed = cJSON_PrintUnformatted(node);
    char *text = g_strdelimit(g_strdup(printed), "\"", '\'');
    cJSON_free(printed);
    return text;
}

char *errors_of(LgSession *session)
{
    const LgProblems *problems = lg_session_get_problems(session);

    return lg_problems_errors(problems) ? lg_problems_format(problems, NULL) : g_strdup("");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    add_picture_tests();
    add_glyph_tests();
    add_field_tests();
    add_display_tests();
    add_target_tests();
    return g_test_run();
}
