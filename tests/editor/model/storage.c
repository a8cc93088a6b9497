#include "fixture.h"
#include "model/edits/typing.h"
#include "model/preferences.h"
#include "model/recovery.h"

#include <glib/gstdio.h>

#define DESIGN "{\"screens\": {\"home\": [\"Hello\"]}}"

/* An editor without its window. */
typedef struct {
    LgSession *session;
    LgStorage *storage;
    LgRecovery *recovery;
} Editor;

static Editor editor_new(const char *path)
{
    LgSession *session = fixture_session("{'screens': {'untitled': []}}");
    LgStorage *storage = lg_storage_new(session);
    Editor editor = {session, storage, lg_recovery_new(session, storage)};

    if (path)
        g_assert_true(lg_storage_open(editor.storage, path, NULL));
    return editor;
}

/* As a crash would, this neither saves nor discards. */
static void editor_clear(Editor *editor)
{
    g_clear_pointer(&editor->recovery, lg_recovery_free);
    g_clear_pointer(&editor->storage, lg_storage_free);
    g_clear_object(&editor->session);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Editor, editor_clear)

static void type(const Editor *editor, const char *text)
{
    lg_edit_type(editor->session, &(LgCaret){0}, text);
}

static char *write_design(const Scratch *scratch, const char *text)
{
    scratch_write(scratch, "a.json", text, -1);
    return scratch_path(scratch, "a.json");
}

static void test_saving_keeps_what_has_no_control(void)
{
    g_autoptr(Scratch) scratch = scratch_new();
    g_autofree char *path = write_design(
        scratch, "// mine\n{\"$schema\": \"s\", \"comment\": \"年\", \"unknown\": [1.25, null],"
                 " \"glyphs\": {\"g\": [\"0x1F\", 0, 0, 0, 0, 0, 0, 0]},"
                 " \"screens\": {\"home\": {\"comment\": \"c\", \"rows\": [\"Hello\"]}}}");
    g_auto(Editor) editor = editor_new(path);

    g_assert_true(lg_storage_has_comments(editor.storage));
    type(&editor, "J");
    g_assert_true(lg_storage_save(editor.storage, path, NULL));
    g_assert_false(lg_session_is_modified(editor.session));
    g_assert_false(lg_storage_has_comments(editor.storage));

    g_auto(Editor) again = editor_new(path);
    assert_json(again.session, "",
                "{'$schema':'s','comment':'年','unknown':[1.25,null],"
                "'glyphs':{'g':['0x1F',0,0,0,0,0,0,0]},"
                "'screens':{'home':{'comment':'c','rows':['Jello']}}}");
}

static void test_failures_change_nothing(void)
{
    g_autoptr(Scratch) scratch = scratch_new();
    g_autofree char *path = write_design(scratch, DESIGN);
    g_autofree char *broken = scratch_path(scratch, "broken.json");
    g_autofree char *nowhere = scratch_path(scratch, "a.json/b.json");
    g_auto(Editor) editor = editor_new(path);
    g_autoptr(GError) error = NULL;

    scratch_write(scratch, "broken.json", "{\n\"screens\" {", -1);
    type(&editor, "J");
    g_assert_false(lg_storage_open(editor.storage, broken, &error));
    assert_contains(error->message, "broken.json:2:11: error: ");
    g_assert_false(lg_storage_save(editor.storage, nowhere, NULL));

    assert_rows(editor.session, "Jello|");
    g_assert_cmpstr(lg_session_get_path(editor.session), ==, path);
    g_assert_true(lg_session_is_modified(editor.session));
    g_assert_cmpint(lg_storage_check(editor.storage), ==, LG_DISK_SAME);
}

