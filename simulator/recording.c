#include "simulator/recording.h"

#include "simulator/csv.h"
#include "simulator/sigrok-session.h"

typedef struct {
    LgRecording recording;
    LgVcdChanges changes;
} Vcd;

static gboolean read_vcd(LgRecording *recording, LgSample *sample)
{
    Vcd *vcd = (Vcd *)recording;

    if (!vcd->changes.words)
        lg_vcd_changes_init(&vcd->changes, recording->input, recording->header, recording->taps);
    return lg_vcd_changes_next(&vcd->changes, sample);
}

static LgRecording *open_vcd(LgVcdWords *input, double hertz)
{
    LgVcdHeader *header = lg_vcd_header_read(input);
    if (!header)
        return NULL;
    Vcd *vcd = g_new0(Vcd, 1);
    lg_vcd_header_set_rate(header, hertz);
    vcd->recording = (LgRecording){.input = input, .header = header, .read = read_vcd};
    return &vcd->recording;
}

static gboolean is_table(const char *text)
{
    if (g_str_has_prefix(text, LG_BYTE_ORDER_MARK))
        text += strlen(LG_BYTE_ORDER_MARK);
    text += strspn(text, " \t\r\n");
    /* sigrok-cli may start either kind of text with lines of its own. */
    while (g_str_has_prefix(text, "META")) {
        text += strcspn(text, "$\n");
        text += strspn(text, " \t\r\n");
    }
    return *text != '$' && strcspn(text, LG_CSV_SEPARATORS) < strcspn(text, "\n");
}

LgRecording *lg_recording_open(LgVcdWords *input, double hertz)
{
    g_autofree char *opening = lg_vcd_peek(input);

    if (g_str_has_prefix(opening, "PK\3\4"))
        return lg_sigrok_session_open(input, hertz);
    return is_table(opening) ? lg_csv_open(input, hertz) : open_vcd(input, hertz);
}

gboolean lg_recording_next(LgRecording *recording, LgSample *sample)
{
    while (!recording->input->failed && recording->read(recording, sample)) {
        if (recording->has_delivered && sample->levels == recording->delivered)
            continue;
        recording->has_delivered = TRUE;
        recording->delivered = sample->levels;
        return TRUE;
    }
    return FALSE;
}

void lg_recording_free(LgRecording *recording)
{
    if (recording->clear)
        recording->clear(recording);
    lg_vcd_header_free(recording->header);
    g_free(recording);
}
