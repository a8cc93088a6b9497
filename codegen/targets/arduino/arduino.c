/* Any board with an Arduino core. */
#include "targets/common.h"

#define MAX_PIN 254
#define MAX_ANALOG_PIN 31
#define UNO_PINS "{\"rs\": 12, \"e\": 11, \"data\": [5, 4, 3, 2]}"

static gboolean parse_pin(const LgWiring *wiring, const char *text, LgPin *pin)
{
    return lg_skip_prefix(&text, "a") ? lg_parse_numbered_pin(text, 'A', MAX_ANALOG_PIN, pin)
                                      : lg_parse_numbered_pin(text, 0, MAX_PIN, pin);
}

static char *explain_pin(const LgWiring *wiring, const char *shown)
{
    return g_strdup_printf(_("\"%s\" is not an Arduino pin; use the number that digitalWrite "
                             "takes, such as 12, or an analog pin such as \"A0\""),
                           shown);
}

static char *name_pin(LgPin pin)
{
    return g_strdup_printf(pin.port ? "A%u" : "%u", pin.number);
}

static const LgPinSyntax pin_syntax = {
    .parse = parse_pin,
    .explain = explain_pin,
    .name = name_pin,
    .format = N_("pin %s"),
    .schema = "{'anyOf': [{'type': 'integer', 'minimum': 0, 'maximum': " G_STRINGIFY(
        MAX_PIN) "}, {'type': 'string', 'pattern': '^A([12]?[0-9]|3[01])$'}]}",
};

static const LgBoard boards[] = {
    {"uno", "Arduino Uno", &lg_bus_parallel, UNO_PINS},
    {"keypad-shield", N_("Keypad shield"), &lg_bus_parallel,
     "{\"rs\": 8, \"e\": 9, \"data\": [4, 5, 6, 7]}"},
    {NULL},
};

static const LgTransport pins = {.usual = UNO_PINS,
                                 .code = &(const LgCode){{"targets/arduino/pins.c"}}};

static const LgTransport wire = {
    .usual = "{\"address\": \"0x27\"}",
    .line_format = N_("the board's %s"),
    .code = &(const LgCode){{"targets/arduino/wire.c", "targets/i2c-free.c"}},
};

static const LgTargetCode code = {
    .code = {{"targets/arduino/arduino.c", "targets/arduino/printing.c",
              "targets/arduino/strings.c", "targets/progmem.c"}},
    .extension = "cpp",
    .sketch_extension = "ino",
};

const LgTarget lg_target_arduino = {
    .name = "arduino",
    .label = "Arduino",
    .help = "A sketch on any Arduino board",
    .size = sizeof(LgWiring),
    .pins = &pin_syntax,
    .boards = boards,
    .usual_bus = &lg_bus_parallel,
    .transports = {[LG_TRANSPORT_PINS] = &pins, [LG_TRANSPORT_I2C] = &wire},
    .busy_flag_refusal = LG_NO_BUSY_FLAG,
    .own_helpers = LG_HELPER_OUT,
    .code = &code,
};
