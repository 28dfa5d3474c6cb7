"""Makes the trace of a student's function, as the JSON that student_trace.cpp reads."""
from __future__ import annotations

import ast
import dataclasses
import pathlib
import re
import sys
from typing import Any

from calling import Caller
from cells import ADAPTER_CELL
from faults import evident_fault
from mending import Mend, Mender, Tester
from outlines import Row, calls_in, is_recursive, stages_in
from outlines import right_stages, set_beside, set_transforms_beside
from parting import Parting, Trail, butterfly_at, parting_of, store_of, wrong_root_in
from recording import Event, Recording
from textbook import Convention, Textbook
from values import line_of, text_of

MOST_STEPS_SHOWN = 600
MOST_ROWS_SHOWN = 31


def value_json(value: Any) -> Any:
    if value is None:
        return None
    return [line_of(value)] if isinstance(value, list) else text_of(value)


def row_json(row: Row) -> dict[str, Any]:
    return {"name": row.name, "depth": len(row.path) - 1, "argument": value_json(row.argument),
            "result": value_json(row.result), "right": row.right and row_json(row.right)}


class Tracer:
    def __init__(self, caller: Caller, job: dict[str, Any]) -> None:
        self.program = caller.program
        self.book = Textbook(job, caller.settings["mod"])
        self.tester = Tester(caller, self.book, job)
        self.first_calls: dict[str, str] = job["first_calls"]
        self.sizes = self.sizes_taken(job["size"])
        self.convention: Convention = self.book.conventions[0]
        self.failing: int = job["size"]
        self.is_wrong = self.find_failing_size()

    def sizes_taken(self, failing: int) -> list[int]:
        """A function may decline the smallest sizes, so long as it runs at some."""
        runs = [n for n in self.book.sizes[:5]
                if self.tester.result(*self.tester.inputs[n, False]) is not None]
        first = min(runs[:1] + [failing or self.book.sizes[-1]]) if runs or failing else 0
        return [n for n in self.book.sizes if n >= first]

    def find_failing_size(self) -> bool:
        """Unless fftrace has said at which size it fails, and in which convention it is meant."""
        fitting, is_told = self.book.conventions, bool(self.failing)
        for n in self.sizes:
            fitting = self.tester.fitting(self.tester.fitting(fitting, [n], False), [n], True)
            if not fitting:
                self.failing = self.failing or n
                return True
            self.convention = self.convention if is_told else fitting[0]
        return False

    def shown_input(self) -> tuple[list[Any], list[Any]]:
        """The simplest that fails, or (1, 2, 3, 4) for a function that is right."""
        usual = 2 if self.book.is_product else 4
        n = self.failing or sorted(self.sizes, key=lambda size: abs(size - usual))[0]
        whole: Any = int if self.book.mod or self.book.is_product else complex
        counting = [whole(k + 1) for k in range(2 * n)]
        simple = (counting[:n], counting[n:] * self.book.is_product)
        units = [[whole(j == k) for j in range(n)] for k in range(n)]
        inputs: list[tuple[list[Any], list[Any]]] = (
            [(a, b) for a in units[:8] for b in units[:8]] if self.book.is_product
            else [(a, []) for a in units])
        if whole is complex and not self.tester.caller.way["reals"]:
            inputs += [([1j * value for value in a], []) for a in units]
        words = iter(self.first_calls[str(n)].split()[2:])
        first = (self.tester.caller.read_vector(words, "0"),
                 self.tester.caller.read_vector(words, "0"))
        # As in the verdict, a crash is shown on the first input that is tried.
        inputs = [first] if self.tester.result(*first) is None else [*inputs, first]
        for a, b in [*inputs, self.tester.inputs[n, False]] if self.failing else []:
            self.program.reload({})
            if not self.book.fits(self.tester.result(a, b), a, b, self.convention):
                return a, b
        return simple

    def is_shown_on_reals(self) -> bool:
        self.program.reload({})
        return not self.tester.fitting([self.convention], [self.failing], False)

    def conventions_meant(self) -> list[Convention]:
        """A mend must keep the sign and the scale that the smaller sizes show."""
        conventions = self.book.conventions
        smaller = [n for n in self.sizes[:3] if 1 < n < self.failing]
        if smaller:
            return self.tester.fitting(conventions, smaller, False) or conventions
        a, b = self.tester.inputs[max(self.failing, 2), False]
        given = self.tester.result(a, b)
        # Failing those, it may have another scale than the usual one if some entry has that scale.
        return [one for one in conventions if not given or one[1] == conventions[0][1] or any(
            self.book.are_near([right], [value])
            for right in self.book.result(a, b, one) for value in given)]

    def uses_other_files(self, recording: Recording) -> bool:
        """The fault may then be in one of those, where no edit is tried."""
        own = pathlib.Path(__file__).resolve()
        libraries = (sys.prefix + "/lib", sys.base_prefix + "/lib", sys.base_prefix + "\\lib")
        return any(pathlib.Path(name).is_file() and pathlib.Path(name).resolve() != own
                   and "-packages" not in name
                   and not name.lower().startswith(tuple(map(str.lower, libraries)))
                   for name in recording.files)

    def place_json(self, cell: str, line: int) -> dict[str, Any]:
        lines = self.program.cells.get(cell, "").split("\n")
        return {"cell": cell, "line": line, "code": "".join(lines[line - 1:line]).strip()}

    def event_json(self, event: Event | None) -> Any:
        return event and dict(
            self.place_json(event.cell, event.line), kind=event.kind, depth=len(event.path) - 1,
            name=event.name + event.index, value=value_json(event.value),
            arguments=[value_json(one) for one in event.arguments])

    def mend_json(self, mend: Mend) -> dict[str, Any]:
        with mend.edit.applied():
            statement = mend.edit.statement
            reads = ast.unparse(statement).split("\n")[0] if statement else ""
        reads = re.sub(r"^([^=]*,[^=]* = )\((.*,.*)\)$", r"\1\2", reads)  # a, b = c, d
        words = mend.edit.words
        if statement and statement.lineno != mend.edit.line:
            words = f"(from line {statement.lineno} on) {words}".strip()
        return dict(self.place_json(*mend.place), reads=reads, words=words)

    def rows_of(self, recording: Recording, n: int) -> tuple[list[Row], bool]:
        """And whether they are stages."""
        calls = calls_in(recording)
        stages = [] if is_recursive(calls) or self.book.is_product else stages_in(recording, n)
        return stages or calls, bool(stages)

    def rows_beside_textbook(self, recording: Recording, x: list[Any]) -> tuple[list[Row], bool]:
        rows, are_stages = self.rows_of(recording, len(x))
        if are_stages:
            return set_beside(rows, right_stages(rows, x, self.book, self.convention[0])), True
        if not self.book.is_product:
            set_transforms_beside(rows, self.book, self.convention)
        return rows, False

    def parting_from_textbook(self, shown: Recording, x: list[Any], telling: Recording,
                              telling_x: list[Any]) -> tuple[Parting | None, Event | None]:
        """And the store at which the fault begins, if the record shows one."""
        rows, are_stages = self.rows_beside_textbook(telling, telling_x)
        shown_rows = self.rows_beside_textbook(shown, x)[0]
        if [one.site for one in shown.events] != [one.site for one in telling.events]:
            return None, None
        for index, row in sorted(enumerate(rows), key=lambda pair: pair[1].end):
            right = row.right and row.right.result
            if not right or not row.result or self.book.are_near(right, row.result):
                continue
            own = shown_rows[index]
            wanted = own.right.result or [] if own.right else []
            places = [k for k, (one, other) in enumerate(zip(wanted, own.result or []))
                      if not self.book.are_near([one], [other])]
            if len(right) != len(row.result) or not places or self.convention[1]:
                break
            butterfly = butterfly_at(rows, index, places[0], are_stages, self.book)
            if not butterfly:
                break
            root = self.convention[0]
            origin = wrong_root_in(butterfly, telling.events, self.book, root)
            step = store_of(butterfly, telling.events, self.book)
            if not step:
                return None, origin
            event = shown.events[step]
            is_whole = isinstance(event.value, list)
            parting = Parting(step, event, dataclasses.replace(
                event, value=wanted if is_whole else wanted[places[0]]),
                places[0] if is_whole else None)
            origin = origin or Trail(butterfly, telling.events, self.book, root).origin(step)
            telling.events[step] = dataclasses.replace(
                telling.events[step], value=right if is_whole else right[places[0]])
            return parting, origin
        return None, None

    def parting_json(self, parting: Parting, right_run: Recording, x: list[Any]) -> dict[str, Any]:
        """`right_run` is on the telling input x, where a value shows which step it is."""
        name = None
        for event in right_run.events[parting.step:][:1] if parting.right else []:
            is_one = parting.entry is not None or not isinstance(event.value, list)
            if parting.right and event.site == parting.right.site and is_one and event.values:
                value = event.values[min(parting.entry or 0, len(event.values) - 1)]
                names = {} if self.book.is_product else self.book.step_names(x, self.convention[0])
                name = names.get(self.book.key(value))
        is_plain = parting.entry is None and parting.right and not parting.right.index
        if name and (name[1] == 1 or is_plain and name[0] == "output"):
            name = None
        return {"step": parting.step, "own": self.event_json(parting.own), "entry": parting.entry,
                "right": self.event_json(parting.right), "formula": name}

    def add_fault(self, trace: dict[str, Any], shown: Recording, a: list[Any], b: list[Any],
                  deadline: float) -> tuple[list[Row], bool]:
        is_complex = not self.is_shown_on_reals()
        x, x_b = self.tester.inputs[self.failing, is_complex]
        sizes = sorted(self.sizes, key=lambda n: (n < max(self.failing, 4), n))
        may_blame = not self.uses_other_files(shown) and not self.program.doubt
        mends = Mender(self.tester, sizes, self.conventions_meant(), is_complex,
                       deadline).best_mends() if may_blame else []
        by_place = {mend.place: self.mend_json(mend) for mend in reversed(mends)}
        trace["mends"] = [by_place[place] for place in sorted(by_place)]
        if len(by_place) == 1:
            self.convention = mends[0].convention
            with mends[0].edit.applied():
                right, telling = self.tester.recording(a, b), self.tester.recording(x, x_b)
            rights, are_stages = self.rows_of(right, len(a))
            rows = set_beside(stages_in(shown, len(a)) if are_stages else calls_in(shown), rights)
            parting = parting_of(shown, right, self.book)
            # Where only rounding differs, a mend may just hide a fault that is elsewhere.
            if not parting or not parting.is_slight:
                trace["blamed"] = trace["mends"][0]
        else:
            telling = self.tester.recording(x, x_b)
            rows, are_stages = self.rows_beside_textbook(shown, a)
            blame = evident_fault(telling, self.book.is_product)
            parting, origin = self.parting_from_textbook(shown, a, telling, x)
            if origin and not blame:
                blame = origin.cell, origin.line, ""
            if blame and may_blame and blame[0] != ADAPTER_CELL and (
                    not by_place or blame[:2] in by_place):
                trace.update(blamed=self.place_json(*blame[:2]), why=blame[2])
        if parting and not parting.is_slight:
            trace["parting"] = self.parting_json(parting, telling, x)
        return rows, are_stages

    def trace(self, deadline: float) -> dict[str, Any]:
        a, b = self.shown_input()
        shown = self.tester.recording(a, b)
        trace: dict[str, Any] = {"a": value_json(a), "b": value_json(b), "size": self.failing,
                                 "mends": [], "blamed": None, "parting": None}
        if self.is_wrong:
            rows, are_stages = self.add_fault(trace, shown, a, b, deadline)
        else:
            rows, are_stages = self.rows_of(shown, len(a))
        depth = max([len(row.path) for row in rows], default=0)
        while depth > 1 and sum(len(row.path) <= depth for row in rows) > MOST_ROWS_SHOWN:
            depth -= 1
        # A recursion without end is cut where a right one would have stopped.
        depth = min(depth, len(a).bit_length() + 3)
        trace["stages" if are_stages else "calls"] = [
            row_json(row) for row in rows if len(row.path) <= depth][:MOST_ROWS_SHOWN]
        trace["steps"] = [self.event_json(event) for event in shown.events[:MOST_STEPS_SHOWN]]
        trace["turn"] = self.convention[0].imag
        trace["step_count"] = len(shown.events)
        return trace
