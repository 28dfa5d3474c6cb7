"""Sheets that were written without sight of the marker, each with its range of fair scores."""
import json

from harness import ROOT, ProgramTest


class Fairness(ProgramTest):
    def test_no_right_sheet_loses_a_mark_and_no_wrong_one_is_far_out(self):
        sheets = [sheet for path in sorted((ROOT / "tests/sheets").glob("*.json"))
                  for sheet in json.loads(path.read_text())["sheets"]]
        final = 0
        for sheet in sheets:
            (self.here / "sheet.txt").write_text(sheet["text"])
            report = self.json(f"grade {sheet['exercise']} sheet.txt --credit entries")
            marked, = report["submissions"]
            if marked["status"] != "marked":
                continue
            final += 1
            low, high = sheet["fair"]
            leeway = 0 if low == marked["max_score"] else 0.5
            self.assertTrue(low - leeway <= marked["score"] <= high, (sheet, marked["score"]))
        self.assertGreaterEqual(final, 0.9 * len(sheets))
