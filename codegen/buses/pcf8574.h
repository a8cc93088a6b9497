/* A PCF8574 backpack: I2C bytes become the levels of the module's pins. */
#pragma once

#include "design/wiring.h"

extern const LgBus lg_bus_pcf8574;

/* The kinds on sale, ending with NULL, and the wiring of each. */
extern const char *const lg_backpack_names[];
const struct hd44780_backpack *lg_backpack_named(guint index);
