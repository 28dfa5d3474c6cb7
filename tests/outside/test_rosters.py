"""A roster gives each student the same variant however it was saved, and a wrong one is caught."""
import shutil

from gradebooks import Uploading, blackboard, brightspace, canvas, from_moodle, moodle
from hand_ins import RIGHT, as_csv, xlsx

PLAIN = [["name", "id"], ["Student One", "5501"], ["Student Two", "5502"],
         ["Student Three", "5503"]]


def resavings(rows, ids):
    """`ids` are the numbers that a spreadsheet might respell."""
    def respelled(spell):
        return [[spell(cell) if cell in ids else cell for cell in row] for row in rows]

    return {
        "as it is": as_csv(rows),
        "title": as_csv([["Students of 2026, by name"], [], *rows]),
        "sep line": "sep=;\r\n" + as_csv(rows, delimiter=";"),
        "capitals": as_csv([[cell.upper() for cell in rows[0]], *rows[1:]]),
        "lower case": as_csv([[cell.lower() for cell in rows[0]], *rows[1:]]),
        "columns reversed": as_csv(row[::-1] for row in rows),
        "decimal ids": as_csv(respelled(lambda cell: cell + ".0")),
        "thousands": as_csv(respelled(lambda cell: f"{int(cell):,}")),
        "spaced ids": as_csv(respelled(lambda cell: f"{int(cell):,}".replace(",", "\xa0"))),
        "wide ids": as_csv(respelled(lambda cell: "".join(chr(ord(c) + 0xFEE0) for c in cell))),
        "a rule under the header": as_csv([rows[0], ["-"] * len(rows[0]), *rows[1:]]),
        "padded": as_csv([f" {cell} " for cell in row] for row in rows),
        "empty rows": as_csv([*rows[:2], [], [""] * len(rows[0]), *rows[2:], [""] * len(rows[0])]),
        "tabs": as_csv(rows, delimiter="\t").encode("utf-16"),
        "excel": xlsx(respelled(int)),
    }


class Rosters(Uploading):
    def setUp(self):
        super().setUp()
        self.fftrace("exercise new fft -o e.txt")

    def test_every_kind_saved_every_way(self):
        for rows, ids in [(PLAIN, ["5501", "5502", "5503"]), (moodle(), ["11", "12", "13"]),
                          (canvas(), ["201", "202", "203"]), (blackboard(), ["701", "702", "703"]),
                          (brightspace(), ["701", "702", "703"])]:
            for way, content in resavings(rows, ids).items():
                with self.subTest(kind=rows[0][0], way=way):
                    (self.here / "roster").write_bytes(
                        content.encode() if isinstance(content, str) else content)
                    shutil.rmtree(self.here / "sheets", ignore_errors=True)
                    self.fftrace("exercise worksheet e.txt --roster roster -o sheets/")
                    for number, name in zip(ids, ("One", "Two", "Three")):
                        sheet = (self.here / f"sheets/{number}.txt").read_text()
                        self.assertIn(f"\nseed = {number}\n", sheet)
                        self.assertRegex(sheet, f"\nname = (Student {name}|{name}, Student)\n")
                    self.assertEqual(len(list(self.here.glob("sheets/*"))), 3)

    def test_a_maximum_that_cannot_be_read_is_never_taken_for_ours(self):
        self.grade(from_moodle(RIGHT), moodle(Maximum_grade=["#REF!", "２０", "20"]))
        self.assertEqual(self.column("marks/moodle.csv", "Grade")[0], "20.00")
        spoiled = canvas()
        spoiled[1][6] = "#REF!"
        for rows in (moodle(Maximum_grade=["#REF!"] * 3), spoiled):
            self.assertIn("no upload is written: roster.csv: its maximum grade, '#REF!', is not a",
                          self.grade(from_moodle(RIGHT), rows))

    def test_two_students_with_one_id_are_refused(self):
        self.save("roster.csv", [*PLAIN, ["Student Four", "5502.0"]])
        said = self.fftrace("exercise worksheet e.txt --roster roster.csv -o sheets/", status=2)
        self.assertIn("rows 3 and 5 are both '5502'", said.stderr)

    def test_a_class_on_other_variants_stops_the_run(self):
        keys = [self.fftrace(f"exercise key e.txt --seed {seed}").stdout for seed in (1, 2, 13)]
        bare = ["\n".join(line for line in key.splitlines() if "= (" in line and line[0] != "#")
                for key in keys]
        for sheets in (keys, bare):
            said = self.grade(from_moodle(*sheets), moodle(), exercise="e.txt", status=2)
            self.assertIn("2 of 3 sheets have a seed or numbers other than the roster gives", said)
            self.assertFalse((self.here / "marks").exists())
        self.grade(from_moodle(*keys), moodle(), "--force", "e.txt")
        self.assertEqual(self.column("marks/moodle.csv", "Grade"), ["0.00", "0.00", "20.00"])
