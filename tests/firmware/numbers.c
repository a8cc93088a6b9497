/* Numbers of every input type, notation and font, in firmware. */
#include "rig/field-calls.h"
#include "rig/sequence.h"

#define NUMBER(name, settings) "'" name "': {'type': 'number', " settings "}"
#define AND(name, settings) ", " NUMBER(name, settings)

/* Adds ten digits of 2x2 cells, made of eight tiles, if a field asks for them. */
static char *with_own_digits(const char *sections)
{
    GString *design = g_string_new("{'glyphs': {");

    for (guint digit = 0; strstr(sections, "'digits'") && digit < 10; digit++) {
        g_string_append_printf(design, "'d%u': [", digit);
        for (guint y = 0; y < 16; y++) {
            guint left = (digit + y / 8 * 3) % 8, right = (digit * 3 + digit / 8 + y / 8) % 8;
            g_string_append_printf(design, "'%s%s', ", y % 8 == left ? "##.#." : "#....",
                                   y % 8 == right ? "##.#." : "#....");
        }
        g_string_append(design, "], ");
    }
    g_string_append_printf(design, "}, %s}", sections);
    return g_string_free(design, FALSE);
}

#define OWN "'big': true, 'digits': ['d0', 'd1', 'd2', 'd3', 'd4', 'd5', 'd6', 'd7', 'd8', 'd9']"

typedef struct {
    const char *name, *sections;
} Layout;

/* clang-format off */
static const Layout layouts[] = {
    {"notations", "'display': {'size': '20x4', 'rom': 'A02'}, 'fields': {"
     NUMBER("hz", "'width': 14, 'input': 'uint32', 'group': '.', 'suffix': 'Hz', 'align': 'left'")
     AND("sum", "'width': 11, 'decimals': 2, 'group': ' ', 'point': ',', 'pad': '0', 'sign': true")
     AND("id", "'width': 8, 'base': 16, 'pad': '0', 'unset': 'none'")
     AND("bits", "'width': 9, 'base': 2, 'input': 'uint16'")
     AND("trim", "'width': 5, 'input': 'int8', 'sign': true, 'suffix': '°'")
     AND("far", "'width': 12, 'decimals': 9, 'input': 'float'")
     AND("nowhere", "'width': 3, 'input': 'uint8', 'suffix': '%', 'unset': '?'")
     "}, 'screens': {'a': ['{hz}{trim}', '{sum}{id}', '{bits}', '{far}'], 'b': ['{far}{id}', '{sum}']}"},
    {"floats", "'display': {'size': '16x1', 'font': '5x10'}, 'fields': {"
     NUMBER("temp", "'width': 5, 'decimals': 1, 'input': 'float', 'unset': '--.-'")
     AND("whole", "'width': 4, 'input': 'float', 'align': 'left'")
     AND("fine", "'width': 5, 'decimals': 3, 'input': 'float'")
     "}, 'screens': {'a': ['{temp}{whole}{fine}'], 'b': ['{fine} {temp}']}"},
    {"narrow", "'fields': {"
     NUMBER("up", "'width': 6, 'input': 'uint16', 'group': ','")
     AND("down", "'width': 6, 'input': 'int16'")
     AND("bits", "'width': 16, 'base': 2, 'pad': '0'")
     "}, 'screens': {'a': ['{up}{down}', '{bits}']}"},
    {"bcd", "'fields': {"
     NUMBER("hour", "'width': 2, 'base': 16, 'input': 'uint8', 'big': true, 'unset': '--'")
     AND("minute", "'width': 2, 'base': 16, 'pad': '0', " OWN)
     "}, 'screens': {'a': ['{hour}', '{hour}'], 'b': ['{minute}', '{minute}']}"},
    {"fonts", "'display': {'size': '40x4'}, 'fields': {"
     NUMBER("tall", "'width': 3, 'decimals': 1, 'big': true, 'height': 4, 'input': 'float', 'unset': '--.-'")
     AND("hex", "'width': 2, 'base': 16, 'big': true, 'height': 4")
     AND("two", "'width': 2, 'big': true")
     AND("own", "'width': 4, 'decimals': 1, 'unset': '-.-', " OWN)
     AND("small", "'width': 6, 'decimals': 1, 'point': ',', 'unset': 'off'")
     "}, 'screens': {'a': ['{tall}{hex}{small}', '{tall}{hex}{two}', '{tall}{hex}{two}', '{tall}{hex}'],"
     " 'b': ['{own}{small}', '{own}', '{two}', '{two}']}"},
};

