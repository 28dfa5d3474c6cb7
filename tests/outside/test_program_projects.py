"""Programs that fftrace must not blame, and its ways on: several functions, files and adapters."""
import os
import subprocess
import time

from harness import FFTRACE
from programs import (C_DIRECT, DIRECT, FIXED_SIZE, FROM_4, ITERATIVE, MODULAR, RECURSIVE, STEPS,
                      STEPS_ADAPTER, TABLE_FROM_MAIN, Testing, changed)


class Blame(Testing):
    def verdicts(self, text, status, name="mine.py"):
        functions = self.verdict(text, name=name, status=status)["functions"]
        return {one["function"]: one["correct"] for one in functions}

    def test_every_transform_has_a_verdict(self):
        broken = changed(ITERATIVE, "def fft", "def fft_loop", "if i < j", "if False")
        inverse = "def ifft(y):\n    return [v / len(y) for v in fft(y[:1] + y[:0:-1])]\n"
        self.assertEqual(self.verdicts(RECURSIVE + broken + inverse, 1),
                         {"fft": True, "fft_loop": False, "ifft": True})
        self.assert_right(RECURSIVE + broken, "fft --function fft")

    def test_a_helper_is_not_judged_alone(self):
        core = changed(RECURSIVE.replace("fft", "fft_core"), "x[0::2]", "x[:n // 2]",
                       "x[1::2]", "x[n // 2:]")
        outer = ("def fft(x):\n    return fft_core([x[int(f'{len(x) + k:b}'[:0:-1] or '0', 2)]\n"
                 "                     for k in range(len(x))])\n")
        self.assertEqual(self.verdicts(core + outer, 0), {"fft": True, "fft_core": None})

    def test_a_right_inverse_is_not_taken_for_the_transform(self):
        inverse = changed(DIRECT, "def fft", "def imyfft")
        wrong = changed(DIRECT, "def fft", "def myfft", "j * k", "j * j")
        self.assertEqual(self.verdicts(inverse + wrong, 1), {"myfft": False, "imyfft": True})

    def test_a_table_that_main_fills(self):
        self.assert_right(TABLE_FROM_MAIN)
        for old, new in [("set_up(64)", "set_up(8)"), ("set_up(64)", "set_up(int(input()))")]:
            self.assertIn("may be no fault of its own",
                          self.refusal(changed(TABLE_FROM_MAIN, old, new)))

    def test_a_table_in_another_layout(self):
        text = changed(RECURSIVE, "fft(x):", "fft(x, roots):", "0::2])", "0::2], roots)",
                       "1::2])", "1::2], roots)", "cmath.exp(2j * cmath.pi * k / n)",
                       "roots[n // 2 + k]")
        self.assertIn("it may expect another layout", self.refusal(text))

    def test_a_parameter_that_is_not_what_its_name_suggests(self):
        for name, twiddle in [("direction", "cmath.exp({'out': 2j}[direction] * 3.14159 * k / n)"),
                              ("omega", "omega(n, k)"), ("w", "cmath.exp(1j * w * k)")]:
            with self.subTest(name):
                text = changed(RECURSIVE, "fft(x):", f"fft(x, {name}):", "0::2])",
                               f"0::2], {name})", "1::2])", f"1::2], {name})",
                               "cmath.exp(2j * cmath.pi * k / n)", twiddle)
                self.assertIn(f"cannot tell what to pass to fft(x, {name})", self.refusal(text))

    def test_residues_without_their_prime(self):
        self.assertIn("name that with --mod", self.refusal(MODULAR))

    def test_a_size_that_only_a_table_uses(self):
        text = ("import cmath\nN = 16\nW = [cmath.exp(2j * cmath.pi * k / N) for k in range(N)]\n"
                "def fft(x):\n    return [sum(v * W[j * k % len(W)] for j, v in enumerate(x))\n"
                "            for k in range(len(x))]\n")
        self.assertEqual(self.assert_right(text)["sizes"], [{"size": 16, "outcome": "right"}])

    def test_an_input_of_its_own_class(self):
        text = ("class Signal(list):\n    def part(self, start): return Signal(self[start::2])\n"
                + changed(RECURSIVE, "x[0::2]", "x.part(0)", "x[1::2]", "x.part(1)"))
        self.assertIn("another kind of object", self.refusal(text))
        self.assert_right(changed(text, "fft(x):", "fft(x: Signal):"))

    def test_small_sizes_that_it_declines(self):
        verdict = self.assert_right(FROM_4)
        self.assertEqual([size["outcome"] for size in verdict["sizes"]][:3],
                         ["declined", "declined", "right"])
        self.assertEqual(self.verdict(changed(FROM_4, "k / n", "k"))["smallest"]["size"], 4)

    def test_a_fixed_size(self):
        self.assertEqual(self.assert_right(FIXED_SIZE, name="a.c")["sizes"],
                         [{"size": 8, "outcome": "right"}])
        self.assert_right(changed(FIXED_SIZE, "POINTS 8", "POINTS 256"), name="a.c")
        self.assertEqual(self.verdict(changed(FIXED_SIZE, "6.28", "3.14"), name="a.c")["smallest"]
                         ["size"], 8)
        nameless = changed(FIXED_SIZE, "#define POINTS 8\n", "").replace("POINTS", "16")
        self.assertIn("--size 8", self.refusal(nameless, name="a.c"))
        self.assert_right(nameless, "fft --size 16", "a.c")
        self.assert_right("N = 16\n" + DIRECT.replace("len(x)", "N"))


