/* One export: its files, and what they would replace in their folder. */
#pragma once

#include "model/export-memory.h"

typedef struct {
    LgExportSettings settings;
    GPtrArray *files; /* LgFile */
    /* A sentence for each file that the user must agree to lose, one on each line; or empty. */
    GString *losses;
    gboolean loses_own_work; /* one of those was not written by lcdgen */
    /* The names of the demo's files that are the user's own by now, with commas; or empty. */
    GString *own_demo;
    GPtrArray *spared; /* the LgFile that keeping those leaves unwritten */
} LgExport;

/* Generates the files and looks at the folder, but writes nothing. NULL on failure. */
LgExport *lg_export_new(LgExportMemory *memory, const LgExportSettings *settings, GError **error);
void lg_export_free(LgExport *export);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(LgExport, lg_export_free)

/* Takes the spared files out of `files`. */
void lg_export_keep_own_demo(LgExport *export);
/* Writes all of `files` or none, over whatever lg_export_new() found. */
gboolean lg_export_write(const LgExport *export, GError **error);
