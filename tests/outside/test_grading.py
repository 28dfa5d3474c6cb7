"""A class's download, in every layout and format, made by other people's writers."""
import csv
import io
import json
import os

from hand_ins import (ANSWERS, BLANK, ENTRIES, PDF, RIGHT, SLIPPED, Grading, as_csv, docx, run,
                      xlsx, zipped)


class Layouts(Grading):
    def test_moodle(self):
        self.assertEqual(self.marks({
            "Student One_11_assignsubmission_file/a.txt": RIGHT,
            "Student One_11_assignsubmission_file/._a.txt": b"\0\5",
            "Student_Two_12_assignsubmission_file_/deep/b": "name = Someone Else\n" + SLIPPED,
            "Student Three_13_assignsubmission_file_scan.txt": PDF,
            "Participant_14_assignsubmission_onlinetext/onlinetext.html":
                "<p>" + RIGHT.replace("\n", "<br>").replace("-", "&minus;") + "</p>",
            "__MACOSX/x": "x", ".DS_Store": "x", "Thumbs.db": "x",
        }), {"Student One": 10, "Student_Two": 8, "Student Three": "manual", "Participant 14": 10})

    def test_canvas(self):
        self.assertEqual(self.marks({
            "onestudent_21_901_sheet.txt": SLIPPED, "onestudent_21_902_sheet-1.txt": RIGHT,
            "twostudent_LATE_22_903_my_sheet.md": RIGHT, "threestudent_23_text.html": "<p>Hi</p>",
            "LATE_anon_aB3x_904_sheet.txt": SLIPPED,
        }), {"onestudent": 10, "twostudent": 10, "threestudent": "unreadable", "anon aB3x": 8})
        self.assertIn("holds other answers", self.notes())
        self.assertIn("late", self.notes())

    def test_plain_files_folders_and_groups(self):
        self.assertEqual(self.marks({
            "class/s1.txt": RIGHT, "class/s1.pdf": PDF, "class/s2/notes.txt": "Hello",
            "class/s2/work.txt": SLIPPED, "class/s3.zip": zipped({"in/sheet.txt": RIGHT}),
            "class/group/a.txt": "name = s4\n" + RIGHT, "class/group/b.txt": "name = s5\n" + BLANK,
            "class/s6/blank.txt": BLANK, "class/s6/photo.jpg": b"\xff\xd8\xff\xe0",
        }), {"s1": 10, "s2": 8, "s3": 10, "s4": 10, "s5": 0, "s6": "manual"})

    def test_every_format(self):
        rows = [[label, *entries] for label, entries in ENTRIES.items()]
        paragraphs = "".join(f"<w:p>{run(line[:3])}{run(line[3:])}</w:p>"
                             for line in RIGHT.splitlines()[1:])
        equation = ("<m:oMath><m:d><m:e><m:r><m:t>0,−</m:t></m:r><m:f><m:num><m:r><m:t>30</m:t>"
                    "</m:r></m:num><m:den><m:rad><m:deg/><m:e><m:r><m:t>4</m:t></m:r></m:e></m:rad>"
                    "</m:den></m:f></m:e></m:d></m:oMath>")
        files = {
            "utf16": RIGHT.replace("\n", "\r\n").encode("utf-16"),
            "windows": ("# é\n" + RIGHT.replace("-", "–")).encode("cp1252"),
            "pairs": as_csv([("label", "value"), *ANSWERS.items()]),
            "cells": as_csv(rows, delimiter=";").replace("18;", "18,0;"),
            "pasted": as_csv([line] for line in RIGHT.splitlines()),
            "form": as_csv([ANSWERS.keys(), ANSWERS.values()]),
            "json": json.dumps({"answers": {**ANSWERS, "odd": [18, 3.0]}}),
            "rows": xlsx([["Sheet 3"], [], *rows]),
            "table": "<table>" + "".join(f"<tr><td><p>{label}</p></td>\n<td>{value}</td></tr>"
                                         for label, value in ANSWERS.items()) + "</table>",
            "word": docx(f"<w:p>{run('even = ')}{run('1', '<w:strike/>')}{equation}</w:p>"
                         + paragraphs),
        }
        self.assertEqual(self.marks({name + ".dat": content for name, content in files.items()}),
                         dict.fromkeys(files, 10))

    def test_tables_with_other_columns(self):
        pairs = ANSWERS.items()
        tables = {
            "indented": [("", "", *pair) for pair in pairs],
            "numbered": [("No", "Field", "Answer"), *((k, *pair) for k, pair in enumerate(pairs))],
            "lettered": [(f"Q{k}", *pair) for k, pair in enumerate(pairs)],
            "padded": [(label + "\t", value) for label, value in pairs],
            "points": [("label", "points", "value"), *((k, 2, value) for k, value in pairs)],
            "remarks": [("label", "value", "out of"), *((k, value[1:-1], 2) for k, value in pairs)],
            "backwards": [("value", "label"), *((value, label) for label, value in pairs)],
            "form": [("Timestamp", *ANSWERS), ("2026-01-05 10:00", *ANSWERS.values())],
        }
        files = {}
        for name, rows in tables.items():
            files.update({f"{name}1.csv": as_csv(rows), f"{name}2.csv": as_csv(rows, delimiter=";"),
                          f"{name}3.xlsx": xlsx(rows)})
        self.assertEqual(self.marks(files), {name.split(".")[0]: 10 for name in files})
        blank = as_csv((k, label, "") for k, label in enumerate(ANSWERS))
        prose = "Steps: split, even, odd\nresult = " + ANSWERS["result"]
        self.assertEqual(self.marks({"blank": blank, "prose": prose}), {"blank": 0, "prose": 4})

    def test_columns_under_the_students_own_names(self):
        rows = [("k", "E", "O", "y"), (0, -15, 21, 6), (1, 15, 15, "15+15i"), (2, "", "", -36),
                (3, "", "", "15-15i")]
        files = {"commas": as_csv(rows), "semicolons": as_csv(rows, delimiter=";"),
                 "quoted": as_csv(rows, quoting=csv.QUOTE_ALL),
                 "titled": "Homework\n" + as_csv(rows), "excel": xlsx(rows)}
        self.assertEqual(self.marks(files), dict.fromkeys(files, 8))

    def test_a_doubt_about_json_names_its_line(self):
        self.marks({"a.json": json.dumps({**ANSWERS, "odd": [18, None]}, indent=1)})
        self.assertEqual(self.report["submissions"][0]["reason"], "odd cannot be read, on line 3")

    def test_broken_work_costs_nobody_else(self):
        broken = {"empty": "", "binary": bytes(range(256)), "bomb": "0" * 50_000_000,
                  "cut": docx("<w:p>")[:60], "deep": '{"a":' * 50000, "long": "1 2\n" * 9000,
                  "nested": r"{\rtf1 " + "{" * 5000}
        marks = self.marks({**broken, "good": RIGHT, "picture": docx("<w:p><w:blip/></w:p>"),
                            "heavy": RIGHT + "even = x^4000000\nodd = (1+x)^9999",
                            "mislabelled": "even =\n\ny = 1, 2\n"})
        self.assertEqual(marks, {**dict.fromkeys(broken, "unreadable"), "good": 10,
                                 "picture": "manual", "heavy": 10, "mislabelled": "manual"})

    def test_a_pipe_in_a_folder_is_not_waited_for(self):
        (self.here / "in").mkdir()
        os.mkfifo(self.here / "in/s1.txt")
        self.assertEqual(self.json("grade fft-4 in", timeout=60)["submissions"][0]["status"],
                         "unreadable")


