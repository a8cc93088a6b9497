/* What the tests compare pictures by. */
#pragma once

#include "import/export.h"

#define FLAG_ART "#.... ##... ###.. .###. .#.## ....# ..... #####"
#define FLAG_BYTES "10 18 1c 0e 0b 01 00 1f"

/* The cells in hex, with " | " between them. */
static inline char *picture_bytes(const LgPicture *picture)
{
    g_autofree char *lines = lg_export(picture, "any", LG_EXPORT_BYTES);
    g_auto(GStrv) cells = g_strsplit(g_strchomp(lines), "\n", -1);
    return g_strjoinv(" | ", cells);
}
