#include "golden.h"

#include "scratch.h"

void assert_golden(const char *path, const char *text)
{
    if (g_getenv("LCDGEN_UPDATE_GOLDEN"))
        g_assert_true(g_file_set_contents(path, text, -1, NULL));

    g_autoptr(Scratch) scratch = scratch_new();
    g_autofree char *quoted = g_shell_quote(path);
    scratch_write(scratch, "generated", text, -1);
    g_autoptr(Outcome) difference = scratch_run(scratch, "diff -u %s generated 2>&1", quoted);
    if (difference->status != 0) {
        g_test_message("%s", difference->out);
        g_test_fail_printf("%s differs; LCDGEN_UPDATE_GOLDEN=1 rewrites it", path);
    }
}
