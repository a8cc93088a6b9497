simulator_sources = files(
  'findings.c',
  'judge.c',
  'player.c',
  'replay.c',
  'survey.c',
  'vcd-changes.c',
  'vcd-header.c',
  'vcd-words.c',
  'wires.c',
  'wording.c',
)

simulator_dep = declare_dependency(
  include_directories: '..',
  dependencies: codegen_dep,
  link_with: static_library(
    'simulator',
    simulator_sources,
    include_directories: '..',
    dependencies: codegen_dep.partial_dependency(compile_args: true, includes: true),
  ),
)
