#include "base/save.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gi18n.h>
#include <glib/gstdio.h>
#include <unistd.h>

#define MAX_LINKS 40

/* One file on its way to the disk. */
typedef struct {
    char *path;      /* as the user would name it */
    char *real_path; /* past any symbolic link */
    const char *bytes;
    gsize length;
    char *staged; /* a temporary file with the new bytes, until it is renamed */
    gboolean existed;
    GStatBuf old_status;
    GBytes *old_bytes; /* if they may have to be put back */
} Write;

struct LgBatch {
    GArray *writes;
    GPtrArray *made; /* the folders to remove after a failure */
};

/* The file at the end of any symbolic links, which need not exist yet. */
static char *follow_links(const char *path)
{
    char *file = g_strdup(path);
    for (guint i = 0; i < MAX_LINKS; i++) {
        g_autofree char *link = g_file_read_link(file, NULL);
        if (!link)
            break;
        g_autofree char *folder = g_path_get_dirname(file);
        g_free(file);
        file = g_path_is_absolute(link) ? g_strdup(link) : g_build_filename(folder, link, NULL);
    }
    return file;
}

static Write write_new(const char *path, const char *bytes, gssize length)
{
    return (Write){g_strdup(path), follow_links(path), bytes,
                   length < 0 ? strlen(bytes) : (gsize)length};
}

static void write_clear(Write *job)
{
    if (job->staged)
        g_unlink(job->staged);
    g_free(job->path);
    g_free(job->real_path);
    g_free(job->staged);
    g_clear_pointer(&job->old_bytes, g_bytes_unref);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Write, write_clear)

/* These three return 0 or an errno. Renaming over a device would succeed, so that is refused. */
static int examine(Write *job)
{
    job->existed = g_stat(job->real_path, &job->old_status) == 0;
    if (!job->existed)
        return errno == ENOENT ? 0 : errno;
    return S_ISREG(job->old_status.st_mode)   ? 0
           : S_ISDIR(job->old_status.st_mode) ? EISDIR
                                              : EINVAL;
}

static int stage(Write *job, gboolean durable)
{
    g_autofree char *staged = g_strconcat(job->real_path, ".XXXXXX", NULL);
    int descriptor = g_mkstemp_full(staged, O_WRONLY | O_CLOEXEC, 0666), cause = 0;

    if (descriptor < 0)
        return errno;
    job->staged = g_steal_pointer(&staged);
    /* Some file systems have no permissions, so this may fail. */
    if (job->existed)
        fchmod(descriptor, job->old_status.st_mode & 07777);
    for (gsize done = 0; !cause && done < job->length;) {
        gssize count = write(descriptor, job->bytes + done, job->length - done);
        if (count >= 0)
            done += count;
        else if (errno != EINTR)
            cause = errno;
    }
    if (!cause && durable && g_fsync(descriptor) != 0 && errno != EINVAL)
        cause = errno;
    if (close(descriptor) != 0 && !cause)
        cause = errno;
    return cause;
}

static int replace(Write *job)
{
    if (g_rename(job->staged, job->real_path) != 0)
        return errno;
    g_clear_pointer(&job->staged, g_free);
    return 0;
}

gboolean lg_file_save(const char *path, const void *bytes, gssize length, GError **error)
{
    g_auto(Write) job = write_new(path, bytes, length);
    int cause = examine(&job);

    if (!cause && job.existed && access(job.real_path, W_OK) != 0)
        cause = errno;
    if (!cause)
        cause = stage(&job, TRUE);
    if (!cause)
        cause = replace(&job);
    if (!cause)
        return TRUE;
    g_autofree char *name = g_filename_display_name(path);
    g_set_error(error, G_FILE_ERROR, g_file_error_from_errno(cause),
                _("cannot write %s: %s; choose another name or folder"), name, g_strerror(cause));
    return FALSE;
}

