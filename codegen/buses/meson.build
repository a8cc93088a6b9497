codegen_sources += files(
  'charlcd.c',
  'parallel.c',
  'pcf8574.c',
  'table.c',
)
