/* Edits of the selected screen at a caret: typing, and placing, moving and removing pieces. */
#pragma once

#include "model/caret.h"

/* Each of these returns FALSE, having done what it could, when it runs out of room. */

/* Plain text, in which a brace is a brace. A run of typing is one undo step. */
gboolean lg_edit_type(LgSession *session, LgCaret *caret, const char *text);
/* Lines in the syntax of a row, as lg_edit_copy() gives. Braces that place nothing are text. */
gboolean lg_edit_paste(LgSession *session, LgCaret *caret, const char *text);
/* A glyph or field, moved left or up as far as it must to fit. */
gboolean lg_edit_place(LgSession *session, LgCaret *caret, const char *name);
/* A ROM code: as the character that it shows if typing that gives the code, else as {0xNN}. */
gboolean lg_edit_place_code(LgSession *session, LgCaret *caret, guint8 code);
/* Moves the caret's area by one step, or as many as bring it to blank cells. */
gboolean lg_edit_nudge(LgSession *session, LgCaret *caret, int across, int down);

/* Moves the caret's area onto whatever is there, as far as the screen allows. */
void lg_edit_move(LgSession *session, LgCaret *caret, int across, int down);
/* Blanks the caret's area. */
void lg_edit_erase(LgSession *session, LgCaret *caret);
/* These two blank cells. When inserting, or for Delete on a blank, they close the gap too. */
void lg_edit_delete(LgSession *session, LgCaret *caret);
void lg_edit_backspace(LgSession *session, LgCaret *caret);

char *lg_edit_copy(LgSession *session, const LgCaret *caret);
/* Whether pasted text is no larger than the screen. */
gboolean lg_edit_fits(LgSession *session, const char *text);
