"""What the window points out, and that it all fits a small screen."""
import ctypes
import unittest

from harness import EditorTest, xdotool

DESIGN = {"glyphs": {"dot": [0, 0, 4, 0, 0, 0, 0, 0]},
          "fields": {"temp": {"type": "number", "width": 3, "value": 21}},
          "screens": {"home": ["{temp}C", ""]}}


def pixels(x, y, width, height):
    """Those of a part of the screen, as a list."""
    xlib, pointer = ctypes.CDLL("libX11.so.6"), ctypes.c_void_p
    xlib.XOpenDisplay.restype = xlib.XGetImage.restype = xlib.XDefaultRootWindow.restype = pointer
    display = pointer(xlib.XOpenDisplay(None))
    image = pointer(xlib.XGetImage(display, pointer(xlib.XDefaultRootWindow(display)),
                                   x, y, width, height, ctypes.c_ulong(0xFFFFFF), 2))
    found = [xlib.XGetPixel(image, i, j) for j in range(height) for i in range(width)]
    xlib.XDestroyImage(image)
    xlib.XCloseDisplay(display)
    return found


class TellingTest(EditorTest):
    def test_a_field_is_outlined_and_named(self):
        # The screens have the same dots, so only the editor's marks can tell them apart.
        blank = {"type": "text", "width": 4}
        editor = self.open({"fields": {"a": blank, "another": blank},
                            "screens": {"none": ["", ""], "short": ["", "        {a}"],
                                        "long": ["", "        {another}"]}})
        x, y, width, height = editor.bounds(editor.display())
        area = x + width // 2, y + height // 2, width // 4, height // 2
        seen = [pixels(*area)]
        for name in "a", "another":
            editor.key("ctrl+Page_Down")
            editor.wait_for_rows("", "        {%s}" % name)
            seen.append(editor.wait_for(f"the marks of {name}", lambda: (
                lambda now: now not in seen and now)(pixels(*area))))
        # The tag is below the dots, and the outline's top is above them.
        above = area[2] * (area[3] // 4)
        self.assertNotEqual(seen[0][:above], seen[1][:above])

    def test_a_replaced_field_is_told_of_clear_of_the_canvas(self):
        editor = self.open(DESIGN)
        editor.type("ab")
        editor.wait_for_rows("ab C", "")
        toast = editor.find("Took the field “temp” off the screen", "label")
        _, top, _, height = editor.bounds(toast)
        self.assertLess(top + height, editor.bounds(editor.find("Glyph canvas"))[1])
        _, display_top, _, display_height = editor.bounds(editor.display())
        self.assertGreater(top, display_top + display_height)
        editor.click(editor.find("Undo", "push button", toast.parent.parent))
        editor.wait_for_rows("{temp}C", "")

    def test_problems_have_buttons(self):
        editor = self.open({"fields": {"temp": {"type": "number", "width": 2, "value": 100}},
                            "screens": {"home": ["{temp}"], "more": ["", "x" * 17]}})
        editor.find("Screen “more”, row 1: the row is 17 cells long, and the display has 16")
        editor.find("Field “temp” shows * because 100 does not fit its width of 2")
        for label in "Let It Scroll", "Widen It":
            editor.click(editor.find(label, "push button"))
            editor.wait_for(f"{label} to go", lambda: editor.look_for(label) is None)
        saved = editor.save("design.json")
        self.assertIs(saved["screens"]["more"]["scroll"], True)
        self.assertEqual(saved["fields"]["temp"]["width"], 3)

    def test_every_page_fits_800_by_560(self):
        preferences = self.folder / ".config/lcdgen/editor.ini"
        editor = self.open(DESIGN)
        window = xdotool("getwindowfocus")
        xdotool("windowsize", window, 800, 560)

        def in_sight(name, role=None):
            def inside():
                x, y, width, height = editor.bounds(editor.find(name, role))
                return x + width <= 800 and y + height <= 560
            editor.wait_for(f"{name!r} to be in sight", inside)
            self.assertIn("800x560", xdotool("getwindowgeometry", window))

        in_sight("Slots and Settings")
        in_sight("Glyph canvas")
        editor.click(editor.find("Field temp"))
        in_sight("Trial value", "text")
        editor.click(editor.find("Slots and Settings"))
        in_sight("Extra Glyphs", "push button")
        editor.key("alt+2")
        in_sight("Wiring and Costs")
        in_sight("Target", "combo box")
        in_sight("Main Menu")

        editor.key("ctrl+q")
        editor.wait_for_exit()
        self.assertIn("(800, 560,", preferences.read_text())
        editor = self.open(DESIGN)
        window = xdotool("getwindowfocus")
        in_sight("Slots and Settings")
        in_sight("Glyph canvas")


if __name__ == "__main__":
    unittest.main()
