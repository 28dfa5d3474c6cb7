"""Records one call as it runs: each call within it, and each value stored, with its line."""
from __future__ import annotations

import ast
import copy
import dataclasses
import inspect
import numbers
import sys
import types
import warnings
from typing import Any, Iterator

from calling import Caller
from cells import compiled
from values import fields_of, is_list, number_in

MOST_EVENTS = 20000
MOST_LINES = 200000
DEEPEST = 24
LONGEST_LIST = 256


class Exhausted(BaseException):
    """The call has run for longer than a right one would."""


@dataclasses.dataclass
class Event:
    kind: str  # call, return or store
    cell: str
    line: int
    name: str  # of the function, or of what is stored in: y
    value: Any  # a number, a list of numbers, or None; of a call, its first list
    path: tuple[int, ...]  # of the call that it is, or is in: (0, 1) is the top one's second
    index: str = ""  # of a store: [2]
    reads: frozenset[str] = frozenset()
    arguments: tuple[Any, ...] = ()
    is_counter: bool = False

    @property
    def site(self) -> tuple[str, str, int, str]:
        return self.kind, self.cell, self.line, self.name

    @property
    def values(self) -> list[Any]:
        if self.value is None:
            return []
        return self.value if isinstance(self.value, list) else [self.value]


@dataclasses.dataclass
class Pass:
    """The lists of a call, before an outermost loop or after one pass of it."""
    loop: tuple[tuple[int, ...], int]
    lists: dict[str, list[Any]]
    events_before: int


def snapshot(value: Any, has_pairs: bool) -> Any:
    """A number, or a flat list of numbers; None for anything else."""
    try:
        if isinstance(value, numbers.Number) or getattr(value, "ndim", None) == 0:
            return value if isinstance(value, float) else number_in(value)
        if has_pairs and isinstance(value, tuple) and isinstance(value[0], numbers.Real):
            return number_in(value)
        if not is_list(value):
            held = [field for field in fields_of(value).values() if is_list(field)]
            return snapshot(held[0], has_pairs) if len(held) == 1 else number_in(value)
        if isinstance(value, (str, dict)) or len(value) > LONGEST_LIST:
            return None
        parts = [snapshot(part, has_pairs) for part in getattr(value, "flat", value)]
        flat = [one for part in parts for one in (part if isinstance(part, list) else [part])]
        return None if None in flat or len(flat) > LONGEST_LIST else flat
    except Exception:
        return None


def joined_parts(lists: list[list[Any]]) -> list[Any] | None:
    """Two lists of real numbers as one of complex numbers; or else the first list."""
    are_real = not any(isinstance(value, complex) for one in lists[:2] for value in one)
    if len(lists) >= 2 and len(lists[0]) == len(lists[1]) and are_real:
        return [complex(*parts) for parts in zip(*lists[:2])]
    return lists[0] if lists else None


def index_text(index: Any) -> str:
    if isinstance(index, slice):
        bounds = [index.start, index.stop] + ([] if index.step is None else [index.step])
        return ":".join("" if bound is None else str(bound) for bound in bounds)
    return ", ".join(map(index_text, index)) if isinstance(index, tuple) else str(index)[:40]


def leaves_of(target: ast.expr) -> Iterator[ast.expr]:
    if isinstance(target, (ast.Tuple, ast.List)):
        for part in target.elts:
            yield from leaves_of(part)
    elif not isinstance(target, ast.Starred):
        yield target


