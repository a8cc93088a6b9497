/* Plain C99, for which the user supplies the pins and the delay. */
#include "targets/common.h"

static const char *const widths[] = {"4", "8", NULL};

static const LgKey keys[] = {
    {"bus", LG_KEY_EITHER, 4, 8, LG_LISTED(widths), .usual = "4", LG_STORED(LgWiring, width),
     .label = N_("Data lines"), .help = N_("Four lines save pins; eight are a little faster"),
     .group = N_("Connection")},
    {NULL},
};

static const LgTransport pins = {.code = &(const LgCode){{"targets/portable/pins.c"}}};

const LgTarget lg_target_portable = {
    .name = "portable",
    .label = N_("Portable C"),
    .help = "C99, with your own pin-write and delay functions",
    .size = sizeof(LgWiring),
    .keys = keys,
    .usual_bus = &lg_bus_parallel,
    .transports = {[LG_TRANSPORT_PINS] = &pins},
    .busy_flag_refusal = LG_NO_BUSY_FLAG,
    .code = &(const LgTargetCode){{{"targets/portable/portable.c"}}, .extension = "c"},
};
