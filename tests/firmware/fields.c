/* The generated setters against the preview: seeded runs of calls, and values at the edges. */
#include "rig/samples.h"
#include "rig/script.h"

#include "design/field.h"

#define GLYPHS                                                                                     \
    "'glyphs': {'low': [1, 1, 1, 1, 1, 1, 3, 31], 'mid': [1, 1, 1, 1, 3, 7, 15, 31],"              \
    " 'high': [3, 7, 15, 31, 31, 15, 7, 3], 'bell': [4, 14, 14, 14, 31, 0, 4, 0],"                 \
    " 'wide1': ['#........#', '.#......#.', '..#....#..', '...#..#...', '....##....',"             \
    "           '...#..#...', '..#....#..', '.#......#.'],"                                        \
    " 'wide2': ['#.........', '.#........', '..#.......', '...#......', '....##....',"             \
    "           '...#..#...', '..#....#..', '.#......#.']}, "
#define SMALL_FIELDS                                                                               \
    "'temp': {'type': 'number', 'width': 5, 'decimals': 1, 'value': -0.5},"                        \
    "'name': {'type': 'text', 'width': 5, 'align': 'center', 'value': 'Ann'},"                     \
    "'mode': {'type': 'choice', 'options': {'off': 'Off', 'on': '{bell}On', 'eco': 'Ąß'}},"      \
    "'cell': {'type': 'icon', 'frames': ['low', 'mid', 'high']},"                                  \
    "'level': {'type': 'bar', 'width': 4, 'max': 1000, 'value': 420},"                             \
    "'news': {'type': 'marquee', 'width': 5, 'text': 'News {bell} aa'}"
#define CURSOR(column, row) "'cursor': {'column': " #column ", 'row': " #row ", 'style': 'blink'}"

typedef struct {
    const char *name;
    const char *design;
} Layout;

static const Layout layouts[] = {
    {"20x4", "{'display': {'size': '20x4'}, " GLYPHS "'fields': {" SMALL_FIELDS ","
             " 'count': {'type': 'number', 'width': 11, 'pad': '0'},"
             " 'left': {'type': 'number', 'width': 3, 'align': 'left'},"
             " 'tag': {'type': 'text', 'width': 4, 'align': 'right'},"
             " 'wings': {'type': 'icon', 'frames': ['wide1', 'wide2']}},"
             " 'screens': {'a': ['{temp}{name}{mode}{left}{tag}', '{count}{level}{news}', "
             "'{cell}', '{wings}'],"
             "  'b': {'rows': ['äÄ{news}', '', '{level} {cell} {level}', '{mode}{temp}'], " CURSOR(
                 19, 3) "},"
                        "  'c': ['ńłśżźćęó', '', '', '{name}']}}"},
    {"split", "{'display': {'size': '16x1', 'rom': 'A02'}, " GLYPHS "'fields': {" SMALL_FIELDS "},"
              " 'screens': {'a': ['{name}{temp}{news}{cell}'], 'b': ['{mode}>>>{level}{name}'],"
              "  'c': {'rows': ['{cell}{level}{news}{mode}'], " CURSOR(9, 0) "}}}"},
    {"big",
     "{'display': {'size': '20x2'}, 'fields': {"
     " 'big': {'type': 'number', 'width': 3, 'decimals': 1, 'big': true},"
     " 'pair': {'type': 'number', 'width': 2, 'pad': '0', 'big': true},"
     " 'fine': {'type': 'number', 'width': 7, 'decimals': 4}},"
     " 'screens': {'a': ['{big}', '{big}'], 'b': ['{pair} {fine}', '{pair}'], 'c': ['{fine}']}}"},
    {"40x4",
     "{'display': {'size': '40x4'}, " GLYPHS "'fields': {" SMALL_FIELDS ","
     " 'big': {'type': 'number', 'width': 2, 'big': true}},"
     " 'screens': {'a': {'rows': ['{temp}{cell}', '{level}{mode}', 'Ä{mode}{cell}', "
     "'{news}{level}{name}'], " CURSOR(
         39, 0) "},"
                "  'b': {'rows': ['{temp}', '{big}', '{big}', '{temp}'], " CURSOR(20, 2) "}}}"},
    {"5x10",
     "{'display': {'size': '16x1', 'font': '5x10'}, 'glyphs': {"
     " 'low': [1, 1, 1, 1, 1, 1, 3, 31, 1, 1], 'high': [3, 7, 15, 31, 31, 15, 7, 3, 1, 9]}, "
     "'fields': {"
     " 'cell': {'type': 'icon', 'frames': ['low', 'high']}, 'level': {'type': 'bar', 'width': 6},"
     " 'temp': {'type': 'number', 'width': 4}},"
     " 'screens': {'a': ['{cell}{level}{temp}'], 'b': ['{low}{high}{temp}{level}']}}"},
};

