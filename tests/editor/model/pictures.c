#include "model/edits/picture-edits.h"

static LgPicture *flag(void)
{
    LgPicture *picture = lg_picture_new(LG_FONT_5X8, 1, 1);

    picture->cells[0] = (LgPattern){{16, 24, 28, 14, 11, 1, 3, 0}};
    return picture;
}

static void assert_rows(const LgPattern *cell, LgPattern expected)
{
    g_assert_cmpmem(cell, sizeof *cell, &expected, sizeof expected);
}

static void test_transforms(void)
{
    static const LgPattern expected[LG_TRANSFORM_COUNT] = {
        [LG_TRANSFORM_INVERT] = {{15, 7, 3, 17, 20, 30, 28, 31}},
        [LG_TRANSFORM_MIRROR] = {{1, 3, 7, 14, 26, 16, 24, 0}},
        [LG_TRANSFORM_FLIP] = {{3, 1, 11, 14, 28, 24, 16, 0}},
        [LG_TRANSFORM_LEFT] = {{1, 17, 25, 28, 22, 2, 6, 0}},
        [LG_TRANSFORM_RIGHT] = {{8, 12, 14, 7, 21, 16, 17, 0}},
        [LG_TRANSFORM_UP] = {{24, 28, 14, 11, 1, 3, 0, 16}},
        [LG_TRANSFORM_DOWN] = {{0, 16, 24, 28, 14, 11, 1, 3}},
    };
    g_autoptr(LgPicture) picture = flag();

    for (LgTransform transform = 0; transform < LG_TRANSFORM_COUNT; transform++) {
        g_autoptr(LgPicture) result = lg_picture_transform(picture, transform);
        assert_rows(result->cells, expected[transform]);
    }
}

static void test_flipping_twice_restores(void)
{
    for (guint rows = 0; rows < 256; rows++) {
        g_autoptr(LgPicture) picture = lg_picture_new(LG_FONT_5X8, 1, 1);
        for (guint y = 0; y < 8; y++)
            picture->cells[0].rows[y] = rows >> y & 1 ? y + 1 : 0;
        g_autoptr(LgPicture) once = lg_picture_transform(picture, LG_TRANSFORM_FLIP);
        g_autoptr(LgPicture) twice = lg_picture_transform(once, LG_TRANSFORM_FLIP);
        assert_rows(twice->cells, picture->cells[0]);
    }
}

static void test_shift_crosses_cells(void)
{
    g_autoptr(LgPicture) picture = lg_picture_new(LG_FONT_5X10, 2, 1);

    lg_picture_set_dot(picture, 4, 10, TRUE);
    g_autoptr(LgPicture) shifted = lg_picture_transform(picture, LG_TRANSFORM_RIGHT);
    assert_rows(&shifted->cells[0], (LgPattern){0});
    assert_rows(&shifted->cells[1], (LgPattern){{[10] = 16}});
}

static guint count_lit(const LgPicture *picture, guint x, guint y, guint width, guint height)
{
    guint count = 0;

    for (guint i = 0; i < width * height; i++)
        count += lg_picture_get_dot(picture, x + i % width, y + i / width);
    return count;
}

/* Between any two dots a line has one dot in each column or row along its longer side. */
static void test_lines_have_no_holes(void)
{
    for (int i = 0; i < 160 * 160; i += 7) {
        g_autoptr(LgPicture) picture = lg_picture_new(LG_FONT_5X8, 2, 2);
        LgPoint from = {i % 10, i / 10 % 16}, to = {i / 160 % 10, i / 1600};
        gboolean wide = ABS(to.x - from.x) >= ABS(to.y - from.y);

        lg_picture_line(picture, from, to, TRUE);
        g_assert_true(lg_picture_get_dot(picture, from.x, from.y));
        g_assert_true(lg_picture_get_dot(picture, to.x, to.y));
        for (int x = MIN(from.x, to.x); wide && x <= MAX(from.x, to.x); x++)
            g_assert_cmpuint(count_lit(picture, x, 0, 1, 16), ==, 1);
        for (int y = MIN(from.y, to.y); !wide && y <= MAX(from.y, to.y); y++)
            g_assert_cmpuint(count_lit(picture, 0, y, 10, 1), ==, 1);
    }
}

static void test_line_from_outside(void)
{
    g_autoptr(LgPicture) picture = flag();

    lg_picture_line(picture, (LgPoint){-30, 5}, (LgPoint){40, 5}, TRUE);
    lg_picture_line(picture, (LgPoint){0, -3}, (LgPoint){0, 20}, FALSE);
    lg_picture_line(picture, (LgPoint){5, 0}, (LgPoint){5, 7}, TRUE);
    assert_rows(picture->cells, (LgPattern){{0, 8, 12, 14, 11, 15, 3, 0}});
}

static void test_reshape_and_stamp(void)
{
    g_autoptr(LgPicture) picture = flag();
    g_autoptr(LgPicture) large = lg_picture_reshape(picture, LG_FONT_5X8, 3, 2);

    assert_rows(&large->cells[0], picture->cells[0]);
    g_assert_cmpuint(count_lit(large, 0, 0, 15, 16), ==, count_lit(picture, 0, 0, 5, 8));
    lg_picture_stamp(large, (LgPoint){7, 9}, (LgPattern){{31, 4, 4, 4, 4, 4, 4, 0}});
    assert_rows(&large->cells[4], (LgPattern){{31, 4, 4, 4, 4, 4, 4, 0}});

    g_autoptr(LgPicture) small = lg_picture_reshape(large, LG_FONT_5X8, 1, 1);
    g_assert_true(lg_picture_same_dots(small, picture));
    g_assert_false(lg_picture_same_dots(large, picture));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/picture/transforms", test_transforms);
    g_test_add_func("/picture/flipping-twice-restores", test_flipping_twice_restores);
    g_test_add_func("/picture/shift-crosses-cells", test_shift_crosses_cells);
    g_test_add_func("/picture/lines-have-no-holes", test_lines_have_no_holes);
    g_test_add_func("/picture/line-from-outside", test_line_from_outside);
    g_test_add_func("/picture/reshape-and-stamp", test_reshape_and_stamp);
    return g_test_run();
}
