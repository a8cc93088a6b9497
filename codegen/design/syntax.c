#include "design/syntax.h"

#include "base/source.h"

#include <glib/gi18n.h>
#include <math.h>

#define MAX_REPEATED_KEYS 20
#define MAX_NUMBER_LENGTH 40 /* cJSON cuts a longer one in two */
#define CURLY_QUOTES "“”‘’„‟«»＂＇"
#define WIDE_PUNCTUATION "，、：；｛｝［］【】"

typedef struct {
    const char *text, *at;
    char *strict; /* the same text, with all that cJSON would not take blanked out */
    const char *last_string, *last_string_end;
    LgSourcePosition position;
    guint values, repeated_keys;
    gboolean had_comments;
    LgProblems *problems;
} Scanner;

static G_GNUC_PRINTF(3, 4) gboolean fail(Scanner *scanner, const char *at, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *message = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    lg_source_advance(&scanner->position, scanner->text, at - scanner->text);
    lg_problems_add_syntax(scanner->problems, scanner->position.line, scanner->position.column,
                           "%s", message);
    return FALSE;
}

static void blank_out(Scanner *scanner, const char *start, const char *end)
{
    memset(scanner->strict + (start - scanner->text), ' ', end - start);
}

/* Text copied from a web page brings no-break and zero-width spaces with it. */
static gboolean is_blank(gunichar character)
{
    return g_unichar_isspace(character) || character == 0x200B || character == 0xFEFF;
}

static gboolean skip_blanks(Scanner *scanner)
{
    for (;;) {
        scanner->at += strspn(scanner->at, " \n\t");
        const char *start = scanner->at;
        if (start[0] == '/' && start[1] == '/') {
            scanner->at += strcspn(start, "\n");
        } else if (start[0] == '/' && start[1] == '*') {
            const char *end = start + 2;
            while (*end && !(end[0] == '*' && end[1] == '/'))
                end++;
            if (!*end)
                return fail(scanner, start, _("this comment never ends; close it with */"));
            scanner->at = end + 2;
        } else if (*start && is_blank(g_utf8_get_char(start))) {
            scanner->at = g_utf8_next_char(start);
        } else {
            return TRUE;
        }
        scanner->had_comments |= *start == '/';
        blank_out(scanner, start, scanner->at);
    }
}

static gboolean is_one_of(const char *at, const char *characters)
{
    return *at && g_utf8_strchr(characters, -1, g_utf8_get_char(at));
}

/* A curly quote that was meant to close the last string, if the fault at `at` is on its line. */
static const char *curly_closing_quote(const Scanner *scanner, const char *at)
{
    const char *end = scanner->last_string_end;
    if (!end || at != end ||
        (*at != '\n' && *at != '\0' && !g_ascii_isalnum(*at) && !strchr("#.{$", *at) &&
         !(*at & 0x80)))
        return NULL;
    for (const char *c = scanner->last_string; c < end; c = g_utf8_next_char(c))
        if (is_one_of(c, "“”＂"))
            return c;
    return NULL;
}

static gboolean fail_curly_quote(Scanner *scanner, const char *at)
{
    return fail(scanner, at,
                _("%.*s is a curly quote, as word processors and input methods type; write the "
                  "straight quote \" instead"),
                (int)(g_utf8_next_char(at) - at), at);
}

static gsize word_length(const char *at)
{
    gsize length = 0;
    while (g_ascii_isalnum(at[length]) || (at[length] && strchr("_.+-$", at[length])))
        length++;
    return length;
}

/* Names the likely cause if there is one, and otherwise says `expected`. */
static gboolean fail_unexpected(Scanner *scanner, const char *expected)
{
    const char *at = scanner->at;
    if (is_one_of(at, WIDE_PUNCTUATION))
        return fail(scanner, at,
                    _("%.*s is full-width punctuation, as a Chinese or Japanese input method "
                      "types; write the ASCII one of , : { } [ ] instead"),
                    (int)(g_utf8_next_char(at) - at), at);
    const char *quote = is_one_of(at, CURLY_QUOTES) ? at : curly_closing_quote(scanner, at);
    if (quote)
        return fail_curly_quote(scanner, quote);
    if (strncmp(at, "```", 3) == 0 || strncmp(at, "~~~", 3) == 0)
        return fail(scanner, at,
                    _("this line is a Markdown fence; remove the %.3s lines around the design"),
                    at);
    if (*at == '\'')
        return fail(scanner, at, _("JSON has no single quotes; write \" instead of '"));
    if (*at == '#')
        return fail(
            scanner, at,
            _("# cannot stand here; start a comment with //, and put art in double quotes"));
    if (!*at)
        return fail(scanner, at, _("the file ends too soon: %s"), expected);
    g_autofree char *found =
        lg_source_excerpt(at, MAX(word_length(at), (gsize)(g_utf8_next_char(at) - at)));
    return fail(scanner, at, _("found '%s': %s"), found, expected);
}

