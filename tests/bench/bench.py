"""bench.py BUILD [NAME...]: prints the table of docs/measurements.md."""
import collections
import csv
import json
import os
import pathlib
import random
import re
import shutil
import subprocess
import sys
import tempfile
import time
import zipfile

import numpy
import sympy

SHEETS = pathlib.Path(__file__).resolve().parents[1] / "sheets"
BUILD = pathlib.Path(sys.argv[1]).resolve()
FFTRACE = BUILD / "fftrace"
dice = random.Random(1)


def measure(*command, runs=5, status=0):
    """The least time of a whole process, its peak memory in MB, and what it printed."""
    best = float("inf")
    for _ in range(runs):
        with open("printed", "w") as printed:
            start = time.perf_counter()
            done = subprocess.run(["/usr/bin/time", "-qf%M", "-opeak", *map(str, command)],
                                  stdin=subprocess.DEVNULL, stdout=printed,
                                  stderr=subprocess.DEVNULL)
            best = min(best, time.perf_counter() - start)
        assert done.returncode == status, command
    return best, int(pathlib.Path("peak").read_text()) / 1024, pathlib.Path("printed").read_text()


def row(work, ours, peer, ratio, goal, is_met):
    print(f"| {work} | {ours} | {peer} | {ratio} | {goal}: {'met' if is_met else 'MISSED'} |",
          flush=True)


def faster(work, ours, peer, theirs, goal):
    row(work, f"{ours * 1000:.0f} ms", f"{peer}, {theirs:.2f} s", f"{theirs / ours:.0f}× faster",
        f"{goal}×", theirs / ours >= goal)


def integers(n):
    return [dice.randint(-99, 99) for _ in range(n)]


def against_sympy(n, work, options, goal):
    a = integers(n)
    ours, _, _ = measure(FFTRACE, "fft", *a, *options)
    theirs, _, printed = measure(sys.executable, "-c", f"import sympy; print(sympy.fft({a}))",
                                 runs=3 if n < 100 else 1)
    exact = measure(FFTRACE, "fft", *a, "--exact", "--format", "csv", runs=1)[2]
    rows = csv.DictReader(exact.split())
    for mine, other in list(zip(rows, sympy.sympify(printed)))[:9]:
        gap = sympy.sympify(mine["exact"], {"i": sympy.I}).evalf(40) - other.evalf(40)
        assert abs(gap) < 1e-25
    faster(work, ours, "SymPy", theirs, goal)


def small():
    against_sympy(8, "n = 8, full exact trace, whole process", [], 20)


def medium():
    against_sympy(128, "n = 128, exact result, whole process", ["--exact", "--format", "csv"], 200)


def pari():
    a = integers(1024)
    ours, _, mine = measure(FFTRACE, "fft", *a, "--exact", "--format", "csv")
    pathlib.Path("fft.gp").write_text(
        f"w = Mod(x, polcyclo(1024)); print(lift(fft(powers(w, 1023), {a})))\n")
    theirs, _, printed = measure("gp", "-q", "-s", "1G", "fft.gp", runs=2)

    def terms(text, power):
        """Coefficients by the power of the 1024th root."""
        found = re.findall(r"([+-]?)(\d*)\*?(@\d*)?", re.sub(power, r"@\1", text.replace(" ", "")))
        return {int(unit[1:] or 1) if unit else 0: int(sign + (size or "1"))
                for sign, size, unit in found if size or unit}

    for line, other in list(zip(mine.split()[1:], printed.strip("[]\n").split(",")))[1::2]:
        assert terms(line.split(",")[3][1:-1], r"exp\(2\*pi\*i\*(\d+)/1024\)") == \
            terms(other, r"x\^?(\d*)")
    faster("n = 1024, exact result, printed", ours, "PARI/GP", theirs, 10)


def file():
    numpy.savetxt("samples.txt", numpy.random.default_rng(1).normal(size=2**20))
    ours, memory, _ = measure(FFTRACE, "fft", "samples.txt", "--sign", "-1", "-o", "ours.csv")
    theirs, their_memory, _ = measure(sys.executable, "-c", """if True:
        import numpy
        y = numpy.fft.fft(numpy.loadtxt("samples.txt"))
        numpy.savetxt("theirs.csv", numpy.column_stack([y.real, y.imag]), delimiter=",")""", runs=2)
    numpy.testing.assert_allclose(numpy.loadtxt("ours.csv", delimiter=",", skiprows=1)[:, 1:],
                                  numpy.loadtxt("theirs.csv", delimiter=","), atol=1e-9)
    faster("2²⁰ samples, text file to CSV", ours, "NumPy", theirs, 8)
    row("the same, memory", f"{memory:.0f} MB", f"NumPy, {their_memory:.0f} MB",
        f"{memory / their_memory:.1f}×", "150 MB", memory <= 150)