class WaysOn(Testing):
    def write(self, **files):
        for name, text in files.items():
            path = self.here / name.replace("__", "/").replace("_", ".")
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_text(text)

    def test_an_adapter_is_written_and_then_used(self):
        text = changed(STEPS, "def halves(x):", "def halves(x, how):", "0::2])", "0::2], how)",
                       "1::2])", "1::2], how)", "n == 1", "n == how['least']",
                       "halves(self.values)", "halves(self.values, dict(least=1))")
        self.assertIn("add --adapter adapter.py", self.refusal(text))
        self.assertIn("wrote the adapter", self.refusal(text, "fft --adapter adapter.py"))
        draft = (self.here / "adapter.py").read_text()
        self.assertTrue(draft.endswith("    return halves(x, COMPLETE_THIS)\n"), draft)
        self.assertIn("not finished", self.refusal(text, "fft --adapter adapter.py"))
        self.write(adapter_py=draft.replace("COMPLETE_THIS", "dict(least=1)"))
        self.assert_right(text, "fft --adapter adapter.py")
        self.assert_right(text + STEPS_ADAPTER)
        self.write(adapter_py=changed(STEPS_ADAPTER, "run()", "go()"))
        self.assertIn("the adapter's line 5", self.refusal(text, "fft --adapter adapter.py"))

    def test_what_only_an_adapter_can_settle_says_so_at_once(self):
        on_globals = "double a[8];\nvoid fft() {}\nint twice(int k) { return 2 * k; }\n"
        needs_n = changed(RECURSIVE, "/ n)", "/ n * ONE)")
        for text, line, name, cause in [
                (on_globals, "fft", "a.cpp", "fft() has no parameter for the input"),
                (RECURSIVE, "fft --arguments x[1:]", "a.py", "takes x only by itself"),
                ("ONE = int(input())\n" + needs_n, "fft", "a.py", "that line reads input"),
                ("ONE = one\n" + needs_n, "fft", "a.py", "NameError: name 'one' is not")]:
            with self.subTest(cause):
                refusal = self.refusal(text, line, name)
                self.assertIn(cause, refusal)
                self.assertIn("--adapter", refusal)

    def test_an_adapter_in_c(self):
        text = ("#include <complex.h>\ndouble complex bin(int k, const double *re, const double *im"
                ", int n) {\n  return n ? bin(k, re, im, n - 1) + (re[n - 1] + I * im[n - 1]) * "
                "cexp(I * k * (n - 1) * 0.78539816) : 0;\n}\n")
        self.assertIn("wrote", self.refusal(text, "fft --adapter adapter.c", "a.c"))
        draft = (self.here / "adapter.c").read_text()
        body = ("double complex y[8];\nfor (int k = 0; k < n; k++) y[k] = bin(k, re, im, n);\n"
                "for (int k = 0; k < n; k++) re[k] = creal(y[k]), im[k] = cimag(y[k]);\n}\n")
        self.write(adapter_c=draft[:draft.rindex("\n    ") + 1] + body)
        self.assert_right(text, "fft --adapter adapter.c --size 8", "a.c")

    def test_files_and_folders_of_c(self):
        text = changed(C_DIRECT, "#include <conio.h>", '#include "turn.h"\n#include <absent.h>',
                       "cos(2 * M_PI * j * k / n)", "cos(turn(j * k, n))")
        self.write(lab__src__dft_c=text + "void show(void) { Window w = open_window(); }\n",
                   lab__headers__turn_h="double turn(int k, int n);\n",
                   lab__lib__angles_c="double turn(int k, int n) { return 6.2831853 * k / n; }\n"
                                      "int main(void) { return 0; }\n")
        self.assertIn("in none of its files",
                      self.fftrace("test fft lab/src/dft.c", status=2).stderr)
        self.fftrace("test fft lab/src/dft.c lab/lib/angles.c --include lab/headers")
        self.fftrace("test fft lab")

    def test_a_package_of_its_own(self):
        self.write(lab__src__roots_py="from cmath import exp, pi\n",
                   lab__src__mine_py=changed(RECURSIVE, "import cmath",
                                             "from src import roots as cmath"))
        self.fftrace("test fft lab/src/mine.py")
        self.fftrace("test fft lab")

    def test_only_what_the_function_needs_is_loaded(self):
        self.assert_right(RECURSIVE + "open('ran', 'w')\nwhile True:\n    pass\ndef other(:\n")
        self.assertFalse((self.here / "ran").exists())

    def test_an_import_that_cannot_be_read_is_named_and_not_its_use(self):
        self.assertIn("line 1: Python cannot read it",
                      self.refusal(changed(RECURSIVE, "import cmath", "import\u00a0cmath")))


