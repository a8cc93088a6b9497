foreach name : ['insert', 'paste']
  unit_tests += {'import-' + name: files('test-@0@.c'.format(name))}
endforeach
