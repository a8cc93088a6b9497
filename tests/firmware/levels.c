/* Bars, charts and dots: their generated setters against the preview, and against literal dots. */
#include "rig/sequence.h"

typedef struct {
    const char *name;
    const char *design;
} Layout;

static const Layout mixed = {
    "mixed",
    "{'display': {'size': '20x4'}, 'fields': {"
    " 'pan': {'type': 'bar', 'width': 3, 'min': -50, 'max': 50, 'input': 'float', 'hideable': "
    "true},"
    " 'tilt': {'type': 'bar', 'width': 2, 'height': 3, 'direction': 'up', 'min': -128, 'max': 127,"
    "          'input': 'int8'},"
    " 'tank': {'type': 'bar', 'width': 1, 'height': 2, 'direction': 'up', 'min': 100000,"
    "          'max': 100500, 'value': 100200},"
    " 'trend': {'type': 'chart', 'width': 2, 'min': -4, 'max': 4, 'input': 'float',"
    "           'value': [1, 2.5], 'hideable': true},"
    " 'wave': {'type': 'dots', 'width': 2, 'value': [1, 2, 3], 'hideable': true},"
    " 'spare': {'type': 'chart', 'width': 1, 'input': 'uint8', 'max': 255}},"
    " 'screens': {'a': ['{tilt}{pan}', '{tilt}{trend}{trend}', '{tilt}{tank}', '  {tank}'],"
    "  'b': {'rows': ['ą{wave}{pan}', '{trend}', '{tank}', '{tank}'],"
    "        'cursor': {'column': 9, 'row': 1, 'style': 'blink'}}}}"};

static const Layout whole_types = {
    "whole-types",
    "{'display': {'size': '40x2', 'rom': 'A02'}, 'fields': {"
    " 's32': {'type': 'bar', 'width': 40, 'min': -2147483648, 'max': 2147483647},"
    " 'u32': {'type': 'bar', 'width': 8, 'max': 4294967295},"
    " 's16': {'type': 'bar', 'width': 8, 'min': -32768, 'max': 32767},"
    " 'real': {'type': 'bar', 'width': 8, 'min': -2147483647, 'max': 2147483647, 'input': 'float'},"
    " 'top': {'type': 'chart', 'width': 1, 'min': 4294967200, 'max': 4294967290},"
    " 'rssi': {'type': 'bar', 'width': 4, 'min': -90, 'max': -30, 'input': 'int8'}},"
    " 'screens': {'a': ['{s32}', '{u32}{s16}{real}{top}{rssi}']}}"};

static const Layout two_chips = {
    "40x4", "{'display': {'size': '40x4'}, 'fields': {"
            " 'tank': {'type': 'bar', 'width': 2, 'height': 4, 'direction': 'up', 'max': 65535},"
            " 'flow': {'type': 'bar', 'width': 1, 'height': 2, 'direction': 'up', 'min': -32768,"
            "          'max': 32767, 'input': 'int32'},"
            " 'trend': {'type': 'chart', 'width': 3}, 'wave': {'type': 'dots'}},"
            " 'screens': {'a': ['{tank}ą{trend}', '{tank}{flow}', '{tank}{flow}{wave}',"
            " '{tank}{trend}'], 'b': ['{wave}', '', '{flow}', '{flow}']}}"};

static const Layout tall = {
    "5x10", "{'display': {'size': '16x1', 'font': '5x10'}, 'fields': {"
            " 'up': {'type': 'bar', 'width': 1, 'direction': 'up'},"
            " 'tilt': {'type': 'bar', 'width': 1, 'direction': 'up', 'min': -3, 'max': 7},"
            " 'pan': {'type': 'bar', 'width': 3, 'min': -10, 'max': 10},"
            " 'trend': {'type': 'chart', 'width': 2, 'min': -100}, 'wave': {'type': 'dots'}},"
            " 'screens': {'a': ['{up}{trend}{wave}'], 'b': ['{tilt}{pan}']}}"};

static const Layout all_slots = {"all-slots",
                                 "{'fields': {'trend': {'type': 'chart', 'width': 8, 'max': 8},"
                                 " 'wave': {'type': 'dots', 'width': 8}},"
                                 " 'screens': {'a': ['{trend}'], 'b': ['{wave}', '{wave}']}}"};

typedef struct {
    const LgTarget *target;
    const char *bus;
    const Layout *layout;
    gboolean background;
} Sequence;

