"""Programs' output, in their own layouts. The values come from the oracle's defining sum."""
import cmath
import json
import math
import subprocess

import oracle
from harness import FFTRACE, ProgramTest

SIGNAL = [3, 1, 4, 1, 5, 9, 2, 6]
BINS = oracle.Circle(8, -1).sums(SIGNAL)


def lines(pattern, values=BINS):
    return "\n".join(
        pattern.format(k=k, one=k + 1, x=SIGNAL[k], re=z.real, im=z.imag, size=abs(z),
                       phase=cmath.phase(z), degrees=math.degrees(cmath.phase(z)), hz=k * 12.5)
        for k, z in enumerate(map(complex, values)))


def listed(pattern, values=BINS):
    return lines(pattern, values).replace("\n", ", ")


COMPLEX = "{re:.4f}{im:+.4f}j"
LAYOUTS = [
    lines("{re:f} {im:f}"),
    lines("{re:f} {im:f}") + "\n\nProcess returned 0 (0x0)   execution time : 0.031 s",
    lines("{k}\t{re:e}\t{im:e}"),
    "k | real | imag\n--|--|--\n" + lines("{one} | {re:.2f} | {im:.2f}"),
    "imag real\n" + lines("{im:f} {re:f}"),
    "8-point FFT\n" + lines("{hz} {x} {re:.3f} {im:.3f} {size:.3f}") + "\nTime: 0.02 s",
    "Input:\n" + lines("{x}") + "\nOutput:\n" + lines("X[{k}] = {re:.3f} + i*{im:.3f}"),
    lines("Real[{k}]: {re:g} Imag[{k}]: {im:g}"),
    "real: " + listed("{re:.3f}") + "\nimag: " + listed("{im:.3f}"),
    "\n".join(reversed(lines("out[{k}].r = {re:f}, out[{k}].i = {im:f}").split("\n"))),
    listed("{re:.3f}, {im:.3f}"),
    lines("03-14 10:22:41.507 88-88/app D/FFT: re[{k}]={re:.4f} im[{k}]={im:.4f}"),
    "8\n" + lines("{re:.3f} {im:.3f}").replace("\n", " "),
    lines("{size:.3f} {phase:.2f}"),
    "magnitude phase\n" + lines("{size:.2f} {degrees:.0f}"),
    lines("{re:.3f} + {im:.3f}i").replace(".", ","),
    lines("{k};{re:.3f};{im:.3f}").replace(".", ","),
    "Vector[row](8, {" + listed("({one}) = {re:.6f}{im:+.6f}*I") + "})",
    "tensor([" + listed(COMPLEX) + "], device='cuda:0')",
    "tf.Tensor([" + listed(COMPLEX) + "], shape=(8,), dtype=complex64)",
    "[" + listed("Complex {{ re: {re:f}, im: {im:f} }}") + "]",
    "[" + listed("{re:f} :+ ({im:f})") + "]",
    ">> fft([3 1 4 1 5 9 2 6])\nans = 8×1 complex\n" + lines(COMPLEX),
    "$ ./a.out\n" + lines(COMPLEX) + "\nMultiplications: 12",
    "+---+---+\n| k | X |\n+---+---+\n" + lines("| {k} | " + COMPLEX + " |") + "\n+---+---+",
    lines("- X[{k}] = " + COMPLEX),
    "k X\n" + "\n".join(reversed(lines("{k} " + COMPLEX).split("\n"))),
]


def top_butterflies_only():
    turned = [oracle.Circle(8, -1).power(k) * SIGNAL[2 * k + 1] for k in range(4)]
    return [SIGNAL[2 * k] + sign * turned[k] for sign in (1, -1) for k in range(4)]


PARTS = [part for z in BINS[1:4] for part in (z.real, z.imag)]
CAUSES = [
    (lines("{re:f} {im:f}", BINS[:5]), ["half-spectrum"]),
    (listed(COMPLEX, BINS[:4] + [0] * 4), ["half-spectrum"]),
    (listed("{re:.3f}", [BINS[0], BINS[4], *PARTS]), ["half-spectrum"]),
    (listed("{re:.3f}", [BINS[0], *PARTS, BINS[4]]), ["half-spectrum"]),
    (listed(COMPLEX, [z / 8 for z in BINS[:5]]), ["half-spectrum", "scale"]),
    (listed(COMPLEX, BINS[4:] + BINS[:4]), ["shifted", "butterfly"]),
    (listed(COMPLEX, [z / 4 for z in BINS]), ["scale"]),
    (lines("{k} {size:.3f}"), ["magnitudes"]),
    (listed("{size:.3f}", BINS[:5]), ["magnitudes"]),
    (listed(COMPLEX, top_butterflies_only()), ["no-recursion"]),
    (listed(COMPLEX, [BINS[k] for k in (0, 4, 1, 5, 2, 6, 3, 7)]), ["butterfly", "bit-reversed"]),
    (lines("{re:f} {im:f}", [z.conjugate() for z in BINS]), ["sign"]),
]


