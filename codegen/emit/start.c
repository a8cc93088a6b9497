#include "emit/start.h"

#include "emit/code.h"

enum { POWER_ON_US = 40000, FIRST_WAKE_US = 4100, WAKE_US = 100 };
enum { MOVE_RIGHT = 0x06, FUNCTION = 0x20, EIGHT_BIT = 0x10, TWO_LINES = 0x08, FONT_5X10 = 0x04 };

static guint8 function_of(const LgDisplay *display, const LgWiring *wiring)
{
    return FUNCTION | (wiring->width == 8 ? EIGHT_BIT : 0) |
           (hd44780_module_two_lines(&display->module) ? TWO_LINES : 0) |
           (display->font == LG_FONT_5X10 ? FONT_5X10 : 0);
}

/*
 * Three of these reach 8-bit mode from any state, even from the middle of a byte. Until the
 * function is set the glass may have the wrong number of lines, so a running module gets no more
 * time than an instruction needs, and on eight data lines the right function at once.
 */
static void add_waking(LgScript *script, const LgDisplay *display, const LgWiring *wiring,
                       gboolean running)
{
    static const char *const notes[] = {"8-bit mode, or the end of a half-sent byte",
                                        "8-bit mode, or its first half", "8-bit mode for certain",
                                        "4-bit mode"};
    guint8 eight_bit =
        running && wiring->width == 8 ? function_of(display, wiring) : FUNCTION | EIGHT_BIT;
    guint home_us = lg_waits(display->timing)->clear;

    for (guint i = 0; i < (wiring->width == 4 ? 4 : 3); i++) {
        lg_script_add_byte(script, LG_STEP_WAKE, i < 3 ? eight_bit : FUNCTION, "%s", notes[i]);
        if (i == 0)
            lg_script_add_wait(script, running ? home_us : MAX(FIRST_WAKE_US, home_us),
                               "that byte may be Home");
        else if (!running || wiring->busy_flag)
            lg_script_add_wait(script, WAKE_US, "start-up step");
    }
}

static void add_modes(LgScript *script, const LgDisplay *display, const LgWiring *wiring,
                      gboolean running)
{
    guint8 function = function_of(display, wiring);
    const char *layout = function & TWO_LINES   ? "two lines"
                         : function & FONT_5X10 ? "one line of 5x10"
                                                : "one line";
    const char *rest = running ? "write rightwards" : "display on; write rightwards";
    LgStep *step;

    /* The busy flag means nothing until the function is set. */
    if (wiring->busy_flag) {
        step = lg_script_add_byte(script, LG_STEP_WAKE, function, "%s", layout);
        if (wiring->width == 4)
            step->bytes[step->count++] = function << 4;
        step = lg_script_add(script, LG_STEP_COMMAND);
        g_strlcpy(step->note, rest, sizeof step->note);
    } else {
        step = lg_script_add_byte(script, LG_STEP_COMMAND, function, "%s; %s", layout, rest);
    }
    if (!running)
        step->bytes[step->count++] = LG_DISPLAY_ON;
    step->bytes[step->count++] = MOVE_RIGHT;
}

static void add_slow_one(LgScript *script, const LgDisplay *display, const LgWiring *wiring,
                         guint8 instruction)
{
    lg_script_add_byte(script, LG_STEP_COMMAND, instruction,
                       instruction == LG_CLEAR ? "clear" : "home");
    /* The busy flag would leave this wait to the next lcd_poll. */
    if (!wiring->busy_flag || wiring->background)
        lg_script_add_wait(script, lg_waits(display->timing)->clear,
                           instruction == LG_CLEAR ? "clearing is slow" : "that is slow");
}

LgScript *lg_start_script(const LgPlan *plan, const LgWiring *wiring, guint controller,
                          LgStartParts parts)
{
    const LgDisplay *display = &plan->design->display;
    gboolean direct = !wiring->bus->code->starts_controller, running = !(parts & LG_START_COLD);
    LgScript *script = lg_script_new();

    if (direct && parts & LG_START_COLD && controller == 0)
        lg_script_add_wait(script, POWER_ON_US, "the supply settles");
    if (direct && parts & (LG_START_COLD | LG_START_REGAIN)) {
        add_waking(script, display, wiring, running);
        add_modes(script, display, wiring, running);
    }
    if (parts & LG_START_GLYPHS)
        lg_script_add_uploads(script, display, plan->resident[controller]);
    if (parts & LG_START_HOME || (!direct && parts & LG_START_COLD))
        lg_script_add_byte(script, LG_STEP_COMMAND, LG_DISPLAY_ON, "display on, with no cursor");
    if (parts & LG_START_HOME && direct)
        add_slow_one(script, display, wiring, LG_HOME);
    else if (parts & LG_START_HOME)
        lg_script_add_byte(script, LG_STEP_COMMAND, LG_SET_DDRAM, "row 0, column 0");
    if (parts & LG_START_CLEAR)
        add_slow_one(script, display, wiring, LG_CLEAR);
    lg_script_join_commands(script);
    return script;
}
