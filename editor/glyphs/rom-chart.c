#include "glyphs/rom-chart.h"

#include "model/cell.h"
#include "widgets/dots.h"

#include <glib/gi18n.h>

/* A row for each high nibble. The first row would be CGRAM, and is left out. */
enum { FIRST_CODE = 0x10, COLUMNS = 16, ROWS = 15 };
enum { PITCH = 2, CELL_WIDTH = 24, CELL_HEIGHT = 22, HEADING = 18, CAPTION = 24 };

struct _LgRomChart {
    GtkWidget parent_instance;
    LgSession *session;
    guint code; /* the one that is highlighted */
};

static guint picked_signal;

G_DEFINE_FINAL_TYPE(LgRomChart, lg_rom_chart, GTK_TYPE_WIDGET)

static const struct hd44780_character *character_of(LgRomChart *self, guint code)
{
    return &lg_rom_get(lg_session_get_design(self->session)->display.rom)->characters[code];
}

static graphene_rect_t cell_of(guint code)
{
    int x = HEADING + code % COLUMNS * CELL_WIDTH;
    int y = HEADING + (code - FIRST_CODE) / COLUMNS * CELL_HEIGHT;
    return GRAPHENE_RECT_INIT(x, y, CELL_WIDTH, CELL_HEIGHT);
}

static char *describe(LgRomChart *self)
{
    const struct hd44780_character *character = character_of(self, self->code);
    GString *text = g_string_new(NULL);

    g_string_printf(text, "0x%02X", self->code);
    if (g_unichar_isgraph(character->unicode[0]))
        g_string_append_unichar(g_string_append(text, "  "), character->unicode[0]);
    if (character->varies)
        g_string_append_printf(text, "  %s", _("(differs between makers)"));
    return g_string_free(text, FALSE);
}

static void draw_text(GtkWidget *widget, GtkSnapshot *snapshot, const char *markup, int centre_x,
                      int centre_y)
{
    g_autoptr(PangoLayout) layout = gtk_widget_create_pango_layout(widget, NULL);
    GtkStyleContext *style = gtk_widget_get_style_context(widget);
    int width, height;

    pango_layout_set_markup(layout, markup, -1);
    pango_layout_get_pixel_size(layout, &width, &height);
    int x = centre_x - width / 2, y = centre_y - height / 2;
    gtk_snapshot_render_layout(snapshot, style, x, y, layout);
}

static void draw_labels(LgRomChart *self, GtkSnapshot *snapshot)
{
    GtkWidget *widget = GTK_WIDGET(self);
    g_autofree char *description = describe(self);
    g_autofree char *caption = g_markup_escape_text(description, -1);

    for (guint nibble = 0; nibble < COLUMNS; nibble++) {
        g_autofree char *digit =
            g_strdup_printf("<span size='small' alpha='60%%'>%X</span>", nibble);
        draw_text(widget, snapshot, digit, HEADING + nibble * CELL_WIDTH + CELL_WIDTH / 2,
                  HEADING / 2 - 1);
        if (nibble > 0)
            draw_text(widget, snapshot, digit, HEADING / 2 - 2,
                      HEADING + nibble * CELL_HEIGHT - CELL_HEIGHT / 2);
    }
    draw_text(widget, snapshot, caption, HEADING + COLUMNS * CELL_WIDTH / 2,
              HEADING + ROWS * CELL_HEIGHT + CAPTION / 2 + 2);
}

static void lg_rom_chart_snapshot(GtkWidget *widget, GtkSnapshot *snapshot)
{
    LgRomChart *self = LG_ROM_CHART(widget);
    LgLook look = *lg_session_get_look(self->session);
    LgLook inverse = {.lit = look.backlight, .unlit = look.lit};
    const LgDisplay *display = &lg_session_get_design(self->session)->display;
    LgFont font = display->font;
    graphene_rect_t all =
        GRAPHENE_RECT_INIT(HEADING, HEADING, COLUMNS * CELL_WIDTH, ROWS * CELL_HEIGHT);
    graphene_rect_t current = cell_of(self->code);
    cairo_t *cr = gtk_snapshot_append_cairo(snapshot, &all);

    lg_rounded_rectangle(cr, HEADING, HEADING, all.size.width, all.size.height, 6);
    lg_set_colour(cr, look.backlight, 1);
    cairo_fill(cr);
    lg_rounded_rectangle(cr, current.origin.x, current.origin.y, CELL_WIDTH, CELL_HEIGHT, 5);
    lg_set_colour(cr, look.lit, 1);
    cairo_fill(cr);
    for (guint code = FIRST_CODE; code <= 0xFF; code++) {
        int left = (CELL_WIDTH - HD44780_CELL_WIDTH * PITCH) / 2;
        int top = (CELL_HEIGHT - lg_font_height(font) * PITCH) / 2;
        LgPattern pattern = lg_rom_pattern(display, code);
        LgGlass glass;

        lg_glass_from_pattern(&glass, &pattern, font);
        cairo_save(cr);
        cairo_translate(cr, cell_of(code).origin.x + left, cell_of(code).origin.y + top);
        lg_draw_glass(cr, &glass, code == self->code ? &inverse : &look, PITCH, FALSE);
        cairo_restore(cr);
    }
    cairo_destroy(cr);
    draw_labels(self, snapshot);
}

