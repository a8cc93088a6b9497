"""Images of other formats than PNG, in the real window and through the command."""
import json
import unittest

from harness import HERE, EditorTest

SEEDS = HERE.parent.parent / "fuzz" / "inputs" / "png"


class Images(EditorTest):
    def test_an_animation_becomes_an_icon(self):
        editor = self.open({"screens": {"home": ["Hello"]}})
        (self.folder / "wave.gif").write_bytes((SEEDS / "animated-gif").read_bytes()[4:])
        (self.folder / "other.json").write_text('{"screens": {"home": ["Hello"]}}')
        for _ in range(2):
            self.lcdgen("png", "wave.gif", "--into", "other.json")

        editor.key("ctrl+shift+m")
        editor.choose_file("Import Image", self.folder / "wave.gif", "Open")
        editor.answer("Glyph From an Image", "Add")
        design = editor.save("design.json")
        self.assertEqual(design["fields"],
                         {"wave": {"type": "icon", "frames": ["wave_0", "wave_1", "wave_2"]}})
        self.assertEqual(design["glyphs"]["wave_1"][0], "#...#")
        other = json.loads((self.folder / "other.json").read_text())
        for section in "glyphs", "fields":
            self.assertEqual(other[section], design[section])


if __name__ == "__main__":
    unittest.main()
