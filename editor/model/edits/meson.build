editor_model_sources += files(
  'display-edits.c',
  'field-edits.c',
  'glyph-edits.c',
  'library.c',
  'paste-glyphs.c',
  'picture-edits.c',
  'screens.c',
  'target-edits.c',
  'typing.c',
)
editor_model_resources += gnome.compile_resources(
  'library-resources',
  'library.gresource.xml',
  c_name: 'editor_library',
)