class Variants(Grading):
    def test_the_roster_decides_the_task(self):
        (self.here / "roster.csv").write_text("Name;ID\nOne, Student;s1\nStudent Two;s2\nNobody;s3")
        self.fftrace("exercise new fft -o e.txt")
        self.fftrace("exercise key e.txt --roster roster.csv -o keys")
        own = (self.here / "keys/s1.txt").read_text()
        marks = self.marks({"Student One_7_assignsubmission_file/a.txt": own,
                            "Student Two_8_assignsubmission_file/a.txt": own,
                            "A Stranger_9_assignsubmission_file/a.txt": own},
                           "--roster roster.csv", "e.txt")
        self.assertEqual((marks["One, Student"], marks["A Stranger"]), (10, "manual"))
        self.assertIn("is for variant 's1', but is marked as this student's own", self.notes())
        self.assertEqual(self.report["submissions"][2]["fields"][0]["verdict"], "wrong")
        self.assertEqual(self.report["missing"], [{"student": "Nobody", "id": "s3"}])

    def test_a_friends_numbers_are_traced_and_go_to_a_person(self):
        (self.here / "roster.csv").write_text("name,id\nStudent One,s1\nStudent Two,s2")
        for task in ("fft --size 8 --algorithm dif", "fft --size 8 --algorithm iterative", "fft"):
            self.fftrace(f"exercise new {task} -o e.txt")
            key = self.fftrace("exercise key e.txt --seed s1").stdout.splitlines()
            answers = "\n".join(line for line in key if "= (" in line and line[0] != "#")
            files = {"s1.txt": answers, "s2.txt": answers}
            marks = self.marks(files, "--roster roster.csv", "e.txt")
            one, two = self.report["submissions"]
            self.assertEqual(marks, {"Student One": one["max_score"], "Student Two": "manual"})
            self.assertIn("its numbers are those of Student One", two["notes"])

    def test_an_id_is_the_students_in_any_case_and_spacing(self):
        (self.here / "roster.csv").write_text("name,id\nAnn,S2026003\nBob,102\nCyd,Participant 7")
        self.fftrace("exercise new fft --size 8 -o e.txt")
        for name, typed, mark in [
                ("Ann", "s2026003", 10), ("Ann", "S 2026 003", 10), ("Bob", "Participant 102", 10),
                ("Bob", "participant102", 10), ("Bob", "Teilnehmer/in102", 10), ("Bob", "0102", 10),
                ("Bob", "１０２", 10), ("Cyd", "7", 10), ("Ann", "S2026030", "manual"),
                ("Ann", "102", "manual"), ("Bob", "1020", "manual")]:
            sheet = self.fftrace("exercise key e.txt --seed", typed).stdout
            marks = self.marks({f"{name}.txt": sheet}, "--roster roster.csv", "e.txt")
            self.assertEqual(marks, {name: mark}, typed)

    def test_sound_work_on_numbers_that_nobody_was_given_goes_to_a_person(self):
        (self.here / "roster.csv").write_text("name,id\nAnn,s1\nBob,s2")
        self.fftrace("exercise new fft -o e.txt")
        own = self.fftrace("exercise key e.txt --seed s2").stdout
        unsound = own.replace("\neven = (", "\neven = (100 + ")
        marks = self.marks({"Ann.txt": RIGHT, "Bob.txt": unsound}, "--roster roster.csv --force",
                           "e.txt")
        self.assertEqual(marks["Ann"], "manual")
        self.assertNotEqual(marks["Bob"], "manual")


