/* The forms that VCD files take, and the finding of wires in them. */
#include "replayed.h"

#define PINS(...) ((LgReplayOptions){.pins = (const char *const[]){__VA_ARGS__, NULL}})

/* A recording of the greeting, with each pair of texts replaced in turn. */
static char *greeting_with(Bus bus, const char *const *replacements)
{
    g_autoptr(Recorder) recorder = recorder_new(bus);
    start(recorder);
    greet(recorder);
    for (; *replacements; replacements += 2)
        g_assert_cmpuint(g_string_replace(recorder->vcd, replacements[0], replacements[1], 0), >,
                         0);
    return g_strdup(recorder->vcd->str);
}

static void test_harmless_variations(void)
{
    static const char *const variations[][7] = {
        {" RS ", " rs ", " E ", " En ", " D", " db"},
        {" RS ", " LCD_RS ", " RW ", " R/W ", " E ", " lcd enable "},
        {" D4 ", " data [4] ", " D5 ", " data[5] "},
        {" RW ", " unrelated "},
        {"\n", "\r\n"},
        {"\n", " \t"},
        {"$timescale 1 ns", "\xEF\xBB\xBF$timescale\n\t1ns\n"},
        {"$timescale", "META samplerate: 24000000\n$date today $end $timescale"},
        {"$upscope", "$var real 64 ~ volts $end $upscope", "\n#", "\nr3.3 ~ #"},
        {"\n#", "\n$comment 1+ $end $dumpoff x+ $end #"},
        {" 1+", " H+", " 0+", " z+"},
        {" 1+", " b1 +", " 0+", " B0 +"},
        {"+", "+long"},
        {"$upscope", "$scope module cpu $end $var wire 1 ~ E $end $upscope $end $upscope"},
        {"$upscope", "$var wire 1 { SDA $end $var wire 1 } SCL $end $upscope"},
        {"$upscope", "$var wire 1 { D2 $end $var wire 1 } D3 $end $upscope"},
    };

    for (gsize i = 0; i < G_N_ELEMENTS(variations); i++) {
        g_autofree char *vcd = greeting_with(FOUR_WIRES, variations[i]);
        g_autoptr(Replayed) replayed = replay_text(vcd, (LgReplayOptions){0});
        g_test_message("variation %zu", i);
        assert_clean(replayed, GREETING);
    }
}

#define EIGHT_BIT_WIRES                                                                            \
    " $var wire 1 r RS $end $var wire 1 e E $end $var wire 8 d D $end $enddefinitions $end\n"

static void test_time_scales(void)
{
    static const char *const cases[][3] = {
        {"1 fs", "2500000000000000", "2500.000 ms"},
        {"100ps", "25000", "0.003 ms"},
        {"62500 ps", "16000", "1.000 ms"},
        {"10 us", "7", "0.070 ms"},
        {"1.0 MS", "7", "7.000 ms"},
        {"100 s", "3", "300000.000 ms"},
    };

    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *vcd = g_strdup_printf("$timescale %s $end" EIGHT_BIT_WIRES
                                               "#0 0r 0e b111000 d #1 1e #%s 0e\n",
                                               cases[i][0], cases[i][1]);
        g_autoptr(Replayed) replayed = replay_text(vcd, (LgReplayOptions){0});
        assert_contains(replayed->log->str, cases[i][2]);
        assert_contains(replayed->log->str, "38  function set");
    }
}

