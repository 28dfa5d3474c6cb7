"""SymPy and NumPy as oracles."""
import random

import numpy
import sympy

from harness import ProgramTest


def words(numbers):
    return ", ".join(map(str, numbers))


class Peers(ProgramTest):
    def test_exact_values_are_sympys(self):
        dice = random.Random(1)
        for n in (4, 8, 16):
            a = [dice.randint(-10**30, 10**30) for _ in range(n)]
            for ours, theirs in zip(self.json("fft", words(a))["result"], sympy.fft(a)):
                gap = sympy.sympify(ours["exact"], {"i": sympy.I}) - theirs
                self.assertLess(abs(gap.evalf(80, chop=1e-40)), 1e-30)

    def test_conventions_and_modes_are_numpys(self):
        dice = numpy.random.default_rng(2)
        for n in (1, 6, 97, 1000):
            a, b = dice.normal(size=n), dice.normal(size=4)
            for norm in ("backward", "ortho", "forward"):
                for name in ("fft", "ifft"):
                    ours = self.result(f"{name} --sign -1 --size {n} --norm {norm} --view result",
                                       words(a))
                    numpy.testing.assert_allclose(ours, getattr(numpy.fft, name)(a, norm=norm),
                                                  atol=1e-11)
            for mode in ("full", "same", "valid"):
                ours = self.result(f"convolve --mode {mode} --view result", words(a), words(b))
                numpy.testing.assert_allclose(ours, numpy.convolve(a, b, mode), atol=1e-11)

    def test_what_numpy_really_prints_is_read(self):
        dice = numpy.random.default_rng(3)
        for scale in (1, 100, 1e-9):
            y = numpy.fft.fft(dice.integers(-9, 9, size=16)) * scale
            for text in (str(y), repr(y), str(list(y))):
                read = self.json("fft --view result", text)["inputs"][0]
                numpy.testing.assert_allclose([complex(v["re"], v["im"]) for v in read], y,
                                              atol=1e-6 * scale)
