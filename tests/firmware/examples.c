/* Every example, on every target, shows the preview's dots and breaks no rule. */
#include "rig/rig.h"

#include "base/resource.h"

static void test_example(gconstpointer recipe)
{
    prove(recipe);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_auto(GStrv) names = lg_resource_list("examples");
    g_autofree const char **targets = lg_target_names();
    g_autofree Recipe *recipes =
        g_new0(Recipe, g_strv_length(names) * g_strv_length((char **)targets));
    Recipe *recipe = recipes;

    g_assert_cmpuint(g_strv_length(names), >, 0);
    for (char **name = names; *name; name++) {
        *strrchr(*name, '.') = '\0';
        FOR_EACH_TARGET (target) {
            *recipe = (Recipe){.example = *name, .target = target};
            rig_add_test("examples", target, *name, test_example, recipe++);
        }
    }
    return g_test_run();
}