static gint32 random_number(GRand *random, gboolean wide)
{
    static const gint32 edges[] = {0,    -1,  -5,   9,    10,    99,   100,  -99,
                                   -100, 999, 1000, -999, -1000, 9999, 10000};
    gint32 most = wide ? G_MAXINT32 : G_MAXINT16;

    switch (g_rand_int_range(random, 0, 6)) {
    case 0:
        return g_rand_boolean(random) ? most : -most - 1;
    case 1:
    case 2:
        return edges[g_rand_int_range(random, 0, G_N_ELEMENTS(edges))];
    default:
        return g_rand_int_range(random, -most, most) /
               (1 << g_rand_int_range(random, 0, wide ? 28 : 13));
    }
}

static char *random_setter(GRand *random, const LgField *field)
{
    static const char *const texts[] = {"", "A", "Bo", "Ann", "Anne", "Annie", "Annabel", " x "};
    gint32 argument = 0;

    if (field->type == &lg_type_marquee)
        return g_strdup_printf("lcd_step_%s()", field->name);
    if (field->type == &lg_type_text)
        return g_strdup_printf("lcd_set_%s(\"%s\")", field->name,
                               texts[g_rand_int_range(random, 0, G_N_ELEMENTS(texts))]);
    if (field->type == &lg_type_number)
        argument = random_number(random, lg_number_is_wide(field));
    else if (g_rand_int_range(random, 0, 8) == 0)
        argument = field->type == &lg_type_bar ? G_MAXUINT16 : G_MAXUINT8;
    else
        argument = g_rand_int_range(
            random, 0, field->type == &lg_type_bar ? FIELD_SETTING(guint, field, "max") * 1.1 : 4);
    return g_strdup_printf("lcd_set_%s(%d)", field->name, argument);
}

static char *random_script(GRand *random, const LgDesign *design, guint length)
{
    GString *script = g_string_new("lcd_init()");

    for (guint i = 0; i < length; i++) {
        guint choice = g_rand_int_range(random, 0, 100);
        const LgScreen *screen = design->screens->pdata[choice % design->screens->len];
        g_autofree char *setter = random_setter(
            random, design->fields->pdata[g_rand_int_range(random, 0, design->fields->len)]);

        if (choice < 2)
            g_string_append(script, choice ? "; lcd_clear()" : "; lcd_init()");
        else if (choice < 12 || i == 2)
            g_string_append_printf(script, "; lcd_show_%s()", screen->name);
        else
            g_string_append_printf(script, choice < 20 ? "; %1$s; %1$s" : "; %1$s", setter);
    }
    return g_string_free(script, FALSE);
}

static gboolean is_in_field(const LgDisplay *display, const Call *call, const Write *write)
{
    const GArray *pieces = call->screen->pieces, *uses = call->screen->uses;

    for (guint i = 0; write->in_cgram && i < uses->len; i++) {
        const LgSlotUse *use = &g_array_index(uses, LgSlotUse, i);
        if (use->shape->field == call->field && use->controller == write->controller &&
            (guint)use->slot == write->address * lg_font_slots(display->font) / 64)
            return TRUE;
    }
    for (guint i = 0; !write->in_cgram && i < pieces->len; i++) {
        const LgPiece *piece = &g_array_index(pieces, LgPiece, i);
        for (guint cell = 0; piece->field == call->field && cell < piece->width * piece->height;
             cell++) {
            guint column = piece->column + cell % piece->width,
                  row = piece->row + cell / piece->width;
            if (hd44780_module_address(&display->module, column, row) == write->address &&
                hd44780_module_controller_at(&display->module, row) == write->controller)
                return TRUE;
        }
    }
    return FALSE;
}

static void assert_only_changes_sent(const Run *run)
{
    const LgDisplay *display = &run->firmware->planned->design->display;
    guint setters_that_drew = 0;

    for (guint i = 1; i < run->steps->len; i++) {
        const Call *call = run->firmware->calls->pdata[i];
        const GArray *writes = run_step(run, i)->writes;

        if (!call->field || writes->len == 0)
            continue;
        setters_that_drew++;
        g_autofree char *before = lg_glass_to_dots(&run_step(run, i - 1)->glass);
        g_autofree char *after = lg_glass_to_dots(&run_step(run, i)->glass);
        if (g_str_equal(before, after))
            g_error("call %u, %s, changed nothing but sent %u bytes", i, call->code, writes->len);
        for (guint j = 0; j < writes->len; j++) {
            const Write *write = &g_array_index(writes, Write, j);
            if (write->rs
                    ? !is_in_field(display, call, write) || !(write->changed || write->in_cgram)
                    : write->byte < 0x40)
                g_error("call %u, %s, had no reason to send 0x%02X at 0x%02X", i, call->code,
                        write->byte, write->address);
        }
    }
    g_assert_cmpuint(setters_that_drew, >=, 10);
}

typedef struct {
    const SampleBus *bus;
    const Layout *layout;
} Sequence;