class Work(Testing):
    def test_the_count_is_the_same_every_time(self):
        # The same lines run in both, and one of them takes far longer over its last size.
        shortcuts = {self.assert_right(changed(DIRECT, "[], 0", f"[], 3 ** ({power})"))["shortcut"]
                     for power in ("0", "(len(x) == 256) * 2_000_000")}
        self.assertEqual(len(shortcuts), 1)
        self.assertIn("grows as n²", shortcuts.pop())
        self.assertIn("grows as n²", self.assert_right(C_DIRECT, name="a.c")["shortcut"])

    def test_time_does_not_count(self):
        sleeper = changed(RECURSIVE, "import cmath", "import cmath, time", "    y = ",
                          "    time.sleep((n > 64) * n * n * 1e-7)\n    y = ")
        self.assertIsNone(self.assert_right(sleeper)["shortcut"])


class Leavings(Testing):
    def start(self, ending):
        """The program's child leaves its process group, and its folder cannot be written in."""
        (self.here / "scratch").mkdir()
        (self.here / "mine.py").write_text(f"""\
import os, subprocess, time
def fft(x):
    if not os.path.exists("litter"):
        os.makedirs("litter/more")
        os.chmod("litter", 0o500)
        child = subprocess.Popen(["sleep", "100"], start_new_session=True)
        print(child.pid, os.getpid(), file=open({str(self.here / "pids")!r}, "a"), flush=True)
    {ending}
""")
        (self.here / "hw.txt").write_text("program = fft\n")
        return subprocess.Popen([FFTRACE, "grade", "hw.txt", "mine.py", "--run-code"],
                                cwd=self.here, stdout=subprocess.DEVNULL,
                                env=dict(os.environ, TMPDIR=self.here / "scratch"))

    def leavings(self):
        pids = (self.here / "pids").read_text().split()
        return [*(self.here / "scratch").iterdir(),
                *(pid for pid in pids if os.path.exists(f"/proc/{pid}"))]

    def wait_until(self, condition):
        for _ in range(600):
            if condition():
                return
            time.sleep(0.05)
        self.fail("it did not come about")

    def test_nothing_outlives_grade(self):
        self.start("raise NotImplementedError").wait()
        self.assertEqual(self.leavings(), [])

    def test_nor_a_grade_that_is_killed(self):
        grade = self.start("time.sleep(100)")
        self.wait_until(lambda: (self.here / "pids").exists() and (self.here / "pids").read_text())
        self.assertNotEqual(self.leavings(), [])
        grade.kill()
        grade.wait()
        self.wait_until(lambda: not self.leavings())
