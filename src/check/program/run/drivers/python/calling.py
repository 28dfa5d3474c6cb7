"""Calls a function in one way, on each input of a job."""
from __future__ import annotations

import sys
from typing import Any, Callable, Iterator

from counting import WorkCounter
from loading import Program
from values import line_of, numbers_in
from watchdog import Watchdog

MOST_LINES_COUNTED = 100000


class Caller:
    def __init__(self, program: Program, way: dict[str, Any], settings: dict[str, Any],
                 watchdog: Watchdog) -> None:
        self.program, self.way, self.settings, self.watchdog = program, way, settings, watchdog
        self.code = compile(way["call"], "the call", "eval")
        self.roots: dict[str, Any] = {}

    def number(self, real: str, imaginary: str, is_plain: bool = False) -> Any:
        if self.settings["whole"]:
            return int(real)
        return float(real) if is_plain else complex(float(real), float(imaginary))

    def read_vector(self, words: Iterator[str], kind: str) -> list[Any]:
        is_plain = kind == "1" and self.way["form"] == "usual"
        values = [self.number(str(k % 7 + 1 if kind == "2" else 0), "0", is_plain)
                  for k in range(int(next(words)))]
        for _ in range(int(next(words))):
            index = int(next(words))
            values[index] = self.number(next(words), next(words), is_plain)
        return values

    def read_roots(self, words: Iterator[str]) -> None:
        order, mod = int(next(words)), self.settings["mod"]
        for prefix in ("", "inverse_"):
            real, imaginary = next(words), next(words)
            root: Any = int(real) if mod else complex(float(real), float(imaginary))
            powers = [pow(root, k, mod or None) for k in range(order)]
            self.roots.update({prefix + "w": root, prefix + "roots": powers})

    def held(self, values: list[Any]) -> Any:
        plain = self.program.held(list(values), self.way["form"])
        return self.program.names[self.way["class"]](plain) if self.way["class"] else plain

    def arguments(self, a: list[Any], b: list[Any]) -> dict[str, Any]:
        a = [value.real for value in a] if self.way["reals"] else a
        n, room = len(a), len(a) + max(len(b) - 1, 0)
        zeros = [self.number("0", "0")] * room
        lists = dict(x=a, b=b, re=[value.real for value in a], im=[value.imag for value in a],
                     out=zeros, scratch=zeros, out_re=[0.0] * n, out_im=[0.0] * n)
        named = dict(self.roots, n=n, nb=len(b), last=n - 1, last_b=len(b) - 1,
                     log2n=n.bit_length() - 1, mod=self.settings["mod"],
                     generator=self.settings["generator"], **lists)
        return {name: self.held(value) if isinstance(value, list) else value
                for name, value in named.items() if name in self.way["passes"] or name == "n"}

    def call(self, passed: dict[str, Any], seconds: float, tracer: Any = None) -> Any:
        def traced() -> Any:
            sys.settrace(tracer)
            try:
                return eval(self.code, self.program.names, {"passed": passed})
            finally:
                sys.settrace(None)
        return self.watchdog.within(seconds, traced)

    def values_in(self, result: Any, passed: dict[str, Any]) -> list[Any]:
        written = [passed[name] for name in self.way["writes"]]
        # What works in place may still return a count, or a sign that all went well.
        may_be_one_number = passed["n"] == 1 and self.settings["whole"]
        if result is None or (isinstance(result, int) and not may_be_one_number):
            result = tuple(written) if len(written) == 2 else written[0]
        return numbers_in(result, "re" in passed)

    def record(self, a: list[Any], b: list[Any], is_counted: bool) -> list[Any]:
        try:
            passed = self.arguments(a, b)
            if is_counted:
                with WorkCounter() as counter:
                    self.call(passed, 10 * self.settings["seconds"], counter.trace)
                return ["counts", counter.work, counter.library, counter.lines]
            result = self.call(passed, self.settings["seconds"])
        except BaseException as error:
            stop = self.program.cause_of(error)
            place = self.program.place_of(error)
            if stop and not is_counted:
                raise stop from None
            if isinstance(error, (KeyboardInterrupt, MemoryError)):
                return ["loop", "", *place]
            kind = "recursion" if isinstance(error, RecursionError) else "crash"
            return [kind, f"{type(error).__name__}: {error}".rstrip(": "), *place]
        try:
            values = self.values_in(result, passed)
        except Exception:
            return ["odd", f"{repr(result)[:80]}, which is no list of numbers"]
        if len(values) > 16 * len(a) + 1024:
            return ["odd", f"{len(values)} values, which is far too many"]
        return ["gives", line_of(values)]

    def run(self, job: str, write: Callable[..., None]) -> bool:
        """Whether it came to the end without an endless loop."""
        failed_sizes = set()
        for line in job.splitlines():
            words = iter(line.split())
            kind = next(words)
            if kind == "3":
                self.read_roots(words)
                continue
            number, a, b = next(words), self.read_vector(words, kind), self.read_vector(words, kind)
            if len(a) in failed_sizes:
                continue
            write(number, "begins")
            record = self.record(a, b, kind == "2")
            write(number, *record)
            if record[0] == "counts" and record[3] > MOST_LINES_COUNTED:
                break
            if record[0] not in ("gives", "counts"):
                failed_sizes.add(len(a))
            if record[0] == "loop" and len(a) > 1:
                return False
        return True
