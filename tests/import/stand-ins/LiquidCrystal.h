/* The calls of Arduino's library that sketches use. Prints "RS NIBBLE" for each pulse on E. */
#pragma once

#include <stdint.h>
#include <stdio.h>

typedef uint8_t byte;

/* Some of what the core defines, and a glyph might be called. */
#define HIGH 1
void tone(int pin, int hertz);

#define LCD_5x10DOTS 0x04
#define LCD_SETCGRAMADDR 0x40

class LiquidCrystal
{
  public:
    LiquidCrystal(int, int, int, int, int, int)
    {
    }
    void begin(byte columns, byte rows, byte font = 0)
    {
        width = columns;
        printf("wait 50\n0 3\nwait 5\n0 3\nwait 5\n0 3\n0 2\n");
        command(0x20 | (rows > 1 ? 0x08 : font));
        command(0x0C);
        command(0x01);
        printf("wait 5\n");
    }
    void command(byte value)
    {
        printf("0 %d\n0 %d\n", value >> 4, value & 15);
    }
    void write(byte value)
    {
        printf("1 %d\n1 %d\n", value >> 4, value & 15);
    }
    void createChar(byte slot, byte rows[])
    {
        command(LCD_SETCGRAMADDR | (slot & 7) << 3);
        for (int y = 0; y < 8; y++)
            write(rows[y]);
    }
    void setCursor(byte column, byte row)
    {
        command(0x80 | (row % 2 * 0x40 + row / 2 * width + column));
    }

  private:
    byte width;
};

void setup();

int main()
{
    setup();
}
