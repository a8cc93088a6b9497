/* Which pin of the module goes where. */
#pragma once

#include "design/wiring.h"

typedef struct {
    char *module_pin; /* "4 RS" */
    char *connection; /* "P3.4", "GND" */
} LgWire;

/* Every LgWire to connect, with power and contrast. Untranslated, it is ASCII. */
GPtrArray *lg_wiring_table(const LgWiring *wiring, const struct hd44780_module *module,
                           gboolean translated);

/* That table, while a bus fills it. */
struct LgWires {
    const LgWiring *wiring;
    gboolean two_controllers;
    gboolean translated;
    GPtrArray *wires;
};

/* A message from N_(), in the table's language. */
const char *lg_wires_say(const LgWires *wires, const char *message);
/* `number` is NULL where the header's pins have none. */
void lg_wires_add(LgWires *wires, const char *number, const char *name, const char *connection);
char *lg_wires_name_pin(const LgWires *wires, LgPin pin);
/* SDA and SCL. */
void lg_wires_add_i2c(LgWires *wires);
