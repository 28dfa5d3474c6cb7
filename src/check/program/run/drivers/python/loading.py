"""Loads as much of a student's file as one call needs."""
from __future__ import annotations

import pathlib
import re
import sys
import traceback
import types
from typing import Any

from cells import ADAPTER_CELL, IMPORTS, Needs, Statement, cells_of, parsed, statements_among
from values import number_in
from watchdog import Watchdog


class Stop(Exception):
    """The function cannot be called. The arguments are the record that says why."""


class NoPlot:
    """Stands in for Matplotlib, which is slow to load and would wait at a window."""

    def __getattr__(self, name: str) -> NoPlot:
        if name.startswith("__"):
            raise AttributeError(name)
        return self

    def __call__(self, *arguments: Any, **named: Any) -> NoPlot:
        return self


class NoCompiler:
    """Stands in for Numba, whose compiled code could not be followed line by line."""

    prange = range

    def __getattr__(self, name: str) -> Any:
        return self.jit if name.endswith("jit") else getattr(NoPlot(), name)

    @staticmethod
    def jit(function: Any = None, *signatures: Any, **options: Any) -> Any:
        return function if isinstance(function, types.FunctionType) else NoCompiler.jit


def holds_two_numbers(kind: Any) -> bool:
    """Whether it is a class of the file's own that is made from two numbers, and keeps both."""
    try:
        is_own = isinstance(kind, type) and kind.__module__ == "student"
        return is_own and bool(number_in(kind(3.0, 4.0)) == 3 + 4j)
    except Exception:
        return False


class Program:
    """`called` are the names that stand in the call."""

    def __init__(self, path: pathlib.Path, called: set[str], adapter: str,
                 watchdog: Watchdog) -> None:
        self.path = path
        self.cells = dict(cells_of(path), **{ADAPTER_CELL: adapter})
        self.module = sys.modules["student"] = type(sys)("student")
        self.names = vars(self.module)
        self.names.update(__file__=str(path), __package__=path.parent.name)

        unreadable: dict[str, str] = {}
        statements = [one for cell, text in self.cells.items()
                      for one in statements_among(cell, parsed(cell, text, unreadable))]
        needs = Needs(statements, called)
        self.unset = {name: Stop("cannot", why) for name, why in unreadable.items()}
        for name in sorted(needs.names & set(unreadable)):
            if len(self.cells) == 2 or name not in needs.definitions:
                raise self.unset[name]
        self.doubt = ""
        if needs.doubtful:
            self.doubt = (f"it uses {needs.doubtful[0]}, which is set up by a part of the file "
                          "that could not be run as it stands")
        elif "xrange" in needs.names or any("'print'" in why for why in unreadable.values()):
            self.doubt = ("it is written for Python 2; for Python 3, write range for xrange, and "
                          "// to divide whole numbers")

        for statement in needs.skipped:
            self.give_up(statement, "reads input or calls the function")
        self.loaded: list[Statement] = []
        for statement in needs.to_run:
            try:
                watchdog.within(10, exec, statement.code, self.names)
            except BaseException as error:
                why = ("takes too long" if isinstance(error, KeyboardInterrupt)
                       else f"fails with {type(error).__name__}: {error}")
                self.give_up(statement, why, self.cause_of(error))
                continue
            if not isinstance(statement.node, IMPORTS) and "sys" not in statement.changes:
                self.loaded.append(statement)
            # Older NumPy had these, and so do many notes of courses.
            for kind in (int, float, complex) if "numpy" in sys.modules else ():
                vars(sys.modules["numpy"]).setdefault(kind.__name__, kind)

    def give_up(self, statement: Statement, why: str, cause: Stop | None = None) -> None:
        stop = cause or Stop("unset", f"it needs what {statement.place} sets, and that line {why}")
        self.unset.update(dict.fromkeys(statement.sets or {"*"}, stop))

    def reload(self, replaced: dict[Statement, types.CodeType]) -> None:
        """Runs its statements again, with other code for some of them."""
        for statement in self.loaded:
            exec(replaced.get(statement, statement.code), self.names)

    def cause_of(self, error: BaseException) -> Stop | None:
        """Of an error that is no fault in the function."""
        if isinstance(error, ModuleNotFoundError):
            return Stop("needs", error.name)
        if isinstance(error, EOFError):
            return Stop("cannot", "the function waits for input from the keyboard")
        missing = re.match(r"name '(\w+)' is not defined", str(error))
        if isinstance(error, NameError) and missing:
            return self.unset.get(missing[1]) or self.unset.get("*")
        return None

    def place_of(self, error: BaseException) -> tuple[str, str]:
        place, code = "", ""
        for frame, line in traceback.walk_tb(error.__traceback__):
            cell = frame.f_code.co_filename
            if cell in self.cells and line:
                place, code = f"{cell}{line}", self.cells[cell].split("\n")[line - 1]
        return place, code

    def held(self, values: list[Any], form: str) -> Any:
        if form == "other":
            import numpy
            return numpy.array(values)
        if form == "own_class":
            kind = next(one for one in self.names.values() if holds_two_numbers(one))
            return [kind(value.real, value.imag) for value in values]
        return [(value.real, value.imag) for value in values] if form == "tuples" else values
