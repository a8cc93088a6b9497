unit_tests += {'picture-png': files('png.c')}
