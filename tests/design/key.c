/* The reader of keys, on a table of its own. */
#include "load.h"

typedef struct {
    gboolean lit;
    guint count, side, lines, twice, edges;
    char *title;
} Thing;

static const char *const sides[] = {"left", "right", NULL};
static const char *const edges[] = {"top", "bottom", "inner", NULL};

static gboolean read_twice(LgKeyReader *reader, const LgSetting *setting, gpointer value)
{
    guint number = 0;
    if (!lg_setting_integer(setting, 0, 9, &number))
        return FALSE;
    *(guint *)value = 2 * number;
    return TRUE;
}

static const LgKey keys[] = {
    {"lit", LG_KEY_BOOLEAN, .usual = "true", LG_STORED(Thing, lit)},
    {"count", LG_KEY_INTEGER, 1, 9, .required = TRUE, .example = "4", LG_STORED(Thing, count)},
    {"side", LG_KEY_WORD, LG_LISTED(sides), .usual = "right", LG_STORED(Thing, side)},
    {"lines", LG_KEY_EITHER, 4, 8, .usual = "4", LG_STORED(Thing, lines)},
    {"title", LG_KEY_TEXT, .usual = "none", LG_STORED(Thing, title)},
    {"twice", LG_KEY_VALUE, .usual = "3", LG_STORED(Thing, twice), .read = read_twice},
    {"edges", LG_KEY_SET, .max = 3, LG_LISTED(edges), .usual = "true", LG_STORED(Thing, edges)},
    {"free", LG_KEY_BOOLEAN},
    {NULL},
};

typedef struct {
    Thing thing;
    char *messages;
} Result;

static void result_clear(Result *result)
{
    lg_keys_clear(keys, &result->thing);
    g_assert_null(result->thing.title);
    g_free(result->messages);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Result, result_clear)

/* Reads the key "t" of `text`. `rule` may be NULL. */
static Result read_thing(const char *text, void (*rule)(LgKeyReader *reader))
{
    g_autoptr(LgDocument) document = parse_document(text);
    g_autoptr(LgProblems) problems = lg_problems_new();
    LgSetting root = {document->root, .index = -1, .problems = problems};
    LgSetting setting = lg_setting_get(&root, "t");
    Result result = {0};
    LgKeyReader reader = {&setting, keys, &result.thing};

    g_assert_cmpint(lg_keys_open(&reader), ==, cJSON_IsObject(setting.json));
    if (rule)
        rule(&reader);
    lg_keys_finish(&reader);
    result.messages = lg_problems_format(problems, NULL);
    return result;
}

static void assert_defaults(const Thing *thing)
{
    g_assert_true(thing->lit && thing->side == 1 && thing->lines == 4 && thing->twice == 6);
    g_assert_cmpstr(thing->title, ==, "none");
    g_assert_cmpuint(thing->edges, ==, 3);
}

static void test_defaults(void)
{
    g_auto(Result) left_out = read_thing("{}", NULL);

    assert_defaults(&left_out.thing);
    g_assert_cmpstr(left_out.messages, ==, "");
}

static void test_kinds(void)
{
    g_auto(Result) result =
        read_thing("{'t': {'lit': false, 'count': '0x9', 'side': 'LEFT', 'lines': 8, 'title': 'a',"
                   " 'twice': 5, 'comment': 1, 'free': 'is left to a rule'}}",
                   NULL);
    const Thing *thing = &result.thing;

    g_assert_cmpstr(result.messages, ==, "");
    g_assert_true(!thing->lit && thing->count == 9 && thing->side == 0 && thing->lines == 8 &&
                  thing->twice == 10);
    g_assert_cmpstr(thing->title, ==, "a");
}

