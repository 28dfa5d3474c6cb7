"""Marks that a person types reach every output, and no run overwrites them."""
import json

import openpyxl

from gradebooks import Uploading, from_moodle, moodle
from hand_ins import PDF, RIGHT, SLIPPED, as_csv, xlsx

FILES = from_moodle(SLIPPED, RIGHT.replace("15i", "15q"))
TABLE = "marks/hand-marks.csv"


class HandMarks(Uploading):
    def setUp(self):
        super().setUp()
        self.grade(FILES, moodle())

    def typed(self, score, comment=""):
        header, row = self.rows(TABLE)
        return [header, [*row[:-2], score, comment]]

    def take(self, content, status=0):
        (self.here / "mine").write_bytes(content.encode() if isinstance(content, str) else content)
        return self.grade(FILES, more="--marks mine", status=status)

    def grades(self):
        return self.column("marks/moodle.csv", "Grade")

    def test_the_table_lists_who_needs_a_person(self):
        row, = [dict(zip(self.rows(TABLE)[0], cells)) for cells in self.rows(TABLE)[1:]]
        self.assertIn("result cannot be read", row.pop("reason"))
        self.assertEqual(row, {"student": "Student Two", "id": "12", "file": list(FILES)[1],
                               "provisional_score": "6", "max_score": "10", "score": "",
                               "comment": ""})

    def test_a_mark_reaches_every_output(self):
        self.take(as_csv(self.typed("7.5", "q <is> i")))
        self.assertEqual(self.grades(), ["16.00", "15.00", ""])
        self.assertEqual(self.column("marks/moodle.csv", "Feedback comments")[1],
                         "Score 7.5 of 10.<br>q &#60;is> i")
        self.assertEqual(self.column("marks/marks.csv", "score"), ["8", "7.5", ""])
        marked = json.loads((self.here / "marks/marks.json").read_text())["submissions"][1]
        self.assertEqual([marked[key] for key in ("status", "score", "by_hand", "comment")],
                         ["marked", 7.5, True, "q <is> i"])
        self.assertIn("7.5 / 10", (self.here / "marks/class.html").read_text())
        page = self.entries("marks/moodle-feedback.zip")[
            "Student Two_12_assignsubmission_file/feedback.html"]
        self.assertIn("7.5 / 10", page)
        self.assertIn("q &lt;is&gt; i", page)

    def test_it_may_have_been_through_excel(self):
        rows = self.typed("7,5", "Très bien;\nmerci")
        numbers = [rows[0], [rows[1][0], 12, *rows[1][2:-2], 7.5, rows[1][-1]]]
        for content in (as_csv(rows, delimiter=";").encode("cp1252"), xlsx(numbers),
                        as_csv(rows, delimiter="\t").encode("utf-16"),
                        as_csv([["Week 3"], *(row[::-1] for row in rows), [""] * 8]),
                        as_csv(rows).replace(",12,", ",12.0,").replace('"7,5"', "7.5/10")):
            self.grade(FILES)
            self.take(content)
            self.assertEqual(self.grades(), ["16.00", "15.00", ""], content)
            self.assertIn("Très bien; merci", (self.here / "marks/marks.json").read_text())

    def test_anyone_may_be_overridden(self):
        self.take("name,score\nstudent one,0\nStudent Three,10\n")
        self.assertEqual(self.grades(), ["0.00", "", "20.00"])

    def test_a_row_that_is_not_understood_changes_nothing(self):
        for table, cause in [("id,score\n12,11", "row 2: the score '11' is not a number from 0"),
                             ("id,score\n12,07-May", "'07-May' is not a number"),
                             ("id,score\n12,7/20", "'7/20' is not a number"),
                             ("id,score,comment\n12,7,5,good", "more cells than the header"),
                             ("id,score\n99,7", "'99' is no student"),
                             ("student,id,score\nStudent One,12,7", "is no student"),
                             ("id,score\n12,7\n12,8", "has another mark in row 2"),
                             ("id,max_score,score\n12,30,7", "max_score is 30, but this work is"),
                             ("id,points\n12,7", "needs a header")]:
            self.assertIn(cause, self.take(table, status=2))
            self.assertEqual(self.grades(), ["16.00", "", ""])

    def test_the_tables_of_several_graders_merge_unless_they_disagree(self):
        self.save("ann.csv", [["id", "score", "comment"], [11, 5, "Sign"], [12, "", "See me"]])
        self.save("bob.csv", [["id", "score"], [13, 1], [12, 7], [11, "5,0"]])
        self.assertIn("took 3 marks", self.grade(FILES, more="--marks ann.csv --marks bob.csv"))
        self.assertEqual(self.grades(), ["10.00", "14.00", "2.00"])
        self.assertEqual(self.column("marks/moodle.csv", "Feedback comments")[:2],
                         ["Score 5 of 10.<br>Sign", "Score 7 of 10.<br>See me"])

        self.save("cyd.csv", [["id", "score", "comment"], [13, 2, ""], [11, 5, "Order"]])
        said = self.grade(FILES, more="--marks ann.csv --marks bob.csv --marks cyd.csv", status=2)
        self.assertIn("cyd.csv: row 2: '13' has another mark in bob.csv: row 2. "
                      "Here it is 2, and there 1", said)
        self.assertIn("Here it is 5 with 'Order', and there 5 with 'Sign'", said)
        self.assertEqual(self.grades(), ["10.00", "14.00", "2.00"])

    def test_a_mark_that_was_given_for_other_work_holds_back_the_programs_too(self):
        said = self.take("id,score,marked_on\n11,3,:0123456789abcdef\n")
        self.assertIn("no longer applies, since their files have changed", said)
        self.assertEqual(self.grades(), ["", "", ""])

    def test_typed_marks_stay_and_the_table_only_gains_rows(self):
        self.save(TABLE, self.typed("7"), delimiter=";")
        typed = (self.here / TABLE).read_bytes()
        self.assertIn("kept, but not used; add --marks", self.grade(FILES))
        self.grade(FILES, more=f"--marks {TABLE}")
        self.grade(from_moodle(RIGHT, RIGHT))
        self.assertEqual((self.here / TABLE).read_bytes(), typed)
        self.grade(from_moodle(RIGHT, RIGHT, PDF))
        self.assertTrue((self.here / TABLE).read_bytes().startswith(typed))
        self.assertEqual(self.rows(TABLE, delimiter=";")[2][:2], ["Student Three", "13"])

    def test_marks_typed_into_another_table_are_kept_too(self):
        edited = (self.here / "marks/moodle.csv").read_text().replace("16.00", "17.00")
        (self.here / "marks/moodle.csv").write_text(edited)
        self.assertIn("kept as moodle-edited.csv", self.grade(FILES))
        self.assertEqual((self.here / "marks/moodle-edited.csv").read_text(), edited)
        (self.here / "mine").write_text("id,score\n12,7")
        self.fftrace("grade fft-4 download.zip --marks mine --format csv -o mine", status=2)
        self.assertEqual((self.here / "mine").read_text(), "id,score\n12,7")

    def test_a_percentage_is_not_taken_for_points(self):
        book = openpyxl.Workbook()
        book.active.append(["id", "score"])
        book.active.append([12, 0.75])
        for shown in ("0%", "0.0%"):
            book.active["B2"].number_format = shown
            book.save(self.here / "mine.xlsx")
            self.assertIn("the score '75%' is not a number",
                          self.grade(FILES, more="--marks mine.xlsx", status=2))

    def test_last_weeks_marks_and_pages_do_not_become_this_weeks(self):
        self.save(TABLE, [["id", "score"], ["11", "3"]])
        typed = (self.here / TABLE).read_bytes()
        self.fftrace("exercise new fft 0 18 -15 3 -o next.txt")
        self.assertIn("among the marks of 'fft-4', and this is 'next'",
                      self.grade(FILES, more=f"--marks {TABLE}", exercise="next.txt", status=2))
        self.assertIn("kept as hand-marks-fft-4.csv",
                      self.grade(from_moodle(RIGHT), exercise="next.txt"))
        self.assertEqual((self.here / "marks/hand-marks-fft-4.csv").read_bytes(), typed)
        self.assertEqual(self.rows(TABLE)[1:], [])
        self.assertEqual([page.name for page in self.here.glob("marks/feedback/*")],
                         ["Student-One-11.html"])

    def test_a_page_that_a_person_edited_is_kept(self):
        page = self.here / "marks/feedback/Student-One-11.html"
        page.write_text(page.read_text() + "<p>See me.</p>")
        self.assertIn("kept as feedback/Student-One-11-edited.html", self.grade(FILES))
        self.assertIn("See me.", page.with_name("Student-One-11-edited.html").read_text())
        self.assertNotIn("edited", self.grade(FILES))

    def test_an_edited_page_outlasts_a_run_without_its_student(self):
        page = self.here / "marks/feedback/Student-Two-12.html"
        page.write_text("See me.")
        self.grade(from_moodle(RIGHT))
        self.grade(FILES)
        self.assertEqual(page.with_name("Student-Two-12-edited.html").read_text(), "See me.")

    def test_a_mark_for_another_file_is_warned_of_in_any_script(self):
        folder = "Student One_11_assignsubmission_file/"
        for name, is_other in (("作业一", True), ("作业二", False), ("???", False)):
            self.save("mine", [["id", "file", "score"], [11, f"{folder}{name}.txt", 5]])
            said = self.grade({folder + "作业二.txt": RIGHT}, more="--marks mine")
            self.assertEqual("on another file" in said, is_other, name)

    def test_a_second_comment_does_not_join_the_first_in_silence(self):
        self.take("id,score,comment\n11,0,Copied")
        self.save("roster.csv", self.rows("marks/moodle.csv"))
        self.assertNotIn("earlier one", self.take("id,score,comment\n11,0,Copied"))
        self.assertIn("'Student One' is added to an earlier one",
                      self.take("id,score,comment\n11,8,Sorry"))
