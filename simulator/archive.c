#include "simulator/archive.h"

#include <errno.h>
#include <glib/gi18n.h>

/* libzip keeps the list of members in memory. This much lists about 130,000. */
#define MAX_DIRECTORY_BYTES (8u * 1024 * 1024)

typedef struct {
    LgVcdWords *input;
    FILE *stream; /* the input's, or a copy of a pipe */
    off_t start;
    guint64 size, position, bytes_read;
    gboolean opened;
    zip_error_t error;
} Source;

gboolean lg_archive_fail(LgVcdWords *input, zip_error_t *error)
{
    return lg_vcd_fail_file(input, _("the archive is damaged (%s); save the recording again"),
                            zip_error_strerror(error));
}

static zip_int64_t read_source(Source *source, void *data, zip_uint64_t length)
{
    if (!source->opened && source->bytes_read + length > MAX_DIRECTORY_BYTES) {
        lg_vcd_fail_file(source->input,
                         _("the archive has too many parts; save a shorter recording"));
        zip_error_set(&source->error, ZIP_ER_MEMORY, 0);
        return -1;
    }
    gboolean placed =
        fseeko(source->stream, source->start + (off_t)source->position, SEEK_SET) == 0;
    gsize count = placed ? fread(data, 1, length, source->stream) : 0;
    if (!placed || ferror(source->stream)) {
        zip_error_set(&source->error, ZIP_ER_READ, errno);
        return -1;
    }
    source->position += count;
    source->bytes_read += count;
    if (source->input->on_progress && source->stream == source->input->stream)
        source->input->on_progress(source->input->user, MIN(source->bytes_read, source->size));
    return (zip_int64_t)count;
}

/* libzip's own source for a FILE would close it. */
static zip_int64_t serve(void *user, void *data, zip_uint64_t length, zip_source_cmd_t command)
{
    Source *source = user;
    zip_int64_t position;

    switch (command) {
    case ZIP_SOURCE_SUPPORTS:
        return ZIP_SOURCE_SUPPORTS_SEEKABLE;
    case ZIP_SOURCE_READ:
        return read_source(source, data, length);
    case ZIP_SOURCE_SEEK:
        position = zip_source_seek_compute_offset(source->position, source->size, data, length,
                                                  &source->error);
        if (position < 0)
            return -1;
        source->position = position;
        return 0;
    case ZIP_SOURCE_TELL:
        return (zip_int64_t)source->position;
    case ZIP_SOURCE_STAT:
        zip_stat_init(data);
        ((zip_stat_t *)data)->size = source->size;
        ((zip_stat_t *)data)->valid = ZIP_STAT_SIZE;
        return sizeof(zip_stat_t);
    case ZIP_SOURCE_ERROR:
        return zip_error_to_data(&source->error, data, length);
    case ZIP_SOURCE_FREE:
        if (source->stream && source->stream != source->input->stream)
            fclose(source->stream);
        zip_error_fini(&source->error);
        g_free(source);
        return 0;
    default:
        return 0;
    }
}

/* An archive is read from its end, so one that comes through a pipe goes to a temporary file. */
static gboolean place(Source *source)
{
    LgVcdWords *input = source->input;
    off_t peeked = ftello(input->stream);

    if (peeked >= 0 && fseeko(input->stream, 0, SEEK_END) == 0) {
        source->stream = input->stream;
        source->start = peeked - (off_t)input->filled;
        source->size = ftello(input->stream) - source->start;
        return TRUE;
    }
    source->stream = tmpfile();
    gboolean copied = source->stream != NULL;
    do {
        copied = copied && fwrite(input->buffer, 1, input->filled, source->stream) == input->filled;
        source->size += input->filled;
    } while (copied && lg_vcd_refill(input));
    if (copied && fflush(source->stream) == 0)
        return !input->failed;
    return lg_vcd_fail_file(
        input, _("cannot keep the archive in a temporary file: %s; give its file name instead"),
        g_strerror(errno));
}

zip_t *lg_archive_open(LgVcdWords *input)
{
    Source *source = g_new0(Source, 1);
    zip_error_t error;

    source->input = input;
    zip_error_init(&source->error);
    zip_error_init(&error);
    zip_source_t *served = place(source) ? zip_source_function_create(serve, source, &error) : NULL;
    zip_t *archive = served ? zip_open_from_source(served, ZIP_RDONLY, &error) : NULL;

    if (archive)
        source->opened = TRUE;
    else
        lg_archive_fail(input, &error);
    if (!served)
        serve(source, NULL, 0, ZIP_SOURCE_FREE);
    else if (!archive)
        zip_source_free(served);
    zip_error_fini(&error);
    return archive;
}
