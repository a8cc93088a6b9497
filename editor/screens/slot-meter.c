#include "screens/slot-meter.h"

#include "preview/drawing.h"
#include "widgets/dots.h"
#include "widgets/thumbnail.h"
#include "widgets/widgets.h"

#include <glib/gi18n.h>

/* After the slots come the first few shapes that found no room. */
enum { PER_LINE = 4, MAX_TILES = 16 };

typedef struct {
    GtkWidget *box;
    LgThumbnail *thumbnail;
    GtkLabel *label;
} Tile;

struct _LgSlotMeter {
    GtkBox parent_instance;
    LgSession *session;
    guint controller;
    Tile tiles[MAX_TILES]; /* each made when first needed */

    GtkLabel *title, *count;
    GtkGrid *grid;
};

G_DEFINE_FINAL_TYPE(LgSlotMeter, lg_slot_meter, GTK_TYPE_BOX)

static Tile *tile_at(LgSlotMeter *self, int index)
{
    Tile *tile = &self->tiles[index];
    if (tile->box)
        return tile;

    tile->box = g_object_new(GTK_TYPE_BOX, "orientation", GTK_ORIENTATION_VERTICAL, "spacing", 2,
                             "css-name", "slot", NULL);
    tile->thumbnail = LG_THUMBNAIL(lg_thumbnail_new(self->session, 30, 32));
    tile->label = g_object_new(GTK_TYPE_LABEL, "ellipsize", PANGO_ELLIPSIZE_MIDDLE,
                               "max-width-chars", 1, NULL);
    gtk_widget_set_halign(GTK_WIDGET(tile->thumbnail), GTK_ALIGN_CENTER);
    gtk_box_append(GTK_BOX(tile->box), GTK_WIDGET(tile->thumbnail));
    gtk_box_append(GTK_BOX(tile->box), GTK_WIDGET(tile->label));
    gtk_grid_attach(self->grid, tile->box, index % PER_LINE, index / PER_LINE, 1, 1);
    return tile;
}

static LgPattern pattern_of(LgSlotMeter *self, const LgShape *shape)
{
    if (!shape->field)
        return shape->pattern;
    return shape->field->type->drawing->pattern(
        lg_session_get_plan(self->session)->fields->pdata[shape->field->index],
        lg_session_get_trial(self->session, shape->field), shape);
}

static char *describe_use(const LgSlotUse *use, int index)
{
    if (!use)
        return g_strdup_printf(_("Slot %d is free"), index);

    g_autoptr(GString) holders = g_string_new(NULL);
    for (guint i = 0; i < use->labels->len; i++)
        g_string_append_printf(holders, "%s%s", i ? ", " : "", (const char *)use->labels->pdata[i]);
    if (use->slot < 0)
        return g_strdup_printf(_("No slot is left for %s"), holders->str);
    return g_strdup_printf(_("Slot %d holds %s"), index, holders->str);
}

static void show_use(LgSlotMeter *self, int index, const LgSlotUse *use)
{
    Tile *tile = tile_at(self, index);
    g_autofree char *description = describe_use(use, index);
    LgGlass glass = {0};

    if (use) {
        LgPattern pattern = pattern_of(self, use->shape);
        lg_glass_from_pattern(&glass, &pattern, lg_session_get_design(self->session)->display.font);
    }
    lg_thumbnail_set_glass(tile->thumbnail, &glass);
    lg_label_update(tile->label, use && use->labels->len ? use->labels->pdata[0] : _("free"));
    lg_set_css_class(tile->box, "free", !use);
    lg_set_css_class(tile->box, "faulty", use && use->slot < 0);
    if (g_strcmp0(gtk_widget_get_tooltip_text(tile->box), description) != 0) {
        gtk_widget_set_tooltip_text(tile->box, description);
        lg_set_accessible_name(tile->box, description);
    }
    gtk_widget_set_visible(tile->box, TRUE);
}

static void update(LgSlotMeter *self)
{
    const LgDisplay *display = &lg_session_get_design(self->session)->display;
    const LgScreenPlan *screen = lg_session_get_screen(self->session);
    guint controllers = hd44780_module_controllers(&display->module);
    int slots = lg_font_slots(display->font), shown = slots;
    const LgSlotUse *uses[MAX_TILES] = {0};

    gtk_widget_set_visible(GTK_WIDGET(self), screen && self->controller < controllers);
    if (!screen || self->controller >= controllers)
        return;

    for (guint i = 0; i < screen->uses->len; i++) {
        const LgSlotUse *use = &g_array_index(screen->uses, LgSlotUse, i);
        if (use->controller == self->controller && (use->slot >= 0 || shown < MAX_TILES))
            uses[use->slot >= 0 ? use->slot : shown++] = use;
    }
    for (int i = 0; i < MAX_TILES; i++) {
        if (i < shown)
            show_use(self, i, uses[i]);
        else if (self->tiles[i].box)
            gtk_widget_set_visible(self->tiles[i].box, FALSE);
    }

    int needed = lg_screen_plan_slots(screen, self->controller);
    /* Translators: slots in use, as in "3 of 8". */
    g_autofree char *count = g_strdup_printf(_("%d of %d"), needed, slots);
    lg_label_update(self->count, count);
    lg_set_css_class(GTK_WIDGET(self->count), "error", needed > slots);
    lg_label_update(self->title, controllers == 1        ? _("Slots")
                                 : self->controller == 0 ? _("Slots, Upper Half")
                                                         : _("Slots, Lower Half"));
}

static void lg_slot_meter_dispose(GObject *object)
{
    g_clear_object(&LG_SLOT_METER(object)->session);
    G_OBJECT_CLASS(lg_slot_meter_parent_class)->dispose(object);
}

static void lg_slot_meter_class_init(LgSlotMeterClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->dispose = lg_slot_meter_dispose;
    gtk_widget_class_set_template_from_resource(widget_class,
                                                "/org/lcdgen/Editor/screens/slot-meter.ui");
    gtk_widget_class_bind_template_child(widget_class, LgSlotMeter, title);
    gtk_widget_class_bind_template_child(widget_class, LgSlotMeter, count);
    gtk_widget_class_bind_template_child(widget_class, LgSlotMeter, grid);
}

static void lg_slot_meter_init(LgSlotMeter *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}

GtkWidget *lg_slot_meter_new(LgSession *session, guint controller)
{
    LgSlotMeter *self = g_object_new(LG_TYPE_SLOT_METER, NULL);

    self->session = g_object_ref(session);
    self->controller = controller;
    lg_session_follow(session, G_CALLBACK(update), self);
    return GTK_WIDGET(self);
}
