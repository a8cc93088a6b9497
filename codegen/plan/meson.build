codegen_sources += files(
  'constants.c',
  'fields.c',
  'layout.c',
  'plan.c',
  'row.c',
  'shapes.c',
  'slots.c',
)