static const char literal_design[] = "{'display': {'size': '20x4'}, 'fields': {"
    NUMBER("uptime", "'width': 10, 'input': 'uint32'")
    AND("rpm", "'width': 4, 'input': 'int32'")
    AND("temp", "'width': 5, 'decimals': 1, 'input': 'float', 'unset': '--.-'")
    AND("raw", "'width': 3, 'input': 'float'")
    AND("card", "'width': 2, 'base': 16, 'pad': '0'")
    AND("port", "'width': 4, 'base': 2")
    AND("radio", "'width': 10, 'group': '.'")
    AND("count", "'width': 9, 'group': ',', 'align': 'left'")
    AND("german", "'width': 4, 'decimals': 1, 'point': ','")
    AND("offset", "'width': 4, 'sign': true")
    AND("step", "'width': 6, 'suffix': 'Hz', 'align': 'left'")
    "}, 'screens': {'a': ['{uptime}{radio}', '{rpm}{temp}{raw}{card}{port}', '{count}{german}',"
    " '{offset}{step}']}}";
/* clang-format on */

typedef struct {
    const SampleBus *bus;
    const Layout *layout;
} Sequence;

static void test_sequence(gconstpointer data)
{
    const Sequence *sequence = data;
    g_autofree char *design = with_own_digits(sequence->layout->sections);

    for (guint i = 0; i < (g_test_thorough() ? 10 : 1); i++)
        prove_sequence(sequence->bus, design,
                       1000 * i + 10 * (sequence->bus - sample_buses) +
                           (sequence->layout - layouts));
}

static void test_background(gconstpointer data)
{
    const Sequence *sequence = data;
    g_autoptr(GRand) random = g_rand_new_with_seed(sequence->layout - layouts);
    g_autofree char *design = with_own_digits(sequence->layout->sections);
    g_autoptr(GString) script = g_string_new("lcd_init(); lcd_show_a()");
    Recipe recipe = {.design = design, .target = sequence->bus->target, .polling = POLL_AFTER_EACH};
    g_autoptr(Planned) planned = planned_new(&(Recipe){.design = design, .target = recipe.target});
    const GPtrArray *fields = planned->design->fields;

    for (guint i = 0; i < 30; i++) {
        g_autofree char *call = field_random_call(random, fields->pdata[i % fields->len]);
        g_string_append_printf(script, "; %s%s", call, i == 15 ? "; lcd_show_b()" : "");
    }
    recipe.script = script->str;
    recipe.wiring = recipe.target == &lg_target_c51 ? "{'ram': 256}" : "{}";
    prove(&recipe);
}

