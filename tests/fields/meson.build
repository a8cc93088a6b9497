unit_tests += {
  'fields-reading': files('reading.c', '../design/load.c'),
  'fields-drawing': files('drawing.c', '../plan/planned.c'),
  'fields-texts': files('texts.c', '../plan/planned.c'),
  'fields-levels': files('levels.c', '../plan/planned.c'),
  'fields-numbers': files('numbers.c', '../design/load.c'),
}
