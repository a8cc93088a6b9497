/* Bars, charts and dots: their keys, their values and their previews. */
#include "fields/levels/range.h"
#include "plan/planned.h"

#define BAR "'type': 'bar', 'width': 4, "
#define CHART "'type': 'chart', 'width': 2, "
#define DOTS "'type': 'dots', "

static Planned *plan_field(const char *settings)
{
    return planned_new("{'fields': {'f': {%s}}, 'screens': {'s': ['{f}']}}", settings);
}

static const LgField *field_of(const Planned *planned)
{
    return lg_design_field(planned->design, "f");
}

static void test_inputs(void)
{
    static const struct {
        const char *settings;
        LgInput input;
        gint64 first_value;
        guint slots;
    } cases[] = {
        {BAR "'max': 65535", LG_INPUT_UINT16, 0, 1},
        {BAR "'max': '0x10000'", LG_INPUT_UINT32, 0, 1},
        {BAR "'min': 20", LG_INPUT_UINT16, 20, 1},
        {BAR "'min': -100", LG_INPUT_INT16, 0, 1},
        {BAR "'min': -20", LG_INPUT_INT16, 0, 2},
        {BAR "'min': -90, 'max': -30", LG_INPUT_INT16, -90, 1},
        {BAR "'min': -1, 'max': 32768", LG_INPUT_INT32, 0, 1},
        {BAR "'input': 'float', 'value': -2.5", LG_INPUT_FLOAT, -3, 1},
        {BAR "'input': 'float', 'min': 5, 'value': 'nan'", LG_INPUT_FLOAT, 5, 1},
    };

    for (guint i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(Planned) planned = plan_field(cases[i].settings);
        assert_clean(planned);
        g_assert_cmpint(LG_RANGE(field_of(planned))->input, ==, cases[i].input);
        g_assert_cmpint(field_of(planned)->value.number, ==, cases[i].first_value);
        g_assert_cmpuint(planned_slots(planned), ==, cases[i].slots);
    }
}

static void test_faults(void)
{
    static const char *const cases[][2] = {
        {BAR "'min': 100", "f.min: \"min\" is 100 and \"max\" is 100"},
        {CHART "'min': 5, 'max': -5", "f.max: \"min\" is 5 and \"max\" is -5"},
        {BAR "'min': 0.5", "f.min: expected a whole number"},
        {BAR "'max': 4294967296", "f.max: expected a whole number"},
        {BAR "'min': -1, 'max': 2147483648", "f.max: no 32-bit type holds both"},
        {BAR "'min': -1, 'input': 'uint8'",
         "\"min\" is -1, and the \"input\" uint8 takes 0 to 255"},
        {BAR "'max': 128, 'input': 'int8'", "\"max\" is 128, and the \"input\" int8"},
        {BAR "'input': 'int8', 'value': 128", "-128 to 127"},
        {BAR "'value': 1.5", "f.value: \"1.5\" is not a value"},
        {BAR "'height': 2", "\"height\"; remove it, or set \"direction\""},
        {"'type': 'chart', 'width': 9", "f.width: expected a whole number from 1 to 8"},
        {CHART "'value': 5", "f.value: expected a list"},
        {CHART "'value': [1, [2]]", "f.value, item 1: expected a number"},
        {CHART "'value': [1, -2]", "f.value: \"-2\" is not a value"},
        {DOTS "'value': [32]", "0 to 31"},
        {DOTS "'value': [1, 2, 3, 4, 5, 6, 7, 8, 9]", "9 dot rows, and \"width\" leaves 8"},
    };

    for (guint i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(Planned) planned = plan_field(cases[i][0]);
        assert_contains(planned->messages, cases[i][1]);
    }
}

static void test_dots_shown(void)
{
    static const struct {
        const char *settings;
        guint column;
        const char *rows;
    } cases[] = {
        {BAR "'min': -50, 'max': 50, 'value': -1", 1, "01 01 01 01 01 01 01 01"},
        {BAR "'min': -2, 'max': 18, 'value': 2", 0, "06 06 06 06 06 06 06 06"},
        {BAR "'min': -2, 'max': 18, 'value': -9", 0, "18 18 18 18 18 18 18 18"},
        {BAR "'direction': 'up', 'value': 25", 3, "00 00 00 00 00 00 1f 1f"},
        {BAR "'direction': 'up', 'min': -4, 'max': 4, 'value': -1", 0, "00 00 00 00 1f 00 00 00"},
        {CHART "'max': 8, 'value': [2, 0, 1, 2, 3, 9]", 0, "00 00 00 00 00 00 01 01"},
        {CHART "'max': 8, 'value': [2, 0, 1, 2, 3, 9]", 1, "01 01 01 01 01 03 07 0f"},
        {CHART "'max': 8, 'value': [8, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0]", 0,
         "00 00 00 00 00 00 00 10"},
        {DOTS "'width': 2, 'value': [0, 0, 0, 0, 0, 0, 0, 0, '0x11', '0b110']", 1,
         "11 06 00 00 00 00 00 00"},
    };

    for (guint i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(Planned) planned = plan_field(cases[i].settings);
        LgGlass glass = planned_glass(planned);
        assert_clean(planned);
        assert_made(glass_bytes(&glass, cases[i].column, 0), cases[i].rows);
    }
}

static void test_written_list(void)
{
    g_autoptr(Planned) planned = plan_field(CHART "'min': -10, 'input': 'float'");
    const LgField *field = field_of(planned);
    cJSON *settings = cJSON_CreateObject();
    LgValue value;

    g_assert_true(lg_value_parse(field, "1,-2.5  0x10", &value, NULL));
    assert_made(lg_value_print(field, &value), "1, -3, 16");
    lg_field_store_value(settings, field, &value);
    assert_made(cJSON_PrintUnformatted(settings), "{\"value\":[1,-3,16]}");
    lg_value_clear(&value);
    cJSON_Delete(settings);
}

/* What the editor makes of the settings after one key has changed. */
static void test_settling(void)
{
    static const char *const cases[][4] = {
        {BAR "'min': -9", "min", "{\"min\":\"-5\"}", "{\"min\":-5}"},
        {BAR "'min': -9", "min", "{\"value\":-3}", "{\"value\":0}"},
        {BAR "'direction': 'up'", "direction", "{\"height\":2}", "{}"},
        {CHART "'max': 9", "input", "{\"input\":\"int8\",\"value\":[300,2]}",
         "{\"input\":\"int8\",\"value\":[127,2]}"},
        {DOTS "'width': 2", "width", "{\"value\":[1,2,3,4,5,6,7,8,9,10]}",
         "{\"value\":[1,2,3,4,5,6,7,8]}"},
    };

    for (guint i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(Planned) planned = plan_field(cases[i][0]);
        cJSON *settings = cJSON_Parse(cases[i][2]);
        field_of(planned)->type->editing->settle(settings, field_of(planned), cases[i][1]);
        assert_made(cJSON_PrintUnformatted(settings), cases[i][3]);
        cJSON_Delete(settings);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/levels/inputs", test_inputs);
    g_test_add_func("/levels/faults", test_faults);
    g_test_add_func("/levels/dots-shown", test_dots_shown);
    g_test_add_func("/levels/written-list", test_written_list);
    g_test_add_func("/levels/settling", test_settling);
    return g_test_run();
}