def kernel():
    printed = measure(BUILD / "bench_kernel", runs=1)[2]
    ours, theirs, error, their_error = map(float, printed.split())
    assert error < 1e-14
    row("2²⁰, the untraced transform alone", f"{ours * 1000:.1f} ms",
        f"FFTW, {theirs * 1000:.1f} ms", f"{ours / theirs:.1f}× as long", "3×", ours <= 3 * theirs)
    row("2²⁰, relative error of doubles", f"{error:.1e}", f"FFTW, {their_error:.1e}",
        f"{error / their_error:.2f}×", "2×", error <= 2 * their_error)


def traces():
    cost = {}
    base_time, base_memory, _ = measure(FFTRACE, "fft", 1)
    for n in (256, 4096):
        seconds, memory, printed = measure(FFTRACE, "fft", *integers(n), "--format", "json")
        cost[n] = len(printed) / 2**20, seconds - base_time, memory - base_memory
    size, seconds, memory = (large / little for little, large in zip(cost[256], cost[4096]))
    described = {n: f"{one[0]:.1f} MB in {one[1] * 1000:.0f} ms and {one[2]:.0f} MB"
                 for n, one in cost.items()}
    row("JSON trace at n = 4096, beyond start-up", described[4096], f"n = 256: {described[256]}",
        f"{size:.0f}× the size, {seconds:.0f}× the time, {memory:.0f}× the memory",
        "time and memory grow at most 1.25× as fast as the size",
        max(seconds, memory) <= 1.25 * size)


def time_a_class(keys, wrong_fields, exercise, *options):
    """The time and memory to mark these keys, with none, some or twice as many fields spoiled."""
    with zipfile.ZipFile("class.zip", "w", zipfile.ZIP_DEFLATED) as download:
        for student, key in enumerate(keys):
            sheet = key.splitlines()
            answers = [k for k, line in enumerate(sheet) if "= (" in line and line[0] != "#"]
            for number in dice.sample(answers, student % 3 * wrong_fields):
                sheet[number] = sheet[number].replace("= (", f"= ({dice.randint(1, 9)}+")
            download.writestr(f"S {student}_{student}_assignsubmission_file/a.txt",
                              "\n".join(sheet))
    runs = []
    for _ in range(3):
        shutil.rmtree("marks", ignore_errors=True)  # or pages that are there would not be written
        runs.append(measure(FFTRACE, "grade", exercise, "class.zip", *options, "-o", "marks/",
                            runs=1)[:2])
    for one in json.loads(pathlib.Path("marks/marks.json").read_text())["submissions"]:
        assert (one["score"] == one["max_score"]) == (int(one["id"]) % 3 == 0), one
    return min(runs)


def class_rows(work, goal, cost_of):
    (seconds, memory), (longer, more) = cost_of(1000), cost_of(10000)
    row(f"marking 1,000 {work}", f"{seconds:.2f} s, {memory:.0f} MB", "", "", f"{goal} s",
        seconds < goal)
    row("the same for 10,000", f"{longer:.1f} s, {more:.0f} MB", "", f"{longer / seconds:.1f}×",
        "about 10×", longer < 13 * seconds)


def grading():
    key = measure(FFTRACE, "exercise", "key", "fft-8", runs=1)[2]
    class_rows("n = 8 sheets, with feedback pages", 2,
               lambda students: time_a_class([key] * students, 1, "fft-8"))


def homeworks():
    for number, task in enumerate(("fft", "fft --size 8", "ifft", "multiply")):
        measure(FFTRACE, "exercise", "new", *task.split(), "-o", f"q{number}.txt", runs=1)
    measure(FFTRACE, *"exercise combine q0.txt q1.txt q2.txt q3.txt -o hw.txt".split(), runs=1)

    def cost_of(students):
        rows = "".join(f"Participant {k},S {k},,20.00\n" for k in range(students))
        pathlib.Path("roster.csv").write_text("Identifier,Full name,Grade,Maximum grade\n" + rows)
        measure(FFTRACE, *"exercise key hw.txt --roster roster.csv -o keys.zip".split(), runs=1)
        with zipfile.ZipFile("keys.zip") as keys:
            return time_a_class((keys.read(name).decode() for name in keys.namelist()), 2,
                                "hw.txt", "--roster", "roster.csv")

    class_rows("homeworks of four questions, each its own variant, with feedback", 4, cost_of)


