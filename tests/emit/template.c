/* The template engine: its syntax, and the mistakes that stop the program. */
#include "emit/template.h"

#define MAIN(body) "@piece main\n" body "\n@end\n"

static char *shout(const char *const *arguments, gconstpointer ending)
{
    g_autofree char *upper = g_ascii_strup(arguments[0], -1);
    return g_strconcat(upper, ending, NULL);
}

static void declare_names(LgTemplate *template)
{
    GPtrArray *items = lg_template_list(template, "items");

    for (guint i = 0; i < 3; i++)
        lg_template_set(lg_template_add(template, items), "name", "%c", 'a' + i);
    lg_template_list(template, "none");
    lg_template_flag(template, "yes", TRUE);
    lg_template_flag(template, "no", FALSE);
    lg_template_set(template, "name", "outer");
    lg_template_set(template, "user", "@name@ lcd_x $1 FLASH");
    lg_template_define(template, "shout", shout, "!");
}

static char *expand(const char *text)
{
    g_autoptr(LgTemplate) template = lg_template_new("pan");

    lg_template_use_text(template, text);
    declare_names(template);
    return lg_template_expand(template, "main");
}

typedef struct {
    const char *name, *text, *expected;
} Case;

static const Case expansions[] = {
    {"comments", "before\n" MAIN("x") "after\n", "x\n"},
    {"short-piece", MAIN("(@a@)") "@piece a: b: c\n", "(b: c)\n"},
    {"at-sign", MAIN("a@@b"), "a@b\n"},
    {"prefix", MAIN("lcd_a LCD_B my_lcd_c lcd @prefix@"), "pan_a PAN_B my_lcd_c lcd pan\n"},
    {"variable-is-not-rewritten", MAIN("@id(@user@)") "@piece id: $1\n@word FLASH: rom\n",
     "@name@ lcd_x $1 FLASH\n"},
    {"indent", MAIN("    @a@") "@piece a\nb\n\n  c\n@end\n", "    b\n\n      c\n"},
    {"empty-start", MAIN("a\n  @empty@ gone\nb@empty@") "@piece empty:\n", "a\nb\n"},
    {"blank-lines", MAIN("a\n\n\n\nb\n\n"), "a\n\nb\n"},
    {"arguments", MAIN("@swap(f(a, b), @name@)") "@piece swap: $2 $1\n", "outer f(a, b)\n"},
    {"address", MAIN("@at(*p) @at(q)") "@piece at: &$1\n", "p &q\n"},
    {"function", MAIN("@shout(@name@)"), "OUTER!\n"},
    {"word", MAIN("int FLASH a, FLASHY;") "@word FLASH: far FLASH\n", "int far FLASH a, FLASHY;\n"},
    {"empty-word", MAIN("int FLASH a;") "@word FLASH:\n", "int a;\n"},
    {"replace-later", MAIN("@a@") "@piece a: old\n@replace a: new\n", "new\n"},
    {"replace-sooner", "@replace a: new\n@piece a: old\n" MAIN("@a@"), "new\n"},
    {"all-of", MAIN("@if yes !no\na\n@end\n@if yes no\nb\n@end"), "a\n"},
    {"any-of", MAIN("@if no|yes\na\n@end\n@if no|!yes\nb\n@end\n@if no yes|yes\nc\n@end"), "a\n"},
    {"elif", MAIN("@if no\na\n@elif yes\nb\n@elif yes\nc\n@else\nd\n@end"), "b\n"},
    {"else", MAIN("@if no\na\n@elif no\nb\n@else\nc\n@end"), "c\n"},
    {"list-as-flag", MAIN("@if items\na\n@end\n@if none\nb\n@end"), "a\n"},
    {"each", MAIN("@each items\n@name@ @prefix@\n@end\n@each none\nx\n@end\n@name@"),
     "a pan\nb pan\nc pan\nouter\n"},
    {"first-and-last", MAIN("@each items\n@if first\n(@name@\n@elif last\n@name@)\n@end\n@end"),
     "(a\nc)\n"},
};

