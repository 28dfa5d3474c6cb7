"""Seeded commands that mix operations, algorithms, arithmetics, sizes, magnitudes and flags."""
import dataclasses
import operator
import random
from fractions import Fraction

import oracle

OPERATIONS = ("fft ifft multiply convolve integers multiply_at evaluate interpolate roots matrix "
              "correlate match smooth spectrum filter").split()
PRIME = 7681  # 15·512 + 1, so that it has roots of many orders


@dataclasses.dataclass
class Case:
    words: list
    right: list
    modulus: int = None
    scale: float = 0  # Of the inputs.
    is_whole: bool = False  # A product of integers must be right in every digit.
    wraps: bool = False


class Drawer:
    """Draws one command, and works out what it should give."""

    def __init__(self, dice, longest):
        self.dice, self.longest = dice, longest
        self.options, self.modulus = [], None
        self.sign, self.norm = 1, "backward"
        self.magnitude = dice.choice([9, 9, 10**4, 10**9, 10**30])
        self.kind = dice.choice(["whole"] * 5 + ["complex", "fraction", "decimal"])

    def option(self, name, choices, usual=None, chance=0.5):
        if self.dice.random() > chance:
            return usual
        value = self.dice.choice(choices)
        self.options += [f"--{name}"] + ([] if value is True else [str(value)])
        return value

    def arithmetic(self, may_be_modular=True):
        choice = self.dice.choice(["", "", "exact", "decimal", "mod" if may_be_modular else ""])
        if choice == "mod":
            self.modulus, self.kind = self.option("mod", [PRIME], chance=1), "whole"
        elif choice:
            self.option(choice, [True], chance=1)

    def convention(self, may_be_modular=True):
        self.arithmetic(may_be_modular)
        self.sign = self.option("sign", [1, -1], 1)
        self.norm = self.option("norm", ["backward", "ortho", "forward"], "backward")

    def size(self, needed):
        """The options of transforms; the size may be too small, awkward or generous."""
        self.option("algorithm", ["recursive", "iterative", "dif", "direct"])
        usual = 1 << (needed - 1).bit_length()
        sizes = [needed, max(needed - 1, 1), needed * 3 // 4 + 1, needed + 3, usual // 2 + 1,
                 max(usual // 2, 1), 2 * usual]
        return self.option("size", sizes, usual)

    def length(self):
        return self.dice.randint(1, self.dice.choice([3, 8, 20, self.longest]))

    def number(self):
        whole = self.dice.randint(-self.magnitude, self.magnitude)
        if self.kind == "complex":
            return oracle.Gaussian(whole, self.dice.randint(-self.magnitude, self.magnitude))
        return {"whole": whole, "fraction": Fraction(whole, 3),
                "decimal": self.dice.randint(-99, 99) / 8}[self.kind]

    def vector(self, length=None):
        is_zero = self.dice.random() < 0.03
        return [0 if is_zero else self.number() for _ in range(length or self.length())]

    def circle(self, n):
        return oracle.Circle(n, self.sign, self.modulus)

    def case(self, name, operands, right, **facts):
        texts = [", ".join(map(str, one)) if isinstance(one, list) else str(one)
                 for one in operands]
        scale = max(abs(complex(x)) for x in operands[0]) if isinstance(operands[0], list) else 0
        return Case([name, *texts, *self.options], right, self.modulus, scale, **facts)

    def fft(self, name="fft", direction=1):
        self.convention()
        a = self.vector()
        return self.case(name, [a], self.circle(self.size(len(a))).transform(
            a, self.norm, direction))

    def ifft(self):
        self.option("via-forward", [True])
        return self.fft("ifft", -1)

    def multiply(self, name="multiply", mode="full"):
        self.convention()
        self.option("via-forward", [True], chance=0.3)
        a, b = self.vector(), self.vector()
        n = self.size(len(a) + len(b) - 1)
        wraps = n < len(a) + len(b) - 1
        right = oracle.wrapped(oracle.product(a, b), n) if wraps else oracle.in_mode(a, b, mode)
        is_spoiled = wraps and any(oracle.product(a, b)[n:])
        return self.case(name, [a, b], right, is_whole=self.is_whole(), wraps=is_spoiled)

    def is_whole(self):
        return self.kind in ("whole", "complex")

    def convolve(self):
        if not self.option("cyclic", [True], chance=0.4):
            return self.multiply("convolve", self.option("mode", ["full", "same", "valid"], "full"))
        self.convention()
        a, b = self.vector(), self.vector()
        n = self.size(max(len(a), len(b)))
        period = n if "--size" in self.options else max(len(a), len(b))
        return self.case("convolve", [a, b], oracle.wrapped(oracle.product(a, b), period),
                         is_whole=self.is_whole())

    def integers(self):
        self.convention(may_be_modular=False)
        self.option("integers", [True], chance=1)
        self.option("via-forward", [True], chance=0.3)
        bound = 10 ** self.dice.choice([1, 3, 20, 9 * self.longest])
        a, b = (self.dice.randint(-bound, bound) for _ in "ab")
        self.size(len(oracle.digits(a)) + len(oracle.digits(b)) - 1)
        return self.case("multiply", [a, b], oracle.digits(a * b), is_whole=True)

    def points(self, count):
        points = self.dice.sample(range(-9, 10), count)
        self.options += ["--at", ", ".join(map(str, points))]
        return points

    def multiply_at(self):
        self.arithmetic()
        a, b = self.vector(self.dice.randint(1, 4)), self.vector(self.dice.randint(1, 4))
        self.points(max(1, len(a) + len(b) + self.dice.randint(-2, 1)))
        return self.case("multiply", [a, b], oracle.product(a, b))

    def evaluate(self):
        self.arithmetic()
        a = self.vector(self.dice.randint(1, 9))
        return self.case("evaluate", [a], oracle.values_at(a, self.points(3)))

    def interpolate(self):
        self.arithmetic()
        a = self.vector(self.dice.randint(1, 5))
        return self.case("interpolate", [oracle.values_at(a, self.points(len(a)))], a)

    def roots(self):
        self.arithmetic()
        self.sign = self.option("sign", [1, -1], 1)
        n = self.length()
        return self.case("roots", [n], [self.circle(n).power(k) for k in range(n)])

    def matrix(self):
        self.convention()
        direction = -1 if self.option("inverse", [True]) else 1
        n = self.dice.randint(1, 8)
        circle = self.circle(n)
        return self.case("matrix", [n], [circle.scale(self.norm, direction) * circle.power(
            direction * j * k) for j in range(n) for k in range(n)])

    def correlate(self):
        self.convention(may_be_modular=False)
        b, a = sorted([self.vector(), self.vector()], key=len)
        self.size(len(a) + len(b) - 1)
        return self.case("correlate", [a, b], oracle.at_each_offset(a, b, operator.mul),
                         is_whole=self.is_whole())

    def match(self):
        self.convention(may_be_modular=False)
        alphabet = self.dice.choice(["01", "xy", "ACGT"])
        b, a = sorted(("".join(self.dice.choices(alphabet, k=self.length())) for _ in "ab"),
                      key=len)
        self.size(len(a) + len(b) - 1)
        return self.case("match", [a, b], oracle.at_each_offset(a, b, operator.eq), is_whole=True)

    def smooth(self):
        self.convention(may_be_modular=False)
        kind = self.dice.choice(["average", "gaussian"])
        weights = oracle.window(kind, self.option(kind, [1, 2, 7], chance=1))
        a = self.vector()
        self.size(len(a) + len(weights) - 1)
        return self.case("smooth", [a], oracle.smoothed(a, weights))

    def spectrum(self):
        self.convention(may_be_modular=False)
        self.option("rate", [8, 1000])
        a = self.vector()
        y = self.circle(self.size(len(a))).transform(a, self.norm)
        return self.case("spectrum", [a], [abs(x) for x in y])

    def filter(self):
        self.convention(may_be_modular=False)
        a = self.vector()
        circle = self.circle(self.size(len(a)))
        low, high = map(int, self.option("keep", ["0:1", "1:3", "2:99"], chance=1).split(":"))
        y = oracle.in_band(circle.transform(a), low, high)
        return self.case("filter", [a], circle.transform(y, direction=-1)[:len(a)])


def cases(operation, count, longest=110, seed=1):
    dice = random.Random(f"{operation} {seed}")
    return [getattr(Drawer(dice, longest), operation)() for _ in range(count)]
