editor_dependencies = [
  dependency('gtk4', version: '>= 4.8', required: get_option('editor')),
  dependency('libadwaita-1', version: '>= 1.2', required: get_option('editor')),
  dependency('gtksourceview-5', required: get_option('editor')),
]
have_editor = true
foreach library : editor_dependencies
  have_editor = have_editor and library.found()
endforeach
if not have_editor
  subdir_done()
endif

# Code without widgets, which the unit tests link too.
editor_model_sources = files(
  'model/caret.c',
  'model/cell.c',
  'model/history.c',
  'model/layout.c',
  'model/names.c',
  'model/preferences.c',
  'model/recovery.c',
  'model/screens.c',
  'model/session.c',
  'model/storage.c',
  'model/trials.c',
  'model/typing.c',
)
editor_sources = files(
  'application.c',
  'disk-bar.c',
  'display-panel.c',
  'dots.c',
  'dragged.c',
  'glass-view.c',
  'layout-editor.c',
  'layout-keys.c',
  'layout-pointer.c',
  'messages.c',
  'module-art.c',
  'open-popover.c',
  'problem-list.c',
  'rename-dialog.c',
  'rom-chart.c',
  'screen-form.c',
  'shelf-item.c',
  'shelf.c',
  'sidebar.c',
  'slot-meter.c',
  'thumbnail.c',
  'widgets.c',
  'window-edits.c',
  'window-exchange.c',
  'window-files.c',
  'window-recovery.c',
  'window.c',
)
editor_resources = [gnome.compile_resources('editor', 'editor.gresource.xml', c_name: 'editor')]
subdir('panes')

editor_model_dep = declare_dependency(
  include_directories: '.',
  dependencies: codegen_dep,
  link_with: static_library('editor-model', editor_model_sources, dependencies: codegen_dep),
)

# Newer releases deprecate calls for which the oldest one that we support has no replacement.
editor_arguments = [
  '-DGDK_VERSION_MIN_REQUIRED=GDK_VERSION_4_8',
  '-DADW_VERSION_MIN_REQUIRED=ADW_VERSION_1_2',
]

editor_widgets = static_library(
  'editor-widgets',
  editor_sources,
  editor_resources,
  c_args: editor_arguments,
  dependencies: [
    editor_model_dep.partial_dependency(compile_args: true, includes: true),
    editor_dependencies,
  ],
)
editor_dep = declare_dependency(
  compile_args: editor_arguments,
  dependencies: [editor_model_dep, editor_dependencies],
  # Whole, since nothing refers to the resources.
  link_whole: editor_widgets,
)

editor = executable('lcdgen-editor', 'main.c', dependencies: editor_dep, install: true)
