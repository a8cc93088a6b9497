support_dep = declare_dependency(
  include_directories: '..',
  dependencies: simulator_dep,
  link_with: static_library(
    'support',
    'golden.c',
    'images.c',
    'scratch.c',
    'tools.c',
    dependencies: codegen_dep,
  ),
)
