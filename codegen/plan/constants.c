/* The names that the generated header defines. */
#include "plan/planner.h"

#include <glib/gi18n.h>

#define STRING_SUFFIX "_STR"

/* Where a name comes from: a screen's glyph, or a field's option. */
typedef struct {
    const char *section, *owner, *name;
} Origin;

typedef struct {
    LgPlanner *planner;
    GHashTable *origins; /* by symbol */
} Namer;

static char *describe(const Origin *origin)
{
    if (g_str_equal(origin->section, "screens"))
        return g_strdup_printf(_("the glyph \"%s\" on the screen \"%s\""), origin->name,
                               origin->owner);
    return g_strdup_printf(_("the option \"%s\" of the field \"%s\""), origin->name, origin->owner);
}

static gboolean claim(Namer *namer, const char *name, const char *suffix, const Origin *origin)
{
    g_autofree char *symbol = g_strconcat(name, suffix, NULL);
    const Origin *earlier = g_hash_table_lookup(namer->origins, symbol);

    if (!earlier) {
        g_hash_table_insert(namer->origins, g_steal_pointer(&symbol),
                            g_memdup2(origin, sizeof *origin));
        return TRUE;
    }

    /* Two screens or fields that differ only in case were reported when the design was read. */
    if (earlier->owner != origin->owner && g_str_equal(earlier->section, origin->section) &&
        g_ascii_strcasecmp(earlier->owner, origin->owner) == 0)
        return FALSE;

    g_autofree char *first = describe(earlier);
    g_autofree char *second = describe(origin);
    lg_problems_add(namer->planner->problems, LG_ERROR, LG_PROBLEM_NAME,
                    LG_PLACE(origin->section, origin->owner),
                    _("%s and %s would both be LCD_%s in the header; rename one of them"), first,
                    second, symbol);
    return FALSE;
}

/* Returns FALSE if the name is taken. */
static gboolean add_constant(Namer *namer, const Origin *origin, const char *stem,
                             LgConstant constant)
{
    constant.name = g_strconcat(origin->owner, "_", stem, NULL);
    for (char *c = constant.name; *c; c++)
        *c = g_ascii_toupper(*c);
    g_array_append_val(namer->planner->plan->constants, constant);
    return claim(namer, constant.name, "", origin) &&
           (!constant.screen || claim(namer, constant.name, STRING_SUFFIX, origin));
}

/* A shape that is in both controllers has the same slot in each. */
static guint8 code_on_screen(const LgPlan *plan, const LgScreenPlan *screen, LgSymbol symbol)
{
    guint controller = symbol.shape && lg_screen_plan_slot(screen, 0, symbol.shape) < 0;

    return lg_plan_code(plan, screen, controller, symbol);
}

static void name_glyph(Namer *namer, const LgScreenPlan *screen, const LgGlyph *glyph)
{
    const LgPicture *picture = glyph->picture;
    const Origin origin = {"screens", screen->screen->name, glyph->name};
    guint cells = picture->columns * picture->rows;
    g_autoptr(GString) stem = g_string_new(glyph->name);

    if (glyph->character)
        g_string_printf(stem, "U%04X", glyph->character);
    gsize stem_length = stem->len;

    for (guint i = 0; i < cells; i++) {
        LgSymbol symbol = lg_planner_symbol(namer->planner, &picture->cells[i], glyph->name);
        LgConstant constant = {
            .value = code_on_screen(namer->planner->plan, screen, symbol),
            .screen = screen,
        };
        g_string_truncate(stem, stem_length);
        if (cells > 1)
            g_string_append_printf(stem, "_%u_%u", i % picture->columns, i / picture->columns);
        if (!add_constant(namer, &origin, stem->str, constant))
            return;
    }
}

static void name_options(Namer *namer, const LgField *field)
{
    for (guint i = 0; i < field->options->len; i++) {
        const LgOption *option = field->options->pdata[i];
        add_constant(namer, &(Origin){"fields", field->name, option->name}, option->name,
                     (LgConstant){.value = i, .field = field});
    }
}

void lg_planner_name_constants(LgPlanner *planner)
{
    g_autoptr(GHashTable) origins = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
    Namer namer = {planner, origins};

    for (guint i = 0; i < planner->plan->screens->len; i++) {
        const GPtrArray *glyphs = planner->glyphs->pdata[i];
        for (guint k = 0; k < glyphs->len; k++)
            name_glyph(&namer, planner->plan->screens->pdata[i], glyphs->pdata[k]);
    }
    for (guint i = 0; i < planner->design->fields->len; i++) {
        const LgField *field = planner->design->fields->pdata[i];
        if (field->options)
            name_options(&namer, field);
    }
}
