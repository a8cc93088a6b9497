codegen_sources += files('direction.c', 'font.c', 'look-alikes.c', 'rom.c', 'text.c')
codegen_resources += gnome.compile_resources('font-art', 'font.gresource.xml', c_name: 'font')
