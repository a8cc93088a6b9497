codegen_sources += files(
  'arduino/arduino.c',
  'avr/avr.c',
  'avr/code.c',
  'avr/cost.c',
  'avr/parts.c',
  'c51/c51.c',
  'c51/code.c',
  'c51/cost.c',
  'common.c',
  'linux/linux.c',
  'portable/portable.c',
  'table.c',
)
