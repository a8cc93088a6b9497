#include "model/storage.h"

#include "base/resource.h"
#include "base/source.h"

#include <gio/gio.h>
#include <glib/gstdio.h>

struct LgStorage {
    LgSession *session;
    char *checksum; /* NULL if the file was not there */
    gboolean has_comments;
    char *untitled_name;
};

LgStorage *lg_storage_new(LgSession *session)
{
    LgStorage *storage = g_new0(LgStorage, 1);
    storage->session = g_object_ref(session);
    return storage;
}

void lg_storage_free(LgStorage *storage)
{
    g_object_unref(storage->session);
    g_free(storage->checksum);
    g_free(storage->untitled_name);
    g_free(storage);
}

/* By contents, since a time stamp can change when they do not, and the reverse. */
static char *checksum_of(const char *path)
{
    g_autofree char *contents = NULL;
    gsize length;
    GStatBuf info;

    if (g_stat(path, &info) != 0)
        return NULL;
    if (!S_ISREG(info.st_mode) || info.st_size > LG_MAX_TEXT_BYTES ||
        !g_file_get_contents(path, &contents, &length, NULL))
        return g_strdup("unreadable");
    return g_compute_checksum_for_data(G_CHECKSUM_SHA256, (const guchar *)contents, length);
}

static LgDocument *read_file(LgStorage *storage, const char *path, GError **error)
{
    g_autoptr(LgProblems) problems = lg_problems_new();
    /* First, so that a write during the read is still noticed afterwards. */
    g_autofree char *checksum = checksum_of(path);
    LgDocument *document = lg_document_load(path, problems);

    if (!document) {
        g_autofree char *name = g_filename_display_basename(path);
        g_autofree char *message = lg_problems_format(problems, name);
        g_set_error_literal(error, G_IO_ERROR, G_IO_ERROR_INVALID_DATA, g_strchomp(message));
        return NULL;
    }
    g_free(storage->checksum);
    storage->checksum = g_steal_pointer(&checksum);
    storage->has_comments = document->had_comments;
    return document;
}

gboolean lg_storage_open(LgStorage *storage, const char *path, GError **error)
{
    g_autofree char *absolute = g_canonicalize_filename(path, NULL);
    LgDocument *document = read_file(storage, absolute, error);

    if (document)
        lg_session_open(storage->session, document, absolute);
    return document != NULL;
}

gboolean lg_storage_reload(LgStorage *storage, GError **error)
{
    const char *path = lg_session_get_path(storage->session);
    LgDocument *document = read_file(storage, path, error);

    if (!document)
        return FALSE;
    lg_session_replace(storage->session, document);
    lg_session_mark_saved(storage->session, path);
    return TRUE;
}

gboolean lg_storage_save(LgStorage *storage, const char *path, GError **error)
{
    g_autofree char *absolute = g_canonicalize_filename(path, NULL);
    g_autofree char *folder = g_path_get_dirname(absolute);

    if (!lg_document_save(lg_session_get_document(storage->session), absolute, error))
        return FALSE;

    lg_document_move(lg_session_begin(storage->session), folder);
    lg_session_commit(storage->session, NULL);
    g_free(storage->checksum);
    storage->checksum = checksum_of(absolute);
    storage->has_comments = FALSE;
    lg_session_mark_saved(storage->session, absolute);
    return TRUE;
}

char *lg_storage_file_name(const LgStorage *storage, const char *fallback)
{
    const char *path = lg_session_get_path(storage->session);

    if (path)
        return g_filename_display_basename(path);
    return g_strdup(storage->untitled_name ? storage->untitled_name : fallback);
}

void lg_storage_set_untitled_name(LgStorage *storage, const char *name)
{
    g_free(storage->untitled_name);
    storage->untitled_name = g_strdup(name);
}

gboolean lg_storage_has_comments(const LgStorage *storage)
{
    return storage->has_comments && lg_session_get_path(storage->session);
}

LgDiskState lg_storage_check(const LgStorage *storage)
{
    const char *path = lg_session_get_path(storage->session);
    g_autofree char *checksum = path ? checksum_of(path) : NULL;

    if (!path || g_strcmp0(checksum, storage->checksum) == 0)
        return LG_DISK_SAME;
    return checksum ? LG_DISK_CHANGED : LG_DISK_GONE;
}

const char *lg_storage_get_checksum(const LgStorage *storage)
{
    return storage->checksum;
}

void lg_storage_set_checksum(LgStorage *storage, const char *checksum)
{
    g_free(storage->checksum);
    storage->checksum = g_strdup(checksum);
}

void lg_storage_accept_disk(LgStorage *storage)
{
    const char *path = lg_session_get_path(storage->session);

    g_free(storage->checksum);
    storage->checksum = path ? checksum_of(path) : NULL;
    lg_session_mark_unsaved(storage->session);
}

char *lg_folder_for_display(const char *path)
{
    g_autofree char *folder = g_path_get_dirname(path);
    const char *home = g_get_home_dir();
    gsize length = strlen(home);

    if (!g_str_has_prefix(folder, home) || (folder[length] && folder[length] != G_DIR_SEPARATOR))
        return g_filename_display_name(folder);
    g_autofree char *shortened = g_strconcat("~", folder + length, NULL);
    return g_filename_display_name(shortened);
}

LgDocument *lg_embedded_document(const char *folder, const char *name)
{
    const char *text = lg_resource_text(folder, name);
    g_autoptr(LgProblems) problems = lg_problems_new();

    return text ? lg_document_parse(text, strlen(text), ".", problems) : NULL;
}
