"""Nothing is lost: to a question unasked, a crash, another program or a broken file."""
import json
import shutil
import unittest

from harness import EditorTest

HELLO = {"screens": {"home": ["Hello"]}}


class FilesTest(EditorTest):
    def rows_on_disk(self):
        return json.loads((self.folder / "design.json").read_text())["screens"]["home"]

    def write_rows(self, *rows):
        (self.folder / "design.json").write_text(json.dumps({"screens": {"home": rows}}))

    def test_questions_before_losing_work(self):
        text = "// my note\n" + json.dumps(HELLO)
        editor = self.open(text)
        editor.type("J")
        editor.key("ctrl+n")
        editor.answer("Save Changes?", "Cancel")
        editor.key("ctrl+s")
        editor.answer("Drop the File’s Comments?", "Cancel")
        editor.wait_for_rows("Jello", "")
        self.assertEqual((self.folder / "design.json").read_text(), text)

        editor.key("ctrl+q")
        editor.answer("Save Changes?", "Save")
        editor.answer("Drop the File’s Comments?", "Save Anyway")
        editor.wait_for_exit()
        self.assertEqual(self.rows_on_disk(), ["Jello"])

    def test_what_is_still_being_typed_is_saved(self):
        editor = self.open({"glyphs": {"a": [1] * 8}, "screens": {"home": ["{a}"]},
                            "fields": {"level": {"type": "bar", "width": 4}}})
        editor.fill("Glyph name", "bell")
        editor.key("ctrl+s")
        editor.wait_for("the new name", lambda: self.rows_on_disk() == ["{bell}"])

        editor.click(editor.find("Field level"))
        editor.fill("Width", "9", "spin button")
        editor.key("ctrl+q")
        editor.answer("Save Changes?", "Save")
        editor.wait_for_exit()
        saved = json.loads((self.folder / "design.json").read_text())
        self.assertEqual(saved["fields"]["level"]["width"], 9)

    def test_a_failed_save_leads_to_another_place(self):
        (self.folder / "stick").mkdir()
        editor = self.open(HELLO, "stick/design.json")
        editor.type("J")
        editor.wait_for_rows("Jello", "")
        shutil.rmtree(self.folder / "stick")
        editor.key("ctrl+q")
        editor.answer("Save Changes?", "Save")
        editor.answer("The Design Was Not Saved", "Save As…")
        editor.choose_file("Save Design", self.folder / "design.json", "Save")
        editor.wait_for_exit()
        self.assertEqual(self.rows_on_disk(), ["Jello"])

    def crash_with_unsaved_work(self):
        """Returns the folder of copies."""
        crashed = self.open(HELLO)
        crashed.type("J")
        copies = self.folder / ".local/state/lcdgen/recovery"
        crashed.wait_for("the copy", lambda: any(copies.glob("*.unsaved")))
        crashed.process.kill()
        crashed.process.wait()
        return copies

    def test_recovery_when_the_file_has_changed_or_gone(self):
        self.crash_with_unsaved_work()
        self.write_rows("Newer")
        editor = self.start("design.json")
        editor.answer("Recover Unsaved Work?", "Recover")
        editor.find("The file changed on disk, and you have unsaved changes here.")
        editor.process.terminate()
        editor.wait_for_exit()

        (self.folder / "design.json").unlink()
        editor = self.start("design.json")
        editor.answer("Recover Unsaved Work?", "Recover")
        editor.wait_for_title("• design.json")
        editor.wait_for_rows("Jello", "")

    def test_recovery_after_a_crash(self):
        copies = self.crash_with_unsaved_work()
        editor = self.start()
        editor.answer("Recover Unsaved Work?", "Not Now")
        editor.key("ctrl+o")
        editor.choose_file("Open Design", self.folder / "design.json", "Open")
        editor.answer("Recover Unsaved Work?", "Recover")
        editor.wait_for_rows("Jello", "")
        self.assertEqual(self.rows_on_disk(), ["Hello"])
        self.assertEqual(editor.save("design.json")["screens"]["home"], ["Jello"])
        self.assertEqual(list(copies.iterdir()), [])

    def test_a_file_changed_on_disk(self):
        editor = self.open(HELLO)
        self.write_rows("Hallo")
        editor.wait_for_rows("Hallo", "")

        editor.type("B")
        editor.wait_for_rows("Ballo", "")
        self.write_rows("Other")
        editor.find("The file changed on disk, and you have unsaved changes here.")
        editor.key("ctrl+s")
        editor.answer("Replace the Changed File?", "Cancel")
        self.assertEqual(self.rows_on_disk(), ["Other"])

        editor.press(editor.find("Read the File Again", "push button"))
        editor.wait_for_rows("Other", "")
        editor.key("ctrl+z")
        editor.wait_for_rows("Ballo", "")

    def test_an_unreadable_file_is_left_alone(self):
        editor = self.open('{"screens": {')
        message = self.lcdgen("check", "design.json", status=1).stderr.strip()
        editor.find(message, within=editor.dialog("The File Cannot Be Opened"))
        editor.answer("The File Cannot Be Opened", "Close")
        editor.wait_for_title("Untitled Design")

        editor.key("ctrl+shift+o")
        editor.press(editor.find("ticker", "push button"))
        editor.wait_for_title("ticker.json")
        editor.key("End")
        editor.find("End of row 0")
        editor.key("ctrl+q")
        editor.wait_for_exit()
        self.assertEqual((self.folder / "design.json").read_text(), '{"screens": {')


if __name__ == "__main__":
    unittest.main()
