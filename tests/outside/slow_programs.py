"""fftrace test, on programs that need Octave or NumPy, and on many that others wrote."""
import json
import random

from harness import ROOT
from programs import ITERATIVE, RECURSIVE, Testing, changed, smallest_failure
from programs import mutants as mutants_of

OCTAVE = """\
function y = myfft(x)
  n = length(x);
  if n == 1, y = x; return; end
  even = myfft(x(1:2:end));
  odd = myfft(x(2:2:end)) .* twiddles(n);
  y = [even + odd, even - odd];
end
function w = twiddles(n)
  w = exp(2i * pi * (0:n/2 - 1) / n);
end
"""


class Languages(Testing):
    def test_octave(self):
        self.assert_right("x = input('x? ');\nstem(abs(myfft(x)))\n" + OCTAVE, name="lab 2.m")
        self.assert_wrong(self.verdict(changed(OCTAVE, "0:n/2 - 1", "1:n/2"), name="myfft.m"), 2,
                          "counted-from-1", "Your y₀ = e₀ − o₀")
        self.assert_wrong(self.verdict(changed(OCTAVE, "x(1:2", "x(0:2"), name="myfft.m"), 2,
                          "crash", "line 4 (even = myfft(x(0:2:end));)")
        self.assert_wrong(self.verdict(changed(OCTAVE, "n == 1", "n < 0"), name="myfft.m"), 1,
                          "endless")
        self.assertIn("neither in Octave nor beside it",
                      self.refusal(changed(OCTAVE, "exp(", "toolbox_exp("), name="myfft.m"))

    def test_numpy_and_its_own_fft(self):
        verdict = self.assert_right("import numpy\ndef fft(x):\n"
                                    "    return numpy.fft.fft(x.reshape(-1))\n", "fft --sign -1")
        self.assertEqual(verdict["notes"], ["It calls a library's fft."])
        renamed = "from numpy.fft import fft as F\ndef fft(x): return F(x)\n"
        self.assertEqual(self.assert_right(renamed, "fft --sign -1")["notes"], verdict["notes"])

    def test_a_library_is_found_by_what_runs(self):
        hidden = "import numpy\nF = getattr(getattr(numpy, 'ff' + 't'), 'tff'[::-1])\n"
        verdict = self.assert_right(hidden + "def fft(x): return F(x)\n")
        self.assertEqual(verdict["shortcut"], "It calls a library's fft.")
        unused = "import numpy\n" + changed(RECURSIVE, "list(x)", "x if n else numpy.fft.fft(x)")
        self.assertIsNone(self.assert_right(unused)["shortcut"])
        octave = "function y = myfft(x)\n  y = feval(['ff' 't'], x);\nend\n"
        self.assertEqual(self.assert_right(octave, name="myfft.m")["shortcut"],
                         "It calls a library's fft.")
        own = self.assert_right(OCTAVE.replace("myfft", "fft"), name="fft.m")
        self.assertIsNone(own["shortcut"])

    def test_a_direct_sum_in_one_line_is_counted_too(self):
        matrix = ("import numpy as np\ndef fft(x):\n    k = np.arange(len(x))\n"
                  "    return np.exp(2j * np.pi * np.outer(k, k) / len(x)) @ x\n")
        self.assertIn("grows as n²", self.assert_right(matrix)["shortcut"])
        octave = "function y = dft(x)\n  k = 0:numel(x) - 1;\n  y = x * exp(2i*pi*k'*k/numel(x));"
        self.assertIn("grows as n²", self.assert_right(octave, name="dft.m")["shortcut"])

    def test_bitrevorder_is_supplied(self):
        self.assert_right(changed(OCTAVE, "  even = myfft(x(1:2:end));",
                                  "  r = bitrevorder(x); even = myfft(bitrevorder(r(1:n/2)));"),
                          name="myfft.m")

    def test_an_array_of_reals_is_blamed_where_it_is_made(self):
        real = "import numpy\n" + changed(RECURSIVE, "[0] * n", "numpy.zeros(n)",
                                          "cmath.exp", "numpy.exp")
        self.assertEqual(self.verdict(real)["line"], 9)
        self.assertEqual(self.verdict(changed(real, "k / n", "k / 3"))["line"], 9)

    def test_the_line_of_mutants(self):
        mutants = [(right, text) for right in (RECURSIVE, ITERATIVE) for text in mutants_of(right)]
        found = []
        for right, text in random.Random(2).sample(mutants, 30):
            if smallest_failure(text):
                line = next(k for k, pair in enumerate(zip(right.split("\n"), text.split("\n")), 1)
                            if pair[0] != pair[1])
                found.append(self.verdict(text, "fft --convention cs")["line"])
                self.assertIn(found[-1], (line, None), text)
        self.assertLess(found.count(None), len(found) / 5)


class Unseen(Testing):
    def test_each_fails_first_at_its_labelled_size(self):
        programs = json.loads((ROOT / "tests/programs/held-out.json").read_text())["programs"]
        # One's table may have any layout. The other's bug is another scale throughout.
        options = {"17": "--arguments x,roots", "54": "--norm backward"}
        for program in programs:
            with self.subTest(program["file"]):
                line = f"{program['task']} {options.get(program['file'][:2], '')}"
                if program["mod"]:
                    line += f" --mod {program['mod']}"
                verdict = self.verdict(program["text"], line, program["file"],
                                       status=0 if program["right"] else 1)
                self.assertEqual(verdict["smallest"] and verdict["smallest"]["size"],
                                 program["smallest"])
