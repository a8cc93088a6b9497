#include "model/edits/target-keys.h"

#include "model/edits/target-edits.h"

#include <glib/gi18n.h>

static const LgTargetKey keys[] = {
    {LG_KEY_HEADING, NULL, N_("Processor")},
    {LG_KEY_CHOICE, "mcu", N_("Part"), N_("The microcontroller, as avr-gcc names it")},
    {LG_KEY_TEXT, "clock", N_("Clock"), N_("The processor’s clock, such as 11.0592MHz")},
    {LG_KEY_CHOICE, "core", N_("Core"),
     N_("Clock periods in a machine cycle: 12 on a classic 8051, 1 on most newer STC parts")},
    {LG_KEY_CHOICE, "ram", N_("Internal RAM"), N_("128 bytes on an 8051, 256 on an 8052")},

    {LG_KEY_HEADING, NULL, N_("Connection")},
    {LG_KEY_CHOICE, "board", N_("Board"), N_("Take the pins from a ready wiring")},
    {LG_KEY_CHOICE, "connection", N_("Interface"), N_("How the processor reaches the module")},
    {LG_KEY_CHOICE, "bus", N_("Data lines"), N_("Four lines save pins; eight are a little faster")},
    {LG_KEY_TEXT, "pins.chip", N_("GPIO chip"), N_("A path such as /dev/gpiochip0, or a label"),
     N_("automatic")},
    {LG_KEY_TEXT, "pins.rs", N_("RS pin"), N_("Register select: pin 4 of the module")},
    {LG_KEY_TEXT, "pins.rw", N_("RW pin"), N_("Read or write: pin 5 of the module"),
     N_("tied to GND")},
    {LG_KEY_TEXT, "pins.e", N_("E pin"), N_("Enable: pin 6 of the module")},
    {LG_KEY_TEXT, "pins.e2", N_("E2 pin"), N_("The second enable of a 40x4 module"), N_("none")},
    {LG_KEY_TEXT, "pins.data", N_("Data pins"),
     N_("Four pins for D4 to D7 or eight for D0 to D7, with spaces between them; on an 8051 or "
        "AVR, also a whole port")},
    {LG_KEY_TEXT, "pins.backlight", N_("Backlight pin"),
     N_("A pin that switches the backlight through a transistor"), N_("none")},
    {LG_KEY_SWITCH, "busy_flag", N_("Read the busy flag"),
     N_("Ask the display when it is ready instead of waiting; needs the RW pin")},
    {LG_KEY_TEXT, "charlcd", N_("Device"), N_("The kernel’s character display, such as /dev/lcd")},
    {LG_KEY_TEXT, "i2c.device", N_("I²C bus"), N_("The bus’s device, such as /dev/i2c-1")},
    {LG_KEY_TEXT, "i2c.address", N_("Address"), N_("Usually 0x27, or 0x3F for a PCF8574A")},
    {LG_KEY_TEXT, "i2c.sda", N_("SDA pin"),
     N_("Any pin; on an AVR, leave SDA and SCL empty to use its TWI unit"), N_("TWI unit")},
    {LG_KEY_TEXT, "i2c.scl", N_("SCL pin"),
     N_("Any pin; on an AVR, leave SDA and SCL empty to use its TWI unit"), N_("TWI unit")},
    {LG_KEY_CHOICE, "i2c.backpack", N_("Backpack"), N_("How the expander is wired to the module")},

    {LG_KEY_HEADING, NULL, N_("Expander Bits")},
    {LG_KEY_TEXT, "i2c.backpack.rs", N_("RS bit"), N_("A bit of the expander, from 0 to 7")},
    {LG_KEY_TEXT, "i2c.backpack.rw", N_("RW bit"), N_("A bit of the expander, from 0 to 7"),
     N_("tied to GND")},
    {LG_KEY_TEXT, "i2c.backpack.e", N_("E bit"), N_("A bit of the expander, from 0 to 7")},
    {LG_KEY_TEXT, "i2c.backpack.e2", N_("E2 bit"), N_("The second enable of a 40x4 module"),
     N_("none")},
    {LG_KEY_TEXT, "i2c.backpack.data", N_("Data bits"),
     N_("Four bits for D4 to D7, with spaces between them")},
    {LG_KEY_TEXT, "i2c.backpack.backlight", N_("Backlight bit"),
     N_("A bit of the expander, from 0 to 7"), N_("none")},
    {LG_KEY_CHOICE, "i2c.backpack.polarity", N_("Backlight is on when"),
     N_("The level of the backlight’s bit that lights it")},

    {LG_KEY_HEADING, NULL, N_("Driver")},
    {LG_KEY_SWITCH, "helpers", N_("Helper calls"),
     N_("Include lcd_puts, lcd_goto and the like; SDCC and Keil link them even if unused")},
    {0},
};

const LgTargetKey *lg_target_keys(void)
{
    return keys;
}

const char *lg_target_choice_title(const char *key, const char *word)
{
    static const char *const titles[][3] = {
        {"board", "", N_("My own wiring")},
        {"board", "ry-51", "RY-51"},
        {"board", "uno", "Arduino Uno"},
        {"board", "keypad-shield", N_("Keypad shield")},
        {"board", "raspberry-pi", "Raspberry Pi"},
        {"connection", "pins", N_("Parallel pins")},
        {"connection", "i2c", N_("I²C backpack")},
        {"connection", "charlcd", N_("Kernel charlcd")},
        {"ram", "128", N_("128 bytes")},
        {"ram", "256", N_("256 bytes")},
        {"i2c.backpack", "common", N_("Common")},
        {"i2c.backpack", LG_CUSTOM_BACKPACK, N_("Other wiring")},
        {"i2c.backpack.polarity", "high", N_("High")},
        {"i2c.backpack.polarity", "low", N_("Low")},
    };

    for (gsize i = 0; i < G_N_ELEMENTS(titles); i++)
        if (g_str_equal(key, titles[i][0]) && g_str_equal(word, titles[i][1]))
            return _(titles[i][2]);
    return word;
}
