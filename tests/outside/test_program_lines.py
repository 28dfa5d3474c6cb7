"""The trace of a student's Python function, and the line that is blamed."""
from programs import ITERATIVE, MODULAR, PRODUCT, RECURSIVE, Testing, changed

LOOP = """\
import cmath
def fft(x):
    n = len(x)
    a = [x[int(format(n + i, "b")[:0:-1] or "0", 2)] for i in range(n)]
    m = 2
    while m <= n:
        angle = 2 * cmath.pi / m
        root = cmath.exp(1j * angle)
        for start in range(0, n, m):
            w = 1
            for k in range(start, start + m // 2):
                t = w * a[k + m // 2]
                a[k + m // 2] = a[k] - t
                a[k] = a[k] + t
                w *= root
        m *= 2
    return a
"""

WITH_FLAG = changed(RECURSIVE, "fft(x):", "fft(x, inverse=False):", "0::2])", "0::2], inverse)",
                    "1::2])", "1::2], inverse)", "2j", "(-2j if inverse else 2j)") + """\
def ifft(y):
    return [v / len(y) for v in fft(y, True)]
def multiply(a, b):
    room = [0] * len(a)
    return [round(v.real) for v in ifft([p * q for p, q in zip(fft(a + room), fft(b + room))])]
"""


