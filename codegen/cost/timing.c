#include "cost/timing.h"

#include "emit/fields.h"

/* A show, followed byte by byte. */
typedef struct {
    const LgSurvey *survey;
    double elapsed_ns;
    double cycles; /* since the last byte */
    gboolean any_sent, last_was_data;
} Clock;

static void spend(Clock *clock, LgMeasure measure)
{
    clock->cycles += clock->survey->totals.of[measure];
}

static void send_byte(Clock *clock, gboolean is_data, gboolean is_in_step)
{
    const LgSurvey *survey = clock->survey;
    LgSentByte byte = {
        .is_data = is_data,
        .changes_rs = clock->any_sent && is_data != clock->last_was_data,
        .is_in_step = is_in_step,
        .is_first = !clock->any_sent,
        .work_ns = clock->cycles * survey->cycle_ns,
    };

    clock->elapsed_ns += survey->wiring->bus->cost->byte_ns(survey, &byte);
    clock->cycles = 0;
    clock->any_sent = TRUE;
    clock->last_was_data = is_data;
}

/* The driver finds a field's byte by testing for each field that has a value, in turn. */
static double cycles_for_byte_of(const LgSurvey *survey, const LgField *field)
{
    double cycles =
        survey->totals.of[LG_FIELD_CYCLES] + survey->fields[field->index].of[LG_FIELD_CYCLES];
    guint passed = lg_field_storage(survey->plan->fields->pdata[field->index]).cells
                       ? survey->plan->fields->len
                       : field->index;

    for (guint i = 0; i < passed; i++)
        cycles += survey->fields[i].of[LG_PASSING_CYCLES];
    return cycles;
}

static void draw_place(Clock *clock, const LgFieldPlace *place)
{
    double cycles = cycles_for_byte_of(clock->survey, place->field);

    if (!(place->address & LG_SET_DDRAM))
        cycles += clock->survey->fields[place->field->index].of[LG_DOT_ROW_CYCLES];
    spend(clock, LG_PLACE_CYCLES);
    if (clock->survey->wiring->background)
        send_byte(clock, FALSE, FALSE);
    for (guint i = 0; i < place->count; i++) {
        clock->cycles += cycles;
        send_byte(clock, TRUE, FALSE);
    }
}

static void play(Clock *clock, const LgScript *script, const GArray *places, guint *next_place)
{
    for (guint i = 0; i < script->len; i++) {
        const LgStep *step = &g_array_index(script, LgStep, i);
        if (step->kind == LG_STEP_FIELD) {
            draw_place(clock, &g_array_index(places, LgFieldPlace, (*next_place)++));
            continue;
        }
        spend(clock, LG_STEP_CYCLES);
        for (guint k = 0; k < step->count; k++) {
            spend(clock, LG_FETCH_CYCLES);
            send_byte(clock, step->kind != LG_STEP_COMMAND, TRUE);
        }
    }
}

double lg_drawing_ns(const LgSurvey *survey, guint screen)
{
    const LgShow *show = survey->screens[screen].show;
    const LgSharing *sharing = survey->sharing;
    Clock clock = {survey};
    guint next_place = 0;

    spend(&clock, LG_SHOW_CYCLES);
    for (guint chip = 0; chip < lg_survey_controllers(survey); chip++) {
        for (guint i = 0; i < show->shared[chip]->len; i++) {
            guint table = g_array_index(show->shared[chip], guint, i);
            spend(&clock, LG_SHARED_CYCLES);
            /* lcd_init has uploaded the glyphs that keep their slots. */
            if ((int)table != sharing->resident_table[chip])
                play(&clock, g_array_index(sharing->tables, LgSharedTable, table).script,
                     show->places, &next_place);
        }
        play(&clock, show->own[chip], show->places, &next_place);
    }
    /* lcd_poll leaves the fields until last. */
    while (next_place < show->places->len)
        draw_place(&clock, &g_array_index(show->places, LgFieldPlace, next_place++));
    return clock.elapsed_ns + clock.cycles * survey->cycle_ns;
}
