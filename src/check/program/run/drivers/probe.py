"""Calls one function of a Python file or notebook on many inputs, and writes down what comes back.

It judges nothing: fftrace does that. Its settings, with the inputs, are added at the end.

A job has a line for each call, "KIND ID A B". KIND is 0; or 1 to pass real numbers as floats; or 2
to time the call on made-up values. A and B are each "LENGTH COUNT", and then "INDEX RE IM" for each
of the COUNT entries that are not zero. A line "3 ORDER RE IM RE IM" gives a root and its inverse.

A record is "ID begins", and then either "ID gives SECONDS VALUES", with each value as "RE IM"; or
"ID KIND MESSAGE PLACE CODE", where KIND is odd, crash, loop or recursion. "cannot WHY" and
"needs MODULE" end the run. Tabs part the fields.
"""
from __future__ import annotations

import _thread
import ast
import base64
import io
import json
import numbers
import os
import pathlib
import re
import signal
import sys
import threading
import time
import traceback
import warnings
import zipfile
from typing import Any, Callable, Iterator, TextIO

LONGEST_TIMED_CALL = 0.02


class Stop(Exception):
    """The function cannot be called. The arguments are the record that says why."""


class Watchdog(threading.Thread):
    """Interrupts a call that takes too long, so that its traceback shows where it was."""

    def __init__(self) -> None:
        super().__init__(daemon=True)
        self.deadline = float("inf")
        signal.signal(signal.SIGINT, signal.default_int_handler)
        self.start()

    def run(self) -> None:
        while True:
            time.sleep(0.1)
            if time.process_time() > self.deadline:
                _thread.interrupt_main()

    def within(self, seconds: float, action: Callable[..., Any], *arguments: Any) -> Any:
        self.deadline = time.process_time() + seconds
        try:
            return action(*arguments)
        except KeyboardInterrupt:
            if time.process_time() < self.deadline:
                os._exit(130)  # it came from the keyboard
            raise
        finally:
            self.deadline = float("inf")


class NoPlot:
    """Stands in for Matplotlib, which is slow to load and would wait at a window."""

    def __getattr__(self, name: str) -> NoPlot:
        if name.startswith("__"):
            raise AttributeError(name)
        return self

    def __call__(self, *arguments: Any, **named: Any) -> NoPlot:
        return self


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


def names_in(statement: ast.AST) -> set[str]:
    return {getattr(node, "id", getattr(node, "attr", "")) for node in ast.walk(statement)}


def names_set_by(statement: ast.AST) -> list[str]:
    if isinstance(statement, (ast.FunctionDef, ast.ClassDef)):
        return [statement.name]
    if isinstance(statement, (ast.Import, ast.ImportFrom)):
        return [(alias.asname or alias.name).split(".")[0] for alias in statement.names]
    return [node.id for node in ast.walk(statement)
            if isinstance(node, ast.Name) and isinstance(node.ctx, ast.Store)]


def holds_two_numbers(kind: Any) -> bool:
    """Whether it is a class of the file's own that is made from two numbers, and keeps both."""
    try:
        is_own = isinstance(kind, type) and kind.__module__ == "student"
        return is_own and bool(number_in(kind(3.0, 4.0)) == 3 + 4j)
    except Exception:
        return False


