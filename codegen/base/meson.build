codegen_sources += files(
  'locale.c',
  'problems.c',
  'resource.c',
  'save.c',
  'source.c',
  'suggest.c',
)
