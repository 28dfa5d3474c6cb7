"""Several questions: handed out as one sheet, and handed in as any number of files."""
import json
import os
import re
import shutil

import pexpect

from gradebooks import Uploading, canvas, from_moodle, moodle
from hand_ins import BLANK, PDF, RIGHT
from harness import COURSE_IN_NUMBERS, FFTRACE, ROOT

HAND_INS = ROOT / "tests/hand-ins"
# The answers to homework.txt there, worked by hand.
ONE = "even = 3, 4\nodd = 1, 2\nfft(even) = 7, -1\nfft(odd) = 3, -1\nresult = 10, -1-i, 4, -1+i\n"
TWO = ("size = 4\nfft(a) = 3, 1+2i, -1, 1-2i\nfft(b) = 4, 3+i, 2, 3-i\n"
       "pointwise = 12, 1+7i, -2, 1-7i\nresult = 3, 7, 2\n")
THREE = ("even = 5, 7\nodd = -2, 3\nfft(even) = 12, -2\nfft(odd) = 1, -5\n"
         "result = 13, -2-5i, 11, -2+5i\n")
FOUR = ("even = 10, -2\nodd = -2-2i, -2+2i\nfft(even) = 8, 12\nfft(odd) = -4, -4i\n"
        "unscaled = 4, 8, 12, 16\nresult = 1, 2, 3, 4\n")
ALL = [ONE, TWO, THREE, FOUR]


def headed(heading, order=(1, 2, 3, 4)):
    return "".join(f"{heading.format(number)}\n{ALL[number - 1]}\n" for number in order)