class Instrumenter(ast.NodeTransformer):
    """Adds a call of the recorder after each store, and around the passes of outermost loops."""

    def __init__(self) -> None:
        self.loops_open = 0

    def visit_FunctionDef(self, node: ast.FunctionDef) -> Any:
        return Instrumenter().generic_visit(node)

    @staticmethod
    def report(text: str, beside: ast.AST) -> ast.stmt:
        statement = ast.parse(f"_fftrace.{text}").body[0]
        for node in ast.walk(statement):
            ast.copy_location(node, beside)
        return statement

    def stores(self, targets: list[ast.expr], source: ast.AST,
               is_counter: bool = False) -> list[ast.stmt]:
        reads = sorted({node.id for node in ast.walk(source) if isinstance(node, ast.Name)})
        reports = []
        for leaf in (leaf for target in targets for leaf in leaves_of(target)):
            base, indices = leaf, ""
            while isinstance(base, ast.Subscript):
                indices = f"_fftrace[{ast.unparse(base.slice)}], {indices}"
                base = base.value
            reports.append(self.report(f"hushed().store({ast.unparse(base)!r}, {ast.unparse(leaf)}"
                                       f", [{indices}], {reads}, {is_counter})", leaf))
        return reports

    def visit_Assign(self, node: ast.Assign) -> Any:
        return [node, *self.stores(node.targets, node.value)]

    def visit_AugAssign(self, node: ast.AugAssign) -> Any:
        return [node, *self.stores([node.target], node)]

    def visit_AnnAssign(self, node: ast.AnnAssign) -> Any:
        return [node, *self.stores([node.target], node.value)] if node.value else node

    def visit_Expr(self, node: ast.Expr) -> Any:
        method = node.value.func if isinstance(node.value, ast.Call) else None
        if not isinstance(method, ast.Attribute) or method.attr != "append":
            return node
        held = ast.unparse(method.value)
        reads = sorted({one.id for one in ast.walk(node) if isinstance(one, ast.Name)} - {held})
        return [node, self.report(f"appended({held!r}, {held}, {reads})", node)]

    def visit_For(self, node: ast.For | ast.While) -> Any:
        self.loops_open += 1
        self.generic_visit(node)
        self.loops_open -= 1
        if isinstance(node, ast.For):
            node.body[:0] = self.stores([node.target], node.iter, True)
        if self.loops_open:
            return node
        node.body.append(self.report("passed()", node))
        return [self.report("passed()", node), node]

    def visit_While(self, node: ast.While) -> Any:
        return self.visit_For(node)


