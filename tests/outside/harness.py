"""Runs the built program in an empty folder."""
import json
import os
import pathlib
import shlex
import subprocess
import tempfile
import unittest

ROOT = pathlib.Path(__file__).resolve().parents[2]
FFTRACE = os.environ.get("FFTRACE", str(ROOT / "build/fftrace"))

COURSE = sorted(ROOT.glob("exercises/*/exercise.txt"))
COURSE_IN_NUMBERS = [path for path in COURSE if "\nrubric = " not in path.read_text()]


class ProgramTest(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.here = pathlib.Path(folder.name)

    def call(self, *words, status=0, **options):
        done = subprocess.run([str(word) for word in words], cwd=self.here, capture_output=True,
                              encoding="utf-8", errors="replace", **options)
        self.assertEqual(done.returncode, status, (words, done.stdout[-3000:], done.stderr[-3000:]))
        return done

    def fftrace(self, line, *more, **options):
        return self.call(FFTRACE, *shlex.split(line), *more, **options)

    def status_of(self, line):
        return subprocess.run([FFTRACE, *shlex.split(line)], cwd=self.here,
                              capture_output=True).returncode

    def json(self, line, *more, **options):
        return json.loads(self.fftrace(line, *more, "--format", "json", **options).stdout)

    def result(self, line, *more):
        return [complex(value["re"], value["im"]) for value in self.json(line, *more)["result"]]

    def assert_same(self, ours, right):
        """Entry by entry, for unittest takes minutes to describe how two long lists differ."""
        self.assertEqual(len(ours), len(right))
        for index, (one, other) in enumerate(zip(ours, right)):
            self.assertEqual(one, other, f"entry {index}")
