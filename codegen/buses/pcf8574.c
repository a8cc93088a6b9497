#include "buses/pcf8574.h"

#include "cost/survey.h"
#include "design/pins.h"
#include "design/wires.h"
#include "emit/bus.h"

#include <glib/gi18n.h>

enum { START_AND_STOP_NS = 20000, LAST_BIT = 7 };

const char *const lg_backpack_names[] = {"common", "mjkdz", NULL};
static const char *const backpack_labels[] = {N_("Common"), NULL};
static const char *const polarities[] = {"high", "low", NULL};
static const char *const polarity_labels[] = {N_("High"), N_("Low")};

const struct hd44780_backpack *lg_backpack_named(guint index)
{
    return index ? hd44780_backpack_mjkdz() : hd44780_backpack_common();
}

static gboolean is_expander_address(gint64 address)
{
    return (address >= 0x20 && address <= 0x27) || (address >= 0x38 && address <= 0x3F);
}

static gboolean read_address(LgKeyReader *reader, const LgSetting *setting, gpointer value)
{
    gint64 address = 0;
    gboolean small = lg_json_integer(setting->json, &address) && address >= 0 && address <= 0xFF;
    guint read_as_hex = small ? address / 10 * 16 + address % 10 : 0;
    if (small && is_expander_address(address))
        *(guint8 *)value = address;
    else if (small && is_expander_address(address / 2))
        lg_setting_fail(setting,
                        _("0x%02X is an 8-bit address, with the read/write bit; write the 7-bit "
                          "address \"0x%02X\""),
                        (guint)address, (guint)address / 2);
    else if (is_expander_address(read_as_hex))
        lg_setting_fail(
            setting, _("%u is decimal, and no PCF8574 has that address; did you mean \"0x%02X\"?"),
            (guint)address, read_as_hex);
    else
        lg_setting_fail_type(setting, _("expected a PCF8574 address, from \"0x20\" to \"0x27\" or "
                                        "from \"0x38\" to \"0x3F\""));
    return small && is_expander_address(address);
}

static gboolean claim_bit(LgClaims *claims, const LgSetting *setting, const char *signal,
                          guint8 *bit)
{
    guint number = 0;
    if (!lg_setting_integer(setting, 0, LAST_BIT, &number))
        return FALSE;
    *bit = number;
    lg_claim_pin(claims, setting, signal, (LgPin){.used = TRUE, .number = number});
    return TRUE;
}

static gboolean read_bit(LgKeyReader *reader, const LgSetting *setting, gpointer bit)
{
    return claim_bit(reader->context, setting, setting->key, bit);
}

static gboolean read_data_bits(LgKeyReader *reader, const LgSetting *data, gpointer bits)
{
    gboolean good = TRUE;
    if (!cJSON_IsArray(data->json) || cJSON_GetArraySize(data->json) != 4)
        return lg_setting_fail(data,
                               _("give a list of four bits, for D4 to D7, such as [4, 5, 6, 7]"));
    for (LgSetting bit = lg_setting_first(data, N_("item %d")); bit.json; lg_setting_next(&bit))
        good &= claim_bit(reader->context, &bit, lg_data_signals[4 + bit.index],
                          (guint8 *)bits + bit.index);
    return good;
}

static gboolean read_polarity(LgKeyReader *reader, const LgSetting *setting, gpointer active_low)
{
    guint index = 0;
    gboolean known = lg_setting_word(setting, polarities, lg_suggest, &index);
    *(bool *)active_low = index;
    return known;
}

#define IN_BACKPACK(member) LG_STORED(struct hd44780_backpack, member), .group = N_("Expander Bits")
#define BIT_KEY(member) #member, LG_KEY_INTEGER, 0, LAST_BIT, IN_BACKPACK(member), .read = read_bit
#define ANY_BIT N_("A bit of the expander, from 0 to 7")