static const Sequence sequences[] = {
    {&lg_target_c51, "8-bit", &mixed},           {&lg_target_c51, "8-bit", &mixed, TRUE},
    {&lg_target_c51, "8-bit", &whole_types},     {&lg_target_c51, "8-bit", &tall},
    {&lg_target_c51, "8-bit", &all_slots},       {&lg_target_avr, "4-bit", &mixed},
    {&lg_target_avr, "4-bit", &whole_types},     {&lg_target_avr, "4-bit", &two_chips},
    {&lg_target_avr, "4-bit", &two_chips, TRUE}, {&lg_target_avr, "4-bit", &tall},
    {&lg_target_linux, "i2c", &mixed, TRUE},     {&lg_target_linux, "i2c", &whole_types},
    {&lg_target_linux, "i2c", &two_chips},       {&lg_target_linux, "charlcd", &mixed},
    {&lg_target_arduino, "4-bit", &mixed},       {&lg_target_portable, "8-bit", &mixed},
};

static void test_sequence(gconstpointer data)
{
    const Sequence *sequence = data;

    for (guint i = 0; i < (g_test_thorough() ? 10 : 1); i++)
        (sequence->background ? prove_background_sequence : prove_sequence)(
            sample_bus(sequence->target, sequence->bus), sequence->layout->design,
            1000 * i + (sequence - sequences));
}

/* Literal dots, so that the preview and the setters cannot agree on a mistake. */
static void test_literal(gconstpointer target)
{
    static const struct {
        const char *call;
        guint column, row;
        guint8 rows[8];
    } cases[] = {
        {"lcd_set_pan(-1)", 2, 0, {1, 1, 1, 1, 1, 1, 1, 1}},
        {"lcd_set_pan(-1)", 1, 0, {0}},
        {"lcd_set_pan(-1)", 3, 0, {0}},
        {"lcd_set_tank(50)", 0, 1, {31, 31, 31, 31, 31, 31, 31, 31}},
        {"lcd_set_tank(50)", 0, 0, {0}},
        {"lcd_set_tank(69)", 0, 0, {0, 0, 0, 0, 0, 31, 31, 31}},
        {"lcd_add_trend(-2.5f)", 1, 1, {0, 0, 0, 0, 0, 0, 0, 1}},
        {"lcd_add_trend(0.5f)", 1, 1, {0, 0, 0, 1, 1, 1, 1, 3}},
        {"lcd_add_trend(float_of(0x7FC00000ul))", 1, 1, {0, 0, 0, 2, 2, 2, 2, 6}},
        {"lcd_add_trend(float_of(0x7F800000ul))", 1, 1, {1, 1, 1, 5, 5, 5, 5, 13}},
        {"lcd_set_block((const unsigned char *)\"\\0\\30\\30\\0\\0\\0\\1\\377\")",
         2,
         1,
         {0, 24, 24, 0, 0, 0, 1, 31}},
    };
    g_autoptr(GString) script = g_string_new("lcd_init(); lcd_show_a()");

    for (guint i = 0; i < G_N_ELEMENTS(cases); i++)
        g_string_append_printf(script, "; %s", cases[i].call);
    g_autoptr(Firmware) firmware = firmware_build(&(Recipe){
        .design = "{'fields': {'pan': {'type': 'bar', 'width': 4, 'min': -50, 'max': 50},"
                  " 'tank': {'type': 'bar', 'width': 1, 'height': 2, 'direction': 'up'},"
                  " 'trend': {'type': 'chart', 'width': 1, 'min': -4, 'max': 4, 'input': 'float'},"
                  " 'block': {'type': 'dots'}},"
                  " 'screens': {'a': ['{tank}{pan}', '{tank}{trend}{block}']}}",
        .target = target,
        .script = script->str,
    });
    g_autoptr(Run) run = firmware_run(firmware, NULL);

    assert_sound(run);
    for (guint i = 0; i < G_N_ELEMENTS(cases); i++)
        g_assert_cmpmem(run_step(run, i + 2)->glass.cells[cases[i].row][cases[i].column].dots, 8,
                        cases[i].rows, 8);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    for (guint i = 0; i < G_N_ELEMENTS(sequences); i++) {
        const Sequence *sequence = &sequences[i];
        g_autofree char *name =
            g_strconcat(sequence->layout->name, sequence->background ? "-background" : "", NULL);
        rig_add_test("sequence", sequence->target, name, test_sequence, sequence);
    }
    rig_add_test("literal", &lg_target_c51, NULL, test_literal, &lg_target_c51);
    rig_add_test("literal", &lg_target_avr, NULL, test_literal, &lg_target_avr);
    return g_test_run();
}
