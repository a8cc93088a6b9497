/* The lists that say where each screen has its fields. Equal lists are stored once. */
#pragma once

#include "emit/code.h"
#include "emit/field-codes.h"

typedef struct LgPlaceLists LgPlaceLists;

LgPlaceLists *lg_place_lists_new(const LgDriver *driver, const LgFieldCodes *codes);
void lg_place_lists_free(LgPlaceLists *lists);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(LgPlaceLists, lg_place_lists_free)

/* Takes a screen's LgFieldPlace. Returns where its list starts, which is 0 for an empty one. */
guint lg_place_lists_add(LgPlaceLists *lists, const LgScreenPlan *screen, const GArray *places);
/* After the last screen. */
void lg_place_lists_describe(const LgPlaceLists *lists);
