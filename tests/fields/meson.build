unit_tests += {
  'fields-reading': files('reading.c', '../design/load.c'),
  'fields-drawing': files('drawing.c', '../plan/planned.c'),
}
