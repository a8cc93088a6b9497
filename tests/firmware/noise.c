/*
 * Keil's start-up code leaves the variables of its compact and large models as the RAM had them.
 * Here SDCC's fills the RAM in place of zeroing it, and then sets those that have initialisers.
 */
#include "rig/sampler.h"

/* The next byte is this much more than the last. */
typedef struct {
    guint first, stride;
    const char *omitted; /* a statement to take out of the driver */
} Noise;

static void add_noise(const Scratch *folder, gconstpointer data)
{
    const Noise *noise = data;
    g_autofree char *text = scratch_read(folder, "lcd.c");
    g_autoptr(GString) source = g_string_new(text);

    if (noise->omitted)
        g_assert_cmpuint(g_string_replace(source, noise->omitted, "", 1), ==, 1);
    g_string_append_printf(source,
                           "static void fill_ram(void) __naked\n{\n    __asm\n"
                           "        .area GSINIT4\n"
                           "__mcs51_genRAMCLEAR::\n"
                           "        mov r0,#0xFF\n        mov a,#%u\n"
                           "00001$: mov @r0,a\n        add a,#%u\n        djnz r0,00001$\n"
                           "        .area CSEG\n    __endasm;\n}\n",
                           noise->first, noise->stride);
    scratch_write(folder, "lcd.c", source->str, -1);
}

static Firmware *build(const SampleBus *bus, Shape shape, const char *helpers, const char *script,
                       const Noise *noise)
{
    return sampler_build_from((Recipe){.script = script, .amend = add_noise, .amend_data = noise},
                              bus, shape, helpers);
}

#define USUAL_CALLS                                                                                \
    "lcd_set_n(1); lcd_show_a(); lcd_set_i(1); lcd_show_b(); lcd_set_n(2); lcd_show_c()"

static void test_noise(gconstpointer data)
{
    /* Small numbers are also what a driver keeps for the glyphs that it has uploaded. */
    static const Noise noises[] = {{0xFF, 0}, {1, 0}, {0x35, 0x4B}};
    static const struct {
        const char *helpers, *script;
    } programs[] = {
        {"", "lcd_init();" USUAL_CALLS},
        {"'helpers': 'all',", "lcd_init(); lcd_refresh(); lcd_wake();" USUAL_CALLS},
        {"'helpers': 'all',", "lcd_attach(); lcd_sleep(); lcd_wake();" USUAL_CALLS},
    };
    const Sampler *sampler = data;

    for (guint i = 0; i < G_N_ELEMENTS(programs); i++) {
        g_autoptr(Firmware) firmware =
            build(sampler->bus, sampler->shape, programs[i].helpers, programs[i].script,
                  &noises[(i + sampler->shape) % G_N_ELEMENTS(noises)]);
        g_autoptr(Run) run = firmware_run(firmware, &(Conditions){.start = START_FOUR_BIT});

        assert_sound(run);
    }
}

static void test_noise_is_felt(gconstpointer bus)
{
    g_autoptr(Firmware) firmware = build(bus, SHAPE_16X2, "'helpers': ['sleep'],",
                                         "lcd_init(); lcd_show_a()", &(Noise){1, 0, "asleep = 0;"});
    g_autoptr(Run) run = firmware_run(firmware, NULL);

    assert_contains(run->faults->str, "wrong glass");
}

int main(int argc, char **argv)
{
    Sampler samplers[] = {
        {sample_bus(&lg_target_c51, "4-bit"), SHAPE_40X4},
        {sample_bus(&lg_target_c51, "8-bit"), SHAPE_16X2},
        {sample_bus(&lg_target_c51, "i2c-pins"), SHAPE_SPLIT},
    };

    g_test_init(&argc, &argv, NULL);
    for (guint i = 0; i < G_N_ELEMENTS(samplers); i++)
        rig_add_test("noise", &lg_target_c51, samplers[i].bus->name, test_noise, &samplers[i]);
    rig_add_test("noise-is-felt", &lg_target_c51, NULL, test_noise_is_felt, samplers[1].bus);
    return g_test_run();
}