class Lines(Testing):
    def report(self, text, line="fft", status=1):
        (self.here / "mine.py").write_text(text)
        return self.fftrace(f"test {line} --width 200 mine.py", status=status).stdout

    def test_the_first_wrong_store_is_named_in_the_letters_of_the_recursion(self):
        text = changed(RECURSIVE, "even[k] - t", "odd[k] - t")
        verdict = self.verdict(text)
        self.assertEqual((verdict["line"], verdict["mistakes"]), (12, []))
        self.assertIn("line 12 stored 0 in y[1]; it should be e₀ − o₀ = 1", verdict["fault"])
        self.assertEqual([step["line"] for step in verdict["steps"] if step["parts"]], [12])
        self.assertIn("├─ fft(0) gives (0), which is right\n"
                      "└ gives (1, 0), and should give (1, 1)\n", self.report(text))

    def test_a_loop_is_shown_as_stages_and_a_wrong_root_is_named(self):
        report = self.report(changed(LOOP, "2 * cmath.pi", "4 * cmath.pi"))
        self.assertIn("Your ω is ω²", report)
        self.assertRegex(report, r"1 +\(0, 0, 1, 1\) +\(0, 0, 1, 1\)\n"
                                 r"2 +\(1, −1, −1, 1\) +\(1, i, −1, −i\) +wrong\n")

    def test_the_line_is_the_fault_and_not_one_that_could_make_up_for_it(self):
        for right, old, new, line in [
                (LOOP, "2 * cmath.pi", "cmath.pi", 7), (LOOP, "1j * angle", "2j * angle", 8),
                (LOOP, "m <= n", "m < n", 6), (LOOP, "        w *= root", "    w *= root", 15),
                (LOOP, "a[k + m // 2] = a[k] - t\n                a[k] = a[k] + t",
                 "a[k] = a[k] + t\n                a[k + m // 2] = a[k] - t", 14),
                (RECURSIVE, "+ t\n        y[k + n // 2] = even[k] - t",
                 "- t\n        y[k + n // 2] = even[k] + t", 11),
                (RECURSIVE, "x[0::2])\n    odd = fft(x[1::2]",
                 "x[:n // 2])\n    odd = fft(x[n // 2:]", 6),
                (RECURSIVE, "range(n // 2)", "range(n)", 9), (RECURSIVE, "n == 1", "n == 0", 4),
                (ITERATIVE, "while j & bit", "if j & bit", 7)]:
            with self.subTest(new):
                self.assertIn(self.verdict(changed(right, old, new))["line"],
                              (line, 13) if line == 14 else (line,))

    def test_products_and_residues(self):
        self.assertEqual(self.verdict(changed(PRODUCT, "p * q", "p + q"), "multiply")["line"], 18)
        self.assertEqual(self.verdict(changed(MODULAR, "pow(w, k, P)", "pow(w, 1, P)"),
                                      "fft --mod 998244353")["line"], 7)

    def test_an_inverse_is_blamed_and_not_the_right_transform_that_it_calls(self):
        inverse = changed(RECURSIVE, "import cmath\ndef fft", "def ifft", "2j", "-2j")
        self.assertEqual(self.verdict(RECURSIVE + inverse, "ifft")["line"], 18)

    def test_an_inverse_must_undo_a_transform_that_has_a_flag(self):
        verdict = self.verdict(changed(WITH_FLAG, "fft(y, True)", "fft(y)"), "ifft")
        self.assertEqual(verdict["line"], 15)
        self.assertIn("in fft(y, True)]", verdict["fault"])

    def test_a_product_is_not_blamed_for_the_sign_of_its_inverse(self):
        self.assert_right(WITH_FLAG, "multiply")
        one_sign = changed(WITH_FLAG, "-2j if", "2j if")
        self.assertIn("line 10 reads", self.verdict(one_sign, "multiply")["fault"])

    def test_a_mend_does_not_hide_the_fault_behind_real_input_or_another_scale(self):
        same_sign = RECURSIVE + "def ifft(y):\n    return [v / len(y) for v in fft(y)]\n"
        self.assertNotIn("conjugate", self.verdict(same_sign, "ifft")["fault"] or "")
        scaled_at_each_call = changed(RECURSIVE.replace("fft", "ifft"), "return y",
                                      "return [v / n for v in y]")
        self.assertIn("reads return [v / 2 for v in y]",
                      self.verdict(scaled_at_each_call, "ifft")["fault"])

    def test_a_half_that_is_never_transformed(self):
        self.assertIn("line 7 reads odd = fft(x[1::2])",
                      self.verdict(changed(RECURSIVE, "fft(x[1::2])", "x[1::2]"))["fault"])

    def test_a_table_in_the_object_is_not_shown_as_the_input(self):
        text = RECURSIVE.replace("fft", "halves") + (
            "class Plan:\n    def __init__(self):\n        self.table = [7, 7]\n"
            "    def fft(self, x):\n        return halves(x)\n")
        self.assertIn("\nfft(1, 2, 3, 4)\n", self.report(text, status=0))

    def test_faults_that_no_one_edit_mends(self):
        for olds_and_news, line in [
                (("range(n // 2)", "range(n / 2)", "k / n", "k"), 9),
                (("import cmath", "", "k / n", "k"), 10),
                (("n == 1", "n", "k / n", "k"), 4),
                (("    for k", "    w = 1j * cmath.exp(2 * cmath.pi / n)\n    for k",
                  "cmath.exp(2j * cmath.pi * k / n)", "w ** k"), 9)]:
            with self.subTest(olds_and_news):
                self.assertEqual(self.verdict(changed(RECURSIVE, *olds_and_news))["line"], line)

    def test_no_line_is_given_for_a_step_that_is_missing(self):
        in_order = '[x[int(format(n + i, "b")[:0:-1] or "0", 2)] for i in range(n)]'
        for text in [changed(LOOP, in_order, "list(x)"),
                     changed(LOOP, "                w *= root\n", "")]:
            self.assertIsNone(self.verdict(text)["line"])

    def test_no_line_is_given_where_the_fault_may_be_in_another_file(self):
        (self.here / "roots.py").write_text("import cmath\nturn = lambda t: cmath.exp(3.1416j * t)")
        text = changed(RECURSIVE, "import cmath", "from roots import turn",
                       "cmath.exp(2j * cmath.pi * k / n)", "turn(k / n)")
        self.assertIsNone(self.verdict(text)["line"])

    def test_a_right_program_has_its_trace(self):
        verdict = self.assert_right(RECURSIVE)
        self.assertIsNone(verdict["line"])
        self.assertEqual([(step["line"], step["text"]) for step in verdict["steps"][-2:]],
                         [(12, "stores −2 + 2i in y[3]"),
                          (13, "ends the call of fft, which gives (10, −2 − 2i, −2, −2 + 2i)")])
        self.assertRegex(self.report(RECURSIVE, "fft --steps", 0), r"line 11 +stores 10 in y\[0\]")

    def test_a_mistake_is_named_only_if_larger_sizes_bear_it_out(self):
        backwards = RECURSIVE.replace("fft", "halves") + "def fft(x):\n    return halves(x[::-1])\n"
        self.assert_wrong(self.verdict(backwards.replace("2j", "-2j")), 2, "reordered", "reverse")
