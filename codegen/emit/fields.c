#include "emit/fields.h"

#include "emit/c-text.h"
#include "emit/script.h"

const LgDisplay *lg_field_layout_display(const LgFieldLayout *layout)
{
    return &layout->plan->design->display;
}

guint8 lg_field_byte(const LgFieldLayout *layout, const LgFieldPlan *field, guint index)
{
    return lg_field_layout_byte(layout, field, g_array_index(field->symbols, LgSymbol, index));
}

void lg_field_append_symbols(GString *out, const LgFieldLayout *layout, const LgFieldPlan *field,
                             guint first, guint count, guint indent)
{
    g_autofree guint8 *codes = g_malloc(count + 1);

    for (guint i = 0; i < count; i++)
        codes[i] = lg_field_byte(layout, field, (first + i) % field->symbols->len);
    lg_c_append_codes(out, lg_field_layout_display(layout)->rom, codes, count, indent);
}

void lg_field_append_entry(GString *out, const LgFieldLayout *layout, const LgFieldPlan *field,
                           guint entry, guint count, const char *note)
{
    g_string_append_c(out, '{');
    lg_field_append_symbols(out, layout, field, entry * count, count, 1);
    out->str[out->len - 1] = '}';
    g_string_append_printf(out, ", /* %s */\n", note);
}

static void append_place(GString *out, const LgFieldLayout *layout, const LgFieldPlace *place,
                         const GPtrArray *shapes)
{
    g_string_append_printf(out, "{%u, ", place->number);
    if (hd44780_module_controllers(&lg_field_layout_display(layout)->module) == 2)
        g_string_append_printf(out, "%u, ", place->controller);
    g_string_append_printf(out, "0x%02X, %u, %u", place->address, place->first, place->count);
    if (layout->remapped) {
        g_string_append(out, ", {");
        for (guint i = 0; place->screen && i < shapes->len; i++)
            g_string_append_printf(out, "%s%u", i ? ", " : "",
                                   lg_plan_code(layout->plan, place->screen, place->controller,
                                                (LgSymbol){.shape = shapes->pdata[i]}));
        g_string_append(out, place->screen && shapes->len ? "}" : "0}");
    }
    g_string_append_c(out, '}');
    if (place->address >= LG_SET_DDRAM)
        g_string_append_printf(out, ", /* %s: row %u, column %u */\n", place->screen->screen->name,
                               place->row, place->column);
    else if (place->screen)
        g_string_append_printf(out, ", /* %s: its dots in CGRAM */\n", place->screen->screen->name);
}

static void set_places(LgTemplate *template, const LgFieldLayout *layout, const LgField *field)
{
    const GArray *places = layout->places->pdata[field->index];
    const GPtrArray *shapes = layout->shapes->pdata[field->index];
    g_autoptr(GString) out = g_string_new(NULL);

    for (guint i = 0; i < places->len; i++)
        append_place(out, layout, &g_array_index(places, LgFieldPlace, i), shapes);
    append_place(out, layout, &(LgFieldPlace){0}, shapes);
    lg_template_set(template, "places", "%s", out->str);
}

gboolean lg_field_is_placed(const LgFieldLayout *layout, const LgFieldPlan *field)
{
    return ((const GArray *)layout->places->pdata[field->field->index])->len > 0;
}

void lg_field_keep_codes(LgTemplate *scope, const LgFieldLayout *layout, const guint8 *codes,
                         guint count)
{
    g_autoptr(GString) out = g_string_new(NULL);

    lg_c_append_codes(out, lg_field_layout_display(layout)->rom, codes, count, 0);
    lg_template_set(scope, "initial", "%s", out->str);
    lg_template_set(scope, "count", "%u", count);
}

void lg_field_keep_index(LgTemplate *scope, const LgField *field, guint choices, guint count)
{
    lg_template_set(scope, "initial", "%u", field->value.number % choices);
    lg_template_set(scope, "count", "%u", count);
    lg_template_set(scope, "choices", "%u", choices);
    lg_template_set(scope, "last_index", "%u", choices - 1);
    lg_template_flag(scope, "any_index", choices == 256);
    lg_template_flag(scope, "wide_index", choices > 256);
    lg_template_flag(scope, "moves", choices > 1);
}

GPtrArray *lg_fields_of_type(const LgPlan *plan, const LgFieldType *type)
{
    GPtrArray *fields = g_ptr_array_new();

    for (guint i = 0; i < plan->fields->len; i++)
        if (((const LgFieldPlan *)plan->fields->pdata[i])->field->type == type)
            g_ptr_array_add(fields, plan->fields->pdata[i]);
    return fields;
}

