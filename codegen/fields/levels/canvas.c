#include "fields/levels/canvas.h"

gboolean lg_list_parse(const LgField *field, const char *written, LgItemParser parse_item,
                       LgValue *value, GError **error)
{
    g_auto(GStrv) words = g_strsplit_set(written, ", \t[]", 0);
    g_autoptr(GString) list = g_string_new(NULL);

    for (GStrv word = words; *word; word++) {
        LgValue item;
        if (!**word)
            continue;
        if (!parse_item(field, *word, &item, error))
            return FALSE;
        g_string_append_printf(list, "%s%lld", list->len ? ", " : "", (long long)item.number);
    }
    *value = (LgValue){.text = g_strdup(list->str)};
    return TRUE;
}

char *lg_list_print(const LgField *field, const LgValue *value)
{
    return g_strdup(value->text ? value->text : "");
}

GArray *lg_list_numbers(const LgValue *value)
{
    g_auto(GStrv) words = g_strsplit(value->text ? value->text : "", ",", 0);
    GArray *numbers = g_array_new(FALSE, FALSE, sizeof(gint64));

    for (GStrv word = words; *word; word++) {
        gint64 number = g_ascii_strtoll(*word, NULL, 10);
        g_array_append_val(numbers, number);
    }
    return numbers;
}

/* Its one frame is a blank, since only the program knows what the slots will hold. */
static void plan_symbols(LgFieldPlanner *planner, const LgDesign *design, LgFieldPlan *plan)
{
    for (guint i = 0; i < plan->width; i++)
        lg_field_planner_add(planner, lg_field_planner_own_symbol(planner));
    g_array_append_vals(plan->frames, &(LgPattern){0}, 1);
}

const LgFieldPlanning lg_canvas_planning = {.plan = plan_symbols, .fixed_cells = TRUE};

void lg_canvas_describe(LgFieldDraft *draft)
{
    const LgFieldPlan *plan = draft->plan;
    const LgField *field = plan->field;
    gsize rows = lg_font_height(draft->design->display.font);

    for (guint i = 0; i < plan->width; i++) {
        LgPattern pattern =
            field->type->drawing->pattern(plan, &field->value, lg_field_plan_symbol(plan, i).shape);
        memcpy(draft->kept + i * rows, pattern.rows, rows);
    }
    lg_template_set(draft->scope, "length", "%u", (guint)(plan->width * rows));
}
