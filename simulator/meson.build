simulator_sources = files(
  'archive.c',
  'csv-time.c',
  'csv.c',
  'findings.c',
  'judge.c',
  'player.c',
  'recording.c',
  'replay.c',
  'sigrok-session.c',
  'survey.c',
  'vcd-changes.c',
  'vcd-header.c',
  'vcd-words.c',
  'wires.c',
  'wording.c',
)

libzip_dep = dependency('libzip', version: '>= 1.0', include_type: 'system')

simulator_dep = declare_dependency(
  include_directories: '..',
  dependencies: [codegen_dep, libzip_dep],
  link_with: static_library(
    'simulator',
    simulator_sources,
    include_directories: '..',
    dependencies: [codegen_dep.partial_dependency(compile_args: true, includes: true), libzip_dep],
  ),
)
