"""Every small edit of a function: the slips that people make, each one undone."""
from __future__ import annotations

import ast
import contextlib
import dataclasses
import difflib
import math
from typing import Any, Iterator

# The likelier the slip that an edit undoes, the lower its cost.
CHANGED, ADDED, FAR_FETCHED = 1, 2, 3

OTHER_OPERATORS: dict[type, list[Any]] = {
    ast.Add: [ast.Sub, ast.Mult], ast.Sub: [ast.Add], ast.Mult: [ast.Add, ast.Div, ast.Pow],
    ast.Div: [ast.FloorDiv, ast.Mult], ast.FloorDiv: [ast.Div, ast.Mult, ast.Mod],
    ast.Pow: [ast.Mult], ast.Mod: [ast.FloorDiv], ast.LShift: [ast.RShift],
    ast.RShift: [ast.LShift], ast.BitXor: [ast.Pow, ast.BitOr, ast.BitAnd],
    ast.BitOr: [ast.BitAnd, ast.BitXor], ast.BitAnd: [ast.BitOr, ast.BitXor]}
COMPARISONS = [ast.Lt, ast.LtE, ast.Gt, ast.GtE, ast.Eq, ast.NotEq]
OTHER_WORDS = {"cos": ["sin"], "sin": ["cos"], "real": ["imag"], "imag": ["real"], "re": ["im"],
               "im": ["re"], "float": ["complex"], "int": ["round", "complex"], "log": ["log2"],
               "float64": ["complex128"], "math": ["cmath"], "append": ["extend"],
               "extend": ["append"], "floor": ["ceil"], "ceil": ["floor"]}
NO_ARITHMETIC = (ast.Raise, ast.Assert, ast.JoinedStr, ast.arg)


@dataclasses.dataclass
class Edit:
    cost: int
    line: int
    # Each puts something in a list at an index, or in a node's field.
    changes: list[tuple[Any, Any, Any]]
    words: str = ""  # what was done, unless the statement as it then reads says that
    statement: ast.stmt | None = None
    may_skip_lines: bool = False

    def oddness(self) -> tuple[bool, int, int]:
        """Orders edits that are equally right: the less of the text changes, the better."""
        # A store under another name may only put a faulty value out of the way.
        renames = any(isinstance(getattr(new, "ctx", None), ast.Store) for *_, new in self.changes)
        old = ast.unparse(self.statement) if self.statement else ""
        with self.applied():
            new = ast.unparse(self.statement) if self.statement else ""
        kept = difflib.SequenceMatcher(None, old, new).get_matching_blocks()
        return renames, len(old + new) - 2 * sum(block.size for block in kept), len(new)

    @contextlib.contextmanager
    def applied(self) -> Iterator[None]:
        olds = [(holder, key, exchange(holder, key, new)) for holder, key, new in self.changes]
        try:
            yield
        finally:
            for change in reversed(olds):
                exchange(*change)


def exchange(holder: Any, key: Any, new: Any) -> Any:
    fields = holder if isinstance(holder, list) else vars(holder)
    old, fields[key] = fields[key], new
    return old


def made(kind: Any, beside: ast.AST, *fields: Any) -> Any:
    return ast.fix_missing_locations(ast.copy_location(kind(*fields), beside))


def but(node: Any, **fields: Any) -> Any:
    other = type(node)(**dict(ast.iter_fields(node), **fields))
    return ast.fix_missing_locations(ast.copy_location(other, node))


def named(name: str) -> ast.Name:
    return ast.Name(name, ast.Load())