static const Case mistakes[] = {
    {"undeclared-flag", MAIN("@if yse\n@end"), "*\"yse\", which nothing declares*"},
    {"flag-in-branch-not-taken", MAIN("@if no\n@if yse\n@end\n@end"), "*\"yse\", which nothing*"},
    {"flag-in-elif-not-reached", MAIN("@if yes\n@elif yse\n@end"), "*\"yse\", which nothing*"},
    {"flag-after-the-verdict", MAIN("@if no yes|yse\n@end"), "*\"yse\", which nothing*"},
    {"list-in-branch-not-taken", MAIN("@if no\n@each itmes\n@end\n@end"), "*\"itmes\", which no*"},
    {"undeclared-piece", MAIN("@nmae@"), "*\"nmae\", which nothing declares*"},
    {"piece-twice", MAIN("") MAIN(""), "*\"main\" is declared twice*"},
    {"piece-and-flag", MAIN("") "@piece yes:\n", "*\"yes\" is declared twice*"},
    {"replaces-nothing", MAIN("") "@replace a: b\n", "*\"a\", which nothing declares*"},
    {"replaces-a-variable", MAIN("") "@replace name: b\n", "*\"name\", which is not a piece*"},
    {"replaced-twice", MAIN("") "@replace main:\n@replace main:\n", "*\"main\" is replaced twice*"},
    {"variable-as-flag", MAIN("@if name\n@end"), "*\"name\", which is not a flag*"},
    {"flag-as-text", MAIN("@yes@"), "*\"yes\", which is not text*"},
    {"flag-as-list", MAIN("@each yes\n@end"), "*\"yes\", which is not a list*"},
    {"stray-at-sign", MAIN("a @name b"), "*stray @*"},
    {"open-arguments", MAIN("@shout(a"), "*does not close*"},
    {"no-end", MAIN("@if yes"), "*lacks an @end*"},
    {"piece-in-piece", MAIN("@piece a: b"), "*lacks an @end*"},
    {"else-without-if", MAIN("@else"), "*\"@else\" where @end belongs*"},
    {"outside-a-piece", "@if yes\n", "*outside any piece*"},
};

static void test_expansion(gconstpointer data)
{
    const Case *chosen = data;
    g_autofree char *text = expand(chosen->text);

    g_assert_cmpstr(text, ==, chosen->expected);
}

static void test_mistake(gconstpointer data)
{
    const Case *chosen = data;

    if (g_test_subprocess()) {
        g_free(expand(chosen->text));
        return;
    }
    g_test_trap_subprocess(NULL, 0, 0);
    g_test_trap_assert_failed();
    g_test_trap_assert_stderr(chosen->expected);
}

static void test_scopes(void)
{
    g_autoptr(LgTemplate) outer = lg_template_new("lcd");
    LgTemplate *inner = lg_template_new_scope(outer);

    lg_template_use_text(inner, "@replace a: inner\n");
    lg_template_flag(inner, "flag", TRUE);
    lg_template_use_text(outer, MAIN("@a@") "@piece a: outer\n");
    lg_template_flag(outer, "flag", FALSE);

    g_autofree char *within = lg_template_expand(inner, "main");
    g_autofree char *around = lg_template_expand(outer, "main");
    g_assert_cmpstr(within, ==, "inner\n");
    g_assert_cmpstr(around, ==, "outer\n");
    g_assert_true(lg_template_holds(inner, "flag"));
    g_assert_false(lg_template_holds(outer, "flag"));
}

static void add_cases(const char *group, const Case *cases, gsize count, GTestDataFunc test)
{
    for (const Case *chosen = cases; chosen < cases + count; chosen++) {
        g_autofree char *path = g_strconcat(group, chosen->name, NULL);
        g_test_add_data_func(path, chosen, test);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    add_cases("/template/syntax/", expansions, G_N_ELEMENTS(expansions), test_expansion);
    add_cases("/template/mistake/", mistakes, G_N_ELEMENTS(mistakes), test_mistake);
    g_test_add_func("/template/scopes", test_scopes);
    return g_test_run();
}
