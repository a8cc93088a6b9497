/* Which characters a field with `letters` shows, and with which dots. */
#include "fields/text/text-field.h"

#include "base/source.h"
#include "text/text.h"

static const char *const alphabet_names[] = {"latin", "cyrillic", "greek", NULL};
/* Pairs of a first and a last character. What cannot be shown of them is passed over. */
static const gunichar *const alphabet_ranges[] = {U"ÀÖØöøſȘț", U"\u0400џҐґ", U"ΆΆΈώ"};

/* Letters that Unicode does not take apart, each before its plain form. */
static const gunichar stroked[] = U"ØOøoÐDĐDđdĦHħhıiĿLŀlŁLłlŦTŧtſsҐГґг";

/* Returns the number of letters, or 0 if the character is not a run of single cells. */
static guint resolve(const LgDesign *design, gunichar character, LgLetter *letters)
{
    char utf8[8] = {0};
    guint count = lg_text_resolve(design, utf8, utf8 + g_unichar_to_utf8(character, utf8), letters);
    const LgPicture *picture =
        count && letters->kind == LG_LETTER_GLYPH ? letters->glyph->picture : NULL;

    return picture && picture->columns * picture->rows > 1 ? 0 : count;
}

static gboolean check_character(const LgDesign *design, const LgSetting *item, const char *at)
{
    LgLetter letters[LG_MAX_LETTERS];
    const char *end = g_utf8_next_char(at);

    if (resolve(design, g_utf8_get_char(at), letters))
        return TRUE;
    if (lg_text_resolve(design, at, end, letters))
        return lg_setting_fail(item,
                               _("the glyph \"%s\" is larger than a cell, and so cannot be among "
                                 "\"letters\"; name it under \"load\" instead"),
                               letters->glyph->name);
    g_autofree char *why = lg_text_explain(design, at, end);
    return lg_setting_fail(item, "%s", why);
}

static gboolean add_item(const LgDesign *design, const LgSetting *item, GString *all)
{
    const char *written = NULL;

    if (!lg_setting_string(item, &written))
        return FALSE;
    g_autofree char *text = g_utf8_normalize(written, -1, G_NORMALIZE_NFC);
    g_auto(GStrv) words = g_strsplit_set(text, " ,", -1);
    for (char **word = words; *word; word++) {
        if (g_str_is_ascii(*word) && g_ascii_isalpha(**word) &&
            lg_word_find(alphabet_names, *word) < 0) {
            g_autofree char *shown = lg_source_excerpt(*word, -1);
            g_autofree char *advice = lg_words_advice(shown, alphabet_names);
            return lg_setting_fail(item, _("\"%s\" is not an alphabet; %s"), shown, advice);
        }
        for (const char *at = *word; *at; at = g_utf8_next_char(at)) {
            if (!check_character(design, item, at))
                return FALSE;
        }
        if (**word)
            g_string_append_printf(all, "%s%s", all->len ? " " : "", *word);
    }
    return TRUE;
}

gboolean lg_text_read_letters(LgKeyReader *reader, const LgSetting *setting, gpointer value)
{
    GString *all = g_string_new(NULL);
    gboolean good = TRUE;

    if (cJSON_IsString(setting->json)) {
        good = add_item(reader->context, setting, all);
    } else if (lg_setting_is_list(setting, _("expected characters such as \"éü\", or a list such "
                                             "as [\"latin\", \"€\"]"))) {
        for (LgSetting item = lg_setting_first(setting, N_("item %d"));
             item.json && !lg_setting_has_too_many_errors(&item); lg_setting_next(&item))
            good &= add_item(reader->context, &item, all);
    } else {
        good = FALSE;
    }
    *(char **)value = g_string_free(all, FALSE);
    return good;
}

static guint8 plain_code(LgRom rom, gunichar character)
{
    gunichar parts[G_UNICHAR_MAX_DECOMPOSITION_LENGTH];
    LgLetter letters[LG_MAX_LETTERS];
    char utf8[8] = {0};

    g_unichar_fully_decompose(character, FALSE, parts, G_N_ELEMENTS(parts));
    for (const gunichar *pair = stroked; *pair; pair += 2) {
        if (*pair == parts[0])
            parts[0] = pair[1];
    }
    /* Without its stroke, a sign such as ≠ would say the opposite. */
    if (parts[0] == character || !g_unichar_isalpha(character))
        return '?';
    return lg_text_resolve_in_rom(rom, utf8, utf8 + g_unichar_to_utf8(parts[0], utf8), letters) == 1
               ? letters->code
               : '?';
}

