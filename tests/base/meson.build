unit_tests += {'base-problems': files('problems.c', '../plan/planned.c')}
