editor_sources += files(
  'disk-bar.c',
  'open-popover.c',
  'problem-list.c',
  'shelf-item.c',
  'shelf.c',
  'sidebar.c',
  'window-edits.c',
  'window-exchange.c',
  'window-files.c',
  'window-recovery.c',
  'window.c',
)
editor_resources += gnome.compile_resources(
  'window-resources',
  'window.gresource.xml',
  c_name: 'editor_window',
)
