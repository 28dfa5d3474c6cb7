"""-o never writes over an input, or over marks that a person typed."""
from gradebooks import Uploading, from_moodle, moodle
from hand_ins import PDF, RIGHT


class Overwriting(Uploading):
    def files(self):
        return {path: path.read_bytes() for path in self.here.rglob("*") if path.is_file()}

    def assert_refused(self, line, words):
        before = self.files()
        self.assertIn(words, self.fftrace(line, status=2).stderr, line)
        self.assertEqual(self.files(), before, line)

    def test_no_command_writes_over_what_it_reads(self):
        self.grade(from_moodle(RIGHT, PDF), moodle())
        (self.here / "signal.csv").write_text("1\n2\n3\n4\n")
        (self.here / "data.txt").write_text("operation = fft\ninput = file signal.csv\n")
        (self.here / "work").mkdir()
        (self.here / "work/ann.txt").write_text(RIGHT)
        (self.here / "alias.csv").symlink_to("roster.csv")
        self.fftrace("fft 1 2 -o trace.json")
        grade = "grade fft-4 download.zip --roster roster.csv"
        for line in (f"{grade} -o roster.csv", f"{grade} --format gradebook -o ./alias.csv",
                     f"{grade} --format json -o download.zip", "grade fft-4 work -o work/ann.txt",
                     "grade data.txt work -o data.txt", "exercise data data.txt -o signal.csv",
                     "exercise key data.txt -o data.txt", "fft signal.csv -o signal.csv",
                     "exercise combine data.txt fft-4 -o data.txt", "show trace.json -o trace.json",
                     "grade fft-4 download.zip --roster marks/moodle.csv -o marks/"):
            self.assert_refused(line, "is an input of this command")

    def test_typed_marks_stay_whether_or_not_the_command_reads_them(self):
        self.grade(from_moodle(RIGHT, PDF), moodle())
        self.fftrace("grade fft-4 download.zip -o marks/hand-marks.csv")  # nothing is typed in it
        self.save("marks/hand-marks.csv", [["student", "score", "comment"], ["Student Two", 7, ""]])
        self.save("short.csv", [["id", "score"], [12, 7]], "utf-16", delimiter="\t")
        for line in ("grade fft-4 download.zip -o marks/hand-marks.csv", "fft 1 2 -o short.csv"):
            self.assert_refused(line, "holds marks that were typed by hand")

    def test_earlier_output_is_replaced(self):
        self.download(from_moodle(RIGHT))
        for _ in range(2):
            self.fftrace("grade fft-4 download.zip -o table.csv")
            self.fftrace("exercise key fft-4 -o fft-4")
        self.assertEqual(self.column("table.csv", "score"), ["10"])
