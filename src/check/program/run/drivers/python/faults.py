"""Faults that a recording shows by itself, for when no one edit mends the function."""
from __future__ import annotations

import ast
import traceback
from typing import Any, Optional, Tuple

from recording import Event, Recording
from values import is_list

# The cell, the line, and why it is at fault.
Blame = Optional[Tuple[str, int, str]]


def statement_at(recording: Recording, cell: str, line: int, kinds: Any = ast.stmt) -> Any:
    """The innermost of these kinds."""
    found = [node for one in recording.caller.program.loaded if one.cell == cell
             for node in ast.walk(one.node) if isinstance(node, kinds)
             and node.lineno <= line <= (node.end_lineno or 0)]
    return found[-1] if found else None


def maker_of(name: str, events: list[Event]) -> Event | None:
    """The last store of a whole variable, in the call that the last of these events is in."""
    stores = [event for event in events if event.kind == "store" and event.name == name
              and not event.index and event.path == events[-1].path]
    return stores[-1] if stores else None


def real_array(recording: Recording) -> Blame:
    """NumPy warns as it drops an imaginary part."""
    for count in recording.steps_before_loss:
        for event in recording.events[count:count + 1]:
            maker = maker_of(event.name, recording.events[:count + 1]) if event.index else None
            if maker and event.kind == "store":
                return maker.cell, maker.line, (
                    f"It makes an array of real numbers, so line {event.line} loses the imaginary "
                    "parts that it stores there.")
    return None


def is_plain(value: Any, is_indexed: bool) -> bool:
    """Whether a variable holds what its use suggests, so that an earlier line is not to blame."""
    if value is None or isinstance(value, float) and value.is_integer():
        return False
    if not is_list(value):
        return not is_indexed
    return isinstance(value, dict) or all(one is not None and not is_list(one) for one in value)


def is_variable(complaint: str, recording: Recording) -> bool:
    """Whether the missing name is used on several lines, and is no function or module. The fault is
    then likelier in the line that should have set it."""
    nodes = [node for one in recording.caller.program.loaded for node in ast.walk(one.node)]
    holders = [getattr(node, "func", None) if isinstance(node, ast.Call) else node.value
               for node in nodes if isinstance(node, (ast.Call, ast.Attribute))]
    return len({node.lineno for node in nodes if isinstance(node, ast.Name)
                and f"'{node.id}'" in complaint and node not in holders}) > 1


def line_that_cannot_run(recording: Recording) -> Blame:
    """An index out of range, unlike these, is as likely the fault of a loop's bounds."""
    error = recording.error
    frames = [pair for pair in traceback.walk_tb(error and error.__traceback__ or None)
              if pair[0].f_code.co_filename in recording.cells]
    if not frames:
        return None
    frame, line = frames[-1]
    cell = frame.f_code.co_filename
    if type(error) is NameError:
        return None if is_variable(str(error), recording) else (
            cell, line, "It uses a name that is not defined.")
    statement = statement_at(recording, cell, line)
    if statement is None:
        return None
    nodes = [node for node in ast.walk(statement) if getattr(node, "lineno", 0) == line]
    indexed = {getattr(node.value, "id", "") for node in nodes if isinstance(node, ast.Subscript)}
    used = {node.id: frame.f_locals[node.id] for node in nodes
            if isinstance(node, ast.Name) and node.id in frame.f_locals}
    stored_in = [getattr(node.value, "id", "") for node in nodes
                 if isinstance(node, ast.Subscript) and isinstance(node.ctx, ast.Store)]
    if isinstance(error, IndexError) and any(
            isinstance(used.get(name), list) and not used[name] for name in stored_in):
        return cell, line, "It stores by index in a list that is still empty."
    code = frame.f_code
    is_helper = len(frames) > 1 and code.co_name not in (*code.co_names, *code.co_freevars)
    if is_helper and set(used) & set(code.co_varnames[:code.co_argcount]) or (
            code.co_name.startswith("<") and len(frames) > 2):
        return None  # it may have been given the wrong thing
    if isinstance(error, (TypeError, AttributeError)) and "complex" not in str(error) and all(
            is_plain(value, name in indexed) for name, value in used.items()):
        return cell, line, "It cannot run as it is written."
    return None


def early_end(recording: Recording) -> Blame:
    """Of a function that gives its input back."""
    events = recording.events
    if recording.error or len(events) < 2 or len(events[0].values) < 2 or (
            events[0].value != events[-1].value):
        return None
    last = events[-1]
    statement = statement_at(recording, last.cell, last.line)
    guard = statement_at(recording, last.cell, last.line, (ast.If, ast.For, ast.While))
    has_worked = any(isinstance(event.value, list) and len(event.values) == len(last.values)
                     and event.value != last.value for event in events)
    if isinstance(statement, ast.Return) and isinstance(guard, ast.If) and not any(
            event.kind == "call" or event.index for event in events[1:]):
        return last.cell, guard.lineno, "It takes the base case for an input that is longer."
    if isinstance(statement, ast.Assign) and guard is None and has_worked:
        return last.cell, last.line, "The function ends there, and returns nothing."
    return None


def halves_of_indices(recording: Recording) -> Blame:
    """The input is of complex numbers, so a half that is of whole numbers was not taken from it."""
    calls = [event for event in recording.events if event.kind == "call" and event.values]
    if len(calls) < 2 or calls[1].name != calls[0].name or not isinstance(
            calls[0].values[0], complex) or not all(type(one) is int for one in calls[1].values):
        return None
    makers = [event for event in recording.events[:recording.events.index(calls[1])]
              if event.kind == "store" and event.value == calls[1].value and not event.index]
    if len(makers) != 1:
        return None
    return makers[0].cell, makers[0].line, "It holds whole numbers, and not entries of the input."


def evident_fault(recording: Recording, is_product: bool) -> Blame:
    return (line_that_cannot_run(recording) or (None if is_product else real_array(recording))
            or early_end(recording) or halves_of_indices(recording))