static LgFieldUses describe_field(LgTemplate *scope, const LgFieldLayout *layout,
                                  const LgFieldPlan *plan)
{
    const LgField *field = plan->field;
    g_autofree char *upper = g_ascii_strup(field->name, -1);

    lg_template_set(scope, "name", "%s", field->name);
    lg_template_set(scope, "NAME", "%s", upper);
    lg_template_set(scope, "type", "%s", field->type->name);
    lg_template_set(scope, "width", "%u", plan->width);
    set_places(scope, layout, field);
    return field->type->code->describe(scope, layout, plan);
}

static void describe_screens(LgTemplate *template, const LgFieldLayout *layout)
{
    guint count = g_hash_table_size(layout->numbers);
    gboolean field_cursor = FALSE;

    for (guint i = 0; i < layout->plan->screens->len; i++) {
        const LgScreenPlan *screen = layout->plan->screens->pdata[i];
        field_cursor |=
            screen->screen->cursor.style != LG_CURSOR_NONE && lg_screen_has_fields(screen);
    }
    lg_template_flag(template, "field_cursor", field_cursor);
    lg_template_flag(template, "over_255_screens", count > G_MAXUINT8);
    lg_template_flag(template, "over_65535_screens", count > G_MAXUINT16);
}

GPtrArray *lg_fields_describe(const LgDriver *driver, const LgFieldLayout *layout)
{
    LgTemplate *template = driver->template;
    GPtrArray *scopes = lg_template_list(template, "fields");
    GPtrArray *types = lg_template_list(template, "types");
    LgFieldUses uses = 0;

    g_ptr_array_set_size(scopes, driver->plan->fields->len);
    for (const LgFieldType *const *type = lg_field_types; *type; type++) {
        g_autoptr(GPtrArray) fields = lg_fields_of_type(driver->plan, *type);
        if (!fields->len)
            continue;
        LgTemplate *shared = lg_template_add(template, types);
        lg_template_use(shared, (*type)->code->template);
        if ((*type)->code->describe_type)
            (*type)->code->describe_type(shared, layout, fields);
        for (guint i = 0; i < fields->len; i++) {
            const LgFieldPlan *field = fields->pdata[i];
            LgTemplate *scope = scopes->pdata[field->field->index] = lg_template_new_scope(shared);
            uses |= describe_field(scope, layout, field);
        }
    }
    lg_template_flag(template, "uses_put_cell", uses & LG_USES_PUT_CELL);
    lg_template_flag(template, "uses_draw_cells", uses & LG_USES_DRAW_CELLS);
    lg_template_flag(template, "uses_draw_table", uses & LG_USES_DRAW_TABLE);
    lg_template_flag(template, "own_slots", uses & LG_USES_OWN_SLOTS);
    lg_template_flag(template, "remapped", layout->remapped);
    lg_template_set(template, "remapped_count", "%u", layout->remapped);
    describe_screens(template, layout);
    return scopes;
}

void lg_fields_describe_screen(LgTemplate *scope, const LgFieldLayout *layout,
                               const GPtrArray *field_scopes, const LgScreenPlan *screen)
{
    const LgDisplay *display = lg_field_layout_display(layout);
    const LgCursor *cursor = &screen->screen->cursor;
    GPtrArray *shown = lg_template_list(scope, "screen_fields");
    GPtrArray *moved = lg_template_list(scope, "moved_fields");

    lg_template_set(scope, "screen_number", "%u",
                    GPOINTER_TO_UINT(g_hash_table_lookup(layout->numbers, screen)));
    lg_template_set(scope, "cursor_address", "0x%02X",
                    cursor->style ? lg_cell_command(display, cursor->column, cursor->row) : 0);
    lg_template_set(scope, "cursor_chip", "%u",
                    hd44780_module_controller_at(&display->module, cursor->row));
    for (guint i = 0; i < screen->pieces->len; i++) {
        const LgField *field = g_array_index(screen->pieces, LgPiece, i).field;
        LgTemplate *field_scope = field ? field_scopes->pdata[field->index] : NULL;
        if (!field || g_ptr_array_find(shown, field_scope, NULL))
            continue;
        g_ptr_array_add(shown, field_scope);
        if (lg_template_holds(field_scope, "moves"))
            g_ptr_array_add(moved, field_scope);
    }
}
