"""Never a wrong upload: each platform's gradebook, and its zip of feedback."""
import json

from gradebooks import (Uploading, blackboard, brightspace, canvas, from_canvas, from_moodle,
                        moodle)
from hand_ins import BLANK, PDF, RIGHT, SLIPPED


class Moodle(Uploading):
    def grades(self):
        return self.column("marks/moodle.csv", "Grade")

    def test_each_student_gets_their_own_page(self):
        said = self.grade(from_moodle(RIGHT, SLIPPED, PDF), moodle())
        self.assertIn("fills the column 'Grade', out of 20: 2 of 3 rows change", said)
        self.assertEqual(self.grades(), ["20.00", "16.00", ""])
        pages = self.entries("marks/moodle-feedback.zip")
        self.assertEqual(list(pages), ["Student One_11_assignsubmission_file/feedback.html",
                                       "Student Two_12_assignsubmission_file/feedback.html"])
        for page, own, other in zip(pages.values(), ("One", "Two"), ("Two", "One")):
            self.assertIn(f"Student {own}", page)
            self.assertNotIn(f"Student {other}", page)

    def test_a_teams_number_is_no_participants(self):
        files = {"Team A_13_assignsubmission_file/a.txt": SLIPPED,
                 "Team B_11_assignsubmission_file/a.txt": RIGHT}
        self.grade(files, moodle(Group=["Team A", "Team A", "Team B"]))
        self.assertEqual(self.grades(), ["16.00", "16.00", "20.00"])
        self.assertEqual([name.split("/")[0] for name in self.entries("marks/moodle-feedback.zip")],
                         [name.split("/")[0] for name in files])
        self.assertIn("no row of its own for 'Team A'", self.grade(files, moodle()))
        self.assertEqual(self.grades(), ["", "", ""])

    def test_the_worksheet_of_another_assignment_gets_no_marks(self):
        self.grade(from_moodle(RIGHT, SLIPPED, BLANK),
                   moodle(Identifier=[f"Participant {k}" for k in (12, 13, 11)]))
        self.assertEqual(self.grades(), ["", "", ""])

    def test_drafts_late_work_and_locked_rows_are_pointed_out(self):
        said = self.grade(from_moodle(RIGHT, RIGHT, RIGHT), moodle(
            Status=["Draft (not submitted)", "Submitted for grading - 2 hours late", "Submitted"],
            Grade_can_be_changed=["Yes", "Yes", "No"]))
        for remark in ("'Student One' is a draft", "'Student Two' came late",
                       "'Student Three' has a locked grade"):
            self.assertIn(remark, said)
        self.assertEqual(self.grades(), ["20.00", "20.00", ""])

    def test_our_comment_follows_the_grade_and_a_persons_stays(self):
        roster = moodle(Grade=["3.00", "3.00", "3.00"], Feedback_comments=[
            "Score 1.5 of 10. even: wrong.", "Neat; but late", "Score 1.5 of 10.<br>See me"])
        said = self.grade(from_moodle(RIGHT, RIGHT, RIGHT), roster)
        self.assertIn("the grade of 'Student One' changes from 3.00 to 20.00", said)
        self.assertEqual(self.column("marks/moodle.csv", "Feedback comments"),
                         ["Score 10 of 10.", "Neat; but late", "Score 10 of 10.<br>See me"])
        self.grade(from_moodle(RIGHT, RIGHT), moodle(Grade=["3.00", "", ""]), "--keep-grades")
        self.assertEqual(self.grades(), ["3.00", "20.00", ""])

    def test_a_scale_stops_only_the_upload(self):
        roster = moodle(Maximum_grade=["Fail\nPass"] * 3)
        roster[0][5] = "Scale"
        self.grade(from_moodle(RIGHT), moodle())
        self.assertIn("graded on a scale", self.grade(from_moodle(SLIPPED), roster))
        self.assertFalse((self.here / "marks/moodle.csv").exists())
        self.assertEqual(self.column("marks/marks.csv", "score")[0], "8")

    def test_headers_that_nobody_listed(self):
        roster = moodle(Maximum_grade=["20"] * 3, Status=["a; b; c; d; e; f; g; h; i; j"] * 3)
        roster[0] = ["甲", "乙", "丙", "丁", "戊", "己", "庚", "辛（壬）", "癸"]
        self.grade(from_moodle(RIGHT, SLIPPED), roster)
        self.assertEqual(self.column("marks/moodle.csv", "戊"), ["20.00", "16.00", ""])

    def test_all_else_in_the_worksheet_stays_byte_for_byte(self):
        sheet = ('\ufeffID,"Vollständiger Name",Status,Bewertung,Bestwertung,"Änderbar",'
                 '"Zuletzt geändert (Bewertung)"\r\n'
                 'Teilnehmer/in11,"Eins, A",Offen,{},"20,00",Ja,-\r\n'
                 'Teilnehmer/in12,"Zwei ""B""",Offen,"3,00","20,00",Ja,-\r\n')
        self.download({"A Eins_11_assignsubmission_file/a": SLIPPED,
                       "B_12_assignsubmission_file/a": PDF})
        for encoding in ("utf-8", "utf-16-le"):
            (self.here / "book.csv").write_bytes(sheet.format("").encode(encoding))
            self.fftrace("grade fft-4 download.zip --gradebook book.csv --format gradebook -o out")
            self.assertEqual((self.here / "out").read_bytes(),
                             sheet.format('"16,00"').encode(encoding))


