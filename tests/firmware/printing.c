/* The helpers that print UTF-8 and strings in flash, and right-to-left text in running firmware. */
#include "rig/samples.h"

#define PLAIN "{'screens': {'a': ['a']}}"
#define PRINT "'goto', 'putc', 'puts', 'clear', 'command', 'cursor', 'print'"
#define BLANK_20 "                    "

typedef struct {
    const char *calls;
    const char *rows[LG_MAX_ROWS]; /* how they start after those */
} Stage;

/* Each stage starts on a cleared display. */
static void assert_stages(const SampleBus *bus, Recipe recipe, const char *helpers,
                          const Stage *stages)
{
    g_autofree char *wiring = g_strdup_printf("{'helpers': [%s], %s", helpers, bus->wiring + 1);
    g_autoptr(GString) script = g_string_new("lcd_init()");
    int step = 0;

    for (const Stage *stage = stages; stage->calls; stage++)
        g_string_append_printf(script, "; lcd_clear(); %s", stage->calls);
    recipe.design = recipe.design ? recipe.design : PLAIN;
    recipe.target = bus->target;
    recipe.wiring = recipe.wiring ? recipe.wiring : wiring;
    recipe.script = script->str;
    g_autoptr(Firmware) firmware = firmware_build(&recipe);
    g_autoptr(Run) run = firmware_run(firmware, NULL);

    assert_sound(run);
    for (const Stage *stage = stages; stage->calls; stage++) {
        g_auto(GStrv) calls = g_strsplit(stage->calls, ";", -1);
        step += 1 + (int)g_strv_length(calls);
        for (guint row = 0; row < LG_MAX_ROWS && stage->rows[row]; row++)
            assert_row(run_step(run, step), row, stage->rows[row]);
    }
}

static void test_characters(gconstpointer bus)
{
    static const Stage stages[] = {
        {"lcd_print(\"21°C 5µs ä→\")", {"21\337C 5\344s \341\176 "}},
        {"lcd_print(\"オンドパｱ\")", {"\265\335\304\336\312\337\261 "}},
        {"lcd_print(\"é~\\\\温😀.\\357\\277\\277\")", {"?????.? "}},
        {"lcd_print(\"a\\r\\nb\\nc\")", {"a ", "b "}},
        {"lcd_print(\"\\001\\007\")", {"\001\007 "}},
        /* Cut short, stray, overlong, and four bytes whose low bits spell a degree sign. */
        {"lcd_print(\"\\302x\\260y\\340\\202\\260z\\360\\220\\202\\260-\\377-\\343\\202\");"
         "lcd_print(\"\\260\")",
         {"?x?y?z?-?-?? "}},
        {NULL},
    };

    assert_stages(bus, (Recipe){0}, "'clear', 'print'", stages);
}

static void test_other_roms(gconstpointer bus)
{
    assert_stages(bus, (Recipe){.display = "{'rom': 'A02'}"}, PRINT,
                  (const Stage[]){{"lcd_print(\"é°~ЖАア\")", {"\351\260~\202A? "}}, {NULL}});
    assert_stages(bus, (Recipe){.display = "{'rom': 'cyrillic'}"}, PRINT,
                  (const Stage[]){{"lcd_print(\"Привет°\")", {"\250p\270\263e\277? "}}, {NULL}});
}

static void test_four_rows(gconstpointer bus)
{
    static const Stage stages[] = {
        {"lcd_goto(17, 0); lcd_print(\"°bcdef\"); lcd_print(\"g\\nh\\ni\\nj\\nk\")",
         {"                 \337bc", "h ", "i ", "j "}},
        {"lcd_goto(16, 1); lcd_putc(65); lcd_puts(\"BC\"); lcd_print(\"de\")",
         {BLANK_20, "                ABCd", BLANK_20, BLANK_20}},
        {"lcd_goto(18, 0); lcd_puts(\"AB\"); lcd_print(\"c\\n\"); lcd_putc(68)",
         {"                  AB", "D ", BLANK_20}},
        {"lcd_print(\"a\"); lcd_cursor(18, 2, LCD_CURSOR_NONE); lcd_print(\"bcd\\ne\")",
         {"a ", BLANK_20, "                  bc", "e "}},
        {"lcd_command(0xD5); lcd_command(0x14); lcd_print(\"a\"); lcd_command(2); lcd_print(\"b\")",
         {"b ", BLANK_20, BLANK_20, "  a "}},
        {NULL},
    };

    assert_stages(bus, (Recipe){.display = "{'size': '20x4'}"}, PRINT, stages);
}

