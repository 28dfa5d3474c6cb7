"""How fftrace test finds a function or runs a command, and reads what comes back."""
import json
import shlex
import sys

from programs import C_DIRECT, DIRECT, MODULAR, PRODUCT, RECURSIVE, Testing, changed


class Calling(Testing):
    def test_a_file_with_its_own_demonstration(self):
        self.assert_right("import matplotlib.pyplot as plt\nimport absent_module\n" + RECURSIVE +
                          "n = int(input())\nwhile True:\n    print(fft([1] * n))\nplt.show()\n",
                          name="my 'fft' $(x).py")

    def test_a_notebook_by_its_last_definition(self):
        cells = ["%matplotlib inline\n!pip install x", "not python (", "def fft(x): return x",
                 changed(RECURSIVE, "k + n // 2", "k + n")]
        notebook = json.dumps({"cells": [{"cell_type": "code", "source": cell} for cell in cells]})
        self.assert_wrong(self.verdict(notebook, name="lab.ipynb"), 2, "crash", "cell 4, line 12")

    def test_a_root_or_a_list_of_them(self):
        by_root = changed(RECURSIVE, "fft(x):", "fft(x, omega):", "0::2])", "0::2], omega ** 2)",
                          "1::2])", "1::2], omega ** 2)", "cmath.exp(2j * cmath.pi * k / n)",
                          "omega ** k")
        self.assertEqual(self.assert_right(by_root)["call"], "fft(x, w)")
        by_list = by_root.replace("omega ** 2", "omega[::2]").replace("omega ** k", "omega[k]")
        self.assertEqual(self.assert_right(by_list)["call"], "fft(x, roots)")

    def test_doubt_names_the_option_that_settles_it(self):
        worded = RECURSIVE + "def run(x, how):\n    return {'go': fft}[how](x)\n"
        self.assertIn("--arguments", self.refusal(worded, "fft --function run"))
        self.assert_right(worded, "fft --function run --arguments \"x, 'go'\"")

    def test_a_user_of_the_transform_is_not_taken_for_it(self):
        user = "def loudest(x):\n    return max(map(abs, fft(x)))\n"
        self.assertEqual(self.assert_right(RECURSIVE + user.replace("loudest", "fft_peak"))["call"],
                         "fft(x)")
        nameless = self.assert_right((RECURSIVE + user).replace("fft", "bins"))
        self.assertEqual([(one["function"], one["correct"]) for one in nameless["functions"]],
                         [("bins", True), ("loudest", None)])

    def test_a_product_is_the_function_that_uses_a_transform(self):
        others = "def mul(a, b): return a\ndef multiply(a, b): return a\n"
        verdict = self.assert_right(PRODUCT.replace("multiply", "my_product") + others, "multiply")
        self.assertEqual(verdict["call"], "my_product(a, b)")
        self.assertIn("no name says multiply",
                      self.refusal(RECURSIVE + "def mul(a, b): return a\n", "multiply"))

    def test_what_holds_the_result(self):
        for result in ["list(range(len(x))), y", "y, [abs(v) for v in y]", "dict(enumerate(y))",
                       "[v.real for v in y], [v.imag for v in y]"]:
            self.assert_right(changed(DIRECT, "return y", f"return {result}"))

    def test_as_windows_saves_it(self):
        for encoding in ("utf-16", "utf-8-sig", "cp1252"):
            (self.here / "mine.py").write_text("# Übung\n" + RECURSIVE, encoding, newline="\r\n")
            self.assertTrue(self.json("test fft mine.py")["correct"])

    def test_a_module_of_its_own_is_no_library(self):
        (self.here / "helper.py").write_text(RECURSIVE)
        verdict = self.assert_right("from helper import fft\ndef my_fft(x): return fft(x)\n")
        self.assertEqual(verdict["notes"], [])

    def test_a_class_that_holds_the_list(self):
        method = changed(PRODUCT, "def multiply", "def helper") + POLYNOMIAL
        self.assertEqual(self.assert_right(method, "multiply")["call"], "__mul__(a, b)")
        self.assert_wrong(self.verdict(changed(method, "p * q", "p + q"), "multiply"), 1,
                          "pointwise")

    def test_numbers_of_its_own(self):
        self.assert_right(OWN_NUMBERS)
        self.assert_right("import cmath\n" + OWN_NUMBERS.replace("fft", "work") + (
            "def fft(x): return [(z.re, z.im) for z in work([Z(*pair) for pair in x])]\n"))
        self.assert_wrong(self.verdict(changed(OWN_NUMBERS, "c - z.im", "c + z.im")), 4,
                          "complex-parts", "Your Re(y₁) = Re(e₁) + Im(o₁); it should be")
        unknown = "def fft(x):\n    return [z.first for z in x]\n"
        self.assertIn("of a kind that is not known", self.refusal(unknown))
        self.assertIn("of a kind that is not known",
                      self.refusal(changed(DIRECT, "return y", "return str(y)")))

    def test_what_cannot_run_is_no_failure(self):
        self.assertIn("line 2: Python cannot read it", self.refusal("def fft(x):\n  return x +"))
        self.assertIn("module 'absent'", self.refusal("import absent\ndef fft(x): absent.f(x)"))
        self.assertIn("prints its result", self.refusal(changed(DIRECT, "return y", "print(y)")))
        self.assertIn("--command", self.refusal("class A {}", name="A.java"))
        undeclared = "void fft(double *re, double *im, int n) {\n  n = m;\n}"
        self.assertIn("line 2: it does not compile", self.refusal(undeclared, name="a.c"))
        for name, text, tool in [("a.py", RECURSIVE, "python3"), ("a.c", C_DIRECT, "gcc"),
                                 ("a.m", "function y = fft2(x)\ny = x;", "Octave")]:
            message = self.refusal(text, name=name, env={"PATH": str(self.here)})
            self.assertRegex(message, f"needs .*{tool}.* installed")

    def test_c_and_cpp(self):
        self.assertEqual(self.assert_right(C_DIRECT, name="mine.c")["call"], "dft(n, x, out)")
        astray = changed(C_DIRECT, "out[k] = sum", "out[k << 28] = sum")
        self.assert_wrong(self.verdict(astray, name="mine.c"), 2, "crash",
                          "at line 12 (out[k << 28] = sum;)")
        endless = changed(C_DIRECT, "for (int k", "if (n > 2) dft(n, x, out); for (int k")
        self.assert_wrong(self.verdict(endless, name="mine.c"), 4, "endless", "line 5")
        self.assertEqual(self.assert_right(CPP_MEMBER, "ifft", "mine.cpp")["call"], "dft(x, -1)")

    def test_a_command(self):
        reader = "import sys\nx = [complex(word) for word in sys.stdin.read().split()]\n"
        small = changed(MODULAR, "998244353, 3", "5, 2")
        main = "input(); print(*ntt([*map(int, input().split())]))"
        (self.here / "mine.py").write_text(small + main)
        command = shlex.join([sys.executable, "-S", "mine.py"])
        self.assertTrue(self.json("test fft --mod 5 --command", command)["correct"])
        (self.here / "mine.py").write_text(reader + "assert len(x) < 8\n" + changed(
            RECURSIVE, "2j * cmath.pi * k / n", "0") + "for z in fft(x): print(z.real, z.imag)")
        verdict = self.json("test fft --command", command, status=1)
        self.assert_wrong(verdict, 4, "twiddle", "Your y₁ = e₁ + o₁")
        self.assertIn("cannot be run", self.fftrace("test fft --command ./absent", status=2).stderr)

    def test_a_command_that_talks(self):
        (self.here / "mine.c").write_text(TALKER)
        self.call("gcc", "mine.c", "-o", "mine")
        verdict = self.json("test multiply --command ./mine")
        self.assertIn("both degrees", verdict["call"])
        in_parts = ("awk 'NR > 1 { re[NR] = $1; im[NR] = $2 } END { for (k = 0; k < NR - 1; k++) {"
                    "a = b = 0; for (j = 2; j <= NR; j++) { t = 6.2831853 * (j - 2) * k / (NR - 1);"
                    "a += re[j] * cos(t) - im[j] * sin(t); b += re[j] * sin(t) + im[j] * cos(t) }"
                    'printf "%.1f + i%.1f\\n", a, b } }\'')
        self.assertTrue(self.json("test fft --command", in_parts)["correct"])
        noisy = "echo 'TypeError: no' >&2; echo 'Node.js v20' >&2; false"
        self.assertIn("TypeError: no", self.fftrace("test fft --command", noisy, status=2).stderr)
        self.assertIn("only the start", self.fftrace(
            "test fft --command \"echo '[1, ... 27 more items]'\"", status=2).stderr)

    def test_memory_is_limited(self):
        greedy = changed(RECURSIVE, "    y = ", "    room = bytearray(n // 8 << 31)\n    y = ")
        self.assertEqual(self.verdict(greedy)["smallest"]["size"], 8)


