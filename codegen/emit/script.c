#include "emit/script.h"

#include "emit/code.h"

enum { POWER_ON_US = 40000, FIRST_WAKE_US = 4100, WAKE_US = 100 };
enum { CLEAR = 0x01, MOVE_RIGHT = 0x06, DISPLAY_ON = 0x0C };
enum { FUNCTION = 0x20, EIGHT_BIT = 0x10, TWO_LINES = 0x08, FONT_5X10 = 0x04 };

const LgWaits *lg_waits(LgTiming timing)
{
    static const LgWaits waits[] = {
        [LG_TIMING_STANDARD] = {56, 62, 4100},
        [LG_TIMING_SLOW] = {100, 100, 6200},
        [LG_TIMING_FAST] = {39, 43, 1640},
    };
    return &waits[timing];
}

guint lg_ticks(guint microseconds)
{
    return (microseconds + LG_TICK_US - 1) / LG_TICK_US;
}

guint8 lg_slot_command(const LgDisplay *display, guint slot)
{
    return LG_SET_CGRAM + slot * (64 / lg_font_slots(display->font));
}

guint8 lg_cell_command(const LgDisplay *display, guint column, guint row)
{
    return LG_SET_DDRAM + hd44780_module_address(&display->module, column, row);
}

gboolean lg_screen_has_fields(const LgScreenPlan *screen)
{
    for (guint i = 0; i < screen->pieces->len; i++)
        if (g_array_index(screen->pieces, LgPiece, i).field)
            return TRUE;
    return FALSE;
}

/* Whether showing the screen, and not starting the display or drawing a field, uploads it. */
static gboolean is_uploaded(const LgPlan *plan, const LgSlotUse *use)
{
    return use->slot >= 0 && !use->shape->field && !plan->resident[use->controller][use->slot];
}

/*
 * Remembering what a slot holds costs RAM and code, which pays only where two screens can find
 * the same shape there.
 */
LgSharing *lg_sharing_new(const LgPlan *plan)
{
    LgSharing *sharing = g_new0(LgSharing, 1);
    g_autofree guint *uploads = g_new0(guint, plan->shapes->len + 1);
    g_autoptr(GPtrArray) uses = g_ptr_array_new();

    for (guint i = 0; i < plan->screens->len; i++) {
        const LgScreenPlan *screen = plan->screens->pdata[i];
        sharing->any_cursor |= screen->screen->cursor.style != LG_CURSOR_NONE;
        for (guint j = 0; j < screen->uses->len; j++) {
            LgSlotUse *use = &g_array_index(screen->uses, LgSlotUse, j);
            if (is_uploaded(plan, use)) {
                uploads[use->shape->id]++;
                g_ptr_array_add(uses, use);
            }
        }
    }

    memset(sharing->tracked, -1, sizeof sharing->tracked);
    for (guint i = 0; i < uses->len; i++) {
        const LgSlotUse *use = uses->pdata[i];
        int *tracked = &sharing->tracked[use->controller][use->slot];
        if (uploads[use->shape->id] > 1 && *tracked < 0)
            *tracked = sharing->tracked_count++;
    }
    sharing->stored_alone = g_new0(guint8, plan->shapes->len + 1);
    for (guint i = 0; i < uses->len; i++) {
        const LgSlotUse *use = uses->pdata[i];
        sharing->stored_alone[use->shape->id] |= sharing->tracked[use->controller][use->slot] >= 0;
    }
    return sharing;
}

void lg_sharing_free(LgSharing *sharing)
{
    g_free(sharing->stored_alone);
    g_free(sharing);
}

static LgScript *script_new(void)
{
    LgScript *script = g_new(LgScript, 1);
    script->loads = g_array_new(FALSE, FALSE, sizeof(LgLoad));
    script->steps = g_array_new(FALSE, TRUE, sizeof(LgStep));
    return script;
}

void lg_script_free(LgScript *script)
{
    g_array_unref(script->loads);
    g_array_unref(script->steps);
    g_free(script);
}

static LgStep *add_step(LgScript *script, LgStepKind kind)
{
    g_array_set_size(script->steps, script->steps->len + 1);
    LgStep *step = &g_array_index(script->steps, LgStep, script->steps->len - 1);
    step->kind = kind;
    return step;
}

static G_GNUC_PRINTF(4, 5) LgStep *add_byte(LgScript *script, LgStepKind kind, guint8 byte,
                                            const char *note, ...)
{
    LgStep *step = add_step(script, kind);
    va_list arguments;
    va_start(arguments, note);
    g_vsnprintf(step->note, sizeof step->note, note, arguments);
    va_end(arguments);
    step->bytes[step->count++] = byte;
    return step;
}

