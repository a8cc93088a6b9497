/* Decides which of a text's tables are glyphs, and says what became of the others. */
#include "base/source.h"
#include "import/names.h"
#include "import/tables.h"

#include <glib/gi18n.h>

#define MOST_MESSAGES 20

typedef struct {
    const LgTable *table;
    LgReading reading;
    const char *doubt; /* why a table that could be glyphs is taken for something else */
} Candidate;

typedef struct {
    const char *text;
    Candidate *candidates;
    guint count;
    LgProblems *problems;
    guint messages[LG_NOTE + 1];
    const LgToken *last_name; /* of the table that the last message was about */
    char *last_message;
} Paste;

static gboolean is_taken(const Candidate *candidate)
{
    return !candidate->reading.fault && !candidate->doubt;
}

static guint count_taken(const Paste *paste)
{
    guint count = 0;
    for (guint i = 0; i < paste->count; i++)
        count += is_taken(&paste->candidates[i]);
    return count;
}

/* Whether the table can only have been meant as a glyph. */
static gboolean is_certain(const Candidate *candidate)
{
    const LgTable *table = candidate->table;
    if (table->symbolic)
        return FALSE;
    return table->kind == LG_TABLE_BASCOM || (table->items->len >= LG_LEAST_NOTABLE_ITEMS &&
                                              (table->uploaded || candidate->reading.five_bits ||
                                               candidate->reading.notation == LG_ART));
}

static char *name_of(const Paste *paste, const LgTable *table)
{
    return table->name ? lg_token_text(paste->text, table->name) : NULL;
}

static gboolean names_pins(const Paste *paste, const LgTable *table)
{
    g_autofree char *name = name_of(paste, table);
    for (const char *at = name; at && (at = strcasestr(at, "pin")); at++) {
        gboolean starts = at == name || at[-1] == '_' || (*at == 'P' && g_ascii_islower(at[-1]));
        const char *after = at + 3 + (g_ascii_tolower(at[3]) == 's');
        if (starts && !g_ascii_islower(*after))
            return TRUE;
    }
    return FALSE;
}

/* A sketch has lists of eight small numbers that are pins, steps or delays. */
static void doubt_tables(Paste *paste)
{
    guint uploaded_notations = 0, plain = 0;
    for (guint i = 0; i < paste->count; i++) {
        const Candidate *candidate = &paste->candidates[i];
        const LgReading *reading = &candidate->reading;
        if (candidate->table->uploaded && !reading->fault)
            uploaded_notations |= 1 << reading->notation;
        plain += !reading->fault && (reading->notation != LG_DECIMAL ||
                                     (!candidate->table->wide && !reading->left_aligned));
    }

    for (guint i = 0; i < paste->count; i++) {
        Candidate *candidate = &paste->candidates[i];
        const LgReading *reading = &candidate->reading;
        gboolean decimal = reading->notation == LG_DECIMAL;
        if (reading->fault || is_certain(candidate))
            continue;
        if (decimal && names_pins(paste, candidate->table))
            candidate->doubt = _("its name says that it lists pins");
        else if (uploaded_notations && (decimal || reading->left_aligned ||
                                        !(uploaded_notations & 1 << reading->notation)))
            candidate->doubt = _("the code uploads other tables to the display, but not this one");
        else if (decimal && plain && (candidate->table->wide || reading->left_aligned))
            candidate->doubt = _("it does not look like the glyphs around it");
    }
}

/* Among left-aligned tables, one that happens to stay below 32 is left-aligned too. */
static void align_alike(Paste *paste, LgFont font)
{
    gboolean any = FALSE, all = TRUE;
    for (guint i = 0; i < paste->count; i++) {
        const Candidate *candidate = &paste->candidates[i];
        any = any || (is_taken(candidate) && candidate->reading.left_aligned);
        all = all && (!is_taken(candidate) || candidate->reading.could_be_left);
    }
    for (guint i = 0; any && all && i < paste->count; i++) {
        Candidate *candidate = &paste->candidates[i];
        if (is_taken(candidate) && !candidate->reading.left_aligned) {
            lg_reading_clear(&candidate->reading);
            lg_table_read(paste->text, candidate->table, font, TRUE, &candidate->reading);
        }
    }
}