/* Whole ports, as a simulator dumps them: short values, unknowns, and names in several scopes. */
static char *simulated(const char *data_declaration, gboolean four_bit)
{
    static const guint8 eight_bit_bytes[] = {0x30, 0x30, 0x30, 0x38, 0x0C, 'O', 'K'};
    static const guint8 nibbles[] = {3, 3, 3, 2, 2, 8, 0, 0xC, 4, 0xF, 4, 0xB};
    GString *vcd = g_string_new(NULL);
    gsize count = four_bit ? sizeof nibbles : sizeof eight_bit_bytes;

    g_string_printf(vcd,
                    "$timescale 1us $end $scope module top $end $scope module cpu $end\n"
                    "$var reg %s $end $var reg 8 # P3 [7:0] $end $upscope $end\n"
                    "$scope module spare $end $var reg 8 %% P3 [7:0] $end $upscope $end\n"
                    "$upscope $end $enddefinitions $end\n$dumpvars bx ! bx # $end\n",
                    data_declaration);
    for (gsize i = 0; i < count; i++) {
        guint value = four_bit ? nibbles[i] : eight_bit_bytes[i];
        int rs = i + (four_bit ? 4 : 2) >= count;
        g_string_append_printf(vcd, "#%zu0000\nb", i + 1);
        for (int bit = (int)g_bit_storage(value) - 1; bit >= 0; bit--)
            g_string_append_c(vcd, '0' + (value >> bit & 1));
        g_string_append_printf(vcd,
                               " !\nb%d00000 #\n#%zu0001\nb10%d00000 #\n#%zu0002\nb%d00000 #\n", rs,
                               i + 1, rs, i + 1, rs);
    }
    return g_string_free(vcd, FALSE);
}

static void test_buses(void)
{
    static const struct {
        const char *declaration;
        gboolean four_bit;
        const char *pins[7];
    } cases[] = {
        {"8 ! lcd_data [7:0]", FALSE, {"rs=cpu.P3[5]", "e=top.cpu.p3.7"}},
        {"4 ! DB[7:4]", TRUE, {"RS=cpu.P3[5]", "en=cpu.P3[7]"}},
        {"8 ! P2", FALSE, {"rs=cpu.P3.5", "rw=cpu.P3.6", "e=cpu.P3.7", "data=P2"}},
        {"8 ! P2 [7:0]", TRUE, {"rs=cpu.P3.5", "e=cpu.P3.7", "data=P2[3:0]"}},
        {"8 ! P2 [0:7]", TRUE, {"rs=cpu.P3.5", "e=cpu.P3.7", "data=P2[4:7]"}},
        {"8 ! P2 [15:8]",
         TRUE,
         {"rs=cpu.P3.5", "e=cpu.P3.7", "d4=P2.8", "d5=P2.9", "d6=P2.10", "db7=P2[11]"}},
    };

    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *vcd = simulated(cases[i].declaration, cases[i].four_bit);
        g_autoptr(Replayed) replayed = replay_text(vcd, (LgReplayOptions){.pins = cases[i].pins});
        assert_clean(replayed, "OK|");
    }
}

static void test_ascending_vector(void)
{
    g_autofree char *descending = simulated("8 ! data [0:7]", FALSE);
    g_auto(GStrv) lines = g_strsplit(descending, "\n", -1);
    g_autoptr(GString) vcd = g_string_new(NULL);

    /* Bit 0 is now the leftmost digit. */
    for (char **line = lines; *line; line++) {
        if (g_str_has_suffix(*line, " !")) {
            g_autofree char *digits = g_strdup_printf("%08ld", strtol(*line + 1, NULL, 10));
            g_string_append_printf(vcd, "b%s !\n", g_strreverse(digits));
        } else {
            g_string_append_printf(vcd, "%s\n", *line);
        }
    }
    g_autoptr(Replayed) named = replay_text(vcd->str, PINS("rs=cpu.P3.5", "e=cpu.P3.7"));
    assert_clean(named, "OK|");
    g_autoptr(Replayed) chosen =
        replay_text(vcd->str, PINS("rs=cpu.P3.5", "e=cpu.P3.7", "data=data"));
    assert_clean(chosen, "OK|");
}

