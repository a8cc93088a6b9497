/* Row values that are typed or pasted over a picture. */
#pragma once

#include "model/edits/picture-edits.h"

/*
 * The picture with the values of `text`, which is a list of numbers or anything that can be
 * imported. They run down the cell of `start` from its row, and on through the following cells, as
 * in copied code. NULL, with a translated `fault`, if one is wrong or there are too many.
 */
LgPicture *lg_picture_with_values(const LgPicture *picture, LgPoint start, const char *text,
                                  char **fault);
/* The value of the row of a cell that holds this dot. */
guint8 lg_picture_row_value(const LgPicture *picture, LgPoint dot);
