#include "model/edits/field-edits.h"

#include "design/field.h"
#include "design/tree.h"
#include "model/edits/picture-edits.h"
#include "model/names.h"

#include <glib/gi18n.h>
#include <math.h>

/* A bar that turns, as the frames of a new icon. */
static void add_spinner(LgDocument *document, LgFont font, cJSON *frames)
{
    static const LgPoint ends[][2] = {
        {{2, 1}, {2, 5}}, {{4, 1}, {0, 5}}, {{0, 3}, {4, 3}}, {{0, 1}, {4, 5}}};

    for (gsize i = 0; i < G_N_ELEMENTS(ends); i++) {
        g_autoptr(LgPicture) picture = lg_picture_new(font, 1, 1);
        g_autofree char *name = lg_unused_piece_name(document, "spin1");
        lg_picture_line(picture, ends[i][0], ends[i][1], TRUE);
        lg_document_set_glyph(document, name, picture);
        cJSON_AddItemToArray(frames, cJSON_CreateString(name));
    }
}

void lg_add_field(LgSession *session, LgFieldType type)
{
    /* The names are those of calls in the user's program, so they are not translated. */
    static const struct {
        const char *name, *settings;
    } starts[] = {
        [LG_FIELD_NUMBER] = {"reading", "\"width\": 4, \"decimals\": 1, \"value\": 23.5"},
        [LG_FIELD_TEXT] = {"label", "\"width\": 6, \"value\": \"Text\""},
        [LG_FIELD_CHOICE] = {"mode", "\"options\": {\"off\": \"Off\", \"on\": \"On\"}"},
        [LG_FIELD_ICON] = {"spinner", "\"frames\": []"},
        [LG_FIELD_BAR] = {"level", "\"width\": 6, \"value\": 60"},
        [LG_FIELD_MARQUEE] = {"news", "\"width\": 8, \"text\": \"Text that moves along\""},
    };
    g_autofree char *json =
        g_strdup_printf("{\"type\": \"%s\", %s}", lg_field_type_name(type), starts[type].settings);
    cJSON *field = cJSON_Parse(json);
    LgDocument *document = lg_session_begin(session);
    g_autofree char *name = lg_unused_piece_name(document, starts[type].name);

    if (type == LG_FIELD_ICON)
        add_spinner(document, lg_session_get_design(session)->display.font,
                    lg_tree_get(field, "frames"));
    lg_tree_set(lg_document_section(document, "fields"), name, field);
    lg_session_select_piece(session, name);
    lg_session_commit(session, NULL);
}

/* Begins an edit, and gives the field's settings, of the type that the form shows. */
static cJSON *begin(LgSession *session, const LgField *field)
{
    cJSON *settings =
        lg_tree_ensure(lg_document_section(lg_session_begin(session), "fields"), field->name);
    const char *type = cJSON_GetStringValue(lg_tree_get(settings, "type"));

    if (!type || lg_word_find(lg_field_type_names, type) < 0)
        lg_tree_set(settings, "type", cJSON_CreateString(lg_field_type_name(field->type)));
    return settings;
}

static void store_value(cJSON *settings, const LgField *field, const LgValue *value)
{
    g_autofree char *written = lg_value_print(field, value);
    gboolean is_text = field->type == LG_FIELD_TEXT || field->type == LG_FIELD_CHOICE;

    lg_tree_set(settings, "value",
                is_text ? cJSON_CreateString(written)
                        : cJSON_CreateNumber(g_ascii_strtod(written, NULL)));
}

guint lg_field_most_decimals(const LgField *field)
{
    /* There must be room for "0.", whose point is no digit of a big number. */
    return CLAMP((int)field->width - (field->big ? 1 : 2), 0, LG_MAX_DECIMALS);
}

