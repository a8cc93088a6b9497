/* A driver holds code only for the fields that it has, and for those that stand on a screen. */
#include "rig/samples.h"

#define TIMES_8(text) text ", " text ", " text ", " text ", " text ", " text ", " text ", " text
#define DOTS_16 "#...#.#.#...#..##..#.#.#.###.....#..#...#...#.#.#...#..##..#.#.#.###.....#..#..."
#define GLYPHS                                                                                     \
    "'glyphs': {'a': [1, 2, 4, 8, 16, 1, 2, 4], 'b': [3, 2, 4, 8, 16, 1, 2, 4],"                   \
    " 'wall': [" TIMES_8("'" DOTS_16 "'") ", " TIMES_8("'" DOTS_16 "'") "]}"

typedef struct {
    const char *settings, *call;
    guint rows; /* 0 if it fits no screen */
} Kind;

/* In `call`, %s stands for the field's name. */
static const Kind kinds[] = {
    {"'type': 'number', 'width': 3", "lcd_set_%s(-12)", 1},
    {"'type': 'number', 'width': 6, 'decimals': 2, 'pad': '0'", "lcd_set_%s(-40)", 1},
    {"'type': 'number', 'width': 2, 'align': 'left'", "lcd_set_%s(100)", 1},
    {"'type': 'number', 'width': 2, 'decimals': 1, 'big': true", "lcd_set_%s(47)", 2},
    {"'type': 'text', 'width': 4, 'align': 'right'", "lcd_set_%s(\"ab\")", 1},
    {"'type': 'choice', 'options': {'x': 'X', 'y': 'Yes'}", "lcd_set_%s(1)", 1},
    {"'type': 'icon', 'frames': ['a', 'b']", "lcd_set_%s(1)", 1},
    {"'type': 'icon', 'frames': ['wall', 'wall']", "lcd_set_%s(1)", 0},
    {"'type': 'bar', 'width': 3", "lcd_set_%s(50)", 1},
    {"'type': 'marquee', 'width': 3, 'text': 'news'", "lcd_step_%s()", 1},
};

static void add_field(GString *fields, GString *script, const char *name, const Kind *kind)
{
    g_string_append_printf(fields, "%s'%s': {%s}", fields->len ? ", " : "", name, kind->settings);
    g_string_append_printf(script, "; %s", kind->call);
    g_string_replace(script, "%s", name, 0);
}

/* Either may be NULL. */
static void prove_mix(const LgTarget *target, const Kind *shown, const Kind *hidden)
{
    g_autoptr(GString) fields = g_string_new(NULL);
    g_autoptr(GString) script = g_string_new("lcd_init(); lcd_show_s()");

    if (shown)
        add_field(fields, script, "shown", shown);
    if (hidden)
        add_field(fields, script, "hidden", hidden);
    g_autofree char *design =
        g_strdup_printf("{" GLYPHS ", 'fields': {%s}, 'screens': {'s': ['%s', '%s']}}", fields->str,
                        shown ? "{shown}" : "text", shown && shown->rows > 1 ? "{shown}" : "");
    prove(&(Recipe){.design = design, .target = target, .script = script->str});
}

static void test_mixes(gconstpointer target)
{
    const guint count = G_N_ELEMENTS(kinds);

    for (guint i = 0; i < count; i++) {
        prove_mix(target, NULL, &kinds[i]);
        for (guint j = 0; kinds[i].rows && j < count; j++) {
            if (g_test_thorough() || j == (i + 3) % count)
                prove_mix(target, &kinds[i], &kinds[j]);
        }
        if (kinds[i].rows)
            prove_mix(target, &kinds[i], NULL);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    rig_add_test("mixes", &lg_target_c51, NULL, test_mixes, &lg_target_c51);
    rig_add_test("mixes", &lg_target_avr, NULL, test_mixes, &lg_target_avr);
    rig_add_test("mixes", &lg_target_linux, NULL, test_mixes, &lg_target_linux);
    return g_test_run();
}
