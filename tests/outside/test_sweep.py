"""Whatever the mix of options, a run is refused or is right, and warns if it wraps."""
import json
import os
import re
import subprocess

import oracle
import sweep
from harness import FFTRACE, ProgramTest

RUNS_OF_EACH = int(os.environ.get("FFTRACE_TRIALS", 60))
NINES = "9" * 900


def whole_parts(value):
    """(3, -2) for the exact text 3-2*i."""
    real, imag = re.fullmatch(r"(-?\d+(?![\d*]))?(?:([-+]?\d*)\*?i)?", value["exact"]).groups()
    units = {None: 0, "": 1, "+": 1, "-": -1}
    return int(real or 0), units[imag] if imag in units else int(imag)


class Sweep(ProgramTest):
    def is_run(self, case):
        done = subprocess.run([FFTRACE, *case.words, "--view", "result", "--format", "json"],
                              cwd=self.here, capture_output=True, encoding="utf-8")
        if done.returncode == 2:
            # A refusal says what to change: an option, or the kind of values.
            self.assertRegex(done.stderr, r"fftrace: .*(--[a-z]|real values)")
            self.assertEqual(done.stdout, "")
            return False
        self.assertEqual(done.returncode, 0, done.stderr)
        self.assertEqual("wraps round" in done.stderr, case.wraps)
        self.assert_result(json.loads(done.stdout)["result"], case)
        self.assertIn("Right", self.fftrace("verify -", input=done.stdout).stdout)
        return True

    def assert_result(self, result, case):
        if case.modulus:
            self.assert_same([int(value["exact"]) for value in result],
                             [x % case.modulus for x in case.right])
        elif case.is_whole:
            self.assert_same([whole_parts(value) for value in result],
                             [(x.real, x.imag) for x in case.right])
        else:
            ours = [complex(value["re"], value["im"]) for value in result]
            # Rounding errors go with the size of the input, which a filter may remove altogether.
            self.assertTrue(oracle.agree(ours + [case.scale], case.right + [case.scale], 1e-9),
                            (ours[:4], case.right[:4]))

    def test_each_run_is_refused_or_right(self):
        for operation in sweep.OPERATIONS:
            count = RUNS_OF_EACH * (4 if operation in ("multiply", "convolve", "integers") else 1)
            ran = 0
            for case in sweep.cases(operation, count):
                with self.subTest(" ".join(word[:60] for word in case.words)):
                    ran += self.is_run(case)
            self.assertGreater(ran, count // 3, f"{operation} is nearly always refused")


class LargeIntegers(ProgramTest):
    a = [10**30 + k for k in range(70)]
    b = [10**25 - k * k for k in range(60)]

    def multiplied(self, options):
        done = self.fftrace(f"multiply {options} --format json",
                            *(", ".join(map(str, factor)) for factor in (self.a, self.b)))
        trace = json.loads(done.stdout)
        self.assertEqual(trace["options"]["integer_method"], "residues")
        self.assertNotIn("period", trace["options"])
        self.fftrace("verify -", input=done.stdout)
        return trace, [int(value["exact"]) for value in trace["result"]], done.stderr

    def test_digits_never_wrap(self):
        done = self.fftrace("multiply --integers --exact --size 1500", NINES, NINES, status=2)
        self.assertIn("use --size 1799 or more", done.stderr)
        trace = self.json("multiply --integers --exact --size 1800", NINES, NINES)
        self.assertEqual((trace["size"], trace["product"]), (1800, str(int(NINES)**2)))

    def test_a_size_too_small_wraps_with_a_warning(self):
        for options in ("--size 100", "--size 100 --algorithm dif"):
            trace, result, notes = self.multiplied(options)
            self.assert_same(result, oracle.wrapped(oracle.product(self.a, self.b), 100))
            self.assertEqual(trace["size"], 100)
            self.assertIn("wraps round", notes)

    def test_the_counts_are_those_of_the_algorithm_named(self):
        primes = 4  # The coefficients have 100 + 84 + 6 bits and a sign, and a prime holds 61.
        for algorithm, each in (("recursive", 128 * 8), ("dif", 128 * 8), ("direct", 256 * 255)):
            trace, result, _ = self.multiplied(f"--algorithm {algorithm}")
            self.assert_same(result, oracle.product(self.a, self.b))
            self.assertEqual(trace["algorithm"], algorithm)
            self.assertEqual(trace["counts"]["multiplications"], primes * (3 * each + 256))

    def test_a_method_that_cannot_be_had_is_replaced_openly(self):
        trace, result, notes = self.multiplied("--algorithm direct --size 30000")
        self.assert_same(result, oracle.product(self.a, self.b))
        self.assertEqual((trace["size"], trace["algorithm"]), (30000, "recursive"))
        self.assertIn("by the recursive algorithm at length 256", notes)

    def test_its_trimming_alone_is_not_drawn_as_a_transform(self):
        factors = [", ".join(map(str, factor)) for factor in (self.a, self.b)]
        for view in ("butterfly", "tree", "pipeline"):
            done = self.fftrace(f"multiply --view {view} --format svg", *factors, status=2)
            self.assertIn("no steps to draw; try --view plot", done.stderr)
        self.fftrace("multiply --frames -o a.svg", *factors)
        self.assertIn("First input", (self.here / "a-01.svg").read_text())
