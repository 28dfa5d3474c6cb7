"""Polar form, letters, two dimensions and the other transforms, against their definitions."""
import cmath
import math
import random
import re

import oracle
from harness import ProgramTest


def numbers(values):
    return [complex(value["re"], value["im"]) for value in values]


def typed(values):
    return ", ".join(map(str, values))


def matrix_product(a, b, n):
    return [sum(a[j * n + m] * b[m * n + k] for m in range(n)) for j in range(n) for k in range(n)]


def curve_and_tips(svg):
    """The points of the first long line of a picture, and the centres of its discs."""
    curve = next(line for line in re.findall(r'points="([^"]*)"', svg) if len(line) > 1000)
    return ([tuple(map(float, point.split(","))) for point in curve.split()],
            [tuple(map(float, tip)) for tip in re.findall(r'cx="([^"]*)" cy="([^"]*)"', svg)])


class Signals(ProgramTest):
    def setUp(self):
        super().setUp()
        self.dice = random.Random(16)

    def draw(self, length):
        return [self.dice.randint(-9, 9) for _ in range(length)]

    def assert_agree(self, ours, right):
        self.assertTrue(oracle.agree(ours, right, 1e-9), (ours, right))

    def test_only_fft_pads_and_it_says_so(self):
        a = self.draw(6)
        for line in ("dft --convention dsp", "fft --convention numpy", "fft --convention matlab"):
            self.assert_agree(self.result(line, typed(a)), oracle.Circle(6, -1).sums(a))
        self.assertEqual(self.json("idft", typed(a))["algorithm"], "direct")
        for command in ("fft", "ifft"):
            self.assertIn("--size 6", self.fftrace(f"{command} --view result", typed(a)).stderr)
        self.assertEqual(self.fftrace("fft --size 8", typed(a)).stderr, "")

    def test_polar_forms(self):
        # Each is the transform of length 1 of itself.
        for value, form in (("-2+2i", "2√2 ∠ 3π/4"), ("-3", "3 ∠ π"), ("1-sqrt(3)i", "2 ∠ −π/3"),
                            ("2+6i", "2√10 ∠ 1.249 rad"), ("1+(1+sqrt(2))i", "√(4 + 2√2) ∠ 3π/8"),
                            ("-1-sqrt(2)", "(1 + √2) ∠ π"), ("0.6+0.8i", "1 ∠ 0.9273 rad")):
            self.assertIn(f"({form})", self.fftrace("fft --polar --view result", value).stdout)
            self.fftrace("check fft", value, "--answer", f"({form})")

    def test_polar_form_is_in_every_view_and_in_the_json(self):
        for view in ("steps", "table", "tree", "butterfly --format svg", "tree --format svg"):
            self.assertIn("135°",
                          self.fftrace(f"fft 1 2 3 4 --sign -1 --degrees --view {view}").stdout)
        for value in self.json("fft 1 2 3 4 --degrees")["result"]:
            self.assert_agree([cmath.rect(value["magnitude"], value["phase"])], numbers([value]))
        self.assertNotIn("phase", self.json("fft 1 2 3 4")["result"][0])

    def test_centred_order(self):
        for n in (4, 5):
            a = self.draw(n)
            circle = oracle.Circle(n)
            self.assert_agree(self.result("dft --shift", typed(a)),
                              [circle.sums(a)[k % n] for k in range(-(n // 2), (n + 1) // 2)])

    def test_the_dtft_passes_through_the_bins(self):
        svg = self.fftrace("dft 1 2 3 0 --convention dsp --dtft --format svg").stdout
        curve, tips = curve_and_tips(svg)
        for x, y in tips[4:8]:  # after the input's
            self.assertLess(min(math.hypot(x - u, y - v) for u, v in curve), 1)

    def test_windows(self):
        a = [3 * math.cos(2 * math.pi * 5.3 * t / 50) for t in range(50)]
        for name, shares in (("hann", (0.5, 0.5, 0)), ("hamming", (0.54, 0.46, 0)),
                             ("blackman", (0.42, 0.5, 0.08))):
            weights = [sum(share * (-1)**m * math.cos(2 * math.pi * m * t / 49)
                           for m, share in enumerate(shares)) for t in range(50)]
            trace = self.json(f"spectrum --window {name}", typed(a))
            faded = [x * w for x, w in zip(a, weights)]
            self.assert_agree(numbers(trace["result"]),
                              [abs(z) for z in oracle.Circle(64).sums(faded)])
            self.assertAlmostEqual(trace["peaks"][0]["amplitude"], 3, places=3)

    def test_letters_give_what_any_numbers_would(self):
        for n, options in ((8, ""), (8, "--algorithm dif"), (8, "--algorithm iterative"),
                           (6, "--size 6"), (5, "--size 5 --algorithm direct"), (16, "--radix 4")):
            a = self.draw(n)
            names = {f"a{k}": x for k, x in enumerate(a)}
            names.update(i=1j, pi=math.pi, sqrt=math.sqrt, exp=cmath.exp)
            forms = self.json(f"fft --letters {n} {options}")["result"]
            self.assert_agree([eval(form["exact"], {}, names) for form in forms],
                              oracle.Circle(n).sums(a))

    def test_letters_are_not_guessed_or_shown_as_numbers(self):
        self.assertIn("cannot be letters", self.fftrace("fft g h i j", status=2).stderr)
        self.assertIn("unknown name", self.fftrace("fft 1 l 3", status=2).stderr)
        self.assertIn("no height",
                      self.fftrace("fft a b --view plot --format svg", status=2).stderr)
        self.assertIn("no magnitude", self.fftrace("fft a b --polar", status=2).stderr)
        wrong = self.fftrace("check fft a b c d --answer", "a+b+c+d, a-ib-c+id, a-b+c-d, a+ib-c-id",
                             status=1)
        self.assertIn("[sign]", wrong.stdout)

    def test_properties(self):
        a = self.draw(6)
        for sign, norm in ((1, "backward"), (-1, "ortho"), (-1, "forward")):
            circle = oracle.Circle(6, sign)
            bins = circle.transform(a, norm)
            trace = self.json(f"properties --sign {sign} --norm {norm} --delay -2 --tone 2",
                              typed(a))
            right = {
                "dc": bins[:1],
                "nyquist": [bins[3]],
                "sum": [sum(bins)],
                "energy": [sum(x * x for x in a)],
                "energy_of_transform": [sum(abs(z)**2 for z in bins)],
                "delayed": a[2:] + a[:2],
                "delayed_transform": [z * circle.power(-2 * k) for k, z in enumerate(bins)],
                "reversed_transform": [bins[-k] for k in range(6)],
                "modulated_transform": [bins[k - 2] for k in range(6)]
            }
            for name, values in right.items():
                self.assert_agree(numbers(trace["properties"][name]), values)

    def test_every_way_to_convolve(self):
        for way in ("sum", "matrix", "overlap-add", "overlap-save"):
            for lengths in ((11, 3), (2, 7), (1, 1), (4, 4)):
                a, b = map(self.draw, lengths)
                sizes = ["", "--size 7 --norm ortho", "--size 4 --decimal"
                         ] if "overlap" in way else [""]
                for size in sizes:
                    with self.subTest((way, lengths, size)):
                        line = f"convolve --by {way} {size} '{typed(a)}' '{typed(b)}'"
                        self.assert_agree(self.result(line), oracle.product(a, b))
                        self.assert_agree(self.result(line, "--mode", "same"),
                                          oracle.in_mode(a, b, "same"))
                        self.assert_agree(self.result(line, "--cyclic"),
                                          oracle.wrapped(oracle.product(a, b), max(lengths)))

    def test_two_dimensions(self):
        for rows, columns in ((1, 3), (3, 1), (2, 3), (4, 4), (5, 17)):
            a = [self.draw(columns) for _ in range(rows)]
            right = [sum(a[j][k] * cmath.exp(-2j * math.pi * (u * j / rows + v * k / columns))
                         for j in range(rows) for k in range(columns))
                     for u in range(rows) for v in range(columns)]
            trace = self.json("fft2 --convention dsp", a)
            self.assertEqual(trace["shape"], [rows, columns])
            self.assert_agree(numbers(trace["result"]), right)
            printed = self.fftrace("fft2 --digits 12 --view result", a).stdout
            back = self.json("ifft2 -", input=printed)
            self.assertEqual(back["shape"], [rows, columns])
            self.assert_agree(numbers(back["result"]), sum(a, []))

    def test_a_matrix_in_each_layout(self):
        for text in ("[1 2; 3 4]", "[1,2;3,4]", "1 2\n3 4", "1;2\n3;4",
                     "A = np.array([[1, 2],\n [3, 4]])", "[[1 2]\n [3 4]]", "{{1,2},{3,4}}",
                     "⎡1 2⎤\n⎣3 4⎦", r"\begin{bmatrix}1 & 2 \\ 3 & 4\end{bmatrix}"):
            self.assertEqual(self.result("fft2", text), [10, -2, -4, 0], text)
        self.assertEqual(self.result("fft2 1,2,3,4 --shape 2x2 --shift"), [0, -4, -2, 10])
        self.assertIn("row 2 has 1 entry", self.fftrace("fft2", "1 2\n3", status=2).stderr)
        self.assertIn("fft2", self.fftrace("fft", "[1 2; 3 4]", status=2).stderr)
        self.assertIn("fft2", self.fftrace("fft [[1,2],[3,4]]").stderr)
        self.assertEqual(self.result("fft [[1,2],[3,4]]"), [4 + 6j, -2 - 2j])

    def test_a_matrix_as_a_spreadsheet_saves_it(self):
        for text in ('"1","2"\r\n"3","4"\r\n', "1,2\n3,4\n,\n,\n", "sep=;\n1;2\n3;4\n",
                     "```csv\n1,2\n3,4\n```\n"):
            self.assertEqual(numbers(self.json("fft2 -", input=text)["result"]), [10, -2, -4, 0])
        with_commas = '"1,5","2,5"\n"3,5","4,5"\n'
        self.assertEqual(numbers(self.json("fft2 -", input=with_commas)["result"]), [12, -2, -4, 0])
        self.assertIn("decimal marks", self.fftrace("fft2 -", input=with_commas).stderr)

    def test_the_factors_multiply_to_the_matrix(self):
        for n in (2, 4, 8, 9):
            factors = {
                name: numbers(values)
                for name, values in self.json(f"matrix {n} --factors")["factors"].items()
            }
            ours = matrix_product(matrix_product(factors["butterflies"], factors["transforms"], n),
                                  factors["permutation"], n)
            self.assert_agree(ours,
                              [oracle.Circle(n).power(j * k) for j in range(n) for k in range(n)])

    def test_radix_four(self):
        for n, algorithm in ((4, "recursive"), (8, "recursive"), (12, "recursive"),
                             (64, "recursive"), (16, "iterative"), (64, "dif")):
            a = self.draw(n)
            trace = self.json(f"fft --radix 4 --size {n} --algorithm {algorithm}", typed(a))
            self.assert_agree(numbers(trace["result"]), oracle.Circle(n).sums(a))
            if n == 64:  # 3n/4 in each of log₄n stages
                self.assertEqual(trace["counts"]["multiplications"], 144)

    def test_negacyclic(self):
        for n, prime in ((4, 17), (8, 17), (4, 7), (3, 13), (256, 3329), (4, None), (70, None)):
            a, b = self.draw(n), self.draw(n)
            linear = oracle.padded(oracle.product(a, b), 2 * n)
            right = [linear[k] - linear[k + n] for k in range(n)]
            ours = self.result(
                "convolve --negacyclic --view result" + (f" --mod {prime}" if prime else ""),
                typed(a), typed(b))
            self.assertEqual(ours, [c % prime for c in right] if prime else right)
        values = [y % 17 for y in oracle.values_at([5, 0, 3, 1], [2, 2**3, 2**5, 2**7])]
        self.assertEqual(self.result("fft 5,0,3,1 --negacyclic --mod 17 --root 2"), values)
        self.assertEqual(self.result("ifft --negacyclic --mod 17 --root 2", typed(values)),
                         [5, 0, 3, 1])
        self.assertIn("order 2n = 8",
                      self.fftrace("fft 1,2,3,4 --negacyclic --mod 17 --root 4", status=2).stderr)

    def test_the_trigonometric_polynomial_takes_its_values(self):
        for n, options in ((1, ""), (4, ""), (5, "--convention dsp"), (6, "--convention unitary")):
            y = self.draw(n)
            terms = self.result(f"interpolate --trigonometric {options}", typed(y))
            waves = [(math.sin if j and j % 2 == 0 else math.cos, (j + 1) // 2) for j in range(n)]
            self.assert_agree([
                sum(c * wave(2 * math.pi * k * j / n) for c, (wave, k) in zip(terms, waves))
                for j in range(n)
            ], y)
        self.assertIn("equal steps",
                      self.fftrace("interpolate 1,2,3 --trigonometric --at 0,1,3", status=2).stderr)