class HandingIn(Uploading):
    def outcome(self, files):
        """The questions with full marks, or the status of work that has no score."""
        self.marks({f"S_1_assignsubmission_file/{name}": text for name, text in files.items()},
                   exercise=HAND_INS / "homework.txt")
        self.marked, = self.report["submissions"]
        if self.marked["status"] != "marked":
            return self.marked["status"]
        return [number for number, question in enumerate(self.marked["questions"], 1)
                if question["points"] == question["max_points"]]

    def test_any_layout_of_right_answers_gets_full_marks(self):
        for files in [
            *({"a.txt": headed(heading, (3, 1, 4, 2))}
              for heading in ("[question {}]", "## Problem {}", "Q{}:", "{})", "Aufgabe {}", "")),
            {"a.txt": "".join(ALL)},
            {f"q{number}.txt": text for number, text in enumerate(ALL, 1)},
            {f"q{number}.txt": text for number, text in enumerate(reversed(ALL), 1)},
            dict(zip("wxyz", ALL)),
            {"a.md": headed("# Question {}", (4, 1)), "b.txt": TWO, "c.txt": THREE,
             "notes.txt": "Sorry, 2 days late"},
        ]:
            self.assertEqual(self.outcome(files), [1, 2, 3, 4], files)
            self.assertEqual(self.marked["score"], self.marked["max_score"])
            self.assertEqual([field["question"] for field in self.marked["fields"]],
                             [1] * 5 + [2] * 5 + [3] * 5 + [4] * 6)

    def test_a_slip_or_a_gap_costs_only_its_question(self):
        self.assertEqual(self.outcome({"a": headed("Q{}").replace("13,", "14,")}), [1, 2, 4])
        self.assertEqual(self.marked["score"], self.marked["max_score"] - 1)
        self.assertEqual(self.outcome({"q1": ONE, "q4": FOUR}), [1, 4])
        self.assertEqual(self.outcome({"a": headed("Q{}", (1, 2, 4)) + "Q3\nno time"}), [1, 2, 4])

    def test_one_answer_earns_the_points_of_one_question(self):
        self.assertEqual(self.outcome({"q1": ONE, "q3": ONE}), [1])
        self.assertEqual(self.marked["score"], 10)

    def test_what_may_hold_the_missing_points_goes_to_a_person(self):
        for files, reason in [
            ({"a": f"Question 1\n{THREE}\nQuestion 3\n{ONE}"}, "has the numbers of question 3"),
            ({"a": headed("Q{}", (1, 2, 3)), "b.pdf": PDF}, "question 4: it is a PDF"),
            ({"a": TWO, "b": "even = 9, 9\nresult = 1, 1, 9, 9"}, "nothing shows which question"),
            ({"a": "exercise = fft-4\n" + RIGHT}, "it is for the exercise 'fft-4'"),
        ]:
            self.assertEqual(self.outcome(files), "manual", files)
            self.assertIn(reason, self.marked["reason"])

    def test_a_correction_at_the_end_replaces_its_answer(self):
        sheet = headed("Answer to question {}").replace("result = 10,", "result = 11,")
        self.assertEqual(self.outcome({"a": sheet}), [2, 3, 4])
        mended = sheet + "Correction to question 1:\nresult = 10, -1-i, 4, -1+i\n"
        self.assertEqual(self.outcome({"a": mended}), [1, 2, 3, 4])

    def test_a_draft_costs_no_marks(self):
        right, slipped = headed("Q{}"), headed("Q{}").replace("13,", "14,")
        for draft in ("old/hw.txt", "hw_old.txt", "hw draft.txt", "rough work.txt"):
            self.assertEqual(self.outcome({"hw.txt": right, draft: slipped}), [1, 2, 3, 4])
            self.assertEqual(self.outcome({"hw.txt": slipped, draft: right}), [1, 2, 4])
        self.assertEqual(self.outcome({"a.txt": right, "b.txt": slipped}), "manual")

    def test_a_photo_is_named_once(self):
        self.outcome({"a": headed("Q{}", (1, 2, 3)), "b.pdf": PDF})
        self.assertEqual(self.marked["notes"], [])

    def test_files_saved_by_version_2_still_mark_and_their_seed_keeps_its_numbers(self):
        frozen = ROOT / "tests/frozen/v2"
        for sheet in ("worksheet.txt", "worksheet.md", "worksheet.docx"):
            self.assertIn("Score: 19 / 19",
                          self.fftrace("grade", frozen / "homework.txt", frozen / sheet).stdout)

    def test_hand_ins_written_without_sight_of_the_marker(self):
        students = json.loads((HAND_INS / "held-out.json").read_text())["students"]
        outcomes = [self.outcome(student["files"]) for student in students]
        for student, outcome in zip(students, outcomes):
            right = [number for number, is_right in enumerate(student["right"], 1) if is_right]
            self.assertIn(outcome, (right, "manual"), student)
        self.assertLessEqual(outcomes.count("manual"), 0.1 * len(students))

    def test_the_autograders_name_each_question(self):
        (self.here / "a.txt").write_text(headed("Q{}", (1, 2, 3)))
        scope, learn = (json.loads(self.fftrace(f"grade {HAND_INS}/homework.txt a.txt --format",
                                                name).stdout)
                        for name in ("gradescope", "prairielearn"))
        self.assertEqual([test["name"] for test in scope["tests"]][4:6], ["Q1 result", "Q2 size"])
        self.assertEqual(scope["score"], 31)
        self.assertAlmostEqual(learn["score"], 31 / sum(one["max_score"] for one in scope["tests"]))


class OneExercise(Uploading):
    def test_another_exercises_work_is_never_marked_as_this_one(self):
        other = "exercise = week-2\n" + ONE
        self.assertEqual(self.marks({
            "s1/a.txt": RIGHT, "s1/z.txt": other, "s2/a.txt": other,
            "s3/a.txt": f"{other}\nexercise = fft-4\n{RIGHT}\n{other}",
            "s4/a.txt": f"Question 1\n{ONE}\nQuestion 2\n{RIGHT}\nQuestion 3\n{THREE}",
            "s5/a.txt": BLANK, "s5/z.txt": other, "s6/fft-8.txt": ONE,
        }), {"s1": 10, "s2": "manual", "s3": 10, "s4": 10, "s5": "manual", "s6": "manual"})

    def test_each_of_a_weeks_exercises_finds_its_own_file(self):
        files = {"S_1_assignsubmission_file/q1.txt": ONE, "S_1_assignsubmission_file/q2.txt": THREE}
        for name, numbers in (("q1.txt", "3 1 4 2"), ("q2.txt", "5 -2 7 3")):
            self.fftrace(f"exercise new fft {numbers} -o {name}")
            self.assertEqual(self.marks(files, exercise=name), {"S": 10})


