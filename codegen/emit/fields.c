#include "emit/fields.h"

#include "emit/c-text.h"
#include "plan/planning.h"

enum { FEW_VALUES = 16 };

LgFieldStorage lg_field_storage(const LgFieldPlan *field)
{
    const LgFieldCode *code = field->field->type->code;

    return code->storage ? code->storage(field) : (LgFieldStorage){.parts = 1};
}

guint lg_part_bytes(LgFieldStorage storage)
{
    return MAX(storage.cells, 1) + storage.after_cells;
}

guint lg_field_slots_before(const LgFieldPlan *field, const LgShape *shape)
{
    const LgShape *last = NULL;
    guint count = 0;

    /* They may repeat, but first appear in the order in which they were made. */
    for (guint i = 0; field->frames->len && i < field->symbols->len; i++) {
        const LgShape *own = lg_field_plan_symbol(field, i).shape;
        if (shape && own == shape)
            break;
        if (own && own->field && (!last || own->id > last->id)) {
            last = own;
            count++;
        }
    }
    return count;
}

GPtrArray *lg_fields_of_type(const LgPlan *plan, const LgFieldType *type)
{
    GPtrArray *fields = g_ptr_array_new();

    for (guint i = 0; i < plan->fields->len; i++)
        if (((const LgFieldPlan *)plan->fields->pdata[i])->field->type == type)
            g_ptr_array_add(fields, plan->fields->pdata[i]);
    return fields;
}

guint lg_field_number_bytes(const LgDriver *driver)
{
    guint kept = 0;

    for (guint i = 0; i < driver->plan->fields->len; i++) {
        LgFieldStorage storage = lg_field_storage(driver->plan->fields->pdata[i]);
        kept += storage.parts * (driver->wiring->background + lg_part_bytes(storage));
    }
    return 1 + (kept > G_MAXUINT8) + (kept > G_MAXUINT16);
}

void lg_field_describe_index(LgFieldDraft *field, guint choices, guint row_length)
{
    field->kept[0] = field->plan->field->value.number % choices;
    lg_template_set(field->scope, "length", "%u", row_length);
    lg_template_set(field->scope, "choices", "%u", choices);
    lg_template_set(field->scope, "demo_choices", "%u", MIN(choices, LG_DEMO_STEPS));
    lg_template_set(field->scope, "last_index", "%u", choices - 1);
    lg_template_flag(field->scope, "short_table", choices * row_length <= 256);
    lg_template_flag(field->scope, "any_index", choices == 256);
    lg_template_flag(field->scope, "moves", choices > 1);
}

/* Returns the field's bytes in the array of values, which start at `offset`. */
static guint describe_storage(const LgFieldDraft *field, gboolean background, guint offset)
{
    LgFieldStorage storage = lg_field_storage(field->plan);
    GPtrArray *parts = lg_template_list(field->scope, "parts");
    guint stride = background + lg_part_bytes(storage);

    lg_template_set(field->scope, "offset", "%u", offset + background);
    lg_template_set(field->scope, "kept_bytes", "%u", storage.parts * stride - background);
    lg_template_flag(field->scope, "in_parts", storage.parts > 1);
    lg_template_flag(field->scope, "keeps_cells", storage.cells > 0);
    lg_template_flag(field->scope, "dots_last", storage.dots_last);
    lg_template_set(field->scope, "kept_cells", "%u", storage.cells);
    for (guint i = 0; i < storage.parts; i++) {
        LgTemplate *part = lg_template_add(field->scope, parts);
        g_autoptr(GString) initial = g_string_new(NULL);
        if (storage.cells)
            lg_c_append_codes(initial, field->design->display.rom, field->kept + i * storage.cells,
                              lg_part_bytes(storage), 0);
        else
            g_string_printf(initial, "%u,", field->kept[i]);
        g_autofree char *part_offset = i ? g_strdup_printf(" + %u", i * stride) : g_strdup("");
        lg_template_set(part, "part_offset", "%s", part_offset);
        lg_template_set(part, "initial", "%s", initial->str);
    }
    return storage.parts * stride;
}

/* Returns whether the field draws the codes of its fixed cells. */
static gboolean describe_fixed_cells(const LgFieldDraft *draft)
{
    const LgFieldPlan *plan = draft->plan;
    gboolean drawn = draft->codes->prints && draft->codes->placed[plan->field->index] &&
                     plan->field->type->planning->fixed_cells;
    g_autoptr(GString) cells = g_string_new(NULL);

    lg_template_flag(draft->scope, "draws_fixed_cells", drawn);
    if (!drawn)
        return FALSE;
    lg_field_append_symbols(cells, draft->codes, plan, 0, plan->width * plan->height, 0);
    lg_template_set(draft->scope, "fixed_cells", "%s", cells->str);
    lg_template_set(draft->scope, "first_cell", "%u",
                    lg_font_height(draft->design->display.font) *
                        lg_field_slots_before(plan, NULL));
    return TRUE;
}

