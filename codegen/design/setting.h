/* One value of a document and its place, read as a type. The keys of an object are in key.h. */
#pragma once

#include "base/problems.h"
#include "base/suggest.h"
#include "design/names.h"

#include <cJSON.h>

typedef struct LgSetting {
    const cJSON *json;              /* NULL if the file leaves it out */
    const struct LgSetting *parent; /* NULL at the top */
    const char *key;                /* or, for a member of a list, a label such as "row %d" */
    int index;                      /* in a list; otherwise -1 */
    LgProblems *problems;
} LgSetting;

/* A list of words that ends with NULL. */
#define LG_WORDS(...) ((const char *const[]){__VA_ARGS__, NULL})

/* Each of these points to `parent`, which must outlive it. */
LgSetting lg_setting_get(const LgSetting *parent, const char *key);
/* The first member of an object, or of a list whose members have a label such as "row %d". */
LgSetting lg_setting_first(const LgSetting *parent, const char *label);
void lg_setting_next(LgSetting *member);

/* Adds a problem at the setting's place. Returns FALSE, like the next three if they report. */
gboolean lg_setting_report(const LgSetting *setting, LgSeverity severity, LgProblemKind kind,
                           const char *format, ...) G_GNUC_PRINTF(4, 5);
/* An error in its value. */
gboolean lg_setting_fail(const LgSetting *setting, const char *format, ...) G_GNUC_PRINTF(2, 3);
/* Says what was found, after `expected`, such as "expected a list of rows". */
gboolean lg_setting_fail_type(const LgSetting *setting, const char *expected);
/* Reports that `setting` is missing, with an example of its value. */
gboolean lg_setting_require(const LgSetting *setting, const char *example);
/* Then a further message would not be kept, and is not worth wording. */
gboolean lg_setting_has_too_many_errors(const LgSetting *setting);

/* These return FALSE, leaving `value` alone, if it is left out or after reporting what is wrong. */
gboolean lg_setting_is_object(const LgSetting *setting);
gboolean lg_setting_is_list(const LgSetting *setting, const char *expected);
gboolean lg_setting_string(const LgSetting *setting, const char **value);
gboolean lg_setting_boolean(const LgSetting *setting, gboolean *value);
gboolean lg_setting_integer(const LgSetting *setting, guint min, guint max, guint *value);
gboolean lg_setting_word(const LgSetting *setting, const char *const *words, LgSuggest suggest,
                         guint *index);

/* A text or a number as text, or NULL. */
char *lg_json_written(const cJSON *json);
/* 12, 12.0, "12", "0x0C" or "0b1100". `json` may be NULL. */
gboolean lg_json_integer(const cJSON *json, gint64 *value);
gboolean lg_integer_parse(const char *written, gint64 *value);
/* Two numbers such as "16x2". */
gboolean lg_size_parse(const char *written, guint *columns, guint *rows);
/* "did you mean ...?", or else a list of all the words. */
char *lg_words_advice(const char *written, const char *const *words);
