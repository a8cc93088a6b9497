codegen_sources += files(
  'picture.c',
  'png-decode.c',
  'png-grid.c',
  'png-shade.c',
  'png.c',
)
