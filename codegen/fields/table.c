/* Every type of field, in the order in which messages, menus and generated code have them. */
#include "design/field.h"

#define TYPES(X) X(number) X(text) X(choice) X(icon) X(bar) X(chart) X(dots) X(marquee)

#define DECLARE(name) extern const LgFieldType lg_type_##name;
#define LIST(name) &lg_type_##name,

TYPES(DECLARE)
const LgFieldType *const lg_field_types[] = {TYPES(LIST) NULL};
const LgFieldType *const lg_stand_in_type = &lg_type_text;
const LgFieldType *const lg_animation_type = &lg_type_icon;
