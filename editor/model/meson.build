editor_model_sources += files(
  'caret.c',
  'cell.c',
  'code.c',
  'history.c',
  'key-set.c',
  'keys.c',
  'layout.c',
  'names.c',
  'preferences.c',
  'recovery.c',
  'session.c',
  'storage.c',
  'target-rows.c',
  'trials.c',
)
editor_model_resources += gnome.compile_resources(
  'model-resources',
  'model.gresource.xml',
  c_name: 'editor_model',
)
subdir('edits')
