/* The calls that a driver may have besides those of its screens and fields. */
#pragma once

/* Each is a bit of LgWiring.helpers. */
typedef enum {
    LG_HELPER_GOTO = 1 << 0,
    LG_HELPER_PUTC = 1 << 1,
    LG_HELPER_PUTS = 1 << 2,
    LG_HELPER_CLEAR = 1 << 3,
    LG_HELPER_BACKLIGHT = 1 << 4,
    LG_HELPER_SCROLL_LEFT = 1 << 5,
    LG_HELPER_SCROLL_RIGHT = 1 << 6,
    LG_HELPER_COMMAND = 1 << 7,
    /* What `true` means. It never grows, since a program may have a later name for itself. */
    LG_USUAL_HELPERS = 0xFF,
    LG_HELPER_REFRESH = 1 << 8,
    LG_HELPER_CURSOR = 1 << 9,
    LG_HELPER_SLEEP = 1 << 10,
    LG_HELPER_ATTACH = 1 << 11,
} LgHelper;

/* In the order of the bits, ending with NULL. */
extern const char *const lg_helper_names[];
