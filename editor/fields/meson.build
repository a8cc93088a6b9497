editor_sources += files(
  'field-pane.c',
  'field-trial.c',
  'item-list.c',
  'item-row.c',
)
editor_resources += gnome.compile_resources(
  'fields-resources',
  'fields.gresource.xml',
  c_name: 'editor_fields',
)
