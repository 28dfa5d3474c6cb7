"""What a hand-in must not do: stop its class, or earn marks with fftrace's own pages."""
import json
import os
import re
import signal
import subprocess
import time

from hand_ins import BLANK, PDF, RIGHT, SLIPPED, Grading
from harness import FFTRACE


class Crashes(Grading):
    def with_pdftotext(self, script):
        """An environment in which reading a PDF runs the script, whose parent is the marker."""
        (self.here / "bin").mkdir()
        (self.here / "bin/pdftotext").write_text(f"#!/bin/sh\n{script}\n")
        (self.here / "bin/pdftotext").chmod(0o755)
        return {**os.environ, "PATH": f"{self.here}/bin:{os.environ['PATH']}"}

    def test_in_a_class(self):
        files = {f"Student {k}_{k}_assignsubmission_file/a.txt": RIGHT for k in range(10, 50)}
        self.download({**files, "Student 30_30_assignsubmission_file/b.pdf": PDF})
        done = self.fftrace("grade fft-4 download.zip -o marks/",
                            env=self.with_pdftotext("kill -KILL $PPID"))
        self.assertEqual(done.stderr.count("marking starts again"), 1)
        marks = json.loads((self.here / "marks/marks.json").read_text())["submissions"]
        self.assertEqual(len(marks), 40)
        self.assertEqual([(one["student"], one["status"], one["reason"])
                          for one in marks if one["score"] != 10],
                         [("Student 30", "unreadable",
                           "fftrace crashed while reading these files")])

    def test_alone_beside_a_pipe_and_in_an_autograder(self):
        (self.here / "zoe.pdf").write_bytes(PDF)
        env = self.with_pdftotext("kill -KILL $PPID")
        reason = "fftrace crashed while reading 'zoe.pdf'"
        self.assertIn(reason, self.fftrace("grade fft-4 zoe.pdf", env=env).stdout)
        both = self.json("grade fft-4 - zoe.pdf", env=env, input=RIGHT)["submissions"]
        self.assertEqual([one["score"] for one in both], [10, None])
        for platform in ("gradescope", "prairielearn"):
            self.fftrace(f"grade fft-4 zoe.pdf --format {platform} -o results.json", env=env)
            self.assertIn(reason, (self.here / "results.json").read_text())

    def test_a_run_that_is_stopped_does_not_go_on(self):
        (self.here / "a.pdf").write_bytes(PDF)
        env = self.with_pdftotext("touch started; sleep 1")
        with subprocess.Popen([FFTRACE, "grade", "fft-4", "a.pdf"], cwd=self.here, env=env,
                              stdout=subprocess.PIPE) as run:
            while not (self.here / "started").exists() and run.poll() is None:
                time.sleep(0.01)
            run.terminate()
            self.assertEqual(run.communicate()[0], b"")
        self.assertEqual(run.returncode, -signal.SIGTERM)

    def test_misnested_html(self):
        marks = self.marks({"a.html": "<html><table><math><td><mi><select></table>",
                            "b.txt": RIGHT})
        self.assertEqual(marks, {"a": "unreadable", "b": 10})
        self.assertEqual(self.report["submissions"][0]["reason"], "it has no answers")


class OwnPages(Grading):
    def assert_for_a_person(self, files, words, exercise="fft-4"):
        self.assertEqual(set(self.marks(files, exercise=exercise).values()), {"manual"})
        self.assertEqual(len(self.report["submissions"]), len(files))
        for one in self.report["submissions"]:
            self.assertIn(words, one["reason"])
            self.assertEqual(one["fields"], [])

    def test_feedback(self):
        (self.here / "blank.txt").write_text("odd = 1, 2\n" + BLANK)
        self.fftrace("exercise combine fft-4 multiply-4 -o hw.txt")
        for exercise in ("fft-4", "hw.txt"):
            grade = f"grade {exercise} blank.txt"
            pages = {f"{kind}.txt": self.fftrace(grade, "--format", kind).stdout
                     for kind in ("text", "markdown", "html", "latex", "json")}
            pages["narrow.txt"] = self.fftrace(f"{grade} --width 30").stdout
            pages["row.txt"] = re.search("^result +blank.*", pages["text.txt"], re.M)[0]
            self.assert_for_a_person(pages, "fftrace's own feedback", exercise)

    def test_solution(self):
        pages = {f"{kind}.txt": self.fftrace("exercise solution fft-4 --format", kind).stdout
                 for kind in ("text", "markdown", "html", "latex")}
        self.assert_for_a_person(pages, "fftrace's own worked solution")

    def test_own_work_beside_feedback_or_with_its_words_is_marked(self):
        (self.here / "slipped.txt").write_text(SLIPPED)
        slipped = self.json("grade fft-4 slipped.txt")["submissions"][0]["score"]
        feedback = self.fftrace("grade fft-4 slipped.txt --format html").stdout
        self.assertEqual(self.marks({
            "A_1_assignsubmission_file/sheet.txt": SLIPPED,
            "A_1_assignsubmission_file/feedback.html": feedback,
            "B_2_assignsubmission_file/sheet.txt": RIGHT + "# field, points: I got wrong 1/2\n",
            "C_3_assignsubmission_file/sheet.txt":
                self.fftrace("exercise show fft-4").stdout + RIGHT,
        }), {"A": slipped, "B": 10, "C": 10})