LgBatch *lg_batch_new(void)
{
    LgBatch *batch = g_new(LgBatch, 1);

    batch->writes = g_array_new(FALSE, FALSE, sizeof(Write));
    g_array_set_clear_func(batch->writes, (GDestroyNotify)write_clear);
    batch->made = g_ptr_array_new_with_free_func(g_free);
    return batch;
}

void lg_batch_free(LgBatch *batch)
{
    g_array_unref(batch->writes);
    g_ptr_array_unref(batch->made);
    g_free(batch);
}

/* Returns whether `cause` is 0. */
static gboolean succeeded(const char *path, int cause, GError **error)
{
    if (!cause)
        return TRUE;
    g_autofree char *name = g_filename_display_name(path);
    g_set_error(
        error, G_FILE_ERROR, cause == EEXIST ? G_FILE_ERROR_FAILED : g_file_error_from_errno(cause),
        _("cannot write %s: %s; choose a folder that you can write to"), name, g_strerror(cause));
    return FALSE;
}

static gboolean read_old(Write *job, GError **error)
{
    int cause = examine(job);
    char *text = NULL;
    gsize length = 0;

    if (!succeeded(job->path, cause == EINVAL ? EEXIST : cause, error) ||
        (job->existed && !g_file_get_contents(job->path, &text, &length, error)))
        return FALSE;
    job->old_bytes = g_bytes_new_take(text ? text : g_strdup(""), length);
    return TRUE;
}

GBytes *lg_batch_read(const char *path, GError **error)
{
    g_auto(Write) job = write_new(path, "", 0);

    return read_old(&job, error) ? g_steal_pointer(&job.old_bytes) : NULL;
}

void lg_batch_add(LgBatch *batch, const char *path, const char *text)
{
    Write job = write_new(path, text, -1);

    g_array_append_val(batch->writes, job);
}

/* Like g_mkdir_with_parents(), but lists in `made` what to remove after a failure. */
static gboolean make_parent(const char *path, GPtrArray *made, GError **error)
{
    g_autofree char *folder = g_path_get_dirname(path);
    if (g_file_test(folder, G_FILE_TEST_IS_DIR) || g_str_equal(folder, path))
        return TRUE;
    if (!make_parent(folder, made, error))
        return FALSE;
    if (g_mkdir(folder, 0777) != 0) {
        int cause = errno;
        return g_file_test(folder, G_FILE_TEST_IS_DIR) || succeeded(folder, cause, error);
    }
    g_ptr_array_add(made, g_steal_pointer(&folder));
    return TRUE;
}

static void restore(Write *job)
{
    const struct timespec times[] = {job->old_status.st_atim, job->old_status.st_mtim};

    if (!job->existed) {
        g_unlink(job->real_path);
        return;
    }
    job->bytes = g_bytes_get_data(job->old_bytes, &job->length);
    if (stage(job, FALSE) == 0 && replace(job) == 0)
        utimensat(AT_FDCWD, job->real_path, times, 0);
}

/* Every text is on the disk before the first rename, so a full disk replaces nothing. */
static gboolean write_all(Write *writes, guint count, GPtrArray *made, GError **error)
{
    for (Write *job = writes; job < writes + count; job++)
        if (!read_old(job, error) || !make_parent(job->path, made, error) ||
            !succeeded(job->path, stage(job, FALSE), error))
            return FALSE;
    for (Write *job = writes; job < writes + count; job++) {
        if (succeeded(job->path, replace(job), error))
            continue;
        while (job > writes)
            restore(--job);
        return FALSE;
    }
    return TRUE;
}

gboolean lg_batch_commit(LgBatch *batch, GError **error)
{
    if (!batch->writes->len ||
        write_all(&g_array_index(batch->writes, Write, 0), batch->writes->len, batch->made, error))
        return TRUE;
    g_array_set_size(batch->writes, 0);
    for (guint i = batch->made->len; i > 0; i--)
        g_rmdir(batch->made->pdata[i - 1]);
    return FALSE;
}
