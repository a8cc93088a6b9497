#include "model/export.h"
#include "fixture.h"
#include "model/edits/screens.h"
#include "model/edits/typing.h"
#include "model/storage.h"
#include "model/unused-glyphs.h"

#define HELLO "'screens': {'s': ['Hello']}"

/* An editor without its window, in a folder that holds two designs. */
typedef struct {
    Scratch *scratch;
    LgSession *session;
    LgStorage *storage;
    LgExportMemory *memory;
    LgExportSettings settings;
} Editor;

static void set_up(Editor *editor, gconstpointer unused)
{
    editor->scratch = scratch_new();
    editor->session = fixture_design(HELLO);
    editor->storage = lg_storage_new(editor->session);
    editor->memory = lg_export_memory_new(editor->session);
    editor->settings = (LgExportSettings){lg_target_find("avr"), .demo = TRUE,
                                          .folder = scratch_path(editor->scratch, "out")};
    scratch_write(editor->scratch, "a.json", "{\"screens\": {\"s\": [\"A\"]}}", -1);
    scratch_write(editor->scratch, "b [2].json", "{\"screens\": {\"s\": [\"B\"]}}", -1);
}

static void tear_down(Editor *editor, gconstpointer unused)
{
    lg_export_settings_clear(&editor->settings);
    g_object_unref(editor->memory);
    lg_storage_free(editor->storage);
    g_object_unref(editor->session);
    scratch_free(editor->scratch);
}

static void open_design(Editor *editor, const char *name)
{
    g_autofree char *path = scratch_path(editor->scratch, name);
    g_assert_true(lg_storage_open(editor->storage, path, NULL));
}

static void save_as(Editor *editor, const char *name)
{
    g_autofree char *path = scratch_path(editor->scratch, name);
    g_assert_true(lg_storage_save(editor->storage, path, NULL));
}

static void type(Editor *editor, const char *text)
{
    lg_edit_type(editor->session, &(LgCaret){0}, text);
}

static void shell(Editor *editor, const char *command)
{
    g_autoptr(Outcome) outcome = scratch_run(editor->scratch, "%s", command);
    g_assert_cmpstr(outcome->out, ==, "");
    g_assert_cmpint(outcome->status, ==, 0);
}

static void finish(Editor *editor, const LgExport *export)
{
    g_assert_true(lg_export_write(export, NULL));
    g_assert_true(lg_export_memory_record(editor->memory, &export->settings, export->files, NULL));
}

/* Exports, agreeing to a question that holds `loss`; with NULL there must be none. */
static void export_losing(Editor *editor, const char *loss)
{
    g_autoptr(LgExport) export = lg_export_new(editor->memory, &editor->settings, NULL);

    if (loss)
        assert_contains(export->losses->str, loss);
    else
        g_assert_cmpstr(export->losses->str, ==, "");
    finish(editor, export);
}

static void test_equals_the_command_line(Editor *editor, gconstpointer unused)
{
    open_design(editor, "a.json");
    editor->settings.prefix = g_strdup("panel");
    for (const LgTarget *const *target = lg_targets; *target; target++) {
        g_autofree char *command = g_strdup_printf(
            "lcdgen a.json -t %s --demo --prefix panel -o cli/out && diff -r cli/out out",
            (*target)->name);
        editor->settings.target = *target;
        export_losing(editor, NULL);
        shell(editor, command);
    }
}

static void test_refusals(Editor *editor, gconstpointer unused)
{
    g_autoptr(GError) unwired = NULL;

    editor->settings.prefix = g_strdup("a b");
    g_assert_null(lg_export_new(editor->memory, &editor->settings, NULL));
    g_clear_pointer(&editor->settings.prefix, g_free);
    shell(editor, "mkdir out && echo mine > out/lcd.c");
    export_losing(editor, "lcd.c was not written by lcdgen.");

    scratch_write(editor->scratch, "a.json",
                  "{\"screens\": {\"s\": []}, \"display\": {\"size\": \"40x4\"}}", -1);
    open_design(editor, "a.json");
    g_assert_null(lg_export_new(editor->memory, &editor->settings, &unwired));
    assert_contains(unwired->message, "\"e2\"");
}

static void test_each_design_has_its_settings(Editor *editor, gconstpointer unused)
{
    open_design(editor, "b [2].json");
    editor->settings.prefix = g_strdup("panel");
    export_losing(editor, NULL);
    open_design(editor, "a.json");
    g_assert_null(lg_export_memory_get_last(editor->memory));

    shell(editor, "ln -s 'b [2].json' link.json");
    open_design(editor, "link.json");
    g_autoptr(LgExportMemory) next_run = lg_export_memory_new(editor->session);
    const LgExportSettings *last = lg_export_memory_get_last(next_run);
    g_assert_cmpstr(last->target->name, ==, "avr");
    g_assert_cmpstr(last->prefix, ==, "panel");
    g_assert_cmpstr(last->folder, ==, editor->settings.folder);
    g_assert_true(last->demo);
}

