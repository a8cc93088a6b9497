foreach part : ['direction', 'examples', 'layout', 'property', 'row', 'slots']
  unit_tests += {'plan-' + part: files(part + '.c', 'planned.c')}
endforeach
