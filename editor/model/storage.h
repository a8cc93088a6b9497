/* A session's file: reading it, saving it, and telling whether someone else has changed it. */
#pragma once

#include "model/session.h"

typedef struct LgStorage LgStorage;

LgStorage *lg_storage_new(LgSession *session);
void lg_storage_free(LgStorage *storage);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(LgStorage, lg_storage_free)

/* On failure these leave the session as it was, and `error` has the command line's message. */
gboolean lg_storage_open(LgStorage *storage, const char *path, GError **error);
/* Reads the file again, as a step that can be undone. */
gboolean lg_storage_reload(LgStorage *storage, GError **error);
/* Atomic. The paths of PNG glyphs are rewritten if the design moves to another folder. */
gboolean lg_storage_save(LgStorage *storage, const char *path, GError **error);

/* For display: the file's name, else the untitled name, else `fallback`. */
char *lg_storage_file_name(const LgStorage *storage, const char *fallback);
/* What the design is called while it has no file, or NULL. */
void lg_storage_set_untitled_name(LgStorage *storage, const char *name);

/* Whether saving would drop comments that the file has in its syntax. */
gboolean lg_storage_has_comments(const LgStorage *storage);

typedef enum { LG_DISK_SAME, LG_DISK_CHANGED, LG_DISK_GONE } LgDiskState;

/* How the file compares with what was last read, saved or accepted. */
LgDiskState lg_storage_check(const LgStorage *storage);
/* Stands for the contents that the comparison is with; NULL if there was no file. */
const char *lg_storage_get_checksum(const LgStorage *storage);
void lg_storage_set_checksum(LgStorage *storage, const char *checksum);
/* The user has seen that the file changed, and keeps what is in the editor. */
void lg_storage_accept_disk(LgStorage *storage);

/* The folder of a file, in UTF-8, with "~" for the home folder. */
char *lg_folder_for_display(const char *path);
/* A design that is embedded in the program, such as ("examples", "heart.json"). */
LgDocument *lg_embedded_document(const char *folder, const char *name);