def other_constants(value: Any) -> list[Any]:
    if isinstance(value, bool):
        return [not value]
    if isinstance(value, complex):
        return [2 * value, value / 2, 1j, 2j, value.imag]
    if isinstance(value, float):
        return [2 * value, value / 2, value + 1, value - 1, complex(value), math.pi]
    if isinstance(value, int):
        return sorted({value + 1, value - 1, 2 * value, value // 2, 0, 1, 2})
    return []


def other_calls(node: ast.Call) -> Iterator[ast.AST]:
    yield from node.args[:1]
    if isinstance(node.func, ast.Attribute):
        yield node.func.value
        others = [one for one in node.keywords if one.arg != "dtype"]
        yield but(node, keywords=[*others, ast.keyword("dtype", named("complex"))])
    if len(node.args) > 1:
        yield but(node, args=[node.args[1], node.args[0], *node.args[2:]])
    if len(node.args) > 1 and getattr(node.func, "id", "") != "pow":  # see may_tower
        yield but(node, args=node.args[:-1])


def changed_forms(node: Any, names: list[str]) -> Iterator[ast.AST]:
    """With one word, number or sign changed, or one part left out."""
    if isinstance(node, ast.Constant):
        yield from (but(node, value=value) for value in other_constants(node.value))
        if type(node.value) in (int, float, complex):
            yield made(ast.UnaryOp, node, ast.USub(), node)
        if isinstance(node.value, int):
            yield from (made(named, node, name) for name in names)
    elif isinstance(node, ast.Name):
        others = names if node.id in names else OTHER_WORDS.get(node.id, [])
        yield from (but(node, id=name) for name in others if name != node.id)
    elif isinstance(node, ast.Attribute):
        yield from (but(node, attr=word) for word in OTHER_WORDS.get(node.attr, []))
        yield node.value
    elif isinstance(node, ast.Subscript):
        yield node.value
    elif isinstance(node, ast.UnaryOp):
        yield node.operand
        yield made(ast.BinOp, node, ast.Constant(1), ast.Div(), node.operand)
    elif isinstance(node, ast.Compare) and type(node.ops[0]) in COMPARISONS:
        yield from (but(node, ops=[kind(), *node.ops[1:]]) for kind in COMPARISONS)
    elif isinstance(node, ast.Slice):
        yield from (but(node, lower=None), but(node, upper=None), but(node, step=None),
                    but(node, lower=ast.Constant(1)), but(node, step=ast.Constant(2)))
    elif isinstance(node, ast.Call):
        yield from other_calls(node)
    elif isinstance(node, ast.BinOp):
        left, right = node.left, node.right
        yield from (but(node, op=kind()) for kind in OTHER_OPERATORS.get(type(node.op), []))
        yield from (left, right, but(node, left=right, right=left))
        if isinstance(left, ast.BinOp):  # brackets in the wrong place
            yield but(left, right=but(node, left=left.right))
            yield but(left, right=but(node, left=left.right, op=ast.Mult()))
        if isinstance(right, ast.BinOp):
            yield but(right, left=but(node, right=right.left))


def longer_forms(node: Any, is_factor: bool, names: list[str]) -> Iterator[tuple[int, ast.AST]]:
    """With something added. A product is scaled as a whole, and not once for each factor."""
    def joined(operator: Any, other: ast.AST) -> Any:
        return made(ast.BinOp, node, node, operator(), other)

    for operator in (ast.Add, ast.Sub):
        yield ADDED, joined(operator, ast.Constant(1))
    if isinstance(node, ast.Name):
        yield from ((ADDED, made(ast.Constant, node, value)) for value in (0, 1, 2))
        yield ADDED, made(ast.Call, node, named("list"), [node], [])
        for name in names:
            yield FAR_FETCHED, made(ast.Subscript, node, node, named(name), ast.Load())
            yield FAR_FETCHED, joined(ast.Pow, named(name))
    if is_factor:
        return
    yield ADDED, made(ast.UnaryOp, node, ast.USub(), node)
    for operator, value in [(ast.Mult, 2), (ast.FloorDiv, 2), (ast.Div, 2), (ast.Mult, 1j),
                            (ast.Mult, 2j), (ast.Mult, math.pi)]:
        yield ADDED, joined(operator, ast.Constant(value))
    yield FAR_FETCHED, made(ast.List, node, [node], ast.Load())
    yield FAR_FETCHED, made(ast.Call, node, ast.Attribute(node, "conjugate", ast.Load()), [], [])
    for name in names:
        for operator in (ast.Add, ast.Mult, ast.Div, ast.Mod):
            yield FAR_FETCHED, joined(operator, named(name))


@dataclasses.dataclass
class Slot:
    """Where an expression stands."""
    holder: Any
    key: Any
    node: Any
    parent: ast.AST
    statement: ast.stmt


def slots_in(parent: ast.AST, statement: ast.stmt) -> Iterator[Slot]:
    is_print = isinstance(parent, ast.Call) and getattr(parent.func, "id", "") == "print"
    if is_print or isinstance(parent, NO_ARITHMETIC):
        return
    for field, value in ast.iter_fields(parent):
        places: Any = ([(value, k, one) for k, one in enumerate(value)]
                       if isinstance(value, list) else [(parent, field, value)])
        for holder, key, node in places:
            if not isinstance(node, ast.AST) or field in ("returns", "annotation"):
                continue
            if isinstance(node, ast.expr):
                yield Slot(holder, key, node, parent, statement)
            yield from slots_in(node, node if isinstance(node, ast.stmt) else statement)


def forms_for(slot: Slot, names: list[str]) -> Iterator[tuple[int, ast.AST]]:
    node = slot.node
    is_stored = isinstance(getattr(node, "ctx", None), ast.Store)
    if not is_stored or isinstance(node, (ast.Name, ast.Attribute)):
        yield from ((CHANGED, form) for form in changed_forms(node, names))
    is_value = isinstance(node, (ast.Name, ast.BinOp, ast.Call, ast.Subscript, ast.Attribute,
                                 ast.List))
    is_holder = slot.key in ("func", "value") and isinstance(slot.parent, ast.expr)
    if is_value and not is_stored and not is_holder:
        is_factor = isinstance(slot.parent, ast.BinOp) and isinstance(slot.parent.op, ast.Mult)
        yield from longer_forms(node, is_factor, names)


def may_tower(form: ast.AST, old: ast.AST, counters: set[str]) -> bool:
    """A new power of one variable to another can take hours, in a step that cannot be stopped."""
    if not isinstance(form, ast.BinOp) or not isinstance(form.op, ast.Pow):
        return False
    is_new = not isinstance(getattr(old, "op", None), ast.Pow)
    exponents = {node.id for node in ast.walk(form.right) if isinstance(node, ast.Name)}
    return is_new and not isinstance(form.left, ast.Constant) and not exponents <= counters


def variables_of(function: ast.stmt, outer_names: set[str]) -> list[str]:
    """With any name that is never set, as one that is misspelt."""
    names = {node.arg for node in ast.walk(function) if isinstance(node, ast.arg)}
    names |= {node.id for node in ast.walk(function) if isinstance(node, ast.Name)
              and (isinstance(node.ctx, ast.Store) or node.id not in outer_names)}
    return sorted(names - {"self"})


def expression_edits(function: ast.stmt, names: list[str]) -> Iterator[Edit]:
    """A slip may have been copied, so each edit is also made wherever the same text stands."""
    counters = {getattr(node.target, "id", "") for node in ast.walk(function)
                if isinstance(node, (ast.For, ast.comprehension))}

    def forms(slot: Slot) -> list[tuple[int, ast.AST]]:
        return [one for one in forms_for(slot, names) if not may_tower(one[1], slot.node, counters)]

    alike: dict[str, list[Slot]] = {}
    for slot in slots_in(function, function):
        alike.setdefault(ast.dump(slot.node), []).append(slot)
    for slots in alike.values():
        for slot in slots:
            for cost, form in forms(slot):
                yield Edit(cost, slot.node.lineno, [(slot.holder, slot.key, form)], "",
                           slot.statement)
        first = slots[0]
        if len(slots) > 1 and not isinstance(first.node, (ast.Name, ast.Constant)):
            for cost, form in forms(first):
                yield Edit(cost, first.node.lineno, [(one.holder, one.key, form) for one in slots],
                           f"and each other {ast.unparse(first.node)} is changed alike",
                           first.statement)
    yield from split_edits([slot for slots in alike.values() for slot in slots])


def split_edits(slots: list[Slot]) -> Iterator[Edit]:
    """A cut in the middle becomes one into the even and the odd entries."""
    cuts = sorted((slot for slot in slots if isinstance(slot.node, ast.Slice)),
                  key=lambda slot: (slot.node.lineno, slot.node.col_offset))
    for first, second in zip(cuts, cuts[1:]):
        yield Edit(ADDED, first.node.lineno, [
            (cut.holder, cut.key,
             but(cut.node, lower=ast.Constant(start), upper=None, step=ast.Constant(2)))
            for start, cut in enumerate((first, second))],
            "and the other half is the odd entries", first.statement)


def further_arguments(call: ast.Call, callee: ast.FunctionDef, names: list[str]) -> list[ast.expr]:
    """What may have been left out for the next parameter."""
    left_out = callee.args.args[len(call.args):]
    if not left_out:
        return []
    if left_out[0].arg in names:
        return [made(named, call, left_out[0].arg)]
    if any(isinstance(getattr(one, "value", None), bool) for one in callee.args.defaults):
        return [made(ast.Constant, call, value) for value in (True, False)]
    return [made(named, call, name) for name in names]


def call_edits(function: ast.stmt, names: list[str],
               functions: list[ast.FunctionDef]) -> Iterator[Edit]:
    """All calls of one of the file's functions go to another, or get one more argument."""
    slots = [slot for slot in slots_in(function, function) if isinstance(slot.node, ast.Call)]
    for callee in functions:
        calls = [slot for slot in slots if getattr(slot.node.func, "id", "") == callee.name]
        if not calls:
            continue
        changes: list[Any] = [[(one.node.func, "id", other.name) for one in calls]
                              for other in functions if other.name != callee.name]
        changes += [[(one.node, "args", [*one.node.args, argument]) for one in calls]
                    for argument in further_arguments(calls[0].node, callee, names)]
        for change in changes:
            yield Edit(CHANGED, calls[0].node.lineno, change,
                       f"and each other call of {callee.name} is changed alike" * (len(calls) > 1),
                       calls[0].statement, may_skip_lines=True)
        if callee is function and len(calls) == 1:
            yield from second_calls(function, calls[0].node)


def second_calls(function: ast.stmt, call: ast.Call) -> Iterator[Edit]:
    """A half that was never transformed is passed to the function, as the other half is."""
    for node in ast.walk(function):
        if isinstance(node, ast.Assign) and isinstance(node.value, (ast.Subscript, ast.ListComp)):
            wrapped = but(call, args=[node.value, *call.args[1:]])
            yield Edit(ADDED, node.lineno, [(node, "value", wrapped)], "", node)


def as_assignment(node: ast.stmt) -> ast.Assign | None:
    if isinstance(node, ast.AugAssign):
        value = made(ast.BinOp, node, but(node.target, ctx=ast.Load()), node.op, node.value)
        node = made(ast.Assign, node, [node.target], value)
    return node if isinstance(node, ast.Assign) else None


def other_statements(node: ast.stmt) -> Iterator[ast.stmt]:
    if isinstance(node, ast.AugAssign):
        yield from (but(node, op=kind()) for kind in OTHER_OPERATORS.get(type(node.op), [])
                    if kind is not ast.Pow)
        yield made(ast.Assign, node, [node.target], node.value)
    elif isinstance(node, ast.Assign) and not isinstance(node.targets[0], (ast.Tuple, ast.List)):
        for operator in (ast.Add, ast.Mult):
            yield made(ast.AugAssign, node, node.targets[0], operator(), node.value)
    elif isinstance(node, ast.If):
        yield made(ast.While, node, node.test, node.body, node.orelse)
    elif isinstance(node, ast.Expr):
        yield made(ast.Return, node, node.value)


def keeping_result(node: ast.stmt) -> ast.stmt:
    """`fft(even)` becomes `even = fft(even)`."""
    call = node.value if isinstance(node, ast.Expr) else None
    if not isinstance(call, ast.Call) or not call.args or not isinstance(call.args[0], ast.Name):
        return node
    kept: ast.stmt = made(ast.Assign, node, [but(call.args[0], ctx=ast.Store())], call)
    return kept


def pair_edits(block: list[ast.stmt], k: int) -> Iterator[Edit]:
    """Of a statement and the next."""
    first, second = as_assignment(block[k]), as_assignment(block[k + 1])
    if first and second:
        both = made(ast.Assign, second, [ast.Tuple(first.targets + second.targets, ast.Store())],
                    ast.Tuple([first.value, second.value], ast.Load()))
        yield Edit(CHANGED, second.lineno, [(block, slice(k, None), [both, *block[k + 2:]])],
                   f"uses the values from before line {first.lineno}, which overwrites one")
        yield Edit(CHANGED, first.lineno, [(block, k, but(first, value=second.value)),
                                           (block, k + 1, but(second, value=first.value))],
                   f"and line {second.lineno} exchange their right sides")
    kept = [keeping_result(one) for one in block[k:k + 2]]
    if kept[0] is not block[k]:
        for count in (1, 2):
            yield Edit(CHANGED, kept[0].lineno, [(block, slice(k, k + count), kept[:count])],
                       "and the next line is changed alike" * (count - 1), kept[0])


def block_edits(block: list[ast.stmt]) -> Iterator[Edit]:
    whole = slice(None)
    for k, node in enumerate(block):
        before, after = block[:k], block[k + 1:]
        for other in other_statements(node):
            yield Edit(CHANGED, node.lineno, [(block, k, other)], "", other)
        yield Edit(ADDED, node.lineno, [(block, k, made(ast.Pass, node))], "is left out",
                   may_skip_lines=True)
        for end, last in enumerate(after, 1):
            yield Edit(ADDED, node.lineno,
                       [(block, whole, [*before, *after[:end], node, *after[end:]])],
                       f"comes after line {last.end_lineno}")
            if isinstance(last, (ast.For, ast.While)):
                yield Edit(ADDED, node.lineno, [(block, whole, before + after),
                                                (last, "body", [node, *last.body])],
                           f"is inside the loop of line {last.lineno}, at its start")
        if after:
            yield from pair_edits(block, k)
        if not isinstance(node, (ast.For, ast.While, ast.If)):
            continue
        body = node.body
        if len(body) > 1:
            yield Edit(CHANGED, body[-1].lineno, [(block, whole, [*before, node, body[-1], *after]),
                                                  (node, "body", body[:-1])], "is indented less")
            for j, inner in enumerate(body[:-1]):
                yield Edit(ADDED, inner.lineno, [(block, whole, [*before, inner, node, *after]),
                                                 (node, "body", body[:j] + body[j + 1:])],
                           f"comes before line {node.lineno}")
        if after:
            yield Edit(CHANGED, after[0].lineno, [(block, whole, [*before, node, *after[1:]]),
                                                  (node, "body", [*body, after[0]])],
                       "is indented more")


def edits_of(function: ast.stmt, outer_names: set[str],
             functions: list[ast.FunctionDef]) -> list[Edit]:
    blocks = [block for node in ast.walk(function) for _, block in ast.iter_fields(node)
              if isinstance(block, list) and block and isinstance(block[0], ast.stmt)]
    names = variables_of(function, outer_names)
    return [*expression_edits(function, names), *call_edits(function, names, functions),
            *(edit for one in blocks for edit in block_edits(one))]
