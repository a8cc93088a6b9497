/* Everything that a field can show, whichever screen it stands on. */
#include "plan/planner.h"

#include <glib/gi18n.h>

struct LgFieldPlanner {
    LgPlanner *planner;
    LgFieldPlan *field;
    GArray *needs;
    GHashTable *needed; /* the shapes in `needs` */
};

static void add_symbol(LgFieldPlanner *self, LgSymbol symbol, const char *label)
{
    g_array_append_val(self->field->symbols, symbol);
    if (symbol.shape && g_hash_table_add(self->needed, (gpointer)symbol.shape)) {
        LgNeed need = {symbol.shape, label};
        g_array_append_val(self->needs, need);
    }
}

LgSymbol lg_field_planner_symbol(LgFieldPlanner *self, const LgPattern *pattern)
{
    return lg_planner_symbol(self->planner, pattern, self->field->field->name);
}

LgSymbol lg_field_planner_own_symbol(LgFieldPlanner *self)
{
    return lg_planner_own_symbol(self->planner, self->field->field);
}

void lg_field_planner_add(LgFieldPlanner *self, LgSymbol symbol)
{
    add_symbol(self, symbol, NULL);
}

guint lg_field_planner_spare_slots(const LgFieldPlanner *self)
{
    const guint *shares = self->planner->spare_slots;

    return shares ? shares[self->field->field->index] : 0;
}

void lg_field_planner_add_glyph(LgFieldPlanner *self, const LgGlyph *glyph)
{
    for (guint y = 0; y < glyph->picture->rows; y++) {
        for (guint x = 0; x < glyph->picture->columns; x++) {
            LgPart part = lg_planner_glyph_part(self->planner, glyph, x, y);
            add_symbol(self, part.symbol, part.label);
        }
    }
}

void lg_field_planner_add_phrase(LgFieldPlanner *self, const char *text, const LgPlace *place,
                                 guint most_cells)
{
    LgPlanner *planner = self->planner;
    g_autoptr(GArray) spans = lg_phrase_parse(planner->design, text);
    g_autoptr(GHashTable) reported = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);

    if (lg_spans_width(spans) > most_cells) {
        lg_problems_add(planner->problems, LG_ERROR, LG_PROBLEM_FIT, place,
                        _("the text is %u cells long, and the most is %u; shorten it"),
                        lg_spans_width(spans), most_cells);
        add_symbol(self, LG_BLANK, NULL);
        return;
    }
    lg_spans_check_joining(spans, place, planner->problems);
    for (guint i = 0; i < spans->len; i++) {
        const LgSpan *span = &g_array_index(spans, LgSpan, i);
        if (span->kind == LG_SPAN_FAULT) {
            if (g_hash_table_add(reported,
                                 g_strndup(text + span->start, span->end - span->start))) {
                g_autofree char *why =
                    lg_row_explain(planner->design, text, span, planner->problems);
                lg_problems_add(planner->problems, LG_ERROR, LG_PROBLEM_TEXT, place, "%s", why);
            }
            add_symbol(self, LG_BLANK, NULL);
            continue;
        }
        for (guint x = 0; x < span->width; x++) {
            LgPart part = lg_planner_span_part(planner, text, span, x, 0);
            add_symbol(self, part.symbol, part.label);
        }
    }
}

void lg_planner_add_field(LgPlanner *planner, const LgField *field)
{
    g_autoptr(GHashTable) needed = g_hash_table_new(NULL, NULL);
    LgFieldPlan *plan = g_new0(LgFieldPlan, 1);
    LgFieldPlanner self = {planner, plan, g_array_new(FALSE, FALSE, sizeof(LgNeed)), needed};

    plan->field = field;
    plan->whole = planner->plan;
    plan->symbols = g_array_new(FALSE, FALSE, sizeof(LgSymbol));
    plan->frames = g_array_new(FALSE, FALSE, sizeof(LgPattern));
    lg_field_size(planner->design, field, &plan->width, &plan->height);
    g_ptr_array_add(planner->plan->fields, plan);
    g_ptr_array_add(planner->needs, self.needs);

    if (field->type->planning->plan)
        field->type->planning->plan(&self, planner->design, plan);
    if (planner->thrifty[field->index])
        lg_planner_make_thrifty(planner, plan);

    g_autofree char *why = lg_value_check(planner->design, field, &field->value);
    if (why)
        lg_problems_add(planner->problems, LG_ERROR, LG_PROBLEM_TEXT,
                        LG_PLACE("fields", field->name, "value"), "%s", why);
}

LgSymbol lg_field_plan_symbol(const LgFieldPlan *field, guint index)
{
    return g_array_index(field->symbols, LgSymbol, index);
}

char *lg_value_check(const LgDesign *design, const LgField *field, const LgValue *value)
{
    const LgFieldPlanning *planning = field->type->planning;

    return planning->check_value ? planning->check_value(design, field, value) : NULL;
}
