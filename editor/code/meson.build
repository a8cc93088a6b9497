editor_sources += files(
  'code-export.c',
  'code-pane.c',
  'diagram-view.c',
  'export-dialog.c',
  'source-view.c',
  'target-form.c',
  'target-report.c',
)
editor_resources += gnome.compile_resources(
  'code-resources',
  'code.gresource.xml',
  c_name: 'editor_code',
)