class Doubts(Grading):
    def test_a_picture_beside_a_partial_sheet_may_hold_the_rest(self):
        partial, photo = RIGHT[:RIGHT.index("result")], b"\xff\xd8\xff\xe0"
        self.assertEqual(self.marks({
            "s1/a.txt": partial, "s1/b.jpg": photo, "s2/a.txt": partial, "s2/b.pdf": PDF,
            "s3/a.txt": partial + "![the rest](b.jpg)", "s4/a.txt": RIGHT, "s4/b.jpg": photo,
            "s5/a.txt": partial,
        }), {"s1": "manual", "s2": "manual", "s3": "manual", "s4": 10, "s5": 6})
        self.assertEqual([one.get("provisional_score") for one in self.report["submissions"]],
                         [6, 6, 6, None, None])

    def test_a_provisional_score_is_never_uploaded(self):
        self.download({"a_21_901_sheet.txt": RIGHT.replace("15i", "15q")})
        book = "Student,ID,Section,FFT (2)\nA,21,x,\n"
        (self.here / "book.csv").write_text(book)
        self.fftrace("grade fft-4 download.zip --gradebook book.csv -o marks/")
        self.assertEqual((self.here / "marks/canvas.csv").read_text(), book[:book.index("A,")])
        row, = csv.DictReader((self.here / "marks/marks.csv").read_text("utf-8-sig").splitlines())
        self.assertEqual((row["score"], row["provisional_score"]), ("", "6"))


class Outputs(Grading):
    def test_students_text_stays_text_and_marks_repeat(self):
        names = ["=1+1", "../../<b>Zoë</b>", "x;@SUM(A1)", "CON", "\x1b[2J"]
        self.download({f"{k}.txt": f"name = {name}\n{RIGHT}odd = <script>"
                       for k, name in enumerate(names)})
        runs = []
        for folder in ("first", "second"):
            self.assertNotIn("\x1b", self.fftrace(f"grade fft-4 download.zip -o {folder}/").stdout)
            runs.append({path.name: path.read_bytes()
                         for path in self.here.glob(f"{folder}/**/?*.*")})
        self.assertEqual(runs[0], runs[1])
        self.assertLessEqual({"b-Zoë-b.html", "student-CON.html"}, set(runs[0]))
        self.assertEqual(len(runs[0]), 4 + len(names))
        for name, content in runs[0].items():
            if name.endswith(".html"):
                self.assertNotRegex(content, b"<script|<b>")
        self.assertTrue(runs[0]["marks.csv"].startswith(b"\xef\xbb\xbf"))
        students = [row[0] for row in csv.reader(io.StringIO(runs[0]["marks.csv"].decode()))]
        self.assertLessEqual({"'=1+1", "x;'@SUM(A1)"}, set(students))

    def test_autograders_always_get_a_result(self):
        def result(platform, path):
            self.fftrace(f"grade fft-4 {path} --format {platform} -o new/results.json")
            return json.loads((self.here / "new/results.json").read_text())

        self.download({"a.txt": SLIPPED, "b.pdf": PDF})
        self.assertEqual([test["status"] for test in result("gradescope", "download.zip")["tests"]],
                         ["passed", "passed", "passed", "failed", "passed"])
        self.assertEqual(result("prairielearn", "download.zip")["score"], 0.8)
        self.download({"b.pdf": PDF})
        for path in ("download.zip", "nothing-here"):
            self.assertIn("could not be marked", result("gradescope", path)["output"])
            self.assertFalse(result("prairielearn", path)["gradable"])