static void test_images_are_found_from_another_folder(void)
{
    g_autoptr(Scratch) scratch = scratch_new();
    g_autofree char *path = write_design(
        scratch, "{\"glyphs\": {\"g\": {\"png\": \"g.png\"}}, \"screens\": {\"home\": []}}");
    g_autofree char *folder = scratch_path(scratch, "sub");
    g_autofree char *moved = scratch_path(scratch, "sub/b.json");
    g_auto(Editor) editor = editor_new(path);

    g_mkdir(folder, 0700);
    for (int i = 0; i < 2; i++) {
        g_assert_true(lg_storage_save(editor.storage, moved, NULL));
        g_auto(Editor) again = editor_new(moved);
        assert_json(again.session, "glyphs/g/png", "'../g.png'");
        lg_session_undo(editor.session);
    }
}

static void test_changes_on_disk(void)
{
    g_autoptr(Scratch) scratch = scratch_new();
    g_autofree char *path = write_design(scratch, DESIGN);
    g_auto(Editor) editor = editor_new(path);

    type(&editor, "J");
    scratch_write(scratch, "a.json", DESIGN, -1);
    g_assert_cmpint(lg_storage_check(editor.storage), ==, LG_DISK_SAME);
    scratch_write(scratch, "a.json", "{\"screens\": {\"home\": [\"Hallo\"]}}", -1);
    g_assert_cmpint(lg_storage_check(editor.storage), ==, LG_DISK_CHANGED);

    g_assert_true(lg_storage_reload(editor.storage, NULL));
    assert_rows(editor.session, "Hallo|");
    g_assert_false(lg_session_is_modified(editor.session));

    g_unlink(path);
    g_assert_cmpint(lg_storage_check(editor.storage), ==, LG_DISK_GONE);
    lg_storage_accept_disk(editor.storage);
    g_assert_cmpint(lg_storage_check(editor.storage), ==, LG_DISK_SAME);
    g_assert_true(lg_session_is_modified(editor.session));

    lg_session_undo(editor.session);
    assert_rows(editor.session, "Jello|");
}

static void test_recovery(void)
{
    g_autoptr(Scratch) scratch = scratch_new();
    g_autofree char *path = write_design(scratch, DESIGN);
    g_auto(Editor) crashed = editor_new(path);
    g_auto(Editor) next = editor_new(NULL);

    type(&crashed, "J");
    lg_recovery_flush(crashed.recovery);
    g_assert_null(lg_orphan_find(NULL));
    editor_clear(&crashed);

    g_autoptr(LgOrphan) orphan = lg_orphan_find(NULL);
    g_assert_cmpstr(lg_orphan_path(orphan), ==, path);
    g_assert_null(lg_orphan_find(NULL));
    lg_orphan_restore(orphan, next.recovery);
    assert_rows(next.session, "Jello|");
    g_assert_true(lg_session_is_modified(next.session));
    g_assert_cmpint(lg_storage_check(next.storage), ==, LG_DISK_SAME);

    g_assert_true(lg_storage_save(next.storage, lg_session_get_path(next.session), NULL));
    editor_clear(&next);
    g_assert_null(lg_orphan_find(NULL));
}

static void test_recovered_work_survives_a_second_crash(void)
{
    g_auto(Editor) crashed = editor_new(NULL);

    type(&crashed, "draft");
    lg_recovery_flush(crashed.recovery);
    editor_clear(&crashed);
    for (int crash = 0; crash < 2; crash++) {
        g_auto(Editor) next = editor_new(NULL);
        g_autoptr(LgOrphan) orphan = lg_orphan_find(NULL);
        g_assert_nonnull(orphan);
        lg_orphan_restore(orphan, next.recovery);
        assert_rows(next.session, "draft|");
    }

    g_autoptr(LgOrphan) unwanted = lg_orphan_find(NULL);
    lg_orphan_discard(unwanted);
    g_assert_null(lg_orphan_find(NULL));
}

