editor_sources += files(
  'dot-grid.c',
  'glyph-canvas.c',
  'glyph-pane.c',
  'library-dialog.c',
  'png-dialog.c',
  'rom-chart.c',
  'row-labels.c',
)
editor_resources += gnome.compile_resources(
  'glyphs-resources',
  'glyphs.gresource.xml',
  c_name: 'editor_glyphs',
)
