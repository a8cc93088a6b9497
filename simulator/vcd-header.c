#include "simulator/vcd-header.h"

#include "base/source.h"

#include <glib/gi18n.h>
#include <math.h>

/* The declarations are all that is kept in memory, so they are what must be limited. */
#define MAX_DECLARED_BYTES (64u * 1024 * 1024)
#define MAX_DEPTH 256
#define MAX_BIT_NUMBER 100000000

typedef struct {
    LgVcdWords *words;
    LgVcdHeader *header;
    GString *scope;
    gsize scope_starts[MAX_DEPTH];
    guint depth;
    gsize declared_bytes;
} Reader;

static void wire_free(gpointer data)
{
    LgVcdWire *wire = data;
    g_free(wire->path);
    g_free(wire->code);
    g_free(wire);
}

LgVcdHeader *lg_vcd_header_new(void)
{
    LgVcdHeader *header = g_new0(LgVcdHeader, 1);
    header->wires = g_ptr_array_new_with_free_func(wire_free);
    return header;
}

void lg_vcd_header_set_rate(LgVcdHeader *header, double hertz)
{
    if (hertz >= 1)
        header->sample_ns = ceil(1e9 / hertz);
}

void lg_vcd_header_free(LgVcdHeader *header)
{
    g_ptr_array_unref(header->wires);
    g_free(header);
}

static gboolean parse_bit(const char **text, int *bit)
{
    char *end = NULL;
    gint64 number = g_ascii_strtoll(*text, &end, 10);

    if (end == *text || number < -MAX_BIT_NUMBER || number > MAX_BIT_NUMBER)
        return FALSE;
    *text = end;
    *bit = number;
    return TRUE;
}

gboolean lg_vcd_parse_bits(const char *text, int *first, int *last)
{
    if (*text++ != '[' || !parse_bit(&text, first))
        return FALSE;
    *last = *first;
    if (*text == ':') {
        text++;
        if (!parse_bit(&text, last))
            return FALSE;
    }
    return strcmp(text, "]") == 0;
}

/* The remaining words of a section, as far as they fit, with a space between each two. */
static char *read_section(LgVcdWords *words)
{
    GString *text = g_string_new(NULL);

    while (lg_vcd_next_in_section(words)) {
        if (text->len > LG_VCD_MAX_WORD)
            continue;
        if (text->len && words->word[0] != '[')
            g_string_append_c(text, ' ');
        g_string_append(text, words->word);
    }
    return g_string_free(text, FALSE);
}

/* "10 ns" or "1.5MHz", where each of `units` is a thousand times the last. 0 if it is not one. */
static double parse_quantity(const char *text, const char *const *units)
{
    char *unit = NULL;
    double value = g_ascii_strtod(text, &unit);

    unit += strspn(unit, " ");
    for (; *units; units++) {
        if (g_ascii_strcasecmp(unit, *units) == 0)
            return value;
        value *= 1000;
    }
    return 0;
}

double lg_parse_sample_rate(const char *text)
{
    static const char *const units[] = {"Hz", "kHz", "MHz", "GHz", NULL};
    static const char *const prefixes[] = {"", "k", "M", "G", NULL};
    double hertz = MAX(parse_quantity(text, units), parse_quantity(text, prefixes));

    return hertz >= 1 && hertz <= 1e12 ? hertz : 0;
}

static void read_timescale(Reader *reader)
{
    static const char *const units[] = {"fs", "ps", "ns", "us", "ms", "s", NULL};
    g_autofree char *text = read_section(reader->words);
    double femtoseconds = parse_quantity(text, units);

    if (femtoseconds >= 1 && femtoseconds <= 1e18) {
        reader->header->tick_fs = llround(femtoseconds);
    } else if (reader->words->length) {
        g_autofree char *shown = lg_source_excerpt(text, -1);
        lg_vcd_fail(reader->words,
                    _("\"%s\" is not a time scale; write a number and a unit, such as \"10 ns\""),
                    shown);
    }
}

/* sigrok writes "Acquisition with 6/8 channels at 500 kHz". */
static void read_comment(Reader *reader)
{
    static const char lead[] = "channels at ";
    g_autofree char *text = read_section(reader->words);
    const char *rate = strstr(text, lead);

    if (rate)
        lg_vcd_header_set_rate(reader->header, lg_parse_sample_rate(rate + strlen(lead)));
}

static void enter_scope(Reader *reader)
{
    if (!lg_vcd_next_in_section(reader->words))
        return;
    g_autofree char *name = read_section(reader->words);
    if (reader->depth == MAX_DEPTH) {
        lg_vcd_fail(reader->words, _("scopes are nested more than %d deep"), MAX_DEPTH);
        return;
    }
    reader->scope_starts[reader->depth++] = reader->scope->len;
    g_string_append_printf(reader->scope, "%s.", name);
}

static void leave_scope(Reader *reader)
{
    g_free(read_section(reader->words));
    if (reader->depth)
        g_string_truncate(reader->scope, reader->scope_starts[--reader->depth]);
}

