/*
 * The ready-made glyphs. Their file is a design whose screens are groups, each listing its glyphs
 * in `load`, and whose fields are animations.
 */
#pragma once

#include "model/session.h"

typedef struct {
    const char *name;
    const char *group, *words; /* in English, for _() */
    const LgGlyph *glyph;      /* in the 5x8 font; an animation's first frame */
    const LgField *animation;  /* or NULL */
} LgLibraryEntry;

typedef struct {
    LgDesign *design;
    GPtrArray *entries; /* group by group */
} LgLibrary;

LgLibrary *lg_library_load(LgProblems *problems);
void lg_library_free(LgLibrary *library);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(LgLibrary, lg_library_free)

/* Whether each word of `query` is in its name, words or group, in English or the user's language.
 */
gboolean lg_library_matches(const LgLibraryEntry *entry, const char *query);
/* The name of the design's glyph or field with the same dots, or NULL. */
const char *lg_library_find_copy(const LgDesign *design, const LgLibraryEntry *entry);
/* Adds each LgLibraryEntry under an unused name, as one step, and selects the first. */
void lg_edit_add_from_library(LgSession *session, const GPtrArray *entries);

/* From library-words.c. Each gives the name itself if it has no words. */
const char *lg_library_group_words(const char *name);
const char *lg_library_entry_words(const char *name);
