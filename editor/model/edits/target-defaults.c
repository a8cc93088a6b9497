#include "model/edits/target-defaults.h"

cJSON *lg_json_from_word(const char *word)
{
    guint64 number = 0;
    gboolean padded = word[0] == '0' && word[1];

    if (!padded && g_ascii_string_to_unsigned(word, 10, 0, G_MAXINT32, &number, NULL))
        return cJSON_CreateNumber((double)number);
    return cJSON_CreateString(word);
}

static cJSON *pin_to_json(LgTarget target, LgPin pin)
{
    g_autofree char *name = lg_pin_name(target, pin);
    return lg_json_from_word(name);
}

static void add_pin(cJSON *object, const char *key, LgTarget target, LgPin pin)
{
    if (pin.used)
        cJSON_AddItemToObject(object, key, pin_to_json(target, pin));
}

static gboolean is_whole_port(const LgWiring *wiring)
{
    for (guint line = 0; line < 8; line++)
        if (wiring->data[line].port != wiring->data[0].port || wiring->data[line].number != line)
            return FALSE;
    return wiring->target == LG_TARGET_C51;
}

cJSON *lg_pins_to_json(const LgWiring *wiring)
{
    cJSON *pins = cJSON_CreateObject();

    add_pin(pins, "rs", wiring->target, wiring->rs);
    add_pin(pins, "rw", wiring->target, wiring->rw);
    add_pin(pins, "e", wiring->target, wiring->e);
    if (is_whole_port(wiring)) {
        cJSON_AddStringToObject(pins, "data", (char[]){'P', wiring->data[0].port, '\0'});
        return pins;
    }
    cJSON *data = cJSON_AddArrayToObject(pins, "data");
    for (guint line = 0; line < 8; line++)
        if (wiring->data[line].used)
            cJSON_AddItemToArray(data, pin_to_json(wiring->target, wiring->data[line]));
    return pins;
}

static void add_bit(cJSON *object, const char *key, guint8 bit)
{
    if (bit != HD44780_NOT_WIRED)
        cJSON_AddNumberToObject(object, key, bit);
}

cJSON *lg_backpack_to_json(const struct hd44780_backpack *backpack)
{
    const guint8 *data = backpack->data;
    cJSON *bits = cJSON_CreateObject();

    add_bit(bits, "rs", backpack->rs);
    add_bit(bits, "rw", backpack->rw);
    add_bit(bits, "e", backpack->e);
    cJSON_AddItemToObject(bits, "data",
                          cJSON_CreateIntArray((int[]){data[0], data[1], data[2], data[3]}, 4));
    add_bit(bits, "backlight", backpack->backlight);
    cJSON_AddStringToObject(bits, "polarity", backpack->backlight_active_low ? "low" : "high");
    return bits;
}

/* RS, E and four data lines from the first pins of a part that lacks an Uno's. */
static cJSON *first_pins(const LgAvrPart *part)
{
    LgWiring wiring = {.target = LG_TARGET_AVR};
    LgPin *wanted[] = {&wiring.data[4], &wiring.data[5], &wiring.data[6],
                       &wiring.data[7], &wiring.rs,      &wiring.e};
    gsize found = 0;

    for (guint i = 0; i < 8 * G_N_ELEMENTS(part->ports) && found < G_N_ELEMENTS(wanted); i++)
        if (part->ports[i / 8] >> i % 8 & 1)
            *wanted[found++] = (LgPin){TRUE, 'A' + i / 8, i % 8};
    return lg_pins_to_json(&wiring);
}

gboolean lg_part_has_usual_pins(const LgAvrPart *part)
{
    return (part->ports['B' - 'A'] & 0x18) == 0x18 && (part->ports['D' - 'A'] & 0x3C) == 0x3C;
}

cJSON *lg_usual_connection(const LgWiring *wiring, LgBus bus)
{
    static const char *const pins[LG_TARGET_COUNT] = {
        [LG_TARGET_C51] = "{\"rs\": \"P3.5\", \"rw\": \"P3.6\", \"e\": \"P3.7\", \"data\": \"P2\"}",
        [LG_TARGET_AVR] =
            "{\"rs\": \"PB4\", \"e\": \"PB3\", \"data\": [\"PD5\", \"PD4\", \"PD3\", \"PD2\"]}",
        [LG_TARGET_LINUX] = "{\"rs\": 25, \"e\": 24, \"data\": [23, 17, 18, 22]}",
        [LG_TARGET_ARDUINO] = "{\"rs\": 12, \"e\": 11, \"data\": [5, 4, 3, 2]}",
    };
    const LgAvrPart *part = wiring->part;

    if (bus == LG_BUS_CHARLCD)
        return cJSON_CreateString("/dev/lcd");
    if (bus == LG_BUS_PARALLEL)
        return part && !lg_part_has_usual_pins(part) ? first_pins(part)
                                                     : cJSON_Parse(pins[wiring->target]);

    cJSON *i2c = cJSON_CreateObject();
    cJSON_AddStringToObject(i2c, "address", "0x27");
    if (wiring->target == LG_TARGET_C51 || (part && !part->sda.used)) {
        cJSON_AddStringToObject(i2c, "sda", part ? "PB0" : "P2.0");
        cJSON_AddStringToObject(i2c, "scl", part ? "PB2" : "P2.1");
    }
    return i2c;
}
