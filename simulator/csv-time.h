/* The column of a table that says when each row was sampled. */
#pragma once

#include <glib.h>

typedef enum {
    LG_CSV_NO_TIME,
    LG_CSV_TIME_IN_UNITS,
    LG_CSV_TIME_IN_SAMPLES,
    LG_CSV_TIME_WITHOUT_UNIT,
} LgCsvTimeKind;

/* What a column with this title holds. Sets `unit_ns` for LG_CSV_TIME_IN_UNITS. */
LgCsvTimeKind lg_csv_time_kind(const char *title, double *unit_ns);

/* sigrok counts in the largest of s, ms, µs and so on that is no longer than a sample. */
double lg_csv_sigrok_unit_ns(double hertz);

/* Reads a number of units, or an ISO 8601 date. FALSE if it is neither, or is out of range. */
gboolean lg_csv_parse_time(const char *text, double unit_ns, gint64 *ns, gboolean *is_date);
