codegen_sources += files(
  'locale.c',
  'lock.c',
  'problems.c',
  'resource.c',
  'save.c',
  'source.c',
  'suggest.c',
)
