/*
 * Expands templates: files that end in .in, and hold named pieces of C. What stands between the
 * pieces is comment.
 *
 *   @piece NAME ... @end      defines a piece; a short one is written "@piece NAME: text"
 *   @replace NAME ... @end    takes the place of a piece that another template defines
 *   @word NAME ... @end       a piece that stands for this plain word, such as FLASH or uint8_t
 *
 * Within a piece:
 *
 *   @name@                    a piece or a variable; its later lines take this line's indent
 *   @name(x, y)               a piece in which $1 and $2 stand for the arguments, or a function
 *   @if a !b c|d ... @end     keeps what follows if a holds, b does not, and c or d does; with
 *                             @elif and @else. Each is a flag, or a list that holds if it has
 * items.
 *   @each LIST ... @end       once for each item, in the item's scope, with the flags first and
 * last
 *   @@                        an at sign
 *
 * A line that begins with something empty is left out. Words that begin with "lcd_" or "LCD_" take
 * the prefix. A variable's value is never rewritten, so only variables may hold a user's text.
 *
 * Nothing is expanded before lg_template_expand(), and a scope takes each name only once, so the
 * order of the calls below does not matter. A name that nothing declares stops the program, even as
 * a flag in a branch that is not taken.
 */
#pragma once

#include <glib.h>

/* A scope. It also sees the names of the scopes around it. */
typedef struct LgTemplate LgTemplate;

LgTemplate *lg_template_new(const char *prefix);
void lg_template_free(LgTemplate *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(LgTemplate, lg_template_free)
/* A scope within this one, which is freed with the outermost. */
LgTemplate *lg_template_new_scope(LgTemplate *self);

/* Takes the pieces of a template, which is named by its path in codegen/, without ".in". */
void lg_template_use(LgTemplate *self, const char *file);
void lg_template_use_text(LgTemplate *self, const char *text);

/* Each `name` must outlive the scope. */
void lg_template_set(LgTemplate *self, const char *name, const char *format, ...)
    G_GNUC_PRINTF(3, 4);
void lg_template_flag(LgTemplate *self, const char *name, gboolean holds);
/* Declares a list. The scopes that the caller adds to it are its items. */
GPtrArray *lg_template_list(LgTemplate *self, const char *name);
/* A new scope within `self`, added to a list. */
LgTemplate *lg_template_add(LgTemplate *self, GPtrArray *list);

typedef char *(*LgTemplateFunction)(const char *const *arguments, gconstpointer data);
void lg_template_define(LgTemplate *self, const char *name, LgTemplateFunction function,
                        gconstpointer data);

gboolean lg_template_holds(const LgTemplate *self, const char *flag);
/* The finished text of a piece, with no two blank lines in a row. */
char *lg_template_expand(const LgTemplate *self, const char *piece);
