#include "simulator/sigrok-session.h"

#include "base/source.h"
#include "simulator/archive.h"

#include <glib/gi18n.h>
#include <math.h>

#define DEVICE "device 1"
#define MAX_METADATA_BYTES 65536
#define MAX_UNIT_BYTES 64
/* A small archive can hold any amount of work. This is 11 minutes of 8 channels at 24 MHz. */
#define MAX_UNPACKED_GB 16
#define MAX_MILLION_CHANGES 50

typedef struct {
    LgRecording recording;
    zip_t *archive;
    char *stem; /* the chunks are STEM-1, STEM-2 and so on, or STEM alone */
    guint64 chunks, next_chunk;
    gboolean numbered;
    zip_file_t *chunk;
    guint64 chunk_left;

    double period_ns;
    guint unit; /* bytes in a sample */
    guint8 mask[MAX_UNIT_BYTES], last[MAX_UNIT_BYTES];
    guint64 samples, changes;
    guint8 buffer[65536];
    gsize position, filled;
} Session;

/* NULL if there is no such member, or after a fault. */
static char *read_text(Session *session, const char *name)
{
    LgVcdWords *input = session->recording.input;

    if (zip_name_locate(session->archive, name, 0) < 0)
        return NULL;
    zip_file_t *member = zip_fopen(session->archive, name, 0);
    if (!member) {
        lg_archive_fail(input, zip_get_error(session->archive));
        return NULL;
    }
    g_autofree char *text = g_malloc0(MAX_METADATA_BYTES + 1);
    zip_int64_t length = zip_fread(member, text, MAX_METADATA_BYTES);
    /* The checksum is compared only on reading past the end. */
    zip_int64_t more = length < 0 ? -1 : zip_fread(member, (char[1]){0}, 1);
    if (more < 0)
        lg_archive_fail(input, zip_file_get_error(member));
    zip_fclose(member);
    return more == 0 ? g_steal_pointer(&text) : NULL;
}

static gboolean read_metadata(Session *session, double hertz)
{
    LgVcdWords *input = session->recording.input;
    g_autofree char *version = read_text(session, "version");
    g_autofree char *text = read_text(session, "metadata");
    g_autoptr(GKeyFile) keys = g_key_file_new();

    if (!version || !text || !g_key_file_load_from_data(keys, text, -1, G_KEY_FILE_NONE, NULL))
        return lg_vcd_fail_file(input, _("this archive is not a sigrok session; from another "
                                         "program, export the recording as CSV or VCD"));
    if (g_ascii_strtoull(version, NULL, 10) > 2)
        return lg_vcd_fail_file(
            input, _("this sigrok session is in a newer format; export the recording as VCD"));
    session->stem = g_key_file_get_string(keys, DEVICE, "capturefile", NULL);
    session->unit = g_key_file_get_integer(keys, DEVICE, "unitsize", NULL);
    if (!session->stem || session->unit < 1 || session->unit > MAX_UNIT_BYTES)
        return lg_vcd_fail_file(input, _("the session has no logic samples; record the display's "
                                         "pins on logic channels"));
    g_autofree char *rate = g_key_file_get_string(keys, DEVICE, "samplerate", NULL);
    if (!hertz && rate)
        hertz = lg_parse_sample_rate(rate);
    if (!hertz)
        return lg_vcd_fail_file(
            input, _("the session states no sample rate; give it, such as --sample-rate 4MHz"));
    session->period_ns = 1e9 / hertz;
    lg_vcd_header_set_rate(session->recording.header, hertz);

    /* A channel that was switched off has no name, but keeps its bit. */
    for (guint bit = 0; bit < 8 * session->unit; bit++) {
        g_autofree char *key = g_strdup_printf("probe%u", bit + 1);
        g_autofree char *name = g_key_file_get_string(keys, DEVICE, key, NULL);
        if (name)
            lg_vcd_header_add_channel(session->recording.header, name, bit, 1);
    }
    return TRUE;
}

static char *chunk_name(const Session *session, guint64 index)
{
    return session->numbered ? g_strdup_printf("%s-%" G_GUINT64_FORMAT, session->stem, index + 1)
                             : g_strdup(session->stem);
}

/* Counts by name, so that a chunk that is missing does not pass for the end. */
static gboolean check_chunks(Session *session)
{
    LgVcdWords *input = session->recording.input;
    g_autofree char *prefix = g_strconcat(session->stem, "-", NULL);
    guint64 room = MAX_UNPACKED_GB * G_GUINT64_CONSTANT(1000000000);

    for (zip_int64_t i = 0; i < zip_get_num_entries(session->archive, 0); i++) {
        const char *name = zip_get_name(session->archive, i, 0);
        session->chunks += name && g_str_has_prefix(name, prefix);
    }
    session->numbered = session->chunks || zip_name_locate(session->archive, session->stem, 0) < 0;
    session->chunks = MAX(session->chunks, 1);
    for (guint64 i = 0; i < session->chunks; i++) {
        g_autofree char *name = chunk_name(session, i);
        zip_stat_t member;
        if (zip_stat(session->archive, name, 0, &member) != 0) {
            g_autofree char *shown = lg_source_excerpt(name, -1);
            return lg_vcd_fail_file(
                input, _("the session lacks its part \"%s\"; save the recording again"), shown);
        }
        if (member.size > room)
            return lg_vcd_fail_file(
                input, _("the session unpacks to more than %d GB; save a shorter recording"),
                MAX_UNPACKED_GB);
        room -= member.size;
    }
    return TRUE;
}

