/* Scripts: the bus traffic that starts a controller or draws a screen, as the player takes it. */
#pragma once

#include "plan/plan.h"

#define LG_MAX_STEP 31 /* a step's count has five bits */
#define LG_TICK_US 100

enum { LG_SET_CGRAM = 0x40, LG_SET_DDRAM = 0x80 };

/* The least microseconds from one byte's last falling edge to the next byte's first. */
typedef struct {
    guint instruction, data, clear;
} LgWaits;

const LgWaits *lg_waits(LgTiming timing);
guint lg_ticks(guint microseconds);

typedef enum {
    LG_STEP_WAIT,
    LG_STEP_COMMAND,
    LG_STEP_WAKE, /* one pulse each, whatever the bus width, and never a look at the busy flag */
    LG_STEP_DATA,
    LG_STEP_BLANKS,
} LgStepKind;

typedef struct {
    LgStepKind kind;
    guint count;
    guint8 bytes[LG_MAX_STEP]; /* none for blanks */
    const LgShape *shape;      /* set if the bytes are its rows */
    char note[48];
} LgStep;

/* An upload to a slot whose content the driver remembers. The shape is stored by itself. */
typedef struct {
    const LgShape *shape; /* NULL if a field takes the slot */
    guint slot;
} LgLoad;

typedef struct {
    GArray *loads; /* LgLoad */
    GArray *steps; /* LgStep */
} LgScript;

/* What the scripts of a plan have in common. */
typedef struct {
    guint8 *stored_alone; /* by LgShape.id */
    /* For each slot whose content the driver remembers, its place in that list; otherwise -1. */
    int tracked[LG_MAX_CONTROLLERS][LG_MAX_SLOTS];
    guint tracked_count;
    gboolean any_cursor; /* so each screen without one must switch it off */
} LgSharing;

LgSharing *lg_sharing_new(const LgPlan *plan);
void lg_sharing_free(LgSharing *sharing);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(LgSharing, lg_sharing_free)

LgScript *lg_script_start(const LgPlan *plan, const LgWiring *wiring, guint controller);
/* With no `sharing`, the script stands alone: it holds the dots of all that it uploads. */
LgScript *lg_script_screen(const LgPlan *plan, const LgSharing *sharing, const LgScreenPlan *screen,
                           guint controller);
/* The rows of one shape, with no address. */
LgScript *lg_script_shape(const LgPlan *plan, const LgShape *shape);
void lg_script_free(LgScript *script);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(LgScript, lg_script_free)

/* The size of its table. */
guint lg_script_bytes(const LgScript *script);

/* The instructions that address a slot and a cell. */
guint8 lg_slot_command(const LgDisplay *display, guint slot);
guint8 lg_cell_command(const LgDisplay *display, guint column, guint row);
gboolean lg_screen_has_fields(const LgScreenPlan *screen);
