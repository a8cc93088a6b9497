#include "loaded.h"

static Loaded *loaded_new(LgDocument *document, LgProblems *problems)
{
    Loaded *loaded = g_new0(Loaded, 1);
    loaded->problems = problems;
    loaded->document = document;
    if (document) {
        loaded->design = lg_design_read(document, problems);
        loaded->plan = lg_plan_new(loaded->design, problems);
    }
    return loaded;
}

Loaded *loaded_from_file(const char *path)
{
    LgProblems *problems = lg_problems_new();
    return loaded_new(lg_document_load(path, problems), problems);
}

Loaded *loaded_from_document(LgDocument *document)
{
    return loaded_new(document, lg_problems_new());
}

void loaded_free(Loaded *loaded)
{
    g_clear_pointer(&loaded->plan, lg_plan_free);
    g_clear_pointer(&loaded->design, lg_design_free);
    g_clear_pointer(&loaded->document, lg_document_free);
    lg_problems_free(loaded->problems);
    g_free(loaded);
}

gboolean option_target(const char *value, const LgTarget **target)
{
    g_autofree const char **names = lg_target_names();
    int index = -1;
    gboolean known = option_choice("--target", value, names, &index);
    if (index >= 0)
        *target = lg_targets[index];
    return known;
}
