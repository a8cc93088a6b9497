#include "field-calls.h"

#include "fields/text/text-field.h"

/* String literals and the header's _STR constants, side by side, or within F() or String(). */
static char *evaluate_string(const LgPlan *plan, const char *argument)
{
    g_autoptr(GRegex) token = g_regex_new("\"((?:[^\"\\\\]|\\\\.)*)\"|(LCD_\\w+)_STR", 0, 0, NULL);
    g_autoptr(GMatchInfo) match = NULL;
    GString *string = g_string_new(NULL);

    for (g_regex_match(token, argument, 0, &match); g_match_info_matches(match);
         g_match_info_next(match, NULL)) {
        g_autofree char *literal = g_match_info_fetch(match, 1);
        g_autofree char *constant = g_match_info_fetch(match, 2);
        g_autofree char *bytes = g_strcompress(literal);

        g_string_append(string, bytes);
        if (constant && *constant)
            g_string_append_c(string, evaluate_integer(plan, constant));
    }
    return g_string_free(string, FALSE);
}

static void follow(const LgPlan *plan, const LgField *field, const char *verb, const char *argument,
                   LgValue *value)
{
    const LgFieldPlan *planned = plan->fields->pdata[field->index];

    if (g_str_equal(verb, "step")) {
        value->number += !value->unset;
        return;
    }
    LgTextLayout before = lg_text_lay_out(planned, value);
    g_free(value->text);
    value->text = evaluate_string(plan, argument);
    LgTextLayout after = lg_text_lay_out(planned, value);

    if (memcmp(before.string, after.string, sizeof before.string) != 0 ||
        memcmp(before.slot_letters, after.slot_letters, sizeof before.slot_letters) != 0)
        value->number = 0;
}

#define PICK(random, list) ((list)[g_rand_int_range(random, 0, G_N_ELEMENTS(list))])

static const char *const ascii_texts[] = {
    "",
    "A",
    "Bo",
    "Ann",
    "Anne",
    "Annie",
    "Annabel",
    " x ",
    "OK\r\n",
    "a\nbc\r\n\nd\n",
    "to be  or not to   be",
    "abcdef \nghijklmnopq r",
};

static const char *const utf8_texts[] = {
    "Café Müller",
    "Cafè Müller",
    "Zażółć gęślą jaźń",
    "21°C 5℃ \\~",
    "Привет, Ёж й",
    "άλφα ώ Ðđ",
    "ガイド😀年🔔",
    "ÀÁÂÃÅÆÇÈÉÊËÌ",
    "a\u00A0b’ ㎒",
    /* Overlong, a surrogate, beyond Unicode, and cut short. */
    "\300\257\340\203\251\355\240\200x",
    "\360\200\203\251\364\220\200\200\342\204",
};

static void append_random_bytes(GRand *random, GString *bytes)
{
    static const guint8 telling[] = {0xC3, 0xC5, 0xD0, 0xE2, 0xE0, 0xF0, 0x84, 0xA9, 0x83, ' '};

    for (int left = g_rand_int_range(random, 1, 12); left > 0; left--)
        g_string_append_c(bytes, g_rand_boolean(random) ? PICK(random, telling)
                                                        : g_rand_int_range(random, 1, 256));
}

static void append_constants(GRand *random, const LgField *field, GString *bytes)
{
    for (guint i = 0; i < field->load->len; i++) {
        g_string_append_c(bytes, lg_text_glyph_constant(
                                     field, g_rand_int_range(random, 0, (int)field->load->len)));
        g_string_append_c(bytes, 'x');
    }
}

static char *random_call(GRand *random, const LgField *field)
{
    const LgText *text = LG_TEXT(field);
    g_autoptr(GString) bytes = g_string_new(NULL);
    int kind = g_rand_int_range(random, 0, 10);

    if (text->length && g_rand_int_range(random, 0, 3))
        return g_strdup_printf("lcd_step_%s()", field->name);
    if (kind == 0) {
        while (bytes->len < 300) /* more than a byte counts */
            g_string_append(bytes, text->letters ? "très long " : "very long ");
    } else if (kind < 3 && field->load->len) {
        append_constants(random, field, bytes);
    } else if (kind < 5 && text->letters) {
        append_random_bytes(random, bytes);
    } else {
        g_string_append(bytes, kind < 9 && text->letters ? PICK(random, utf8_texts)
                                                         : PICK(random, ascii_texts));
    }

    GString *call = g_string_new(NULL);
    g_string_printf(call, "lcd_set_%s(\"", field->name);
    for (const char *at = bytes->str; *at; at++)
        g_string_append_printf(call, g_ascii_isalnum(*at) || *at == ' ' ? "%c" : "\\%03o",
                               (guchar)*at);
    return g_string_free(g_string_append(call, "\")"), FALSE);
}

const FieldCalls text_calls = {&lg_type_text, follow, random_call};
