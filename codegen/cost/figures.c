#include "cost/figures.h"

static gboolean any_holds(const LgTemplate *scope, const char *alternatives)
{
    g_auto(GStrv) flags = g_strsplit(alternatives, "|", -1);
    gboolean any = FALSE;

    for (char **flag = flags; *flag; flag++) {
        gboolean negated = **flag == '!';
        any |= lg_template_holds(scope, *flag + negated) != negated;
    }
    return any;
}

/* It tests every flag, so that one which the templates have lost is noticed on any design. */
static gboolean is_met(const LgTemplate *scope, const char *condition)
{
    g_auto(GStrv) terms = g_strsplit(condition, " ", -1);
    gboolean all = TRUE;

    for (char **term = terms; *term; term++)
        all &= any_holds(scope, *term);
    return all;
}

void lg_totals_add(LgTotals *totals, const LgFigure *figures, LgCompiler compiler,
                   const LgTemplate *scope)
{
    for (const LgFigure *figure = figures; figure && figure->measure; figure++)
        if (!figure->condition || is_met(scope, figure->condition))
            totals->of[figure->measure] += figure->under[compiler];
}
