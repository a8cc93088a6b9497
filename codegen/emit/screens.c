#include "emit/screens.h"

#include "emit/c-text.h"
#include "emit/fields.h"
#include "emit/script.h"

enum { INDENT = 4 };

typedef struct {
    LgTemplate *template;
    const LgPlan *plan;
    const LgDisplay *display;
    const LgSharing *sharing;
    guint controllers;
    GPtrArray *tables;
} Printer;

static void append_step(GString *out, const LgStep *step, LgRom rom)
{
    static const char *const kinds[] = {"WAIT", "COMMAND", "WAKE", "DATA", "BLANKS"};

    g_string_append_printf(out, "%s(%u),", kinds[step->kind], step->count);
    if (step->shape) {
        g_autofree char *label = lg_c_comment(step->shape->label);
        g_string_append_printf(out, " /* %s */", label);
        lg_c_append_rows(out, step->bytes, step->count, INDENT);
    } else if (step->kind == LG_STEP_DATA) {
        g_string_append_c(out, ' ');
        lg_c_append_codes(out, rom, step->bytes, step->count, INDENT);
    } else if (step->kind != LG_STEP_BLANKS) {
        for (guint i = 0; i < step->count; i++)
            g_string_append_printf(out, step->kind == LG_STEP_WAIT ? " %u," : " 0x%02X,",
                                   step->bytes[i]);
        g_string_append_printf(out, " /* %s */", step->note);
    }
    g_string_append_c(out, '\n');
}

static LgTemplate *add_table(const Printer *printer, const char *name, const char *comment,
                             const LgScript *script)
{
    LgTemplate *table = lg_template_add(printer->template, printer->tables);
    g_autoptr(GString) steps = g_string_new(NULL);

    for (guint i = 0; i < script->steps->len; i++)
        append_step(steps, &g_array_index(script->steps, LgStep, i), printer->display->rom);
    lg_template_set(table, "table", "%s", name);
    lg_template_set(table, "comment", "%s", comment);
    lg_template_set(table, "steps", "%s", steps->str);
    return table;
}

/* Adds the script's table, and lists it among the `scripts` that a function plays. */
static void add_script(const Printer *printer, GPtrArray *scripts, const char *name,
                       const char *comment, guint controller, const LgScript *script)
{
    LgTemplate *table = add_table(printer, name, comment, script);
    GPtrArray *loads = lg_template_list(table, "loads");

    g_ptr_array_add(scripts, table);
    lg_template_set(table, "controller", "%u", controller);
    for (guint i = 0; i < script->loads->len; i++) {
        const LgLoad *load = &g_array_index(script->loads, LgLoad, i);
        LgTemplate *scope = lg_template_add(table, loads);
        lg_template_set(scope, "entry", "%d", printer->sharing->tracked[controller][load->slot]);
        lg_template_set(scope, "address", "0x%02X", lg_slot_command(printer->display, load->slot));
        lg_template_flag(scope, "has_shape", load->shape != NULL);
        if (load->shape)
            lg_template_set(scope, "shape", "%u", load->shape->id);
    }
}

static void add_start(const Printer *printer, const LgWiring *wiring)
{
    GPtrArray *scripts = lg_template_list(printer->template, "scripts");

    for (guint controller = 0; controller < printer->controllers; controller++) {
        g_autoptr(LgScript) script = lg_script_start(printer->plan, wiring, controller);
        add_script(printer, scripts, controller ? "start_lower" : "start",
                   controller ? "/* The same for the second controller. */"
                              : "/* Start-up, and the glyphs that keep their slots. */",
                   controller, script);
    }
}

static void add_lone_shapes(const Printer *printer)
{
    for (guint id = 0; id < printer->plan->shapes->len; id++) {
        if (!printer->sharing->stored_alone[id])
            continue;
        g_autoptr(LgScript) script =
            lg_script_shape(printer->plan, printer->plan->shapes->pdata[id]);
        g_autofree char *name = g_strdup_printf("glyph_%u", id);
        add_table(printer, name, "", script);
    }
}