class Printouts(ProgramTest):
    def verdict(self, answer, *more, task=("fft", str(SIGNAL))):
        """That of the answer typed, which must be that of the answer piped."""
        words = [FFTRACE, "check", *task, "--convention", "dsp", "--format", "json", *more]
        typed, piped = (subprocess.run([*words, "--answer", given], input=answer, cwd=self.here,
                                       capture_output=True, encoding="utf-8")
                        for given in (answer, "-"))
        self.assertEqual(typed.returncode, piped.returncode, (typed.stderr, piped.stderr))
        if typed.returncode == 2:
            return {"correct": False, "error": piped.stderr}
        self.assertEqual(json.loads(typed.stdout)["mistakes"], json.loads(piped.stdout)["mistakes"])
        return json.loads(typed.stdout)

    def test_right_values_are_correct_in_any_layout(self):
        for answer in LAYOUTS:
            with self.subTest(answer):
                self.assertTrue(self.verdict(answer)["correct"])

    def test_a_wrong_digit_is_found_in_any_layout(self):
        for answer in LAYOUTS:
            with self.subTest(answer):
                wrong = answer.replace("31", "32", 1).replace("3.1000", "3.2000", 1)
                self.assertNotEqual(wrong, answer)
                self.assertFalse(self.verdict(wrong)["correct"])

    def test_the_layout_is_named(self):
        self.assertIn("in turn", self.verdict(listed("{re:.3f}, {im:.3f}"))["notes"][0])

    def test_causes(self):
        for answer, causes in CAUSES:
            with self.subTest(answer):
                found = [mistake["id"] for mistake in self.verdict(answer)["mistakes"]]
                self.assertEqual(found[:len(causes)], causes)

    def test_labels_are_believed(self):
        self.assertFalse(self.verdict(lines("imag: {re:f} real: {im:f}"))["correct"])
        self.assertFalse(self.verdict("imag real\n" + lines("{re:f} {im:f}"))["correct"])

    def test_indices_and_names_are_believed(self):
        right = listed(COMPLEX)
        out_of_step = "k,X\n" + lines("{k}," + COMPLEX).replace("\n1,", "\n9,")
        for answer in (listed("X[{x}] = " + COMPLEX), out_of_step,
                       lines(COMPLEX) + "\nX[8] = 7", f"fftshift(X) = {right}",
                       f"Expected: {right}\nGot: {SIGNAL}"):
            with self.subTest(answer):
                self.assertFalse(self.verdict(answer)["correct"])

    def test_right_values_beside_wrong_ones_do_not_pass(self):
        both = "mine,numpy\n" + lines("{one}.5{x}," + COMPLEX)
        self.assertFalse(self.verdict(both)["correct"])
        self.assertFalse(
            self.verdict(f"want: {listed(COMPLEX)}\ngot: {listed('{re:f}')}")["correct"])

    def test_the_advice_to_choose_a_column_works(self):
        both = "mine,numpy\n" + lines("{x}.5," + COMPLEX)
        self.assertIn("--column", self.verdict(both)["error"])
        self.assertTrue(self.verdict(both, "--column", "numpy")["correct"])
        self.assertEqual(len(self.verdict(both, "--column", "mine")["entries"]), 8)

    def test_a_nan_is_a_wrong_entry(self):
        for answer in ("3, nan", "(3,0)\n(-nan,nan)", "[3.+0.j nan+nanj]", "3 0\n-1.#IND00 0"):
            with self.subTest(answer):
                entries = self.verdict(answer, task=("fft", "1 2"))["entries"]
                self.assertEqual([entry["correct"] for entry in entries], [True, False])

    def test_arithmetic_is_not_taken_apart(self):
        for answer in ("3/0 -1/0", "3, -1, +", "3 ... -1", "3x, -1, 0y"):
            self.assertIn("error", self.verdict(answer, task=("fft", "1 2")))

    def test_cells_in_doubt_are_refused(self):
        for answer in ("k,re,im\n0,3,0\n1,(1),0", "k,re,im\n0,3,0\n1,1-,0", "k,re,im\n0,3,\n1,-1,"):
            self.assertIn("error", self.verdict(answer, task=("fft", "1 2")))

    def test_a_product_is_not_read_in_pairs(self):
        self.assertFalse(self.verdict("3 0 2 0", task=("multiply", "3 2", "1"))["correct"])
        self.assertTrue(self.verdict("3 2 3 1", task=("multiply", "1 1", "2 1"))["correct"])

    def test_an_answer_may_be_a_formula(self):
        self.assertTrue(
            self.verdict("X[k] = 2δ[k-1] + 2δ[k-3]", task=("dft", "1 0 -1 0"))["correct"])

    def test_either_length_is_right_only_where_the_task_leaves_it_open(self):
        for answer, size in (("3 0 0", 3), ("3, -j, 1, j", 4)):
            verdict = self.verdict(answer, task=("fft", "1 1 1"))
            self.assertEqual((verdict["correct"], verdict["size"]), (True, size))
        self.assertFalse(self.verdict("3 0 0", "--size", "4", task=("fft", "1 1 1"))["correct"])
        self.assertFalse(self.verdict("3, -j, 1, j", task=("dft", "1 1 1"))["correct"])
        self.fftrace("check fft 1,1,1 --answer 3,0,0", status=1)
