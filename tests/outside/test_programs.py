"""fftrace test, on programs whose bugs were put in on purpose."""
import random

import programs
from programs import C_DIRECT, DIRECT, ITERATIVE, MODULAR, PRODUCT, RECURSIVE, Testing, changed


class Formulas(Testing):
    def assert_mutant_is_understood(self, text):
        """Returns whether a formula was given; None if the program returns no numbers."""
        size = programs.smallest_failure(text)
        verdict = self.verdict(text, "fft --convention cs", status=1 if size else 0)
        if size is None or verdict["smallest"]["given"] is None:
            self.assertEqual(size, verdict["smallest"] and verdict["smallest"]["size"], text)
            return None
        self.assertEqual(verdict["smallest"]["size"], size, text)
        claims = programs.claims_in(verdict["computes"] or "", text, size)
        self.assertTrue(all(claims), (text, verdict["computes"]))
        return bool(claims)

    def test_the_bugs_of_public_code(self):
        bugs = [
            (ITERATIVE, "tr, ti = tr * c - ti * s, tr * s + ti * c",
             "tr = tr * c - ti * s; ti = tr * s + ti * c", 4, "complex-parts", "overwritten"),
            (changed(RECURSIVE, "odd = fft(x[1::2])", "odd = x[1::2]; fft(odd)"),
             "even = fft(x[0::2])", "even = x[0::2]; fft(even)", 4, "no-recursion",
             "Your y₁ = x₂ + i·x₃"),
            (DIRECT, "        total = 0\n", "", 2, "sum-not-reset", "Your y₁ = 2·e₀; it"),
            (ITERATIVE, "while j & bit", "if j & bit", 16, "reordered", "right transform of (x₀, "),
            (ITERATIVE, "if i < j", "if True", 4, "bit-reversed", "of (x₀, x₂, x₁, x₃)"),
            (RECURSIVE, "* k /", "* (k + 1) /", 2, "counted-from-1", "Your y₀ = e₀ − o₀"),
            (RECURSIVE, "return y", "return [v / n for v in y]", 2, "scale", "at every level"),
            (RECURSIVE, "= even[k] - t", "= y[k] - t", 2, "butterfly",
             "Your y₁ = e₀; it should be e₀ − o₀"),
            (RECURSIVE, "range(n // 2)", "range(max(n // 2 - 1, 1))", 4, "loop-bound",
             "Your y₁ = 0; it should be e₁ + i·o₁"),
            (DIRECT, "j in range(len(x))", "j in range(min(len(x), 8))", 16, "loop-bound",
             "It ignores x₈, x₉, …, x₁₅"),
            (RECURSIVE, "* odd[k]", "* odd[k] * (n < 32 or k != 5)", 32, "twiddle",
             "Your y₅ = e₅; it should be e₅ + ω₃₂⁵·o₅")]
        for right, old, new, size, mistake, words in bugs:
            with self.subTest(new):
                text = changed(right, old, new)
                verdict = self.verdict(text)
                self.assert_wrong(verdict, size, mistake, words)
                claims = programs.claims_in(verdict["computes"], text, size)
                self.assertEqual(set(claims), {True})

    def test_wrong_twiddles_are_not_taken_for_another_order(self):
        turned_back = changed(RECURSIVE, "* k /", "* (-k if n == 16 else k) /")
        self.assert_wrong(self.verdict(turned_back), 16, "twiddle", "the right transform of")

    def test_some_mutants(self):
        mutants = [*programs.mutants(RECURSIVE), *programs.mutants(ITERATIVE)]
        told = [self.assert_mutant_is_understood(text)
                for text in random.Random(1).sample(mutants, 12)]
        self.assertEqual(set(told) - {None}, {True})

    def test_the_smallest_input_and_the_right_working(self):
        verdict = self.verdict(changed(RECURSIVE, "2j * cmath.pi * k / n", "0"))
        parts = {key: [complex(one["re"], one["im"]) for one in verdict["smallest"][key]]
                 for key in ("input", "given", "expected")}
        self.assertEqual(parts, {"input": [0, 1, 0, 0], "given": [1, 1, -1, -1],
                                 "expected": [1, 1j, -1, -1j]})
        text = self.fftrace("test fft mine.py", status=1).stdout
        self.assertIn("your y₁ = e₁ + o₁; it should be e₁ + i·o₁\n", text)
        self.assertIn("y₁ = 0 + i·1 = i\n", text)
        self.assertTrue(self.fftrace("test fft mine.py --ascii", status=1).stdout.isascii())

    def test_what_is_not_linear(self):
        self.assert_wrong(self.verdict(changed(DIRECT, "(total)", "(total.real)")), 1,
                          "imaginary-lost", "Your Im(y₀) = 0; it should be Im(x₀)")
        self.assert_wrong(self.verdict(changed(DIRECT, "(total)", "(abs(total))")), 1, "magnitudes")
        of_reals = self.verdict(changed(DIRECT, "x[j] *", "x[j].real *"))
        self.assertIn("It is right on real input, at every size.", of_reals["notes"])
        squares = self.verdict(changed(DIRECT, "(total)", "(total * total)"))
        self.assertEqual((squares["computes"], squares["mistakes"]), (None, []))

    def test_mod_a_prime(self):
        line = "fft --mod 998244353"
        self.assert_right(MODULAR, line)
        other_root = changed(MODULAR, "353, 3", "353, 5")
        self.assertIn("another root", self.assert_right(other_root, line)["notes"][0])
        self.assertEqual(self.verdict(other_root, f"{line} --convention cs")["correct"], False)
        self.assert_wrong(self.verdict(changed(MODULAR, "pow(G, (P - 1) // n, P)", "G"), line), 4,
                          "twiddle", "3 is a generator")
        self.assert_wrong(self.verdict(changed(MODULAR, "(e - t) % P", "e - t"), line), 2,
                          "unreduced")
        small = self.assert_right(changed(MODULAR, "998244353", "17"), "fft --mod 17")
        self.assertEqual([size["size"] for size in small["sizes"]], [1, 2, 4, 8, 16])

    def test_products(self):
        self.assertEqual(self.assert_right(PRODUCT, "multiply")["notes"], [])
        for old, new, size, mistake, words in [
                ("n < length", "n < len(a)", 2, "padding", "Your c₀ = a₀b₀ + a₁b₁; it should be"),
                ("real / n", "real", 2, "scale", "Your c₂ = 4·a₁b₁"),
                ("p * q", "p + q", 1, "pointwise", "Your c₀ = a₀ + b₀"),
                ("value.conjugate()", "value", 2, "root-direction", "Your c₁ = 0;"),
                ("round(value.real / n)", "int(value.real / n + 0.5)", 1, "truncated", "Negative")]:
            with self.subTest(new):
                self.assert_wrong(self.verdict(changed(PRODUCT, old, new), "multiply"), size,
                                  mistake, words)
        uneven = changed(PRODUCT, "len(a) + len(b) - 1", "2 * len(a) - 1")
        self.assertIn("equal length", self.assert_right(uneven, "multiply")["notes"][0])


