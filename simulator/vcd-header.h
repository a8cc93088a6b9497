/* What a VCD file declares before its first change. Other formats are described in its terms. */
#pragma once

#include "simulator/vcd-words.h"

#define LG_FEMTOSECONDS_PER_NS 1000000

typedef struct {
    char *path;       /* "top.lcd.data", or "top.lcd.data[3]" if declared as one bit of a bus */
    const char *name; /* the part of `path` after the scopes */
    char *code;       /* what the file calls it in a change */
    guint depth;      /* how many scopes it lies in */
    guint width;
    guint channel;           /* its column in a table, or its bit in a raw sample */
    gsize bus_length;        /* how much of `path` names the bus: all but a bit number */
    int first_bit, last_bit; /* the numbers of the leftmost and rightmost digits of a value */
} LgVcdWire;

typedef struct {
    GPtrArray *wires; /* LgVcdWire */
    guint64 tick_fs;
    guint64 sample_ns; /* the sample period where the file states it, or 0 */
} LgVcdHeader;

LgVcdHeader *lg_vcd_header_new(void);
void lg_vcd_header_add_channel(LgVcdHeader *header, const char *name, guint channel, guint width);
/* Does nothing for 0. */
void lg_vcd_header_set_rate(LgVcdHeader *header, double hertz);
/* NULL after reporting why not. */
LgVcdHeader *lg_vcd_header_read(LgVcdWords *words);
void lg_vcd_header_free(LgVcdHeader *header);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(LgVcdHeader, lg_vcd_header_free)

/* Reads "4 MHz", "500k" or "200000" as hertz. 0 if it is none of those. */
double lg_parse_sample_rate(const char *text);
/* Reads "[7:4]" or "[3]", which must be the whole text. */
gboolean lg_vcd_parse_bits(const char *text, int *first, int *last);
