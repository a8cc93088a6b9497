#include "paste-cases.h"

static const Case cases[] = {
    {"arduino", "byte flag[8] = {" BINARY "};", F("flag")},
    {"progmem",
     "const uint8_t flag[8] PROGMEM = {0b10000, 0B11000, 0b11100, 0b01110, 0b01011, 0b00001, 0b0, "
     "0b11111,};",
     F("flag")},
    {"keil-gbk", "uchar code tab2[]={0x10,0x18,0x1C,0xe,0xb,0x1,0,0x1f};//\xC6\xEC", F("tab2")},
    {"gbk-backslash", "//\xD5\x5C\nuchar code tab2[]={" HEX "};", F("tab2")},
    {"asm", "FLAG: DB 10H,18H,1CH,0EH,0BH,01H,00H,1FH ;8 rows", F("FLAG")},
    {"asm-lines",
     " MOV A,#40H ; don't (yet\nFLAG:\t; 1,2\n .db $10,$18,%11100,01110B\n"
     " .db 11,1,0,31\n RET\n",
     F("FLAG")},
    {"asm-text", "HI: DB 'Hello',0\nFLAG DB " DECIMAL, F("FLAG")},
    {"bascom", "Deflcdchar 3 , 16 , 24 , 28 , 14 , 11 , 1 , 32 , 31 ' slot 3, it's 8 rows",
     F("glyph")},
    {"bascom-high-bits", "Deflcdchar 0, 240, 248, 252, 238, 235, 225, 224, 255", F("glyph")},
    {"bascom-designer", "Deflcdchar ?,16,24,28,14,11,1,32,31' replace ? with number (0-7)",
     F("glyph")},
    {"bascom-brackets", "Deflcdchar [0]," DECIMAL, F("glyph")},
    {"basic", "const flag as byte[8] = (" DECIMAL ")", F("flag")},
    {"rust-suffix", "let flag = [0x10u8, 24u8, 28, 14, 11, 1, 0, 31];", F("flag")},
    {"calls-beside-a-table", "char a[] = {" HEX "};\n" EACH("data(", "); delay(5);\n"),
     F("a") F("glyph"), "line 2: it was put together"},
    {"assignments", "char a[] = {" HEX "};\n" EACH("b[i++] = ", ";\n"), F("a"), "line 2: what"},
    {"arguments", "char a[] = {" HEX "};\ndefine(1, " HEX ");", F("a"), "line 2: what"},
    {"decimal-calls", "cmd(64);\nd(4);d(14);d(14);d(14);d(31);d(0);d(4);d(0);",
     "glyph: 04 0e 0e 0e 1f 00 04 00\n"},
    {"instructions-are-not-rows",
     "char a[] = {" HEX
     "};\nc(0x03);c(0x03);c(0x03);c(0x02);c(0x28);c(0x08);c(0x01);c(0x06);c(0x0C);\n" EACH(
         "#define X ", "\n"),
     F("a")},
    {"only-calls", "\n" EACH("put(", ");\n"), NULL, "error: line 2: what looks like a glyph"},
    {"8051-calls", EACH(" MOV A,#", ";a (row\n ACALL PUT\n") "a: DB " HEX, F("a"), "line 1: what"},
    {"6502-calls", "a .byte " HEX "\n" EACH(" lda #", "\n jsr put\n"), F("a"), "line 2: what"},
    {"pic-calls", "a dt " HEX "\n" EACH(" movlw ", "\n call put\n"), F("a"), "line 2: what"},
    {"cleared-variables",
     " MOV R0,#00H\n MOV R1,#00H\n MOV R2,#00H\n MOV R3,#00H\n MOV R4,#00H\n MOV R5,#00H\n"
     " MOV R6,#00H\n" EACH("X EQU ", "\n") "a: DB " HEX,
     F("a")},
    {"python-row-numbers", "a = [\n0x10, #1\n0x18,#2\n28, 14, 11, 1, 0, 31] #8", F("a")},
    {"hex-string", "a = [" HEX "]\nb = bytes.fromhex('10181c0e0b01001f')", F("a") F("b")},
    {"octal-string", "a = [" HEX "]\nf(\"\\20\\30\\34\\16\\13\\1\\0\\37\");", F("a"),
     "line 2: what"},
    {"pic-numbers", "flag addwf PCL,f\n dt .16,d'24',h'1C',b'1110',B'1011',1\n retlw 0\n retlw .31",
     F("flag")},
    {"pic-label-above", "flag:\n ADDWF PCL,F\n" EACH(" RETLW ", "\n"), F("flag")},
    {"pic-binary-is-not-decimal", "a dt b'00000010',0,0,0,0,0,0,b'10'",
     "a: 02 00 00 00 00 00 00 02\n"},
    {"pic-radix", "a dt 4,11,11,11,4,4,4,0", "a: 04 0b 0b 0b 04 04 04 00\n", "radix is hex"},
    {"pic-decimal", "a dt " DECIMAL, F("a")},
    {"fractions", "float a[] = {.1, .2, .3, .4, .5, .6, .7, .8};", NULL, "\".1\""},
    {"asm-constant-last", "a: DB " SEVEN "\n DB FULL", NULL, "\"FULL\""},
    {"asm-constant-first", "a: DB " HEX "\nb: DB FULL," SEVEN, F("a"), "b, line 2: passed over"},
    {"uploaded-macros",
     "byte a[] = {" HEX "};\nbyte b[] = {X_, _X, X_, _X, X_, _X, X_, _X};\n"
     "lcd.createChar(0, a); lcd.createChar(1, b);",
     F("a"), "b, line 2: passed over: it holds \"X_\""},
    {"other-constants", "byte a[] = {" HEX "};\nbyte b[] = {MO, TU, WE, TH, FR, SA, SU};", F("a")},
    {"uploaded-short",
     "byte a[] = {" HEX "};\nbyte b[8] = {31, 31};\nlcd.createChar(0, a); lcd.createChar(1, b);",
     F("a") "b: 1f 1f 00 00 00 00 00 00\n", "b, line 2: it has fewer rows"},
    {"digit-separator", "byte a[] = {0b1'0000, 24, 28, 14, 11, 1, 0, 31};", F("a")},
    {"slot-and-rows", "struct icon a[] = {{1, {" HEX "}}, {2, {" HEX "}}};", F("a_0") F("a_1")},
    {"class-members", "class Icons {\nprivate:\n  byte flag[8] = {" HEX "};\n};", F("flag")},
    {"class-on-one-line", "class Icons { public: byte flag[8] = {" HEX "}; };", F("flag")},
    {"python-blocks",
     "class Icons:\n  a = [" HEX "]\nif True:\n  lcd.create_char(0, [" HEX "])\nelse:\n  b = [" HEX
     "]\nall = {\n  'c':\n    bytes([" HEX "])}",
     F("a") F("glyph") F("b") F("c")},
    {"escapes-anywhere",
     "a = bytearray(" ESCAPES ")\nall = {\n  'b': " ESCAPES ",\n}\nlcd.custom_char(0, " ESCAPES ")",
     F("a") F("b") F("glyph")},
    {"escapes-as-printed", "a = b'\\n\\t\\r\\x00\\x00\\x00\\x00\\x1f'",
     "a: 0a 09 0d 00 00 00 00 1f\n"},
    {"escapes-for-printing", "a = [" HEX "]\nlcd.write(" ESCAPES ")", F("a")},
    {"segments-are-not-tall", "{0x3f,0x06,0x5b,0x4f,0x66,0x6d,0x7d,0x07,0x7f,0x6f}", NULL,
     "it has 10 rows, but"},
    {"python", "flag = bytearray([" HEX "])", F("flag")},
    {"python-tuple", "#####\nflag = (\n" HEX ",  # 1 2\n)\nlcd.create_char(0, flag)\n", F("flag")},
    {"python-escapes", "flag = b'\\x10\\x18\\x1c\\x0e\\x0b\\x01\\x00\\x1f'", F("flag")},
    {"python-dict", "icons = {'a': [" HEX "], \"b\": [" DECIMAL "]}", F("a") F("b"),
     "b, line 1: read as a glyph, but it may be any list"},
    {"python-call", "lcd.custom_char(0, bytearray([" HEX "]))", F("glyph")},
    {"rust", "const FLAG: [u8; 8] = [" HEX "];", F("FLAG")},
    {"java", "static final byte[] FLAG = new byte[] {(byte) " HEX "};", F("FLAG")},
    {"macro", "#define RS 12\n#define FLAG { \\\n" HEX " }", F("FLAG")},
    {"brace-below", "unsigned char data flag[8] __attribute__((used)) =\n{\n" HEX "\n};",
     F("flag")},
    {"struct", "struct icon all[] = {{\"a1\", {" HEX "}}, {\"b\", {" HEX "}}};", F("a1") F("b")},
    {"web-page", "```c\nbyte\u00A0flag[] = {0×10，0×18，0×1C,\u00A00x0E,0x0B,1,0,0x1F};\n```",
     F("flag")},
    {"bare", "16 24 28 14 11 1 0 31", F("glyph")},
    {"bare-padded", "16 24 28 14 11 01 00 31", F("glyph")},
    {"bare-hex", FLAG_BYTES, F("glyph")},
    {"bare-binary", "10000\n11000\n11100\n01110\n01011\n00001\n00000\n11111", F("glyph")},
    {"bare-either", "10 11 11 11 11 11 11 10", "glyph: 10 11 11 11 11 11 11 10\n", "read as hex"},
    {"commas-are-decimal", "10,11,11,11,11,11,11,10", "glyph: 0a 0b 0b 0b 0b 0b 0b 0a\n"},
    {"left-aligned", LEFT, F("glyph"), "left-aligned"},
    {"left-aligned-alike", "a = [" LEFT "]\nb = [0x10,0x10,0,0,0,0,0,0x08]",
     F("a") "b: 02 02 00 00 00 00 00 01\n", "b, line 2: the rows were read as left-aligned"},
    {"esphome",
     "display:\n  - platform: lcd_gpio\n    dimensions: 16x2\n    data_pins: [2,3,4,5,6,7,8,9]\n"
     "    user_characters:\n      - position: 0\n        data:\n          - 0b10000\n"
     "          - 0b11000\n          - 0b11100\n          - 0b01110\n          - 0b01011\n"
     "          - 0b00001\n          - 0b00000\n          - 0b11111\n      - position: 7\n"
     "        data: [" HEX "]\n",
     F("glyph") F("glyph_2"), "data_pins, line 4: passed over"},
    {"art", ART, F("glyph")},
    {"art-named", "a:\n" ART "\nb\n" ART, F("a") F("b")},
    {"art-stars", "*....\n**...\n***..\n.***.\n.*.**\n....*\n.....", SHORT("glyph")},
    {"art-spaced", "# . . . .\n# # . . .\n# # # . .\n. # # # .\n. # . # #\n. . . . #\n. . . . .",
     SHORT("glyph")},
    {"art-quoted", "flag = ['*    ', '**   ', '***  ', ' *** ', ' * **', '    *', '     ']",
     SHORT("flag")},
    {"art-in-python", "flag = \"\"\"\n" ART "\"\"\"", F("flag")},
    {"dot-matrix",
     "byte flag[7][5] = {{1,0,0,0,0},{1,1,0,0,0},{1,1,1,0,0},{0,1,1,1,0},{0,1,0,1,1},{0,0,0,0,1},"
     "{0,0,0,0,0}};",
     SHORT("flag")},
    {"seven-rows", "byte flag[7] = {" SEVEN "};", SHORT("flag")},
    {"seven-on-each-line", "char f[] = {\n" SEVEN ",\n" SEVEN "};", SHORT("f_0") SHORT("f_1")},
    {"flat", "char f[64] = {" HEX "," HEX "," HEX "," HEX "," HEX "," HEX "," HEX "," HEX "};",
     F("f_0") F("f_1") F("f_2") F("f_3") F("f_4") F("f_5") F("f_6") F("f_7")},
    {"two-dimensions", "char f[2][8] = {\n {" HEX "}, // 0\n {" SEVEN "} /* 1 */\n};",
     F("f_0") SHORT("f_1")},
    {"numbers-that-are-not-rows",
     "/* 1 2 3 4 5 6 7 8\n" ART "*/ byte icon16[8] = { // {1,2,3,4,5,6,7,8}\n" HEX "};",
     F("icon16")},
    {"sketch",
     "#include <LiquidCrystal.h>\nLiquidCrystal lcd(12, 11, 10, 5, 4, 3, 2);\n"
     "byte steps[8] = {1, 3, 2, 6, 4, 12, 8, 9};\nint notes[] = {262, 294, 330, 349, 392, 440};\n"
     "byte digits[8] = {0x3F, 0x06, 0x5B, 0x4F, 0x66, 0x6D, 0x7D, 0x07};\n"
     "byte flag[8] = {" BINARY "};\nbyte spare[8] = {" BINARY "};\n"
     "void setup() {\n  byte local[8] = {" DECIMAL "};\n  lcd.createChar(0, flag);\n"
     "  lcd.createChar(1, local);\n  lcd.print(\"{1,2,3,4,5,6,7,8}\");\n}\n",
     F("flag") F("spare") F("local"), "steps, line 3: passed over"},
    {"pins", "byte ledPins[] = {2,3,4,5,6,7,8,9};\nbyte spinner[] = {" DECIMAL "};", F("spinner"),
     "lists pins"},
    {"remark", LEFT "   from a font tool: mind the bits", F("glyph"), "left-aligned"},
    {"art-in-comments", "flag = [\n# #....\n" HEX "]\n# .###.\n", F("flag")},
    {"wide", "int levels[] = {1,2,3,4,5,6,7,8};\nchar flag[] = {" HEX "};", F("flag"), "levels"},
    {"same-name", "a = [" HEX "]\nA = [" HEX "]\na_2 = [" HEX "]", F("a") F("A_2") F("a_2_2")},
    {"design", "{\"glyphs\": {\"年\": [" DECIMAL "]}, \"screens\": {\"s\": [\"a\"]}}", F("年")},
    {"tall", "a = [" HEX ", 1, 2]", "a: " FLAG_BYTES " 01 02 00\n", NULL, LG_FONT_5X10},

    {"nothing", "hello // " HEX, NULL, "found no table"},
    {"empty", "", NULL, "found no table"},
    {"too-few", "byte a[8] = {1, 2, 3};", NULL, "a, line 1: not a glyph: it has 3 rows"},
    {"same-fault-in-a-longer-list", "a = {{1, 2, X}, {1, 2, 3, 4, 5, X}}", NULL, "\"X\""},
    {"too-many", HEX ", 0x04", NULL, "9 rows"},
    {"tall-in-5x8", HEX ", 1, 2, 3", NULL, "--font 5x10"},
    {"over-31", "a = [" SEVEN ", 33]", NULL, "row 7 is 33 (0x21)"},
    {"overflow", SEVEN ", 4294967297", NULL, "row 7"},
    {"negative", "a = [" SEVEN ", -1]", NULL, "\"-\""},
    {"constant", "byte a[] = {" SEVEN ", FULL};", NULL, "\"FULL\""},
    {"condition", "byte a[] = {" SEVEN ",\n#ifdef X\n1\n#endif\n};", NULL, "#ifdef"},
    {"octal", "byte a[] = {" SEVEN ", 010};", NULL, "octal"},
    {"cut-short", "byte a[8] = {" SEVEN, NULL, "never closed"},
    {"one-bad-among-good", "byte a[] = {" BINARY "};\nbyte b[] = {" BINARY ", B00000};", NULL,
     "b, line 2"},
    {"one-bad-inner-list", "f = {{" HEX "}, {0}};", NULL, "1 row"},
    {"numbered-lines", "0 16\n1 24\n2 28\n3 14\n4 11\n5 1\n6 0\n7 31", NULL, "2 rows"},
    {"bascom-short", "Deflcdchar " DECIMAL, NULL, "slot"},
    {"ragged-art",
     ART "\n"
         "#....\n##....\n###..\n.###.\n.#.##\n....#\n.....\n",
     NULL, "row 1 is 6 dots wide"},
    {"slip-in-last-row", "#....\n##...\n###..\n.###.\n.#.##\n....#\n.....\n##o##", NULL, "row 7"},
    {"spaces-in-last-row", "#####\n#####\n#####\n#####\n#####\n#####\n#####\n#   #", NULL, "row 7"},
    {"lost-row", "a = [16, 24,, 14, 11, 1, 0, 31]", NULL, "\",\""},
    {"mixed-art", "*....\n##...\n###..\n.###.\n.#.##\n....#\n.....\n", NULL, "third kind"},
};

