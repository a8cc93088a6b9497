#include "emit/places.h"

#include "emit/script.h"
#include "plan/planning.h"

/* Joins the place to the one before if it continues it. */
static void add_place(GArray *places, LgFieldPlace place)
{
    LgFieldPlace *last = places->len ? &g_array_index(places, LgFieldPlace, places->len - 1) : NULL;

    if (last && last->screen == place.screen && last->controller == place.controller &&
        last->first + last->count == place.first && last->address + last->count == place.address &&
        place.address != LG_SET_DDRAM)
        last->count += place.count;
    else
        g_array_append_val(places, place);
}

static void place_cells(const LgFieldLayout *layout, LgFieldPlace place, const LgPiece *piece)
{
    const LgDisplay *display = &layout->plan->design->display;

    for (guint i = 0; i < piece->width * piece->height; i++) {
        place.column = piece->column + i % piece->width;
        place.row = piece->row + i / piece->width;
        place.controller = hd44780_module_controller_at(&display->module, place.row);
        place.address = lg_cell_command(display, place.column, place.row);
        place.first = i;
        place.count = 1;
        add_place(layout->places->pdata[piece->field->index], place);
    }
}

static void place_slot(const LgFieldLayout *layout, LgFieldPlace place, const LgSlotUse *use)
{
    const LgDisplay *display = &layout->plan->design->display;
    const LgFieldPlan *field = layout->plan->fields->pdata[use->shape->field->index];

    place.controller = use->controller;
    place.address = lg_slot_command(display, use->slot);
    place.count = lg_font_height(display->font);
    place.first = field->width;
    for (guint i = 0; field->field->type->planning->fixed_cells && i < field->symbols->len; i++)
        if (g_array_index(field->symbols, LgSymbol, i).shape == use->shape)
            place.first = i * place.count;
    add_place(layout->places->pdata[field->field->index], place);
}

static void place_screen(LgFieldLayout *layout, const LgScreenPlan *screen)
{
    LgFieldPlace place = {screen, g_hash_table_size(layout->numbers) + 1};

    g_hash_table_insert(layout->numbers, (gpointer)screen, GUINT_TO_POINTER(place.number));
    for (guint i = 0; i < screen->pieces->len; i++) {
        const LgPiece *piece = &g_array_index(screen->pieces, LgPiece, i);
        if (piece->field && !piece->field->type->planning->fixed_cells)
            place_cells(layout, place, piece);
    }
    for (guint i = 0; i < screen->uses->len; i++) {
        const LgSlotUse *use = &g_array_index(screen->uses, LgSlotUse, i);
        if (use->shape->field && use->slot >= 0)
            place_slot(layout, place, use);
    }
}

/* A field that stands on no screen may have any number, and draws none of them. */
static GPtrArray *list_shapes(const LgFieldPlan *field, gboolean placed)
{
    GPtrArray *shapes = g_ptr_array_new();

    if (!placed || field->field->type->planning->fixed_cells)
        return shapes;
    for (guint i = 0; field->symbols && i < field->symbols->len; i++) {
        const LgShape *shape = g_array_index(field->symbols, LgSymbol, i).shape;
        if (shape && !g_ptr_array_find(shapes, shape, NULL))
            g_ptr_array_add(shapes, (gpointer)shape);
    }
    return shapes;
}

/* Returns FALSE if a shape has another code in some other place. */
static gboolean record_codes(LgFieldLayout *layout, const GArray *places, const GPtrArray *shapes)
{
    gboolean agree = TRUE;

    for (guint i = 0; i < places->len; i++) {
        const LgFieldPlace *place = &g_array_index(places, LgFieldPlace, i);
        for (guint j = 0; j < shapes->len; j++) {
            const LgShape *shape = shapes->pdata[j];
            guint8 code = lg_plan_code(layout->plan, place->screen, place->controller,
                                       (LgSymbol){.shape = shape});
            agree &= !layout->codes[shape->id] || layout->codes[shape->id] == code;
            layout->codes[shape->id] = code;
        }
    }
    return agree;
}

LgFieldLayout *lg_field_layout_new(const LgPlan *plan)
{
    LgFieldLayout *layout = g_new0(LgFieldLayout, 1);
    gboolean agree = TRUE;
    guint most = 0;

    layout->plan = plan;
    layout->places = g_ptr_array_new_with_free_func((GDestroyNotify)g_array_unref);
    layout->shapes = g_ptr_array_new_with_free_func((GDestroyNotify)g_ptr_array_unref);
    layout->numbers = g_hash_table_new(NULL, NULL);
    layout->codes = g_new0(guint8, plan->shapes->len + 1);

    for (guint i = 0; i < plan->fields->len; i++)
        g_ptr_array_add(layout->places, g_array_new(FALSE, FALSE, sizeof(LgFieldPlace)));
    for (guint i = 0; i < plan->screens->len; i++)
        if (lg_screen_has_fields(plan->screens->pdata[i]))
            place_screen(layout, plan->screens->pdata[i]);
    for (guint i = 0; i < plan->fields->len; i++) {
        const GArray *places = layout->places->pdata[i];
        GPtrArray *shapes = list_shapes(plan->fields->pdata[i], places->len > 0);
        g_ptr_array_add(layout->shapes, shapes);
        agree &= record_codes(layout, places, shapes);
        most = MAX(most, shapes->len);
    }
    layout->remapped = agree ? 0 : most;
    return layout;
}

void lg_field_layout_free(LgFieldLayout *layout)
{
    g_ptr_array_unref(layout->places);
    g_ptr_array_unref(layout->shapes);
    g_hash_table_unref(layout->numbers);
    g_free(layout->codes);
    g_free(layout);
}

guint8 lg_field_layout_byte(const LgFieldLayout *layout, const LgFieldPlan *field, LgSymbol symbol)
{
    guint index;

    if (!symbol.shape)
        return symbol.code;
    if (!g_ptr_array_find(layout->shapes->pdata[field->field->index], symbol.shape, &index))
        return ' ';
    return layout->remapped ? index : layout->codes[symbol.shape->id];
}