static guint16 symbol_of(LgRepertoire *self, const LgDisplay *display, const LgLetter *letter)
{
    if (letter->kind == LG_LETTER_ROM)
        return letter->code;

    LgSlotLetter wanted = {letter->kind == LG_LETTER_GLYPH ? letter->glyph->picture->cells[0]
                                                           : letter->pattern,
                           letter->character, plain_code(display->rom, letter->character)};
    int code = lg_rom_match(display->rom, display->font, &wanted.pattern);
    if (code >= 0)
        return code;
    for (guint i = 0; i < self->letters->len; i++) {
        if (lg_pattern_equal(&g_array_index(self->letters, LgSlotLetter, i).pattern,
                             &wanted.pattern))
            return LG_TEXT_FIRST_LETTER + i;
    }
    g_array_append_val(self->letters, wanted);
    return LG_TEXT_FIRST_LETTER + self->letters->len - 1;
}

static LgSpelling in_rom(LgRom rom, gunichar character)
{
    int code = character < ' ' ? -1 : hd44780_rom_find(lg_rom_get(rom), character);

    return (LgSpelling){character, {MAX(code, 0)}};
}

/* An LgSpelling starts with its character. */
static int compare_characters(gconstpointer a, gconstpointer b)
{
    return (int)*(const gunichar *)a - (int)*(const gunichar *)b;
}

static void add_range(GArray *characters, gunichar first, gunichar last)
{
    for (gunichar character = first; character <= last; character++)
        g_array_append_val(characters, character);
}

/* With ASCII, of which a ROM may lack some, and what the design redraws of the ROM. */
static GArray *wanted_characters(const LgDesign *design, const char *letters)
{
    GArray *characters = g_array_new(FALSE, FALSE, sizeof(gunichar));
    g_auto(GStrv) words = g_strsplit(letters, " ", -1);

    add_range(characters, ' ', '~');
    for (guint i = 0; i < design->glyphs->len; i++) {
        const LgGlyph *glyph = design->glyphs->pdata[i];
        if (in_rom(design->display.rom, glyph->character).symbols[0])
            g_array_append_val(characters, glyph->character);
    }
    for (char **word = words; *word; word++) {
        int alphabet = lg_word_find(alphabet_names, *word);
        for (const gunichar *range = alphabet < 0 ? U"" : alphabet_ranges[alphabet]; *range;
             range += 2)
            add_range(characters, range[0], range[1]);
        for (const char *at = *word; *at; at = g_utf8_next_char(at))
            add_range(characters, g_utf8_get_char(at), g_utf8_get_char(at));
    }
    g_array_sort(characters, compare_characters);
    return characters;
}

LgRepertoire *lg_repertoire_new(const LgDesign *design, const LgText *text)
{
    LgRepertoire *self = g_new(LgRepertoire, 1);

    self->listed = g_array_new(FALSE, FALSE, sizeof(LgSpelling));
    self->letters = g_array_new(FALSE, FALSE, sizeof(LgSlotLetter));
    if (!text->letters)
        return self;

    g_autoptr(GArray) characters = wanted_characters(design, text->letters);
    for (guint i = 0; i < characters->len; i++) {
        LgSpelling spelling = {g_array_index(characters, gunichar, i)};
        LgLetter letters[LG_MAX_LETTERS];
        if (i > 0 && spelling.character == g_array_index(characters, gunichar, i - 1))
            continue;
        guint count = resolve(design, spelling.character, letters);
        for (guint k = 0; k < count; k++)
            spelling.symbols[k] = symbol_of(self, &design->display, &letters[k]);
        if (count > 1 ||
            (count == 1 &&
             spelling.symbols[0] != in_rom(design->display.rom, spelling.character).symbols[0]))
            g_array_append_val(self->listed, spelling);
    }
    return self;
}

void lg_repertoire_free(LgRepertoire *repertoire)
{
    g_array_unref(repertoire->listed);
    g_array_unref(repertoire->letters);
    g_free(repertoire);
}

LgSpelling lg_repertoire_find(const LgRepertoire *repertoire, LgRom rom, gunichar character)
{
    guint index;

    return g_array_binary_search(repertoire->listed, &character, compare_characters, &index)
               ? g_array_index(repertoire->listed, LgSpelling, index)
               : in_rom(rom, character);
}

GArray *lg_rom_spellings(LgRom rom)
{
    GArray *spellings = g_array_new(FALSE, FALSE, sizeof(LgSpelling));

    for (guint code = LG_TEXT_FIRST_ROM; code <= G_MAXUINT8; code++) {
        const struct hd44780_character *entry = &lg_rom_get(rom)->characters[code];
        for (guint i = 0; i < G_N_ELEMENTS(entry->unicode); i++) {
            LgSpelling spelling = in_rom(rom, entry->unicode[i]);
            if (spelling.symbols[0] == code)
                g_array_append_val(spellings, spelling);
        }
    }
    g_array_sort(spellings, compare_characters);
    return spellings;
}
