#include "charlcd.h"

enum { ESCAPE = 0x1B, LONGEST_ESCAPE = 24, DISPLAY_ON = 4, CURSOR_ON = 2, BLINK_ON = 1 };
enum { FUNCTION_SET = 0x30, TWO_LINES = 8, TALL = 4 };

static void pass_time(Charlcd *charlcd, guint64 time)
{
    charlcd->now += time;
    charlcd->time_spent += time;
}

static void send(Charlcd *charlcd, gboolean rs, guint8 byte)
{
    Display *display = charlcd->display;

    display->now = charlcd->now;
    hd44780_write(&display->controllers[0], display->origin + charlcd->now, rs, byte);
    pass_time(charlcd, 120 * MICROSECOND);
}

static void point_at(Charlcd *charlcd, guint x)
{
    guint line = charlcd->height > 2 ? charlcd->width : 40;

    send(charlcd, FALSE,
         0x80 | (MIN(x, line - 1) + (charlcd->y & 1 ? 0x40 : 0) + (charlcd->y & 2 ? line : 0)));
}

static void move(Charlcd *charlcd, guint x, guint y)
{
    charlcd->x = x;
    charlcd->y = y;
    point_at(charlcd, x);
}

static void print(Charlcd *charlcd, guint8 code)
{
    if (charlcd->x >= charlcd->width)
        return;
    send(charlcd, TRUE, code);
    if (++charlcd->x == charlcd->width)
        point_at(charlcd, charlcd->x - 1);
}

static void clear(Charlcd *charlcd)
{
    send(charlcd, FALSE, 0x01);
    charlcd->x = charlcd->y = 0;
    if (!charlcd->signalled)
        pass_time(charlcd, 15 * MILLISECOND);
}

static void initialise(Charlcd *charlcd)
{
    charlcd->function = FUNCTION_SET | (charlcd->height > 1 ? TWO_LINES : 0);
    charlcd->control = 0x08 | DISPLAY_ON | CURSOR_ON | BLINK_ON;
    send(charlcd, FALSE, charlcd->function);
    send(charlcd, FALSE, charlcd->control);
    display_set_light(charlcd->display, FALSE);
    send(charlcd, FALSE, 0x06);
    clear(charlcd);
}

void charlcd_init(Charlcd *charlcd, Display *display)
{
    const struct hd44780_module *module = &display->settings->module;

    *charlcd = (Charlcd){
        .display = display,
        .width = module->split ? module->columns / 2 : module->columns,
        .height = module->split ? 2 : module->rows,
        .escape = "[LG0",
        .escape_length = 4,
    };
    pass_time(charlcd, 40 * MILLISECOND);
    if (display->run->conditions.inherited) {
        struct hd44780_status status = hd44780_get_status(&display->controllers[0]);

        charlcd->function = FUNCTION_SET | status.two_lines * TWO_LINES;
        charlcd->control = 0x08 | DISPLAY_ON | status.cursor_on * CURSOR_ON | status.blink_on;
        return;
    }
    display->quiet = TRUE;
    initialise(charlcd);
    for (const char *greeting = "Linux"; *greeting; greeting++)
        print(charlcd, *greeting);
    charlcd->function ^= TWO_LINES | TALL;
    send(charlcd, FALSE, charlcd->function);
    display->quiet = FALSE;
}

static void define_glyph(Charlcd *charlcd, const char *text)
{
    send(charlcd, FALSE, 0x40 | (*text++ - '0') % 8 * 8);
    for (guint row = 0; row < 8 && g_ascii_isxdigit(text[0]) && g_ascii_isxdigit(text[1]); row++) {
        send(charlcd, TRUE, g_ascii_xdigit_value(text[0]) << 4 | g_ascii_xdigit_value(text[1]));
        text += 2;
    }
    point_at(charlcd, charlcd->x);
}

static void move_as_told(Charlcd *charlcd, char *text)
{
    guint x = charlcd->x, y = charlcd->y;

    while (*text == 'x' || *text == 'y') {
        guint *coordinate = *text == 'x' ? &x : &y;
        *coordinate = g_ascii_strtoull(text + 1, &text, 10);
    }
    if (*text == ';')
        move(charlcd, x, y);
}

/* The driver remembers each instruction, and sends it only when it changes. */
static void set_flag(Charlcd *charlcd, guint8 *instruction, guint8 flag, gboolean on)
{
    if (!(*instruction & flag) == !on)
        return;
    *instruction ^= flag;
    send(charlcd, FALSE, *instruction);
}

/* What follows ESC [ L. Returns whether it is complete. */
static gboolean run_special(Charlcd *charlcd, char *text)
{
    char letter = g_ascii_tolower(*text);
    guint8 flag = letter == 'd' ? DISPLAY_ON : letter == 'c' ? CURSOR_ON : BLINK_ON;

    if (strchr("Gxy", *text) && !strchr(text, ';'))
        return FALSE;
    if (*text == 'G') {
        define_glyph(charlcd, text + 1);
    } else if (strchr("xy", *text)) {
        move_as_told(charlcd, text);
    } else if (strchr("dcb", letter)) {
        set_flag(charlcd, &charlcd->control, flag, *text != letter);
    } else if (strchr("fn", letter)) {
        set_flag(charlcd, &charlcd->function, letter == 'f' ? TALL : TWO_LINES, *text != letter);
    } else if (strchr("+-", *text)) {
        display_set_light(charlcd->display, *text == '+');
    } else if (*text == 'I') {
        initialise(charlcd);
    } else {
        run_fault(charlcd->display->run, "the rig does not model the escape [L%s", text);
    }
    return TRUE;
}

static void continue_escape(Charlcd *charlcd, guint8 byte)
{
    char *escape = charlcd->escape;
    gboolean complete = TRUE;

    escape[charlcd->escape_length++] = byte;
    escape[charlcd->escape_length] = '\0';
    if (g_str_equal(escape, "[2J"))
        clear(charlcd);
    else if (g_str_equal(escape, "[H"))
        move(charlcd, 0, 0);
    else
        complete = g_str_has_prefix(escape, "[L") && escape[2] && run_special(charlcd, escape + 2);
    if (complete || charlcd->escape_length >= LONGEST_ESCAPE)
        charlcd->escape_length = -1;
}

void charlcd_write(Charlcd *charlcd, guint64 time, guint8 byte)
{
    charlcd->now = time + charlcd->time_spent;
    if (charlcd->escape_length >= 0 && byte != '\n') {
        continue_escape(charlcd, byte);
        return;
    }
    charlcd->escape_length = byte == ESCAPE ? 0 : -1;
    if (byte == '\n') {
        while (charlcd->x < charlcd->width)
            print(charlcd, ' ');
        move(charlcd, 0, (charlcd->y + 1) % charlcd->height);
    } else if (byte == '\r') {
        move(charlcd, 0, charlcd->y);
    } else if (byte == '\f') {
        clear(charlcd);
    } else if (byte == '\b' || byte == '\t') {
        run_fault(charlcd->display->run, "charlcd took 0x%02X as a control character", byte);
    } else if (byte != ESCAPE) {
        print(charlcd, byte);
    }
}
