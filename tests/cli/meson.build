foreach name : ['bad-input', 'commands', 'files', 'writing']
  test(
    'cli-' + name,
    executable('test-cli-' + name, 'run.c', 'test-@0@.c'.format(name), dependencies: support_dep),
    depends: lcdgen,
    env: test_env,
    protocol: 'tap',
    timeout: 300,
  )
endforeach

test(
  'cli-diagram',
  find_program('python3'),
  args: [files('test_diagram.py'), '--verbose'],
  depends: lcdgen,
  env: test_env,
  timeout: 300,
)
