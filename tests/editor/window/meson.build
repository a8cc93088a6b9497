run_target(
  'editor-speed',
  command: [
    run_on_xvfb,
    executable('speed', 'speed.c', dependencies: [editor_dep, support_dep]),
  ],
  depends: lcdgen,
  env: test_env,
)

# Each of these files drives the real window.
foreach name : ['files', 'panes', 'window']
  test(
    'editor-' + name,
    run_on_xvfb,
    args: ['/usr/bin/python3', files('test_@0@.py'.format(name)), '--verbose'],
    depends: [editor, lcdgen],
    env: test_env,
    timeout: 600,
  )
endforeach
