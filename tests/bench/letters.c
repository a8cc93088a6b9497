/* Text that arrives as UTF-8. */
#include "workloads.h"

#define AVR .target = &lg_target_avr, .wiring = "{'helpers': false}", .bare = TRUE

/* It has no field, so the figure includes the routines that any field needs. */
static const Recipe fixed_text = {AVR, .design = "{'screens': {'a': ['Title']}}",
                                  .script = "lcd_init(); lcd_show_a()"};

const Workload letter_workloads[] = {
    {"latin-flash",
     "A 16-cell field with Latin letters: AVR flash",
     FIGURE_FLASH,
     {AVR,
      .design = "{'fields': {'title': {'type': 'text', 'width': 16, 'letters': ['latin']}},"
                " 'screens': {'a': ['Title', '{title}']}}",
      .script = "lcd_init(); lcd_show_a(); lcd_set_title(\"Caf\\303\\251\")"},
     .limit = -1,
     .guard = 2500,
     .baseline = &fixed_text},
    {NULL},
};
