/* Cells whose dots the program computes. */
#include "design/tree.h"
#include "emit/c-text.h"
#include "fields/levels/canvas.h"

typedef struct {
    LgField field;
    guint cell_rows;
} Dots;

static const LgKey keys[] = {
    LG_TYPE_KEY,
    LG_HIDEABLE_KEY,
    {LG_CANVAS_WIDTH_KEY, .usual = "1"},
    {"value", LG_KEY_LIST, 0, 0x1F,
     .schema = "{'type': 'array', 'items': {'anyOf': [{'type': 'integer', 'minimum': 0, "
               "'maximum': 31}, {'type': 'string'}]}}",
     .help = "The dot rows of each cell in turn; any that are left out are blank"},
    {NULL},
};

static guint cell_rows(const LgField *field)
{
    return ((const Dots *)field)->cell_rows;
}

static guint all_rows(const LgField *field)
{
    return field->width * cell_rows(field);
}

static void read_rules(LgKeyReader *reader)
{
    Dots *dots = reader->object;

    dots->cell_rows = lg_font_height(((const LgDesign *)reader->context)->display.font);
    dots->field.value.text = g_strdup("");
}

static gboolean parse_row(const LgField *field, const char *written, LgValue *value, GError **error)
{
    return lg_fixed_parse(field, written, 0, value, error) == LG_FIXED_OK;
}

static gboolean parse(const LgField *field, const char *written, LgValue *value, GError **error)
{
    LgValue list;

    if (!lg_list_parse(field, written, parse_row, &list, error))
        return FALSE;
    g_autoptr(GArray) rows = lg_list_numbers(&list);
    if (rows->len > all_rows(field)) {
        g_set_error(error, LG_VALUE_ERROR, 0,
                    _("the value has %u dot rows, and \"width\" leaves %u; remove some, or raise "
                      "\"width\""),
                    rows->len, all_rows(field));
        lg_value_clear(&list);
        return FALSE;
    }
    *value = list;
    return TRUE;
}

static LgPattern pattern(const LgFieldPlan *plan, const LgValue *value, const LgShape *shape)
{
    g_autoptr(GArray) rows = lg_list_numbers(value);
    guint first = lg_field_slots_before(plan, shape) * cell_rows(plan->field);
    LgPattern pattern = {0};

    for (guint y = 0; y < cell_rows(plan->field) && first + y < rows->len; y++)
        pattern.rows[y] = g_array_index(rows, gint64, first + y);
    return pattern;
}

/* The demo slides along a zigzag. */
static void describe_demo(LgFieldDraft *draft)
{
    static const char zigzag[] = {0x01, 0x02, 0x04, 0x08, 0x10, 0x08, 0x04, 0x02};
    g_autoptr(GString) rows = g_string_new(NULL);

    for (guint i = 0; i < all_rows(draft->plan->field) + sizeof zigzag - 1; i++)
        g_string_append_c(rows, zigzag[i % sizeof zigzag]);
    g_autofree char *literal = lg_c_string(rows->str);
    lg_template_set(draft->scope, "zigzag", "%s", literal);
    lg_template_flag(draft->scope, "moves", TRUE);
}

static void describe(LgFieldDraft *draft)
{
    lg_canvas_describe(draft);
    lg_template_set(draft->scope, "slot_rows", "%u", cell_rows(draft->plan->field));
    describe_demo(draft);
}

static LgFieldStorage storage(const LgFieldPlan *plan)
{
    return (LgFieldStorage){.parts = 1, .cells = all_rows(plan->field)};
}

/* A narrower field drops the rows of the cells that it lost. */
static void settle(cJSON *settings, const LgField *field, const char *key)
{
    cJSON *rows = lg_tree_get(settings, "value");
    gint64 width = 1;

    if (!g_str_equal(key, "width") || !cJSON_IsArray(rows))
        return;
    lg_json_integer(lg_tree_get(settings, "width"), &width);
    int room = (int)(CLAMP(width, 1, LG_MAX_SLOTS) * cell_rows(field));
    while (cJSON_GetArrayItem(rows, room))
        cJSON_DeleteItemFromArray(rows, room);
}

static char *call(const LgPlan *plan, const LgField *field, const LgValue *value)
{
    return g_strdup_printf("lcd_set_%s(rows);", field->name);
}

static const LgFigure figures[] = {
    {LG_CODE, NULL, {61, 54}},
    {LG_SETTER_CODE, NULL, {14, 13}},
    {LG_RAM, NULL, {1, 0}},
    {LG_STACK, NULL, {2, 24}},
    {0},
};

static const LgFieldEditing editing = {
    .label = N_("_Dots"),
    .help = N_("Cells whose dots the program computes"),
    .first_name = "sprite",
    .first_settings = "{\"width\": 1, \"value\": [1, 2, 4, 8, 16, 8, 4, 2]}",
    .settle = settle,
    .call = call,
};

const LgFieldType lg_type_dots = {
    .name = "dots",
    .size = sizeof(Dots),
    .keys = keys,
    .read = read_rules,
    .parse = parse,
    .print = lg_list_print,
    .planning = &lg_canvas_planning,
    .drawing = &(const LgFieldDrawing){.pattern = pattern},
    .code = &(const LgFieldCode){"fields/levels/dots.c", describe, NULL, storage},
    .figures = figures,
    .editing = &editing,
};
