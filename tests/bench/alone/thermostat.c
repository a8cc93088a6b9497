/*
 * A driver for the thermostat example alone, as a careful programmer would write it. It starts
 * from any state and keeps values while they are hidden, but a setter redraws its whole field.
 */
#include "board.h"

enum { NOTHING, HOME, SETUP };

static const uint8_t FLASH flame[] = {4, 12, 14, 26, 27, 17, 27, 14};
static const uint8_t FLASH modes[] = "Off  Auto \bHeat";
static const uint8_t FLASH home_top[] = "     \337C        \t";
static const uint8_t FLASH home_bottom[] = "Power ";
static const uint8_t FLASH setup_top[] = "Set temperature ";
static const uint8_t FLASH setup_bottom[] = "    \337C         \t";

static uint8_t showing, mode = 2, lit = 32, battery = 2;
static int16_t temp = 215, goal = 220;

static void command(uint8_t byte)
{
    send(byte, 0);
}

static void put(uint8_t byte)
{
    send(byte, 1);
}

static void print(const uint8_t POINTS_TO_FLASH *text, uint8_t address, uint8_t count)
{
    command(address);
    do {
        put(READ(text++));
    } while (--count);
}

static void draw_tenths(int16_t value, uint8_t address, uint8_t width)
{
    uint8_t cells[7], length = 0;
    uint16_t rest = value < 0 ? -value : value;

    do {
        if (length == 1)
            cells[length++] = '.';
        cells[length++] = '0' + rest % 10;
        rest /= 10;
    } while (rest || length < 3);
    if (value < 0)
        cells[length++] = '-';
    command(address);
    for (uint8_t cell = width; cell--;)
        put(length > width ? '*' : cell < length ? cells[cell] : ' ');
}

static void draw_battery(void)
{
    static const uint8_t FLASH first_full_row[] = {7, 5, 3, 1};
    uint8_t full = READ(&first_full_row[battery]);

    command(0x48);
    put(0x0E);
    for (uint8_t row = 1; row < 8; row++)
        put(row >= full ? 0x1F : row == 1 ? 0x1B : 0x11);
}

static void draw_power(void)
{
    uint8_t end = 0x3E0 >> lit % 5;

    command(0x50);
    for (uint8_t row = 0; row < 8; row++)
        put(end & 0x1F);
    command(0xC6);
    for (uint8_t dot = 0; dot < 50; dot += 5)
        put(lit <= dot ? ' ' : lit < dot + 5 ? 2 : 0xFF);
}

static void restore_cursor(void)
{
    command(0xC3);
}

void lcd_init(void)
{
    start_pins();
    wait_ms(40);
    for (uint8_t i = 0; i < 3; i++) {
        pulse(0x30);
        wait_ms(5);
    }
#if FUNCTION_SET == 0x28
    pulse(0x20);
    wait_ms(1);
#endif
    command(FUNCTION_SET);
    command(0x0C);
    command(0x06);
    print(flame, 0x40, 8);
    command(0x01);
    wait_ms(5);
    showing = NOTHING;
}

void lcd_show_home(void)
{
    showing = HOME;
    command(0x0C);
    draw_battery();
    draw_tenths(temp, 0x80, 5);
    print(home_top + 5, 0x85, 11);
    lcd_set_mode(mode);
    print(home_bottom, 0xC0, 6);
    draw_power();
}

void lcd_show_setup(void)
{
    showing = SETUP;
    draw_battery();
    print(setup_top, 0x80, 16);
    print(setup_bottom + 4, 0xC4, 12);
    command(0x0E);
    lcd_set_goal(goal);
}

void lcd_set_temp(int16_t value)
{
    temp = value;
    if (showing == HOME)
        draw_tenths(value, 0x80, 5);
}

void lcd_set_goal(int16_t value)
{
    goal = value;
    if (showing == SETUP) {
        draw_tenths(value, 0xC0, 4);
        restore_cursor();
    }
}

void lcd_set_mode(uint8_t index)
{
    if (index > 2)
        return;
    mode = index;
    if (showing == HOME)
        print(modes + (uint8_t)(index * 5), 0x89, 5);
}

void lcd_set_power(uint16_t value)
{
    lit = value > 100 ? 50 : value / 2;
    if (showing == HOME)
        draw_power();
}

void lcd_set_battery(uint8_t index)
{
    if (index > 3)
        return;
    battery = index;
    if (showing != NOTHING) {
        draw_battery();
        restore_cursor();
    }
}