/* The number in "\uXXXX", or -1. */
static int escaped_unit(const char *at)
{
    if (at[0] != '\\' || at[1] != 'u')
        return -1;
    int unit = 0;
    for (guint i = 2; i < 6; i++) {
        if (!g_ascii_isxdigit(at[i]))
            return -1;
        unit = unit * 16 + g_ascii_xdigit_value(at[i]);
    }
    return unit;
}

static gboolean scan_escape(Scanner *scanner)
{
    const char *at = scanner->at;
    if (at[1] && strchr("\"\\/bfnrt", at[1])) {
        scanner->at += 2;
        return TRUE;
    }
    int unit = escaped_unit(at);
    if (unit < 0)
        return fail(scanner, at,
                    _("this backslash starts no JSON escape; write \\\\ for a backslash, or "
                      "{0xDF} in a row for a ROM code"));
    if (unit == 0)
        return fail(scanner, at,
                    _("text cannot hold \\u0000; remove it, and place a glyph by its {name}"));
    gboolean paired = (unit & 0xFC00) == 0xD800 && (escaped_unit(at + 6) & 0xFC00) == 0xDC00;
    if ((unit & 0xF800) == 0xD800 && !paired)
        return fail(scanner, at,
                    _("%.6s is only half of a surrogate pair; write the character itself"), at);
    scanner->at += paired ? 12 : 6;
    return TRUE;
}

static gboolean scan_string(Scanner *scanner)
{
    const char *start = scanner->last_string = scanner->at++;
    while (*scanner->at != '"') {
        guint8 byte = *scanner->at;
        if (byte == '\0' || byte == '\n') {
            scanner->last_string_end = scanner->at;
            const char *quote = curly_closing_quote(scanner, scanner->at);
            if (quote)
                return fail_curly_quote(scanner, quote);
            return fail(scanner, start,
                        _("this text has no closing quote on its line; add one, and write a "
                          "backslash as \\\\"));
        }
        if (byte < ' ')
            return fail(scanner, scanner->at,
                        _("text cannot hold a tab or other control character (here 0x%02X); use "
                          "spaces"),
                        byte);
        if (byte != '\\')
            scanner->at++;
        else if (!scan_escape(scanner))
            return FALSE;
    }
    scanner->last_string_end = ++scanner->at;
    return TRUE;
}

static gboolean skip_digits(const char **at)
{
    const char *start = *at;
    while (g_ascii_isdigit(**at))
        (*at)++;
    return *at > start;
}

static gboolean is_number(const char *at, const char *end)
{
    at += *at == '-';
    if (*at == '0')
        at++;
    else if (!skip_digits(&at))
        return FALSE;
    if (*at == '.' && (at++, !skip_digits(&at)))
        return FALSE;
    if (*at == 'e' || *at == 'E') {
        at += at[1] == '+' || at[1] == '-' ? 2 : 1;
        if (!skip_digits(&at))
            return FALSE;
    }
    return at == end;
}

/* A number, true, false or null. */
static gboolean scan_word(Scanner *scanner)
{
    static const char *const literals[] = {"true", "false", "null"};
    const char *start = scanner->at;
    gsize length = word_length(start);
    if (length == 0)
        return fail_unexpected(scanner, _("expected a value here"));
    scanner->at += length;
    if (is_number(start, scanner->at)) {
        char number[MAX_NUMBER_LENGTH + 1] = {0};
        memcpy(number, start, MIN(length, MAX_NUMBER_LENGTH));
        if (length <= MAX_NUMBER_LENGTH && isfinite(g_ascii_strtod(number, NULL)))
            return TRUE;
        return fail(scanner, start, _("this number is too large or too long; shorten it"));
    }
    for (guint i = 0; i < G_N_ELEMENTS(literals); i++) {
        if (length != strlen(literals[i]) || g_ascii_strncasecmp(start, literals[i], length) != 0)
            continue;
        memcpy(scanner->strict + (start - scanner->text), literals[i], length);
        return TRUE;
    }
    g_autofree char *word = lg_source_excerpt(start, length);
    static const char *const no_values[] = {"NaN",  "Infinity",  "-Infinity",
                                            "None", "undefined", NULL};
    if (g_strv_contains(no_values, word))
        return fail(scanner, start,
                    _("%s is not a JSON value; write a real value, or leave the key out"), word);
    if (strspn(word, "0123456789") == length)
        return fail(scanner, start,
                    _("a JSON number cannot start with 0; drop the zeros of %s, or write binary "
                      "as \"0b%s\""),
                    word, word);
    return fail(scanner, start, _("%s is not a JSON value; put it in double quotes: \"%s\""), word,
                word);
}