static void report(Paste *paste, LgSeverity severity, const LgTable *table, const char *message)
{
    /* The inner lists of a table are often all wrong in one way. */
    if (table->name && table->name == paste->last_name && g_str_equal(message, paste->last_message))
        return;
    paste->last_name = table->name;
    g_free(paste->last_message);
    paste->last_message = g_strdup(message);

    guint earlier = paste->messages[severity]++;
    if (earlier == MOST_MESSAGES)
        lg_problems_add(paste->problems, severity, LG_PROBLEM_PASTE, NULL,
                        _("the same goes for more tables"));
    if (earlier >= MOST_MESSAGES)
        return;

    guint line = ((const LgToken *)table->items->pdata[0])->line;
    g_autofree char *written = name_of(paste, table);
    g_autofree char *name = written ? lg_glyph_name_from(written) : NULL;
    g_autofree char *place = name ? g_strdup_printf(_("%s, line %u"), name, line)
                                  : g_strdup_printf(_("the table at line %u"), line);
    lg_problems_add(paste->problems, severity, LG_PROBLEM_PASTE, LG_PLACE_CALLED(place), "%s",
                    message);
}

static gboolean are_siblings(const Paste *paste, guint index, guint other)
{
    return other < paste->count && paste->candidates[index].table->name &&
           paste->candidates[index].table->name == paste->candidates[other].table->name;
}

static gboolean has_taken_sibling(const Paste *paste, guint index)
{
    return (are_siblings(paste, index, index - 1) && is_taken(&paste->candidates[index - 1])) ||
           (are_siblings(paste, index, index + 1) && is_taken(&paste->candidates[index + 1]));
}

/* A short list is, if the code uploads it or it is a string that holds many rows. */
static gboolean is_worth_a_word(const Paste *paste, const LgTable *table)
{
    const LgToken *first = table->items->pdata[0];
    return table->items->len >= LG_LEAST_NOTABLE_ITEMS || table->uploaded ||
           lg_token_is_escaped_glyph(paste->text, first);
}

static void report_all(Paste *paste)
{
    gboolean none = count_taken(paste) == 0;
    gboolean others_differ = FALSE;
    guint longest = 0;
    for (guint i = 0; i < paste->count; i++) {
        longest = MAX(longest, paste->candidates[i].table->items->len);
        others_differ = others_differ || paste->candidates[i].reading.notation != LG_DECIMAL;
    }

    for (guint i = 0; i < paste->count; i++) {
        const Candidate *candidate = &paste->candidates[i];
        const char *reason = candidate->doubt ? candidate->doubt : candidate->reading.fault;
        gboolean notable = candidate->table->items->len >= MIN(LG_LEAST_NOTABLE_ITEMS, longest);
        if (!reason) {
            if (candidate->reading.guess)
                report(paste, LG_WARNING, candidate->table, candidate->reading.guess);
            if (candidate->reading.notation == LG_DECIMAL && !is_certain(candidate) &&
                candidate->table->kind == LG_TABLE_LIST &&
                (candidate->table->wide || (others_differ && !has_taken_sibling(paste, i))))
                report(paste, LG_WARNING, candidate->table,
                       _("read as a glyph, but it may be any list of numbers; check its dots"));
        } else if ((none && notable) || is_certain(candidate) || has_taken_sibling(paste, i)) {
            g_autofree char *message = g_strdup_printf(_("not a glyph: %s"), reason);
            report(paste, LG_ERROR, candidate->table, message);
        } else if (is_worth_a_word(paste, candidate->table)) {
            g_autofree char *message = g_strdup_printf(_("passed over: %s"), reason);
            report(paste, LG_WARNING, candidate->table, message);
        }
    }
}

