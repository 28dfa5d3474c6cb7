"""The manual's routes through Moodle and Canvas, taken against a model of each importer."""
import re
import zipfile

from gradebooks import Uploading, canvas
from hand_ins import RIGHT, SLIPPED, docx, run
from importers import CanvasAssignment, MoodleAssignment

BOX = ("Allow updating records that have been modified more recently in Moodle than in the "
       "spreadsheet")


class ThroughMoodle(Uploading):
    def setUp(self):
        super().setUp()
        self.site = MoodleAssignment()
        self.first_worksheet = self.site.worksheet()
        self.save("roster.csv", self.first_worksheet)
        self.fftrace("exercise new fft -o e.txt")
        said = self.fftrace("exercise worksheet e.txt --roster roster.csv -o sheets.zip").stderr
        self.assertIn("tick “Feedback files”", said)
        self.site.upload_files(self.here / "sheets.zip")

    def mark(self, numbers, roster):
        files = {}
        for number in numbers:
            student = self.site.students[number]
            self.assertIn(f"seed = {number}", student["files"]["e.txt"])
            folder = f"{student['name']}_{number}_assignsubmission_file"
            files[f"{folder}/e.txt"] = self.fftrace(f"exercise key e.txt --seed {number}").stdout
        return self.grade(files, roster, exercise="e.txt")

    def test_the_first_worksheet_needs_the_box_that_we_name(self):
        self.assertIn(f"tick “{BOX}”", self.mark(["11", "12"], self.first_worksheet))
        self.site.upload_grades(self.rows("marks/moodle.csv"), allows_newer=False)
        self.assertEqual(self.site.column("grade"), ["", "", ""])
        self.site.upload_grades(self.rows("marks/moodle.csv"), allows_newer=True)
        self.site.upload_files(self.here / "marks/moodle-feedback.zip")
        self.assertEqual(self.site.column("grade"), ["20.00", "20.00", ""])
        self.assertIn("Student Two", self.site.students["12"]["files"]["feedback.html"])

    def test_a_new_worksheet_keeps_what_a_colleague_typed_and_late_work_follows(self):
        self.site.touch("13", grade="9.00", comment="Seen on paper")
        for numbers in (["11"], ["11", "12"]):
            self.mark(numbers, self.site.worksheet())
            self.site.upload_grades(self.rows("marks/moodle.csv"), allows_newer=True)
            self.site.upload_files(self.here / "marks/moodle-feedback.zip")
        self.assertEqual(self.site.column("grade"), ["20.00", "20.00", "9.00"])
        self.assertEqual(self.site.column("comment")[1:], ["Score 10 of 10.", "Seen on paper"])


class ThroughCanvas(Uploading):
    def text_in(self, name, file):
        """As the program that opens such a name would show it."""
        if name.endswith(".docx"):
            return re.sub("<.*?>", "", zipfile.ZipFile(file).read("word/document.xml").decode())
        if name.endswith(".pdf"):
            (self.here / name).write_bytes(file.read())
            return self.call("pdftotext", name, "-").stdout
        text = file.read().decode()
        self.assertEqual("<html" in text, name.endswith(".html"), name)
        return text

    def test_feedback_opens_under_the_name_of_the_students_own_file(self):
        word = docx("".join(f"<w:p>{run(line)}</w:p>" for line in SLIPPED.splitlines()))
        site = CanvasAssignment({
            901: (201, "hw3.docx", word), 902: (202, "hw3.txt", SLIPPED),
            903: (202, "photo.JPG", b"\xff\xd8\xff\xe0"), 904: (203, "hw3.md", SLIPPED),
            905: (204, "scan.pdf", b"%PDF-1.7\n"), 906: (205, "hw3.html", f"<pre>{SLIPPED}</pre>"),
            907: (206, "hw3.tex", SLIPPED), 908: (207, "photo.png", b"\x89PNG")})
        self.download(site.download())
        self.save("typed.csv", [["id", "score"], [204, 8], [207, 8]])
        said = self.fftrace("grade fft-4 download.zip --marks typed.csv -o marks/").stderr
        comments = site.reupload(self.here / "marks/canvas-feedback.zip")
        self.assertEqual(sorted(comments), [201, 202, 203, 204, 205, 206])
        handed_back = {}
        for user, (name, file) in comments.items():
            handed_back[f"{user}-{name}"] = file.getvalue()
            self.assertRegex(self.text_in(name, file), r"Score: \$?8\b", name)
        self.assertIn("cannot reach 'student', since Canvas gives feedback the name", said)
        self.assertIn("“Re-Upload Submissions”", said)
        self.assertEqual(set(self.marks(handed_back).values()), {"manual"})

    def test_the_grades_change_nothing_else(self):
        gradebook = canvas()
        self.grade({"onestudent_201_901_a.txt": RIGHT}, gradebook)
        gradebook[2][5], gradebook[3][6] = "5.00", "11.00"  # typed in Canvas since the export
        CanvasAssignment.import_grades(gradebook, self.rows("marks/canvas.csv"))
        self.assertEqual([row[5:7] for row in gradebook[2:]],
                         [["5.00", "20.00"], ["4.00", "11.00"], ["4.00", ""]])