static void test_buses_declared_bit_by_bit(void)
{
    g_autofree char *port =
        greeting_with(FOUR_WIRES, (const char *[]){" D4 ", " P2 [4] ", " D5 ", " P2 [5] ", " D6 ",
                                                   " P2[6] ", " D7 ", " P2 [7] ", " RS ",
                                                   " P3 [5] ", " RW ", " P3 [2] ", NULL});
    static const char *const choices[] = {"data=P2", "data=P2[7:4]", "data=board.p2"};
    for (gsize i = 0; i < G_N_ELEMENTS(choices); i++) {
        g_autoptr(Replayed) replayed = replay_text(port, PINS(choices[i], "rs=P3.5"));
        assert_clean(replayed, GREETING);
    }
    g_autoptr(Replayed) holed = replay_text(port, PINS("data=P3"));
    assert_only_finding(holed, "error", "no wire \"P3[4]\"");

    g_autofree char *narrow =
        greeting_with(FOUR_WIRES, (const char *[]){" D4 ", " db [0] ", " D5 ", " db [1] ", " D6 ",
                                                   " db [2] ", " D7 ", " db [3] ", NULL});
    g_autoptr(Replayed) named = replay_text(narrow, (LgReplayOptions){0});
    assert_clean(named, GREETING);
}

static void test_bad_choices(void)
{
    static const char *const cases[][2] = {
        {"rs=P3.5", "both top.cpu.P3 and top.spare.P3 could be RS; choose one with --pin"},
        {"rs=P9", "no wire \"P9\"; the recording has: top.cpu.P2[7:0], top.cpu.P3[7:0], "},
        {"rs=P2[8]", "no wire \"P2[8]\""},
        {"rs=P2", "\"P2\" has the wrong width for RS"},
        {"data=P2[5:0]", "wrong width for DATA"},
        {"data=P2", "found no wire for RS, E;"},
        {"d0=P2.0", "found no wire for D1, D2, D3, D4, D5, D6, D7, RS, E;"},
        {"sda=P2.0", "found no wire for SCL;"},
    };
    g_autofree char *vcd = simulated("8 ! P2 [7:0]", FALSE);

    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(Replayed) replayed = replay_text(vcd, PINS(cases[i][0]));
        g_assert_false(replayed->readable);
        assert_only_finding(replayed, "error", cases[i][1]);
    }
}

static void test_channels_that_were_never_named(void)
{
    g_autofree char *vcd = greeting_with(
        FOUR_WIRES, (const char *[]){" D4 ", " D2 ", " D5 ", " D3 ", " D6 ", " D4 ", " D7 ", " D5 ",
                                     " RS ", " D0 ", " E ", " D1 ", " RW ", " D7 ", NULL});
    g_autoptr(Replayed) unnamed = replay_text(vcd, (LgReplayOptions){0});
    assert_only_finding(unnamed, "error", "The recording has: D2, D3, D4, D5, D0, D7, D1");
    g_autoptr(Replayed) named =
        replay_text(vcd, PINS("rs=D0", "e=D1", "d4=D2", "d5=D3", "d6=D4", "d7=D5"));
    assert_clean(named, GREETING);
}

static void test_damaged_files(void)
{
    static const char *const cases[][2] = {
        {"\n", "2:1: error: the file is empty"},
        {"Time,RS,E\n0,1,0\n", "1:1: error: the time column has no unit"},
        {"<SALEAE>", "1:1: error: this is not a recording in a known format"},
        {"PK\3\4\x14", "the archive is damaged"},
        {"$timescale 1 ns $end $var wire 1 ! RS", "without \"$enddefinitions\""},
        {"$timescale 1 \x1B\xFF $end", "\"1 \\u001b\xEF\xBF\xBD\" is not a time scale"},
        {"$timescale 0 ns $end", "is not a time scale"},
        {EIGHT_BIT_WIRES, "has no time scale"},
        {"$var wire many ! RS $end", "1:11: error: a wire must be declared"},
        {"$timescale 1 ns $end $enddefinitions $end", "The recording has: none"},
        {"$timescale 1 ns $end" EIGHT_BIT_WIRES "#5\n#4\n", "3:1: error: time runs backwards"},
        {"$timescale 1 ns $end" EIGHT_BIT_WIRES "#5 ?e\n", "2:4: error: \"?e\" is neither"},
        {"$timescale 1 ns $end" EIGHT_BIT_WIRES "#-5\n", "\"#-5\" is neither"},
        {"$timescale 1 s $end" EIGHT_BIT_WIRES "#99999999999\n", "too large"},
        {"$timescale 1 fs $end" EIGHT_BIT_WIRES "#99999999999999999999999\n", "too large"},
    };

    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(Replayed) replayed = replay_text(cases[i][0], (LgReplayOptions){0});
        assert_contains(replayed->messages, cases[i][1]);
        g_assert_false(replayed->readable);
        g_assert_cmpuint(replayed->count, ==, 1);
    }
}

