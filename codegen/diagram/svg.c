#include "diagram/diagram.h"

static void append_text(GString *svg, const LgMark *mark, const char *anchor)
{
    g_autofree char *text = g_markup_escape_text(mark->text, -1);
    g_string_append_printf(svg,
                           "<text x=\"%d\" y=\"%d\" text-anchor=\"%s\" fill=\"%s\">%s</text>\n",
                           mark->x, mark->y, anchor, lg_ink_colour(mark->ink, FALSE), text);
}

static void append_mark(GString *svg, const LgMark *mark)
{
    const char *colour = lg_ink_colour(mark->ink, FALSE);

    switch (mark->kind) {
    case LG_MARK_LINE:
        g_string_append_printf(svg,
                               "<line x1=\"%d\" y1=\"%d\" x2=\"%d\" y2=\"%d\" stroke=\"%s\"/>\n",
                               mark->x, mark->y, mark->x2, mark->y2, colour);
        break;
    case LG_MARK_BOX:
        g_string_append_printf(svg,
                               "<rect x=\"%d\" y=\"%d\" width=\"%d\" height=\"%d\" rx=\"%d\" "
                               "fill=\"%s\" stroke=\"%s\"/>\n",
                               mark->x, mark->y, mark->x2 - mark->x, mark->y2 - mark->y,
                               LG_DIAGRAM_CORNER, colour, lg_ink_colour(LG_INK_PLAIN, FALSE));
        break;
    case LG_MARK_DOT:
        g_string_append_printf(svg, "<circle cx=\"%d\" cy=\"%d\" r=\"%d\" fill=\"%s\"/>\n", mark->x,
                               mark->y, mark->x2 - mark->x, colour);
        break;
    case LG_MARK_TEXT:
        append_text(svg, mark, "start");
        break;
    case LG_MARK_CENTRE:
        append_text(svg, mark, "middle");
        break;
    case LG_MARK_RIGHT:
        append_text(svg, mark, "end");
        break;
    }
}

char *lg_diagram_svg(const LgDiagram *diagram)
{
    GString *svg = g_string_new("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    g_autofree char *description = g_markup_escape_text(diagram->description, -1);

    g_string_append_printf(svg,
                           "<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\" width=\"%d\" "
                           "height=\"%d\" viewBox=\"0 0 %d %d\" font-family=\"sans-serif\" "
                           "font-size=\"%d\" stroke-width=\"%d\" stroke-linecap=\"round\">\n"
                           "<desc>%s</desc>\n"
                           "<rect width=\"100%%\" height=\"100%%\" fill=\"%s\"/>\n",
                           diagram->width, diagram->height, diagram->width, diagram->height,
                           LG_DIAGRAM_FONT_SIZE, LG_DIAGRAM_LINE_WIDTH, description,
                           lg_ink_colour(LG_INK_PAPER, FALSE));
    for (guint i = 0; i < diagram->marks->len; i++)
        append_mark(svg, &g_array_index(diagram->marks, LgMark, i));
    g_string_append(svg, "</svg>\n");
    return g_string_free(svg, FALSE);
}
