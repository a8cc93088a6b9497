/* Every target, in the order in which messages and the editor have them. */
#include "design/wiring.h"

#define TARGETS(X) X(c51) X(avr) X(linux) X(arduino) X(portable)

#define DECLARE(name) extern const LgTarget lg_target_##name;
#define LIST(name) &lg_target_##name,

TARGETS(DECLARE)
const LgTarget *const lg_targets[] = {TARGETS(LIST) NULL};