POLYNOMIAL = """\
class Polynomial:
    def __init__(self, coefficients):
        self.terms = list(coefficients)
    def __mul__(self, other):
        return Polynomial(helper(self.terms, other.terms))
"""

OWN_NUMBERS = """\
import math
class Z:
    __slots__ = ("re", "im")
    def __init__(self, re, im):
        self.re, self.im = re, im
def fft(x):
    y = [Z(0, 0) for _ in x]
    for k, total in enumerate(y):
        for j, z in enumerate(x):
            c, s = math.cos(math.tau * j * k / len(x)), math.sin(math.tau * j * k / len(x))
            total.re += z.re * c - z.im * s
            total.im += z.re * s + z.im * c
    return y
"""

TALKER = r"""
#include <stdio.h>
int n, m, a[99], b[99], c[199];
int main(void) {
  printf("Degrees: ");
  scanf("%d %d", &n, &m);
  printf("\nYou typed:");
  for (int j = 0; j <= n && j < 99 && scanf("%d", a + j) == 1; j++) printf(" %d", a[j]);
  for (int k = 0; k <= m && k < 99 && scanf("%d", b + k) == 1; k++)
    for (int j = 0; j <= n; j++) c[j + k] += a[j] * b[k];
  printf("\nProduct:");
  for (int k = 0; k <= n + m; k++) printf(" %d", c[k]);
  printf("\nTime taken: 0.013 ms\n");
}
"""

CPP_MEMBER = """\
#include <complex>
#include <vector>
namespace course {
using Signal = std::vector<std::complex<double>>;
struct Fourier {
  static Signal dft(const Signal& x, int direction) {
    Signal y(x.size());
    for (std::size_t k = 0; k < x.size() * x.size(); ++k)
      y[k / x.size()] += x[k % x.size()] * std::polar(direction < 0 ? 1.0 / x.size() : 1.0,
          direction * 2 * M_PI * (k / x.size()) * (k % x.size()) / x.size());
    return y;
  }
};
}
"""