static void highlight(LgRomChart *self, int code)
{
    if (code < FIRST_CODE || code > 0xFF || (guint)code == self->code)
        return;
    self->code = code;

    g_autofree char *description = describe(self);
    gtk_accessible_update_property(GTK_ACCESSIBLE(self), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                   description, -1);
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

/* -1 outside the chart. */
static int code_at(double x, double y)
{
    int column = (x - HEADING) / CELL_WIDTH, row = (y - HEADING) / CELL_HEIGHT;

    if (x < HEADING || y < HEADING || column >= COLUMNS || row >= ROWS)
        return -1;
    return FIRST_CODE + row * COLUMNS + column;
}

static void on_motion(LgRomChart *self, double x, double y)
{
    highlight(self, code_at(x, y));
}

static void on_released(LgRomChart *self, int presses, double x, double y)
{
    if (code_at(x, y) < 0)
        return;
    highlight(self, code_at(x, y));
    g_signal_emit(self, picked_signal, 0, self->code);
}

static gboolean on_key(LgRomChart *self, guint key)
{
    static const struct {
        guint key;
        int step;
    } moves[] = {
        {GDK_KEY_Left, -1}, {GDK_KEY_Right, 1}, {GDK_KEY_Up, -COLUMNS}, {GDK_KEY_Down, COLUMNS}};

    for (gsize i = 0; i < G_N_ELEMENTS(moves); i++) {
        if (key == moves[i].key) {
            highlight(self, (int)self->code + moves[i].step);
            return TRUE;
        }
    }
    if (key != GDK_KEY_Return && key != GDK_KEY_KP_Enter && key != GDK_KEY_space)
        return FALSE;
    g_signal_emit(self, picked_signal, 0, self->code);
    return TRUE;
}

static void lg_rom_chart_dispose(GObject *object)
{
    g_clear_object(&LG_ROM_CHART(object)->session);
    G_OBJECT_CLASS(lg_rom_chart_parent_class)->dispose(object);
}

static void lg_rom_chart_class_init(LgRomChartClass *class)
{
    G_OBJECT_CLASS(class)->dispose = lg_rom_chart_dispose;
    GTK_WIDGET_CLASS(class)->snapshot = lg_rom_chart_snapshot;
    gtk_widget_class_set_accessible_role(GTK_WIDGET_CLASS(class), GTK_ACCESSIBLE_ROLE_GRID);
    picked_signal = g_signal_new("picked", LG_TYPE_ROM_CHART, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                 NULL, G_TYPE_NONE, 1, G_TYPE_UINT);
}

static void lg_rom_chart_init(LgRomChart *self)
{
    GtkWidget *widget = GTK_WIDGET(self);
    GtkEventController *motion = gtk_event_controller_motion_new();
    GtkEventController *keys = gtk_event_controller_key_new();
    GtkGesture *click = gtk_gesture_click_new();

    g_signal_connect_swapped(motion, "motion", G_CALLBACK(on_motion), self);
    g_signal_connect_swapped(keys, "key-pressed", G_CALLBACK(on_key), self);
    g_signal_connect_swapped(click, "released", G_CALLBACK(on_released), self);
    gtk_widget_add_controller(widget, motion);
    gtk_widget_add_controller(widget, keys);
    gtk_widget_add_controller(widget, GTK_EVENT_CONTROLLER(click));
    gtk_widget_set_focusable(widget, TRUE);
    gtk_widget_set_size_request(widget, HEADING + COLUMNS * CELL_WIDTH,
                                HEADING + ROWS * CELL_HEIGHT + CAPTION);
    gtk_accessible_update_property(GTK_ACCESSIBLE(self), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                   _("ROM Characters"), -1);
    self->code = 'A';
}

GtkWidget *lg_rom_chart_new(LgSession *session)
{
    LgRomChart *self = g_object_new(LG_TYPE_ROM_CHART, NULL);

    self->session = g_object_ref(session);
    g_signal_connect_object(session, "changed", G_CALLBACK(gtk_widget_queue_draw), self,
                            G_CONNECT_SWAPPED);
    g_signal_connect_object(session, "look-changed", G_CALLBACK(gtk_widget_queue_draw), self,
                            G_CONNECT_SWAPPED);
    return GTK_WIDGET(self);
}