static const LgKey map_keys[] = {
    {BIT_KEY(rs), .required = TRUE, .example = "0", .label = N_("RS bit"), .help = ANY_BIT},
    {BIT_KEY(rw), .label = N_("RW bit"), .help = ANY_BIT, .placeholder = N_("tied to GND")},
    {BIT_KEY(e), .required = TRUE, .example = "2", .label = N_("E bit"), .help = ANY_BIT},
    {BIT_KEY(e2), .label = N_("E2 bit"), .help = N_("The second enable of a 40x4 module"),
     .placeholder = N_("none"), .applies = lg_has_two_controllers},
    {"data", LG_KEY_LIST, .required = TRUE, .example = "[4, 5, 6, 7]", IN_BACKPACK(data),
     .read = read_data_bits,
     .schema = "{'type': 'array', 'items': {'type': 'integer', 'minimum': 0, 'maximum': 7}, "
               "'minItems': 4, 'maxItems': 4}",
     .label = N_("Data bits"), .help = N_("Four bits for D4 to D7, with spaces between them")},
    {BIT_KEY(backlight), .label = N_("Backlight bit"), .help = ANY_BIT, .placeholder = N_("none")},
    {"polarity", LG_KEY_WORD, LG_LABELLED(polarities, polarity_labels), .usual = "high",
     IN_BACKPACK(backlight_active_low), .read = read_polarity, .label = N_("Backlight is on when"),
     .help = N_("The level of the backlight’s bit that lights it")},
    {NULL},
};

static gboolean read_backpack(LgKeyReader *outer, const LgSetting *setting, gpointer value)
{
    struct hd44780_backpack *backpack = value;
    LgClaims claims = {0};
    LgKeyReader reader = {setting, map_keys, backpack, &claims};
    guint kind = 0;

    if (!cJSON_IsObject(setting->json)) {
        gboolean known = lg_setting_word(setting, lg_backpack_names, lg_suggest, &kind);
        *backpack = *lg_backpack_named(kind);
        return known;
    }
    backpack->rw = backpack->backlight = HD44780_NOT_WIRED;
    lg_keys_open(&reader);
    /* Of two signals on one bit, the later is reported. */
    for (const char *const *name = LG_WORDS("rs", "rw", "e", "e2", "backlight"); *name; name++)
        lg_keys_read(&reader, *name);
    lg_keys_finish(&reader);
    return TRUE;
}

static void add_bit(cJSON *object, const char *key, guint8 bit)
{
    if (bit != HD44780_NOT_WIRED)
        cJSON_AddNumberToObject(object, key, bit);
}

static cJSON *spell_out_backpack(gconstpointer value)
{
    const struct hd44780_backpack *backpack = value;
    const guint8 *data = backpack->data;
    cJSON *bits = cJSON_CreateObject();

    add_bit(bits, "rs", backpack->rs);
    add_bit(bits, "rw", backpack->rw);
    add_bit(bits, "e", backpack->e);
    cJSON_AddItemToObject(bits, "data",
                          cJSON_CreateIntArray((int[]){data[0], data[1], data[2], data[3]}, 4));
    add_bit(bits, "backlight", backpack->backlight);
    cJSON_AddStringToObject(bits, "polarity", polarities[backpack->backlight_active_low]);
    return bits;
}

static const LgKey keys[] = {
    {"address", LG_KEY_VALUE, .usual = "0x27", LG_STORED(LgWiring, address), .read = read_address,
     .schema = "{'anyOf': [{'type': 'string', 'pattern': '^0x(2[0-7]|3[89A-Fa-f])$'}, {'type': "
               "'integer', 'minimum': 32, 'maximum': 39}, {'type': 'integer', 'minimum': 56, "
               "'maximum': 63}]}",
     .label = N_("Address"), .help = N_("Usually 0x27, or 0x3F for a PCF8574A")},
    {"backpack", LG_KEY_WORD, LG_LABELLED(lg_backpack_names, backpack_labels), .keys = map_keys,
     .usual = "common", LG_STORED(LgWiring, backpack), .read = read_backpack,
     .label = N_("Backpack"), .help = N_("How the expander is wired to the module"), .rank = 1,
     .spell_out = spell_out_backpack},
    LG_MORE_KEYS,
    {NULL},
};

static void read_i2c(LgWiring *wiring, const LgKey *key, const LgSetting *i2c)
{
    LgClaims claims = {wiring};
    LgKeyReader reader = {i2c, key->keys, wiring, &claims};

    if (!lg_keys_open(&reader))
        return;
    lg_keys_read(&reader, "address");
    lg_keys_read(&reader, "backpack");
    if (lg_wiring_transport(wiring)->read)
        lg_wiring_transport(wiring)->read(&reader);
    lg_keys_finish(&reader);
}

static gboolean has_second_enable(const LgWiring *wiring)
{
    return wiring->backpack.e2 != HD44780_NOT_WIRED;
}

static void list_wires(LgWires *wires)
{
    lg_wires_add(wires, LG_WIRE_GROUND, NULL, "GND", "GND");
    lg_wires_add(wires, LG_WIRE_SUPPLY, NULL, "VCC", "+5 V");
    lg_wires_add_i2c(wires);
    lg_wires_add(wires, LG_WIRE_ON_BOARD, NULL, "V0",
                 lg_wires_say(wires, N_("contrast: the trimmer on the backpack")));
}

