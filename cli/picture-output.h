/* --font, --format, --name and --into, for the commands that bring pictures in. */
#pragma once

#include "import/paste.h"
#include "loaded.h"

extern const GOptionEntry picture_output_options[];

typedef struct {
    LgFont font;
    LgRom rom;
    int format;     /* an LgExportFormat, LG_EXPORT_COUNT plus an LgSketchKind, or -1 for none */
    char *name;     /* from --name, or NULL */
    Loaded *design; /* from --into, or NULL */
} PictureOutput;

/* Checks the options and reads the design, whose font is then the one to use. */
Status picture_output_open(PictureOutput *output);
/* Names, shows, prints and stores a list of LgNamedPicture. */
Status picture_output_write(const PictureOutput *output, GPtrArray *pictures);
void picture_output_clear(PictureOutput *output);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(PictureOutput, picture_output_clear)
