/* A bar's bytes are the rows of its slots, then a code for each cell of its length. */
#include "fields/levels/bar.h"

/* Each kind has a routine of its own, so that a design has only those that it uses. */
enum { PLAIN, CENTRED, UPRIGHT, KINDS = (CENTRED | UPRIGHT) + 1 };

static const char *const routines[KINDS] = {"bar_byte", "centred_bar_byte", "upright_bar_byte",
                                            "centred_upright_bar_byte"};

static guint kind_of(const LgFieldPlan *plan)
{
    const LgBar *bar = LG_BAR(plan->field);

    return (lg_bar_zero(bar) ? CENTRED : 0) | (bar->direction == LG_BAR_UP ? UPRIGHT : 0);
}

static guint slot_bytes(const LgFieldPlan *plan)
{
    return lg_field_slots_before(plan, NULL) * LG_BAR(plan->field)->slot_rows;
}

static void describe_kind(LgTemplate *scope, guint kind)
{
    lg_template_set(scope, "routine", "%s", routines[kind]);
    lg_template_flag(scope, "centred", (kind & CENTRED) != 0);
    lg_template_flag(scope, "upright", (kind & UPRIGHT) != 0);
}

static void describe(LgFieldDraft *draft)
{
    LgTemplate *scope = draft->scope;
    const LgFieldPlan *plan = draft->plan;
    const LgBar *bar = LG_BAR(plan->field);

    draft->kept[0] = lg_bar_position(bar, plan->field->value.number);
    lg_scale_describe(draft, lg_bar_dots(bar));
    describe_kind(scope, kind_of(plan));
    lg_template_set(scope, "length", "%u", slot_bytes(plan) + lg_bar_cells(bar));
    lg_template_set(scope, "zero", "%u", lg_bar_zero(bar));
    lg_template_set(scope, "end_code", "0x%02X", lg_field_byte(draft->codes, plan, LG_BAR_END));
    lg_template_set(
        scope, "zero_code", "0x%02X",
        plan->symbols->len > LG_BAR_ZERO ? lg_field_byte(draft->codes, plan, LG_BAR_ZERO) : 0);
}

static void describe_type(LgTemplate *scope, const LgFieldCodes *codes, const GPtrArray *fields)
{
    const LgFieldPlan *sample = fields->pdata[0];
    const LgBar *bar = LG_BAR(sample->field);
    GPtrArray *kinds = lg_template_list(scope, "bar_kinds");
    gboolean shown[KINDS] = {FALSE};

    for (guint i = 0; i < fields->len; i++) {
        const LgFieldPlan *plan = fields->pdata[i];
        if (codes->placed[plan->field->index]) {
            sample = plan; /* the solid block is taken from a field that has slots, if one has */
            shown[kind_of(plan)] = TRUE;
        }
    }
    for (guint kind = 0; kind < KINDS; kind++) {
        lg_template_flag(scope, routines[kind], shown[kind]); /* for the figures */
        if (!shown[kind])
            continue;
        LgTemplate *routine = lg_template_add(scope, kinds);
        describe_kind(routine, kind);
        guint size = kind & UPRIGHT ? bar->block_height : HD44780_CELL_WIDTH;
        lg_template_set(routine, "cell_dots", "%u", size);
        lg_template_set(routine, "last_dot", "%u", size - 1);
    }
    lg_scale_describe_type(scope, codes->plan, sample->field->type);
    lg_template_set(scope, "solid", "0x%02X", lg_field_byte(codes, sample, LG_BAR_SOLID));
    lg_template_set(scope, "slot_rows", "%u", bar->slot_rows);
}

/* All the cells in a row of an upright bar show one byte. */
static void locate(const LgFieldPlan *plan, guint x, guint y, guint *part, guint *index)
{
    *index = slot_bytes(plan) + (kind_of(plan) & UPRIGHT ? plan->height - 1 - y : x);
}

const LgFieldCode lg_bar_code = {"fields/levels/bar.c", describe, describe_type, .locate = locate};
