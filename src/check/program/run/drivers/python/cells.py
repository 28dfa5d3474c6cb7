"""Reads a file or a notebook as statements, and works out which of them a call needs."""
from __future__ import annotations

import ast
import dis
import json
import pathlib
import re
import types
from typing import Iterator

ADAPTER_CELL = "the adapter's line "
DEFINITIONS = (ast.FunctionDef, ast.ClassDef)
IMPORTS = (ast.Import, ast.ImportFrom)


def code_in(path: pathlib.Path) -> str:
    """Only comments and strings can suffer from a wrong guess at an old code page."""
    is_wide = path.read_bytes()[:2] in (b"\xff\xfe", b"\xfe\xff")
    try:
        return path.read_text("utf-16" if is_wide else "utf-8-sig")
    except UnicodeError:
        return path.read_text("latin-1")


def cells_of(path: pathlib.Path) -> dict[str, str]:
    """Each piece of code, by the words that go before a line's number."""
    if path.suffix.lower() != ".ipynb":
        return {"line ": code_in(path)}
    cells = [cell for cell in json.loads(code_in(path))["cells"] if cell["cell_type"] == "code"]
    magic = re.compile(r"(?m)^([ \t]*)[%!].*")
    return {f"cell {number}, line ": magic.sub(r"\1pass", "".join(cell["source"]))
            for number, cell in enumerate(cells, 1)}


def parsed(cell: str, text: str, unreadable: dict[str, str]) -> list[ast.stmt]:
    """Leaves out each block that Python cannot read, and notes why by each name that it sets."""
    lines = text.split("\n")
    while True:
        try:
            return ast.parse("\n".join(lines)).body
        except (SyntaxError, ValueError) as error:
            line = min(getattr(error, "lineno", None) or 1, len(lines))
            why = f"{cell}{line}: Python cannot read it: {getattr(error, 'msg', error)}"
        starts = [k for k, one in enumerate(lines) if re.match(r"[^\s#)\]}]", one)]
        first = max((k for k in starts if k < line), default=0)
        end = min((k for k in starts if k >= line), default=len(lines))
        if not any(lines[first:end]):
            first, end = 0, len(lines)
        block = "\n".join(lines[first:end])
        for names in re.findall(r"(?m)^(?:def|class) +(\w+)|^(\w+) *=", block) or [("?",)]:
            unreadable.setdefault("".join(names), why)
        if re.match(r"(import|from)\b", block):
            unreadable.update(dict.fromkeys(re.findall(r"\w+|\*", block), why))
        lines[first:end] = [""] * (end - first)


def globals_in(code: types.CodeType, operations: tuple[str, ...]) -> set[str]:
    names = {one.argval for one in dis.get_instructions(code) if one.opname in operations}
    inner = [one for one in code.co_consts if isinstance(one, types.CodeType)]
    return names.union(*(globals_in(one, operations) for one in inner))


def names_changed_in_place(statement: ast.AST) -> Iterator[str]:
    """As by `table[k] = w` or `table.append(w)`."""
    for node in ast.walk(statement):
        if isinstance(node, ast.Expr) and isinstance(node.value, ast.Call):
            node = node.value.func
        elif not isinstance(getattr(node, "ctx", None), ast.Store):
            continue
        while isinstance(node, (ast.Attribute, ast.Subscript)):
            node = node.value
            if isinstance(node, ast.Name):
                yield node.id


def compiled(node: ast.stmt, cell: str) -> types.CodeType:
    code: types.CodeType = compile(ast.Module([node], []), cell, "exec")
    return code


