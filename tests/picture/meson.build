unit_tests += {'picture-png': files('png.c')}
unit_tests += {'picture-trim': files('trim.c')}
unit_tests += {'picture-formats': files('formats.c')}