static void add_wait(LgScript *script, guint microseconds, const char *reason)
{
    enum { LONGEST = 200 };
    guint ticks = lg_ticks(microseconds);
    LgStep *step =
        add_byte(script, LG_STEP_WAIT, MIN(ticks, LONGEST), "%u us: %s", microseconds, reason);

    for (guint done = LONGEST; done < ticks; done += LONGEST)
        step->bytes[step->count++] = MIN(ticks - done, LONGEST);
}

static void add_shape(LgScript *script, const LgDisplay *display, const LgShape *shape)
{
    LgStep *step = add_step(script, LG_STEP_DATA);
    step->count = lg_font_height(display->font);
    step->shape = shape;
    memcpy(step->bytes, shape->pattern.rows, step->count);
}

/* `shapes` has one entry for each slot, NULL where there is nothing to upload. */
static void add_uploads(LgScript *script, const LgDisplay *display, const LgShape *const *shapes)
{
    guint next = 0;

    for (guint slot = 0; slot < LG_MAX_SLOTS; slot++) {
        if (!shapes[slot])
            continue;
        guint8 address = lg_slot_command(display, slot);
        if (address != next)
            add_byte(script, LG_STEP_COMMAND, address, "CGRAM, from slot %u", slot);
        add_shape(script, display, shapes[slot]);
        next = address + lg_font_height(display->font);
    }
}

/* Three of these reach 8-bit mode from any state, even from the middle of a byte. */
static void add_waking(LgScript *script, const LgDisplay *display, const LgWiring *wiring)
{
    static const char *const notes[] = {"8-bit mode, or the end of a half-sent byte",
                                        "8-bit mode, or its first half", "8-bit mode for certain"};

    for (guint i = 0; i < G_N_ELEMENTS(notes); i++) {
        add_byte(script, LG_STEP_WAKE, FUNCTION | EIGHT_BIT, "%s", notes[i]);
        if (i == 0)
            add_wait(script, MAX(FIRST_WAKE_US, lg_waits(display->timing)->clear),
                     "that byte may be Home");
        else
            add_wait(script, WAKE_US, "start-up step");
    }
    if (wiring->width == 4) {
        add_byte(script, LG_STEP_WAKE, FUNCTION, "4-bit mode");
        add_wait(script, WAKE_US, "start-up step");
    }
}

static void add_modes(LgScript *script, const LgDisplay *display, const LgWiring *wiring)
{
    gboolean two_lines = hd44780_module_two_lines(&display->module);
    gboolean tall = display->font == LG_FONT_5X10;
    guint8 function = FUNCTION | (wiring->width == 8 ? EIGHT_BIT : 0) |
                      (two_lines ? TWO_LINES : 0) | (tall ? FONT_5X10 : 0);
    const char *layout = two_lines ? "two lines" : tall ? "one line of 5x10" : "one line";

    /* The busy flag means nothing until the function is set. */
    if (wiring->busy_flag) {
        LgStep *step = add_byte(script, LG_STEP_WAKE, function, "%s", layout);
        if (wiring->width == 4)
            step->bytes[step->count++] = function << 4;
        step = add_byte(script, LG_STEP_COMMAND, DISPLAY_ON, "display on; write rightwards");
        step->bytes[step->count++] = MOVE_RIGHT;
        return;
    }
    LgStep *step =
        add_byte(script, LG_STEP_COMMAND, function, "%s; display on; write rightwards", layout);
    step->bytes[step->count++] = DISPLAY_ON;
    step->bytes[step->count++] = MOVE_RIGHT;
}

LgScript *lg_script_start(const LgPlan *plan, const LgWiring *wiring, guint controller)
{
    const LgDisplay *display = &plan->design->display;
    LgScript *script = script_new();

    if (wiring->bus->code->starts_controller) {
        add_byte(script, LG_STEP_COMMAND, DISPLAY_ON, "no cursor");
    } else {
        if (controller == 0)
            add_wait(script, POWER_ON_US, "the supply settles");
        add_waking(script, display, wiring);
        add_modes(script, display, wiring);
    }
    add_uploads(script, display, plan->resident[controller]);
    add_byte(script, LG_STEP_COMMAND, CLEAR, "clear");
    if (!wiring->busy_flag)
        add_wait(script, lg_waits(display->timing)->clear, "clearing is slow");
    return script;
}

