/*
 * Measures the editor's first frame, and its redraw after a stroke. This is no test: run it with
 * `meson compile -C BUILD editor-speed`.
 *
 * It starts itself again for each run, as the editor with a listener on the window's frame clock.
 * Processor time stands beside elapsed time, since only the second grows on a busy machine.
 */
#include "application.h"
#include "base/locale.h"
#include "support/scratch.h"
#include "window/window.h"

#include <time.h>

enum { RUNS = 9, SCREENS = 50, GLYPHS = 200, DOTS = 100, PAUSE_MS = 40, SETTLE_MS = 1000 };

typedef struct {
    double elapsed, processor;
} Moment;

static struct {
    LgWindow *window;
    int dots; /* still to be drawn */
    gboolean first_frame_seen, dot_pending;
    Moment edit, frame_start;
} run;

static Moment now(void)
{
    struct timespec used;

    clock_gettime(CLOCK_PROCESS_CPUTIME_ID, &used);
    return (Moment){g_get_monotonic_time() / 1e3, used.tv_sec * 1e3 + used.tv_nsec / 1e6};
}

static Moment since(Moment start)
{
    Moment end = now();
    return (Moment){end.elapsed - start.elapsed, end.processor - start.processor};
}

/* What the canvas does for each dot that the pointer crosses. */
static gboolean draw_dot(gpointer unused)
{
    Moment start = now();
    LgSession *session = lg_window_get_session(run.window);
    const LgGlyph *glyph = lg_session_get_glyph(session);
    g_autoptr(LgPicture) picture = lg_picture_copy(glyph->picture);
    guint x = run.dots % 5, y = run.dots / 5 % 8;

    lg_picture_set_dot(picture, x, y, !lg_picture_get_dot(picture, x, y));
    lg_document_set_glyph(lg_session_begin(session), glyph->name, picture);
    lg_session_commit(session, "stroke");
    run.edit = since(start);
    run.dot_pending = TRUE;
    return G_SOURCE_REMOVE;
}

static void on_frame_start(void)
{
    run.frame_start = now();
}

/* The wait for the screen's next refresh, between the edit and the frame, is not counted. */
static void on_frame_end(void)
{
    Moment frame = since(run.frame_start);
    guint pause = PAUSE_MS;

    if (!run.first_frame_seen) {
        g_print("first %f %f\n", now().elapsed, now().processor);
        run.first_frame_seen = TRUE;
        pause = SETTLE_MS;
    } else if (run.dot_pending) {
        g_print("dot %f %f\n", run.edit.elapsed + frame.elapsed,
                run.edit.processor + frame.processor);
        run.dot_pending = FALSE;
    } else {
        return;
    }
    if (run.dots-- > 0)
        g_timeout_add(pause, draw_dot, NULL);
    else
        g_application_quit(g_application_get_default());
}

static void on_realize(GtkWidget *window)
{
    GdkFrameClock *clock = gtk_widget_get_frame_clock(window);

    g_signal_connect(clock, "before-paint", on_frame_start, NULL);
    g_signal_connect_after(clock, "after-paint", on_frame_end, NULL);
}

static void on_window_added(GtkApplication *application, GtkWindow *window)
{
    run.window = LG_WINDOW(window);
    g_signal_connect_after(window, "realize", G_CALLBACK(on_realize), NULL);
}

static int be_the_editor(int argc, char **argv)
{
    lg_locale_init();
    g_autoptr(LgApplication) application = lg_application_new();
    g_signal_connect(application, "window-added", G_CALLBACK(on_window_added), NULL);
    return g_application_run(G_APPLICATION(application), argc, argv);
}

static void write_large_design(const Scratch *scratch)
{
    g_autoptr(GString) text = g_string_new("{\"glyphs\": {");

    for (int i = 0; i < GLYPHS; i++)
        g_string_append_printf(text, "%s\"g%d\": [21, %d, 10, %d, 21, 4, 27, 0]", i ? "," : "", i,
                               i % 32, i / 32);
    g_string_append(text, "}, \"screens\": {");
    /* Every screen shows the glyph that is drawn on. */
    for (int i = 0; i < SCREENS; i++)
        g_string_append_printf(
            text, "%s\"s%d\": [\"Screen %d {g0}\", \"{g%d} on {g%d} off {g%d}{g%d} go\"]",
            i ? "," : "", i, i, 4 * i, 4 * i + 1, 4 * i + 2, 4 * i + 3);
    g_string_append(text, "}}");
    scratch_write(scratch, "large.json", text->str, -1);

    g_autoptr(Outcome) checked = scratch_run(scratch, "lcdgen check large.json");
    if (checked->status != 0)
        g_error("%s", checked->err);
}

typedef struct {
    GArray *elapsed, *processor;
} Samples;

static void add_sample(Samples *samples, double elapsed, double processor)
{
    g_array_append_val(samples->elapsed, elapsed);
    g_array_append_val(samples->processor, processor);
}

static int compare_doubles(gconstpointer a, gconstpointer b)
{
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

static double percentile(GArray *values, int percent)
{
    g_array_sort(values, compare_doubles);
    return g_array_index(values, double, (values->len - 1) * percent / 100);
}

static void measure(const Scratch *scratch, const char *title, const char *design, int runs,
                    int dots)
{
    g_autofree char *program = g_file_read_link("/proc/self/exe", NULL);
    g_autoptr(GArray) elapsed = g_array_new(FALSE, FALSE, sizeof(double));
    g_autoptr(GArray) processor = g_array_new(FALSE, FALSE, sizeof(double));
    Samples samples = {elapsed, processor};

    for (int i = 0; i < runs; i++) {
        double start = dots ? 0 : now().elapsed;
        g_autoptr(Outcome) outcome =
            scratch_run(scratch,
                        "DOTS=%d XDG_CONFIG_HOME=$PWD XDG_STATE_HOME=$PWD GSK_RENDERER=cairo "
                        "GDK_DEBUG=gl-disable exec '%s' %s",
                        dots, program, design);
        g_auto(GStrv) lines = g_strsplit(outcome->out, "\n", 0);

        if (outcome->status != 0)
            g_error("the editor failed:\n%s", outcome->err);
        for (char **line = lines; *line; line++) {
            if (!g_str_has_prefix(*line, dots ? "dot " : "first "))
                continue;
            char *rest;
            double time = g_ascii_strtod(strchr(*line, ' '), &rest);
            add_sample(&samples, time - start, g_ascii_strtod(rest, NULL));
        }
    }
    g_print("%-32s %7u %10.1f %10.1f %10.1f %10.1f\n", title, elapsed->len, percentile(elapsed, 50),
            percentile(elapsed, 95), percentile(processor, 50), percentile(processor, 95));
}

int main(int argc, char **argv)
{
    if (g_getenv("DOTS")) {
        run.dots = g_ascii_strtoll(g_getenv("DOTS"), NULL, 10);
        return be_the_editor(argc, argv);
    }

    g_autoptr(Scratch) scratch = scratch_new();
    write_large_design(scratch);
    g_print("%-32s %7s %21s %21s\n", "", "", "elapsed ms", "processor ms");
    g_print("%-32s %7s %10s %10s %10s %10s\n", "", "samples", "median", "95%", "median", "95%");
    measure(scratch, "first frame, no file", "", RUNS, 0);
    measure(scratch, "first frame, large design", "large.json", RUNS, 0);
    measure(scratch, "stroke, large design", "large.json", 1, DOTS);
    return 0;
}
