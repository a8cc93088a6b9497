#include "model/edits/easel.h"
#include "fixture.h"
#include "import/export.h"
#include "model/edits/glyph-edits.h"

#define AT(x, y) ((LgPoint){(x), (y)})

/* A blank glyph of this many cells. */
static LgEasel *new_easel(LgFont font, guint columns, guint rows)
{
    g_autoptr(LgPicture) picture = lg_picture_new(font, columns, rows);
    g_autofree char *art = lg_export_json_art(picture, "", "");
    g_autoptr(LgSession) session =
        fixture_session("{'display': {'size': '16x1', 'font': '%s'}, 'glyphs': {'g': %s}}",
                        font == LG_FONT_5X8 ? "5x8" : "5x10", art);

    return lg_easel_new(session);
}

static const LgPicture *stored(LgEasel *easel)
{
    return lg_session_get_glyph(lg_easel_get_session(easel))->picture;
}

/* Rows are joined by spaces, and the blank ones at the bottom are left out. */
static void assert_art(const LgPicture *picture, const char *expected)
{
    g_autoptr(GString) art = g_string_new(NULL);
    gsize length = 0;

    for (guint y = 0; y < lg_picture_height(picture); y++) {
        g_autofree char *row = lg_picture_art(picture, y);
        g_string_append_printf(art, y ? " %s" : "%s", row);
        length = strchr(row, '#') ? art->len : length;
    }
    g_assert_cmpstr(g_string_truncate(art, length)->str, ==, expected);
}

static void drag(LgEasel *easel, LgTool tool, LgPoint from, LgPoint to)
{
    lg_easel_set_tool(easel, tool);
    lg_easel_begin(easel, from, FALSE);
    lg_easel_extend(easel, to, FALSE);
    lg_easel_finish(easel);
}

static void undo(LgEasel *easel)
{
    lg_session_undo(lg_easel_get_session(easel));
}

static void test_shape_is_a_preview_until_finished(void)
{
    g_autoptr(LgEasel) easel = new_easel(LG_FONT_5X8, 2, 1);

    lg_easel_set_tool(easel, LG_TOOL_RECTANGLE);
    lg_easel_begin(easel, AT(6, 2), FALSE);
    lg_easel_extend(easel, AT(-3, 20), FALSE);
    lg_easel_extend(easel, AT(3, 0), FALSE);
    assert_art(lg_easel_get_picture(easel), "...####... ...#..#... ...####...");
    assert_art(stored(easel), "");
    g_assert_true(lg_easel_cancel(easel));
    lg_easel_finish(easel);
    g_assert_false(lg_session_can_undo(lg_easel_get_session(easel)));

    lg_easel_set_option(easel, LG_DRAW_SOLID, TRUE);
    lg_easel_begin(easel, AT(4, 0), FALSE);
    lg_easel_extend(easel, AT(6, 1), TRUE);
    lg_easel_finish(easel);
    assert_art(stored(easel), "....###... ....###... ....###...");
    lg_easel_set_tool(easel, LG_TOOL_LINE);
    lg_easel_begin(easel, AT(0, 1), TRUE);
    lg_easel_extend(easel, AT(9, 4), TRUE);
    lg_easel_finish(easel);
    assert_art(stored(easel), "....###... .......... ....###...");
    undo(easel);
    undo(easel);
    assert_art(stored(easel), "");
}

static void test_ellipse_and_fill(void)
{
    g_autoptr(LgEasel) easel = new_easel(LG_FONT_5X10, 2, 1);

    drag(easel, LG_TOOL_ELLIPSE, AT(2, 0), AT(6, 4));
    assert_art(stored(easel), "...###.... ..#...#... ..#...#... ..#...#... ...###....");
    drag(easel, LG_TOOL_FILL, AT(4, 2), AT(4, 2));
    assert_art(stored(easel), "...###.... ..#####... ..#####... ..#####... ...###....");
    drag(easel, LG_TOOL_FILL, AT(4, 2), AT(4, 2));
    assert_art(stored(easel), "");
    drag(easel, LG_TOOL_ELLIPSE, AT(0, 0), AT(9, 1));
    assert_art(stored(easel), "########## ##########");
    drag(easel, LG_TOOL_FILL, AT(0, 5), AT(0, 5));
    g_assert_true(lg_picture_get_dot(stored(easel), 9, 10));
}

