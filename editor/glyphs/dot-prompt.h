/* Asks for row values or for text, at the canvas's caret. The dots follow what is typed. */
#pragma once

#include "glyphs/glyph-canvas.h"

#define LG_TYPE_DOT_PROMPT (lg_dot_prompt_get_type())
G_DECLARE_FINAL_TYPE(LgDotPrompt, lg_dot_prompt, LG, DOT_PROMPT, GtkPopover)

/* The parent must not be the canvas, whose keys would then act in the prompt. */
LgDotPrompt *lg_dot_prompt_new(GtkWidget *parent, LgGlyphCanvas *canvas);
/* Starts with `typed`, or if that is empty with the row's value. */
void lg_dot_prompt_ask_values(LgDotPrompt *self, const char *typed);
void lg_dot_prompt_ask_text(LgDotPrompt *self);
