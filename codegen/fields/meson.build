codegen_sources += files(
  'bar.c',
  'choice.c',
  'common.c',
  'icon.c',
  'marquee.c',
  'number/big.c',
  'number/code.c',
  'number/editing.c',
  'number/number.c',
  'table.c',
  'text.c',
)
