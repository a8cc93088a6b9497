/* A number's input types and notations: reading them, and what a written value shows. */
#include "design/load.h"

#define NUMBER(settings) FIELD("'type': 'number', " settings)
#define FLOAT(settings) NUMBER("'input': 'float', " settings)
#define DIGITS(last, settings)                                                                     \
    WITH("'glyphs': {'a': " BOX ", 'tall': [1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1]}, 'fields': {'f': {"  \
         "'type': 'number', 'width': 2, 'digits': ['a','a','a','a','a','a','a','a','a'" last       \
         "]" settings "}}")

static void test_shown(void)
{
    static const struct {
        const char *design, *written, *shown;
    } cases[] = {
        {FLOAT("'width': 5, 'decimals': 1"), "23.56", " 23.6"},
        {FLOAT("'width': 5, 'decimals': 1"), "-0.04", "  0.0"},
        {FLOAT("'width': 5, 'decimals': 1"), "-0.25f", " -0.3"},
        /* The nearest float is 23.549999. */
        {FLOAT("'width': 5, 'decimals': 1"), "23.55", " 23.5"},
        {FLOAT("'width': 5, 'decimals': 1"), "999.96", "*****"},
        {FLOAT("'width': 3"), "nan", "***"},
        {FLOAT("'width': 3, 'unset': '?'"), "NaN", "  ?"},
        {FLOAT("'width': 3, 'unset': '?', 'align': 'left'"), "?", "?  "},
        {FLOAT("'width': 12, 'unset': '?'"), "-inf", "************"},
        {FLOAT("'width': 12"), "1e300", "************"},
        {NUMBER("'width': 10, 'input': 'uint32'"), "4000000000", "4000000000"},
        {NUMBER("'width': 4, 'base': 16"), "0xbeef", "BEEF"},
        {NUMBER("'width': 4, 'base': 2, 'pad': '0'"), "0b101", "0101"},
        {NUMBER("'width': 9, 'group': ',', 'pad': '0'"), "475000", "0,475,000"},
        {NUMBER("'width': 9, 'group': ',', 'pad': '0'"), "-475000", "-0475,000"},
        {NUMBER("'width': 7, 'group': '.', 'point': ',', 'decimals': 1"), "1234.5", "1.234,5"},
        {NUMBER("'width': 5, 'sign': true, 'suffix': '°C'"), "21", "+21\337C"},
        {NUMBER("'width': 5, 'sign': true, 'suffix': '°C'"), "100", "*****"},
    };

    for (guint i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(LgDesign) design = read_design(cases[i].design);
        const LgField *field = lg_design_field(design, "f");
        LgValue value, again;

        g_assert_true(lg_value_parse(field, cases[i].written, &value, NULL));
        g_autofree char *shown = lg_number_text(field, &value);
        g_autofree char *printed = lg_value_print(field, &value);
        g_assert_cmpstr(shown, ==, cases[i].shown);
        g_assert_true(lg_value_parse(field, printed, &again, NULL));
        g_assert_true(lg_value_equal(&value, &again));
    }
}

static void test_automatic_input(void)
{
    static const struct {
        const char *design;
        LgInput input;
    } cases[] = {
        {NUMBER("'width': 6, 'suffix': 'Hz'"), LG_INPUT_INT16},
        {NUMBER("'width': 5, 'group': ','"), LG_INPUT_INT16},
        {NUMBER("'width': 6, 'group': ','"), LG_INPUT_INT32},
        {NUMBER("'width': 4, 'base': 16"), LG_INPUT_UINT16},
        {NUMBER("'width': 16, 'base': 2"), LG_INPUT_UINT16},
        {NUMBER("'width': 17, 'base': 2"), LG_INPUT_UINT32},
    };

    for (guint i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(LgDesign) design = read_design(cases[i].design);
        g_assert_cmpint(lg_number_input(lg_design_field(design, "f")), ==, cases[i].input);
    }
}

#define AT(key) "d: error: fields.f." key ":"

static void test_faults(void)
{
    static const Refusal refusals[] = {
        {NUMBER("'width': 4, 'base': 8"), AT("base"), "10, 16 or 2"},
        {NUMBER("'width': 4, 'base': 16, 'decimals': 1"), AT("decimals"), "'base'"},
        {NUMBER("'width': 4, 'base': 2, 'sign': true"), AT("sign"), "'base'"},
        {NUMBER("'width': 4, 'base': 16, 'group': ' '"), AT("group"), "'base'"},
        {FLOAT("'width': 4, 'base': 16"), AT("input"), "'base'"},
        {NUMBER("'width': 4, 'input': 'uint8', 'value': 256"), AT("value"), "0 to 255"},
        {FLOAT("'width': 4, 'value': 'warm'"), AT("value"), "'warm'"},
        {NUMBER("'width': 4, 'group': ', '"), AT("group"), "one character"},
        {NUMBER("'width': 8, 'decimals': 1, 'group': '.'"), AT("group"), "'point'"},
        {NUMBER("'width': 2, 'suffix': 'Hz'"), AT("suffix"), "at least 3"},
        {NUMBER("'width': 4, 'suffix': 'ł'"), AT("suffix"), "ROM"},
        {NUMBER("'width': 3, 'unset': '--.-'"), AT("unset"), "'width'"},
        {NUMBER("'width': 3, 'big': true, 'suffix': 'V'"), AT("suffix"), "'big'"},
        {NUMBER("'width': 3, 'big': true, 'unset': 'off'"), AT("unset"), "'big'"},
        {NUMBER("'width': 3, 'big': true, 'unset': '-.-'"), AT("unset"), "'decimals'"},
        {NUMBER("'width': 1, 'big': true, 'unset': '--'"), AT("unset"), "'width'"},
        {NUMBER("'width': 3, 'height': 4"), AT("height"), "'big'"},
        {NUMBER("'width': 3, 'big': true, 'height': 4"), AT("height"), "four rows"},
        {DIGITS(", 'a'", ""), AT("digits"), "'big'"},
        {DIGITS("", ", 'big': true"), AT("digits"), "has 9"},
        {DIGITS(", 'tall'", ", 'big': true"), AT("digits, digit 9"), "one size"},
        {DIGITS(", 'a'", ", 'big': true, 'decimals': 1, 'align': 'left'"), AT("align"), "'digits'"},
    };

    assert_refusals(refusals, G_N_ELEMENTS(refusals));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/number/shown", test_shown);
    g_test_add_func("/number/automatic-input", test_automatic_input);
    g_test_add_func("/number/faults", test_faults);
    return g_test_run();
}
