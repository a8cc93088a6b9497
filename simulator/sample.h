/* The levels of the display's signals at one moment of a recording. */
#pragma once

#include <glib.h>

/* Bit numbers. Those up to E are libhd44780's. */
typedef enum {
    LG_LINE_D0,
    LG_LINE_D4 = 4,
    LG_LINE_D7 = 7,
    LG_LINE_RS,
    LG_LINE_RW,
    LG_LINE_E,
    LG_LINE_E2,
    LG_LINE_SDA,
    LG_LINE_SCL,
    LG_LINE_COUNT,
} LgLine;

#define LG_LINE_BIT(line) (1u << (line))
#define LG_LOW_DATA_LINES 0x0Fu

typedef struct {
    guint64 time; /* nanoseconds since the recording began */
    guint16 levels;
} LgSample;
