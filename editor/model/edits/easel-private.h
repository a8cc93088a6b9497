/* For the two files of the easel. */
#pragma once

#include "model/edits/easel.h"

typedef enum { IDLE, DRAWING, SELECTING, MOVING } Stroke;

struct _LgEasel {
    GObject parent_instance;
    LgSession *session;
    LgTool tool;
    LgDrawOptions options;
    gboolean committing;
    LgPicture *preview;

    Stroke stroke;
    LgPoint start, end;
    gboolean lit;

    LgDotArea selection; /* empty if there is none */
    LgDotArea before_move;
    LgPatch *lifted;  /* the selected dots, once they have been moved or pasted */
    LgPicture *under; /* and the picture without them */
};

void lg_easel_announce(LgEasel *self);
/* NULL if it is locked. */
const LgPicture *lg_easel_drawable(LgEasel *self);
/* Takes the picture, which may be NULL. */
void lg_easel_set_preview(LgEasel *self, LgPicture *picture);
/* Takes the picture. */
void lg_easel_commit(LgEasel *self, LgPicture *picture, const char *gesture);
void lg_easel_reset(LgEasel *self);
void lg_easel_lift(LgEasel *self);
/* Puts the lifted dots at a corner, but never wholly off the picture. */
LgPicture *lg_easel_moved(LgEasel *self, int x, int y);