class HandingOut(Uploading):
    def setUp(self):
        super().setUp()
        self.fftrace("exercise new fft -o e.txt")
        self.fftrace("exercise combine e.txt e.txt multiply-4 --title 'Week <3>' -o hw.txt")
        self.save("roster.csv", moodle())

    def test_the_whole_course_as_one_homework_in_every_format(self):
        ids = [path.parent.name for path in COURSE_IN_NUMBERS]
        self.fftrace("exercise combine -o all.txt --title 'Set A of 2'", *ids)
        for kind in ("txt", "md", "tex", "html", "docx"):
            for action in ("key", "worksheet"):
                self.fftrace(f"exercise {action} all.txt -o {action}.{kind}")
                marked, = self.json(f"grade all.txt {action}.{kind}")["submissions"]
                self.assertEqual(marked["score"], marked["max_score"] if action == "key" else 0,
                                 (action, kind, marked.get("reason")))
                self.assertEqual(len(marked["questions"]), len(ids))

    def test_each_question_draws_its_own_numbers_unless_it_is_fixed(self):
        tasks = [re.findall(r"^# (?:FFT of|Multiply).*", sheet, re.M) for sheet in (
            self.fftrace(f"exercise worksheet hw.txt --seed {seed}").stdout for seed in (1, 2))]
        self.assertEqual(len({*tasks[0][:2], *tasks[1][:2]}), 4)
        self.assertEqual(tasks[0][2], tasks[1][2])

    def test_moodle_hands_out_by_the_names_that_it_hands_in(self):
        self.fftrace("exercise key hw.txt --roster roster.csv -o keys.zip")
        keys = self.entries("keys.zip")
        self.assertEqual([name.split("/")[0] for name in keys],
                         [name.split("/")[0] for name in from_moodle("", "", "")])
        self.grade(keys, exercise="hw.txt")
        self.assertEqual(self.column("marks/moodle.csv", "Grade"), ["20.00"] * 3)
        self.save("roster.csv", canvas())
        said = self.fftrace("exercise worksheet hw.txt --roster roster.csv -o sheets.zip").stderr
        self.assertIn("cannot hand these out in bulk", said)
        self.assertEqual(list(self.entries("sheets.zip")), ["201.txt", "202.txt", "203.txt"])

    def test_another_exercises_sheets_are_not_overwritten(self):
        for kind in ("text", "docx", "pdf"):
            shutil.rmtree(self.here / "sheets", ignore_errors=True)
            rest = f"--roster roster.csv --format {kind} -o sheets/"
            self.fftrace(f"exercise worksheet e.txt {rest}")
            self.fftrace(f"exercise worksheet e.txt {rest}")  # its own may be written again
            before = {path: path.read_bytes() for path in self.here.glob("sheets/*")}
            said = self.fftrace(f"exercise worksheet hw.txt {rest}", status=2).stderr
            self.assertIn("a sheet of the exercise 'e'", said)
            self.assertEqual({path: path.read_bytes() for path in before}, before)
            said = self.fftrace(f"exercise worksheet hw.txt {rest} --force").stderr
            self.assertIn("replaced 3 earlier sheets", said)

    def test_a_sheet_for_paper_gives_nothing_away(self):
        self.fftrace("exercise combine fft-4 multiply-4 -o fixed.txt")
        texts = {}
        for action in ("key", "worksheet"):
            self.fftrace(f"exercise {action} fixed.txt -o sheet.pdf", env={"PATH": ""})
            texts[action] = self.call("pdftotext", "sheet.pdf", "-").stdout
            self.assertIn("Question 2", texts[action])
        self.assertEqual(["36" in text for text in texts.values()], [True, False])


class Progress(Uploading):
    def test_a_slow_run_shows_it_and_wipes_it_away(self):
        slow = self.here / "pdftotext"
        slow.write_text("#!/bin/sh\nsleep 1.2\n")
        slow.chmod(0o755)
        self.download({"a.pdf": PDF, "b.txt": RIGHT})
        shown = pexpect.run(f"{FFTRACE} grade fft-4 download.zip", cwd=self.here, encoding="utf-8",
                            env={**os.environ, "PATH": f"{self.here}:{os.environ['PATH']}"})
        self.assertRegex(shown, r"^\rreading: 1 of 2\r +\r")
