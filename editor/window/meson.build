editor_sources += files(
  'disk-bar.c',
  'edit-actions.c',
  'exchange.c',
  'file-actions.c',
  'open-popover.c',
  'problem-list.c',
  'recovery-offer.c',
  'shelf-item.c',
  'shelf.c',
  'sidebar.c',
  'window.c',
)
editor_resources += gnome.compile_resources(
  'window-resources',
  'window.gresource.xml',
  c_name: 'editor_window',
)
