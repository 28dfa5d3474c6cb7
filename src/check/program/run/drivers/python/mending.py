"""Finds the faulty line by trying small edits, in memory, until the function is right."""
from __future__ import annotations

import ast
import builtins
import dataclasses
import time
import types
from typing import Any, Iterator

from calling import Caller
from cells import ADAPTER_CELL, Statement, compiled
from edits import ADDED, FAR_FETCHED, Edit, edits_of
from outlines import Row, calls_in
from recording import Exhausted, Recording
from textbook import Convention, Textbook

MOST_MENDS = 40


class Tester:
    """Runs the function as it is now loaded, and sees in which conventions it is right."""

    def __init__(self, caller: Caller, textbook: Textbook, job: dict[str, Any]) -> None:
        self.caller, self.textbook = caller, textbook
        self.root_lines: dict[str, str] = job["root_lines"]
        self.entered: set[str] = set()
        self.lines_run: set[tuple[str, int]] = set()
        self.lines_left = 0
        self.inputs = {(n, kind): textbook.telling_input(n, kind and not caller.way["reals"])
                       for n in textbook.sizes for kind in (False, True)}

    def count(self, frame: types.FrameType, event: str, argument: Any) -> Any:
        if event == "call":
            if frame.f_code.co_filename not in self.caller.program.cells:
                return None
            self.entered.add(frame.f_code.co_name)
            self.lines_left -= 10
        self.lines_run.add((frame.f_code.co_filename, frame.f_lineno))
        self.lines_left -= 1
        if self.lines_left < 0:
            raise Exhausted
        return self.count

    def pass_roots_for(self, n: int) -> None:
        if str(n) in self.root_lines:
            self.caller.read_roots(iter(self.root_lines[str(n)].split()[1:]))

    def result(self, a: list[Any], b: list[Any]) -> list[Any] | None:
        n = len(a) + len(b)
        self.lines_left = 500 + 100 * n * (n + 4) * (3 if b else 1)
        self.pass_roots_for(len(a))
        try:
            passed = self.caller.arguments(a, b)
            return self.caller.values_in(self.caller.call(passed, 0.2 + n / 64, self.count), passed)
        except BaseException:
            return None

    def fitting(self, conventions: list[Convention], sizes: list[int],
                is_complex: bool) -> list[Convention]:
        for n in sizes:
            if conventions:
                a, b = self.inputs[n, is_complex]
                given = self.result(a, b)
                conventions = [one for one in conventions if self.textbook.fits(given, a, b, one)]
        return conventions

    def scales_with_i(self, n: int) -> bool:
        """Whether i times the input gives i times the result, as it does if no part is lost."""
        a = self.inputs[n, True][0]
        plain, turned = self.result(a, []), self.result([1j * value for value in a], [])
        return bool(plain and turned and self.textbook.are_near([1j * y for y in plain], turned))

    def recording(self, a: list[Any], b: list[Any]) -> Recording:
        self.pass_roots_for(len(a))
        return Recording(self.caller, a, b)


@dataclasses.dataclass
class Mend:
    cell: str
    edit: Edit
    convention: Convention
    is_whole: bool  # and not right only on real input, or on factors of one length
    sound_sites: int = 0

    @property
    def place(self) -> tuple[str, int]:
        return self.cell, self.edit.line

    @property
    def rank(self) -> tuple[int, int, int]:
        return not self.is_whole, -self.sound_sites, self.edit.cost


