"""The right values: of the whole transform, and of each step on the way to it."""
from __future__ import annotations

import cmath
import random
from typing import Any, Tuple

# A root of the order of the largest size, and the power of n that the result is divided by.
Convention = Tuple[Any, float]


def reversed_bits(index: int, n: int) -> int:
    return int(format(n + index, "b")[:0:-1] or "0", 2)


class Textbook:
    def __init__(self, job: dict[str, Any], mod: int) -> None:
        self.mod, self.is_product = mod, job["is_product"]
        self.sizes: list[int] = job["sizes"]
        self.order: int = job["order"]
        roots = [root[0] if mod else complex(*root) for root in job["roots"]]
        self.conventions = [(root, power) for power in job["powers"] for root in roots]
        self.known: dict[Any, list[Any]] = {}

    def reduced(self, value: Any) -> Any:
        return value % self.mod if self.mod else value

    def power(self, root: Any, n: int, k: int) -> Any:
        """The root of order n that goes with this one, to the power k."""
        return pow(root, self.order // n * (k % n), self.mod or None)

    def scale(self, power: float, n: int) -> Any:
        return pow(n, -int(power), self.mod) if self.mod else n ** -power

    def transform(self, x: list[Any], root: Any, power: float = 0) -> list[Any]:
        n, key = len(x), (root, power, *x)
        if key not in self.known:
            self.known[key] = [
                self.reduced(self.scale(power, n) * sum(value * self.power(root, n, j * k)
                                                        for j, value in enumerate(x)))
                for k in range(n)]
        return self.known[key]

    def result(self, a: list[Any], b: list[Any], convention: Convention) -> list[Any]:
        if not b:
            return self.transform(a, *convention)
        return [self.reduced(sum(a[j] * b[k - j] for j in range(len(a)) if 0 <= k - j < len(b)))
                for k in range(len(a) + len(b) - 1)]

    def are_near(self, ours: list[Any], theirs: list[Any], share: float = 1e-3) -> bool:
        if len(ours) != len(theirs):
            return False
        if self.mod:
            return all((one - other) % self.mod == 0 if isinstance(other - one, int)
                       else one == other for one, other in zip(ours, theirs))
        room = share * max([1e-3] + [abs(one) for one in ours]) + 1e-9
        return all(abs(one - other) <= room for one, other in zip(ours, theirs))

    def fits(self, given: list[Any] | None, a: list[Any], b: list[Any],
             convention: Convention) -> bool:
        right = self.result(a, b, convention)
        if given is None or self.mod and not all(one in right or b and one == 0 for one in given):
            return False
        if b:  # a product may have zeros at its end, or lack them
            right, given = right + [0] * len(given), given + [0] * len(right)
        return self.are_near(right, given, 1e-4 if b else 5e-4)

    def telling_input(self, n: int, is_complex: bool) -> tuple[list[Any], list[Any]]:
        """One with which no two steps of a transform have the same value."""
        draws = random.Random(n)

        def number() -> Any:
            if self.mod or self.is_product:
                return draws.randrange(1, self.mod) if self.mod else draws.randrange(-99, 99)
            return complex(draws.uniform(-500, 500), draws.uniform(-500, 500) * is_complex)
        return [number() for _ in range(n)], [number() for _ in range(n * self.is_product)]

    def stages(self, x: list[Any], root: Any, is_in_frequency: bool) -> list[list[Any]]:
        """The list of a transform in place, at its start and after each stage."""
        n = len(x)
        stages = [x if is_in_frequency else [x[reversed_bits(k, n)] for k in range(n)]]
        halves = [2 ** k for k in range(n.bit_length() - 1)]
        for half in halves[::-1] if is_in_frequency else halves:
            values = list(stages[-1])
            for k in (k for k in range(n) if not k & half):
                top, bottom, twiddle = values[k], values[k + half], self.power(root, 2 * half, k)
                values[k], values[k + half] = map(self.reduced, (
                    (top + bottom, (top - bottom) * twiddle) if is_in_frequency
                    else (top + twiddle * bottom, top - twiddle * bottom)))
            stages.append(values)
        return stages

    def key(self, value: Any) -> Any:
        """Equal for two numbers that differ only by rounding."""
        if self.mod:
            return value % self.mod if isinstance(value, int) else None
        return round(value.real, 3) + 0, round(value.imag, 3) + 0

    def step_names(self, x: list[Any], root: Any) -> dict[Any, tuple[str, int, int]]:
        """Each value of the recursion as (what, n, k): an output of a butterfly, or its product."""
        n, names = len(x), {}
        if n > 1:
            names = {**self.step_names(x[::2], root), **self.step_names(x[1::2], root)}
            for k, odd in enumerate(self.transform(x[1::2], root)):
                names.setdefault(self.key(self.power(root, n, k) * odd), ("product", n, k))
        for k, value in enumerate(self.transform(x, root)):
            names[self.key(value)] = ("output", n, k)
        return names

    def families(self, x: list[Any], n: int, root: Any) -> list[set[Any]]:
        """One line of a right transform stores values of one family: data, twiddles or angles."""
        twiddles = [self.power(root, n, k) for k in range(n // 2 + 1)]
        data = set(self.step_names(x, root)) if x else set()
        for stage in self.stages(x, root, True) if x else []:
            data.update(map(self.key, stage))
        if self.mod:
            return [data, set(map(self.key, twiddles))]
        angles = [turn * 2 * cmath.pi * k / n for k in range(n // 2 + 1)
                  for turn in (1, -1, 1j, -1j)]
        return [data | {(part, 0) for key in data for part in key}, set(map(self.key, angles)),
                set(map(self.key, twiddles)), {self.key(one.conjugate()) for one in twiddles}]
