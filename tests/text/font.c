#include "text/font.h"

#include "text/look-alikes.h"
#include "text/text.h"

enum { SOFT_HYPHEN = 0xAD };

static const char russian[] = "АБВГДЕЁЖЗИЙКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯабвгдеёжзийклмнопрстуфхцчшщъыьэюя";
static const char other_cyrillic[] = "ҐЄІЇґєіїЎўЂЈЉЊЋЏђјљњћџЃЅЌѓѕќ";
static const char greek[] = "ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΣΤΥΦΧΨΩΆΈΉΊΌΎΏΪΫαβγδεζηθικλμνξοπρςστυφχψωάέήίόύώϊϋΐΰ";
static const char hebrew[] = "אבגדהוזחטיךכלםמןנסעףפץצקרשת";
static const char signs[] = "€₽₴№‰…„•√∞≈≠≤≥₂"
                            "←↑→↓↔↕↖↗↘↙↵▲▼◀▶"
                            "●○■□◆◇★♥♪✓✗█░─│┌┼▁▄";
static const char chinese[] = "年月日一二三四五六七八九十百千万上下中大小人天火水木土山分元";

static char *latin(gboolean letters_only)
{
    GString *text = g_string_new("ȘșȚț");

    for (gunichar c = ' '; c < 0x180; c++) {
        if (!g_unichar_iscntrl(c) && c != SOFT_HYPHEN && (!letters_only || g_unichar_isalpha(c)))
            g_string_append_unichar(text, c);
    }
    return g_string_free(text, FALSE);
}

static LgLetter letter_of(LgRom rom, const char *at)
{
    g_autoptr(GHashTable) no_glyphs = g_hash_table_new(g_str_hash, g_str_equal);
    LgDesign design = {.display.rom = rom, .glyphs_by_name = no_glyphs};
    LgLetter letters[LG_MAX_LETTERS];

    if (lg_text_resolve(&design, at, lg_text_next(at), letters) != 1)
        g_error("U+%04X is not one cell on ROM %d", g_utf8_get_char(at), rom);
    if (letters[0].kind == LG_LETTER_ROM)
        memcpy(letters[0].pattern.rows, lg_rom_get(rom)->characters[letters[0].code].dots, 8);
    return letters[0];
}

static void test_repertoire(void)
{
    g_autofree char *western = latin(FALSE);
    g_autofree char *all =
        g_strconcat(western, russian, other_cyrillic, greek, hebrew, signs, chinese, NULL);

    for (LgRom rom = LG_ROM_A00; rom <= LG_ROM_CYRILLIC; rom++) {
        for (const char *at = all; *at; at = lg_text_next(at)) {
            LgLetter letter = letter_of(rom, at);
            gboolean blank = lg_pattern_equal(&letter.pattern, &(LgPattern){0});
            g_assert_cmpint(blank, ==, g_unichar_isspace(letter.character));
        }
    }
}

static void assert_distinct(LgRom rom, const char *alphabet)
{
    g_autoptr(GArray) seen = g_array_new(FALSE, FALSE, sizeof(LgLetter));

    for (const char *at = alphabet; *at; at = lg_text_next(at)) {
        LgLetter letter = letter_of(rom, at);
        for (guint i = 0; i < seen->len; i++) {
            const LgLetter *other = &g_array_index(seen, LgLetter, i);
            /* The chip's own drawings are not ours, and Icelandic and Croatian share a capital. */
            if (!lg_pattern_equal(&letter.pattern, &other->pattern) ||
                (letter.kind == LG_LETTER_ROM && other->kind == LG_LETTER_ROM &&
                 rom != LG_ROM_CYRILLIC) ||
                (other->character == U'Ð' && letter.character == U'Đ'))
                continue;
            g_test_message("U+%04X equals U+%04X on ROM %d", letter.character, other->character,
                           rom);
            g_test_fail();
        }
        g_array_append_val(seen, letter);
    }
}

static void test_letters_differ(void)
{
    g_autofree char *western = latin(TRUE);
    g_autofree char *cyrillic = g_strconcat(russian, other_cyrillic, "0123456789", NULL);

    for (LgRom rom = LG_ROM_A00; rom <= LG_ROM_CYRILLIC; rom++) {
        assert_distinct(rom, western);
        assert_distinct(rom, cyrillic);
        assert_distinct(rom, greek);
        assert_distinct(rom, hebrew);
        assert_distinct(rom, chinese);
    }
}

static void test_each_is_drawn_once(void)
{
    const GArray *characters = lg_font_characters();
    g_autoptr(GHashTable) seen = g_hash_table_new(NULL, NULL);

    g_assert_cmpuint(characters->len, >, 400);
    for (guint i = 0; i < characters->len; i++) {
        gunichar character = g_array_index(characters, gunichar, i);
        const gunichar *family = lg_look_alikes(character);
        if (!g_hash_table_add(seen, GUINT_TO_POINTER(family ? family[0] : character)))
            g_error("U+%04X is drawn twice", character);
    }
}

static void test_blocks_fill_a_tall_cell(void)
{
    LgPattern pattern;

    g_assert_true(lg_font_find(U'▀', LG_ROM_A00, LG_FONT_5X10, &pattern));
    g_assert_true(lg_pattern_equal(&pattern, &(LgPattern){{31, 31, 31, 31, 31}}));
    g_assert_true(lg_font_find(U'─', LG_ROM_A00, LG_FONT_5X10, &pattern));
    g_assert_true(lg_pattern_equal(&pattern, &(LgPattern){{0, 0, 0, 0, 31}}));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/font/repertoire", test_repertoire);
    g_test_add_func("/font/letters-differ", test_letters_differ);
    g_test_add_func("/font/each-is-drawn-once", test_each_is_drawn_once);
    g_test_add_func("/font/blocks-fill-a-tall-cell", test_blocks_fill_a_tall_cell);
    return g_test_run();
}