static void test_another_designs_code(Editor *editor, gconstpointer unused)
{
    open_design(editor, "b [2].json");
    export_losing(editor, NULL);
    open_design(editor, "a.json");
    export_losing(editor, "lcd.c came from “b [2].json”");
    type(editor, "1");
    shell(editor, "sed -i 's/$/\\r/' out/lcd.c");
    export_losing(editor, NULL);
    shell(editor, "lcdgen b*.json -t avr -o out");
    export_losing(editor, "lcd.c was generated elsewhere");
}

static void test_saving_under_a_name(Editor *editor, gconstpointer unused)
{
    export_losing(editor, NULL);
    save_as(editor, "first.json");
    open_design(editor, "a.json");
    open_design(editor, "first.json");
    g_assert_nonnull(lg_export_memory_get_last(editor->memory));
    type(editor, "1");
    export_losing(editor, NULL);

    save_as(editor, "copy.json");
    g_assert_nonnull(lg_export_memory_get_last(editor->memory));
    type(editor, "2");
    export_losing(editor, "came from “first.json”");
}

static void test_keeping_the_program(Editor *editor, gconstpointer unused)
{
    export_losing(editor, NULL);
    shell(editor, "echo '/* mine */' >> out/main.c && rm out/Makefile && cp -r out before");
    type(editor, "1");
    g_autoptr(LgExport) keeping = lg_export_new(editor->memory, &editor->settings, NULL);
    g_assert_cmpstr(keeping->own_demo->str, ==, "main.c");
    lg_export_keep_own_demo(keeping);
    finish(editor, keeping);
    shell(editor, "cmp out/main.c before/main.c && ! cmp -s out/lcd.c before/lcd.c && "
                  "test ! -e out/Makefile");

    export_losing(editor, NULL);
    shell(editor, "! grep mine out/main.c && test -e out/Makefile");
}

static void test_which_glyphs_are_unused(Editor *editor, gconstpointer unused)
{
    g_autoptr(LgSession) session = fixture_design(
        "'glyphs': {'row': [1,1,2,3,4,5,6,7], 'ł': [2,1,2,3,4,5,6,7], 'frame': [3,1,2,3,4,5,6,7], "
        "'option': [4,1,2,3,4,5,6,7], 'loaded': [5,1,2,3,4,5,6,7], 'twin': [1,1,2,3,4,5,6,7], "
        "'ż': [6,1,2,3,4,5,6,7]}, "
        "'fields': {'i': {'type': 'icon', 'frames': ['frame']}, "
        "'c': {'type': 'choice', 'options': {'a': '{option}'}}}, "
        "'screens': {'s': {'rows': ['{row}ł'], 'load': ['loaded']}}");
    g_auto(GStrv) names = lg_unused_glyphs(session, NULL);

    assert_error_count(session, 0);
    g_assert_cmpstrv(names, ((const char *[]){"twin", "ż", NULL}));
    scratch_write(editor->scratch, "a.json", lg_session_get_text(session), -1);
    for (const char *const *command = (const char *[]){"check", "-t avr", NULL}; *command;
         command++) {
        g_autoptr(Outcome) outcome = scratch_run(editor->scratch, "lcdgen %s a.json", *command);
        g_assert_cmpint(outcome->status, ==, 0);
        assert_contains(outcome->err, "note: glyphs.twin: the glyph is on no screen");
        g_assert_null(strstr(outcome->err, "glyphs.frame"));
    }
}

static void test_loading_what_has_room(void)
{
    g_autoptr(LgSession) session = fixture_design(
        "'glyphs': {'a': [1,1,2,3,4,5,6,7], 'b': [2,1,2,3,4,5,6,7], 'c': [3,1,2,3,4,5,6,7]}, "
        "'screens': {'s': ['ąćęłńś']}");
    g_auto(GStrv) names = lg_unused_glyphs(session, NULL);
    g_auto(GStrv) fitting = lg_glyphs_with_room(session, (const char *const *)names);

    lg_edit_load_glyphs(session, (const char *const *)fitting);
    assert_json(session, "screens/s/load", "['a','b']");
    assert_error_count(session, 0);
    lg_session_undo(session);
    g_assert_false(lg_session_is_modified(session));
}

static void add(const char *name, void (*test)(Editor *, gconstpointer))
{
    g_test_add(name, Editor, NULL, set_up, test, tear_down);
}

int main(int argc, char **argv)
{
    g_autoptr(Scratch) home = scratch_new();
    g_setenv("XDG_STATE_HOME", home, TRUE);

    g_test_init(&argc, &argv, NULL);
    add("/export/equals-the-command-line", test_equals_the_command_line);
    add("/export/refusals", test_refusals);
    add("/export/each-design-has-its-settings", test_each_design_has_its_settings);
    add("/export/another-designs-code", test_another_designs_code);
    add("/export/saving-under-a-name", test_saving_under_a_name);
    add("/export/keeping-the-program", test_keeping_the_program);
    add("/export/which-glyphs-are-unused", test_which_glyphs_are_unused);
    g_test_add_func("/export/loading-what-has-room", test_loading_what_has_room);
    return g_test_run();
}
