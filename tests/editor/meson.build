if not have_editor
  subdir_done()
endif

run_on_xvfb = find_program('run-on-xvfb')
subdir('model')
subdir('code')
subdir('window')