static void add_screen_glyphs(LgScript *script, const LgPlan *plan, const LgSharing *sharing,
                              const LgScreenPlan *screen, guint controller)
{
    const LgShape *shapes[LG_MAX_SLOTS] = {NULL};

    for (guint i = 0; i < screen->uses->len; i++) {
        const LgSlotUse *use = &g_array_index(screen->uses, LgSlotUse, i);
        if (use->controller != controller || use->slot < 0)
            continue;
        if (sharing && sharing->tracked[controller][use->slot] >= 0) {
            LgLoad load = {use->shape->field ? NULL : use->shape, use->slot};
            g_array_append_val(script->loads, load);
        } else if (is_uploaded(plan, use)) {
            shapes[use->slot] = use->shape;
        }
    }
    add_uploads(script, &plan->design->display, shapes);
}

/* Adds cells that lie side by side in DDRAM. */
static void add_cells(LgScript *script, const LgCell *cells, guint count)
{
    LgStep *text = NULL;

    for (guint i = 0; i < count;) {
        guint blanks = 0;
        while (i + blanks < count && blanks < LG_MAX_STEP && cells[i + blanks].code == ' ')
            blanks++;
        /* Between two texts a run needs a step of its own and one to go on. */
        if (blanks >= (text && i + blanks < count ? 3 : 2)) {
            add_step(script, LG_STEP_BLANKS)->count = blanks;
            text = NULL;
            i += blanks;
            continue;
        }
        if (!text || text->count == LG_MAX_STEP)
            text = add_step(script, LG_STEP_DATA);
        text->bytes[text->count++] = cells[i++].code;
    }
}

/* `next` is the instruction that would address the cell where the controller now points. */
static void add_row(LgScript *script, const LgDisplay *display, const LgScreenPlan *screen,
                    guint row, guint *next)
{
    const LgCell *cells = lg_screen_plan_cell(screen, 0, row);
    guint columns = screen->screen->columns;

    for (guint column = 0, end; column < columns; column = end) {
        end = column + 1;
        if (cells[column].set_by_field)
            continue;
        guint address = lg_cell_command(display, column, row);
        while (end < columns && !cells[end].set_by_field &&
               lg_cell_command(display, end, row) == address + end - column)
            end++;
        if (address != *next)
            add_byte(script, LG_STEP_COMMAND, address, "row %u, column %u", row, column);
        add_cells(script, &cells[column], end - column);
        *next = address + end - column;
    }
}

LgScript *lg_script_screen(const LgPlan *plan, const LgSharing *sharing, const LgScreenPlan *screen,
                           guint controller)
{
    /* In this order each row of a four-row module continues the one before. */
    static const guint rows[] = {0, 2, 1, 3};
    const LgDisplay *display = &plan->design->display;
    const LgCursor *cursor = &screen->screen->cursor;
    gboolean has_cursor = cursor->style != LG_CURSOR_NONE &&
                          hd44780_module_controller_at(&display->module, cursor->row) == controller;
    LgScript *script = script_new();
    guint next = 0;

    if (!has_cursor && sharing && sharing->any_cursor)
        add_byte(script, LG_STEP_COMMAND, DISPLAY_ON, "no cursor");
    add_screen_glyphs(script, plan, sharing, screen, controller);
    for (guint i = 0; i < G_N_ELEMENTS(rows); i++)
        if (rows[i] < display->module.rows &&
            hd44780_module_controller_at(&display->module, rows[i]) == controller)
            add_row(script, display, screen, rows[i], &next);
    if (has_cursor) {
        LgStep *step = add_byte(script, LG_STEP_COMMAND, DISPLAY_ON | cursor->style,
                                "cursor at row %u, column %u", cursor->row, cursor->column);
        /* Where there are fields, it is put in place once they are drawn. */
        if (!lg_screen_has_fields(screen))
            step->bytes[step->count++] = lg_cell_command(display, cursor->column, cursor->row);
    }
    return script;
}

LgScript *lg_script_shape(const LgPlan *plan, const LgShape *shape)
{
    LgScript *script = script_new();
    add_shape(script, &plan->design->display, shape);
    return script;
}

guint lg_script_bytes(const LgScript *script)
{
    guint bytes = 1;

    for (guint i = 0; i < script->steps->len; i++) {
        const LgStep *step = &g_array_index(script->steps, LgStep, i);
        bytes += 1 + (step->kind == LG_STEP_BLANKS ? 0 : step->count);
    }
    return bytes;
}
