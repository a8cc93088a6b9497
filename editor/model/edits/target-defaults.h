/* The settings that a design may leave out of a target, written as it would write them. */
#pragma once

#include "design/wiring.h"

#include <cJSON.h>

/* A number where the text is one, so that saved files read well; otherwise a string. */
cJSON *lg_json_from_word(const char *word);
/* The "pins" that give this parallel wiring. */
cJSON *lg_pins_to_json(const LgWiring *wiring);
/* The "backpack" object that gives these bits. */
cJSON *lg_backpack_to_json(const struct hd44780_backpack *backpack);
/* A first "pins", "i2c" or "charlcd" that is valid on this processor. */
cJSON *lg_usual_connection(const LgWiring *wiring, LgBus bus);
gboolean lg_part_has_usual_pins(const LgAvrPart *part);
