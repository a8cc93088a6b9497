#include "model/trials.h"

#include "design/field.h"

typedef struct {
    const LgFieldType *type;
    LgValue own, tried;
} Trial;

static void trial_free(gpointer data)
{
    Trial *trial = data;
    lg_value_clear(&trial->own);
    lg_value_clear(&trial->tried);
    g_free(trial);
}

static gboolean trial_is_stale(gpointer name, gpointer data, gpointer design)
{
    const Trial *trial = data;
    const LgField *field = lg_design_field(design, name);
    return !field || field->type != trial->type || !lg_value_equal(&field->value, &trial->own) ||
           (trial->tried.hidden && !field->hideable) || (trial->tried.unset && !field->unset);
}

GHashTable *lg_trials_new(void)
{
    return g_hash_table_new_full(g_str_hash, g_str_equal, g_free, trial_free);
}

const LgValue *lg_trials_get(GHashTable *trials, const LgField *field)
{
    const Trial *trial = g_hash_table_lookup(trials, field->name);
    return trial ? &trial->tried : &field->value;
}

void lg_trials_set(GHashTable *trials, const LgField *field, const LgValue *value)
{
    Trial *trial = g_new(Trial, 1);

    *trial = (Trial){field->type, lg_value_copy(&field->value), lg_value_copy(value)};
    g_hash_table_insert(trials, g_strdup(field->name), trial);
}

void lg_trials_prune(GHashTable *trials, const LgDesign *design)
{
    g_hash_table_foreach_remove(trials, trial_is_stale, (gpointer)design);
}
