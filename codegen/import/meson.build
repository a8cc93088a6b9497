codegen_sources += files(
  'export.c',
  'insert.c',
  'names.c',
  'paste.c',
  'paste-loose.c',
  'paste-rows.c',
  'paste-tables.c',
  'paste-tokens.c',
)
