"""Reads numbers out of whatever a function holds them in."""
from __future__ import annotations

import numbers
from typing import Any


def is_list(value: Any) -> bool:
    return hasattr(value, "__len__") and getattr(value, "ndim", 1) > 0


def fields_of(value: Any) -> dict[str, Any]:
    slots = {name: getattr(value, name) for name in getattr(value, "__slots__", ())}
    return slots or dict(getattr(value, "__dict__", {}))


def number_in(value: Any) -> Any:
    if isinstance(value, numbers.Integral):
        return int(value)
    if isinstance(value, (str, dict)) or (is_list(value) and len(value) not in (1, 2)):
        raise TypeError
    if is_list(value):
        return number_in(value[0]) if len(value) == 1 else complex(value[0], value[1])
    fields = fields_of(value)
    if len(fields) == 2:
        first, second = sorted(fields, key=lambda name: name.lstrip("_").lower().startswith("i"))
        return complex(fields[first], fields[second])
    return complex(value.real, value.imag) if hasattr(value, "imag") else complex(value)


def numbers_in(result: Any, takes_parts: bool) -> list[Any]:
    """Of a list, an array, two lists of parts, or a tuple or an object with a list in it."""
    held = [field for field in fields_of(result).values() if is_list(field)]
    if len(held) == 1 and not hasattr(result, "ndim"):
        result = held[0]
    if isinstance(result, dict):
        result = [result[index] for index in range(len(result))]
    if hasattr(result, "__next__"):
        result = [value for _, value in zip(range(100000), result)]
    if not is_list(result):
        return [number_in(result)]
    if (takes_parts or isinstance(result, tuple)) and any(is_list(part) for part in result):
        lists = [numbers_in(part, False) for part in result if is_list(part)]
        typed = [any(isinstance(value, complex) for value in part)
                 for part in result if is_list(part)]
        if True in typed and not takes_parts:
            return lists[typed.index(True)]  # the others are frequencies, or magnitudes
        if len(lists) == 2 and len(lists[0]) == len(lists[1]):
            return [real + 1j * imaginary for real, imaginary in zip(*lists)]
        return lists[0]
    if getattr(result, "ndim", 1) == 2 and 1 in result.shape:
        result = result.flat
    return [number_in(value) for value in result]


def text_of(value: Any) -> str:
    if isinstance(value, int):
        return f"{value} 0"
    if value.imag == 0 and value.real.is_integer():
        return f"{int(value.real)} 0"
    return f"{round(value.real, 12) + 0:.10g} {round(value.imag, 12) + 0:.10g}"


def line_of(values: list[Any]) -> str:
    return " ".join(text_of(value) for value in values)
