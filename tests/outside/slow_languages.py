"""Seeded lines of MATLAB and NumPy give what Octave and Python give, or are refused."""
import cmath
import json
import random
import subprocess
import warnings

import numpy

from harness import FFTRACE, ProgramTest

LINES = 500


class Grammar:
    """Writes operators side by side without brackets, so that precedence decides."""

    def __init__(self, seed, atoms, signs, operators, calls, statements):
        self.dice = random.Random(seed)
        self.atoms, self.signs, self.operators = atoms.split("  "), signs, operators.split()
        self.calls, self.statements = calls.split("  "), statements

    def filled(self, pattern, depth):
        while "@@" in pattern:
            pattern = pattern.replace("@@", self.expression(depth), 1)
        return pattern

    def expression(self, depth):
        kind = self.dice.random()
        if depth == 0 or kind < 0.15:
            return self.dice.choice(self.atoms)
        if kind < 0.6:
            gap = self.dice.choice(["", " "])
            return self.filled(f"@@{gap}{self.dice.choice(self.operators)}{gap}@@", depth - 1)
        if kind < 0.7:
            return self.filled(self.dice.choice(self.signs) + "@@", depth - 1)
        return self.filled(self.dice.choice(self.calls), depth - 1)

    def lines(self):
        return [self.filled(self.dice.choice(self.statements), self.dice.randint(1, 3))
                for _ in range(LINES)]


MATLAB = Grammar(
    1, "n  n  n  v  2  3  0.5  0.1  2i  pi  (1:4)  [2 -1 0 3]  v'  [1;0;2;1]  v(2)  v(end)",
    ["-", "~", "+"], "+ - * / ^ .* ./ .^ .^ .* < <= > >= == ~= & |",
    "(@@)  (@@)  (@@)'  (@@).'  cos(pi*@@)  sin(pi*(@@)/4)  abs(@@)  floor(@@)  ceil(@@)  "
    "sign(@@)  mod(@@, 3)  rem(@@, 2)  max(@@, 1)  min(@@)  sum(@@)  cumsum(@@)  fliplr(@@)  "
    "flip(@@)  circshift(@@, 1)  [@@, @@]  [@@ @@]  [@@; @@]  repmat(@@, 1, 2)  sqrt(@@)  "
    "real(@@)  v(@@ > 1)  ones(size(@@))  (0:0.1:0.3)*10  linspace(0, 1, 4)  repelem(@@, 2)",
    ["n = 0:3; v = [4 1 -2 3]; " + last for last in (
        "x = @@", "x = @@", "x = @@", "x = v; x(n > 1) = @@", "x = @@; x(2) = 0.5",
        "m = n > 0; x = @@; x = x(m)", "a = 2; f = @(k) a*k + @@; a = 5; x = f(n)",
        "x = zeros(1, 4); for k = 1:4, x(k) = k*v(k); end; x = x + @@")])

NUMPY = Grammar(
    2, "n  n  n  v  2  3  0.5  0.1  2j  np.pi  np.arange(1,5)  [2,-1,0,3]  v[::-1]  v[1]  "
    "(n>1)  True",
    ["-", "~", "+", "not "], "+ - * / // % ** * + < <= > >= == != & | ^",
    "(@@)  (@@)  (@@)  np.cos(np.pi*@@)  np.sin(np.pi*(@@)/4)  abs(@@)  np.floor(@@)  np.sign(@@)  "
    "np.mod(@@, 3)  np.maximum(@@, 1)  np.max(@@)  np.max(@@, 0)  np.sum(@@)  np.cumsum(@@)  "
    "np.flip(@@)  np.roll(@@, 1)  np.concatenate((@@, @@))  np.append(@@, @@)  np.tile(@@, 2)  "
    "np.sqrt(@@)  np.where(@@, @@, @@)  np.array(@@, dtype=int)  np.zeros_like(@@)  v[@@ > 1]  "
    "np.array(@@).astype(float)  np.arange(0, 0.4, 0.1)*10  [@@ for n in range(4)]  np.pad(@@, 1)  "
    "[n if @@ else 7 for n in range(4)]  np.array(@@, dtype=np.uint8)  (@@ and @@)  np.r_[@@, 1:3]",
    ["n = np.arange(4); v = np.array([4, 1, -2, 3]); " + last for last in (
        "x = @@", "x = @@", "x = @@", "x = v; x[n > 1] = @@", "x = @@; x[1] = 0.5",
        "m = n > 0; x = @@; x = x[m]", "a = 2; f = lambda k: a*k + @@; a = 5; x = f(n)",
        "y = v[:2]; y[0] = 9; x = v + @@")])


def by_python(line):
    names = {"np": numpy}
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            exec(line, names)
            return numpy.array(names["x"], dtype=complex)
    except (ArithmeticError, LookupError, SyntaxError, TypeError, ValueError):
        return None


class Languages(ProgramTest):
    def by_octave(self, lines):
        (self.here / "lines.txt").write_text("\n".join(lines))
        script = """for line = strsplit(fileread("lines.txt"), "\\n")
          try
            clear -x line; evalc(line{1}); x = double(x);
            printf("%d ", size(x)); printf("%.17g ", [real(x(:)) imag(x(:))].');
          catch
          end
          printf("\\n");
        end"""
        results = []
        for row in self.call("octave", "--quiet", "--eval", script).stdout.splitlines():
            numbers = [float(word.replace("NA", "nan")) for word in row.split()]
            values = numpy.array([complex(*pair) for pair in zip(numbers[2::2], numbers[3::2])])
            is_matrix = row and min(numbers[:2]) > 1
            results.append(None if not row else values.reshape(1, -1) if is_matrix else values)
        return results

    def assert_equal_or_refused(self, lines, results):
        self.assertEqual(len(lines), len(results))
        vectors = read = 0
        for line, theirs in zip(lines, results):
            done = subprocess.run([FFTRACE, "dft", "--format", "json", "--", line + "; fft(x)"],
                                  capture_output=True, encoding="utf-8")
            is_vector = (theirs is not None and theirs.ndim <= 1 and theirs.size > 0
                         and all(map(cmath.isfinite, theirs.flat)))
            vectors += is_vector
            with self.subTest(line):
                self.assertIn(done.returncode, (0, 2), done.stderr)
                # Lines that the language itself refuses have no other meaning to differ from.
                if done.returncode == 2 or theirs is None:
                    continue
                read += 1
                ours = [complex(x["re"], x["im"]) for x in json.loads(done.stdout)["inputs"][0]]
                self.assertTrue(is_vector, theirs)
                self.assertEqual(len(ours), theirs.size, (ours, theirs))
                self.assertTrue(numpy.allclose(ours, theirs, rtol=1e-8), (ours, theirs))
        self.assertGreater(read, 0.6 * vectors)

    def test_matlab(self):
        lines = MATLAB.lines()
        self.assert_equal_or_refused(lines, self.by_octave(lines))

    def test_numpy(self):
        lines = NUMPY.lines()
        self.assert_equal_or_refused(lines, [by_python(line) for line in lines])