static void test_limits(void)
{
    g_autofree char *deep = g_strnfill(100000, '[');
    test_case(&(Case){"", deep, NULL, "nested more than 64 deep"});

    g_autoptr(GString) many = g_string_new(NULL);
    for (guint i = 0; i <= 65536; i++)
        g_string_append(many, "{1};");
    test_case(&(Case){"", many->str, NULL, "more than 65536 tables"});
}

static void test_one_message_for_a_table(void)
{
    g_autoptr(LgProblems) problems = lg_problems_new();
    g_assert_null(
        lg_paste_read("f = {{1,2,3,4,5},\n{1,2,3,4,5},\n{1,2,3,4,5}}", LG_FONT_5X8, problems));
    g_assert_cmpuint(lg_problems_errors(problems), ==, 1);
}

static LgPicture *random_picture(GRand *random, LgFont font)
{
    /* Masks and offsets that make hex look like decimal, binary or left-aligned rows. */
    static const guint8 masks[] = {0x1F, 0x1F, 0x11, 0x01, 0x18, 0x07, 0x00};
    guint mask = masks[g_rand_int_range(random, 0, G_N_ELEMENTS(masks))];
    guint offset = g_rand_boolean(random) ? 0x10 : 0;
    guint columns = g_rand_boolean(random) ? 1 : g_rand_int_range(random, 1, 9);
    guint rows =
        font == LG_FONT_5X10 || g_rand_boolean(random) ? 1 : g_rand_int_range(random, 1, 5);
    LgPicture *picture = lg_picture_new(font, columns, rows);
    for (guint i = 0; i < columns * rows; i++)
        for (guint y = 0; y < lg_font_height(font); y++)
            picture->cells[i].rows[y] = (g_rand_int(random) & mask) | offset;
    return picture;
}

