/* Runs that change the same file or folder take turns. No lock outlives its process. */
#pragma once

#include <glib.h>

typedef struct LgLock LgLock;

/*
 * Hold one from reading to writing. Each waits for its turn, and gives NULL where there is nothing
 * to lock or the file system cannot, which leaves the reading or writing to report any fault.
 */
LgLock *lg_lock_file(const char *path);
LgLock *lg_lock_folder(const char *path);
void lg_lock_free(LgLock *lock);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(LgLock, lg_lock_free)