class Statement:
    """One that stands at the top level, with the global names that it has to do with."""

    def __init__(self, cell: str, node: ast.stmt) -> None:
        self.cell, self.node, self.code = cell, node, compiled(node, cell)
        self.place = f"{cell}{node.lineno}"
        self.is_definition = isinstance(node, DEFINITIONS)
        self.is_from_main = False
        self.reads = globals_in(self.code, ("LOAD_GLOBAL", "LOAD_NAME"))
        self.sets = {one.argval for one in dis.get_instructions(self.code)
                     if one.opname in ("STORE_NAME", "STORE_GLOBAL")}
        # Of a definition, what it changes when it is called.
        self.changes = (globals_in(self.code, ("STORE_GLOBAL",))
                        | set(names_changed_in_place(node)) & self.reads)


def statements_among(cell: str, body: list[ast.stmt]) -> Iterator[Statement]:
    for node in body:
        if isinstance(node, ast.If) and "'__name__'" in ast.dump(node.test):
            yield from statements_among(cell, node.body)
            continue
        try:
            yield Statement(cell, node)
        except SyntaxError:  # as for a `return`, which cannot stand alone
            continue


class Needs:
    """The statements that must run before a call, and none that try it out or ask for input."""

    def __init__(self, statements: list[Statement], called: set[str]) -> None:
        self.definitions = {name: one for one in statements if one.is_definition
                            for name in one.sets}
        self.modules = {name for one in statements if isinstance(one.node, IMPORTS)
                        for name in one.sets} - set(self.definitions)
        self.forbidden = called & set(self.definitions) | {"input", "stdin"}
        self.names = self.reached_from(called)
        own_changes = self.changed_by(self.names)
        statements = [part for one in statements for part in self.opened(one, statements)]
        wanted: list[Statement] = []
        while True:
            more = [one for one in statements if one not in wanted and self.is_wanted(one)]
            if not more:
                break
            wanted += more
            for one in more:
                if not self.must_skip(one):
                    self.names |= self.reached_from(one.reads)
        self.to_run = [one for one in statements if one in wanted and not self.must_skip(one)]
        self.skipped = [one for one in wanted if self.must_skip(one)]

        # What the function keeps up itself, such as a count of its calls, needs no setting up.
        set_elsewhere = self.changed_by(set(self.definitions) - self.names).union(
            *(self.effects_of(one) for one in wanted if one.is_from_main or one in self.skipped))
        self.doubtful = sorted(set_elsewhere & self.names - own_changes)

    def reached_from(self, names: set[str]) -> set[str]:
        reached = set(names)
        while True:
            more = reached.union(*(self.definitions[name].reads
                                   for name in reached & set(self.definitions)))
            if more == reached:
                return reached
            reached = more

    def changed_by(self, names: set[str]) -> set[str]:
        changes = [self.definitions[name].changes for name in names & set(self.definitions)]
        return set().union(*changes) - self.modules

    def effects_of(self, one: Statement) -> set[str]:
        if one.is_definition:
            return one.sets
        return one.sets | one.changes - self.modules | self.changed_by(self.reached_from(one.reads))

    def must_skip(self, one: Statement) -> bool:
        is_only_named = isinstance(getattr(one.node, "value", None), (ast.Name, ast.Lambda))
        return (not one.is_definition and not is_only_named
                and bool(self.reached_from(one.reads) & self.forbidden))

    def is_wanted(self, one: Statement) -> bool:
        helps_imports = "sys" in one.changes or isinstance(one.node, ast.ImportFrom) and (
            one.node.names[0].name == "*")
        return helps_imports or bool(self.effects_of(one) & self.names)

    def opened(self, one: Statement, statements: list[Statement]) -> list[Statement]:
        """In place of a `main()` that must be skipped, its statements: one may fill a table."""
        call = one.node.value if isinstance(one.node, ast.Expr) else None
        name = getattr(call.func, "id", "") if isinstance(call, ast.Call) else ""
        main = self.definitions.get(name)
        if main is None or name in self.names or not self.must_skip(one):
            return [one]
        taken = self.names.union(*(other.sets for other in statements)) - main.changes
        parts = [part for part in statements_among(main.cell, getattr(main.node, "body"))
                 if not part.sets & taken]
        for part in parts:
            part.is_from_main = True
        return parts
