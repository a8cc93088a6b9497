#include "model/edits/target-edits.h"

#include "design/setting.h"
#include "design/tree.h"
#include "model/edits/target-defaults.h"

static const char *const connections[] = {
    [LG_BUS_PARALLEL] = "pins", [LG_BUS_I2C] = "i2c", [LG_BUS_CHARLCD] = "charlcd", NULL};

static const LgWiring *wiring_of(LgSession *session, LgTarget target)
{
    return &lg_session_get_design(session)->wiring[target];
}

static cJSON *follow_path(const cJSON *node, const char *key)
{
    g_auto(GStrv) steps = g_strsplit(key, ".", 0);

    for (GStrv step = steps; *step; step++)
        node = lg_tree_get(node, *step);
    return (cJSON *)node;
}

static cJSON *written(LgSession *session, LgTarget target, const char *key)
{
    return follow_path(
        lg_tree_member(lg_session_get_document(session), "targets", lg_target_name(target)), key);
}

gboolean lg_target_offers(LgSession *session, LgTarget target, const char *key)
{
    const LgWiring *wiring = wiring_of(session, target);
    const struct hd44780_module *module = &lg_session_get_design(session)->display.module;
    gboolean bare = target == LG_TARGET_C51 || target == LG_TARGET_AVR;
    gboolean wired = target != LG_TARGET_PORTABLE;
    gboolean pins = wired && wiring->bus == LG_BUS_PARALLEL, i2c = wiring->bus == LG_BUS_I2C;
    gboolean custom = i2c && cJSON_IsObject(written(session, target, "i2c.backpack"));
    /* These two are also shown where they are a mistake, so that they can be taken out. */
    gboolean second = hd44780_module_controllers(module) == 2 || written(session, target, key);
    gboolean busy = cJSON_IsTrue(written(session, target, "busy_flag"));
    const struct {
        const char *start;
        gboolean offered;
    } rules[] = {
        {"board", wired},
        {"connection", wired},
        {"mcu", target == LG_TARGET_AVR},
        {"clock", bare},
        {"core", target == LG_TARGET_C51},
        {"ram", target == LG_TARGET_C51},
        {"busy_flag", (bare && pins) || busy},
        {"bus", !wired},
        {"pins.chip", pins && target == LG_TARGET_LINUX},
        {"pins.e2", pins && second},
        {"pins.", pins},
        {"i2c.sda", i2c && bare},
        {"i2c.scl", i2c && bare},
        {"i2c.device", i2c && target == LG_TARGET_LINUX},
        {"i2c.backpack.e2", custom && second},
        {"i2c.backpack.", custom},
        {"i2c.", i2c},
        {"charlcd", wiring->bus == LG_BUS_CHARLCD},
    };

    for (gsize i = 0; i < G_N_ELEMENTS(rules); i++)
        if (g_str_has_prefix(key, rules[i].start))
            return rules[i].offered;
    return TRUE;
}

static char *json_text(const cJSON *node)
{
    const cJSON *item;

    if (cJSON_IsBool(node))
        return g_strdup(cJSON_IsTrue(node) ? "true" : "false");
    if (!cJSON_IsArray(node)) {
        char *text = lg_json_written(node);
        return text ? text : g_strdup("");
    }
    GString *list = g_string_new(NULL);
    cJSON_ArrayForEach (item, node) {
        g_autofree char *text = json_text(item);
        g_string_append_printf(list, "%s%s", item == node->child ? "" : " ", text);
    }
    return g_string_free(list, FALSE);
}

