#include "code/source-view.h"

#include <adwaita.h>
#include <gtksourceview/gtksource.h>
#include <math.h>

/* WCAG's stricter level for text is 7, and the stock dark scheme gives comments under 4. */
#define LEAST_CONTRAST 6.0

static double linear(double channel)
{
    return channel <= 0.04045 ? channel / 12.92 : pow((channel + 0.055) / 1.055, 2.4);
}

static double contrast(const GdkRGBA *a, const GdkRGBA *b)
{
    double luminance[2];

    for (int i = 0; i < 2; i++, a = b)
        luminance[i] =
            0.2126 * linear(a->red) + 0.7152 * linear(a->green) + 0.0722 * linear(a->blue) + 0.05;
    return MAX(luminance[0], luminance[1]) / MIN(luminance[0], luminance[1]);
}

/* That of the topmost tag that has one, or transparent. */
static GdkRGBA colour_at(GtkTextBuffer *buffer, int line, int column)
{
    GdkRGBA colour = {0};
    GtkTextIter start, end;

    gtk_text_buffer_get_bounds(buffer, &start, &end);
    gtk_source_buffer_ensure_highlight(GTK_SOURCE_BUFFER(buffer), &start, &end);
    gtk_text_buffer_get_iter_at_line_offset(buffer, &start, line, column);
    g_autoptr(GSList) tags = gtk_text_iter_get_tags(&start);
    for (const GSList *tag = tags; tag; tag = tag->next) {
        g_autoptr(GdkRGBA) own = NULL;
        gboolean is_set;
        g_object_get(tag->data, "foreground-set", &is_set, "foreground-rgba", &own, NULL);
        if (is_set)
            colour = *own;
    }
    return colour;
}

static GdkRGBA background_of(GtkTextBuffer *buffer)
{
    GtkSourceStyleScheme *scheme = gtk_source_buffer_get_style_scheme(GTK_SOURCE_BUFFER(buffer));
    g_autofree char *text = NULL;
    GdkRGBA colour;

    g_object_get(gtk_source_style_scheme_get_style(scheme, "text"), "background", &text, NULL);
    g_assert_true(gdk_rgba_parse(&colour, text));
    return colour;
}

static void show(LgSourceView *view, const char *text)
{
    g_autoptr(GPtrArray) files = g_ptr_array_new_with_free_func(g_free);
    LgFile file = {.name = "lcd.c", .text = (char *)text};

    g_ptr_array_add(files, g_memdup2(&file, sizeof file));
    lg_source_view_set_files(view, files);
}

static void test_comments_are_legible(void)
{
    g_autoptr(LgSourceView) view = g_object_ref_sink(g_object_new(LG_TYPE_SOURCE_VIEW, NULL));
    GtkTextBuffer *buffer = GTK_TEXT_BUFFER(
        gtk_widget_get_template_child(GTK_WIDGET(view), LG_TYPE_SOURCE_VIEW, "buffer"));

    for (int dark = 0; dark < 2; dark++) {
        adw_style_manager_set_color_scheme(adw_style_manager_get_default(),
                                           dark ? ADW_COLOR_SCHEME_FORCE_DARK
                                                : ADW_COLOR_SCHEME_FORCE_LIGHT);
        GdkRGBA background = background_of(buffer);

        show(view, "x; /* one\ntwo */\ny;\n");
        GdkRGBA comment = colour_at(buffer, 1, 0);
        g_assert_true(gdk_rgba_is_opaque(&comment));
        g_assert_cmpfloat(contrast(&comment, &background), >, LEAST_CONTRAST);
        g_assert_cmpfloat(colour_at(buffer, 0, 0).alpha, ==, 0);
        g_assert_cmpfloat(colour_at(buffer, 2, 0).alpha, ==, 0);

        /* The second line is not touched, and stops being a comment. */
        show(view, "x;\ntwo */\ny;\n");
        g_assert_cmpfloat(colour_at(buffer, 1, 0).alpha, ==, 0);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    adw_init();
    g_test_add_func("/editor/source-view/comments-are-legible", test_comments_are_legible);
    return g_test_run();
}