static void test_one_row(gconstpointer bus)
{
    static const Stage stages[] = {
        {"lcd_print(\"0123456789abcdefgh\\ni\")", {"0123456789abcdef"}},
        {"lcd_puts(\"01234567\"); lcd_print(\"8\"); lcd_putc(57)", {"0123456789 "}},
        {"lcd_print(\"01234567\"); lcd_puts(\"8\"); lcd_goto(14, 0); lcd_print(\"xyz\")",
         {"012345678     xy"}},
        {NULL},
    };

    assert_stages(bus, (Recipe){.display = "{'size': '16x1'}"}, PRINT, stages);
    assert_stages(bus, (Recipe){.display = "{'size': '16x1', 'split': false, 'font': '5x10'}"},
                  PRINT, stages);
}

static void test_two_controllers(gconstpointer data)
{
    static const Stage stages[] = {
        {"lcd_goto(38, 1); lcd_print(\"abc\\nd\"); lcd_puts(\"e\"); lcd_print(\"\\nf\\ng\")",
         {BLANK_20, BLANK_20 "                  ab", "de ", "f "}},
        {"lcd_goto(39, 2); lcd_print(\"ab\")", {" ", " ", BLANK_20 "                   a", " "}},
        {"lcd_print(\"a\")", {"a ", " ", " ", " "}},
        {NULL},
    };
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    g_autofree char *wiring =
        sample_wiring(random, data, "'helpers': [" PRINT "],", lg_avr_part("atmega328p"), TRUE);

    assert_stages(data, (Recipe){.display = "{'size': '40x4'}", .wiring = wiring}, "", stages);
}

static void test_among_fields(gconstpointer bus)
{
    static const Stage stages[] = {
        {"lcd_show_a(); lcd_goto(0, 1); lcd_print(\"a\"); lcd_set_n(12); lcd_print(\"b\")",
         {" 12", "ab "}},
        {"lcd_show_a(); lcd_goto(0, 0); lcd_print(\"xxxx\"); lcd_set_n(12)", {" 12x"}},
        {NULL},
    };
    Recipe recipe = {
        .design = "{'fields': {'n': {'type': 'number', 'width': 3}}, 'screens': {'a': ['{n}']}}"};

    assert_stages(bus, recipe, "'goto', 'clear', 'print'", stages);
    recipe.polling = POLL_AFTER_EACH;
    assert_stages(bus, recipe, "'goto', 'clear', 'print'", stages);
}

static void test_random_bytes(gconstpointer bus)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    g_autoptr(GStringChunk) texts = g_string_chunk_new(256);
    Stage stages[9] = {0};

    for (guint i = 0; i + 1 < G_N_ELEMENTS(stages); i++) {
        g_autoptr(GString) calls = g_string_new("lcd_goto(3, 0); lcd_print(\"");
        for (int k = 0; k < 50; k++)
            g_string_append_printf(calls, "\\%03o", g_rand_int_range(random, '\n' + 1, 256));
        g_string_append(calls, "\")");
        stages[i] = (Stage){g_string_chunk_insert(texts, calls->str),
                            {"   ", BLANK_20, BLANK_20, BLANK_20}};
    }
    assert_stages(bus, (Recipe){.display = "{'size': '20x4'}"}, PRINT, stages);
}

