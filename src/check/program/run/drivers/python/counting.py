"""Counts the work of one call, in a way that the load on the machine cannot change."""
from __future__ import annotations

import re
import sys
import tracemalloc
import types
from typing import Any

LIBRARIES = ("numpy", "scipy", "sympy", "torch", "tensorflow", "jax", "cupy", "pyfftw", "mkl_fft",
             "galois")
TRANSFORMS = re.compile(r"(fft_)?(i?[rh]?fft[2n]?|i?ntt|c2c|r2c|czt|dft|execute"
                        r"|(fft|oa)?convol\w*|correlate|polymul)")
BYTES_IN_A_NUMBER = 16


class WorkCounter:
    """Work is the lines that run; and with NumPy, where one line does much, the numbers made."""

    def __init__(self) -> None:
        self.lines = self.work = self.held = 0
        self.library = ""
        self.weighs = "numpy" in sys.modules and hasattr(tracemalloc, "reset_peak")

    def __enter__(self) -> WorkCounter:
        if self.weighs:
            tracemalloc.start()
        sys.setprofile(self.profile)
        return self

    def __exit__(self, *error: Any) -> None:
        sys.setprofile(None)
        tracemalloc.stop()

    def trace(self, frame: types.FrameType, event: str, argument: Any) -> Any:
        self.lines += 1
        self.work += 1
        if self.weighs:
            held, peak = tracemalloc.get_traced_memory()
            self.work += max(peak - self.held, 0) // BYTES_IN_A_NUMBER
            self.held = held
            tracemalloc.reset_peak()
        return self.trace

    def profile(self, frame: types.FrameType, event: str, argument: Any) -> None:
        """Notes the first transform of a library that runs, by whatever name it was reached."""
        if event == "call":
            module, name = frame.f_globals.get("__name__"), frame.f_code.co_name
        elif event == "c_call":
            module, name = argument.__module__, argument.__name__
        else:
            return
        package = str(module).split(".")[0]
        if not self.library and package in LIBRARIES and TRANSFORMS.fullmatch(name):
            self.library = name
