/* The selected dots, and what is pasted or typed onto the easel. */
#include "model/edits/easel-private.h"

#include "model/edits/row-values.h"

#include <glib/gi18n.h>

void lg_easel_lift(LgEasel *self)
{
    if (self->lifted)
        return;
    self->lifted = lg_easel_copy(self);
    self->under = lg_picture_copy(lg_easel_drawable(self));
    lg_picture_rectangle(self->under, self->selection, TRUE, FALSE);
}

LgPicture *lg_easel_moved(LgEasel *self, int x, int y)
{
    LgPicture *picture = lg_picture_copy(self->under);
    LgDotArea all = lg_picture_area(picture), *area = &self->selection;

    area->x = CLAMP(x, 1 - area->width, all.width - 1);
    area->y = CLAMP(y, 1 - area->height, all.height - 1);
    lg_patch_stamp(self->lifted, picture, (LgPoint){area->x, area->y});
    return picture;
}

gboolean lg_easel_get_selection(LgEasel *self, LgDotArea *area)
{
    if (area)
        *area = self->selection;
    return self->selection.width > 0;
}

static void start_selection(LgEasel *self, LgDotArea area)
{
    self->tool = LG_TOOL_SELECT;
    lg_session_end_gesture(self->session);
    lg_easel_reset(self);
    self->selection = area;
}

void lg_easel_select_all(LgEasel *self)
{
    if (!lg_easel_drawable(self))
        return;
    start_selection(self, lg_picture_area(lg_easel_drawable(self)));
    lg_easel_announce(self);
}

LgPatch *lg_easel_copy(LgEasel *self)
{
    if (self->lifted)
        return lg_patch_copy(self->lifted);
    return self->selection.width ? lg_patch_from_picture(lg_easel_drawable(self), self->selection)
                                 : NULL;
}

static LgPoint fitted(const LgPicture *picture, const LgPatch *patch, LgPoint corner)
{
    LgDotArea all = lg_picture_area(picture);
    return (LgPoint){MAX(0, MIN(corner.x, all.width - patch->width)),
                     MAX(0, MIN(corner.y, all.height - patch->height))};
}

void lg_easel_paste(LgEasel *self, const LgPatch *patch, LgPoint corner)
{
    const LgPicture *picture = lg_easel_drawable(self);

    if (!picture)
        return;
    corner = fitted(picture, patch, corner);
    start_selection(self, (LgDotArea){0, 0, patch->width, patch->height});
    self->lifted = lg_patch_copy(patch);
    self->under = lg_picture_copy(picture);
    lg_easel_commit(self, lg_easel_moved(self, corner.x, corner.y), NULL);
}

void lg_easel_transform(LgEasel *self, LgTransform transform)
{
    int across = (transform == LG_TRANSFORM_RIGHT) - (transform == LG_TRANSFORM_LEFT);
    int down = (transform == LG_TRANSFORM_DOWN) - (transform == LG_TRANSFORM_UP);

    lg_easel_finish(self);
    if (!lg_easel_drawable(self))
        return;
    if (!self->selection.width) {
        lg_easel_commit(self, lg_picture_transform(lg_easel_drawable(self), transform), NULL);
        return;
    }
    lg_easel_lift(self);
    if (!across && !down) {
        g_autoptr(LgPatch) before = self->lifted;
        self->lifted = lg_patch_transform(before, transform);
    }
    lg_easel_commit(self,
                    lg_easel_moved(self, self->selection.x + across, self->selection.y + down),
                    across || down ? "nudge" : NULL);
}

char *lg_easel_type_text(LgEasel *self, LgPoint dot, const char *text, gboolean by_cell,
                         gboolean apply)
{
    const LgPicture *picture = lg_easel_drawable(self);
    char *fault = NULL;
    g_autoptr(LgPatch) patch =
        lg_patch_from_text(lg_session_get_design(self->session), text, by_cell, &fault);

    lg_easel_reset(self);
    if (!picture || !patch || patch->width == 0)
        return fault;
    if (patch->width > (int)lg_picture_width(picture))
        return g_strdup_printf(_("The text needs %d cells across, and the glyph has %u."),
                               (patch->width + HD44780_CELL_WIDTH - 1) / HD44780_CELL_WIDTH,
                               picture->columns);
    if (by_cell)
        dot = (LgPoint){dot.x - dot.x % HD44780_CELL_WIDTH,
                        dot.y - dot.y % (int)lg_font_height(picture->font)};
    if (apply) {
        lg_easel_paste(self, patch, dot);
    } else {
        LgPicture *preview = lg_picture_copy(picture);
        lg_patch_stamp(patch, preview, fitted(picture, patch, dot));
        lg_easel_set_preview(self, preview);
    }
    return NULL;
}

char *lg_easel_type_values(LgEasel *self, LgPoint dot, const char *text, gboolean apply)
{
    char *fault = NULL;

    lg_easel_reset(self);
    if (!lg_easel_drawable(self))
        return NULL;
    LgPicture *picture = lg_picture_with_values(lg_easel_drawable(self), dot, text, &fault);
    if (picture && apply)
        lg_easel_commit(self, picture, NULL);
    else
        lg_easel_set_preview(self, picture);
    return fault;
}
