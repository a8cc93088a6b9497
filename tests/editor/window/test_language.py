"""The window in Chinese."""
import os
import unittest
from unittest import mock

from harness import EditorTest, xdotool

DESIGN = {"fields": {"temp": {"type": "number", "width": 5, "decimals": 1, "value": 21.5}},
          "screens": {"home": ["", "{temp}"]}}


class LanguageTest(EditorTest):
    def edit(self, name, variables, display, status):
        """Makes the same changes in any language, and returns the saved file."""
        with mock.patch.dict(os.environ, {"LC_ALL": "", "LC_MESSAGES": "", **variables}):
            editor = self.open(DESIGN, name)
        table = editor.find(display, "table")
        editor.key("F6")
        editor.find(lambda label: label.startswith(status), "label")
        editor.type("Hi")
        editor.wait_for("the text", lambda: table.description.startswith("Hi"))
        editor.key("ctrl+g", "ctrl+t")
        editor.wait_for("a new screen", lambda: not table.description.startswith("Hi"))
        editor.save(name)
        editor.key("ctrl+q")
        editor.wait_for_exit()
        return (self.folder / name).read_bytes()

    def test_chinese_window_saves_the_same_bytes(self):
        english = self.edit("en.json", {"LANG": "C.UTF-8"}, "Display", "Column 0, row 0")
        chinese = self.edit("zh.json", {"LANG": "zh_CN.UTF-8"}, "显示屏", "第 0 行，第 0 列")
        self.assertEqual(chinese, english)

    def test_chinese_tooltips_take_one_line(self):
        def windows():
            return set(xdotool("search", "--all", "--onlyvisible", "--pid", editor.process.pid,
                               "--name", "").split())

        with mock.patch.dict(os.environ, {"LC_ALL": "", "LC_MESSAGES": "", "LANG": "zh_CN.UTF-8"}):
            editor = self.open(DESIGN)
        xdotool("mousemove", 0, 0)
        before = windows()
        for name in "字模库", "主菜单":
            point = editor.centre(editor.find(name))
            xdotool("mousemove", *point)
            tooltip = editor.wait_for("a tooltip", lambda: next(iter(windows() - before), None))

            def is_wide():
                size = dict(line.split("=") for line in
                            xdotool("getwindowgeometry", "--shell", tooltip).split())
                return int(size["WIDTH"]) > int(size["HEIGHT"])
            editor.wait_for("it to be wider than high", is_wide)
            xdotool("mousemove", 0, 0)
            editor.wait_for("it to go", lambda: windows() == before)


if __name__ == "__main__":
    unittest.main()
