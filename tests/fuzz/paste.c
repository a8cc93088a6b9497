/* Any bytes as pasted text. What is read must survive an export, and fit into a design. */
#include "fuzz.h"

#include "base/source.h"
#include "design/design.h"
#include "import/export.h"
#include "import/insert.h"

static void check_export(const GPtrArray *pictures, LgFont font, LgExportFormat format)
{
    g_autoptr(LgProblems) problems = lg_problems_new();
    g_autofree char *text = lg_export_all(pictures, format);
    /* A glyph may have a name, such as init_cmds, that tells against it. */
    LgPasteOptions every_table = {.tables = (const char *[]){"*", NULL}};
    g_autoptr(GPtrArray) again = lg_paste_read_with(text, font, &every_table, problems);
    if (!again)
        g_error("%s%s", text, lg_problems_format(problems, NULL));
    g_autofree char *before = lg_export_all(pictures, LG_EXPORT_BYTES);
    g_autofree char *after = lg_export_all(again, LG_EXPORT_BYTES);
    g_assert_cmpstr(before, ==, after);
}

/* The design is the pasted text itself where that is one, which tries the splice on odd layouts. */
static void check_insert(const GPtrArray *pictures, const uint8_t *data, size_t size)
{
    g_autoptr(LgProblems) problems = lg_problems_new();
    g_autoptr(LgDocument) pasted = lg_document_parse(data, size, ".", problems);
    g_autoptr(GBytes) before = pasted ? g_bytes_new(data, size) : g_bytes_new("{}", 2);
    g_autoptr(GBytes) after = lg_insert_glyphs(before, pictures);
    if (pasted && !after)
        return;

    g_autoptr(LgDocument) document =
        lg_document_parse(g_bytes_get_data(after, NULL), g_bytes_get_size(after), ".", problems);
    g_assert_nonnull(document);
    for (guint i = 0; i < pictures->len; i++) {
        const char *name = ((const LgNamedPicture *)pictures->pdata[i])->name;
        g_assert_true(lg_name_is_identifier(name) || lg_name_character(name));
        g_assert_nonnull(lg_document_glyph(document, name));
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    for (LgFont font = LG_FONT_5X8; font <= LG_FONT_5X10; font++) {
        g_autoptr(LgProblems) problems = lg_problems_new();
        g_autofree char *text = lg_source_decode(data, size, LG_LEGACY_REPLACE, problems);
        g_autoptr(GPtrArray) pictures = text ? lg_paste_read(text, font, problems) : NULL;
        g_autofree char *messages = lg_problems_format(problems, NULL);
        g_assert_true(g_utf8_validate(messages, -1, NULL));
        g_assert_true((pictures == NULL) == (lg_problems_errors(problems) > 0));
        if (pictures) {
            g_assert_cmpuint(pictures->len, >, 0);
            check_export(pictures, font, size % LG_EXPORT_COUNT);
            check_insert(pictures, data, size);
        }
    }
    return 0;
}
