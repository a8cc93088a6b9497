#include "code/diagram-view.h"

#include "base/save.h"
#include "widgets/dots.h"
#include "widgets/forms.h"

#include <glib/gi18n.h>

enum { LEAST_WIDTH = 160, WINDOW_WIDTH = 560, WINDOW_HEIGHT = 540 };

struct _LgDiagramView {
    GtkWidget parent_instance;
    LgDiagram *diagram;
    LgDiagramView *original; /* whose diagram an enlarged view shows */
};

G_DEFINE_FINAL_TYPE(LgDiagramView, lg_diagram_view, GTK_TYPE_WIDGET)

static const LgDiagram *diagram_of(GtkWidget *widget)
{
    LgDiagramView *self = LG_DIAGRAM_VIEW(widget);
    return (self->original ? self->original : self)->diagram;
}

static void set_ink(cairo_t *cr, LgInk ink)
{
    GdkRGBA colour;

    gdk_rgba_parse(&colour,
                   lg_ink_colour(ink, adw_style_manager_get_dark(adw_style_manager_get_default())));
    gdk_cairo_set_source_rgba(cr, &colour);
}

static void draw_text(cairo_t *cr, PangoLayout *layout, const LgMark *mark, double share_before)
{
    int width = 0;

    pango_layout_set_text(layout, mark->text, -1);
    pango_layout_get_size(layout, &width, NULL);
    cairo_move_to(cr, mark->x - share_before * width / PANGO_SCALE, mark->y);
    pango_cairo_show_layout_line(cr, pango_layout_get_line_readonly(layout, 0));
}

static void draw_mark(cairo_t *cr, PangoLayout *layout, const LgMark *mark)
{
    cairo_new_path(cr);
    set_ink(cr, mark->ink);
    switch (mark->kind) {
    case LG_MARK_LINE:
        cairo_move_to(cr, mark->x, mark->y);
        cairo_line_to(cr, mark->x2, mark->y2);
        cairo_stroke(cr);
        break;
    case LG_MARK_BOX:
        lg_rounded_rectangle(cr, mark->x, mark->y, mark->x2 - mark->x, mark->y2 - mark->y,
                             LG_DIAGRAM_CORNER);
        cairo_fill_preserve(cr);
        set_ink(cr, LG_INK_PLAIN);
        cairo_stroke(cr);
        break;
    case LG_MARK_DOT:
        cairo_arc(cr, mark->x, mark->y, mark->x2 - mark->x, 0, 2 * G_PI);
        cairo_fill(cr);
        break;
    case LG_MARK_TEXT:
        draw_text(cr, layout, mark, 0);
        break;
    case LG_MARK_CENTRE:
        draw_text(cr, layout, mark, 0.5);
        break;
    case LG_MARK_RIGHT:
        draw_text(cr, layout, mark, 1);
        break;
    }
}

static void snapshot(GtkWidget *widget, GtkSnapshot *snapshot)
{
    const LgDiagram *diagram = diagram_of(widget);
    double width = gtk_widget_get_width(widget), height = gtk_widget_get_height(widget);
    if (!diagram || width < 1 || height < 1)
        return;

    double scale = MIN(width / diagram->width, height / diagram->height);
    cairo_t *cr = gtk_snapshot_append_cairo(snapshot, &GRAPHENE_RECT_INIT(0, 0, width, height));
    cairo_translate(cr, (width - diagram->width * scale) / 2,
                    (height - diagram->height * scale) / 2);
    cairo_scale(cr, scale, scale);
    cairo_set_line_width(cr, LG_DIAGRAM_LINE_WIDTH);
    cairo_set_line_cap(cr, CAIRO_LINE_CAP_ROUND);

    g_autoptr(PangoLayout) layout = pango_cairo_create_layout(cr);
    PangoFontDescription *font = pango_font_description_from_string("sans-serif");
    pango_font_description_set_absolute_size(font, LG_DIAGRAM_FONT_SIZE * PANGO_SCALE);
    pango_layout_set_font_description(layout, font);
    pango_font_description_free(font);
    pango_context_set_round_glyph_positions(pango_layout_get_context(layout), FALSE);
    for (guint i = 0; i < diagram->marks->len; i++)
        draw_mark(cr, layout, &g_array_index(diagram->marks, LgMark, i));
    cairo_destroy(cr);
}

static GtkSizeRequestMode get_request_mode(GtkWidget *widget)
{
    return GTK_SIZE_REQUEST_HEIGHT_FOR_WIDTH;
}

/* In a column it is as high as its width asks for. Enlarged, it takes what the window has. */
static void measure(GtkWidget *widget, GtkOrientation orientation, int for_size, int *minimum,
                    int *natural, int *minimum_baseline, int *natural_baseline)
{
    const LgDiagram *diagram = LG_DIAGRAM_VIEW(widget)->diagram;

    if (orientation == GTK_ORIENTATION_HORIZONTAL || !diagram)
        *minimum = LEAST_WIDTH;
    else
        *minimum = CLAMP(for_size, LEAST_WIDTH, diagram->width) * diagram->height / diagram->width;
    *natural = *minimum;
}

