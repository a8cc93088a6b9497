/* What big.c.in is told: the fonts of a design's big numbers. */
#include "fields/number/number.h"

/* The first number of the design that has this one's font. */
static const LgField *font_owner(const LgDesign *design, const LgNumber *number)
{
    for (guint i = 0;; i++) {
        const LgField *field = design->fields->pdata[i];
        if (field->type == &lg_type_number && lg_big_same_font(number, LG_NUMBER(field)))
            return field;
    }
}

static void name_font(LgTemplate *scope, const LgDesign *design, const LgNumber *number)
{
    if (number->digits)
        lg_template_set(scope, "font", "own_%s", font_owner(design, number)->name);
    else
        lg_template_set(scope, "font", "%s", number->height == LG_TALL_HEIGHT ? "tall" : "big");
}

/* A position's cells, with those of the gap that may follow it. */
static guint position_bytes(const LgNumber *number)
{
    guint columns, rows;

    lg_big_size(number, &columns, &rows);
    return (columns + (!number->digits || number->decimals)) * rows;
}

guint lg_big_character_count(gboolean with_letters)
{
    return strcspn(LG_BIG_CHARACTERS, with_letters ? "" : "A");
}

void lg_big_locate(const LgFieldPlan *plan, guint x, guint y, guint *part, guint *index)
{
    const LgNumber *number = LG_NUMBER(plan->field);
    guint columns, rows;

    lg_big_size(number, &columns, &rows);
    *part = 0;
    while (lg_big_column(number, *part + 1) <= x)
        ++*part;
    x -= lg_big_column(number, *part);
    if (!number->digits)
        *index = y * LG_BIG_PITCH + x;
    else
        *index = x < columns ? y * columns + x : columns * rows + y;
}

void lg_big_describe(LgFieldDraft *draft)
{
    const LgNumber *number = LG_NUMBER(draft->plan->field);

    name_font(draft->scope, draft->design, number);
    lg_template_set(draft->scope, "font_bytes", "%u", position_bytes(number));
}

static void describe_font(LgTemplate *scope, const LgFieldCodes *codes, const LgFieldPlan *plan,
                          const GPtrArray *fields)
{
    const LgNumber *number = LG_NUMBER(plan->field);
    g_autoptr(GString) table = g_string_new(NULL);
    gboolean letters = FALSE, point = FALSE;
    guint columns, rows;

    for (guint i = 0; i < fields->len; i++) {
        const LgNumber *other = LG_NUMBER(((const LgFieldPlan *)fields->pdata[i])->field);
        letters |= lg_big_same_font(number, other) && other->base == LG_BASE_16;
        point |= lg_big_same_font(number, other) && other->decimals;
    }
    guint count = lg_big_character_count(letters);
    lg_big_size(number, &columns, &rows);
    for (guint i = 0; i < count; i++) {
        char note[] = {'\'', LG_BIG_CHARACTERS[i], '\'', '\0'};
        lg_field_append_entry(table, codes, plan, i, columns * rows, note);
    }
    name_font(scope, codes->plan->design, number);
    lg_template_flag(scope, "own", number->digits != NULL);
    lg_template_flag(scope, "tall", !number->digits && rows == LG_TALL_HEIGHT);
    lg_template_flag(scope, "with_letters", letters);
    lg_template_flag(scope, "with_point", point);
    lg_template_flag(scope, "short_font", count * columns * rows <= 256);
    lg_template_set(scope, "characters", "%s", table->str);
    lg_template_set(scope, "cells", "%u", columns * rows);
    lg_template_set(scope, "last_byte", "%u", (columns + 1) * rows - 1);
    lg_template_set(scope, "font_point", "0x%02X",
                    lg_field_byte(codes, plan, plan->symbols->len - 1));
}

void lg_big_describe_fonts(LgTemplate *scope, const LgFieldCodes *codes, const GPtrArray *fields)
{
    GPtrArray *fonts = lg_template_list(scope, "fonts");
    g_autoptr(GHashTable) described = g_hash_table_new(NULL, NULL);
    gboolean differ = FALSE;
    guint bytes = 0;

    for (guint i = 0; i < fields->len; i++) {
        const LgFieldPlan *plan = fields->pdata[i];
        const LgNumber *number = LG_NUMBER(plan->field);
        if (!number->big)
            continue;
        differ |= bytes && bytes != position_bytes(number);
        bytes = position_bytes(number);
        /* A font is taken from a field that has slots. */
        if (codes->placed[plan->field->index] &&
            g_hash_table_add(described, (gpointer)font_owner(codes->plan->design, number)))
            describe_font(lg_template_add(scope, fonts), codes, plan, fields);
    }
    lg_template_flag(scope, "fonts_differ", differ);
    lg_template_set(scope, "common_font_bytes", "%u", bytes);
}