def explorer():
    subprocess.run(["node", SHEETS.parent / "web/bench.js"], check=True)


def outcome_of(sheet):
    pathlib.Path("sheet.txt").write_text(sheet["text"])
    marked, = json.loads(measure(FFTRACE, "grade", sheet["exercise"], "sheet.txt", "--credit",
                                 "entries", "--format", "json", runs=1)[2])["submissions"]
    low, high = sheet["fair"]
    kind = "wholly right" if low == marked["max_score"] else "others"
    if marked["status"] != "marked":
        return kind, "to a person"
    if low <= marked["score"] <= high:
        return kind, "fair"
    return kind, "too low" if marked["score"] < low else "too high"


def fairness():
    columns = ("fair", "to a person", "too low", "too high")
    print(f"\n| set | kind of sheet | {' | '.join(columns)} |\n{'| --- ' * 6}|")
    for path in [*sorted(SHEETS.glob("*.json")), SHEETS.parent / "bench/varied-sheets.json"]:
        outcomes = collections.Counter(map(outcome_of, json.loads(path.read_text())["sheets"]))
        for kind in ("wholly right", "others"):
            counts = " | ".join(str(outcomes[kind, column]) for column in columns)
            print(f"| {path.stem} | {kind} | {counts} |")


def sorting():
    outcomes = collections.Counter()
    hand_ins = SHEETS.parent / "hand-ins"
    students = json.loads((hand_ins / "held-out.json").read_text())["students"]
    for number, student in enumerate(students):
        folder = pathlib.Path(f"S_{number}_assignsubmission_file")
        for name, text in student["files"].items():
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            (folder / name).write_text(text)
        marked, = json.loads(measure(FFTRACE, "grade", hand_ins / "homework.txt", folder,
                                     "--format", "json", runs=1)[2])["submissions"]
        full = [one["points"] == one["max_points"] for one in marked["questions"]]
        outcomes["to a person" if marked["status"] != "marked" else
                 "rightly" if full == list(map(bool, student["right"])) else "wrongly"] += 1
    print("\nhomeworks sorted into questions:", dict(outcomes))


def programs():
    times = []
    for program in json.loads((SHEETS.parent / "programs/held-out.json").read_text())["programs"]:
        if not program["file"].endswith((".py", ".ipynb")):
            continue
        pathlib.Path(program["file"]).write_text(program["text"])
        modulus = ["--mod", program["mod"]] if program["mod"] else []
        times.append(measure(FFTRACE, "test", program["task"], program["file"], *modulus,
                             "--function", program["function"], runs=3,
                             status=0 if program["right"] else 1)[0])
    shutil.copy(SHEETS.parents[1] / "docs/sample-fft.py", "sample.py")
    theirs, _, printed = measure(sys.executable, "-c", (
        "import numpy, sample\n"
        "for x in (numpy.random.default_rng(1).random(2 ** k) for k in range(7)):\n"
        "    print(numpy.allclose(sample.fft(list(x)), numpy.fft.ifft(x) * len(x)))"))
    assert printed.split() == ["True"] * 2 + ["False"] * 5
    median = numpy.median(times)
    row(f"`test` on each of {len(times)} Python files",
        f"median {median:.2f} s, most {max(times):.2f} s",
        f"one `numpy.allclose` at each size, {theirs:.2f} s", f"{median / theirs:.1f}× as long",
        "2 s", max(times) < 2)


def diagnosis():
    os.environ["FFTRACE_TRIALS"] = "5000"
    printed = measure(BUILD / "fftrace_tests", "[diagnosis]", runs=1)[2]
    print("\n" + re.search("^of .*", printed, re.M)[0])


with tempfile.TemporaryDirectory() as scratch:
    os.chdir(scratch)
    print("| work | fftrace | peer | ratio | goal |\n| --- | --- | --- | --- | --- |")
    for benchmark in (small, medium, pari, file, kernel, traces, grading, homeworks, explorer,
                      programs, fairness, sorting, diagnosis):
        if benchmark.__name__ in sys.argv[2:] or len(sys.argv) == 2:
            benchmark()
