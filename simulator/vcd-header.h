/* What a VCD file declares before its first change. */
#pragma once

#include "simulator/vcd-words.h"

#define LG_FEMTOSECONDS_PER_NS 1000000

typedef struct {
    char *path;       /* "top.lcd.data", or "top.lcd.data[3]" if declared as one bit of a bus */
    const char *name; /* the part of `path` after the scopes */
    char *code;       /* what the file calls it in a change */
    guint depth;      /* how many scopes it lies in */
    guint width;
    int first_bit, last_bit; /* the numbers of the leftmost and rightmost digits of a value */
} LgVcdWire;

typedef struct {
    GPtrArray *wires; /* LgVcdWire */
    guint64 tick_fs;
    guint64 sample_ns; /* the sample period where the file states it, or 0 */
} LgVcdHeader;

/* NULL after reporting why not. */
LgVcdHeader *lg_vcd_header_read(LgVcdWords *words);
void lg_vcd_header_free(LgVcdHeader *header);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(LgVcdHeader, lg_vcd_header_free)

/* Reads "[7:4]" or "[3]", which must be the whole text. */
gboolean lg_vcd_parse_bits(const char *text, int *first, int *last);
