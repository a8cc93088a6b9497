#include "simulator/vcd-words.h"

#include <errno.h>
#include <glib/gi18n.h>

gboolean lg_vcd_refill(LgVcdWords *words)
{
    words->buffer_offset += words->filled;
    words->position = 0;
    words->filled = fread(words->buffer, 1, sizeof words->buffer, words->stream);
    if (ferror(words->stream)) {
        lg_problems_add(words->problems, LG_ERROR, LG_PROBLEM_FILE, NULL,
                        _("cannot read the file: %s; check its name and permissions"),
                        g_strerror(errno));
        words->failed = TRUE;
        words->filled = 0;
    }
    if (words->filled && words->on_progress)
        words->on_progress(words->user, words->buffer_offset + words->filled);
    return words->filled > 0;
}

static gboolean more(LgVcdWords *words)
{
    return words->position < words->filled || (!words->failed && lg_vcd_refill(words));
}

char *lg_vcd_peek(LgVcdWords *words)
{
    more(words);
    return g_strndup(words->buffer, words->filled);
}

gboolean lg_vcd_next_line(LgVcdWords *words)
{
    const char *end = NULL;
    gsize length = 0;

    if (!more(words))
        return FALSE;
    words->line = ++words->lines_passed;
    words->column = 1;
    if (words->line == 1 && words->filled >= 3 && memcmp(words->buffer, LG_BYTE_ORDER_MARK, 3) == 0)
        words->position = 3;
    while (!end && more(words)) {
        const char *start = words->buffer + words->position;
        end = memchr(start, '\n', words->filled - words->position);
        gsize count = end ? (gsize)(end - start) : words->filled - words->position;
        if (length + count > LG_VCD_MAX_WORD || memchr(start, '\0', count))
            return lg_vcd_fail(words, _("this line is too long, or is not text; export the "
                                        "recording as VCD, CSV or a sigrok session (.sr)"));
        memcpy(words->word + length, start, count);
        length += count;
        words->position += count + (end != NULL);
    }
    while (length && words->word[length - 1] == '\r')
        length--;
    words->word[length] = '\0';
    words->length = length;
    words->cut_off = !end;
    return !words->failed;
}

gboolean lg_vcd_next_word(LgVcdWords *words)
{
    while (more(words) && g_ascii_isspace(words->buffer[words->position])) {
        if (words->buffer[words->position++] == '\n') {
            words->lines_passed++;
            words->line_offset = words->buffer_offset + words->position;
        }
    }
    words->line = words->lines_passed + 1;
    words->column = words->buffer_offset + words->position - words->line_offset + 1;

    gsize length = 0;
    while (more(words) && !g_ascii_isspace(words->buffer[words->position])) {
        if (length < LG_VCD_MAX_WORD)
            words->word[length++] = words->buffer[words->position];
        words->position++;
    }
    words->word[length] = '\0';
    words->length = length;
    words->cut_off = words->position == words->filled;
    return length > 0 && !words->failed;
}

gboolean lg_vcd_next_in_section(LgVcdWords *words)
{
    return lg_vcd_next_word(words) && !lg_vcd_word_is(words, "$end");
}

gboolean lg_vcd_word_is(const LgVcdWords *words, const char *text)
{
    return strcmp(words->word, text) == 0;
}

gboolean lg_vcd_fail(LgVcdWords *words, const char *format, ...)
{
    if (words->failed)
        return FALSE;
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *message = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    lg_problems_add_syntax(words->problems, words->line, words->column, "%s", message);
    words->failed = TRUE;
    return FALSE;
}

gboolean lg_vcd_fail_file(LgVcdWords *words, const char *format, ...)
{
    if (words->failed)
        return FALSE;
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *message = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    lg_problems_add(words->problems, LG_ERROR, LG_PROBLEM_FILE, NULL, "%s", message);
    words->failed = TRUE;
    return FALSE;
}
