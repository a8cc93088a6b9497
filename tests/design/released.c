/* Files as a release saved them. They open, whole, in every later release. */
#include "load.h"

static void test_version_1(void)
{
    static const gint32 values[] = {-25, 7, 0, 1, 1, 150, 4};
    const char *path =
        g_test_get_filename(G_TEST_DIST, "tests/design/released/version-1.json", NULL);
    g_autofree char *saved = NULL;
    g_autoptr(LgProblems) problems = lg_problems_new();
    g_autoptr(LgDocument) document = lg_document_load(path, problems);
    g_assert_nonnull(document);
    g_autoptr(LgDesign) design = lg_design_read(document, problems);
    g_autofree char *printed = lg_document_print(document);

    g_assert_cmpuint(lg_problems_errors(problems), ==, 0);
    g_assert_true(g_file_get_contents(path, &saved, NULL, NULL));
    g_assert_cmpstr(printed, ==, saved);

    g_assert_cmpuint(design->display.module.columns, ==, 20);
    g_assert_cmpint(design->display.rom, ==, LG_ROM_A02);
    g_assert_cmpint(design->display.timing, ==, LG_TIMING_SLOW);
    g_assert_cmpuint(design->glyphs->len, ==, 4);
    g_assert_cmpuint(lg_design_glyph(design, "stripes")->picture->columns, ==, 2);
    g_assert_cmpuint(design->fields->len, ==, G_N_ELEMENTS(values));
    for (guint i = 0; i < design->fields->len; i++)
        g_assert_cmpint(((const LgField *)design->fields->pdata[i])->value.number, ==, values[i]);

    const LgScreen *ask = design->screens->pdata[1];
    g_assert_cmpint(ask->cursor.style, ==, LG_CURSOR_BOTH);
    g_assert_cmpuint(ask->load->len, ==, 1);
    g_assert_cmpuint(lg_design_wiring(design, &lg_target_c51)->clock_hz, ==, 11059200);
    g_assert_cmpstr(LG_AVR_PART(lg_design_wiring(design, &lg_target_avr))->name, ==, "atmega32");
    g_assert_cmpuint(lg_design_wiring(design, &lg_target_portable)->width, ==, 8);
}

void add_released_tests(void)
{
    g_test_add_func("/released/version-1", test_version_1);
}