/* `field` has the settings from before `key` changed. */
static void settle_number(cJSON *settings, const LgField *field, const char *key)
{
    const cJSON *changed = lg_tree_get(settings, key);
    LgField after = *field;
    gint32 lowest, highest;

    if (g_str_equal(key, "width"))
        after.width = changed ? (guint)changed->valueint : field->width;
    else if (g_str_equal(key, "decimals"))
        after.decimals = changed ? changed->valueint : 0;
    else if (g_str_equal(key, "big"))
        after.big = cJSON_IsTrue(changed);
    else
        return;

    if (after.big && after.width > LG_MAX_BIG_DIGITS) {
        after.width = LG_MAX_BIG_DIGITS;
        lg_tree_set(settings, "width", cJSON_CreateNumber(after.width));
    }
    guint room = lg_field_most_decimals(&after);
    if (after.decimals > room) {
        after.decimals = room;
        lg_tree_set(settings, "decimals", room ? cJSON_CreateNumber(room) : NULL);
    }
    lg_value_limits(&after, &lowest, &highest);
    double scaled = round(field->value.number * pow(10, (double)after.decimals - field->decimals));
    if (lg_tree_get(settings, "value"))
        store_value(settings, &after, &(LgValue){CLAMP(scaled, lowest, highest)});
}

void lg_edit_field_setting(LgSession *session, const LgField *field, const char *key, cJSON *value,
                           const char *gesture)
{
    cJSON *settings = begin(session, field);

    lg_tree_set(settings, key, value);
    if (field->type == LG_FIELD_NUMBER)
        settle_number(settings, field, key);
    lg_session_commit(session, gesture);
}

void lg_edit_field_value(LgSession *session, const LgField *field, const LgValue *value)
{
    store_value(begin(session, field), field, value);
    lg_session_commit(session, NULL);
}

static void number_range(const LgField *field, gint32 *lowest, gint32 *highest)
{
    guint digits = field->width - (field->decimals > 0 && !field->big);
    gint32 least, most;

    lg_value_limits(field, &least, &most);
    *highest = MIN(pow(10, digits) - 1, most);
    *lowest = digits > field->decimals + 1 ? MAX(1 - pow(10, digits - 1), least) : 0;
}

void lg_field_trial_range(const LgPlan *plan, const LgField *field, gint32 *lowest, gint32 *highest)
{
    const LgFieldPlan *planned = plan->fields->pdata[field->index];

    *lowest = *highest = 0;
    if (field->type == LG_FIELD_NUMBER)
        number_range(field, lowest, highest);
    else if (field->type == LG_FIELD_BAR)
        *highest = field->max;
    else if (field->type == LG_FIELD_MARQUEE)
        *highest = MAX(planned->symbols->len, 1) - 1;
    else if (field->type != LG_FIELD_TEXT)
        *highest = lg_field_item_count(field) - 1;
}

char *lg_field_call(const LgPlan *plan, const LgField *field, const LgValue *value)
{
    if (field->type == LG_FIELD_MARQUEE)
        return g_strdup_printf("lcd_step_%s();", field->name);
    if (field->type == LG_FIELD_TEXT) {
        g_autofree char *escaped = g_strescape(value->text, NULL);
        /* Other characters would have to be given as codes of the ROM. */
        return g_str_is_ascii(value->text)
                   ? g_strdup_printf("lcd_set_%s(\"%s\");", field->name, escaped)
                   : g_strdup_printf("lcd_set_%s(rom_codes);", field->name);
    }
    for (guint i = 0; i < plan->constants->len; i++) {
        const LgConstant *constant = &g_array_index(plan->constants, LgConstant, i);
        if (constant->field == field && (gint32)constant->value == value->number)
            return g_strdup_printf("lcd_set_%s(LCD_%s);", field->name, constant->name);
    }
    return g_strdup_printf("lcd_set_%s(%d);", field->name, value->number);
}

guint lg_field_item_count(const LgField *field)
{
    return field->type == LG_FIELD_CHOICE ? field->options->len : field->frames->len;
}

/*
 * The options or frames in the document. Where the loader passed over some or made one up, the list
 * is first rewritten as the user sees it, so that an index means the same in both.
 */
static cJSON *items_of(cJSON *settings, const LgField *field)
{
    gboolean choice = field->type == LG_FIELD_CHOICE;
    const char *key = choice ? "options" : "frames";
    cJSON *items = lg_tree_get(settings, key);

    if ((choice ? cJSON_IsObject(items) : cJSON_IsArray(items)) &&
        cJSON_GetArraySize(items) == (int)lg_field_item_count(field))
        return items;
    items = choice ? cJSON_CreateObject() : cJSON_CreateArray();
    for (guint i = 0; i < lg_field_item_count(field); i++) {
        if (choice) {
            const LgOption *option = field->options->pdata[i];
            cJSON_AddStringToObject(items, option->name, option->text);
        } else {
            const LgGlyph *frame = field->frames->pdata[i];
            cJSON_AddItemToArray(items, cJSON_CreateString(frame->name));
        }
    }
    lg_tree_set(settings, key, items);
    return items;
}