class Program:
    """A file, loaded without the statements that try the function out or ask for input."""

    def __init__(self, path: pathlib.Path, function: str, watchdog: Watchdog) -> None:
        self.cells = cells_of(path)
        self.module = sys.modules["student"] = type(sys)("student")
        self.names = vars(self.module)
        self.names["__file__"] = str(path)
        self.unset: dict[str, Stop] = {}
        statements = list(self.statements(function))
        skipped = {function, "input", "stdin"}
        for _ in range(10):
            skipped |= {one.name for _, one in statements
                        if isinstance(one, ast.FunctionDef) and names_in(one) & skipped}
        for cell, statement in statements:
            is_definition = isinstance(statement, (ast.FunctionDef, ast.ClassDef))
            stop = Stop("cannot", f"it needs what {cell}{statement.lineno} sets, and that line "
                        "fails, reads input or calls it; let the function use only its arguments")
            try:
                if is_definition or not names_in(statement) & skipped:
                    code = compile(ast.Module([statement], []), cell, "exec")
                    watchdog.within(10, exec, code, self.names)
                    continue
            except BaseException as error:
                stop = self.cause_of(error) or stop
            self.unset.update(dict.fromkeys(names_set_by(statement), stop))

    def statements(self, function: str) -> Iterator[tuple[str, ast.stmt]]:
        for cell, text in self.cells.items():
            try:
                body = ast.parse(text).body
            except (SyntaxError, ValueError) as error:
                if len(self.cells) > 1 and f"def {function}" not in text:
                    continue
                line = getattr(error, "lineno", None) or 1
                raise Stop("cannot", f"{cell}{line}: Python cannot read it: "
                           f"{getattr(error, 'msg', error)}") from None
            for statement in body:
                if isinstance(statement, ast.If) and "__name__" in names_in(statement.test):
                    yield from ((cell, inner) for inner in statement.body)
                else:
                    yield cell, statement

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


class Caller:
    def __init__(self, program: Program, way: dict[str, Any], settings: dict[str, Any]) -> None:
        self.program, self.way, self.settings = program, way, settings
        self.call = compile(way["call"], "the call", "eval")
        self.roots: dict[str, Any] = {}

    def number(self, real: str, imaginary: str, is_plain: bool = False) -> Any:
        if self.settings["whole"]:
            return int(real)
        return float(real) if is_plain else complex(float(real), float(imaginary))

    def read_vector(self, words: Iterator[str], kind: str) -> list[Any]:
        is_plain = kind == "1" and self.way["form"] == "usual"
        values = [self.number(str(k % 7 + 1 if kind == "2" else 0), "0", is_plain)
                  for k in range(int(next(words)))]
        for _ in range(int(next(words))):
            index = int(next(words))
            values[index] = self.number(next(words), next(words), is_plain)
        return values

    def read_roots(self, words: Iterator[str]) -> None:
        order, mod = int(next(words)), self.settings["mod"]
        for prefix in ("", "inverse_"):
            real, imaginary = next(words), next(words)
            root: Any = int(real) if mod else complex(float(real), float(imaginary))
            powers = [pow(root, k, mod or None) for k in range(order)]
            self.roots.update({prefix + "w": root, prefix + "roots": powers})

    def held(self, values: list[Any]) -> Any:
        plain = self.program.held(list(values), self.way["form"])
        return self.program.names[self.way["class"]](plain) if self.way["class"] else plain

    def arguments(self, a: list[Any], b: list[Any]) -> dict[str, Any]:
        n, room = len(a), len(a) + max(len(b) - 1, 0)
        zeros = [self.number("0", "0")] * room
        lists = dict(x=a, b=b, re=[value.real for value in a], im=[value.imag for value in a],
                     out=zeros, scratch=zeros, out_re=[0.0] * n, out_im=[0.0] * n)
        named = dict(self.roots, n=n, nb=len(b), last=n - 1, last_b=len(b) - 1,
                     log2n=n.bit_length() - 1, mod=self.settings["mod"],
                     generator=self.settings["generator"], **lists)
        return {name: self.held(value) if isinstance(value, list) else value
                for name, value in named.items() if name in self.way["passes"] or name == "n"}

    def record(self, a: list[Any], b: list[Any], watchdog: Watchdog) -> list[Any]:
        try:
            passed = self.arguments(a, b)
            start = time.perf_counter()
            result = watchdog.within(self.settings["seconds"], eval, self.call,
                                     self.program.names, {"passed": passed})
            seconds = time.perf_counter() - start
        except BaseException as error:
            stop = self.program.cause_of(error)
            place = self.program.place_of(error)
            if stop:
                raise stop from None
            if isinstance(error, (KeyboardInterrupt, MemoryError)):
                return ["loop", "", *place]
            kind = "recursion" if isinstance(error, RecursionError) else "crash"
            return [kind, f"{type(error).__name__}: {error}".rstrip(": "), *place]
        written = [passed[name] for name in self.way["writes"]]
        # What works in place may still return a count, or a sign that all went well.
        may_be_one_number = len(a) == 1 and self.settings["whole"]
        if result is None or (isinstance(result, int) and not may_be_one_number):
            result = tuple(written) if len(written) == 2 else written[0]
        try:
            values = numbers_in(result, "re" in passed)
        except Exception:
            return ["odd", f"{repr(result)[:80]}, which is no list of numbers"]
        if len(values) > 16 * len(a) + 1024:
            return ["odd", f"{len(values)} values, which is far too many"]
        return ["gives", seconds, values]

    def run(self, job: str, watchdog: Watchdog, write: Callable[..., None]) -> bool:
        """Whether it came to the end without an endless loop."""
        failed_sizes = set()
        last_timed_size = float("inf")
        for line in job.splitlines():
            words = iter(line.split())
            kind = next(words)
            if kind == "3":
                self.read_roots(words)
                continue
            number, a, b = next(words), self.read_vector(words, kind), self.read_vector(words, kind)
            if len(a) in failed_sizes or len(a) > last_timed_size:
                continue
            write(number, "begins")
            record = self.record(a, b, watchdog)
            if record[0] != "gives":
                failed_sizes.add(len(a))
            elif kind == "2":
                record[2] = ""
                last_timed_size = len(a) if record[1] > LONGEST_TIMED_CALL else last_timed_size
            else:
                record[2] = " ".join(text_of(value) for value in record[2])
            write(number, *record)
            if record[0] == "loop" and len(a) > 1:
                return False
        return True