static GPtrArray *gather(const Paste *paste)
{
    GPtrArray *pictures = g_ptr_array_new_with_free_func((GDestroyNotify)lg_named_picture_free);
    guint number = 0;

    for (guint i = 0; i < paste->count; i++) {
        const Candidate *candidate = &paste->candidates[i];
        if (!is_taken(candidate))
            continue;
        const GPtrArray *found = candidate->reading.pictures;
        g_autofree char *written = name_of(paste, candidate->table);
        g_autofree char *name = written ? lg_glyph_name_from(written) : NULL;
        number = are_siblings(paste, i, i - 1) ? number : 0;
        gboolean numbered = name && (found->len > 1 || number || are_siblings(paste, i, i + 1));

        for (guint j = 0; j < found->len; j++) {
            g_autofree char *full = numbered ? lg_glyph_name_numbered(name, number++) : NULL;
            LgNamedPicture *named = lg_named_picture_new(full   ? full
                                                         : name ? name
                                                                : LG_DEFAULT_GLYPH_NAME,
                                                         lg_picture_copy(found->pdata[j]));
            named->unnamed = !name;
            g_ptr_array_add(pictures, named);
        }
    }
    return pictures;
}

static GPtrArray *judge(Paste *paste, LgFont font)
{
    doubt_tables(paste);
    align_alike(paste, font);
    report_all(paste);
    g_clear_pointer(&paste->last_message, g_free);
    if (paste->messages[LG_ERROR])
        return NULL;

    guint glyphs = 0;
    for (guint i = 0; i < paste->count; i++)
        glyphs += paste->candidates[i].reading.pictures->len;
    if (glyphs > LG_MAX_TABLES) {
        lg_problems_add(paste->problems, LG_ERROR, LG_PROBLEM_PASTE, NULL,
                        _("the text has more than %u glyphs; paste only those that you need"),
                        LG_MAX_TABLES);
        return NULL;
    }

    g_autoptr(GPtrArray) cells = gather(paste);
    GPtrArray *pictures = lg_pictures_join_cells(cells);
    lg_pictures_make_names_unique(pictures, NULL);
    return pictures;
}

GPtrArray *lg_paste_read(const char *text, LgFont font, LgProblems *problems)
{
    if (strlen(text) > LG_MAX_TEXT_BYTES) {
        lg_problems_add(problems, LG_ERROR, LG_PROBLEM_PASTE, NULL,
                        _("the text is larger than 8 MB; paste only the glyphs that you need"));
        return NULL;
    }
    g_autoptr(GArray) tokens = lg_tokens_read(text);
    g_autoptr(GPtrArray) tables = lg_tables_find(text, tokens, problems);
    if (!tables)
        return NULL;
    guint loose = lg_loose_rows_find(text, tokens, tables);
    if (loose)
        lg_problems_add(problems, tables->len ? LG_WARNING : LG_ERROR, LG_PROBLEM_PASTE, NULL,
                        _("line %u: what looks like a glyph is written as code, and is not read; "
                          "copy its rows into a table such as {0x04, 0x0E, ...}"),
                        loose);
    if (loose && !tables->len)
        return NULL;
    if (!tables->len) {
        lg_problems_add(problems, LG_ERROR, LG_PROBLEM_PASTE, NULL,
                        _("found no table of numbers and no art outside comments; a glyph is rows "
                          "such as {0x04, 0x0E, ...}, or lines of five # and ."));
        return NULL;
    }

    g_autofree Candidate *candidates = g_new0(Candidate, tables->len);
    for (guint i = 0; i < tables->len; i++) {
        candidates[i].table = tables->pdata[i];
        lg_table_read(text, tables->pdata[i], font, FALSE, &candidates[i].reading);
    }
    GPtrArray *pictures = judge(&(Paste){text, candidates, tables->len, problems}, font);
    for (guint i = 0; i < tables->len; i++)
        lg_reading_clear(&candidates[i].reading);
    return pictures;
}