/* Makes the item at `index` the one that the field starts with, unless it does so by default. */
static void point_value_at(cJSON *settings, const cJSON *items, guint index)
{
    if (index == 0 && !lg_tree_get(settings, "value"))
        return;
    lg_tree_set(settings, "value",
                cJSON_IsObject(items) ? cJSON_CreateString(cJSON_GetArrayItem(items, index)->string)
                                      : cJSON_CreateNumber(index));
}

void lg_edit_add_option(LgSession *session, const LgField *field)
{
    cJSON *options = items_of(begin(session, field), field);
    char name[24];
    guint number = field->options->len;

    do
        g_snprintf(name, sizeof name, "option%u", ++number);
    while (cJSON_GetObjectItem(options, name));
    cJSON_AddStringToObject(options, name, name + strlen("option"));
    lg_session_commit(session, NULL);
}

gboolean lg_edit_rename_option(LgSession *session, const LgField *field, guint index,
                               const char *name, const char *gesture, GError **error)
{
    if (!lg_name_check(name, FALSE, error))
        return FALSE;
    for (guint i = 0; i < field->options->len; i++) {
        const LgOption *other = field->options->pdata[i];
        if (i != index && g_ascii_strcasecmp(other->name, name) == 0) {
            g_set_error(error, LG_EDIT_ERROR, LG_EDIT_REFUSED,
                        _("There is already an option named “%s”."), other->name);
            return FALSE;
        }
    }

    cJSON *settings = begin(session, field);
    cJSON *options = items_of(settings, field);
    lg_tree_rename(cJSON_GetArrayItem(options, index), name);
    point_value_at(settings, options, field->value.number);
    lg_session_commit(session, gesture);
    return TRUE;
}

void lg_edit_option_text(LgSession *session, const LgField *field, guint index, const char *text,
                         const char *gesture)
{
    const LgOption *option = field->options->pdata[index];

    lg_tree_set(items_of(begin(session, field), field), option->name, cJSON_CreateString(text));
    lg_session_commit(session, gesture);
}

void lg_edit_add_frame(LgSession *session, const LgField *field, const char *glyph_name)
{
    LgDocument *document = lg_session_begin(session);
    cJSON *frames = items_of(begin(session, field), field);
    const LgGlyph *last = field->frames->pdata[field->frames->len - 1];
    g_autofree char *copy = NULL;

    if (!glyph_name) {
        glyph_name = copy = lg_unused_piece_name(document, last->name);
        lg_document_set_glyph(document, copy, last->picture);
    }
    if (last == lg_session_get_design(session)->blank)
        cJSON_DeleteItemFromArray(frames, field->frames->len - 1);
    cJSON_AddItemToArray(frames, cJSON_CreateString(glyph_name));
    lg_session_commit(session, NULL);
}

void lg_edit_move_item(LgSession *session, const LgField *field, guint index, guint to)
{
    g_return_if_fail(MAX(index, to) < lg_field_item_count(field));
    cJSON *settings = begin(session, field);
    cJSON *items = items_of(settings, field);
    const cJSON *start = cJSON_GetArrayItem(items, field->value.number);

    lg_tree_move(items, cJSON_GetArrayItem(items, index), to);
    if (lg_tree_get(settings, "value"))
        point_value_at(settings, items, lg_tree_index(items, start));
    lg_session_commit(session, NULL);
}

void lg_edit_remove_item(LgSession *session, const LgField *field, guint index)
{
    guint start = field->value.number;

    if (lg_field_item_count(field) == 1)
        return;
    cJSON *settings = begin(session, field);
    cJSON *items = items_of(settings, field);
    cJSON_DeleteItemFromArray(items, index);
    point_value_at(settings, items, start == index ? 0 : start - (start > index));
    lg_session_commit(session, NULL);
}
