#include "emit/cost.h"

#include "emit/bus.h"
#include "emit/fields.h"
#include "emit/script.h"
#include "plan/planning.h"

#include <glib/gi18n.h>

/* Less than any build takes, so that a design is refused only if it cannot fit. */
enum { LEAST_DRIVER_CODE = 200, LEAST_SHOW_CODE = 6, LEAST_SETTER_CODE = 20, PLACE_BYTES = 4 };

typedef struct {
    LgTraffic sent;
    gboolean last_was_data;
} Traffic;

static void count(Traffic *traffic, gboolean data, guint bytes)
{
    *(data ? &traffic->sent.data : &traffic->sent.instructions) += bytes;
    traffic->sent.changes += data != traffic->last_was_data;
    traffic->last_was_data = data;
}

static void count_run(Traffic *traffic, guint bytes)
{
    count(traffic, FALSE, 1);
    count(traffic, TRUE, bytes);
}

static void count_fields(Traffic *traffic, const LgScreenPlan *screen, LgFont font)
{
    for (guint i = 0; i < screen->pieces->len; i++) {
        const LgPiece *piece = &g_array_index(screen->pieces, LgPiece, i);
        if (piece->field && !piece->field->type->planning->fixed_cells)
            for (guint row = 0; row < piece->height; row++)
                count_run(traffic, piece->width);
    }
    for (guint i = 0; i < screen->uses->len; i++)
        if (g_array_index(screen->uses, LgSlotUse, i).shape->field)
            count_run(traffic, lg_font_height(font));
}

LgScreenCost lg_screen_cost(const LgPlan *plan, const LgScreenPlan *screen, const LgTarget *target)
{
    const LgDisplay *display = &plan->design->display;
    const LgWiring *wiring = lg_design_wiring(plan->design, target);
    /* With the busy flag the controller sets the pace, and a typical one is fast. */
    const LgWaits *waits = lg_waits(wiring->busy_flag ? LG_TIMING_FAST : display->timing);
    Traffic traffic = {.last_was_data = TRUE};
    LgScreenCost cost = {0};

    for (guint chip = 0; chip < hd44780_module_controllers(&display->module); chip++) {
        g_autoptr(LgScript) script = lg_script_screen(plan, NULL, screen, chip);
        cost.table_bytes += lg_script_bytes(script);
        for (guint i = 0; i < script->steps->len; i++) {
            const LgStep *step = &g_array_index(script->steps, LgStep, i);
            count(&traffic, step->kind != LG_STEP_COMMAND, step->count);
        }
    }
    count_fields(&traffic, screen, display->font);

    guint bytes = traffic.sent.instructions + traffic.sent.data;
    if (wiring->bus->code->microseconds)
        cost.microseconds = wiring->bus->code->microseconds(&traffic.sent);
    else
        cost.microseconds = traffic.sent.instructions * waits->instruction +
                            traffic.sent.data * waits->data +
                            (wiring->width == 4 ? bytes * LG_E_CYCLE_NS / 1000 : 0);
    return cost;
}

guint lg_field_ram(const LgFieldPlan *field)
{
    const LgFieldCode *code = field->field->type->code;

    return code->ram ? code->ram(field) : 1;
}

guint lg_fields_ram(const LgPlan *plan)
{
    guint bytes = 0;

    for (guint i = 0; i < plan->fields->len; i++)
        bytes += lg_field_ram(plan->fields->pdata[i]);
    for (const LgFieldType *const *type = lg_field_types; *type; type++) {
        g_autoptr(GPtrArray) fields = lg_fields_of_type(plan, *type);
        if (fields->len && (*type)->code->shared_ram)
            bytes += (*type)->code->shared_ram(fields);
    }
    return bytes;
}

guint lg_fields_local_ram(const LgPlan *plan)
{
    guint bytes = 0;

    for (const LgFieldType *const *type = lg_field_types; *type; type++) {
        g_autoptr(GPtrArray) fields = lg_fields_of_type(plan, *type);
        if (fields->len && (*type)->code->local_ram)
            bytes += (*type)->code->local_ram(fields);
    }
    return bytes;
}

void lg_check_ram(const LgPlan *plan, const LgWiring *wiring, guint bytes, guint reserved,
                  const char *remedy, LgProblems *problems)
{
    guint needed = lg_fields_ram(plan), room = bytes - MIN(reserved, bytes);

    if (needed > room)
        lg_problems_add(problems, LG_ERROR, LG_PROBLEM_MEMORY, LG_WIRING_PLACE(wiring),
                        _("the fields need %u bytes of RAM, but the stack and the driver leave "
                          "only %u of this part's %u; %s"),
                        needed, room, bytes, remedy ? remedy : _("use fewer or narrower fields"));
}

static guint64 field_bytes(const LgFieldPlan *field, LgFont font)
{
    const LgFieldCode *code = field->field->type->code;

    return LEAST_SETTER_CODE + PLACE_BYTES +
           (code->table_bytes ? code->table_bytes(field, font) : 0);
}

static guint64 least_flash(const LgPlan *plan, const LgWiring *wiring)
{
    const LgDisplay *display = &plan->design->display;
    g_autoptr(LgSharing) sharing = lg_sharing_new(plan);
    guint64 bytes = LEAST_DRIVER_CODE;

    for (guint chip = 0; chip < hd44780_module_controllers(&display->module); chip++) {
        g_autoptr(LgScript) start = lg_script_start(plan, wiring, chip);
        bytes += lg_script_bytes(start);
        for (guint i = 0; i < plan->screens->len; i++) {
            g_autoptr(LgScript) script =
                lg_script_screen(plan, sharing, plan->screens->pdata[i], chip);
            bytes += lg_script_bytes(script) + LEAST_SHOW_CODE * (1 + script->loads->len);
        }
    }
    for (guint id = 0; id < plan->shapes->len; id++)
        bytes += sharing->stored_alone[id] * (lg_font_height(display->font) + 2);
    for (guint i = 0; i < plan->fields->len; i++)
        bytes += field_bytes(plan->fields->pdata[i], display->font);
    return bytes;
}

void lg_check_flash(const LgPlan *plan, const LgWiring *wiring, guint bytes, LgProblems *problems)
{
    guint needed = MIN(least_flash(plan, wiring), G_MAXUINT);

    if (needed > bytes)
        lg_problems_add(problems, LG_ERROR, LG_PROBLEM_MEMORY, LG_WIRING_PLACE(wiring),
                        _("the design is too large: its tables and code need at least %u bytes of "
                          "flash, and this part can hold %u; use fewer screens or glyphs"),
                        needed, bytes);
}
