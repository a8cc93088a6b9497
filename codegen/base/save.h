/*
 * The one place that writes files, so that a failure leaves the old ones whole. A file keeps its
 * owner, permissions and hard links, and a symbolic link is written through. Ctrl+C and the like
 * take effect once the writing is over.
 */
#pragma once

#include <glib.h>

/*
 * For the user's own work: it is on the disk when this returns, and a read-only file is refused.
 * A `length` of -1 means text.
 */
gboolean lg_file_save(const char *path, const void *bytes, gssize length, GError **error);

/* Whether both exist and are one file, by whatever names or links. */
gboolean lg_file_is_same(const char *path, const char *other);

/* Files that can be generated again. They are written all together or not at all. */
typedef struct LgBatch LgBatch;

/* Other batches for the folder wait until this one is freed. */
LgBatch *lg_batch_new(const char *folder);
void lg_batch_free(LgBatch *batch);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(LgBatch, lg_batch_free)

/* What the file holds now, with a NUL after it, or no bytes if there is none. NULL on failure. */
GBytes *lg_batch_read(const char *path, GError **error);
/* `text` must outlive the batch. */
void lg_batch_add(LgBatch *batch, const char *path, const char *text);
/* Makes any folder that is missing. The error is never G_FILE_ERROR_EXIST. */
gboolean lg_batch_commit(LgBatch *batch, GError **error);