static void test_a_file_changed_after_the_crash(void)
{
    g_autoptr(Scratch) scratch = scratch_new();
    g_autofree char *path = write_design(scratch, DESIGN);
    g_auto(Editor) crashed = editor_new(path);

    type(&crashed, "J");
    lg_recovery_flush(crashed.recovery);
    editor_clear(&crashed);
    scratch_write(scratch, "a.json", "{\"screens\": {\"home\": [\"Newer\"]}}", -1);
    for (int crash = 0; crash < 2; crash++) {
        g_auto(Editor) next = editor_new(path);
        g_autoptr(LgOrphan) orphan = lg_orphan_find(path);
        lg_orphan_restore(orphan, next.recovery);
        assert_rows(next.session, "Jello|");
        g_assert_cmpint(lg_storage_check(next.storage), ==, LG_DISK_CHANGED);
    }

    g_autoptr(LgOrphan) unwanted = lg_orphan_find(path);
    lg_orphan_discard(unwanted);
}

static void test_a_copy_cut_short_anywhere(void)
{
    g_autoptr(Scratch) scratch = scratch_new();
    g_autofree char *path = write_design(scratch, DESIGN);
    g_auto(Editor) crashed = editor_new(path);
    g_autofree char *folder = g_build_filename(g_get_user_state_dir(), "lcdgen/recovery", NULL);

    type(&crashed, "ł");
    lg_recovery_flush(crashed.recovery);
    g_autoptr(Outcome) whole = scratch_run(folder, "cat *.unsaved");
    lg_recovery_discard(crashed.recovery);

    gssize design_starts = strstr(whole->out, "Design=") - whole->out;
    for (gssize length = 0; whole->out[length]; length++) {
        scratch_write(folder, "cut.unsaved", whole->out, length);
        g_autoptr(LgOrphan) orphan = lg_orphan_find(NULL);
        assert_contains(lg_orphan_damage(orphan), "cut.unsaved");
        if (length >= design_starts)
            g_assert_cmpstr(lg_orphan_path(orphan), ==, path);
        lg_orphan_discard(orphan);
    }
    g_assert_null(lg_orphan_find(NULL));
}

static void test_recent_files(void)
{
    g_autoptr(Scratch) scratch = scratch_new();
    g_autofree char *first = write_design(scratch, DESIGN);
    g_autofree char *second = scratch_path(scratch, "b; c.json");
    g_autofree char *gone = scratch_path(scratch, "gone.json");
    const char *expected[] = {first, second, NULL};

    scratch_write(scratch, "b; c.json", DESIGN, -1);
    lg_recent_add(first);
    lg_recent_add(second);
    lg_recent_add(gone);
    lg_recent_add(first);
    g_auto(GStrv) recent = lg_recent_files();
    g_assert_cmpstrv(recent, expected);
}

int main(int argc, char **argv)
{
    /* G_TEST_OPTION_ISOLATE_DIRS would do this, but leaks. */
    g_autoptr(Scratch) home = scratch_new();
    g_setenv("XDG_STATE_HOME", home, TRUE);
    g_setenv("XDG_CONFIG_HOME", home, TRUE);

    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/editor/storage/saving-keeps-what-has-no-control",
                    test_saving_keeps_what_has_no_control);
    g_test_add_func("/editor/storage/failures-change-nothing", test_failures_change_nothing);
    g_test_add_func("/editor/storage/images-are-found-from-another-folder",
                    test_images_are_found_from_another_folder);
    g_test_add_func("/editor/storage/changes-on-disk", test_changes_on_disk);
    g_test_add_func("/editor/storage/recovery", test_recovery);
    g_test_add_func("/editor/storage/recovered-work-survives-a-second-crash",
                    test_recovered_work_survives_a_second_crash);
    g_test_add_func("/editor/storage/a-file-changed-after-the-crash",
                    test_a_file_changed_after_the_crash);
    g_test_add_func("/editor/storage/a-copy-cut-short-anywhere", test_a_copy_cut_short_anywhere);
    g_test_add_func("/editor/storage/recent-files", test_recent_files);
    return g_test_run();
}
