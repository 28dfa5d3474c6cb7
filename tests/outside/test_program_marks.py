"""A homework that asks for a program."""
import json
import zipfile

from harness import ROOT, ProgramTest
from programs import (DIRECT, FIXED_SIZE, FROM_4, RECURSIVE, STEPS, STEPS_ADAPTER, TABLE_FROM_MAIN,
                      changed)

HOMEWORK = """\
[question 1]
exercise = fft-4
[question 2]
program = fft
points = 14
"""
WRONG_FROM_8 = changed(RECURSIVE, "* odd[k]", "* odd[k] * (n < 8 or k != 1)")


class Marking(ProgramTest):
    def hand_in(self, homework=HOMEWORK, **students):
        (self.here / "hw.txt").write_text(homework)
        key = self.fftrace("exercise key hw.txt").stdout
        for student, files in students.items():
            (self.here / "class" / student).mkdir(parents=True)
            for name, text in {"hw.txt": key, **files}.items():
                if text is not None:
                    (self.here / "class" / student / name).write_text(text)

    def marks(self, options="--run-code", folder="class"):
        submissions = self.json(f"grade hw.txt {folder} {options}")["submissions"]
        return {one["student"]: one for one in submissions}

    def test_each_size_earns_its_share(self):
        self.hand_in(a={"fft.py": "seed = 42\nname = 'x'\n" + RECURSIVE}, b={"q2.py": WRONG_FROM_8},
                     c={}, d={"fft.py": RECURSIVE, "hw.txt": None},
                     e={"main.py": "from mine import fft\n", "mine.py": RECURSIVE},
                     f={"fft.py": "def fft(x):\n    raise NotImplementedError\n"},
                     g={"fft.py": "def fft(x):\n    pass\n"})
        marks = self.marks()
        self.assertEqual({student: one["score"] for student, one in marks.items()},
                         {"a": 24, "b": 16, "c": 10, "d": 14, "e": 24, "f": 10, "g": 10})
        eight = next(field for field in marks["b"]["fields"] if field["label"] == "size 8")
        self.assertIn("Your y₁ = e₁; it should be e₁ + ω₈·o₁", eight["comment"])
        self.assertEqual(eight["mistakes"][0]["id"], "twiddle")

    def test_without_the_flag_nothing_is_run(self):
        leaves_a_sign = changed(RECURSIVE, "n == 1",
                                f"open({str(self.here / 'ran')!r}, 'w') and n == 1")
        self.hand_in(a={"fft.py": leaves_a_sign}, b={})
        waiting = self.marks("")["a"]
        self.assertEqual((waiting["status"], waiting["provisional_score"]), ("manual", 10))
        self.assertIn("--run-code", waiting["reason"])
        self.assertFalse((self.here / "ran").exists())
        self.marks()
        self.assertTrue((self.here / "ran").exists())

    def test_what_was_not_understood_goes_to_a_person(self):
        self.hand_in(a={"fft.py": "def fft(x) return"}, b={"Fft.java": "static void fft(int n) {}"},
                     c={"one.py": RECURSIVE, "two.py": WRONG_FROM_8}, d={"code.txt": RECURSIVE},
                     e={"fft.py": "# Question 1: 6, 15+15i\n" + RECURSIVE, "hw.txt": None},
                     f={"fft.py": "import absent\ndef fft(x): return absent.f(x)\n"},
                     g={"fft.py": '"""even = (0, -15)"""\n' + RECURSIVE, "hw.txt": None},
                     h={"fft.py": RECURSIVE.replace("fft", "fft_a") + "def fft_b(x): return x\n"})
        marks = self.marks()
        self.assertEqual({one["status"] for one in marks.values()}, {"manual"})
        self.assertIn("fft_a(x) is right, but fft_b(x) is wrong at size 2", marks["h"]["reason"])

    def test_what_could_not_be_tested_goes_to_a_person(self):
        self.hand_in("program = fft\n", a={"a.py": FROM_4}, b={"b.c": FIXED_SIZE},
                     c={"c.py": changed(TABLE_FROM_MAIN, "set_up(64)", "set_up(int(input()))")},
                     d={"d.py": "# a real signal\n" + changed(DIRECT, "x[j] *", "x[j].real *")})
        marks = self.marks()
        self.assertEqual({one["status"] for one in marks.values()}, {"manual"})
        for student, words in dict(a="sizes 1 and 2, which it declines", b="written for n = 8",
                                   c="no fault of its own", d="only real input").items():
            self.assertIn(words, marks[student]["reason"])

    def test_a_direct_sum_goes_to_a_person_only_if_the_homework_says_so(self):
        written = self.fftrace("exercise new fft --program").stdout
        self.assertIn("fast = yes\n", written)
        self.hand_in(written, direct={"a.py": DIRECT}, fast={"a.py": RECURSIVE})
        marks = self.marks()
        self.assertEqual((marks["direct"]["status"], marks["fast"]["score"]), ("manual", 7))
        self.assertIn("its work grows as n²", marks["direct"]["reason"])
        (self.here / "hw.txt").write_text("program = fft\n")
        self.assertEqual(self.marks()["direct"]["score"], 7)
        summary = self.fftrace("grade hw.txt class --run-code -o report").stdout
        self.assertRegex(summary, r"(?s)Needs attention.*\ndirect .*\nMarked.*\nfast ")
        self.assertRegex((self.here / "report/class.html").read_text(),
                         r"(?s)Needs attention.*>direct<.*>Marked<.*>fast<")

    def test_a_program_that_is_only_too_slow_goes_to_a_person(self):
        slow = changed(RECURSIVE, "    y = [0] * n", "    while n == 16: pass\n    y = [0] * n")
        self.hand_in("program = fft\n", slow={"a.py": slow}, fast={"a.py": RECURSIVE})
        self.assertIn("may be very slow and not wrong", self.marks()["slow"]["reason"])

    def test_a_homework_may_supply_an_adapter(self):
        (self.here / "adapter.py").write_text(STEPS_ADAPTER)
        self.hand_in(self.fftrace("exercise new fft --program --adapter adapter.py").stdout,
                     a={"a.py": STEPS}, b={"b.py": changed(STEPS, "* odd[k]", "* odd[0]")})
        marks = self.marks()
        self.assertEqual((marks["a"]["score"], marks["b"]["score"]), (7, 2))
        self.assertIn("The fault is in line 10", marks["b"]["fields"][2]["comment"])

    def test_an_inverse_needs_the_scale_of_the_sheet(self):
        unscaled = RECURSIVE.replace("fft", "ifft")
        halved = changed(unscaled, "return y", "return [v / 2 for v in y]")
        self.hand_in("program = ifft\n", a={"a.py": unscaled}, b={"b.py": halved})
        self.assertEqual([one["score"] for one in self.marks().values()], [1, 7])

    def test_loose_files_pair_by_name_or_wait(self):
        self.hand_in(a={"fft.py": RECURSIVE})
        self.assertEqual([one["score"] for one in self.marks(folder="class/a").values()], [24])
        (self.here / "class/a/other.txt").write_text("Q1: even = 0, -15")
        marks = self.marks(folder="class/a")
        self.assertEqual({one["status"] for one in marks.values()}, {"manual"})

    def test_the_homework_may_name_the_convention_and_the_function(self):
        self.hand_in("program = fft\nconvention = dsp\nfunction = mine\n",
                     a={"a.py": RECURSIVE.replace("fft", "mine")}, b={"b.py": RECURSIVE})
        marks = self.marks()
        self.assertEqual((marks["a"]["score"], marks["b"]["status"]), (2, "manual"))

    def test_keys_that_do_not_fit(self):
        for lines, words in [("program = match", "fft, ifft or multiply"),
                             ("program = fft\ninput = 1 2", "no input"),
                             ("program = fft\npoints = 1, 2", "one number"),
                             ("program = fft\nsize = 4", "'size' does not go"),
                             ("operation = fft\ninput = 1\nfunction = f", "program = fft")]:
            (self.here / "hw.txt").write_text(lines)
            self.assertIn(words, self.fftrace("exercise show hw.txt", status=2).stderr)
        (self.here / "hw.txt").write_text("operation = fft\ninput = 1\ntext = Let\n  function = f")
        self.assertIn("Let function = f", self.fftrace("exercise show hw.txt").stdout)

    def test_every_kind_of_sheet_reads_back(self):
        self.hand_in(a={"fft.py": RECURSIVE, "hw.txt": None})
        for kind in ("md", "docx", "html", "tex"):
            sheet = self.here / f"class/a/hw.{kind}"
            self.fftrace("exercise worksheet hw.txt -o", sheet)
            self.assertEqual([one["score"] for one in self.marks().values()], [14], kind)
            sheet.unlink()

    def test_the_frozen_homework_opens(self):
        shown = self.fftrace("exercise show", ROOT / "tests/frozen/v2/programs.txt").stdout
        self.assertIn("Write a function my_ifft", shown)
        self.assertIn("The numbers may be complex", shown)
        self.assertIn("mod 998244353", shown)
        (self.here / "mine.py").write_text(STEPS)
        marks = self.json("grade --run-code", ROOT / "tests/frozen/v3/programs.txt", "mine.py")
        self.assertEqual(marks["submissions"][0]["score"], 7)

    def test_the_gradescope_zip_runs_code_only_if_it_is_asked_for(self):
        self.hand_in(a={"fft.py": WRONG_FROM_8})
        self.fftrace("exercise gradescope fft-4 -o plain.zip")
        plain = zipfile.ZipFile(self.here / "plain.zip")
        self.assertNotIn(b"--run-code", plain.read("run_autograder"))
        self.fftrace("exercise gradescope hw.txt -o bundle.zip")
        root = self.here / "autograder"
        self.call("unzip", "-q", "bundle.zip", "-d", self.here / "source")
        root.mkdir()
        (self.here / "source").rename(root / "source")
        (self.here / "class/a").rename(root / "submission")
        self.assertIn("octave", (root / "source/setup.sh").read_text())
        script = (root / "source/run_autograder").read_text().replace("/autograder", str(root))
        self.call("sh", "-c", script)
        result = json.loads((root / "results/results.json").read_text())
        self.assertEqual((result["score"], result["tests"][-1]["name"]), (16, "Q2 size 64"))