class Canvas(Uploading):
    def upload_for(self, book, files):
        self.download(files)
        (self.here / "book.csv").write_text(book)
        return self.fftrace("grade fft-4 download.zip --gradebook book.csv --format gradebook")

    def test_the_upload_holds_only_what_was_marked(self):
        said = self.grade(from_canvas(SLIPPED, RIGHT, PDF), canvas(["", "EX", "7.00"]))
        self.assertIn("'A first FFT (2)', out of 20: 1 of 3 rows changes", said)
        self.assertIn("'Two, Student' is excused", said)
        self.assertEqual(self.rows("marks/canvas.csv"), [
            ["Student", "ID", "SIS User ID", "SIS Login ID", "Section", "A first FFT (2)"],
            ["    Points Possible", "", "", "", "", "20.00"],
            ["One, Student", "201", "S0", "one", "A", "16.00"]])
        self.assertEqual(list(self.entries("marks/canvas-feedback.zip")),
                         ["onestudent_201_901_feedback.txt", "twostudent_202_902_feedback.txt"])

    def test_a_column_is_never_guessed_among_several(self):
        roster = canvas()
        roster[0][6] = "Week 3 (2)"
        self.assertIn("'Quiz (1)' or 'Week 3 (2)'", self.grade(from_canvas(RIGHT), roster))
        self.assertFalse((self.here / "marks/canvas.csv").exists())
        self.fftrace("grade fft-4 download.zip --gradebook roster.csv -o named/", status=2)
        self.assertTrue((self.here / "named/class.html").exists())
        self.grade(from_canvas(RIGHT), roster, "--assignment 'week 3'")
        self.assertEqual(self.column("marks/canvas.csv", "Week 3 (2)"), ["20.00", "20.00"])

    def test_the_only_column_or_a_new_one(self):
        files = from_canvas(SLIPPED)
        only = self.upload_for('Student,ID,Section,Quiz (2)\nA,22,5" disks,\nB,201,x,\n', files)
        self.assertEqual(only.stdout, "Student,ID,Section,Quiz (2)\nB,201,x,8.00\n")
        self.assertIn("only assignment is 'Quiz', and this is 'A first FFT'", only.stderr)
        self.assertIn("the marks are out of 10", only.stderr)
        new = self.upload_for("LastName,FirstName,ID,Section\nOne,Student,201,x\n", files)
        self.assertEqual(new.stdout,
                         "LastName,FirstName,ID,Section,A first FFT\nOne,Student,201,x,8.00\n")

    def test_a_groups_name_is_no_id(self):
        self.grade({"team_7_12_201_901_a.txt": RIGHT}, canvas())
        self.assertEqual(self.column("marks/canvas.csv", "ID"), ["", "201"])
        missing = json.loads((self.here / "marks/marks.json").read_text())["missing"]
        self.assertEqual(["group" in one["reason"] for one in missing], [True, True])
        self.grade({"team_202_7_201_901_a.txt": RIGHT}, canvas())
        marked, = json.loads((self.here / "marks/marks.json").read_text())["submissions"]
        self.assertIn("the ids of several students", marked["reason"])
        self.assertEqual(self.column("marks/canvas.csv", "ID"), [""])

    def test_a_new_copy_beats_a_better_old_one(self):
        self.assertEqual(self.marks({"a_21_901_hw.txt": RIGHT, "a_21_1000_hw-1.txt": SLIPPED}),
                         {"a": 8})

    def test_a_dated_folder_is_no_name_of_canvass(self):
        files = {"hw3_2026_10_05/s1.txt": RIGHT, "hw3_2026_10_05/s2.txt": BLANK}
        self.assertEqual(self.marks(files), {"s1": 10, "s2": 0})