/* The key that was just scanned, with its escapes undone. */
static char *last_key(const Scanner *scanner)
{
    gsize length = scanner->last_string_end - scanner->last_string;
    cJSON *string = memchr(scanner->last_string, '\\', length)
                        ? cJSON_ParseWithLength(scanner->last_string, length)
                        : NULL;
    char *key =
        string ? g_strdup(string->valuestring) : g_strndup(scanner->last_string + 1, length - 2);
    cJSON_Delete(string);
    return key;
}

/* `keys` holds the line of each key so far. A tree, since chosen keys can make hashes collide. */
static gboolean scan_key(Scanner *scanner, GTree *keys)
{
    if (*scanner->at != '"')
        return fail_unexpected(scanner, _("expected a key in double quotes, or }"));
    if (!scan_string(scanner))
        return FALSE;
    char *key = last_key(scanner);
    guint first_line = GPOINTER_TO_UINT(g_tree_lookup(keys, key));
    lg_source_advance(&scanner->position, scanner->text, scanner->last_string - scanner->text);
    if (first_line) {
        g_autofree char *shown = lg_source_excerpt(key, -1);
        g_free(key);
        fail(scanner, scanner->last_string,
             _("the key \"%s\" is repeated (it is first on line %u); remove or rename one"), shown,
             first_line);
        if (++scanner->repeated_keys == MAX_REPEATED_KEYS)
            return FALSE;
    } else {
        g_tree_insert(keys, key, GUINT_TO_POINTER(scanner->position.line));
    }
    if (!skip_blanks(scanner))
        return FALSE;
    if (*scanner->at != ':')
        return fail_unexpected(scanner, _("expected a colon after the key"));
    scanner->at++;
    return TRUE;
}

static int compare_keys(gconstpointer a, gconstpointer b, gpointer unused)
{
    return strcmp(a, b);
}

static gboolean scan_value(Scanner *scanner, guint depth);

static gboolean scan_members(Scanner *scanner, guint depth)
{
    if (depth > LG_MAX_NESTING)
        return fail(scanner, scanner->at,
                    _("the nesting is deeper than %u levels, the limit; check the brackets"),
                    LG_MAX_NESTING);
    char closing = *scanner->at++ == '{' ? '}' : ']';
    g_autoptr(GTree) keys =
        closing == '}' ? g_tree_new_full(compare_keys, NULL, g_free, NULL) : NULL;
    const char *comma = NULL;
    for (;;) {
        if (!skip_blanks(scanner))
            return FALSE;
        if (*scanner->at == closing)
            break;
        if ((keys && !scan_key(scanner, keys)) || !scan_value(scanner, depth) ||
            !skip_blanks(scanner))
            return FALSE;
        comma = *scanner->at == ',' ? scanner->at++ : NULL;
        if (!comma && *scanner->at != closing)
            return fail_unexpected(scanner, keys ? _("expected a comma or } before this")
                                                 : _("expected a comma or ] before this"));
    }
    if (comma)
        blank_out(scanner, comma, comma + 1);
    scanner->at++;
    return TRUE;
}

static gboolean scan_value(Scanner *scanner, guint depth)
{
    if (!skip_blanks(scanner))
        return FALSE;
    if (++scanner->values > LG_MAX_VALUES)
        return fail(scanner, scanner->at,
                    _("the file holds more than %u values, the limit; split the design"),
                    LG_MAX_VALUES);
    if (*scanner->at == '{' || *scanner->at == '[')
        return scan_members(scanner, depth + 1);
    return *scanner->at == '"' ? scan_string(scanner) : scan_word(scanner);
}

static gboolean scan_file(Scanner *scanner)
{
    if (!skip_blanks(scanner))
        return FALSE;
    if (!*scanner->at)
        return fail(scanner, scanner->text,
                    _("the file is empty; the smallest design is {\"screens\": {\"hello\": "
                      "[\"Hello\"]}}"));
    if (*scanner->at != '{') {
        /* An answer copied from a chat has a sentence before its fence. */
        const char *fence = strstr(scanner->at, "\n```");
        if (fence && *scanner->at != '`')
            scanner->at = fence + 1;
        return fail_unexpected(scanner, _("a design is a JSON object, which starts with {"));
    }
    if (!scan_value(scanner, 0) || !skip_blanks(scanner))
        return FALSE;
    if (*scanner->at)
        return fail_unexpected(
            scanner, _("the design has already ended; remove this, or an extra } before it"));
    return scanner->repeated_keys == 0;
}

cJSON *lg_syntax_parse(const char *text, gboolean *had_comments, LgProblems *problems)
{
    g_autofree char *strict = g_strdup(text);
    Scanner scanner = {.text = text, .at = text, .strict = strict, .problems = problems};
    if (!scan_file(&scanner))
        return NULL;
    *had_comments = scanner.had_comments;
    cJSON *root = cJSON_Parse(strict);
    if (!root)
        lg_problems_add(problems, LG_ERROR, LG_PROBLEM_FILE, NULL,
                        _("there is not enough memory to read the file"));
    return root;
}
