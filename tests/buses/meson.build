unit_tests += {'buses': files('buses.c', '../design/load.c', '../plan/planned.c')}