class Fairness(Testing):
    def test_another_convention_passes_unless_one_is_named(self):
        dsp = changed(RECURSIVE, "2j", "-2j")
        self.assertIn("the other sign", self.assert_right(dsp)["notes"][0])
        self.assertEqual(self.assert_right(dsp, "fft --convention numpy")["notes"], [])
        self.assert_wrong(self.verdict(dsp, "fft --convention cs"), 4, "sign")
        unscaled = dsp.replace("fft", "ifft")
        self.assertIn("does not divide", self.assert_right(unscaled, "ifft")["notes"][0])
        self.assert_wrong(self.verdict(unscaled, "ifft --norm backward"), 2, "scale")
        unitary = changed(RECURSIVE, "return y", "return [v / n ** 0.5 for v in y]")
        self.assert_wrong(self.verdict(unitary), 4, "scale")
        late = changed(dsp, "* odd[k]", "* odd[k] * (1 if n < 16 else 2)")
        self.assertEqual(self.verdict(late)["smallest"]["size"], 16)

    def test_declining_one_and_rounding_are_notes(self):
        from_two = changed(RECURSIVE, "n == 1", "n == 2", "list(x)", "[x[0] + x[1], x[0] - x[1]]")
        self.assertIn("declines n = 1", self.assert_right(from_two)["notes"][0])
        rounded = changed(DIRECT, "(total)", "(round(total.real, 3) + 1j * round(total.imag, 3))")
        self.assertIn("out by up to", self.assert_right(rounded)["notes"][-1])
        whole = self.verdict(rounded.replace(", 3)", ")"))
        self.assertEqual({size["outcome"] for size in whole["sizes"]}, {"wrong"})
        self.assert_right(changed(RECURSIVE, "cmath.pi", "3.14159"))
        self.assertEqual(self.verdict(changed(RECURSIVE, "cmath.pi", "3.14"))["correct"], False)

    def test_an_inverse_must_undo_the_transform_beside_it(self):
        inverse = "def ifft(y):\n    return [v / len(y) for v in fft(y)]\n"
        self.assert_wrong(self.verdict(RECURSIVE + inverse, "ifft"), 4, "sign")
        self.assert_right((RECURSIVE + inverse).replace("fft(", "work(").replace("iwork", "ifft"),
                          "ifft")
        self.assert_right(changed(RECURSIVE, "2j", "-2j") +
                          changed(inverse, "in fft(y)", "in fft(y[:1] + y[:0:-1])"), "ifft")
        unread = changed(RECURSIVE, "fft(x):", "fft(x, inverse=False):")
        self.assert_wrong(self.verdict(unread, "ifft"), 4, "sign")
        self.assertIn("--arguments", self.refusal(unread.replace("inverse", "mode"), "ifft"))
        again = "void idft(int n, const Pair x[], Pair out[]) { dft(n, x, out); }\n"
        self.assert_wrong(self.verdict(C_DIRECT + again, "ifft", "mine.c"), 4, "sign")

    def test_a_fault_past_the_last_size_is_a_note(self):
        late = changed(RECURSIVE, "* odd[k]", "* odd[k] * (n < 128)")
        self.assertIn("at n = 128 it is wrong", self.assert_right(late)["notes"][0])

    def test_a_right_forward_branch_does_not_excuse_the_inverse(self):
        flagged = changed(RECURSIVE, "fft(x):", "fft(x, invert):", "0::2])", "0::2], invert)",
                          "1::2])", "1::2], invert)", "2j", "(-2j if invert else 2j)",
                          "return y", "return [v / 2 for v in y] if invert else y")
        self.assertEqual(self.assert_right(flagged, "fft")["call"], "fft(x, 0)")
        self.assertEqual(self.assert_right(flagged, "ifft")["call"], "fft(x, 1)")
        self.assert_wrong(self.verdict(changed(flagged, "v / 2", "v / n"), "ifft"), 4, "scale")


