"""A recording in outline: its tree of calls, or the stages of its loop, beside the right ones."""
from __future__ import annotations

import dataclasses
from typing import Any

from recording import Pass, Recording, joined_parts
from textbook import Convention, Textbook


@dataclasses.dataclass
class Row:
    """A call, or a stage. Its events are those from `first` up to `end`."""
    name: str
    path: tuple[int, ...]
    argument: list[Any]
    result: list[Any] | None
    first: int
    end: int
    right: Row | None = None


def calls_in(recording: Recording) -> list[Row]:
    """Those that are given a list. Each one's path counts only such calls."""
    rows: dict[tuple[int, ...], Row] = {}
    for index, event in enumerate(recording.events):
        if event.kind == "call" and event.value is not None:
            above = [row.path for path, row in rows.items() if path == event.path[:len(path)]]
            parent = above[-1] if above else ()
            place = sum(row.path[:-1] == parent for row in rows.values())
            rows[event.path] = Row(event.name, (*parent, place), event.value, None, index,
                                   len(recording.events))
        elif event.kind == "return" and event.path in rows and event.value is not None:
            rows[event.path].result, rows[event.path].end = event.values, index + 1
    return list(rows.values())


def is_recursive(calls: list[Row]) -> bool:
    names = {call.path: call.name for call in calls}
    return any(names.get(call.path[:-1]) == call.name for call in calls)


def stages_in(recording: Recording, n: int) -> list[Row]:
    """Of the last loop that makes about log n passes over a list of n values."""
    loops: dict[Any, list[Pass]] = {}
    for one in recording.passes:
        loops.setdefault(one.loop, []).append(one)
    for passes in reversed(loops.values()):
        names = [name for name in passes[0].lists
                 if all(len(one.lists.get(name, [])) == n for one in passes)
                 and any(one.lists[name] != passes[0].lists[name] for one in passes)]
        takes_parts = "re" in recording.caller.way["passes"]
        if names and takes_parts:  # a part that stays 0 is a part all the same
            names = [name for name, held in passes[0].lists.items()
                     if all(len(one.lists.get(name, [])) == n for one in passes)]
        if not names or len(passes) > n.bit_length() + 1:
            continue
        states = [joined_parts([one.lists[name] for name in names[:2 if takes_parts else 1]]) or []
                  for one in passes]
        counted = [event for event in recording.events[passes[0].events_before:
                                                       passes[-1].events_before] if event.index]
        is_one_sweep = len(passes) == n + 1 and len(counted) <= n * len(names)
        if any(states[0]) and not is_one_sweep:
            return [Row(names[0], (k,), states[max(k - 1, 0)], states[k],
                        passes[max(k - 1, 0)].events_before, one.events_before)
                    for k, one in enumerate(passes)]
    return []


def set_beside(rows: list[Row], rights: list[Row]) -> list[Row]:
    """With an empty row for each right one that it lacks."""
    own = {row.path: row for row in rows}
    for right in rights:
        own.setdefault(right.path, Row("", right.path, [], None, 0, 0)).right = right
    return sorted(own.values(), key=lambda row: row.path)


def set_transforms_beside(calls: list[Row], textbook: Textbook, convention: Convention) -> None:
    """For the top call, and each that halves a list and gives as much back as it was given."""
    above = {call.path: call for call in calls}
    for call in calls:
        parent, n = above.get(call.path[:-1]), len(call.argument)
        halves = parent and parent.name == call.name and len(parent.argument) == 2 * n
        if not n or n & (n - 1) or n > textbook.order or parent and not halves:
            continue
        rights = [textbook.transform(call.argument, convention[0], power)
                  for power in ([0, convention[1]] if parent else [convention[1]])]
        fitting = [one for one in rights if textbook.are_near(one, call.result or [])]
        call.right = dataclasses.replace(call, result=(fitting + rights)[0])


def right_stages(stages: list[Row], x: list[Any], textbook: Textbook, root: Any) -> list[Row]:
    """If they start as a textbook's do: in bit-reversed order, or with a stage in frequency."""
    for is_in_frequency in (False, True):
        rights = textbook.stages(x, root, is_in_frequency)
        start = list(zip(rights, stages))[:1 + is_in_frequency]
        if start and all(textbook.are_near(right, own.result or []) for right, own in start):
            return [Row("", (k,), [], right, 0, 0) for k, right in enumerate(rights)]
    return []
