/* The processor drives the module's own pins. */
#pragma once

#include "design/wires.h"

extern const LgBus lg_bus_parallel;

/* Whether the data lines are all of one port, in its own order. */
gboolean lg_parallel_is_whole_port(const LgWiring *wiring);
/* The least cycles from a byte's last fall of E to the next one's first, leaving out all waits. */
guint lg_parallel_byte_cycles(const LgWiring *wiring);
/* The module's header. With `every_pin`, that is where each signal goes. */
void lg_parallel_list_wires(LgWires *wires, const char *every_pin);
