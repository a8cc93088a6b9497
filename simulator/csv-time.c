#include "simulator/csv-time.h"

#include "simulator/sample.h"

#include <math.h>

#define NS_PER_SECOND 1000000000
#define DIGITS "0123456789"

LgCsvTimeKind lg_csv_time_kind(const char *title, double *unit_ns)
{
    static const struct {
        const char *saleae, *sigrok;
        double ns;
    } units[] = {
        {"times", "seconds", 1e9},       {"timems", "milliseconds", 1e6},
        {"timeus", "microseconds", 1e3}, {"timeµs", "microseconds", 1e3},
        {"timens", "nanoseconds", 1},    {"timeps", "picoseconds", 1e-3},
    };
    g_autoptr(GString) letters = g_string_new(NULL);

    for (; *title; title++) {
        if (!g_ascii_ispunct(*title) && *title != ' ')
            g_string_append_c(letters, g_ascii_tolower(*title));
    }
    for (gsize i = 0; i < G_N_ELEMENTS(units); i++) {
        if (g_str_equal(letters->str, units[i].saleae) ||
            g_str_equal(letters->str, units[i].sigrok)) {
            *unit_ns = units[i].ns;
            return LG_CSV_TIME_IN_UNITS;
        }
    }
    if (g_strv_contains((const char *[]){"sample", "samples", "samplenumber", NULL}, letters->str))
        return LG_CSV_TIME_IN_SAMPLES;
    if (g_strv_contains((const char *[]){"time", "timestamp", "timesamplerate", NULL},
                        letters->str))
        return LG_CSV_TIME_WITHOUT_UNIT;
    return LG_CSV_NO_TIME;
}

double lg_csv_sigrok_unit_ns(double hertz)
{
    double per_second = 1;

    while (per_second < hertz)
        per_second *= 1000;
    return NS_PER_SECOND / per_second;
}

static double read_fraction(const char *point, gsize digits)
{
    g_autofree char *fraction = g_strndup(point, digits + 1);
    return g_ascii_strtod(fraction, NULL);
}

/* GLib keeps only microseconds, so the fraction is read apart. */
static gboolean parse_date(const char *text, gint64 *ns)
{
    g_autoptr(GString) whole = g_string_new(text);
    const char *point = strchr(text, '.');
    gsize digits = point ? strspn(point + 1, DIGITS) : 0;

    if (point)
        g_string_erase(whole, point - text, (gssize)digits + 1);
    g_autoptr(GTimeZone) utc = g_time_zone_new_utc();
    g_autoptr(GDateTime) date = g_date_time_new_from_iso8601(whole->str, utc);
    if (!date || ABS(g_date_time_to_unix(date)) > (gint64)(LG_MAX_TIME_NS / NS_PER_SECOND))
        return FALSE;
    *ns = g_date_time_to_unix(date) * NS_PER_SECOND +
          (point ? llround(read_fraction(point, digits) * NS_PER_SECOND) : 0);
    return TRUE;
}

gboolean lg_csv_parse_time(const char *text, double unit_ns, gint64 *ns, gboolean *is_date)
{
    char *end = NULL;
    double value = g_ascii_strtod(text, &end) * unit_ns;

    *is_date = strchr(text, ':') != NULL;
    if (*is_date)
        return parse_date(text, ns);
    if (end == text || *end || !isfinite(value) || fabs(value) > (double)LG_MAX_TIME_NS)
        return FALSE;
    *ns = llround(value);

    /* Seconds since 1970 have more digits than a double. */
    const char *point = text + strspn(text, DIGITS);
    if (value > 1e15 && unit_ns == NS_PER_SECOND && *point == '.' && !strpbrk(point, "eEpP"))
        *ns = g_ascii_strtoll(text, NULL, 10) * NS_PER_SECOND +
              llround(g_ascii_strtod(point, NULL) * NS_PER_SECOND);
    return TRUE;
}
