#include "model/code.h"

#include "model/names.h"
#include "model/wording.h"

#include <glib/gi18n.h>

enum { MOST_LISTED = 4 };

static void list_errors(GString *text, guint *count, const LgDesign *design,
                        const LgProblems *problems)
{
    for (guint i = 0; i < lg_problems_count(problems); i++) {
        const LgProblem *problem = lg_problems_get(problems, i);
        if (problem->severity != LG_ERROR || ++*count > MOST_LISTED)
            continue;
        g_autofree char *line = lg_problem_describe(design, problem);
        g_string_append_printf(text, "%s%s", text->len ? "\n" : "", line);
    }
}

GPtrArray *lg_code_generate(LgSession *session, const LgTarget *target,
                            const LgGenerateOptions *options, GError **error)
{
    const LgPlan *plan = lg_session_get_plan(session);
    g_autoptr(LgProblems) of_target = lg_problems_new();
    g_autoptr(GString) text = g_string_new(NULL);
    guint count = 0;

    if (options->prefix && !lg_prefix_check(options->prefix, error))
        return NULL;
    lg_target_check(plan, target, of_target);
    list_errors(text, &count, plan->design, lg_session_get_problems(session));
    list_errors(text, &count, plan->design, of_target);
    if (count == 0)
        return lg_generate(plan, target, options);
    if (count > MOST_LISTED) {
        guint more = count - MOST_LISTED;
        g_string_append_c(text, '\n');
        g_string_append_printf(
            text, ngettext("There is %u more error.", "There are %u more errors.", more), more);
    }
    g_set_error_literal(error, LG_EDIT_ERROR, LG_EDIT_REFUSED, text->str);
    return NULL;
}

GFile *lg_code_first_folder(const char *design_path, const char *last)
{
    g_autofree char *folder = design_path ? g_path_get_dirname(design_path) : g_get_current_dir();
    g_autoptr(GFile) beside = g_file_new_for_path(folder);

    if (last && g_file_test(last, G_FILE_TEST_IS_DIR)) {
        g_autoptr(GFile) previous = g_file_new_for_path(last);
        if (!design_path || g_file_has_prefix(previous, beside))
            return g_steal_pointer(&previous);
    }
    return g_steal_pointer(&beside);
}
