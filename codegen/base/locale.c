#include "base/locale.h"

#include <glib/gi18n.h>
#include <locale.h>

static char *find_translations(void)
{
    /* From a program in PREFIX/bin, and from one in the build folder. */
    static const char *const places[] = {"../share/locale", "../po"};
    g_autofree char *program = g_file_read_link("/proc/self/exe", NULL);
    if (!program)
        return NULL;

    g_autofree char *folder = g_path_get_dirname(program);
    for (guint i = 0; i < G_N_ELEMENTS(places); i++) {
        g_autofree char *path = g_canonicalize_filename(places[i], folder);
        if (g_file_test(path, G_FILE_TEST_IS_DIR))
            return g_steal_pointer(&path);
    }
    return NULL;
}

/* The first of these environment variables that holds anything, or NULL. */
static const char *first_set(const char *const *variables)
{
    for (; *variables; variables++) {
        const char *value = g_getenv(*variables);
        if (value && *value)
            return value;
    }
    return NULL;
}

/*
 * gettext translates nothing in the C locale, which is also what a program gets when no locale is
 * named, or the named one was never generated. In any other locale it follows LANGUAGE.
 */
static void borrow_a_locale(void)
{
    const char *named = first_set((const char *[]){"LC_ALL", "LC_MESSAGES", "LANG", NULL});
    if (named && (g_str_equal(named, "C") || g_str_equal(named, "POSIX")))
        return;
    if (!first_set((const char *[]){"LANGUAGE", NULL})) {
        if (!named)
            return;
        g_setenv("LANGUAGE", named, TRUE);
    }

    /* From glibc 2.39, C.UTF-8 counts as C. */
    const char *spare = setlocale(LC_MESSAGES, "en_US.UTF-8") ? "en_US.UTF-8" : "C.UTF-8";
    setlocale(LC_MESSAGES, spare);
    if (!setlocale(LC_CTYPE, "") || g_str_equal(setlocale(LC_CTYPE, NULL), "C"))
        setlocale(LC_CTYPE, spare);
}

void lg_locale_init(void)
{
    setlocale(LC_ALL, "");
    /* cJSON cannot read a fraction where the decimal point takes several bytes, as in ps_AF. */
    if (strlen(localeconv()->decimal_point) > 1)
        setlocale(LC_NUMERIC, "C");
    if (g_str_equal(setlocale(LC_MESSAGES, NULL), "C"))
        borrow_a_locale();

    g_autofree char *translations = find_translations();
    if (translations)
        bindtextdomain(GETTEXT_PACKAGE, translations);
    bind_textdomain_codeset(GETTEXT_PACKAGE, "UTF-8");
    textdomain(GETTEXT_PACKAGE);
}
