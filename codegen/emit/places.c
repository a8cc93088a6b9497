#include "emit/places.h"

#include "emit/blocks.h"
#include "emit/fields.h"

struct LgPlaceLists {
    const LgDriver *driver;
    const LgFieldCodes *codes;
    GPtrArray *lists;
    GHashTable *starts;        /* by a list's text */
    guint entry_bytes, length; /* of one entry, and of all the lists */
    guint most_places;         /* in one list */
    gboolean any_cursor;
};

static void append_place(GString *out, const LgPlaceLists *self, const LgScreenPlan *screen,
                         const LgFieldPlace *place)
{
    const LgPlan *plan = self->driver->plan;
    const GPtrArray *shapes = place->field ? self->codes->shapes->pdata[place->field->index] : NULL;

    if (place->field)
        g_string_append_printf(out, "PLACE(%s_field_%s", self->driver->prefix, place->field->name);
    else
        g_string_append(out, "PLACE(0");
    if (place->part)
        g_string_append_printf(out, " + %u", place->part * (1 + self->driver->wiring->background));
    g_string_append_printf(out, ", %u, %u, 0x%02X),", place->first, place->first + place->count,
                           place->address);
    if (hd44780_module_controllers(&self->driver->display->module) == 2)
        g_string_append_printf(out, " %u,", place->controller);
    for (guint i = 0; i < self->codes->remapped; i++)
        g_string_append_printf(out, " %u,",
                               shapes && i < shapes->len
                                   ? lg_plan_code(plan, screen, place->controller,
                                                  (LgSymbol){.shape = shapes->pdata[i]})
                                   : 0);
    if (!place->address)
        g_string_append(out, "\n");
    else if (place->address < LG_SET_DDRAM)
        g_string_append(out, " /* its dots in CGRAM */\n");
    else
        g_string_append_printf(out, " /* %srow %u, column %u */\n", place->field ? "" : "back to ",
                               place->row, place->column);
}

static guint add_list(LgPlaceLists *self, const char *text, guint entries, const char *owner)
{
    guint length = entries * self->entry_bytes;
    gpointer start;

    if (g_hash_table_lookup_extended(self->starts, text, NULL, &start))
        return GPOINTER_TO_UINT(start);
    LgTemplate *scope = lg_template_add(self->driver->template, self->lists);
    lg_template_set(scope, "start", "%u", self->length);
    lg_template_set(scope, "owner", "%s", owner);
    lg_template_set(scope, "entries", "%s", text);
    g_hash_table_insert(self->starts, g_strdup(text), GUINT_TO_POINTER(self->length));
    self->length += length;
    return self->length - length;
}

LgPlaceLists *lg_place_lists_new(const LgDriver *driver, const LgFieldCodes *codes)
{
    LgPlaceLists *self = g_new(LgPlaceLists, 1);
    g_autoptr(GString) empty = g_string_new(NULL);

    *self = (LgPlaceLists){driver, codes, lg_template_list(driver->template, "place_lists"),
                           g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL)};
    self->entry_bytes = lg_field_number_bytes(driver) + 3 +
                        (hd44780_module_controllers(&driver->display->module) == 2) +
                        codes->remapped;
    append_place(empty, self, NULL, &(LgFieldPlace){0});
    add_list(self, empty->str, 1, "no fields");
    return self;
}

void lg_place_lists_free(LgPlaceLists *lists)
{
    g_hash_table_unref(lists->starts);
    g_free(lists);
}

/* Where the controller is left after fields were drawn, if that matters. */
static LgFieldPlace end_of(const LgPlaceLists *self, const LgScreenPlan *screen,
                           const GArray *places)
{
    const LgDisplay *display = self->driver->display;
    const LgCursor *cursor = &screen->screen->cursor;

    if (cursor->style != LG_CURSOR_NONE && places->len)
        return (LgFieldPlace){.controller =
                                  hd44780_module_controller_at(&display->module, cursor->row),
                              lg_cell_command(display, cursor->column, cursor->row),
                              cursor->column,
                              cursor->row};
    /* A setter that draws at once knows whether it ended in CGRAM, but lcd_poll does not. */
    for (guint i = 0; self->driver->wiring->background && i < places->len; i++) {
        const LgFieldPlace *place = &g_array_index(places, LgFieldPlace, i);
        if (place->address < LG_SET_DDRAM)
            return (LgFieldPlace){
                .controller = place->controller, LG_SET_DDRAM, 0, 2 * place->controller};
    }
    return (LgFieldPlace){0};
}

guint lg_place_lists_add(LgPlaceLists *lists, const LgScreenPlan *screen, const GArray *places)
{
    g_autoptr(GString) text = g_string_new(NULL);
    LgFieldPlace end = end_of(lists, screen, places);

    for (guint i = 0; i < places->len; i++)
        append_place(text, lists, screen, &g_array_index(places, LgFieldPlace, i));
    append_place(text, lists, screen, &end);
    lists->most_places = MAX(lists->most_places, places->len);
    lists->any_cursor |= end.address != 0;
    return add_list(lists, text->str, places->len + 1, screen->screen->name);
}

void lg_place_lists_describe(const LgPlaceLists *lists)
{
    LgTemplate *template = lists->driver->template;

    lg_template_set(template, "place_size", "%u", lists->entry_bytes);
    lg_template_flag(template, "screen_cursors", lists->any_cursor);
    lg_template_flag(template, "over_8_in_a_list", lists->most_places > 8);
    lg_template_flag(template, "over_16_in_a_list", lists->most_places > 16);
    lg_template_set(template, "stale_bytes", "%u", (lists->most_places + 7) / 8);
    lg_template_flag(template, "over_255_places", lists->length > G_MAXUINT8);
    lg_template_flag(template, "over_65535_places", lists->length > G_MAXUINT16);
}
