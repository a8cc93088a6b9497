/* Rows with right-to-left text: from the order of reading to that of the glass, and back. */
#include "plan/planner.h"
#include "text/direction.h"

#include <glib/gi18n.h>

#define NO_SPAN G_MAXUINT

static const LgSpan *span_at(const GArray *spans, guint index)
{
    return &g_array_index(spans, LgSpan, index);
}

/* The character that decides a span's direction. A name in braces is a Latin word. */
static gunichar character_of(const char *text, const LgSpan *span)
{
    const char *at = text + span->start;

    if (span->glyph && span->glyph->character)
        return span->glyph->character;
    return *at == '{' && at[1] != '{' ? 'a' : g_utf8_get_char(at);
}

static gboolean is_blank(const char *text, const LgSpan *span)
{
    return span->end - span->start == 1 && text[span->start] == ' ';
}

static void append_character(GString *text, gunichar character)
{
    g_string_append_unichar(text, character);
    if (character == '{' || character == '}')
        g_string_append_unichar(text, character);
}

char *lg_span_shown(const char *text, const LgSpan *span)
{
    if (!span->mirror)
        return g_strndup(text + span->start, span->end - span->start);

    GString *shown = g_string_new(NULL);
    append_character(shown, span->mirror);
    return g_string_free(shown, FALSE);
}

/* A sign whose mirror image cannot be shown stays as it is. */
static void mirror_span(const LgDesign *design, LgSpan *span, gunichar mirror)
{
    g_autoptr(GString) text = g_string_new(NULL);

    append_character(text, mirror);
    g_autoptr(GArray) spans = lg_row_parse_as_written(design, text->str);
    LgSpan image = *span_at(spans, 0);
    if (span->kind == LG_SPAN_FAULT || image.kind == LG_SPAN_FAULT || image.width != span->width ||
        image.height != span->height)
        return;
    span->kind = image.kind;
    span->glyph = image.glyph;
    span->mirror = mirror;
}

/* Blanks at either end place the text on the glass, and so stay where they are. */
static GArray *reorder(const LgDesign *design, const char *text, const GArray *spans,
                       gboolean from_right)
{
    g_autofree gunichar *characters = g_new(gunichar, 2 * spans->len);
    g_autofree guint *owners = g_new(guint, 2 * spans->len);
    GArray *ordered = g_array_sized_new(FALSE, FALSE, sizeof(LgSpan), spans->len);
    guint first = 0, end = spans->len, count = 0;

    while (first < end && is_blank(text, span_at(spans, first)))
        first++;
    while (first < end && is_blank(text, span_at(spans, end - 1)))
        end--;
    for (guint i = first; i < end; i++) {
        characters[count] = character_of(text, span_at(spans, i));
        owners[count] = lg_is_direction_mark(characters[count]) ? NO_SPAN : i;
        count++;
        /* A field ends as a number does, so that a % or ° stays with it. */
        if (span_at(spans, i)->field) {
            characters[count] = '0';
            owners[count++] = NO_SPAN;
        }
    }

    g_autofree LgStanding *standings = lg_order_characters(characters, count, from_right);
    g_array_append_vals(ordered, spans->data, first);
    for (guint i = 0; i < count; i++) {
        if (owners[standings[i].index] == NO_SPAN)
            continue;
        LgSpan span = *span_at(spans, owners[standings[i].index]);
        if (standings[i].mirror)
            mirror_span(design, &span, standings[i].mirror);
        g_array_append_val(ordered, span);
    }
    g_array_append_vals(ordered, span_at(spans, end), spans->len - end);

    for (guint i = 0, column = 0; i < ordered->len; column += span_at(ordered, i++)->width)
        g_array_index(ordered, LgSpan, i).column = column;
    return ordered;
}

GArray *lg_spans_order(const LgDesign *design, const char *text, GArray *spans)
{
    if (!lg_text_has_right_to_left(text))
        return spans;

    GArray *ordered = reorder(design, text, spans, lg_text_reads_from_right(text));
    g_array_unref(spans);
    return ordered;
}

void lg_spans_check_joining(const GArray *spans, const LgPlace *place, LgProblems *problems)
{
    for (guint i = 1; i < spans->len; i++) {
        const LgSpan *left = span_at(spans, i - 1), *right = span_at(spans, i);
        if (left->glyph && right->glyph &&
            lg_letters_join(right->glyph->character, left->glyph->character)) {
            lg_problems_add(problems, LG_WARNING, LG_PROBLEM_TEXT, place,
                            _("Arabic letters are not joined: each shows its one glyph wherever it "
                              "stands; draw the word as a picture, or type presentation forms"));
            return;
        }
    }
}

/* Takes the spans. */
static char *join_spans(const char *text, GArray *spans)
{
    GString *joined = g_string_new(NULL);

    for (guint i = 0; i < spans->len; i++) {
        g_autofree char *shown = lg_span_shown(text, span_at(spans, i));
        g_string_append(joined, shown);
    }
    g_array_unref(spans);
    return g_string_free(joined, FALSE);
}

/* Where the right-to-left words that start at a span end, or the next span if none do. */
static guint end_of_words(const char *text, const GArray *spans, guint first)
{
    guint end = first + 1;

    for (guint i = first; i < spans->len; i++) {
        if (lg_is_right_to_left(character_of(text, span_at(spans, i))))
            end = i + 1;
        else if (i == first || !is_blank(text, span_at(spans, i)))
            break;
    }
    return end;
}

/* Any order can be had by fencing each run of words with left-to-right marks. */
static char *write_with_marks(const char *shown, const GArray *spans)
{
    GString *text = g_string_new(NULL);

    g_string_append_unichar(text, LG_LEFT_TO_RIGHT_MARK);
    for (guint first = 0, end; first < spans->len; first = end) {
        gunichar character = character_of(shown, span_at(spans, first));
        end = end_of_words(shown, spans, first);
        for (guint i = end; i-- > first;) {
            const LgSpan *span = span_at(spans, i);
            g_string_append_len(text, shown + span->start, span->end - span->start);
        }
        if (end < spans->len && (lg_is_right_to_left(character) || lg_is_arabic_digit(character)))
            g_string_append_unichar(text, LG_LEFT_TO_RIGHT_MARK);
    }
    return g_string_free(text, FALSE);
}

char *lg_row_write(const LgDesign *design, const char *shown, gboolean from_right)
{
    if (!lg_text_has_right_to_left(shown))
        return g_strdup(shown);

    /* Reordering is nearly always its own inverse. */
    g_autoptr(GArray) spans = lg_row_parse_as_written(design, shown);
    for (int attempt = 0; attempt < 2; attempt++, from_right = !from_right) {
        g_autofree char *text = join_spans(shown, reorder(design, shown, spans, from_right));
        g_autofree char *result = join_spans(text, lg_row_parse(design, text));
        if (g_str_equal(result, shown))
            return g_steal_pointer(&text);
    }
    return write_with_marks(shown, spans);
}
