#include "model/edits/library.h"

#include "fixture.h"

static LgLibrary *load(void)
{
    g_autoptr(LgProblems) problems = lg_problems_new();
    LgLibrary *library = lg_library_load(problems);

    g_assert_cmpuint(lg_problems_count(problems), ==, 0);
    return library;
}

static GPtrArray *search(const LgLibrary *library, const char *query)
{
    GPtrArray *found = g_ptr_array_new();

    for (guint i = 0; i < library->entries->len; i++)
        if (lg_library_matches(library->entries->pdata[i], query))
            g_ptr_array_add(found, library->entries->pdata[i]);
    return found;
}

static void test_entries(void)
{
    g_autoptr(LgLibrary) library = load();
    g_autoptr(GHashTable) used = g_hash_table_new(NULL, NULL);

    g_assert_cmpuint(library->entries->len - library->design->fields->len, >=, 150);
    for (guint i = 0; i < library->entries->len; i++) {
        const LgLibraryEntry *entry = library->entries->pdata[i];
        /* A name that stands in for missing words is in lower case. */
        g_assert_true(g_ascii_isupper(*entry->words) && g_ascii_isupper(*entry->group));
        g_assert_cmpstr(lg_library_find_copy(library->design, entry), ==, entry->name);
        g_assert_true(g_hash_table_add(used, (gpointer)entry->glyph) || entry->animation);
        for (guint j = 0; entry->animation && j < entry->animation->frames->len; j++)
            g_hash_table_add(used, entry->animation->frames->pdata[j]);
    }
    g_assert_cmpuint(g_hash_table_size(used), ==, library->design->glyphs->len);
}

static void test_search(void)
{
    static const char *const cases[][2] = {
        {"battery_3", "battery_3"},
        {"TEMPERATURE", "thermometer celsius fahrenheit"},
        {" heart  anim ", "heartbeat"},
        {"media track", "previous next"},
        {"ｆｏｇ", "fog"},
        {"<b>%s", ""},
    };
    g_autoptr(LgLibrary) library = load();

    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(GPtrArray) found = search(library, cases[i][0]);
        g_autoptr(GString) names = g_string_new(NULL);
        for (guint j = 0; j < found->len; j++)
            g_string_append_printf(names, "%s%s", j ? " " : "",
                                   ((LgLibraryEntry *)found->pdata[j])->name);
        g_assert_cmpstr(names->str, ==, cases[i][1]);
    }
}

static void test_animation_keeps_clear_of_own_glyphs(void)
{
    g_autoptr(LgLibrary) library = load();
    g_autoptr(GPtrArray) chosen = search(library, "bouncing");
    g_autoptr(LgSession) session =
        fixture_design("'glyphs': {'ball_1': [1,0,0,0,0,0,0,0], 'ball_0': [14,14,14,0,0,0,0,31]}, "
                       "'screens': {'s': []}");

    lg_edit_add_from_library(session, chosen);
    const LgField *field = lg_session_get_field(session);
    g_assert_cmpstr(lg_library_find_copy(lg_session_get_design(session), chosen->pdata[0]), ==,
                    field->name);
    g_assert_cmpuint(lg_session_get_design(session)->glyphs->len, ==, 4);
    assert_json(session, "glyphs/ball_1", "[1,0,0,0,0,0,0,0]");
    assert_json(session, "fields/bouncing/type", "'icon'");
    lg_session_undo(session);
    g_assert_false(lg_session_is_modified(session));
}

static void test_everything_in_the_tall_font(void)
{
    g_autoptr(LgLibrary) library = load();
    g_autoptr(LgSession) session =
        fixture_design("'display': {'size': '16x1', 'font': '5x10'}, 'screens': {'s': []}");

    lg_edit_add_from_library(session, library->entries);
    const LgDesign *design = lg_session_get_design(session);
    assert_errors(session, "");
    g_assert_cmpuint(design->glyphs->len, ==, library->design->glyphs->len);
    for (guint i = 0; i < library->entries->len; i++) {
        const LgLibraryEntry *entry = library->entries->pdata[i];
        g_assert_cmpstr(lg_library_find_copy(design, entry), ==, entry->name);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/library/entries", test_entries);
    g_test_add_func("/library/search", test_search);
    g_test_add_func("/library/animation", test_animation_keeps_clear_of_own_glyphs);
    g_test_add_func("/library/tall-font", test_everything_in_the_tall_font);
    return g_test_run();
}
