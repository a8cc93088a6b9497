/* The words of a design file, for whoever reads them or offers them in a form. */
#pragma once

#include <glib.h>

#define LG_MAX_NAME_LENGTH 64

/* Each list ends with NULL, and where there is an enum it is in that order. */
extern const char *const lg_common_sizes[]; /* of the modules on sale; others are valid too */
extern const char *const lg_font_names[];
extern const char *const lg_rom_names[];
extern const char *const lg_timing_names[];
extern const char *const lg_cursor_style_names[];

/* The index of a word in such a list, in any letter case or spacing, or -1. */
int lg_word_find(const char *const *words, const char *written);
/* "a, b or c", in the user's language. */
char *lg_words_or(const char *const *words);
/* In lower case and without spaces, with full-width letters and digits made ASCII. */
char *lg_word_fold(const char *written);

/* Whether a field, screen or option may have this name. */
gboolean lg_name_is_identifier(const char *name);
/* The character that a glyph of this name stands for, or 0. */
gunichar lg_name_character(const char *name);
/* In NFC, as a design holds the name of a glyph. */
char *lg_name_normalize(const char *name);
/* For tables of names. Under g_str_hash(), whole families such as "az" and "bY" collide. */
guint lg_name_hash(gconstpointer name);

/* The domain of errors about a value that someone wrote. The code is always 0. */
#define LG_VALUE_ERROR (lg_value_error_quark())
GQuark lg_value_error_quark(void);