static gboolean open_chunk(Session *session)
{
    if (session->next_chunk == session->chunks)
        return FALSE;
    g_autofree char *name = chunk_name(session, session->next_chunk++);
    zip_stat_t member;

    if (zip_stat(session->archive, name, 0, &member) == 0)
        session->chunk = zip_fopen(session->archive, name, 0);
    if (!session->chunk)
        return lg_archive_fail(session->recording.input, zip_get_error(session->archive));
    session->chunk_left = member.size;
    return TRUE;
}

/* A sample may lie across two reads, or two chunks. */
static gboolean refill(Session *session)
{
    LgVcdWords *input = session->recording.input;

    session->filled -= session->position;
    memmove(session->buffer, session->buffer + session->position, session->filled);
    session->position = 0;
    while (session->filled < session->unit) {
        if (!session->chunk && !open_chunk(session))
            return FALSE;
        zip_int64_t count = zip_fread(session->chunk, session->buffer + session->filled,
                                      sizeof session->buffer - session->filled);
        if (count < 0)
            return lg_archive_fail(input, zip_file_get_error(session->chunk));
        if ((guint64)count > session->chunk_left)
            return lg_vcd_fail_file(input, _("a part of the archive is larger than it claims; "
                                             "save the recording again"));
        if (count == 0)
            zip_fclose(g_steal_pointer(&session->chunk));
        session->chunk_left -= count;
        session->filled += count;
    }
    return TRUE;
}

/* Passes over the buffered samples in which no tapped channel changes. */
static void skip_unchanged(Session *session)
{
    const guint8 *start = session->buffer + session->position, *at = start;
    gsize unit = session->unit, length = (session->filled - session->position) / unit * unit;

    /* Nearly all of a recording is idle, and then the buffer is one sample over and over. */
    if (session->position == 0 && memcmp(start, session->last, unit) == 0 &&
        memcmp(start, start + unit, length - unit) == 0)
        at += length;
    for (; at < start + length; at += unit) {
        guint changed = 0;
        for (gsize i = 0; i < unit; i++)
            changed |= (at[i] ^ session->last[i]) & session->mask[i];
        if (changed)
            break;
    }
    session->position += at - start;
    session->samples += (at - start) / unit;
}

static gboolean read_sample(LgRecording *recording, LgSample *sample)
{
    Session *session = (Session *)recording;

    do {
        if (session->filled - session->position < session->unit && !refill(session))
            return FALSE;
        if (session->samples)
            skip_unchanged(session);
    } while (session->filled - session->position < session->unit);
    if (++session->changes > MAX_MILLION_CHANGES * G_GUINT64_CONSTANT(1000000))
        return lg_vcd_fail_file(recording->input,
                                _("the display's pins change more than %d million times; save a "
                                  "shorter recording"),
                                MAX_MILLION_CHANGES);

    memcpy(session->last, session->buffer + session->position, session->unit);
    session->position += session->unit;
    sample->time =
        llround(MIN((double)session->samples * session->period_ns, (double)LG_MAX_TIME_NS));
    session->samples++;
    sample->levels = lg_taps_idle_levels(recording->taps);
    for (LgLine line = 0; line < LG_LINE_COUNT; line++) {
        const LgVcdWire *wire = recording->taps[line].wire;
        if (!wire)
            continue;
        guint byte = wire->channel / 8, bit = 1u << wire->channel % 8;
        session->mask[byte] |= bit;
        sample->levels &= ~LG_LINE_BIT(line);
        sample->levels |= session->last[byte] & bit ? LG_LINE_BIT(line) : 0;
    }
    return TRUE;
}

static void clear(LgRecording *recording)
{
    Session *session = (Session *)recording;

    g_clear_pointer(&session->chunk, zip_fclose);
    g_clear_pointer(&session->archive, zip_discard);
    g_free(session->stem);
}

LgRecording *lg_sigrok_session_open(LgVcdWords *input, double hertz)
{
    Session *session = g_new0(Session, 1);
    g_autoptr(LgRecording) recording = &session->recording;

    *recording = (LgRecording){input, lg_vcd_header_new(), .read = read_sample, .clear = clear};
    recording->header->tick_fs = LG_FEMTOSECONDS_PER_NS;
    session->archive = lg_archive_open(input);
    if (!session->archive || !read_metadata(session, hertz) || !check_chunks(session))
        return NULL;
    return g_steal_pointer(&recording);
}
