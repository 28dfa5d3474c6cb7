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
from recording import Exhausted, Recording
from textbook import Convention, Textbook

MOST_MENDS = 40


class Tester:
    """Runs the function as it is now loaded, and sees in which conventions it is right."""

    def __init__(self, caller: Caller, textbook: Textbook, job: dict[str, Any]) -> None:
        self.caller, self.textbook = caller, textbook
        self.root_lines: dict[str, str] = job["root_lines"]
        self.entered: set[str] = set()
        self.lines_left = 0
        self.inputs = {(n, kind): textbook.telling_input(n, kind and not caller.way["reals"])
                       for n in textbook.sizes for kind in (False, True)}

    def count(self, frame: types.FrameType, event: str, argument: Any) -> Any:
        if event == "call":
            if frame.f_code.co_filename not in self.caller.program.cells:
                return None
            self.entered.add(frame.f_code.co_name)
            self.lines_left -= 3
        self.lines_left -= 1
        if self.lines_left < 0:
            raise Exhausted
        return self.count

    def pass_roots_for(self, n: int) -> None:
        if str(n) in self.root_lines:
            self.caller.read_roots(iter(self.root_lines[str(n)].split()[1:]))

    def result(self, a: list[Any], b: list[Any]) -> list[Any] | None:
        n = len(a) + len(b)
        self.lines_left = 500 + 60 * n * (n + 4) * (3 if b else 1)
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

    def recording(self, a: list[Any], b: list[Any]) -> Recording:
        self.pass_roots_for(len(a))
        return Recording(self.caller, a, b)


@dataclasses.dataclass
class Mend:
    cell: str
    edit: Edit
    convention: Convention
    is_whole: bool  # and not right only on real input
    sound_sites: int = 0

    @property
    def place(self) -> tuple[str, int]:
        return self.cell, self.edit.line

    @property
    def rank(self) -> tuple[int, int, int]:
        return not self.is_whole, -self.sound_sites, self.edit.cost


class Mender:
    """`sizes` are those that a mend must pass, with one that fails first."""

    def __init__(self, tester: Tester, sizes: list[int], is_complex: bool, deadline: float) -> None:
        self.tester, self.textbook, self.program = tester, tester.textbook, tester.caller.program
        self.sizes, self.is_complex, self.deadline = sizes, is_complex, deadline

    def edits(self) -> Iterator[tuple[Statement, Edit]]:
        """Of each function that runs, and of each constant."""
        outer_names = {*self.program.names, *vars(builtins)}
        for statement in self.program.loaded:
            node = statement.node
            for part in node.body if isinstance(node, ast.ClassDef) else [node]:
                runs = isinstance(part, ast.FunctionDef) and part.name in self.tester.entered
                if statement.cell != ADAPTER_CELL and (runs or isinstance(part, ast.Assign)):
                    yield from ((statement, edit) for edit in edits_of(part, outer_names))

    def tried(self, statement: Statement, edit: Edit) -> Mend | None:
        with edit.applied():
            try:
                code = compiled(statement.node, statement.cell)
                self.tester.caller.watchdog.within(1, self.program.reload, {statement: code})
            except BaseException:
                return None
        fitting = self.tester.fitting(self.textbook.conventions, self.sizes, self.is_complex)
        if not fitting:
            return None
        return Mend(statement.cell, edit, fitting[0],
                    bool(self.tester.fitting(fitting, self.sizes[:1], True)))

    def sound_sites(self, root: Any) -> set[Any]:
        """The stores all of whose values are those of a right transform."""
        n = min(self.sizes, key=lambda size: abs(size - (4 if self.textbook.is_product else 8)))
        a, b = self.tester.inputs[n, self.is_complex]
        keys: dict[Any, set[Any]] = {}
        for event in self.tester.recording(a, b).events:
            if event.kind == "store":
                keys.setdefault(event.site, set()).update(
                    self.textbook.key(value) for value in event.values if value)
        families = self.textbook.families([] if b else a, len(a + b), root)
        return {site for site, own in keys.items()
                if len(own) > 2 and any(own <= family for family in families)}

    def ranked(self, mends: list[Mend]) -> list[Mend]:
        """An edit that spoils a sound line only makes up for a fault that is elsewhere."""
        before = {root: self.sound_sites(root) for root in {one.convention[0] for one in mends}}
        kept = []
        for mend in mends:
            with mend.edit.applied():
                sound = self.sound_sites(mend.convention[0])
            mend.sound_sites = len(sound)
            is_removal = mend.edit.statement is None
            if is_removal or before[mend.convention[0]] <= sound:
                kept.append(mend)
        return sorted(kept, key=lambda mend: (
            mend.rank, self.textbook.conventions.index(mend.convention), len(mend.edit.changes)))

    def best_mends(self) -> list[Mend]:
        """All that are as good as any. None if the search was cut short: it may lack the best."""
        edits = list(self.edits())
        for costs in (range(ADDED + 1), [FAR_FETCHED]):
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