class Blackboard(Uploading):
    def test_the_latest_attempt_is_marked_and_receipts_are_not(self):
        def attempt(login, day, file):
            return f"A_first FFT_{login}_attempt_2026-10-{day}-09-00-00{file}"

        self.save("roster.csv", blackboard(), "utf-16", delimiter="\t")
        self.grade({attempt("s_one", "01", "_long draft.txt"): RIGHT,
                    attempt("s_one", "12", "_a.txt"): SLIPPED,
                    attempt("s_one", "12", ".txt"): "Name: Student One (s_one)\nFiles: 1\n",
                    attempt("s_two", "03", ".txt"): f"\nSubmission Field:\n{RIGHT}\nComments:\n",
                    attempt("s_three", "01", "_a.txt"): SLIPPED,
                    attempt("s_three", "02", "_a.pdf"): PDF})
        self.assertEqual(self.rows("marks/blackboard.xls", "utf-16", delimiter="\t"), [
            ["Last Name", "First Name", "Username", "Student ID", blackboard()[0][-1]],
            ["One", "Student", "s_one", "701", "16.00"],
            ["Two", "Student", "s_two", "702", "20.00"]])
        self.assertIn("earlier attempt", *self.column("marks/hand-marks.csv", "reason"))


class Brightspace(Uploading):
    def test_attempts_go_by_their_dates_and_the_index_is_no_student(self):
        self.grade({"index.html": "<table><tr><td>1, 2</table>",
                    "31-555 - Student One - Sep 30, 2026 1100 PM/a.txt": RIGHT,
                    "31-555 - Student One - Oct 1, 2026 900 AM/a.txt": SLIPPED,
                    "32-555 - Student Two - Oct 1, 2026 1205 AM - a.txt": SLIPPED,
                    "32-555 - Student Two - Oct 1, 2026 105 PM - a.txt": RIGHT}, brightspace())
        self.assertEqual(self.rows("marks/brightspace.csv"), [
            ["OrgDefinedId", "Username", *brightspace()[0][-2:]],
            ["#701", "#sone", "16.00", "#"], ["#702", "#stwo", "20.00", "#"]])
        self.assertEqual(self.column("marks/marks.csv", "status"), ["marked", "marked", "missing"])
        self.assertEqual(list(self.entries("marks/brightspace-feedback.zip")), [
            "31-555 - Student One/feedback.html", "32-555 - Student Two/feedback.html"])


class Gradescope(Uploading):
    def test_the_variant_is_that_of_any_member_however_the_roster_knew_them(self):
        self.fftrace("exercise new fft -o e.txt")
        users = [{"sid": None, "name": "Student One", "email": "one@example.org"},
                 {"sid": "702", "name": "Student Two", "email": "two@example.org"}]
        (self.here / "users.json").write_text(json.dumps({"users": users}))

        def result(seed):
            self.fftrace(f"exercise key e.txt --seed '{seed}' -o key.txt")
            return json.loads(self.fftrace(
                "grade e.txt key.txt --metadata users.json --format gradescope").stdout)

        for seed in ("Student One", "one@example.org", "702"):
            self.assertEqual(result(seed)["output"], "Score: 10 of 10.", seed)
        stranger = result("703")
        self.assertEqual(stranger["score"], 0)
        self.assertIn("not known to be this student's", stranger["output"])
