/* One of several pictures. Its symbols are slots of its own, and its frames hold each picture. */
#include "base/source.h"
#include "design/readers.h"
#include "emit/c-text.h"
#include "fields/common.h"

static const LgKey keys[] = {
    LG_TYPE_KEY,
    LG_HIDEABLE_KEY,
    {"frames", LG_KEY_GLYPHS, .required = TRUE, .example = "[\"empty\", \"full\"]",
     LG_STORED(LgField, frames),
     .schema = "{'type': 'array', 'items': {'$ref': '#/$defs/glyphName'}, 'minItems': 1, "
               "'maxItems': 256}",
     .help = "Glyphs of one size"},
    {"value", LG_KEY_INTEGER, 0, LG_MAX_CHOICES - 1, .help = "A frame's index"},
    {NULL},
};

static void add_frame(LgField *field, const LgGlyph *frame, const LgSetting *name)
{
    const LgGlyph *first = field->frames->len ? field->frames->pdata[0] : frame;
    const LgPicture *a = first->picture, *b = frame->picture;
    gboolean same_size = a->columns == b->columns && a->rows == b->rows;
    if (!same_size && !first->unreadable && !frame->unreadable)
        lg_setting_fail(
            name, _("this frame is %ux%u cells and the first is %ux%u; give all frames one size"),
            b->columns, b->rows, a->columns, a->rows);
    g_ptr_array_add(field->frames, (gpointer)(same_size ? frame : first));
}

static void read_frames(LgKeyReader *reader)
{
    const LgDesign *design = reader->context;
    LgField *field = reader->object;
    LgSetting frames = lg_keys_take(reader, "frames");
    field->frames = g_ptr_array_new();
    if (lg_setting_is_list(&frames, _("expected a list of glyph names"))) {
        LgSetting name = lg_setting_first(&frames, N_("frame %d"));
        if (!name.json)
            lg_setting_fail(&frames, _("an icon needs at least one frame; name a glyph here"));
        for (; name.json && lg_choices_have_room(&frames, field->frames); lg_setting_next(&name)) {
            const LgGlyph *frame = lg_read_glyph_name(design, &name);
            add_frame(field, frame ? frame : design->blank, &name);
        }
    }
    if (field->frames->len == 0)
        g_ptr_array_add(field->frames, design->blank);
}

static void limits(const LgField *field, gint64 *min, gint64 *max)
{
    *max = field->frames->len - 1;
}

static gboolean parse(const LgField *field, const char *written, LgValue *value, GError **error)
{
    if (lg_fixed_parse(field, written, 0, value, NULL) == LG_FIXED_OK)
        return TRUE;
    g_autofree char *shown = lg_source_excerpt(written, -1);
    g_autofree char *most = lg_fixed_print(field->frames->len - 1, 0);
    g_set_error(error, LG_VALUE_ERROR, 0,
                _("\"%s\" is not a frame of this icon; use an index from 0 to %s"), shown, most);
    return FALSE;
}

static void measure(const LgDesign *design, const LgField *field, guint *width, guint *height)
{
    const LgGlyph *frame = field->frames->pdata[0];

    *width = frame->picture->columns;
    *height = frame->picture->rows;
}

static void plan_symbols(LgFieldPlanner *planner, const LgDesign *design, LgFieldPlan *plan)
{
    guint cells = plan->width * plan->height;

    for (guint i = 0; i < cells; i++)
        lg_field_planner_add(planner, lg_field_planner_own_symbol(planner));
    for (guint i = 0; i < plan->field->frames->len; i++) {
        const LgGlyph *frame = plan->field->frames->pdata[i];
        g_array_append_vals(plan->frames, frame->picture->cells, cells);
    }
}

static LgPattern pattern(const LgFieldPlan *plan, const LgValue *value, const LgShape *shape)
{
    /* Its shapes are made one after another. */
    guint cell = shape->id - lg_field_plan_symbol(plan, 0).shape->id;
    guint frame = lg_chosen_index(plan->field, value, plan->field->frames);

    return g_array_index(plan->frames, LgPattern, frame * plan->symbols->len + cell);
}

static void append_frames(GString *out, const LgFieldPlan *field, LgFont font)
{
    guint cells = field->width * field->height;

    for (guint frame = 0; frame < field->field->frames->len; frame++) {
        const LgGlyph *glyph = field->field->frames->pdata[frame];
        g_autofree char *name = lg_c_comment(glyph->name);
        g_string_append_printf(out, "/* %s */", name);
        for (guint cell = 0; cell < cells; cell++) {
            if (cell > 0)
                g_string_append_c(out, '\n');
            lg_c_append_rows(out,
                             g_array_index(field->frames, LgPattern, frame * cells + cell).rows,
                             lg_font_height(font), 0);
        }
        g_string_append_c(out, '\n');
    }
}

static void describe(LgFieldDraft *draft)
{
    const LgFieldPlan *plan = draft->plan;
    LgFont font = draft->design->display.font;
    g_autoptr(GString) entries = g_string_new(NULL);

    append_frames(entries, plan, font);
    lg_template_set(draft->scope, "entries", "%s", entries->str);
    lg_field_describe_index(draft, plan->field->frames->len,
                            plan->symbols->len * lg_font_height(font));
}

static guint table_bytes(const LgFieldPlan *plan, LgFont font)
{
    return plan->frames->len * lg_font_height(font);
}

static const LgFieldEditing editing = {
    .label = N_("_Icon"),
    .help = N_("One of several glyphs, as the program chooses"),
    .first_name = "spinner",
    .first_settings = "{\"frames\": []}",
    .plays = TRUE,
};

const LgFieldType lg_type_icon = {
    .name = "icon",
    .size = sizeof(LgField),
    .keys = keys,
    .read = read_frames,
    .limits = limits,
    .parse = parse,
    .planning =
        &(const LgFieldPlanning){.measure = measure, .plan = plan_symbols, .fixed_cells = TRUE},
    .drawing = &(const LgFieldDrawing){.pattern = pattern},
    .code = &(const LgFieldCode){"fields/icon.c", describe, .table_bytes = table_bytes},
    .figures = lg_indexed_figures,
    .editing = &editing,
};
