/*
 * How each design was last exported, and which design each exported file came from. This is kept
 * in the user's state folder, so neither a design nor its code holds a path of this computer.
 */
#pragma once

#include "emit/files.h"
#include "model/session.h"

typedef struct {
    const LgTarget *target;
    char *prefix; /* NULL for the usual one */
    char *folder;
    gboolean demo;
} LgExportSettings;

/* `to` must be zeroed, or hold earlier settings. */
void lg_export_settings_copy(LgExportSettings *to, const LgExportSettings *from);
void lg_export_settings_clear(LgExportSettings *settings);

/*
 * It follows the design that the session has open.
 *
 * "opened"  that is now another design
 */
#define LG_TYPE_EXPORT_MEMORY (lg_export_memory_get_type())
G_DECLARE_FINAL_TYPE(LgExportMemory, lg_export_memory, LG, EXPORT_MEMORY, GObject)

LgExportMemory *lg_export_memory_new(LgSession *session);
LgSession *lg_export_memory_get_session(LgExportMemory *self);
/* NULL if the design was never exported. */
const LgExportSettings *lg_export_memory_get_last(LgExportMemory *self);
/* After writing these LgFile. On failure the settings still last while the design is open. */
gboolean lg_export_memory_record(LgExportMemory *self, const LgExportSettings *settings,
                                 const GPtrArray *files, GError **error);

typedef enum { LG_FROM_THIS_DESIGN, LG_FROM_OTHER_DESIGN, LG_FROM_UNKNOWN } LgProvenance;

/* Where the `text` at `path` came from. `other` is set to that design's path, if it has one. */
LgProvenance lg_export_memory_trace(LgExportMemory *self, const char *path, const char *text,
                                    char **other);