class Recording:
    """The program runs as its statements' trees now stand, so a trial edit is recorded too."""

    def __init__(self, caller: Caller, a: list[Any], b: list[Any]) -> None:
        self.caller, self.cells = caller, caller.program.cells
        self.events: list[Event] = []
        self.passes: list[Pass] = []
        self.result: list[Any] | None = None
        self.error: BaseException | None = None
        self.files: set[str] = set()
        self.steps_before_loss: list[int] = []  # of an imaginary part
        self.path: tuple[int, ...] = ()
        self.calls_made = [0]
        self.hidden = self.lines = 0

        program = caller.program
        program.names["_fftrace"] = self
        try:
            program.reload({
                one: compiled(Instrumenter().visit(copy.deepcopy(one.node)) if one.is_definition
                              else one.node, one.cell) for one in program.loaded})
            passed = caller.arguments(a, b)
            with warnings.catch_warnings():
                warnings.simplefilter("always")
                warnings.showwarning = self.warned
                self.result = caller.values_in(caller.call(passed, 5, self.enter), passed)
        except BaseException as error:
            self.error = error

    def warned(self, message: Any, category: Any, *place: Any, **more: Any) -> None:
        if category.__name__ == "ComplexWarning":
            self.steps_before_loss.append(len(self.events))

    def __getitem__(self, index: Any) -> str:
        return f"[{index_text(index)}]"

    def seen(self, value: Any) -> Any:
        return snapshot(value, self.caller.way["form"] == "tuples")

    def add(self, kind: str, frame: Any, name: str, value: Any, **more: Any) -> None:
        if len(self.events) > MOST_EVENTS or len(self.path) > DEEPEST:
            raise Exhausted
        self.events.append(Event(kind, frame.f_code.co_filename, frame.f_lineno, name, value,
                                 self.path, **more))

    def hushed(self) -> Recording:
        """Until the store: its index is worked out a second time, and may call a function."""
        self.hidden += 1
        return self

    def store(self, name: str, value: Any, indices: list[str], reads: list[str],
              is_counter: bool, frame: Any = None) -> None:
        self.hidden -= 1
        value = self.seen(value) if self.path and not self.hidden else None
        if value is not None:
            self.add("store", frame or sys._getframe(1), name, value,
                     index="".join(indices), reads=frozenset(reads), is_counter=is_counter)

    def appended(self, name: str, held: Any, reads: list[str]) -> None:
        if isinstance(held, list):
            self.hushed().store(name, held[-1], [self[len(held) - 1]], reads, False,
                                sys._getframe(1))

    def passed(self) -> None:
        frame = sys._getframe(1)
        held = dict(fields_of(frame.f_locals.get("self")), **frame.f_locals)
        lists = {name: self.seen(value) for name, value in held.items() if is_list(value)}
        if self.path and not self.hidden:
            self.passes.append(Pass((self.path, frame.f_lineno),
                                    {name: one for name, one in lists.items() if one},
                                    len(self.events)))

    def list_among(self, values: list[Any]) -> list[Any] | None:
        lists = [one for one in values if isinstance(one, list)]
        if "re" in self.caller.way["passes"]:
            return joined_parts(lists)
        return lists[0] if lists else None

    def count_line(self, frame: types.FrameType, event: str, argument: Any) -> Any:
        self.lines += 1
        if self.lines > MOST_LINES:
            raise Exhausted
        return self.count_line

    def hide(self, frame: types.FrameType, event: str, argument: Any) -> Any:
        self.hidden -= event == "return"
        self.count_line(frame, event, argument)
        return self.hide

    def enter(self, frame: types.FrameType, event: str, argument: Any) -> Any:
        code = frame.f_code
        if code.co_filename not in self.cells:
            self.files.add(code.co_filename)
            return None
        if code.co_name.startswith("<") or code.co_flags & inspect.CO_GENERATOR:
            return self.count_line
        # The arithmetic of a student's own class of numbers would bury the transform's steps.
        if self.hidden or code.co_name.startswith("__") and (self.path or "init" in code.co_name):
            self.hidden += 1
            return self.hide
        given = [frame.f_locals[name] for name in code.co_varnames[:code.co_argcount]]
        if code.co_varnames[:1] == ("self",) and any(map(is_list, given[1:])):
            del given[0]  # its list is then a table, and not the input
        arguments = [self.seen(value) for value in given]
        self.path += (self.calls_made[-1],)
        self.calls_made[-1] += 1
        self.calls_made.append(0)
        self.add("call", frame.f_back if len(self.path) > 1 else frame, code.co_name,
                 self.list_among(arguments),
                 arguments=tuple(one for one in arguments if one is not None))
        is_unwinding = False

        def follow(frame: types.FrameType, event: str, result: Any) -> Any:
            nonlocal is_unwinding
            self.count_line(frame, event, result)
            if event != "return":
                is_unwinding = event == "exception" and result[0] is not StopIteration
                return follow
            if not is_unwinding:
                self.add("return", frame, code.co_name, self.outcome(result, given, arguments))
            self.path = self.path[:-1]
            self.calls_made.pop()
            return None
        return follow

    def outcome(self, result: Any, given: list[Any], before: list[Any]) -> Any:
        """What a call returns; or, if that is nothing, the list that it worked in."""
        if isinstance(result, tuple) and any(map(is_list, result)):
            return self.list_among([self.seen(part) for part in result])
        if result is not None:
            return self.seen(result)
        after = [self.seen(value) for value in given]
        changed = [now for now, then in zip(after, before) if now != then]
        return self.list_among(changed if changed and "re" not in self.caller.way["passes"]
                               else after)