def run_all(path: pathlib.Path, settings: dict[str, Any], out: TextIO) -> None:
    def write(*fields: Any) -> None:
        print(*(re.sub(r"\s", " ", str(field)) for field in fields), sep="\t", file=out, flush=True)

    watchdog = Watchdog()
    for index, way in enumerate(settings["ways"]):
        loops = 0
        for name, job in settings["jobs"].items():
            if way["is_forward"] and name != "screening":
                continue
            write("run", index, name)
            try:
                if loops < 2:
                    program = Program(path, settings["function"], watchdog)
                    loops += not Caller(program, way, settings).run(job, watchdog, write)
            except Stop as stop:
                write(*stop.args)


def file_to_test(settings: dict[str, Any]) -> pathlib.Path:
    """The one that is named on the command line, or in the settings, or that has the function."""
    here = pathlib.Path(__file__).resolve().parent
    named = pathlib.Path(sys.argv[1] if len(sys.argv) > 1 else here / settings["file"])
    if named.is_file():
        return named.resolve()
    found = [path for path in [*here.glob("*.py"), *here.glob("*.ipynb")]
             if f"def {settings['function']}(" in code_in(path)]
    if len(found) != 1 or len(sys.argv) > 1:
        sys.exit(f"Name your file, as in: python {pathlib.Path(__file__).name} my_fft.py")
    return found[0]


def main(settings: dict[str, Any]) -> None:
    path, screen = file_to_test(settings), sys.stdout
    sys.dont_write_bytecode = True
    sys.path.insert(0, str(path.parent))
    sys.argv = [str(path)]
    sys.stdin = io.StringIO()
    sys.stdout = sys.stderr = open(os.devnull, "w", encoding="utf-8")
    warnings.simplefilter("ignore")
    plots: dict[str, Any] = dict.fromkeys(["matplotlib", "matplotlib.pyplot"], NoPlot())
    sys.modules.update(plots)
    if "records" in settings:
        with open(settings["records"], "w", encoding="utf-8", errors="replace") as out:
            return run_all(path, settings, out)

    records, packed = io.StringIO(), io.BytesIO()
    run_all(path, settings, records)
    with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("about", json.dumps(dict(settings["about"], name=path.name)))
        archive.writestr("records", records.getvalue().encode(errors="replace"))
    print("Paste all of this into the explorer, under My program:", "-----BEGIN FFTRACE PROBE-----",
          base64.encodebytes(packed.getvalue()).decode() + "-----END FFTRACE PROBE-----",
          sep="\n", file=screen)