static void describe(LgDiagramView *self)
{
    gtk_accessible_update_property(GTK_ACCESSIBLE(self), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                   _("Wiring Diagram"), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                   diagram_of(GTK_WIDGET(self))->description, -1);
}

void lg_diagram_view_set(LgDiagramView *self, LgDiagram *diagram)
{
    g_clear_pointer(&self->diagram, lg_diagram_free);
    self->diagram = diagram;
    describe(self);
    gtk_widget_queue_resize(GTK_WIDGET(self));
    g_signal_emit_by_name(self, "redrawn");
}

static void save_to(gpointer data, const char *path)
{
    g_autoptr(LgDiagramView) self = data;
    g_autoptr(GError) error = NULL;
    GtkRoot *window = gtk_widget_get_root(GTK_WIDGET(self));
    if (!path || !window)
        return;

    g_autofree char *svg = lg_diagram_svg(diagram_of(GTK_WIDGET(self)));
    if (!lg_file_save(path, svg, -1, &error)) {
        lg_show_error(GTK_WIDGET(self), _("The Diagram Was Not Saved"), error->message);
        return;
    }
    g_autofree char *name = g_filename_display_basename(path);
    lg_toast_printf(GTK_WIDGET(self->original), _("Saved the diagram as %s"), name);
    gtk_window_close(GTK_WINDOW(window));
}

static void save(LgDiagramView *self)
{
    LgFileRequest request = {_("Save the Diagram"), _("SVG images"), {"svg"}, NULL, "wiring.svg"};

    lg_choose_file(GTK_WIDGET(self), &request, save_to, g_object_ref(self));
}

void lg_diagram_view_enlarge(LgDiagramView *self)
{
    LgDiagramView *large = g_object_new(LG_TYPE_DIAGRAM_VIEW, "vexpand", TRUE, NULL);
    GtkWidget *header = adw_header_bar_new(), *box = gtk_box_new(GTK_ORIENTATION_VERTICAL, 0);
    GtkWidget *save_button = gtk_button_new_with_mnemonic(_("_Save as SVG…"));
    GtkWidget *window =
        g_object_new(ADW_TYPE_WINDOW, "title", _("Wiring Diagram"), "content", box, "transient-for",
                     gtk_widget_get_root(GTK_WIDGET(self)), "modal", TRUE, "destroy-with-parent",
                     TRUE, "default-width", WINDOW_WIDTH, "default-height", WINDOW_HEIGHT, NULL);
    GtkEventController *keys = gtk_shortcut_controller_new();

    large->original = g_object_ref(self);
    describe(large);
    /* Another program may change the design while this is open. */
    g_signal_connect_object(self, "redrawn", G_CALLBACK(gtk_widget_queue_draw), large,
                            G_CONNECT_SWAPPED);
    g_signal_connect_swapped(save_button, "clicked", G_CALLBACK(save), large);
    adw_header_bar_pack_start(ADW_HEADER_BAR(header), save_button);
    gtk_box_append(GTK_BOX(box), header);
    gtk_box_append(GTK_BOX(box), GTK_WIDGET(large));
    gtk_shortcut_controller_add_shortcut(GTK_SHORTCUT_CONTROLLER(keys),
                                         gtk_shortcut_new(gtk_keyval_trigger_new(GDK_KEY_Escape, 0),
                                                          gtk_named_action_new("window.close")));
    gtk_widget_add_controller(window, keys);
    gtk_window_present(GTK_WINDOW(window));
}

static void finalize(GObject *object)
{
    g_clear_pointer(&LG_DIAGRAM_VIEW(object)->diagram, lg_diagram_free);
    g_clear_object(&LG_DIAGRAM_VIEW(object)->original);
    G_OBJECT_CLASS(lg_diagram_view_parent_class)->finalize(object);
}

static void lg_diagram_view_class_init(LgDiagramViewClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->finalize = finalize;
    widget_class->snapshot = snapshot;
    widget_class->measure = measure;
    widget_class->get_request_mode = get_request_mode;
    gtk_widget_class_set_accessible_role(widget_class, GTK_ACCESSIBLE_ROLE_IMG);
    g_signal_new("redrawn", LG_TYPE_DIAGRAM_VIEW, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                 G_TYPE_NONE, 0);
}

static void lg_diagram_view_init(LgDiagramView *self)
{
    g_signal_connect_object(adw_style_manager_get_default(), "notify::dark",
                            G_CALLBACK(gtk_widget_queue_draw), self, G_CONNECT_SWAPPED);
}
