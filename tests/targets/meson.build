foreach part : ['avr-parts', 'wiring']
  unit_tests += {'targets-' + part: files(part + '.c', '../design/load.c')}
endforeach