/* Names what the cells of a row stand for, where their characters cannot. */
static void append_legend(GString *text, const LgScreenPlan *screen, guint row)
{
    const char *separator = "  ";

    for (guint i = 0; i < screen->pieces->len; i++) {
        const LgPiece *piece = &g_array_index(screen->pieces, LgPiece, i);
        if (piece->row != row)
            continue;
        g_autofree char *name =
            lg_c_comment(piece->field ? piece->field->name : piece->glyph->name);
        g_string_append_printf(text, "%s{%s}", separator, name);
        separator = " ";
    }
}

static char *draw_screen(const Printer *printer, const LgScreenPlan *screen)
{
    guint columns = screen->screen->columns;
    g_autofree char *edge = g_strnfill(columns, '-');
    GString *text = g_string_new(NULL);

    g_string_printf(text,
                    "/*\n * The screen \"%s\". A field is _, and what ASCII lacks is #.\n * +%s+\n",
                    screen->screen->name, edge);
    for (guint row = 0; row < printer->display->module.rows; row++) {
        char cells[LG_MAX_LINE + 1] = "";
        for (guint column = 0; column < columns; column++) {
            const LgCell *cell = lg_screen_plan_cell(screen, column, row);
            char ascii = lg_c_ascii(printer->display->rom, cell->code);
            cells[column] = cell->set_by_field ? '_' : ascii ? ascii : '#';
        }
        g_autofree char *safe = lg_c_comment(cells);
        g_string_append_printf(text, " * |%s|", safe);
        append_legend(text, screen, row);
        g_string_append_c(text, '\n');
    }
    g_string_append_printf(text, " * +%s+\n */", edge);
    return g_string_free(text, FALSE);
}

static void describe_screen(const Printer *printer, LgTemplate *scope, const LgScreenPlan *screen)
{
    const char *name = screen->screen->name;
    g_autofree char *drawing = draw_screen(printer, screen);
    GPtrArray *scripts = lg_template_list(scope, "scripts");

    for (guint controller = 0; controller < printer->controllers; controller++) {
        g_autoptr(LgScript) script =
            lg_script_screen(printer->plan, printer->sharing, screen, controller);
        g_autofree char *table = g_strconcat(controller ? "lower_" : "screen_", name, NULL);
        add_script(printer, scripts, table, controller ? "" : drawing, controller, script);
    }
    lg_template_set(scope, "name", "%s", name);
}

void lg_screens_describe(const LgDriver *driver)
{
    LgTemplate *template = driver->template;
    const LgPlan *plan = driver->plan;
    g_autoptr(LgSharing) sharing = lg_sharing_new(plan);
    g_autoptr(LgFieldLayout) layout = lg_field_layout_new(plan);
    const GPtrArray *fields = lg_fields_describe(driver, layout);
    GPtrArray *screens = lg_template_list(template, "screens");
    Printer printer = {template,
                       plan,
                       driver->display,
                       sharing,
                       hd44780_module_controllers(&driver->display->module),
                       lg_template_list(template, "tables")};
    gboolean moving = FALSE;

    lg_template_flag(template, "tracked", sharing->tracked_count > 0);
    lg_template_set(template, "tracked_count", "%u", sharing->tracked_count);
    add_start(&printer, driver->wiring);
    add_lone_shapes(&printer);
    for (guint i = 0; i < plan->screens->len; i++) {
        const LgScreenPlan *screen = plan->screens->pdata[i];
        LgTemplate *scope = lg_template_add(template, screens);
        gboolean scrolls = screen->screen->scroll && driver->wiring->helpers;

        describe_screen(&printer, scope, screen);
        lg_fields_describe_screen(scope, layout, fields, screen);
        lg_template_flag(scope, "scrolls", scrolls);
        moving |= scrolls || lg_template_holds(scope, "moved_fields");
    }
    lg_template_set(template, "demo_steps", "%u", LG_DEMO_STEPS);
    lg_template_flag(template, "moving", moving);
    lg_template_flag(template, "touring", moving || plan->screens->len > 1);
}