static void describe_field(LgFieldDraft *draft)
{
    const LgField *field = draft->plan->field;
    g_autofree char *upper = g_ascii_strup(field->name, -1);

    lg_template_set(draft->scope, "name", "%s", field->name);
    lg_template_set(draft->scope, "NAME", "%s", upper);
    lg_template_set(draft->scope, "width", "%u", draft->plan->width);
    lg_template_flag(draft->scope, "hideable", field->hideable);
    lg_template_flag(draft->scope, "can_unset", field->unset != NULL);
    lg_template_flag(draft->scope, "placed", draft->codes->placed[field->index]);
    field->type->code->describe(draft);
}

/* Gives each field a scope within its type's. */
static void describe_types(LgTemplate *template, const LgFieldCodes *codes, GPtrArray *scopes)
{
    GPtrArray *types = lg_template_list(template, "types");

    g_ptr_array_set_size(scopes, codes->plan->fields->len);
    for (const LgFieldType *const *type = lg_field_types; *type; type++) {
        g_autoptr(GPtrArray) fields = lg_fields_of_type(codes->plan, *type);
        gboolean placed = FALSE;
        if (!fields->len)
            continue;
        LgTemplate *shared = lg_template_add(template, types);
        lg_template_use(shared, (*type)->code->template);
        if ((*type)->code->describe_type)
            (*type)->code->describe_type(shared, codes, fields);
        for (guint i = 0; i < fields->len; i++) {
            guint index = ((const LgFieldPlan *)fields->pdata[i])->field->index;
            scopes->pdata[index] = lg_template_new_scope(shared);
            placed |= codes->placed[index];
        }
        lg_template_flag(shared, "any_placed", placed);
    }
}

const GPtrArray *lg_fields_describe(const LgDriver *driver, const LgFieldCodes *codes)
{
    LgTemplate *template = driver->template;
    GPtrArray *scopes = lg_template_list(template, "fields");
    gboolean of_cells = FALSE, of_values = FALSE, own_slots = FALSE, shown_cells = FALSE,
             shown_values = FALSE, hideable = FALSE, reads_value = FALSE, dots_last = FALSE;
    guint offset = 0;

    describe_types(template, codes, scopes);
    for (guint i = 0; i < scopes->len; i++) {
        LgFieldDraft draft = {scopes->pdata[i], codes, driver->plan->design,
                              driver->plan->fields->pdata[i]};
        gboolean keeps_cells = lg_field_storage(draft.plan).cells > 0;

        describe_field(&draft);
        offset += describe_storage(&draft, driver->wiring->background, offset);
        *(keeps_cells ? &of_cells : &of_values) = TRUE;
        *(keeps_cells ? &shown_cells : &shown_values) |= codes->placed[i];
        reads_value |= codes->placed[i] && !keeps_cells;
        shown_values |= describe_fixed_cells(&draft);
        hideable |= codes->placed[i] && draft.plan->field->hideable;
        dots_last |= codes->placed[i] && lg_field_storage(draft.plan).dots_last;
        own_slots |= codes->placed[i] && lg_field_slots_before(draft.plan, NULL) > 0;
    }
    lg_template_set(template, "kept_size", "%u", offset);
    lg_template_flag(template, "many_kept", offset > FEW_VALUES);
    lg_template_flag(template, "any_cells", of_cells);
    lg_template_flag(template, "any_values", of_values);
    lg_template_flag(template, "shown_cells", shown_cells);
    lg_template_flag(template, "shown_values", shown_values || dots_last);
    lg_template_flag(template, "reads_value", reads_value);
    lg_template_flag(template, "any_hideable", hideable);
    lg_template_flag(template, "repairs", codes->prints && (shown_cells || shown_values));
    lg_template_flag(template, "own_slots", own_slots);
    lg_template_flag(template, "over_255_kept", lg_field_number_bytes(driver) > 1);
    lg_template_flag(template, "over_65535_kept", lg_field_number_bytes(driver) > 2);
    lg_template_flag(template, "remapped", codes->remapped);
    lg_template_set(template, "remapped_count", "%u", codes->remapped);
    return scopes;
}
