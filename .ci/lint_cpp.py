"""Runs clang-tidy on each unit of build/, and compiles each file alone.

usage: lint_cpp.py CACHE

A check that passes leaves a mark in the folder CACHE, named by a hash of all that the check read:
its command, the tools' versions, and our files that it includes. So it runs again whenever one of
those changes, and with an empty folder every check runs.
"""
import concurrent.futures
import dataclasses
import functools
import hashlib
import json
import os
import pathlib
import re
import shlex
import subprocess
import sys
import tempfile

ROOT = pathlib.Path(__file__).resolve().parents[1]
# The flags that say what the code means, and which warnings are wanted.
KEPT_FLAGS = ("-I", "-isystem", "-D", "-std=", "-W")
# Parsing these anew for each file would add minutes. So of a file alone, only a missing include of
# our own is sure to show.
PRECOMPILED = ROOT / "src/precompiled.hpp"


@dataclasses.dataclass
class Check:
    file: pathlib.Path
    tool: list[str]
    flags: list[str]


def flags_in(command: str) -> list[str]:
    words = shlex.split(command.replace("-isystem ", "-isystem"))
    flags = [word for word in words if word.startswith(KEPT_FLAGS)]
    return [*flags, "-Wno-unknown-warning-option"]


def units_to_tidy() -> list[Check]:
    entries = json.loads((ROOT / "build/compile_commands.json").read_text())
    tool = ["clang-tidy", "--quiet", f"--config-file={ROOT}/.clang-tidy"]
    return [Check(pathlib.Path(entry["file"]), tool, flags_in(entry["command"]))
            for entry in entries if "cmake_pch" not in entry["file"]]


def files_to_compile_alone(units: list[Check]) -> list[Check]:
    """Files are built together, which would hide an include that one of them lacks."""
    flags = sorted({flag for unit in units for flag in unit.flags if not flag.startswith("-W")})
    flags += [flag for flag in units[0].flags if flag.startswith("-W")] + ["-Wcomma", "-Werror"]
    files = [*ROOT.glob("src/**/*.cpp"), *ROOT.glob("tests/*/*_test.cpp")]
    # A header with a source file of its own name is included first there.
    files += [header for header in ROOT.glob("src/**/*.hpp")
              if header.with_suffix(".cpp") not in files and header != PRECOMPILED]
    return [Check(file, ["clang++", "-fsyntax-only"], flags) for file in sorted(files)]


@functools.cache
def includes_of(file: pathlib.Path, folders: tuple[pathlib.Path, ...]) -> list[pathlib.Path]:
    names = re.findall(r'^\s*#\s*include ["<](.*)[">]', file.read_text(), re.M)
    places = [folder / name for name in names for folder in (file.parent, *folders)]
    return [place.resolve() for place in places if place.is_file()]


def our_files_in(check: Check) -> set[pathlib.Path]:
    folders = tuple(pathlib.Path(flag[2:]) for flag in check.flags if flag.startswith("-I"))
    found: set[pathlib.Path] = set()
    waiting = [check.file]
    while waiting:
        file = waiting.pop()
        if file not in found:
            found.add(file)
            waiting += includes_of(file, folders)
    return found


@functools.cache
def tools_and_rules() -> bytes:
    versions = subprocess.check_output(["dpkg-query", "-W", "clang*", "lib*-dev", "catch2",
                                        "nlohmann*"])
    rules = [pathlib.Path(__file__), ROOT / ".clang-tidy", PRECOMPILED]
    return versions + b"".join(file.read_bytes() for file in rules)


def mark_of(check: Check) -> str:
    """The same in every clone of the same files."""
    files = sorted(our_files_in(check))
    command = " ".join(map(str, [*check.tool, *check.flags, check.file, *files]))
    digest = hashlib.sha256(tools_and_rules() + command.replace(str(ROOT), "").encode())
    for file in files:
        digest.update(file.read_bytes())
    return digest.hexdigest()


def passes(check: Check, precompiled: pathlib.Path) -> bool:
    if check.tool[0] == "clang-tidy":
        command = [*check.tool, str(check.file), "--", *check.flags]
    else:
        command = [*check.tool, *check.flags, "-include-pch", str(precompiled),
                   "-include", str(check.file), "-x", "c++", os.devnull]
    done = subprocess.run(command, capture_output=True, text=True)
    if done.returncode != 0:
        print(f"{check.tool[0]} fails on {check.file}:\n{done.stdout}{done.stderr}", flush=True)
    return done.returncode == 0


def main(cache: pathlib.Path) -> int:
    cache.mkdir(parents=True, exist_ok=True)
    units = units_to_tidy()
    alone = files_to_compile_alone(units)
    marks = [(check, cache / mark_of(check)) for check in units + alone]
    due = [(check, mark) for check, mark in marks if not mark.exists()]
    failures = 0
    with tempfile.TemporaryDirectory() as folder, \
            concurrent.futures.ThreadPoolExecutor(os.cpu_count()) as pool:
        precompiled = pathlib.Path(folder, "headers.pch")
        subprocess.run(["clang++", *alone[0].flags, "-fpch-instantiate-templates",
                        "-x", "c++-header", PRECOMPILED, "-o", precompiled], check=True)
        runs = [(pool.submit(passes, check, precompiled), mark) for check, mark in due]
        for run, mark in runs:
            if run.result():
                mark.touch()
            else:
                failures += 1
    print(f"C++: {len(due)} of {len(marks)} checks ran, and {failures} failed. "
          "Any others have passed on the same files before.")
    return 1 if failures else 0


if __name__ == "__main__":
    sys.exit(main(pathlib.Path(sys.argv[1])) if len(sys.argv) == 2 else __doc__)