/* One wire can be a bit of a bus: "P2[4]", or "P2.4" as people label a channel. */
static void find_bit_number(LgVcdWire *wire)
{
    const char *cut = strrchr(wire->name, g_str_has_suffix(wire->name, "]") ? '[' : '.');
    int first = 0, last = 0;

    if (!cut)
        return;
    g_autofree char *bits = *cut == '.' ? g_strdup_printf("[%s]", cut + 1) : g_strdup(cut);
    if (lg_vcd_parse_bits(bits, &first, &last) && first == last) {
        wire->first_bit = wire->last_bit = first;
        wire->bus_length = cut - wire->path;
    }
}

static LgVcdWire *declare(LgVcdHeader *header, const char *scope, const char *name, guint width)
{
    LgVcdWire *wire = g_new0(LgVcdWire, 1);
    int first = 0, last = 0;

    *wire =
        (LgVcdWire){g_strconcat(scope, name, NULL), .width = width, .first_bit = (int)width - 1};
    wire->name = wire->path + strlen(scope);
    char *bits = strrchr(wire->name, '[');
    if (width > 1 && bits && lg_vcd_parse_bits(bits, &first, &last) &&
        ABS(first - last) + 1 == (int)width) {
        wire->first_bit = first;
        wire->last_bit = last;
        *bits = '\0';
    }
    wire->bus_length = strlen(wire->path);
    if (width == 1)
        find_bit_number(wire);
    g_ptr_array_add(header->wires, wire);
    return wire;
}

void lg_vcd_header_add_channel(LgVcdHeader *header, const char *name, guint channel, guint width)
{
    LgVcdWire *wire = declare(header, "", name, width);
    wire->channel = channel;
    wire->code = g_strdup_printf("%u", channel);
}

static void add_wire(Reader *reader, const char *code, guint width, const char *name)
{
    LgVcdWire *wire = declare(reader->header, reader->scope->str, name, width);

    wire->depth = reader->depth;
    wire->code = g_strdup(code);
    reader->declared_bytes += 2 * sizeof *wire + strlen(wire->path) + strlen(code);
    if (reader->declared_bytes > MAX_DECLARED_BYTES)
        lg_vcd_fail(reader->words,
                    _("the file declares too many wires; record only those of the display"));
}

static void read_wire(Reader *reader)
{
    LgVcdWords *words = reader->words;
    gboolean has_type = lg_vcd_next_in_section(words);
    guint64 width = 0;

    if (has_type && lg_vcd_next_in_section(words) &&
        g_ascii_string_to_unsigned(words->word, 10, 0, MAX_BIT_NUMBER, &width, NULL) &&
        lg_vcd_next_in_section(words)) {
        g_autofree char *code = g_strdup(words->word);
        g_autofree char *name = read_section(words);
        if (*name) {
            add_wire(reader, code, MAX(width, 1), name);
            return;
        }
    }
    if (words->length)
        lg_vcd_fail(words, _("a wire must be declared as \"$var TYPE WIDTH CODE NAME $end\""));
}

static gboolean find_first_section(LgVcdWords *words)
{
    if (!lg_vcd_next_word(words))
        return lg_vcd_fail(words, _("the file is empty; export the recording as VCD"));
    if (g_str_has_prefix(words->word, LG_BYTE_ORDER_MARK))
        memmove(words->word, words->word + 3, words->length - 2);
    /* sigrok-cli may start with a line of its own. */
    if (lg_vcd_word_is(words, "META") || lg_vcd_word_is(words, "")) {
        while (words->word[0] != '$' && lg_vcd_next_word(words))
            continue;
    }
    if (words->word[0] != '$')
        return lg_vcd_fail(words, _("this is not a recording in a known format; export it as VCD, "
                                    "CSV or a sigrok session (.sr)"));
    return TRUE;
}

static gboolean read_sections(Reader *reader)
{
    LgVcdWords *words = reader->words;

    do {
        if (lg_vcd_word_is(words, "$enddefinitions"))
            return TRUE;
        if (lg_vcd_word_is(words, "$timescale"))
            read_timescale(reader);
        else if (lg_vcd_word_is(words, "$comment"))
            read_comment(reader);
        else if (lg_vcd_word_is(words, "$scope"))
            enter_scope(reader);
        else if (lg_vcd_word_is(words, "$upscope"))
            leave_scope(reader);
        else if (lg_vcd_word_is(words, "$var"))
            read_wire(reader);
        else if (words->word[0] != '$')
            break;
        else if (!lg_vcd_word_is(words, "$end"))
            g_free(read_section(words));
    } while (lg_vcd_next_word(words));
    return lg_vcd_fail(words, _("the declarations stop without \"$enddefinitions\"; the file is "
                                "damaged, so export it again"));
}

LgVcdHeader *lg_vcd_header_read(LgVcdWords *words)
{
    g_autoptr(LgVcdHeader) header = lg_vcd_header_new();
    g_autoptr(GString) scope = g_string_new(NULL);
    Reader reader = {words, header, scope};

    if (!find_first_section(words) || !read_sections(&reader))
        return NULL;
    if (!header->tick_fs) {
        lg_vcd_fail(words, _("the file has no time scale; add a line such as "
                             "\"$timescale 1 ns $end\" at the top"));
        return NULL;
    }
    return g_steal_pointer(&header);
}