static char *unwritten_text(LgSession *session, const LgWiring *wiring, const char *key)
{
    const char *const fixed[][2] = {
        {"connection", connections[wiring->bus]},
        {"mcu", wiring->part ? wiring->part->name : ""},
        {"core", lg_core_names[0]},
        {"ram", "128"},
        {"bus", "4"},
        {"busy_flag", "false"},
        {"helpers", "true"},
        {"i2c.address", "0x27"},
        {"i2c.backpack", lg_backpack_names[0]},
        {"i2c.backpack.polarity", "high"},
        {"i2c.device", wiring->device ? wiring->device : ""},
    };

    for (gsize i = 0; i < G_N_ELEMENTS(fixed); i++)
        if (g_str_equal(key, fixed[i][0]))
            return g_strdup(fixed[i][1]);
    if (g_str_equal(key, "clock"))
        return lg_clock_name(wiring->clock_hz);
    if (!g_str_has_prefix(key, "pins.") || written(session, wiring->target, "pins"))
        return g_strdup("");

    cJSON *pins = lg_pins_to_json(wiring);
    char *text = json_text(lg_tree_get(pins, key + strlen("pins.")));
    cJSON_Delete(pins);
    return text;
}

char *lg_target_text(LgSession *session, LgTarget target, const char *key)
{
    const LgWiring *wiring = wiring_of(session, target);
    const cJSON *node = written(session, target, key);

    if (g_str_equal(key, "i2c.backpack") && cJSON_IsObject(node))
        return g_strdup(LG_CUSTOM_BACKPACK);
    /* A board whose wiring has been replaced is no longer the board. */
    if (g_str_equal(key, "board") && written(session, target, connections[wiring->bus]))
        return g_strdup("");
    return node ? json_text(node) : unwritten_text(session, wiring, key);
}

GStrv lg_target_choices(LgTarget target, const char *key)
{
    g_autoptr(GStrvBuilder) words = g_strv_builder_new();

    if (g_str_equal(key, "board")) {
        g_strv_builder_add(words, "");
        for (const LgBoard *board = lg_boards(); board->name; board++)
            if (board->target == target)
                g_strv_builder_add(words, board->name);
    } else if (g_str_equal(key, "mcu")) {
        for (const LgAvrPart *part = lg_avr_parts(); part->name; part++)
            g_strv_builder_add(words, part->name);
    } else if (g_str_equal(key, "connection")) {
        g_strv_builder_add_many(words, "pins", "i2c", target == LG_TARGET_LINUX ? "charlcd" : NULL,
                                NULL);
    } else if (g_str_equal(key, "core")) {
        g_strv_builder_addv(words, (const char **)lg_core_names);
    } else if (g_str_equal(key, "ram")) {
        g_strv_builder_add_many(words, "128", "256", NULL);
    } else if (g_str_equal(key, "bus")) {
        g_strv_builder_add_many(words, "4", "8", NULL);
    } else if (g_str_equal(key, "i2c.backpack")) {
        g_strv_builder_addv(words, (const char **)lg_backpack_names);
        g_strv_builder_add(words, LG_CUSTOM_BACKPACK);
    } else if (g_str_equal(key, "i2c.backpack.polarity")) {
        g_strv_builder_add_many(words, "high", "low", NULL);
    }
    return g_strv_builder_end(words);
}

/* A target has one of a board and the three connections. */
static void keep_only(cJSON *section, const char *key)
{
    for (const char *const *other = LG_WORDS("board", "pins", "i2c", "charlcd"); *other; other++)
        if (!g_str_equal(*other, key))
            lg_tree_set(section, *other, NULL);
}

/* Takes `value`. */
static void replace_wiring(cJSON *section, const char *key, cJSON *value)
{
    keep_only(section, key);
    lg_tree_set(section, key, value);
}

static void choose_board(cJSON *section, const LgWiring *wiring, const char *name)
{
    if (!*name) {
        if (wiring->board)
            replace_wiring(section, "pins", lg_pins_to_json(wiring));
        lg_tree_set(section, "board", NULL);
        return;
    }
    replace_wiring(section, "board", cJSON_CreateString(name));
    for (const LgBoard *board = lg_boards(); board->name; board++)
        if (g_str_equal(board->name, name) && !board->rw)
            lg_tree_set(section, "busy_flag", NULL);
}

