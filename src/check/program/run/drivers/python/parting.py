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
    is_slight: bool = False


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
                return Parting(step, mine, theirs, entry if is_entry else None,
                               textbook.are_near([wanted], [value], 1e-4))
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


def sources_of(step: int, events: list[Event]) -> list[int]:
    """The last step that set each variable which this one reads, or ended a function it calls."""
    event, latest = events[step], {}
    for earlier, other in enumerate(events[:step]):
        is_read = other.kind == "store" and other.path == event.path
        is_helper = other.kind == "return" and other.path[:-1] == event.path
        is_inline = event.kind != "store" and other.path == event.path and other.kind == "store"
        if (is_read or is_helper) and other.name in event.reads or is_inline:
            latest[other.name] = earlier
    return [one for name, one in latest.items() if not (event.index and name == event.name)]


def wrong_root_in(butterfly: Butterfly, events: list[Event], textbook: Textbook,
                  root: Any) -> Event | None:
    """The first step that holds the wrong number by which the odd half was multiplied."""
    row, half = butterfly.row, butterfly.n // 2
    top = butterfly.place - (half if butterfly.entry >= half else 0)
    upper, lower = (row.result or [])[top], (row.result or [])[top + half]
    if textbook.mod or not textbook.are_near([2 * butterfly.even], [upper + lower]):
        return None
    twiddle = (upper - butterfly.even) / butterfly.odd
    powers = [textbook.power(root, butterfly.n, k) for k in range(butterfly.n)]
    if textbook.are_near([twiddle], [0]):
        return None
    halves = {event.path for event in events[row.first + 1:row.end]
              if event.kind == "call" and event.name == row.name}
    for step, event in enumerate(events[:row.end]):
        held = [one for one in event.arguments if not isinstance(one, list)] + event.values
        # A right root or table may be put to a wrong use, and then the use is at fault.
        is_right = (textbook.are_near(powers[:len(held)], held)
                    or textbook.are_near(powers[1:2], held[:1] if event.kind == "call" else held))
        if is_right or any(event.path[:len(path)] == path for path in halves):
            continue
        if any(isinstance(one, complex) and textbook.are_near([twiddle], [one], 1e-6)
               for one in held):
            is_passed_in = event.kind == "call" and step == 0
            return None if is_passed_in else maker_of_root(step, twiddle, butterfly, events)
    return None


def maker_of_root(step: int, wrong: complex, butterfly: Butterfly,
                  events: list[Event]) -> Event | None:
    """The step itself; or one that it read a wrong angle, cosine or sine from."""
    event = events[step]
    turn = 2 * cmath.pi / butterfly.n
    angles = [turn, turn * (butterfly.entry % (butterfly.n // 2)), cmath.pi, 2 * cmath.pi]
    right = [abs(part) for angle in angles for part in (angle, cmath.cos(angle), cmath.sin(angle))]
    sources = [events[one] for one in sources_of(step, events)]
    unexplained = [one for one in sources if isinstance(one.value, (float, complex))
                   and min(abs(abs(one.value) - part) for part in [1, *right]) > 1e-4]
    if not unexplained:
        return event
    value = unexplained[0].value
    is_part = min(abs(value - wrong.real), abs(value - wrong.imag)) < 1e-9
    is_angle = abs(value) < 700 and any(abs(cmath.exp(value * unit) - wrong) < 1e-9
                                        for unit in (1, 1j, -1j))
    return unexplained[0] if is_part or is_angle else None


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

    def is_right(self, step: int) -> bool:
        event = self.events[step]
        values = event.values
        if not self.holds([1], self.right[3]) and len(values) == 1 and not event.is_counter:
            # A twiddle that is never advanced is 1, and leaves the odd value as it was.
            if self.holds([1], values[0]):
                return False
            if self.holds(self.right[1:2], values[0]):
                return all(map(self.is_right, sources_of(step, self.events)))
        if isinstance(event.value, int) and not self.textbook.mod:
            return event.is_counter or event.value & (event.value - 1) == 0
        if isinstance(event.value, list):
            return (self.textbook.are_near(self.powers[:len(values)], values)
                    or any(self.holds(self.right[:3], value) for value in values))
        return self.holds(self.right, event.value)

    def origin(self, step: int) -> Event | None:
        """None where the record does not show it."""
        if self.events[step].kind != "store":
            return None
        wrong = [one for one in sources_of(step, self.events) if not self.is_right(one)]
        if not wrong:
            return self.events[step]
        # A real number or another power of the root may be right for a use that we do not know.
        values = self.events[wrong[0]].values
        is_surely_wrong = any(isinstance(value, complex) and value.real and value.imag
                              and not self.holds(self.powers, value) for value in values)
        return self.origin(wrong[0]) if len(wrong) == 1 and is_surely_wrong else None