static guint mask_of(guint8 bit)
{
    return bit < 8 ? 1 << bit : 0;
}

static void describe_data(LgTemplate *template, const guint8 *data)
{
    GPtrArray *bits = lg_template_list(template, "data_bits");
    gboolean in_order = TRUE;

    for (guint i = 0; i < 4; i++) {
        LgTemplate *scope = lg_template_add(template, bits);
        lg_template_set(scope, "mask", "0x%02X", 0x10 << i);
        lg_template_set(scope, "level", "0x%02X", mask_of(data[i]));
        in_order &= data[i] == data[0] + i;
    }
    lg_template_flag(template, "data_in_order", in_order);
    lg_template_flag(template, "data_on_top", in_order && data[0] == 4);
    lg_template_set(template, "data_shift", "%d", 4 - data[0]);
}

static void describe(const LgDriver *driver)
{
    LgTemplate *template = driver->template;
    const struct hd44780_backpack *backpack = &driver->wiring->backpack;
    guint light = mask_of(backpack->backlight),
          enables = mask_of(backpack->e) | mask_of(backpack->e2);
    gboolean active_low = backpack->backlight_active_low;

    lg_template_set(template, "i2c_address", "0x%02X", driver->wiring->address);
    lg_template_set(template, "rs_mask", "0x%02X", mask_of(backpack->rs));
    lg_template_set(template, "e_mask", "0x%02X", mask_of(backpack->e));
    lg_template_set(template, "e2_mask", "0x%02X", mask_of(backpack->e2));
    lg_template_set(template, "light_mask", "0x%02X", light);
    lg_template_set(template, "polarity", "%s", polarities[active_low]);
    lg_template_flag(template, "backlight", light != 0);
    lg_template_flag(template, "active_low", active_low);
    lg_template_set(template, "other_levels", "0x%02X", 0xFF & ~(enables | light));
    describe_data(template, backpack->data);
}

static const LgFigure figures[] = {
    {LG_CODE, NULL, {146, 146}},
    {LG_CODE, "two_chips", {34, 7}},
    {LG_CODE, "!data_in_order", {48, 36}},
    {LG_CODE, "with_backlight backlight", {19, 31}},
    {LG_CODE, "backlight resumes", {1, 5}},
    {LG_CODE, "helpers", {7, 38}},
    {LG_CODE, "with_sleep", {29, 0}},
    {LG_RAM, NULL, {1, 2}},
    {LG_STACK, NULL, {3, 0}},
    {LG_SEND_CYCLES, NULL, {133, 31}},
    {LG_SEND_CYCLES, "!data_in_order", {26, 20}},
    {0},
};

/* Two edges of E for each half of the byte, a change of RS, and the address. */
static double byte_ns(const LgSurvey *survey, const LgSentByte *byte)
{
    const LgTransportCost *transport = lg_wiring_transport(survey->wiring)->cost;
    gboolean opens_transfer = byte->is_first || survey->wiring->background;
    guint writes = 4 + byte->changes_rs + opens_transfer;
    double work_ns = byte->work_ns + lg_survey_ns(survey, LG_SEND_CYCLES);

    if (!transport)
        return writes * LG_I2C_BYTE_NS;
    if (!opens_transfer)
        return transport->writes_ns(survey, writes, work_ns);
    return work_ns + START_AND_STOP_NS + lg_survey_ns(survey, LG_TRANSFER_CYCLES) +
           transport->writes_ns(survey, writes, 0);
}

const LgBus lg_bus_pcf8574 = {
    .key = {"i2c", LG_KEY_OBJECT, .keys = keys, .help = "A PCF8574 backpack", .rank = 1},
    .label = N_("I²C backpack"),
    .transport = LG_TRANSPORT_I2C,
    .read = read_i2c,
    .busy_flag_refusal = N_("the busy flag needs a parallel bus, since over I2C reading it takes "
                            "longer than waiting; remove \"busy_flag\""),
    .has_second_enable = has_second_enable,
    .second_enable_advice =
        N_("a 40x4 module has two controllers, each with its own E; give \"backpack\" as an object "
           "with an \"e2\" bit (usually the one meant for RW, with RW tied to GND)"),
    .list_wires = list_wires,
    .code = &(const LgBusCode){{{"buses/pcf8574.c"}, describe}, .add_signals = lg_add_i2c_signals},
    .cost = &(const LgBusCost){figures, byte_ns},
};
