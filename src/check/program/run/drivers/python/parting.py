"""Where a recording first parts from a right run."""
from __future__ import annotations

import cmath
import dataclasses
from typing import Any

from outlines import Row
from recording import Event, Recording
from textbook import Textbook


@dataclasses.dataclass
class Parting:
    """Either event is None where the one run does something that the other does not."""
    step: int
    own: Event | None
    right: Event | None
    entry: int | None = None  # the first that differs, if both are lists


def parting_of(own: Recording, right: Recording, textbook: Textbook) -> Parting | None:
    for step, (mine, theirs) in enumerate(zip(own.events, right.events)):
        if (mine.site, mine.path) != (theirs.site, theirs.path):
            is_extra = (mine.is_counter or len(mine.path) > len(theirs.path)
                        or mine.site not in {one.site for one in right.events[step:]})
            return Parting(step, mine, None) if is_extra else Parting(step, None, theirs)
        if mine.index != theirs.index or len(mine.values) != len(theirs.values):
            return Parting(step, mine, theirs)
        for entry, (value, wanted) in enumerate(zip(mine.values, theirs.values)):
            if not textbook.are_near([wanted], [value], 1e-6):
                is_entry = isinstance(mine.value, list) and mine.kind != "call"
                return Parting(step, mine, theirs, entry if is_entry else None)
    return None


@dataclasses.dataclass
class Butterfly:
    """One whose inputs were right, and whose output `entry` of a transform of size n is not."""
    row: Row
    place: int  # in the row's result
    n: int
    entry: int
    even: Any
    odd: Any


def butterfly_at(rows: list[Row], index: int, place: int, are_stages: bool,
                 textbook: Textbook) -> Butterfly | None:
    """Of the wrong entry of a wrong row, if that row combines two halves as a textbook does."""
    row = rows[index]
    if are_stages:
        n = 2 ** index
        top = place - place % n + place % (n // 2)
        return Butterfly(row, place, n, place % n, row.argument[top], row.argument[top + n // 2])
    halves = [one for one in rows if one.path[:-1] == row.path and one.right and one.result]
    n = len(row.argument)
    if len(halves) != 2 or not all(textbook.are_near(row.argument[start::2], half.argument)
                                   for start, half in enumerate(halves)):
        return None
    even, odd = ((half.result or [])[place % (n // 2)] for half in halves)
    return Butterfly(row, place, n, place, even, odd)


def store_of(butterfly: Butterfly, events: list[Event], textbook: Textbook) -> int | None:
    """The first step that holds the wrong output in its place. The input must be a telling one."""
    wrong = (butterfly.row.result or [])[butterfly.place]
    for step in range(butterfly.row.first, butterfly.row.end):
        event = events[step]
        is_whole = len(event.values) == len(butterfly.row.argument) and not event.index
        held = (event.values[butterfly.place:][:1] if is_whole
                else event.values if event.index == f"[{butterfly.place}]" else [])
        is_old = textbook.are_near([wrong], [butterfly.row.argument[butterfly.place]])
        if wrong and not is_old and event.kind != "call" and textbook.are_near([wrong], held):
            return step
    return None


class Trail:
    """Follows a wrong value back, for as long as one of the values that it was made of is wrong."""

    def __init__(self, butterfly: Butterfly, events: list[Event], textbook: Textbook,
                 root: Any) -> None:
        self.events, self.textbook = events, textbook
        n, k = butterfly.n, butterfly.entry % (butterfly.n // 2)
        twiddle = textbook.power(root, n, k)
        angles = [turn * 2 * cmath.pi * j / n for j in (1, k) for turn in (1, -1, 1j, -1j)]
        self.powers = [textbook.power(root, n, j) for j in range(n)]
        self.right = [butterfly.even, butterfly.odd, twiddle * butterfly.odd, twiddle,
                      self.powers[1], *([] if textbook.mod else angles)]

    def holds(self, values: list[Any], value: Any) -> bool:
        return any(self.textbook.are_near([one], [value]) for one in values)

    def is_right(self, event: Event) -> bool:
        values = event.values
        if isinstance(event.value, int) and not self.textbook.mod:
            return event.is_counter or event.value & (event.value - 1) == 0
        if isinstance(event.value, list):
            return (self.textbook.are_near(self.powers[:len(values)], values)
                    or any(self.holds(self.right[:3], value) for value in values))
        return self.holds(self.right, event.value)

    def sources_of(self, step: int) -> list[int]:
        event, latest = self.events[step], {}
        for earlier, other in enumerate(self.events[:step]):
            is_read = other.kind == "store" and other.path == event.path
            is_helper = other.kind == "return" and other.path[:-1] == event.path
            if (is_read or is_helper) and other.name in event.reads:
                latest[other.name] = earlier
        return [one for name, one in latest.items() if not (event.index and name == event.name)]

    def origin(self, step: int) -> int | None:
        """None where the record does not show it."""
        if self.events[step].kind != "store":
            return None
        wrong = [one for one in self.sources_of(step) if not self.is_right(self.events[one])]
        if not wrong:
            return step
        # A real number or another power of the root may be right for a use that we do not know.
        values = self.events[wrong[0]].values
        is_surely_wrong = any(isinstance(value, complex) and value.real and value.imag
                              and not self.holds(self.powers, value) for value in values)
        return self.origin(wrong[0]) if len(wrong) == 1 and is_surely_wrong else None
