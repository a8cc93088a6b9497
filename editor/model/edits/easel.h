/*
 * Drawing on the selected glyph: the tool, the stroke under way and the selected dots. Any other
 * change to the session drops the last two.
 *
 * "changed"  the tool, an option, the preview or the selection changed
 */
#pragma once

#include "model/edits/patch.h"
#include "model/session.h"

typedef enum {
    LG_TOOL_PENCIL,
    LG_TOOL_FILL,
    LG_TOOL_LINE,
    LG_TOOL_RECTANGLE,
    LG_TOOL_ELLIPSE,
    LG_TOOL_SELECT,
    LG_TOOL_TEXT,
    LG_TOOL_COUNT,
} LgTool;

typedef enum {
    LG_DRAW_MIRROR_ACROSS = 1 << 0,
    LG_DRAW_MIRROR_DOWN = 1 << 1,
    LG_DRAW_SOLID = 1 << 2,
    LG_DRAW_PREVIOUS_FRAME = 1 << 3,
} LgDrawOptions;

#define LG_TYPE_EASEL (lg_easel_get_type())
G_DECLARE_FINAL_TYPE(LgEasel, lg_easel, LG, EASEL, GObject)

LgEasel *lg_easel_new(LgSession *session);
LgSession *lg_easel_get_session(LgEasel *self);
LgTool lg_easel_get_tool(LgEasel *self);
void lg_easel_set_tool(LgEasel *self, LgTool tool);
LgDrawOptions lg_easel_get_options(LgEasel *self);
void lg_easel_set_option(LgEasel *self, LgDrawOptions option, gboolean on);

/* What the canvas shows: the glyph, with any preview. NULL if no glyph is selected. */
const LgPicture *lg_easel_get_picture(LgEasel *self);
/* The frame before this glyph in an icon, or NULL if there is none or it is not to be shown. */
const LgGlyph *lg_easel_get_previous_frame(LgEasel *self);

/*
 * A stroke is one undo step. The pencil and the fill change the design at once, and erase if they
 * start on a lit dot. A shape or a move is a preview until it is finished.
 */
void lg_easel_begin(LgEasel *self, LgPoint dot, gboolean erase);
/* `regular` keeps to squares, circles and multiples of 45 degrees. */
void lg_easel_extend(LgEasel *self, LgPoint dot, gboolean regular);
void lg_easel_finish(LgEasel *self);
gboolean lg_easel_is_stroking(LgEasel *self);
/* Drops the stroke or preview, or else the selection. FALSE if there was none of these. */
gboolean lg_easel_cancel(LgEasel *self);
/* The pencil from one dot to another, as part of the session's `gesture`. */
void lg_easel_paint(LgEasel *self, LgPoint from, LgPoint to, gboolean lit, const char *gesture);

/* `area` may be NULL. It may reach beyond the picture once it has been moved. */
gboolean lg_easel_get_selection(LgEasel *self, LgDotArea *area);
void lg_easel_select_all(LgEasel *self);
/* The selected dots, or NULL. */
LgPatch *lg_easel_copy(LgEasel *self);
/* Adds the dots as near to `corner` as they fit, and selects them. Moving them uncovers the rest.
 */
void lg_easel_paste(LgEasel *self, const LgPatch *patch, LgPoint corner);
/* Acts on the selection, which a shift moves, or else on the whole glyph. */
void lg_easel_transform(LgEasel *self, LgTransform transform);

/* Each previews or applies what is typed at a dot, and gives a translated fault or NULL. */
char *lg_easel_type_text(LgEasel *self, LgPoint dot, const char *text, gboolean by_cell,
                         gboolean apply);
char *lg_easel_type_values(LgEasel *self, LgPoint dot, const char *text, gboolean apply);