static void test_mirrors(void)
{
    g_autoptr(LgEasel) easel = new_easel(LG_FONT_5X10, 2, 1);

    lg_easel_set_option(easel, LG_DRAW_MIRROR_ACROSS, TRUE);
    drag(easel, LG_TOOL_PENCIL, AT(0, 0), AT(2, 1));
    assert_art(stored(easel), "#........# .##....##.");
    undo(easel);
    lg_easel_set_option(easel, LG_DRAW_MIRROR_DOWN, TRUE);
    drag(easel, LG_TOOL_LINE, AT(0, 0), AT(1, 0));
    g_assert_cmpuint(stored(easel)->cells[0].rows[10], ==, 24);
    g_assert_cmpuint(stored(easel)->cells[1].rows[10], ==, 3);
}

static void test_moving_uncovers_dots(void)
{
    g_autoptr(LgEasel) easel = new_easel(LG_FONT_5X8, 2, 1);

    drag(easel, LG_TOOL_PENCIL, AT(0, 0), AT(1, 1));
    drag(easel, LG_TOOL_PENCIL, AT(5, 0), AT(5, 1));
    drag(easel, LG_TOOL_SELECT, AT(-4, -4), AT(1, 1));
    drag(easel, LG_TOOL_SELECT, AT(0, 0), AT(4, 0));
    assert_art(stored(easel), "....##.... .....#....");
    drag(easel, LG_TOOL_SELECT, AT(4, 0), AT(40, 0));
    assert_art(stored(easel), ".....#...# .....#....");
    lg_easel_transform(easel, LG_TRANSFORM_LEFT);
    lg_easel_transform(easel, LG_TRANSFORM_LEFT);
    assert_art(stored(easel), ".....#.#.. .....#..#.");
    lg_easel_transform(easel, LG_TRANSFORM_MIRROR);
    assert_art(stored(easel), ".....#..#. .....#.#..");
    undo(easel);
    g_assert_false(lg_easel_get_selection(easel, NULL));
    undo(easel);
    assert_art(stored(easel), ".....#...# .....#....");
}

static void test_cut_and_paste(void)
{
    g_autoptr(LgEasel) easel = new_easel(LG_FONT_5X8, 2, 1);

    drag(easel, LG_TOOL_LINE, AT(0, 0), AT(2, 2));
    drag(easel, LG_TOOL_SELECT, AT(0, 0), AT(0, 0));
    g_assert_null(lg_easel_copy(easel));
    drag(easel, LG_TOOL_SELECT, AT(0, 0), AT(1, 1));
    g_autoptr(LgPatch) patch = lg_easel_copy(easel);
    lg_easel_transform(easel, LG_TRANSFORM_CLEAR);
    lg_easel_paste(easel, patch, AT(9, 0));
    assert_art(stored(easel), "........#. .........# ..#.......");
    undo(easel);
    assert_art(stored(easel), ".......... .......... ..#.......");
}

static void assert_fault(char *owned, const char *expected)
{
    g_autofree char *fault = owned;

    g_assert_nonnull(fault);
    assert_contains(fault, expected);
}

static void test_text(void)
{
    g_autoptr(LgEasel) easel = new_easel(LG_FONT_5X8, 2, 1);

    assert_fault(lg_easel_type_text(easel, AT(0, 0), "LLL", TRUE, TRUE), "needs 3 cells");
    assert_fault(lg_easel_type_text(easel, AT(0, 0), "a🙂", TRUE, TRUE), "“🙂”");
    g_assert_null(lg_easel_type_text(easel, AT(7, 3), "LT", TRUE, FALSE));
    assert_art(lg_easel_get_picture(easel),
               "#....##### #......#.. #......#.. #......#.. #......#.. #......#.. #####..#..");
    assert_art(stored(easel), "");
    g_assert_null(lg_easel_type_text(easel, AT(1, 0), "!T", FALSE, TRUE));
    assert_art(stored(easel),
               ".#.#####.. .#...#.... .#...#.... .#...#.... .....#.... .....#.... .#...#....");
    g_assert_true(lg_easel_get_selection(easel, NULL));
    undo(easel);
    assert_art(stored(easel), "");
}