static void test_stopped_anywhere(void)
{
    g_autofree char *vcd = greeting_with(FOUR_WIRES, (const char *[]){NULL});

    for (gsize end = strlen(vcd), cut = 0; cut < 60; cut++) {
        vcd[end - cut] = '\0';
        g_autoptr(Replayed) replayed = replay_text(vcd, (LgReplayOptions){0});
        g_assert_cmpstr(replayed->messages, ==, "");
        assert_contains(replayed->rows, "Hello,|world");
    }
}

static void test_longer_than_the_survey(void)
{
    g_autoptr(Recorder) recorder = recorder_new(FOUR_WIRES);
    start(recorder);
    for (guint i = 0; i < 2500; i++)
        greet(recorder);
    recorder->clear_wait = 0;
    command(recorder, 0x01);
    print(recorder, "x");
    recorder->now += 5000000;
    print(recorder, "end");
    g_autoptr(Replayed) replayed = replay(recorder);
    g_assert_cmpstr(replayed->rows, ==, "end|");
    assert_only_finding(replayed, "error", "once: a character was sent 2 µs after Clear");
}

static void test_log(void)
{
    static const char *const lines[] = {
        "       0.002 ms  3F  function set: 8-bit bus\n",
        "2F  function set: 4-bit bus\n",
        "28  function set: 4-bit bus, two lines\n",
        "0C  display on, no cursor\n",
        "06  entry mode: left to right\n",
        "01  Clear\n",
        "02  Home\n",
        "18  shift the display left\n",
        "14  move the cursor right\n",
        "4A  go to CGRAM address 0x0A\n",
        "19  glyph 1, row 2: ##..#\n",
        "C0  go to DDRAM address 0x40\n",
        "09  write glyph 1 at 0x40\n",
        "DF  write \"°\" at 0x41\n",
        "41  read data at 0x42\n",
    };
    g_autoptr(Recorder) recorder = recorder_new(FOUR_WIRES);
    start(recorder);
    for (const char *byte = "\x02\x18\x14\x4A"; *byte; byte++)
        command(recorder, *byte);
    print(recorder, "\x19");
    command(recorder, 0xC0);
    print(recorder, "\x09\xDF");
    transfer(recorder, HD44780_RS | HD44780_RW, 0x41);

    g_autoptr(Replayed) replayed = replay(recorder);
    for (gsize i = 0; i < G_N_ELEMENTS(lines); i++)
        assert_contains(replayed->log->str, lines[i]);
}

void add_reading_tests(void)
{
    g_test_add_func("/reading/harmless-variations", test_harmless_variations);
    g_test_add_func("/reading/time-scales", test_time_scales);
    g_test_add_func("/reading/buses", test_buses);
    g_test_add_func("/reading/ascending-vector", test_ascending_vector);
    g_test_add_func("/reading/bit-by-bit", test_buses_declared_bit_by_bit);
    g_test_add_func("/reading/bad-choices", test_bad_choices);
    g_test_add_func("/reading/unnamed-channels", test_channels_that_were_never_named);
    g_test_add_func("/reading/damaged-files", test_damaged_files);
    g_test_add_func("/reading/stopped-anywhere", test_stopped_anywhere);
    g_test_add_func("/reading/longer-than-the-survey", test_longer_than_the_survey);
    g_test_add_func("/reading/log", test_log);
}
