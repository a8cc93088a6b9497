#include "race.h"

#include "display.h"
#include "polling.h"
#include "script.h"

enum { MOST_CYCLES = 100000000, CYCLES_TO_RETURN = 100 };

/* Timer 1 on both, since the 8051's marks take timer 0. The first phases fall among the NOPs. */
#define NOPS "__asm__(\"nop\\nnop\\nnop\\nnop\\nnop\\nnop\\nnop\\nnop\")"

static const char avr_timer[] =
    "#include <avr/interrupt.h>\n"
    "#define RIG_HANDLER ISR(TIMER1_COMPA_vect)\n"
    "#define RIG_STOP() TCCR1B = 0\n"
    "#define RIG_START(phase) RIG_STOP(); TCCR1A = 0; TCNT1 = 0; OCR1A = phase + 2; "
    "TIMSK1 = _BV(OCIE1A); sei(); TCCR1B = _BV(CS10); " NOPS "\n";

static const char c51_timer[] =
    "__sfr __at(0x89) TMOD;\n__sfr __at(0x8B) TL1;\n__sfr __at(0x8D) TH1;\n"
    "__sfr __at(0xA8) IE;\n__sbit __at(0x8E) TR1;\n"
    "#define RIG_HANDLER void rig_handler(void) __interrupt(3)\n"
    "#define RIG_STOP() TR1 = 0\n"
    "#define RIG_START(phase) TMOD = 0x10; TL1 = ~phase; TH1 = ~phase >> 8; IE = 0x88; "
    "TR1 = 1; " NOPS "\n";

void race_add_call(Firmware *firmware)
{
    g_ptr_array_extend_and_steal(
        firmware->calls, script_parse(firmware->planned->plan, &firmware->wiring, "rig_race()"));
}

void race_declare(GString *main, const Firmware *firmware, const char *marked_call)
{
    const Race *race = firmware->recipe.race;
    g_autoptr(GString) round_end = g_string_new(marked_call);

    g_string_replace(round_end, "%s", "rig_drain()", 1);
    g_string_append(main, firmware->recipe.target == &lg_target_c51 ? c51_timer : avr_timer);
    g_string_append_printf(main,
                           "static volatile unsigned char rig_handled;\n"
                           "RIG_HANDLER\n{\n    RIG_STOP();\n    %s;\n    rig_handled = 1;\n}\n"
                           "static void rig_race(void)\n{\n"
                           "    unsigned phase = 0;\n    unsigned char in_time;\n"
                           "    do {\n"
                           "        %s;\n"
                           "        rig_handled = 0;\n        RIG_START(phase);\n"
                           "        %s;\n"
                           "        in_time = rig_handled;\n        while (!rig_handled) {}\n"
                           "        phase += %u;\n"
                           "        %s\n"
                           "    } while (in_time);\n}\n",
                           race->handler, race->before, race->interrupted, MAX(race->stride, 1),
                           round_end->str);
}

static guint64 time_of(const Firmware *firmware, guint64 cycles)
{
    return cycles * MAX(firmware->clocks_per_cycle, 1) * 1000 * MILLISECOND /
           firmware->wiring.clock_hz;
}

/* The last step is only the return from rig_race(), which is far shorter than a round. */
gboolean race_is_over(const Run *run)
{
    return run->steps->len > run->firmware->calls->len &&
           run_step(run, -1)->end - run_step(run, -1)->start <
               time_of(run->firmware, CYCLES_TO_RETURN);
}

guint64 race_time_limit(const Firmware *firmware)
{
    return time_of(firmware, MOST_CYCLES);
}

void race_judge(Run *run)
{
    const Firmware *firmware = run->firmware;
    const Race *race = firmware->recipe.race;
    guint script_length = firmware->calls->len - 1;
    g_autoptr(GString) script = g_string_new(firmware->recipe.script);
    g_autoptr(GPtrArray) judged = g_ptr_array_new();

    if (!race_is_over(run)) {
        run_fault(run, "the race never ended, after %u steps", run->steps->len);
        return;
    }
    for (guint step = script_length; step < run->steps->len - 1; step++)
        g_string_append_printf(script, "; %s; %s; %s; rig_round()", race->before, race->interrupted,
                               race->handler);
    g_autoptr(GPtrArray) calls =
        script_parse(firmware->planned->plan, &firmware->wiring, script->str);
    polling_adapt(calls, &firmware->recipe);
    for (guint i = 0; i < calls->len; i++) {
        Call *call = calls->pdata[i];
        if (i < script_length || g_str_equal(call->code, "rig_round()"))
            g_ptr_array_add(judged, call);
    }
    script_judge(judged, run);
}
