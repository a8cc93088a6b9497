"""The canvas's tools, by pointer and by keyboard, in the real window."""
import unittest

from harness import EditorTest, xdotool

BLANK = [0] * 8


def saved(editor, name="mark"):
    return editor.save("design.json")["glyphs"][name]


def wait_for_label(editor, words):
    editor.find(lambda name: words in name, "label")


def answer_prompt(editor, name, text):
    editor.find(name, "text")
    editor.type(text)
    editor.key("Return")
    editor.wait_for("the prompt to close", lambda: not editor.look_for(name, "text"))


class DrawingTest(EditorTest):
    def test_pointer(self):
        editor = self.open({
            "glyphs": {"mark": BLANK, "next": [0] * 7 + [1]},
            "fields": {"spin": {"type": "icon", "frames": ["mark", "next"]}},
            "screens": {"home": ["{spin}"]}})
        wait_for_label(editor, "previous frame, “next”")
        left, top, width, height = editor.bounds(editor.find("Glyph canvas"))
        pitch = (height - 32) / 8

        def dot(x, y):
            return left + width / 2 + (x - 2) * pitch, top + height / 2 + (y - 3.5) * pitch

        editor.click(editor.find("Rectangle"))
        editor.drag(dot(0, 0), dot(4, 6), dot(2, 2))
        self.assertEqual(saved(editor), [28, 20, 28, 0, 0, 0, 0, 0])
        editor.click(editor.find("Fill"))
        editor.click(dot(1, 1))
        editor.click(editor.find("Select Dots"))
        editor.drag(dot(1, 1), dot(2, 2))
        editor.drag(dot(1, 1), dot(3, 4))
        self.assertEqual(saved(editor), [28, 16, 16, 0, 3, 3, 0, 0])

        editor.key("ctrl+c")
        editor.click(editor.find("Glyph next"))
        wait_for_label(editor, "Drag around")
        editor.key("ctrl+v")
        self.assertEqual(saved(editor, "next"), [0, 0, 0, 0, 3, 3, 0, 1])

        editor.click(editor.find("Pencil"))
        editor.click(editor.find("Mirrored Drawing"))
        editor.click(dot(0, 0))
        x, y = dot(4.5, 2)
        editor.click((x + 40, y))
        answer_prompt(editor, "Row values", "0b01010")
        self.assertEqual(saved(editor, "next"), [17, 0, 10, 0, 3, 3, 0, 1])

    def test_keyboard_on_a_tall_picture(self):
        editor = self.open({"display": {"size": "16x1", "font": "5x10"},
                            "glyphs": {"mark": ["." * 10] * 11}, "screens": {"home": ["{mark}"]}})
        editor.click(editor.find("Line"))
        wait_for_label(editor, "Drag a line")
        editor.key("space", "End", "Escape", "c", "Home", "space", "End", "Page_Down", "space")
        ring = saved(editor)
        self.assertEqual([ring[0], ring[5], ring[10]], ["....##....", "#........#", "....##...."])

        editor.key("ctrl+a", "Delete", "t", "space")
        editor.find("Text to stamp", "text")
        editor.type("LTX")
        wait_for_label(editor, "needs 3 cells")
        editor.key("BackSpace")
        answer_prompt(editor, "Text to stamp", "")
        editor.key("ctrl+Down", "Escape", "Home", "Page_Up", "shift+End", "i")
        self.assertEqual(saved(editor)[:3], ["#" * 10, "#....#####", "#......#.."])

        editor.key("Escape", "Escape", "ctrl+c", "ctrl+Delete", "3")
        editor.find("Row values", "text")
        editor.type("2")
        wait_for_label(editor, "32 is too large")
        editor.key("BackSpace")
        answer_prompt(editor, "Row values", "")
        editor.key("0")
        answer_prompt(editor, "Row values", "x10, 1")
        self.assertEqual(saved(editor)[:4], ["........##", ".....#....", ".........#", "." * 10])
        editor.key("ctrl+shift+v")
        self.assertEqual(saved(editor)[:3], ["#" * 10, "#....#####", "#......#.."])

    def test_escape_during_a_drag_and_the_menu(self):
        editor = self.open({"glyphs": {"mark": BLANK}, "screens": {"home": ["{mark}"]}})
        editor.click(editor.find("Line"))
        x, y = editor.centre(editor.find("Glyph canvas"))
        xdotool("mousemove", x, y, "mousedown", 1, "mousemove", x + 60, y + 60,
                "key", "Escape", "mouseup", 1)
        editor.key("p", "Home", "Page_Up", "space")
        self.assertEqual(saved(editor), [16] + [0] * 7)

        editor.click(editor.find("More Tools"))
        editor.press(editor.find("Shift Down"))
        editor.press(editor.find("Shift Right"))
        editor.wait_for_title("• design.json")
        editor.key("Escape")
        editor.wait_for("the keyboard to return", lambda: editor.focused() == "Glyph canvas")
        editor.key("space")
        self.assertEqual(saved(editor), [16, 8] + [0] * 6)


if __name__ == "__main__":
    unittest.main()
