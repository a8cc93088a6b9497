codegen_sources += files(
  'bus.c',
  'c-text.c',
  'cost.c',
  'fields.c',
  'files.c',
  'generate.c',
  'places.c',
  'screens.c',
  'script.c',
  'template-parse.c',
  'template.c',
)
