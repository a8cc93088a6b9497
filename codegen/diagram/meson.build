codegen_sources += files('diagram.c', 'svg.c', 'wiring-diagram.c')
