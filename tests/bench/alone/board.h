/* The default wiring of each target, for thermostat.c. */
#include <stdint.h>

#if defined(__AVR__)
#define F_CPU 16000000UL
#include <avr/io.h>
#include <avr/pgmspace.h>
#include <util/delay.h>

#define FLASH PROGMEM
#define POINTS_TO_FLASH
#define READ(pointer) pgm_read_byte(pointer)
#define FUNCTION_SET 0x28
#define WRITE(port, bit, level) ((port) &= ~_BV(bit), (level) ? (port) |= _BV(bit) : 0)

static void start_pins(void)
{
    DDRB |= _BV(3) | _BV(4);
    DDRD |= 0x3C;
}

static void pulse(uint8_t byte)
{
    WRITE(PORTD, 5, byte & 0x10);
    WRITE(PORTD, 4, byte & 0x20);
    WRITE(PORTD, 3, byte & 0x40);
    WRITE(PORTD, 2, byte & 0x80);
    PORTB |= _BV(3);
    _delay_us(0.4);
    PORTB &= ~_BV(3);
}

static void send(uint8_t byte, uint8_t is_data)
{
    WRITE(PORTB, 4, is_data);
    pulse(byte);
    pulse(byte << 4);
    _delay_us(60);
}

static void wait_ms(uint8_t count)
{
    while (count--)
        _delay_ms(1);
}
#elif defined(__SDCC)
#include <8051.h>

#define FLASH __code
#define POINTS_TO_FLASH __code
#define READ(pointer) (*(pointer))
#define FUNCTION_SET 0x38

static void start_pins(void)
{
    P3_7 = 0;
    P3_6 = 0;
    P3_5 = 0;
}

static void pulse(uint8_t byte)
{
    P2 = byte;
    P3_7 = 1;
    P3_7 = 0;
}

static void send(uint8_t byte, uint8_t is_data)
{
    uint8_t spins = 22;

    P3_5 = is_data;
    pulse(byte);
    while (--spins)
        continue;
}

static void wait_ms(uint8_t count)
{
    do {
        uint8_t spins = 250;

        do {
            __asm__("nop\n\tnop");
        } while (--spins);
    } while (--count);
}
#else /* for the linter */
#define FLASH
#define POINTS_TO_FLASH
#define READ(pointer) (*(pointer))
#define FUNCTION_SET 0x38
void start_pins(void);
void pulse(uint8_t byte);
void send(uint8_t byte, uint8_t is_data);
void wait_ms(uint8_t count);
#endif

void lcd_init(void);
void lcd_show_home(void);
void lcd_show_setup(void);
void lcd_set_temp(int16_t value);
void lcd_set_goal(int16_t value);
void lcd_set_mode(uint8_t index);
void lcd_set_power(uint16_t value);
void lcd_set_battery(uint8_t index);
