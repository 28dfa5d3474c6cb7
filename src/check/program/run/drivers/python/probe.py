"""Calls the functions of a Python file or notebook on many inputs, and writes down what comes back.

fftrace gives the verdict. It joins the files of this folder into one script, and adds the settings,
with the inputs, at the end.

A job has a line for each call, "KIND ID A B". KIND is 0; or 1 to pass real numbers as floats; or 2
to count the work on made-up values. A and B are each "LENGTH COUNT", and then "INDEX RE IM" for
the COUNT entries that are not zero. A line "3 ORDER RE IM RE IM" gives a root and its inverse.

A record is "ID begins", and then "ID gives VALUES", with each value as "RE IM"; or "ID counts WORK
LIBRARY"; or "ID KIND MESSAGE PLACE CODE", where KIND is odd, crash, loop or recursion. "doubt WHY"
says that a failure may not be the function's, and "trace JSON" holds its trace. "cannot WHY",
"unset WHY" (for a variable that it needs) and "needs MODULE" end the run. Tabs part the fields.
"""
from __future__ import annotations

import base64
import io
import json
import os
import pathlib
import re
import sys
import time
import warnings
import zipfile
from typing import Any, TextIO

from calling import Caller
from cells import code_in
from loading import NoCompiler, NoPlot, Program, Stop
from tracing import Tracer
from watchdog import Watchdog

RESULT_FILE = "fftrace_result.txt"


class Prober:
    def __init__(self, path: pathlib.Path, settings: dict[str, Any], out: TextIO) -> None:
        self.path, self.settings, self.out = path, settings, out
        self.watchdog = Watchdog()

    def write(self, *fields: Any) -> None:
        print(*(re.sub(r"\s", " ", str(field)) for field in fields), sep="\t", file=self.out,
              flush=True)

    def caller(self, way: dict[str, Any]) -> Caller:
        """With the program loaded anew."""
        program = Program(self.path, set(way["names"]), self.settings["adapter"], self.watchdog)
        return Caller(program, way, self.settings, self.watchdog)

    def run_jobs(self, subject: dict[str, Any], index: int, way: dict[str, Any]) -> None:
        loops = 0
        for name, job in subject["jobs"].items():
            if way["is_forward"] and name != "screening":
                continue
            self.write("run", subject["id"], index, name)
            try:
                if loops < 2:
                    caller = self.caller(way)
                    if caller.program.doubt:
                        self.write("doubt", caller.program.doubt)
                    loops += not caller.run(job, self.write)
            except Stop as stop:
                self.write(*stop.args)

    def trace_ways(self, subject: dict[str, Any]) -> None:
        """Where one way is right, the others are no fault of the function's, and need no search."""
        deadline = time.process_time() + self.settings["mending_seconds"]
        ways = [(index, way) for index, way in enumerate(subject["ways"]) if not way["is_forward"]]
        right_flags = set()
        for traces_wrong_ones in (False, True):
            for index, way in ways:
                try:
                    tracer = Tracer(self.caller(way), subject["trace"])
                    if tracer.is_wrong != traces_wrong_ones:
                        continue
                    trace = tracer.trace(0 if way["flag"] in right_flags else deadline)
                except Exception:  # the verdict stands without a trace
                    continue
                if not tracer.is_wrong:
                    right_flags.add(way["flag"])
                self.write("run", subject["id"], index, "trace")
                self.write("trace", json.dumps(trace))

    def run(self) -> None:
        for subject in self.settings["subjects"]:
            for index, way in enumerate(subject["ways"]):
                self.run_jobs(subject, index, way)
            if "trace" in subject:
                self.trace_ways(subject)


def file_to_test(settings: dict[str, Any]) -> pathlib.Path:
    """The one that is named on the command line, or in the settings, or that has the function."""
    here = pathlib.Path(__file__).resolve().parent
    named = pathlib.Path(sys.argv[1] if len(sys.argv) > 1 else here / settings["file"])
    if named.is_file():
        return named.resolve()
    found = [path for path in [*here.glob("*.py"), *here.glob("*.ipynb")]
             if path != pathlib.Path(__file__).resolve()
             and f"def {settings['function']}(" in code_in(path)]
    if len(found) != 1 or len(sys.argv) > 1:
        sys.exit(f"Name your file, as in: python {pathlib.Path(__file__).name} my_fft.py")
    return found[0]


def save_for_explorer(about: dict[str, Any], records: str) -> str:
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("about", json.dumps(about))
        archive.writestr("records", records.encode(errors="replace"))
    saved = pathlib.Path(__file__).resolve().with_name(RESULT_FILE)
    saved.write_text("Drop this file on the explorer, under My program.\n"
                     "-----BEGIN FFTRACE PROBE-----\n"
                     f"{base64.encodebytes(packed.getvalue()).decode()}"
                     "-----END FFTRACE PROBE-----\n")
    return f"Wrote {RESULT_FILE} beside the probe. Drop it on the explorer, under My program."


def main(settings: dict[str, Any]) -> None:
    path, screen = file_to_test(settings), sys.stdout
    sys.dont_write_bytecode = True
    sys.path.insert(0, str(path.parent))
    # A project's modules are named from its top folder.
    sys.path += [*settings["folders"], *map(str, list(path.parents)[1:4])]
    sys.argv = [str(path)]
    sys.stdin = io.StringIO()
    sys.stdout = sys.stderr = open(os.devnull, "w", encoding="utf-8")
    warnings.simplefilter("ignore")
    stand_ins: dict[str, Any] = {"matplotlib": NoPlot(), "matplotlib.pyplot": NoPlot(),
                                 "numba": NoCompiler()}
    sys.modules.update(stand_ins)
    if "records" in settings:
        with open(settings["records"], "w", encoding="utf-8", errors="replace") as out:
            return Prober(path, settings, out).run()
    records = io.StringIO()
    Prober(path, settings, records).run()
    print(save_for_explorer(dict(settings["about"], name=path.name), records.getvalue()),
          file=screen)
