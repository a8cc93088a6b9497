editor_model_sources += files(
  'display-edits.c',
  'easel-selection.c',
  'easel.c',
  'field-edits.c',
  'fixes.c',
  'glyph-edits.c',
  'library-words.c',
  'library.c',
  'overflow.c',
  'paste-glyphs.c',
  'patch.c',
  'picture-edits.c',
  'row-values.c',
  'screens.c',
  'shapes.c',
  'target-edits.c',
  'typing.c',
)
editor_model_resources += gnome.compile_resources(
  'library-resources',
  'library.gresource.xml',
  c_name: 'editor_library',
)
