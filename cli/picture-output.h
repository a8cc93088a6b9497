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
    char *icon;     /* the field whose frames the pictures are, or NULL */
} PictureOutput;

/* Checks the options and reads the design, whose font is then the one to use. */
Status picture_output_open(PictureOutput *output);
/* Numbers the pictures, and has them stored as the frames of a field. */
void picture_output_animate(PictureOutput *output, GPtrArray *pictures);
/* Names, shows, prints and stores a list of LgNamedPicture. */
Status picture_output_write(PictureOutput *output, GPtrArray *pictures);
void picture_output_clear(PictureOutput *output);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(PictureOutput, picture_output_clear)
