#include "model/edits/overflow.h"

#include "fields/editing.h"
#include "model/edits/field-edits.h"
#include "preview/drawing.h"

#include <glib/gi18n.h>

static gboolean overflows(LgSession *session, const LgField *field)
{
    const LgPlan *plan = lg_session_get_plan(session);
    const LgFieldPlan *planned = plan->fields->pdata[field->index];
    const LgValue *value = lg_session_get_trial(session, field);

    /* In these, stars are the user's own text. */
    if (value->text || value->unset || field->options || field->frames ||
        field->type->editing->plays)
        return FALSE;

    g_autofree LgSymbol *cells = lg_field_cells(plan, planned, value);
    for (guint i = 0; i < planned->width * planned->height; i++)
        if (cells[i].shape || cells[i].code != '*')
            return FALSE;
    return planned->width > 0;
}

char *lg_overflow_explain(LgSession *session, const LgField *field)
{
    if (!overflows(session, field))
        return NULL;

    g_autofree char *value = lg_value_print(field, lg_session_get_trial(session, field));
    return g_strdup_printf(_("Field “%s” shows * because %s does not fit its width of %u"),
                           field->name, value, field->width);
}

gboolean lg_field_can_widen(const LgField *field)
{
    const LgKey *key = lg_key_find(field->type->keys, "width");
    const LgFieldEditing *editing = field->type->editing;

    return key && field->width < (editing->most ? editing->most(field, key) : key->max);
}

void lg_edit_widen_field(LgSession *session, const char *name)
{
    const LgField *field = lg_design_field(lg_session_get_design(session), name);

    lg_session_end_gesture(session);
    for (guint width = 0;
         field && field->width > width && overflows(session, field) && lg_field_can_widen(field);
         field = lg_design_field(lg_session_get_design(session), name)) {
        width = field->width;
        lg_edit_field_setting(session, field, "width", cJSON_CreateNumber(width + 1), "widening");
    }
    lg_session_end_gesture(session);
}