static void test_round_trip(gconstpointer data)
{
    static const char *const names[] = {"flag", "a1", "B1", "pin", "DB", "rem", "x_1", "_"};
    LgExportFormat format = GPOINTER_TO_INT(data);
    g_autoptr(GRand) random = g_rand_new_with_seed(format);

    for (guint i = 0; i < 200; i++) {
        LgFont font = i % 3 ? LG_FONT_5X8 : LG_FONT_5X10;
        const char *name = names[i % G_N_ELEMENTS(names)];
        g_autoptr(LgPicture) picture = random_picture(random, font);
        g_autofree char *text = lg_export(picture, name, format);
        g_autoptr(LgProblems) problems = lg_problems_new();
        g_autoptr(GPtrArray) pictures = lg_paste_read(text, font, problems);
        if (!pictures)
            g_error("%s%s", text, lg_problems_format(problems, NULL));

        /* Bytes carry no names and no shape. The others must give back both. */
        LgExportFormat exact = format == LG_EXPORT_BYTES ? format : LG_EXPORT_JSON;
        g_autofree char *before = lg_export(picture, name, exact);
        g_autofree char *after = lg_export_all(pictures, exact);
        g_assert_cmpstr(after, ==, before);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    for (guint i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *path = g_strconcat("/paste/", cases[i].name, NULL);
        g_test_add_data_func(path, &cases[i], test_case);
    }
    g_test_add_func("/paste/limits", test_limits);
    g_test_add_func("/paste/one-message", test_one_message_for_a_table);
    for (int format = 0; format < LG_EXPORT_COUNT; format++) {
        g_autofree char *path = g_strconcat("/round-trip/", lg_export_format_name(format), NULL);
        g_test_add_data_func(path, GINT_TO_POINTER(format), test_round_trip);
    }
    return g_test_run();
}
