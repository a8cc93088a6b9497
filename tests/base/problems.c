/* A problem's kind and place, by which the editor finds the control that is at fault. */
#include "emit/generate.h"
#include "plan/planned.h"

#define SCREENS "'screens': {'s': []}"

static void test_place_is_copied(void)
{
    g_autoptr(LgProblems) problems = lg_problems_new();
    char name[] = "a.b";
    LgPlace place = {{"screens", name}, "row %d", 1};
    const LgProblem *problem = lg_problems_add(problems, LG_WARNING, LG_PROBLEM_FIT, &place, "odd");

    name[0] = 'z';
    g_assert_cmpstr(problem->place.keys[1], ==, "a.b");
    assert_made(lg_problem_format(problem, "d"), "d: warning: screens.a.b, row 1: odd");
    g_assert_cmpuint(lg_problems_errors(problems), ==, 0);
}

static void test_matching(void)
{
    g_autoptr(LgProblems) problems = lg_problems_new();
    const LgProblem *keyed = lg_problems_add(problems, LG_ERROR, LG_PROBLEM_VALUE,
                                             LG_PLACE("fields", "a.b", "max"), "x");
    const LgProblem *called =
        lg_problems_add(problems, LG_ERROR, LG_PROBLEM_VALUE, LG_PLACE_CALLED("fields"), "x");
    const LgProblem *nowhere = lg_problems_add(problems, LG_ERROR, LG_PROBLEM_FILE, NULL, "x");

    g_assert_true(lg_problem_is_in(keyed, LG_PLACE("fields", "a.b")));
    g_assert_false(lg_problem_is_in(keyed, LG_PLACE("fields", "a")));
    g_assert_false(lg_problem_is_in(keyed, LG_PLACE("fields", "a.b", "max", "more")));
    g_assert_true(lg_problem_is_at(keyed, LG_PLACE("fields", "a.b", "max")));
    g_assert_false(lg_problem_is_at(keyed, LG_PLACE("fields", "a.b")));
    g_assert_false(lg_problem_is_in(called, LG_PLACE("fields")));
    g_assert_false(lg_problem_is_in(nowhere, LG_PLACE("fields")));
    assert_made(lg_problems_format(problems, NULL),
                "error: fields.a.b.max: x\nerror: fields: x\nerror: x\n");
}

static void test_syntax(void)
{
    static const char text[] = "{\n  ]";
    g_autoptr(LgProblems) problems = lg_problems_new();

    g_assert_null(lg_document_parse(text, strlen(text), ".", problems));
    const LgProblem *problem = lg_problems_get(problems, 0);
    g_assert_true(problem->kind == LG_PROBLEM_SYNTAX && problem->line == 2 && problem->column == 3);
    g_assert_null(problem->place.text);
}

static void test_too_many(void)
{
    g_autoptr(LgProblems) problems = lg_problems_new();

    for (guint i = 0; i < LG_MAX_ERRORS + 5; i++)
        lg_problems_add(problems, LG_ERROR, LG_PROBLEM_VALUE, NULL, "x");
    g_assert_cmpuint(lg_problems_count(problems), ==, LG_MAX_ERRORS + 1);
    g_assert_cmpint(lg_problems_get(problems, LG_MAX_ERRORS)->kind, ==, LG_PROBLEM_TOO_MANY);
}

static void test_faults_of_designs(void)
{
    static const struct {
        const char *sections;
        LgProblemKind kind;
        const char *place; /* its keys, and then its item */
    } cases[] = {
        {"'display': {'szie': 1}, " SCREENS, LG_PROBLEM_UNKNOWN_KEY, "display"},
        {"'display': {'rom': 1}, " SCREENS, LG_PROBLEM_VALUE, "display/rom"},
        {"'fields': {'f': {'type': 'bar'}}, " SCREENS, LG_PROBLEM_MISSING_KEY, "fields/f"},
        {"'glyphs': {'g': [0, 0, 32, 0, 0, 0, 0, 0]}, " SCREENS, LG_PROBLEM_VALUE, "glyphs/g#2"},
        {"'screens': {'a.b, row 1': []}", LG_PROBLEM_NAME, "screens/a.b, row 1"},
        {"'screens': {'s': {'rows': [], 'load': ['x']}}", LG_PROBLEM_NAME, "screens/s/load#0"},
        {"'screens': {'s': ['', '龍']}", LG_PROBLEM_TEXT, "screens/s#1"},
        {"'screens': {'s': {'rows': ['12345678901234567']}}", LG_PROBLEM_FIT, "screens/s#0"},
        {"'screens': {'s': ['ąćęłńśźżĄ']}", LG_PROBLEM_SLOTS, "screens/s"},
        {"'fields': {'f': {'type': 'choice', 'options': {'o': '龍'}}}, " SCREENS, LG_PROBLEM_TEXT,
         "fields/f/options/o"},
        {"'fields': {'a': {'type': 'text', 'width': 40}, 'b': {'type': 'text', 'width': "
         "40}, 'c': {'type': 'text', 'width': 40}}, " SCREENS,
         LG_PROBLEM_MEMORY, "targets/c51"},
        {"'targets': {'linux': {'i2c': {'backpack': {'rs': 0, 'e': 5, 'data': [4, 5, 6, "
         "7]}}}}, " SCREENS,
         LG_PROBLEM_WIRING, "targets/linux/i2c/backpack/data#1"},
    };

    for (guint i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(Planned) planned = planned_new("{%s}", cases[i].sections);
        if (lg_problems_errors(planned->problems) == 0)
            lg_target_check(planned->plan, &lg_target_c51, planned->problems);
        g_assert_cmpuint(lg_problems_count(planned->problems), ==, 1);

        const LgProblem *problem = lg_problems_get(planned->problems, 0);
        g_autofree char *keys = g_strjoinv("/", (char **)problem->place.keys);
        assert_made(problem->place.item_label ? g_strdup_printf("%s#%d", keys, problem->place.item)
                                              : g_strdup(keys),
                    cases[i].place);
        g_assert_cmpint(problem->kind, ==, cases[i].kind);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/problems/place-is-copied", test_place_is_copied);
    g_test_add_func("/problems/matching", test_matching);
    g_test_add_func("/problems/syntax", test_syntax);
    g_test_add_func("/problems/too-many", test_too_many);
    g_test_add_func("/problems/faults-of-designs", test_faults_of_designs);
    return g_test_run();
}