/* Literal text, so that the preview and the setters cannot agree on a mistake. */
static void test_literals(gconstpointer target)
{
    static const struct {
        const char *call;
        guint row, column;
        const char *text;
    } cases[] = {
        {"lcd_show_a()", 1, 4, " --.-"},
        {"lcd_set_uptime(4000000000UL)", 0, 0, "4000000000"},
        {"lcd_set_rpm(66000)", 1, 0, "****"},
        {"lcd_set_temp(23.56f)", 1, 4, " 23.6"},
        {"lcd_set_temp(-0.04f)", 1, 4, "  0.0"},
        {"lcd_set_temp(-0.25f)", 1, 4, " -0.3"},
        {"lcd_unset_temp()", 1, 4, " --.-"},
        {"lcd_set_temp(float_of(0x7F800000UL))", 1, 4, "*****"},
        {"lcd_set_temp(float_of(0x7FC00000UL))", 1, 4, " --.-"},
        {"lcd_set_raw(2.5f)", 1, 9, "  3"},
        {"lcd_set_raw(float_of(0x7FC00000UL))", 1, 9, "***"},
        {"lcd_set_card(0x0B)", 1, 12, "0B"},
        {"lcd_set_card(0x10)", 1, 12, "10"},
        {"lcd_set_port(5)", 1, 14, " 101"},
        {"lcd_set_radio(14150000)", 0, 10, "14.150.000"},
        {"lcd_set_count(475000)", 2, 0, "475,000  "},
        {"lcd_set_german(-5)", 2, 9, "-0,5"},
        {"lcd_set_offset(150)", 3, 0, "+150"},
        {"lcd_set_offset(0)", 3, 0, "   0"},
        {"lcd_set_step(50)", 3, 4, "50Hz  "},
    };
    g_autoptr(GString) script = g_string_new("lcd_init()");

    for (guint i = 0; i < G_N_ELEMENTS(cases); i++)
        g_string_append_printf(script, "; %s", cases[i].call);
    g_autoptr(Firmware) firmware =
        firmware_build(&(Recipe){.design = literal_design,
                                 .target = target,
                                 .wiring = target == &lg_target_c51 ? "{'ram': 256}" : NULL,
                                 .script = script->str});
    g_autoptr(Run) run = firmware_run(firmware, NULL);

    assert_sound(run);
    for (guint i = 0; i < G_N_ELEMENTS(cases); i++) {
        const struct hd44780_cell *cells = run_step(run, i + 1)->glass.cells[cases[i].row];
        for (guint x = 0; cases[i].text[x]; x++)
            g_assert_cmphex(cells[cases[i].column + x].code, ==, (guint8)cases[i].text[x]);
    }
}

static void test_own_digits_share_slots(void)
{
    g_autofree char *design = with_own_digits(
        "'fields': {" NUMBER("n", "'width': 4, " OWN) "}, 'screens': {'a': ['{n}', '{n}']}");
    g_autoptr(Planned) planned = planned_new(&(Recipe){.design = design, .target = &lg_target_avr});

    g_assert_cmpuint(lg_screen_plan_slots(planned->plan->screens->pdata[0], 0), ==, 8);
    g_assert_cmpuint(((const LgFieldPlan *)planned->plan->fields->pdata[0])->width, ==, 8);
}

static void add(const char *group, GTestDataFunc test, const LgTarget *target, const char *bus,
                const char *const *names)
{
    static Sequence sequences[32];
    static guint count;

    for (guint i = 0; i < G_N_ELEMENTS(layouts); i++) {
        if (names && !g_strv_contains(names, layouts[i].name))
            continue;
        sequences[count] = (Sequence){sample_bus(target, bus), &layouts[i]};
        rig_add_test(group, target, layouts[i].name, test, &sequences[count++]);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    add("sequence", test_sequence, &lg_target_linux, "i2c", NULL);
    add("sequence", test_sequence, &lg_target_avr, "4-bit", NULL);
    add("sequence", test_sequence, &lg_target_c51, "8-bit", NULL);
    add("sequence", test_sequence, &lg_target_arduino, "4-bit", LG_WORDS("notations", "bcd"));
    add("sequence", test_sequence, &lg_target_portable, "8-bit", LG_WORDS("notations", "fonts"));
    add("background", test_background, &lg_target_avr, "4-bit", LG_WORDS("notations", "bcd"));
    add("background", test_background, &lg_target_c51, "8-bit", LG_WORDS("floats", "bcd"));
    FOR_EACH_TARGET (target)
        rig_add_test("literals", target, NULL, test_literals, target);
    g_test_add_func("/own-digits/slots", test_own_digits_share_slots);
    return g_test_run();
}