class Mender:
    """`sizes` are those that a mend must pass, with one that fails first."""

    def __init__(self, tester: Tester, sizes: list[int], conventions: list[Convention],
                 is_complex: bool, deadline: float) -> None:
        self.tester, self.textbook, self.program = tester, tester.textbook, tester.caller.program
        self.sizes, self.conventions = sizes, conventions
        self.is_complex, self.deadline = is_complex, deadline
        self.program.reload({})
        tester.lines_run = set()
        runs = all(tester.result(*tester.inputs[n, is_complex]) is not None for n in sizes)
        self.lines_to_keep = set(tester.lines_run) if runs else set()
        is_exact = self.textbook.mod or self.textbook.is_product
        self.must_be_whole = not is_exact and tester.scales_with_i(sizes[0])
        tester.lines_run = set()

    def right_helpers(self) -> set[str]:
        """Functions each of whose calls is a transform, as the `fft` that an inverse calls."""
        calls = calls_in(self.tester.recording(*self.tester.inputs[self.sizes[0], self.is_complex]))
        roots = {root for root, _ in self.textbook.conventions}
        roots |= {self.textbook.power(root, self.textbook.order, -1) for root in roots}

        def is_transform(call: Row, among: set[Any]) -> bool:
            n = len(call.argument)
            return 0 < n <= self.textbook.order and not n & (n - 1) and any(
                self.textbook.fits(call.result, call.argument, [], (root, power))
                for root in among for power in (0, 1))
        right = ({call.name for call in calls if len(call.argument) > 1} - {
            call.name for call in calls if len(call.path) == 1 or not is_transform(call, roots)})
        # A product goes there and back, so one of its transforms must have the other sign.
        has_one_sign = self.textbook.is_product and any(
            all(is_transform(call, {root}) for call in calls if call.name in right)
            for root in roots)
        return set() if has_one_sign else right

    def edits(self) -> Iterator[tuple[Statement, Edit]]:
        """Of each function that runs and is not known to be right, and of each constant."""
        outer_names = {*self.program.names, *vars(builtins)}
        functions = [one.node for one in self.program.loaded
                     if isinstance(one.node, ast.FunctionDef)]
        suspects = self.tester.entered - self.right_helpers()
        for statement in self.program.loaded:
            node = statement.node
            for part in node.body if isinstance(node, ast.ClassDef) else [node]:
                is_suspect = isinstance(part, ast.FunctionDef) and part.name in suspects
                if statement.cell != ADAPTER_CELL and (is_suspect or isinstance(part, ast.Assign)):
                    yield from ((statement, one) for one in edits_of(part, outer_names, functions))

    def tried(self, statement: Statement, edit: Edit) -> Mend | None:
        with edit.applied():
            try:
                code = compiled(statement.node, statement.cell)
                self.tester.caller.watchdog.within(1, self.program.reload, {statement: code})
            except BaseException:
                return None
        self.tester.lines_run = {(statement.cell, edit.line)}
        fitting = self.tester.fitting(self.conventions, self.sizes, self.is_complex)
        # An edit that only keeps the faulty lines from running is no mend.
        if not fitting or not (edit.may_skip_lines or self.lines_to_keep <= self.tester.lines_run):
            return None
        is_whole = self.is_whole(fitting)
        # Nor is one that trades the fault for another, which real input hides.
        if self.must_be_whole and not is_whole:
            return None
        return Mend(statement.cell, edit, fitting[0], is_whole)

    def is_whole(self, conventions: list[Convention]) -> bool:
        if not self.textbook.is_product:
            return bool(self.tester.fitting(conventions, self.sizes[:1], True))
        a, b = self.textbook.telling_input(5, False)
        return self.textbook.fits(self.tester.result(a[:3], b), a[:3], b, conventions[0])

    def soundness(self, root: Any) -> dict[Any, bool]:
        """For each store, whether all of its values are those of a right transform."""
        n = min(self.sizes, key=lambda size: abs(size - (4 if self.textbook.is_product else 8)))
        a, b = self.tester.inputs[n, self.is_complex]
        keys: dict[Any, set[Any]] = {}
        for event in self.tester.recording(a, b).events:
            if event.kind == "store":
                keys.setdefault(event.site, set()).update(
                    self.textbook.key(value) for value in event.values if value)
        families = self.textbook.families([] if b else a, len(a + b), root)
        return {site: len(own) > 2 and any(own <= family for family in families)
                for site, own in keys.items()}

    def ranked(self, mends: list[Mend]) -> list[Mend]:
        """An edit that spoils a sound line only makes up for a fault that is elsewhere."""
        before = {root: self.soundness(root) for root in {one.convention[0] for one in mends}}
        kept = []
        for mend in mends:
            with mend.edit.applied():
                sound = self.soundness(mend.convention[0])
            mend.sound_sites = sum(sound.values())
            earlier = before[mend.convention[0]]
            if not any(earlier.get(site) and not is_sound for site, is_sound in sound.items()):
                kept.append(mend)
        return sorted(kept, key=lambda mend: (
            mend.rank, self.textbook.conventions.index(mend.convention), len(mend.edit.changes),
            mend.edit.oddness()))

    def best_mends(self) -> list[Mend]:
        """All that are as good as any. None if the search was cut short: it may lack the best."""
        edits = list(self.edits())
        # A product's input is real, so far-fetched edits can make up for too much: a conjugate
        # anywhere, for the sign of its inverse.
        far_fetched = [] if self.textbook.is_product else [FAR_FETCHED]
        for costs in (range(ADDED + 1), far_fetched):
            mends: list[Mend] = []
            for statement, edit in edits:
                if time.process_time() > self.deadline or len(mends) > MOST_MENDS:
                    return []
                mend = self.tried(statement, edit) if edit.cost in costs else None
                mends += [mend] if mend else []
            mends = self.ranked(mends)
            if mends:
                return [mend for mend in mends if mend.rank == mends[0].rank]
        return []
