/* The values of a field whose setter takes a float. */
#include "fields/number/number.h"

#include <math.h>

LgValue lg_number_from_float(const LgField *field, float given)
{
    double scaled = given;

    if (isnan(given))
        return field->unset ? (LgValue){.unset = TRUE} : (LgValue){.number = LG_NUMBER_NAN};
    /* A double holds each of these products exactly. */
    for (guint i = 0; i < LG_NUMBER(field)->decimals; i++)
        scaled *= 10;
    scaled = round(scaled);
    return (LgValue){.number = (gint64)CLAMP(scaled, -LG_NUMBER_INFINITE, LG_NUMBER_INFINITE)};
}

gboolean lg_number_parse_float(const LgField *field, const char *written, LgValue *value)
{
    g_autofree char *folded = lg_word_fold(written);
    char *end = NULL;
    double given = g_ascii_strtod(folded, &end);

    if (end == folded || (*end && !g_str_equal(end, "f")))
        return FALSE;
    if (fabs(given) > G_MAXFLOAT)
        given = copysign(INFINITY, given);
    *value = lg_number_from_float(field, (float)given);
    return TRUE;
}