static cJSON *pin_list(const char *text, gboolean may_be_port)
{
    g_auto(GStrv) words = g_strsplit_set(text, " ,;\t", 0);
    cJSON *list = cJSON_CreateArray();

    for (GStrv word = words; *word; word++)
        if (**word)
            cJSON_AddItemToArray(list, lg_json_from_word(*word));
    if (!may_be_port || cJSON_GetArraySize(list) != 1)
        return list;
    cJSON *port = cJSON_DetachItemFromArray(list, 0);
    cJSON_Delete(list);
    return port;
}

/* NULL for a setting that is better left out. */
static cJSON *parse_value(const LgWiring *wiring, const char *key, const char *text)
{
    const char *const *required =
        LG_WORDS("pins.rs", "pins.e", "charlcd", "i2c.backpack.rs", "i2c.backpack.e");
    gboolean has_ports = wiring->target == LG_TARGET_C51 || wiring->target == LG_TARGET_AVR;

    if (g_str_equal(key, "helpers"))
        return g_str_equal(text, "true") ? NULL : cJSON_CreateFalse();
    if (g_str_equal(key, "busy_flag"))
        return g_str_equal(text, "true") ? cJSON_CreateTrue() : NULL;
    if (g_str_has_suffix(key, ".data"))
        return pin_list(text, has_ports && g_str_equal(key, "pins.data"));
    if (g_str_equal(key, "i2c.backpack") && g_str_equal(text, LG_CUSTOM_BACKPACK))
        return lg_backpack_to_json(&wiring->backpack);
    gboolean bit_banged = wiring->target == LG_TARGET_C51 && g_str_has_prefix(key, "i2c.s");
    if (!*text && !bit_banged && !g_strv_contains(required, key))
        return NULL;
    if (g_strv_contains(LG_WORDS("charlcd", "pins.chip", "i2c.device"), key))
        return cJSON_CreateString(text);
    return lg_json_from_word(text);
}

static void store(cJSON *section, const LgWiring *wiring, const char *key, const char *text)
{
    g_auto(GStrv) steps = g_strsplit(key, ".", 0);
    GStrv step = steps;
    cJSON *parent = section;

    if (g_str_has_prefix(key, "pins.") && !lg_tree_get(section, "pins"))
        lg_tree_set(section, "pins", lg_pins_to_json(wiring));
    if (g_strv_contains(connections, *step))
        keep_only(section, *step);
    for (; step[1]; step++)
        parent = lg_tree_ensure(parent, *step);
    lg_tree_set(parent, *step, parse_value(wiring, key, text));
}

/* A small part lacks the default pins, and would have nothing but an error to show. */
static void suit_part(cJSON *section, LgWiring wiring, const char *name)
{
    wiring.part = lg_avr_part(name);
    if (wiring.part && !lg_part_has_usual_pins(wiring.part) && !lg_tree_get(section, "pins") &&
        !lg_tree_get(section, "i2c"))
        replace_wiring(section, "i2c", lg_usual_connection(&wiring, LG_BUS_I2C));
}

void lg_edit_target(LgSession *session, LgTarget target, const char *key, const char *text,
                    const char *gesture)
{
    const LgWiring *wiring = wiring_of(session, target);
    g_autofree char *trimmed = g_strstrip(g_strdup(text));
    g_autofree char *before = lg_target_text(session, target, key);

    if (g_str_equal(before, trimmed))
        return;
    cJSON *targets = lg_document_section(lg_session_begin(session), "targets");
    cJSON *section = lg_tree_ensure(targets, lg_target_name(target));

    if (g_str_equal(key, "board")) {
        choose_board(section, wiring, trimmed);
    } else if (g_str_equal(key, "connection")) {
        replace_wiring(section, trimmed,
                       lg_usual_connection(wiring, lg_word_find(connections, trimmed)));
        lg_tree_set(section, "busy_flag", NULL);
    } else {
        store(section, wiring, key, trimmed);
    }
    if (g_str_equal(key, "mcu"))
        suit_part(section, *wiring, trimmed);
    lg_session_commit(session, gesture);
}
