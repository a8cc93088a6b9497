#include "base/problems.h"

#include <glib/gi18n.h>

struct LgProblems {
    GPtrArray *items;
    GStringChunk *words; /* of the places */
    guint errors;
    LgProblem *overflow; /* stands for every error past LG_MAX_ERRORS */
};

static void problem_free(gpointer data)
{
    LgProblem *problem = data;
    g_free(problem->message);
    g_free(problem);
}

LgProblems *lg_problems_new(void)
{
    LgProblems *problems = g_new0(LgProblems, 1);
    problems->items = g_ptr_array_new_with_free_func(problem_free);
    problems->words = g_string_chunk_new(256);
    return problems;
}

void lg_problems_free(LgProblems *problems)
{
    g_ptr_array_unref(problems->items);
    g_string_chunk_free(problems->words);
    g_free(problems);
}

static G_GNUC_PRINTF(3, 0) LgProblem *append(LgProblems *problems, LgSeverity severity,
                                             const char *format, va_list arguments)
{
    LgProblem *problem = g_new0(LgProblem, 1);
    problem->severity = severity;
    problem->message = g_strdup_vprintf(format, arguments);
    problems->errors += severity == LG_ERROR;
    g_ptr_array_add(problems->items, problem);
    return problem;
}

static const LgProblem *overflow(LgProblems *problems)
{
    if (!problems->overflow) {
        problems->overflow = g_new0(LgProblem, 1);
        problems->overflow->severity = LG_ERROR;
        problems->overflow->kind = LG_PROBLEM_TOO_MANY;
        problems->overflow->message =
            g_strdup(_("there are more errors than these; mend them and try again"));
        g_ptr_array_add(problems->items, problems->overflow);
    }
    problems->errors++;
    return problems->overflow;
}

static char *place_text(const LgPlace *place)
{
    if (place->text)
        return g_strdup(place->text);
    g_autofree char *path = g_strjoinv(".", (char **)place->keys);
    if (!place->item_label)
        return g_steal_pointer(&path);
    g_autofree char *item = g_strdup_printf(_(place->item_label), place->item);
    return g_strconcat(path, ", ", item, NULL);
}

static LgPlace copy_place(LgProblems *problems, const LgPlace *place)
{
    g_autofree char *text = place_text(place);
    LgPlace copy = *place;

    for (const char **key = copy.keys; *key; key++)
        *key = g_string_chunk_insert_const(problems->words, *key);
    copy.text = g_string_chunk_insert_const(problems->words, text);
    return copy;
}

const LgProblem *lg_problems_add(LgProblems *problems, LgSeverity severity, LgProblemKind kind,
                                 const LgPlace *place, const char *format, ...)
{
    if (severity == LG_ERROR && problems->errors >= LG_MAX_ERRORS)
        return overflow(problems);

    va_list arguments;
    va_start(arguments, format);
    LgProblem *problem = append(problems, severity, format, arguments);
    va_end(arguments);
    problem->kind = kind;
    if (place)
        problem->place = copy_place(problems, place);
    return problem;
}

void lg_problems_add_syntax(LgProblems *problems, guint line, guint column, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    LgProblem *problem = append(problems, LG_ERROR, format, arguments);
    va_end(arguments);
    problem->kind = LG_PROBLEM_SYNTAX;
    problem->line = line;
    problem->column = column;
}

LgProblemsMark lg_problems_mark(const LgProblems *problems)
{
    return (LgProblemsMark){problems->items->len, problems->errors};
}

void lg_problems_rewind(LgProblems *problems, LgProblemsMark mark)
{
    g_ptr_array_set_size(problems->items, mark.count);
    problems->errors = mark.errors;
    if (!g_ptr_array_find(problems->items, problems->overflow, NULL))
        problems->overflow = NULL;
}

guint lg_problems_count(const LgProblems *problems)
{
    return problems->items->len;
}

guint lg_problems_errors(const LgProblems *problems)
{
    return problems->errors;
}

const LgProblem *lg_problems_get(const LgProblems *problems, guint index)
{
    return problems->items->pdata[index];
}

gboolean lg_problem_is_in(const LgProblem *problem, const LgPlace *section)
{
    for (guint i = 0; section->keys[i]; i++)
        if (g_strcmp0(problem->place.keys[i], section->keys[i]) != 0)
            return FALSE;
    return TRUE;
}

gboolean lg_problem_is_at(const LgProblem *problem, const LgPlace *place)
{
    return g_strv_equal(problem->place.keys, place->keys);
}

char *lg_problem_format(const LgProblem *problem, const char *file)
{
    static const char *const severities[] = {N_("error"), N_("warning"), N_("note")};
    GString *text = g_string_new(NULL);
    if (file)
        g_string_append_printf(text, "%s:", file);
    if (problem->line)
        g_string_append_printf(text, "%u:%u:", problem->line, problem->column);
    g_string_append_printf(text, "%s%s: ", text->len ? " " : "", _(severities[problem->severity]));
    if (problem->place.text)
        g_string_append_printf(text, "%s: ", problem->place.text);
    g_string_append(text, problem->message);
    return g_string_free(text, FALSE);
}

char *lg_problems_format(const LgProblems *problems, const char *file)
{
    GString *text = g_string_new(NULL);
    for (guint i = 0; i < problems->items->len; i++) {
        g_autofree char *line = lg_problem_format(problems->items->pdata[i], file);
        g_string_append_printf(text, "%s\n", line);
    }
    return g_string_free(text, FALSE);
}
