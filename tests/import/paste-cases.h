/* A pasted text with what must be read from it, and one glyph in many spellings. */
#pragma once

#include "base/source.h"
#include "support/pictures.h"
#include "support/scratch.h"

#define HEX "0x10, 0x18, 0x1C, 0x0E, 0x0B, 0x01, 0x00, 0x1F"
#define BINARY "B10000, B11000, B11100, B01110, B01011, B00001, B00000, B11111"
#define DECIMAL "16, 24, 28, 14, 11, 1, 0, 31"
#define SEVEN "16, 24, 28, 14, 11, 1, 0"
#define LEFT "0x80,0xC0,0xE0,0x70,0x58,0x08,0x00,0xF8"
#define ART "#....\n##...\n###..\n.###.\n.#.##\n....#\n.....\n#####\n"
#define EACH(before, after)                                                                        \
    before "0x10" after before "0x18" after before "0x1C" after before "0x0E" after before         \
           "0x0B" after before "0x01" after before "0x00" after before "0x1F" after
#define ESCAPES "b'\\x10\\x18\\x1c\\x0e\\x0b\\x01\\x00\\x1f'"
#define F(name) name ": " FLAG_BYTES "\n"
#define SHORT(name) name ": 10 18 1c 0e 0b 01 00 00\n"

typedef struct {
    const char *name, *text;
    const char *glyphs;  /* NULL if the text must be refused */
    const char *message; /* NULL if there must be none */
    LgFont font;
    const char *table, *define; /* as --table and --define */
} Case;

static inline char *describe(const GPtrArray *pictures)
{
    GString *text = g_string_new(NULL);
    for (guint i = 0; i < pictures->len; i++) {
        const LgNamedPicture *named = pictures->pdata[i];
        g_autofree char *bytes = picture_bytes(named->picture);
        g_string_append_printf(text, "%s: %s\n", named->name, bytes);
    }
    return g_string_free(text, FALSE);
}

static inline void test_case(gconstpointer data)
{
    const Case *test = data;
    g_autoptr(LgProblems) problems = lg_problems_new();
    g_autofree char *text =
        lg_source_decode(test->text, strlen(test->text), LG_LEGACY_REPLACE, problems);
    const char *tables[] = {test->table, NULL}, *defines[] = {test->define, NULL};
    LgPasteOptions options = {test->table ? tables : NULL, defines};
    g_autoptr(GPtrArray) pictures = lg_paste_read_with(text, test->font, &options, problems);
    g_autofree char *found = pictures ? describe(pictures) : NULL;
    g_autofree char *messages = lg_problems_format(problems, NULL);

    if (g_strcmp0(found, test->glyphs) || (lg_problems_errors(problems) > 0) != !pictures ||
        (test->message ? !strstr(messages, test->message) : *messages))
        g_test_fail_printf("read:\n%s\nand said:\n%s", found ? found : "nothing", messages);
}