class Faults(Testing):
    def test_each_has_its_line(self):
        self.assert_wrong(self.verdict(changed(RECURSIVE, "k + n // 2", "k + n")), 2, "crash",
                          "line 12 (y[k + n] = even[k] - t): IndexError")
        self.assert_wrong(self.verdict(changed(RECURSIVE, "n == 1", "n < 0")), 1, "endless",
                          "calls itself without end at line")
        stuck = changed(RECURSIVE, "    y = ", "    while n > 4: pass\n    y = ")
        self.assert_wrong(self.verdict(stuck), 8, "endless", "line 8 (while n > 4: pass)")

    def test_length_and_state(self):
        self.assert_wrong(self.verdict(changed(DIRECT, "return y", "return y[:4]")), 8, "length",
                          "It gives 4 values where there should be 8")
        self.assert_wrong(self.verdict(changed(DIRECT, "return y", "pass")), 2, "unchanged")
        kept = changed(DIRECT, "fft(x):", "fft(x, y=[]):", "y, total = [], 0", "pass")
        self.assert_wrong(self.verdict(kept), 1, "state", "first call")

    def test_what_it_prints_stays_text(self):
        self.verdict("def fft(x):\n    raise ValueError('\\x1b[2J<b>$x$')\n")
        self.assertNotIn("\x1b", self.fftrace("test fft mine.py", status=1).stdout)
        self.assertNotIn("<b>", self.fftrace("test fft mine.py --format html", status=1).stdout)
