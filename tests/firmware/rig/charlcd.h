/* The kernel's charlcd driver: what is written to /dev/lcd becomes bytes for the controller. */
#pragma once

#include "display.h"

typedef struct {
    Display *display;
    guint width, height, x, y;
    guint8 function, control;
    char escape[26];
    int escape_length;  /* -1 outside an escape */
    guint64 time_spent; /* in the driver, on top of the program's own clock */
    guint64 now;
    gboolean signalled; /* a pending signal cuts the wait after Clear short */
} Charlcd;

/* As after boot, but another program changed the lines and the font, and left half an escape. */
void charlcd_init(Charlcd *charlcd, Display *display);
void charlcd_write(Charlcd *charlcd, guint64 time, guint8 byte);