static void test_sets(void)
{
    static const struct {
        const char *written;
        guint bits;
    } cases[] = {{"true", 3},  {"false", 0}, {"'all'", 7},
                 {"'ALL'", 7}, {"[]", 0},    {"['inner', 'Top']", 5}};

    for (guint i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *text =
            g_strdup_printf("{'t': {'count': 1, 'edges': %s}}", cases[i].written);
        g_auto(Result) result = read_thing(text, NULL);
        g_assert_cmpstr(result.messages, ==, "");
        g_assert_cmpuint(result.thing.edges, ==, cases[i].bits);
    }
}

static void test_faults_keep_the_defaults(void)
{
    static const char *const cases[][3] = {
        {"{'t': []}", "error: t: ", "expected an object"},
        {"{'t': {}}", "error: t: ", "\"count\" is missing"},
        {"{'t': {'count': 0}}", "error: t.count: ", "1 to 9"},
        {"{'t': {'count': 10}}", "error: t.count: ", "1 to 9"},
        {"{'t': {'count': 1, 'lit': 0}}", "error: t.lit: ", "true or false"},
        {"{'t': {'count': 1, 'side': 'lefy'}}", "error: t.side: ", "did you mean \"left\""},
        {"{'t': {'count': 1, 'lines': 6}}", "error: t.lines: ", "4 or 8"},
        {"{'t': {'count': 1, 'title': []}}", "error: t.title: ", "text"},
        {"{'t': {'count': 1, 'twice': 10}}", "error: t.twice: ", "0 to 9"},
        {"{'t': {'count': 1, 'edges': ['top', 'iner']}}",
         "error: t.edges, item 1: ", "did you mean \"inner\""},
        {"{'t': {'count': 1, 'edges': ['top', 'inner', 'TOP']}}",
         "error: t.edges, item 2: ", "\"top\" is already in the list"},
        {"{'t': {'count': 1, 'edges': [true]}}", "error: t.edges, item 0: ", "top, bottom, inner"},
        {"{'t': {'count': 1, 'edges': 'top'}}", "error: t.edges: ", "a list of names"},
        {"{'t': {'count': 1, 'edges': 'true'}}", "error: t.edges: ", "without quotes"},
        {"{'t': {'count': 1, 'edges': {}}}", "error: t.edges: ", "found an object"},
        {"{'t': {'count': 1, 'titel': ''}}", "error: t: ", "did you mean \"title\""},
        {"{'t': {'count': 1, 'zzzzzz': ''}}", "error: t: ", "lit, count, side, lines, title, twi"},
    };

    for (guint i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_auto(Result) result = read_thing(cases[i][0], NULL);
        assert_contains(result.messages, cases[i][1]);
        assert_contains(result.messages, cases[i][2]);
        g_assert_cmpstr(strchr(result.messages, '\n'), ==, "\n");
        assert_defaults(&result.thing);
    }
}

static void narrow_the_count(LgKeyReader *reader)
{
    g_assert_false(lg_keys_read(reader, "lines"));
    g_assert_false(lg_keys_read_up_to(reader, "count", 3));
    g_assert_true(lg_keys_read(reader, "twice"));
    g_assert_true(cJSON_IsArray(lg_keys_take(reader, "title").json));
}

static void test_rules_come_first(void)
{
    g_auto(Result) result =
        read_thing("{'t': {'side': 1, 'lit': 1, 'count': 4, 'lines': 5, 'title': [], 'twice': 1}}",
                   narrow_the_count);

    g_assert_true(g_regex_match_simple("^error: t.lines: .*\nerror: t.count: .*1 to 3.*\n"
                                       "error: t.lit: .*\nerror: t.side: .*\n$",
                                       result.messages, 0, 0));
}

void add_key_tests(void)
{
    g_test_add_func("/key/defaults", test_defaults);
    g_test_add_func("/key/kinds", test_kinds);
    g_test_add_func("/key/sets", test_sets);
    g_test_add_func("/key/faults-keep-the-defaults", test_faults_keep_the_defaults);
    g_test_add_func("/key/rules-come-first", test_rules_come_first);
}
