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

    def test_names_and_headers_in_any_language_and_code_page(self):
        for encoding, header, names in [
                ("gbk", ["学号", "姓名"], ["张三", "李四", "王小明"]),
                ("gbk", ["id", "name"], ["张三", "李堃", "赵六六"]),
                ("utf-8", ["序号", "学号", "姓名", "性别"], ["张三", "李四", "王五"]),
                ("big5", ["學號", "姓名"], ["張三豐", "許功蓋", "王小明"]),
                ("shift_jis", ["学籍番号", "氏名"], ["山田太郎", "佐藤花子", "鈴木一郎"]),
                ("euc-kr", ["학번", "이름"], ["홍길동", "김철수", "이영희"]),
                ("cp1251", ["Номер", "Фамилия"], ["Иванов", "Петрова", "Ёлкин"]),
                ("cp1252", ["Número", "Nome"], ["Conceição", "Ömür Määttä", "Zoë “Z”"])]:
            with self.subTest(encoding=encoding, header=header):
                rows = [[f"550{k}", name] if len(header) == 2 else [k + 1, f"550{k}", name, "男"]
                        for k, name in enumerate(names)]
                self.save("roster.csv", [header, *rows], encoding)
                said = self.fftrace("exercise worksheet e.txt --roster roster.csv -o s.zip").stderr
                self.assertEqual("read the roster as" in said, encoding not in ("utf-8", "cp1252"))
                sheets = self.entries("s.zip")
                self.assertEqual(list(sheets), ["5500.txt", "5501.txt", "5502.txt"])
                for sheet, name in zip(sheets.values(), names):
                    self.assertIn(f"\nname = {name}\n", sheet)

    def test_an_unknown_header_is_no_student_even_above_untidy_ids(self):
        for ids in (["５５０１", "５５０２", "５５０３"], ["5501", "5502", ""]):
            self.save("roster.csv", [["学号", "姓名", "作业1"], *zip(ids, ["张三", "李四", "王五"], "998")])
            self.fftrace("exercise worksheet e.txt --roster roster.csv -o s.zip")
            self.assertEqual(list(self.entries("s.zip"))[:2], ["5501.txt", "5502.txt"])

    def test_a_gradebook_goes_back_in_its_code_page_and_an_unknown_one_is_refused(self):
        self.download({"张三_11_assignsubmission_file/a.txt": RIGHT})
        rows = moodle(Full_name=["张三", "李四", "王小明"])
        self.save("roster.csv", rows, "gbk")
        self.fftrace("grade fft-4 download.zip --roster roster.csv -o marks/")
        self.assertEqual([row[1:5:3] for row in self.rows("marks/moodle.csv", "gbk")[1:]],
                         [["张三", "20.00"], ["李四", ""], ["王小明", ""]])
        self.save("roster.csv", moodle(Full_name=["محمد علي", "فاطمة حسن", "أحمد"]), "cp1256")
        said = self.fftrace("grade fft-4 download.zip --roster roster.csv", status=2).stderr
        self.assertIn("roster.csv: its letters are in an encoding that fftrace cannot tell", said)

    def test_sheets_that_were_made_from_a_misread_roster_are_still_marked(self):
        self.save("roster.csv", [["学号", "姓名"], ["5501", "张三"], ["5502", "李四"]], "gbk")
        seed = "5501 张三".encode("gbk").decode("cp1252")
        sheet = self.fftrace("exercise key e.txt --seed", seed).stdout
        marks = self.marks({"5501.txt": sheet}, "--roster roster.csv", "e.txt")
        self.assertEqual(marks, {"张三": 10})

    def test_keys_say_that_they_are_keys(self):
        self.save("roster.csv", PLAIN)
        for kind in ("text", "markdown", "latex", "html"):
            make = f"e.txt --roster roster.csv --format {kind} --name-keys"
            self.fftrace(f"exercise key {make} -o keys.zip")
            self.fftrace(f"exercise worksheet {make} -o sheets.zip")
            for name, key in self.entries("keys.zip").items():
                self.assertRegex(name, r"^550\d-key\.")
                self.assertIn("Answer key: e", key)
            self.assertNotIn("key", str(self.entries("sheets.zip")))
        self.fftrace("exercise key e.txt --roster roster.csv --format pdf -o keys/")
        pages = self.call("pdftotext", "keys/5501.pdf", "-").stdout.split("\f")[:-1]
        self.assertEqual(["Answer key" in page for page in pages], [True, True])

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
        self.assertEqual(self.column("marks/moodle.csv", "Grade"), ["", "", "20.00"])

    def test_one_sheet_for_all_is_not_marked_against_another(self):
        plain, seeded = (from_moodle(*[self.fftrace(f"exercise key e.txt {seed}").stdout] * 3)
                         for seed in ("", "--seed autumn"))
        said = self.grade(plain, moodle(), exercise="e.txt", status=2)
        self.assertIn("its numbers are those of the sheet that has no seed", said)
        self.fftrace("grade e.txt download.zip --roster roster.csv -o marks/ --seed", "")
        self.assertEqual(self.column("marks/moodle.csv", "Grade"), ["20.00"] * 3)
        self.assertIn("3 of 3 sheets", self.grade(seeded, None, "--seed Autumn", "e.txt", status=2))
        other = "even = 3, 4\nodd = 1, 2\nfft(even) = 7, -1\nfft(odd) = 3, -1\n"
        self.assertIn("warning: 2 of 3 sheets", self.grade(from_moodle(other, other, RIGHT)))

    def test_an_empty_seed_is_no_seed(self):
        self.fftrace("exercise combine fft-4 multiply-4 -o hw.txt")
        for exercise in ("fft-4", "hw.txt", "e.txt"):
            for action in ("show", "worksheet", "solution", "data", "key"):
                plain = self.fftrace(f"exercise {action} {exercise}").stdout
                self.assertEqual(self.fftrace(f"exercise {action} {exercise} --seed ''").stdout,
                                 plain)
            (self.here / "key.txt").write_text(plain)
            for seed in ("--seed ''", "--seed=", "--seed ' '"):
                [one] = self.json(f"grade {exercise} key.txt {seed}")["submissions"]
                self.assertEqual((one["score"], one["notes"]), (one["max_score"], []))
        self.assertEqual(self.fftrace("exercise new fft 1 2 3 4 --seed ''").stdout,
                         self.fftrace("exercise new fft 1 2 3 4").stdout)
        self.fftrace("exercise key e.txt --seed 7 -o key.txt")
        self.assertIn("own, the sheet that has no seed",
                      self.fftrace("grade e.txt key.txt --seed ''").stdout)

    def test_one_half_in_common_is_no_copy(self):
        key = self.fftrace("exercise key e.txt --seed 12").stdout
        half = "".join(line + "\n" for line in key.splitlines()
                       if line.startswith(("even =", "fft(even) =")))
        rest = "odd = 31, 32\nfft(odd) = 63, -1\nresult = 41, 42, 43, 44\n"
        for sheet, is_named in ((half + rest, False), (key, True)):
            self.grade(from_moodle(sheet), moodle(), exercise="e.txt")
            self.assertEqual("those of Student Two" in (self.here / "marks/marks.csv").read_text(),
                             is_named)

    def test_namesakes_are_told_apart_by_their_seeds_or_by_a_person(self):
        rows = brightspace()
        rows[2][2] = "One"
        keys = [self.fftrace(f"exercise key e.txt --seed {seed}").stdout for seed in (702, 701)]
        names = [f"{number}-9 - Student One - Oct 5, 2026 900 AM/a.txt" for number in (1, 2)]
        self.grade(dict(zip(names, (keys[0], keys[1].replace("seed = 701", "")))), rows,
                   exercise="e.txt")
        table = self.rows("marks/hand-marks.csv")
        self.assertIn("change its id to 701 or 702", table[1][2])
        table[1][1], table[1][-2] = "701", "5"
        self.save("mine.csv", table)
        self.fftrace("grade e.txt download.zip --roster roster.csv --marks mine.csv -o marks/",
                     "--assignment", "A first FFT")
        self.assertEqual([(row[0], row[2]) for row in self.rows("marks/brightspace.csv")[1:]],
                         [("#701", "10.00"), ("#702", "20.00")])

    def test_a_name_without_its_accents_is_no_group(self):
        rows = canvas()
        rows[2][0] = "Núñez, José"
        for name in ("nunezjose", "nezjos", "núñezjosé"):
            self.grade({f"{name}_201_901_a.txt": RIGHT}, rows)
            self.assertEqual(self.rows("marks/hand-marks.csv")[1:], [], name)

    def test_an_id_that_excel_took_the_zeros_from_keeps_its_variant(self):
        key = self.fftrace("exercise key e.txt --seed 005501").stdout
        self.grade({"Student One.txt": key}, PLAIN, exercise="e.txt")
        self.assertEqual(self.column("marks/marks.csv", "score")[0], "10")

    def test_one_student_on_the_sheet_with_no_seed_goes_to_a_person(self):
        self.grade(from_moodle(self.fftrace("exercise key e.txt").stdout), moodle(), "", "e.txt")
        self.assertEqual(self.column("marks/hand-marks.csv", "id"), ["11"])