static void run_sequence(const Sequence *sequence, guint32 seed)
{
    const SampleBus *bus = sequence->bus;
    g_autoptr(GRand) random = g_rand_new_with_seed(seed);
    Recipe recipe = {.design = sequence->layout->design, .target = bus->target};
    g_autoptr(Planned) planned = planned_new(&recipe);
    g_autofree char *script = random_script(random, planned->design, 150);
    g_autofree char *wiring =
        sample_wiring(random, bus,
                      bus->target == &lg_target_c51   ? "'ram': 256,"
                      : bus->target == &lg_target_avr ? "'clock': '4MHz',"
                                                      : "",
                      lg_avr_part("atmega328p"),
                      hd44780_module_controllers(&planned->design->display.module) > 1);

    recipe.script = script;
    recipe.wiring = wiring;
    g_autoptr(Firmware) firmware = firmware_build(&recipe);
    g_autoptr(Run) run = firmware_run(firmware, NULL);
    assert_sound(run);
    assert_only_changes_sent(run);
}

static void test_sequence(gconstpointer data)
{
    const Sequence *sequence = data;

    for (guint i = 0; i < (g_test_thorough() ? 10 : 1); i++)
        run_sequence(sequence,
                     1000 * i + 10 * (sequence->bus - sample_buses) + (sequence->layout - layouts));
}

/* Literal text, so that the preview and the setters cannot agree on a mistake. */
static void test_edges(gconstpointer target)
{
    static const struct {
        const char *call;
        guint row;
        const char *text;
    } edges[] = {
        {"lcd_set_tenths(-5)", 0, " -0.5"},
        {"lcd_set_tenths(0)", 0, "  0.0"},
        {"lcd_set_tenths(9999)", 0, "999.9"},
        {"lcd_set_tenths(10000)", 0, "*****"},
        {"lcd_set_tenths(-999)", 0, "-99.9"},
        {"lcd_set_tenths(-1000)", 0, "*****"},
        {"lcd_set_tenths(-32768)", 0, "*****"},
        {"lcd_set_tenths(32767)", 0, "*****"},
        {"lcd_set_zeros(-7)", 1, "-007"},
        {"lcd_set_zeros(42)", 1, "0042"},
        {"lcd_set_zeros(-1000)", 1, "****"},
        {"lcd_set_wide(2147483647)", 2, " 2147483647"},
        {"lcd_set_wide(-2147483648)", 2, "-2147483648"},
        {"lcd_set_wide(65536)", 2, "      65536"},
        {"lcd_set_two(10)", 3, "10"},
        {"lcd_set_two(9)", 3, " 9"},
        {"lcd_set_level(65535)", 3, " 9\xFF\xFF\xFF"},
        {"lcd_set_level(0)", 3, " 9   "},
        {"lcd_set_two(21)", 3, "21"},
        {"lcd_set_two(22)", 3, "22"},
    };
    g_autoptr(GString) script = g_string_new("lcd_init(); lcd_show_a()");

    for (guint i = 0; i < G_N_ELEMENTS(edges); i++)
        g_string_append_printf(script, "; %s", edges[i].call);
    g_autoptr(Firmware) firmware = firmware_build(&(Recipe){
        .design = "{'display': {'size': '16x4'}, 'fields': {"
                  " 'tenths': {'type': 'number', 'width': 5, 'decimals': 1},"
                  " 'zeros': {'type': 'number', 'width': 4, 'pad': '0'},"
                  " 'wide': {'type': 'number', 'width': 11}, 'two': {'type': 'number', 'width': 2},"
                  " 'level': {'type': 'bar', 'width': 3}},"
                  " 'screens': {'a': ['{tenths}', '{zeros}', '{wide}', '{two}{level}']}}",
        .target = target,
        .script = script->str,
    });
    g_autoptr(Run) run = firmware_run(firmware, NULL);

    assert_sound(run);
    for (guint i = 0; i < G_N_ELEMENTS(edges); i++)
        assert_row(run_step(run, i + 2), edges[i].row, edges[i].text);

    const GArray *writes = run_step(run, -1)->writes;
    g_assert_cmpuint(writes->len, ==, 2);
    g_assert_cmphex(g_array_index(writes, Write, 0).byte, ==, 0x80 | 0x51);
    g_assert_cmphex(g_array_index(writes, Write, 1).byte, ==, '2');
}

static void add_sequences(const LgTarget *target, const char *bus, guint layout_count)
{
    static Sequence sequences[64];
    static guint count;

    for (guint i = 0; i < layout_count; i++, count++) {
        g_autofree char *name = g_strconcat(bus, "/", layouts[i].name, NULL);
        sequences[count] = (Sequence){sample_bus(target, bus), &layouts[i]};
        rig_add_test("sequence", target, name, test_sequence, &sequences[count]);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    add_sequences(&lg_target_c51, "8-bit", G_N_ELEMENTS(layouts));
    add_sequences(&lg_target_avr, "4-bit", G_N_ELEMENTS(layouts));
    add_sequences(&lg_target_avr, "4-bit-busy", 1);
    add_sequences(&lg_target_avr, "i2c", 1);
    add_sequences(&lg_target_linux, "i2c", G_N_ELEMENTS(layouts));
    add_sequences(&lg_target_linux, "charlcd", 3); /* it has no second E and no 5x10 font */
    add_sequences(&lg_target_arduino, "4-bit", 1);
    add_sequences(&lg_target_portable, "8-bit", 4);
    FOR_EACH_TARGET (target)
        rig_add_test("edges", target, NULL, test_edges, target);
    return g_test_run();
}
