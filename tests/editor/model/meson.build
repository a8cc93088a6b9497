foreach name : ['edits', 'storage', 'typing', 'undo']
  test(
    'editor-' + name,
    executable('test-' + name, name + '.c', 'fixture.c', dependencies: [editor_model_dep, support_dep]),
    env: test_env,
    protocol: 'tap',
    timeout: 300,
  )
endforeach

test(
  'editor-pane-edits',
  executable(
    'test-panes',
    files('display.c', 'fields.c', 'glyphs.c', 'pictures.c', 'sessions.c', 'targets.c'),
    dependencies: [support_dep, editor_model_dep],
  ),
  depends: lcdgen,
  env: test_env,
  protocol: 'tap',
  timeout: 300,
)
