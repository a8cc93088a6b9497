/*
 * A copy of unsaved work, kept in the user's state folder. Each editor locks its own copy, so one
 * that nobody has locked was left by an editor that crashed.
 */
#pragma once

#include "model/storage.h"

typedef struct LgRecovery LgRecovery;

/* Follows the session from now on, writing a moment after each change. */
LgRecovery *lg_recovery_new(LgSession *session, LgStorage *storage);
/* Leaves any copy where it is. */
void lg_recovery_free(LgRecovery *recovery);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(LgRecovery, lg_recovery_free)

/* `failure` tells the user why the copy could not be written. It is NULL once all is well. */
typedef void (*LgRecoveryWatcher)(GObject *object, const char *failure);
/* Calls `watcher` for as long as `object` lives. */
void lg_recovery_watch(LgRecovery *recovery, LgRecoveryWatcher watcher, GObject *object);

/* Brings the copy up to date at once. */
void lg_recovery_flush(LgRecovery *recovery);
/* The user chose to throw the unsaved work away. */
void lg_recovery_discard(LgRecovery *recovery);

/* Work that was left behind. No other editor offers it while this is held. */
typedef struct LgOrphan LgOrphan;

/* Work on the file at `path` if there is any, else on any other; NULL if there is none. */
LgOrphan *lg_orphan_find(const char *path);
void lg_orphan_free(LgOrphan *orphan);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(LgOrphan, lg_orphan_free)

/* The file that it belongs to, or NULL if it was never saved. */
const char *lg_orphan_path(const LgOrphan *orphan);
/* Why it cannot be restored, as a sentence that names the copy; or NULL if it can. */
const char *lg_orphan_damage(const LgOrphan *orphan);
/* Opens its file, if that can still be read, with the work on top as an unsaved step. */
void lg_orphan_restore(LgOrphan *orphan, LgRecovery *recovery);
void lg_orphan_discard(LgOrphan *orphan);