static void test_flash(gconstpointer bus)
{
    static const Stage stages[] = {
        {"lcd_puts_P(PSTR(\"5\\337 raw, and so \")); lcd_print_P(PSTR(\"5°C\\nµ\\302\"))",
         {"5\337 raw, and so 5", "\344? "}},
        {NULL},
    };

    assert_stages(bus, (Recipe){0}, "'clear', 'puts_P', 'print_P'", stages);
    assert_stages(bus, (Recipe){.display = "{'size': '16x1'}"}, "'clear', 'puts_P'",
                  (const Stage[]){{"lcd_puts_P(PSTR(\"0123456789\"))", {"0123456789 "}}, {NULL}});
}

static void test_sketch(gconstpointer bus)
{
    static const Stage stages[] = {
        {"lcd_print(String(21) + \"°C \"); lcd_print(F(\"5µs\\nä\"))",
         {"21\337C 5\344s ", "\341 "}},
        {"lcd_out.print(23.5); lcd_out.write(0xC2); lcd_out.write(0xB0); lcd_out.println(F(\"ä\"));"
         "lcd_out.print(String(\"0123456789abcdefg\"))",
         {"23.50\337\341 ", "0123456789abcdef"}},
        {"lcd_out.write(0xC2); lcd_goto(1, 0); lcd_out.print('x')", {" x "}},
        {NULL},
    };

    assert_stages(bus, (Recipe){0}, "'goto', 'clear', 'print', 'out'", stages);
}

static void test_right_to_left(gconstpointer data)
{
    const SampleBus *bus = data;
    g_autofree char *dots = g_strnfill(260, '.');
    g_autofree char *design = g_strdup_printf(
        "{'fields': {'news': {'type': 'marquee', 'width': 4, 'text': 'אב (1)', 'value': 6},"
        " 'long': {'type': 'marquee', 'width': 5, 'text': 'גא 12%sב', 'value': 267},"
        " 'mode': {'type': 'choice', 'options': {'no': 'לא', 'yes': 'כן!'}}},"
        " 'screens': {'a': ['אב {mode}', '{news} {long}']}}",
        dots);
    g_autoptr(GString) script = g_string_new("lcd_init(); lcd_show_a(); lcd_set_mode(1)");

    for (int i = 0; i < 5; i++)
        g_string_append(script, "; lcd_step_news(); lcd_step_long()");
    prove(&(Recipe){
        .design = design, .target = bus->target, .wiring = bus->wiring, .script = script->str});
}

static void add(const char *group, const SampleBus *bus, GTestDataFunc test)
{
    rig_add_test(group, bus->target, bus->name, test, bus);
}

int main(int argc, char **argv)
{
    const SampleBus *c51 = sample_bus(&lg_target_c51, "8-bit");
    const SampleBus *avr = sample_bus(&lg_target_avr, "4-bit");
    const SampleBus *i2c = sample_bus(&lg_target_linux, "i2c");
    const SampleBus *charlcd = sample_bus(&lg_target_linux, "charlcd");
    const SampleBus *arduino = sample_bus(&lg_target_arduino, "4-bit");
    const SampleBus *portable = sample_bus(&lg_target_portable, "4-bit");

    g_test_init(&argc, &argv, NULL);
    for (const SampleBus *const *bus = (const SampleBus *const[]){c51, avr, i2c, NULL}; *bus;
         bus++) {
        add("characters", *bus, test_characters);
        add("four-rows", *bus, test_four_rows);
        add("random-bytes", *bus, test_random_bytes);
        add("one-row", *bus, test_one_row);
        add("among-fields", *bus, test_among_fields);
        add("right-to-left", *bus, test_right_to_left);
    }
    add("characters", charlcd, test_characters);
    add("other-roms", portable, test_other_roms);
    add("two-controllers", c51, test_two_controllers);
    add("two-controllers", avr, test_two_controllers);
    add("flash", avr, test_flash);
    add("sketch", arduino, test_sketch);
    return g_test_run();
}
