foreach part : ['golden', 'source', 'limits']
  unit_tests += {'emit-' + part: files(part + '.c', '../plan/planned.c')}
endforeach
unit_tests += {'emit-template': files('template.c')}