static void test_row_values(void)
{
    static const char *const same[] = {
        "0x10, 0b01110, 3",    "16 14 3",       "10 0e 03", "{B10000,B01110,B00011};",
        "10000\n01110\n00011", "10H, 0EH, 03H",
    };
    g_autoptr(LgEasel) easel = new_easel(LG_FONT_5X8, 2, 1);

    for (gsize i = 0; i < G_N_ELEMENTS(same); i++) {
        g_assert_null(lg_easel_type_values(easel, AT(7, 1), same[i], TRUE));
        assert_art(stored(easel), ".......... .....#.... ......###. ........##");
        undo(easel);
    }
    assert_fault(lg_easel_type_values(easel, AT(0, 0), "1 32", TRUE), "32 is too large");
    assert_fault(lg_easel_type_values(easel, AT(0, 0), "1 0xZ", TRUE), "“0xZ” is not");
    assert_fault(lg_easel_type_values(easel, AT(0, 0), " ", TRUE), "no row values");
    assert_fault(lg_easel_type_values(easel, AT(5, 7), "1 2", TRUE), "room for 1");
    assert_art(stored(easel), "");
}

static void test_copied_rows_paste_back(void)
{
    for (LgFont font = LG_FONT_5X8; font <= LG_FONT_5X10; font++) {
        guint rows = font == LG_FONT_5X8 ? 2 : 1;
        g_autoptr(LgPicture) picture = lg_picture_new(font, 2, rows);

        lg_picture_ellipse(picture, (LgDotArea){1, 0, 9, 15}, FALSE, TRUE);
        for (LgExportFormat format = 0; format < LG_EXPORT_COUNT; format++) {
            g_autoptr(LgEasel) easel = new_easel(font, 2, rows);
            g_autofree char *code = lg_export(picture, "ring", format);

            g_assert_null(lg_easel_type_values(easel, AT(0, 0), code, TRUE));
            g_assert_true(lg_picture_same_dots(stored(easel), picture));
        }
    }
}

static void test_previous_frame_and_locks(void)
{
    g_autoptr(LgSession) session = fixture_design(
        "'glyphs': {'a': [1,1,1,1,1,1,1,1], 'b': [2,2,2,2,2,2,2,2], 'c': [4,4,4,4,4,4,4,4], "
        "'bad': 'what'}, 'fields': {'spin': {'type': 'icon', 'frames': ['a', 'b', 'c']}}");
    g_autoptr(LgEasel) easel = lg_easel_new(session);

    g_assert_cmpstr(lg_easel_get_previous_frame(easel)->name, ==, "c");
    lg_session_select_piece(session, "b");
    g_assert_cmpstr(lg_easel_get_previous_frame(easel)->name, ==, "a");
    lg_session_select_piece(session, "bad");
    g_assert_null(lg_easel_get_previous_frame(easel));
    for (LgTool tool = 0; tool < LG_TOOL_COUNT; tool++)
        drag(easel, tool, AT(0, 0), AT(3, 3));
    g_assert_null(lg_easel_type_values(easel, AT(0, 0), "31", TRUE));
    g_assert_false(lg_session_can_undo(session));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/easel/preview", test_shape_is_a_preview_until_finished);
    g_test_add_func("/easel/ellipse-and-fill", test_ellipse_and_fill);
    g_test_add_func("/easel/mirrors", test_mirrors);
    g_test_add_func("/easel/moving", test_moving_uncovers_dots);
    g_test_add_func("/easel/cut-and-paste", test_cut_and_paste);
    g_test_add_func("/easel/text", test_text);
    g_test_add_func("/easel/row-values", test_row_values);
    g_test_add_func("/easel/copied-rows", test_copied_rows_paste_back);
    g_test_add_func("/easel/previous-frame-and-locks", test_previous_frame_and_locks);
    return g_test_run();
}
