foreach name : ['insert', 'paste', 'paste-evidence']
  unit_tests += {'import-' + name: files('test-@0@.c'.format(name))}
endforeach

test(
  'import-sketches',
  find_program('python3'),
  args: [files('test_sketches.py'), '--verbose'],
  depends: lcdgen,
  env: test_env,
  timeout: 300,
)
