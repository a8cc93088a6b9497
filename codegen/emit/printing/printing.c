#include "emit/printing/printing.h"

#include "text/text.h"

enum { LONGEST_RUN = 0x3F, VOICED_CODE = 0xDE, FIRST_KATAKANA = 0x30A1, LAST_KATAKANA = 0x30FA };

/* Characters that follow each other both in Unicode and in the ROM. */
typedef struct {
    gunichar first;
    guint count;
    guint8 code, mark; /* the mark takes a second cell, unless it is 0 */
} Run;

static int compare_runs(gconstpointer a, gconstpointer b)
{
    return (int)((const Run *)a)->first - (int)((const Run *)b)->first;
}

static void add_character(GArray *runs, LgRom rom, gunichar character)
{
    char text[8] = {0};
    int length = g_unichar_to_utf8(character, text);
    LgLetter letters[LG_MAX_LETTERS];
    guint count = lg_text_resolve_in_rom(rom, text, text + length, letters);

    if (count > 0 && character <= G_MAXUINT16) {
        Run run = {character, 1, letters[0].code, count > 1 ? letters[1].code : 0};
        g_array_append_val(runs, run);
    }
}

/* A run of one for each, in order. Some come twice. */
static GArray *list_characters(LgRom rom)
{
    GArray *runs = g_array_new(FALSE, FALSE, sizeof(Run));

    for (guint code = 0; code < 256; code++) {
        const struct hd44780_character *entry = &lg_rom_get(rom)->characters[code];
        for (guint i = 0; i < G_N_ELEMENTS(entry->unicode) && entry->unicode[i]; i++)
            add_character(runs, rom, entry->unicode[i]);
    }
    for (gunichar kana = FIRST_KATAKANA; kana <= LAST_KATAKANA; kana++)
        add_character(runs, rom, kana);
    g_array_sort(runs, compare_runs);
    return runs;
}

static void join_runs(GArray *runs)
{
    for (guint i = 1; i < runs->len;) {
        Run *last = &g_array_index(runs, Run, i - 1), *next = last + 1;
        if (next->first == last->first + last->count && next->code == last->code + last->count &&
            next->mark == last->mark && last->count < LONGEST_RUN)
            last->count++;
        if (next->first < last->first + last->count)
            g_array_remove_index(runs, i);
        else
            i++;
    }
}

static void describe_runs(LgTemplate *template, GPtrArray *list, LgRom rom, gboolean *voiced)
{
    enum { RUNS_IN_A_LINE = 3 };
    g_autoptr(GArray) runs = list_characters(rom);

    join_runs(runs);
    for (guint first = 0; first < runs->len; first += RUNS_IN_A_LINE) {
        g_autoptr(GString) line = g_string_new(NULL);
        for (guint i = first; i < MIN(first + RUNS_IN_A_LINE, runs->len); i++) {
            const Run *run = &g_array_index(runs, Run, i);
            const char *mark = run->mark == VOICED_CODE ? " | VOICED" : " | HALF_VOICED";
            g_string_append_printf(line, "%s{0x%04X, %u%s, 0x%02X},", line->len ? " " : "",
                                   run->first, run->count, run->mark ? mark : "", run->code);
            *voiced |= run->mark != 0;
        }
        lg_template_set(lg_template_add(template, list), "runs", "%s", line->str);
    }
}

guint lg_printing_table_bytes(const LgWiring *wiring, LgRom rom)
{
    enum { RUN_BYTES = 4 };

    if (!(wiring->helpers & LG_UTF8_HELPERS))
        return 0;
    g_autoptr(GArray) runs = list_characters(rom);
    join_runs(runs);
    return RUN_BYTES * (runs->len + 1);
}

void lg_printing_describe(const LgDriver *driver)
{
    LgTemplate *template = driver->template;
    GPtrArray *lines = lg_template_list(template, "rom_lines");
    gboolean decodes = (driver->wiring->helpers & LG_UTF8_HELPERS) != 0, voiced = FALSE;

    if (decodes)
        describe_runs(template, lines, driver->display->rom, &voiced);
    lg_template_flag(template, "prints_utf8", decodes);
    lg_template_flag(template, "voices_kana", voiced);
    lg_template_flag(template, "two_line_memory",
                     hd44780_module_two_lines(&driver->display->module));
}
