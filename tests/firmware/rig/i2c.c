/* The I2C bus to a backpack, held to the timing of standard mode. */
#include "display.h"

/* Nanoseconds. */
enum {
    PERIOD = 10000,
    LOW_TIME = 4700,
    HIGH_TIME = 4000,
    DATA_SETUP = 250,
    START_SETUP = 4700,
    START_HOLD = 4000,
    STOP_SETUP = 4000,
    BUS_FREE = 4700,
};

/* Times are rounded to nanoseconds, hence the one to spare. A `since` of 0 means never. */
static void require(Display *display, guint64 time, guint64 since, guint least, const char *rule)
{
    if (since && time + 1 < since + least)
        run_fault(display->run, "at %.3f us: I2C %s of %" G_GUINT64_FORMAT " ns, not %u",
                  time / 1e3, rule, time - since, least);
}

void i2c_set_port(Display *display, guint64 time, guint8 port)
{
    const struct hd44780_backpack *backpack = &display->wiring->backpack;
    guint16 pins = hd44780_backpack_pins(backpack, port, 0);

    if (hd44780_backpack_pins(backpack, port, 1) & HD44780_E)
        pins |= DISPLAY_E2;
    if (display->wired)
        g_byte_array_append(display->step->pulses, &port, 1);
    display_set_light(display, hd44780_backpack_lit(backpack, port));
    display_set_pins(display, time, pins, ~pins & HD44780_DATA);
}

/* Sends the address and stops with SCL high in its acknowledge, as a reset there would. */
void i2c_hold_sda(Display *display)
{
    struct hd44780_pcf8574 *expander = &display->expander;
    guint8 address = display->wiring->address;

    hd44780_pcf8574_set_lines(expander, FALSE, TRUE);
    for (guint bit = 0x80; bit; bit >>= 1) {
        hd44780_pcf8574_set_lines(expander, address << 1 & bit, FALSE);
        hd44780_pcf8574_set_lines(expander, address << 1 & bit, TRUE);
    }
    hd44780_pcf8574_set_lines(expander, FALSE, FALSE);
    hd44780_pcf8574_set_lines(expander, FALSE, TRUE);
    g_assert_true(hd44780_pcf8574_pulls_sda(expander));
}

void i2c_init(Display *display)
{
    /* The expander keeps its port through a reset of the processor. */
    guint8 port = display->run->conditions.start == START_COLD ? 0xFF : 0x00;

    display->i2c = (I2cBus){.sda = TRUE, .scl = TRUE};
    hd44780_pcf8574_init(&display->expander, display->wiring->address);
    if (display->run->conditions.sda_held) {
        i2c_hold_sda(display);
        port = 1 << display->wiring->backpack.e | 1 << display->wiring->backpack.rs;
    }
    i2c_set_port(display, 0, port);
}

gboolean i2c_sda(const Display *display)
{
    return display->i2c.sda && !hd44780_pcf8574_pulls_sda(&display->expander);
}

static void move_sda(Display *display, guint64 time, gboolean sda)
{
    I2cBus *bus = &display->i2c;

    if (bus->scl && sda) {
        require(display, time, bus->scl_rose, STOP_SETUP, "stop set-up");
        bus->stopped = time;
    } else if (bus->scl) {
        require(display, time, bus->scl_rose, START_SETUP, "start set-up");
        require(display, time, bus->stopped, BUS_FREE, "pause between transfers");
        bus->started = time;
    }
    bus->sda = sda;
    bus->sda_moved = time;
}

static void move_scl(Display *display, guint64 time, gboolean scl)
{
    I2cBus *bus = &display->i2c;

    if (scl) {
        require(display, time, bus->scl_rose, PERIOD, "clock period");
        require(display, time, bus->scl_fell, LOW_TIME, "clock low time");
        require(display, time, bus->sda_moved, DATA_SETUP, "data set-up");
        bus->scl_rose = time;
    } else {
        require(display, time, bus->scl_rose, HIGH_TIME, "clock high time");
        require(display, time, bus->started, START_HOLD, "start hold");
        bus->scl_fell = time;
    }
    bus->scl = scl;
}

void i2c_set_lines(Display *display, guint64 time, gboolean sda, gboolean scl)
{
    if (sda != display->i2c.sda)
        move_sda(display, time, sda);
    if (scl != display->i2c.scl)
        move_scl(display, time, scl);
    if (display->run->conditions.no_expander)
        return;
    if (hd44780_pcf8574_set_lines(&display->expander, i2c_sda(display), scl))
        i2c_set_port(display, time, hd44780_pcf8574_port(&display->expander));
    /* Once more, since the edge may have begun or ended an acknowledge. */
    hd44780_pcf8574_set_lines(&display->expander, i2c_sda(display), scl);
}
