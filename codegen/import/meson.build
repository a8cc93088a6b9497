codegen_sources += files(
  'export.c',
  'insert.c',
  'names.c',
  'paste.c',
  'paste-loose.c',
  'paste-rows.c',
  'paste-tables.c',
  'paste-tokens.c',
  'sketch.c',
)
codegen_resources += gnome.compile_resources('sketches', 'sketches.gresource.xml', c_name: 'sketches')
