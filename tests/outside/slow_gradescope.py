"""The Gradescope zip, run in a root that holds a static shell and not one library."""
import json
import os
import shutil
import zipfile

from harness import ProgramTest


class Bundle(ProgramTest):
    def install(self, exercise_and_options, sheet):
        self.fftrace(f"exercise gradescope {exercise_and_options} -o autograder.zip")
        self.root = self.here / "root"
        with zipfile.ZipFile(self.here / "autograder.zip") as bundle:
            bundle.extractall(self.root / "autograder/source")
        (self.root / "bin").mkdir()
        for name in ("sh", "mkdir", "chmod"):
            shutil.copy("/bin/busybox", self.root / "bin" / name)
        (self.root / "autograder/submission").mkdir()
        (self.root / "autograder/submission/sheet.txt").write_bytes(sheet.encode("utf-16"))

    def result_for(self, **user):
        (self.root / "autograder/submission_metadata.json").write_text(
            json.dumps({"users": [{"email": "a@example.org", **user}]}))
        as_root = [] if os.geteuid() == 0 else ["unshare", "--map-root-user"]
        self.call(*as_root, "/usr/sbin/chroot", self.root, "/bin/sh", "-c",
                  "sh /autograder/source/setup.sh && /autograder/source/run_autograder")
        return json.loads((self.root / "autograder/results/results.json").read_text())

    def test_it_marks_a_variant_without_the_images_libraries(self):
        self.fftrace("exercise new fft --size 8 -o e.txt")
        self.install("e.txt", self.fftrace("exercise key e.txt --seed s1").stdout)
        own = self.result_for(sid="s1")
        self.assertEqual((own["score"], len(own["tests"])), (10, 5))
        self.assertLess(self.result_for(sid="s2")["score"], 10)

    def test_a_homework_by_the_ids_of_a_roster(self):
        self.fftrace("exercise new fft -o e.txt")
        self.fftrace("exercise combine e.txt fft-4 -o hw.txt")
        (self.here / "roster.csv").write_text("id,email\n71,a@example.org\n72,b@example.org\n")
        self.install("hw.txt --roster roster.csv",
                     self.fftrace("exercise key hw.txt --seed 71").stdout)
        own = self.result_for(sid=None)
        self.assertEqual((own["score"], len(own["tests"])), (20, 10))
        self.assertLess(self.result_for(email="b@example.org")["score"], 20)

    def test_one_seed_for_all_stays_text(self):
        seed = '''--seed "-a \\"b\\" $(c) 'd"'''
        self.fftrace("exercise new fft -o e.txt")
        self.install(f"e.txt {seed}", self.fftrace(f"exercise key e.txt {seed}").stdout)
        self.assertEqual(self.result_for(sid="s1")["score"], 10)

    def test_an_empty_seed_gives_everybody_the_sheet_that_has_none(self):
        self.fftrace("exercise new fft -o e.txt")
        self.install("e.txt --seed ''", self.fftrace("exercise key e.txt").stdout)
        self.assertEqual(self.result_for(sid="s1")["score"], 10)
