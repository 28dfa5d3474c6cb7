"""The Gradescope zip, run in a root that holds a static shell and not one library."""
import json
import os
import shutil
import zipfile

from harness import ProgramTest


class Bundle(ProgramTest):
    def test_it_marks_a_variant_without_the_images_libraries(self):
        self.fftrace("exercise new fft --size 8 -o e.txt")
        self.fftrace("exercise gradescope e.txt -o autograder.zip")
        root = self.here / "root"
        with zipfile.ZipFile(self.here / "autograder.zip") as bundle:
            bundle.extractall(root / "autograder/source")
        (root / "bin").mkdir()
        for name in ("sh", "mkdir", "chmod"):
            shutil.copy("/bin/busybox", root / "bin" / name)
        (root / "autograder/submission").mkdir()
        key = self.fftrace("exercise key e.txt --seed s1").stdout
        (root / "autograder/submission/sheet.txt").write_bytes(key.encode("utf-16"))

        def score_of(student):
            (root / "autograder/submission_metadata.json").write_text(
                json.dumps({"users": [{"sid": student, "email": "a@example.org"}]}))
            as_root = [] if os.geteuid() == 0 else ["unshare", "--map-root-user"]
            self.call(*as_root, "/usr/sbin/chroot", root, "/bin/sh", "-c",
                      "sh /autograder/source/setup.sh && /autograder/source/run_autograder")
            result = json.loads((root / "autograder/results/results.json").read_text())
            self.assertEqual(len(result["tests"]), 5)
            return result["score"]

        self.assertEqual(score_of("s1"), 10)
        self.assertLess(score_of("s2"), 10)
