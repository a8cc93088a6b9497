/* The benchmark's sizes and cycle counts do not slip. */
#include "workloads.h"

static void test_guard(gconstpointer data)
{
    const Workload *workload = data;
    double figure = workload_measure(workload);

    g_test_message("%s: %.1f", workload->description, figure);
    g_assert_cmpfloat(figure, <=, workload->guard);
    if (workload->rival) {
        double rival = workload_measure_peer(workload);
        g_test_message("by other means: %.1f", rival);
        g_assert_cmpfloat(figure, <, rival);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    for (const Workload *const *group = workload_groups; *group; group++) {
        for (const Workload *workload = *group; workload->name; workload++)
            rig_add_test("guards", workload->recipe.target, workload->name, test_guard, workload);
    }
    return g_test_run();
}
