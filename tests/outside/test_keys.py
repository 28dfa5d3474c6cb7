"""Every field of a key, beside what its meaning says that it should be."""
import cmath
import math
import operator
import re

import oracle
from harness import ROOT, ProgramTest

FURTHER_TASKS = [
    "fft --size 9", "fft --size 12 --sign -1 --norm forward", "fft 1 2 3 --algorithm dif",
    "fft --size 16 --algorithm iterative --mod 17", "fft 0.5 1.25 -3", "ifft --size 8",
    "ifft --size 8 --algorithm dif --convention unitary", "ifft --size 4 --via-forward",
    "multiply --size 8 --via-forward", "multiply --size 6 --norm ortho",
    "multiply 386 47 --integers --via-forward", "multiply 1,2,3 4,5,6 --size 4",
    "convolve --size 8 --mode same", "convolve --cyclic --size 3 --algorithm dif",
    "roots 6 --mod 7", "matrix 3 --inverse", "match GATTACA TAC", "smooth 1 5 2 --gaussian 2",
    "filter 4 1 2 7 --keep 0:1", "spectrum 3 0 -1 1 3 0 -1 0 --peaks 1"]


def number(text, sign):
    """A key's entry, such as 7+4sqrt(2)-(3+sqrt(2))i or 2w_16^3."""
    text = re.sub(r"([wW])_\(?(\d+)\)?", r"root(\2)", text).replace("^", "**")
    text = re.sub(r"(?<=[\d)ij])(?=[ij(]|sqrt|root)", "*", text)
    return complex(eval(text, {"__builtins__": {}, "i": 1j, "j": 1j, "sqrt": math.sqrt,
                               "root": lambda n: cmath.exp(sign * 2j * math.pi / n)}))


def least_factor(n):
    return next(p for p in range(2, n + 1) if n % p == 0)


class Fields:
    """The right value of each label. Of the trace, only the task at its head is read."""

    def __init__(self, trace):
        modulus = int(trace.get("modulus", 0))
        self.n, self.options = trace["size"], trace["options"]
        self.algorithm, self.norm = trace["algorithm"], trace["convention"]["norm"]
        self.circle = oracle.Circle(self.n, trace["convention"]["sign"], modulus)
        self.inputs = [self.vector(one) for one in trace["inputs"]]
        self.right = {"size": [self.n], "root": [self.circle.power(1)]}
        getattr(self, trace["operation"])(*self.inputs)

    @staticmethod
    def vector(values):
        return [complex(one["re"], one["im"]) if one["im"] else one["re"] for one in values]

    def fft(self, a, direction=1):
        self.right["result"] = self.circle.transform(a, self.norm, direction)
        self.right["unscaled"] = self.circle.sums(a, direction)
        self.right["padded"] = a = oracle.padded(a, self.n)
        turning = 1 if self.options.get("via_forward") else direction
        y = self.circle.sums(a, turning)
        self.right.update({f"butterfly{k}": y[k::self.n // 2] for k in range(self.n // 2)})
        self.add_calls(a, [], turning)
        if self.algorithm in ("iterative", "dif"):
            self.add_stages(a, turning)

    def ifft(self, y):
        self.fft(y, -1)

    def add_calls(self, a, path, turning):
        radix = least_factor(len(a)) if len(a) > 1 else 0
        for r in range(radix):
            label = path + [("even", "odd")[r] if radix == 2 else f"part{r}"]
            part = self.right[".".join(label)] = a[r::radix]
            self.right[f"fft({'.'.join(label)})"] = self.circle.part(len(part)).sums(part, turning)
            self.add_calls(part, label, turning)

    def add_stages(self, a, turning):
        """Each block holds a transform of its own, or in frequency what is left to transform."""
        order = self.right["order"] = oracle.bit_reversed(self.n)
        y = self.circle.sums(a, turning)
        self.right["reordered"] = y if self.algorithm == "dif" else [a[j] for j in order]
        for stage in range(1, self.n.bit_length()):
            size = self.n >> stage if self.algorithm == "dif" else 1 << stage
            circle, blocks = self.circle.part(size), []
            for first in order[::size]:
                if self.algorithm == "dif":
                    blocks += [x / size for x in circle.sums(y[first::self.n // size], -turning)]
                else:
                    blocks += circle.sums(a[first::self.n // size], turning)
            self.right[f"stage{stage}"] = blocks

    def convolution(self, a, b):
        c = self.right["convolution"] = oracle.product(a, b)
        for name, factor in (("a", a), ("b", b)):
            self.right[f"padded({name})"] = oracle.padded(factor, self.n)
            self.right[f"fft({name})"] = self.circle.transform(factor, self.norm)
        self.right["pointwise"] = list(map(operator.mul, self.right["fft(a)"],
                                           self.right["fft(b)"]))
        unscaled = [x / self.circle.scale(self.norm, -1) if not self.circle.modulus else x * self.n
                    for x in oracle.wrapped(c, self.n)]
        self.right["unscaled"] = self.right["reversed"] = unscaled
        return c

    def convolve(self, a, b):
        c = self.convolution(a, b)
        period = self.options.get("period", self.n if self.n < len(c) else 0)
        self.right["result"] = oracle.wrapped(c, period) if period else oracle.in_mode(
            a, b, self.options.get("mode", "full"))

    def multiply(self, a, b):
        self.convolve(a, b)
        if "integers" in self.options:
            self.right["result"] = oracle.digits(oracle.values_at(oracle.product(a, b), [10])[0])
        if "points" in self.options:
            for name, factor in (("values(a)", a), ("values(b)", b),
                                 ("pointwise", oracle.product(a, b))):
                self.right[name] = oracle.values_at(factor, self.vector(self.options["points"]))

    def evaluate(self, a):
        self.right["result"] = oracle.values_at(a, self.vector(self.options["points"]))

    def interpolate(self, values):
        points, total = self.vector(self.options["points"]), [0] * len(values)
        for x, y in zip(points, values):
            basis = [y]
            for other in set(points) - {x}:
                basis = oracle.product(basis, [-other / (x - other), 1 / (x - other)])
            total = list(map(operator.add, total, basis))
        self.right["result"] = total

    def roots(self):
        self.right["result"] = [self.circle.power(k) for k in range(self.n)]
        self.right["squares"] = [x * x for x in self.right["result"]]
        self.right["primitive"] = [k for k in range(self.n) if math.gcd(k, self.n) == 1]

    def matrix(self):
        direction, self.right["result"] = -1 if self.options.get("inverse") else 1, []
        for j in range(self.n):
            self.right[f"row{j}"] = self.circle.transform([0] * j + [1], self.norm, direction)
            self.right["result"] += self.right[f"row{j}"]

    def correlate(self, a, b):
        self.convolution(a, b[::-1])
        scores = oracle.at_each_offset(a, b, operator.mul)
        self.right.update(reversed=b[::-1], result=scores, best=oracle.best(scores))

    def match(self, text, pattern):
        signs = [[1 if x == max(text + pattern) else -1 for x in one] for one in (text, pattern)]
        self.correlate(*signs)
        scores = oracle.at_each_offset(text, pattern, operator.eq)
        self.right.update(text=signs[0], pattern=signs[1], result=scores, best=oracle.best(scores))

    def smooth(self, a):
        kind = "average" if "average" in self.options else "gaussian"
        weights = oracle.window(kind, self.options[kind])
        self.convolution(a, weights)
        self.right.update(weights=weights, result=oracle.smoothed(a, weights))

    def spectrum(self, a):
        sizes = self.right["result"] = [abs(y) for y in self.circle.transform(a, self.norm)]
        tops = [k for k in range(1, self.n // 2) if sizes[k - 1] < sizes[k] > sizes[k + 1]]
        strongest = sorted(tops, key=sizes.__getitem__)[-self.options["peaks"]:]
        self.right["peaks"] = sorted(strongest)

    def filter(self, a):
        y = oracle.in_band(self.circle.transform(a, self.norm), *self.options["keep"])
        self.right.update(kept=y, result=self.circle.transform(y, self.norm, -1)[:len(a)])


class Keys(ProgramTest):
    def trace_of(self, exercise):
        """The task of an exercise file, as the head of a trace states it."""
        lines = dict(re.findall(r"^([a-z-]+) = (.*)", exercise.read_text(), re.M))
        operands = [lines.pop(key) for key in ("input", "a", "b") if key in lines]
        operands = [exercise.parent / one[5:] if one.startswith("file ") else one
                    for one in operands]
        options = [f"--{key}" if value == "yes" else f"--{key}={value}"
                   for key, value in lines.items() if key not in (
                       "version", "title", "text", "hint", "operation", "ask", "given", "points",
                       "credit")]
        return self.json(lines["operation"], *operands, *options, "--view=result")

    def assert_key(self, exercise, fields):
        """Returns the labels that were checked."""
        sheet = self.fftrace("exercise key", exercise).stdout
        key = dict(re.findall(r"^(\S+) = (.+)", sheet, re.M))
        del key["exercise"]
        for label, text in key.items():
            entries = text[1:-1].split(", ") if label not in ("size", "root") else [text]
            right = fields.right[label]
            if fields.circle.modulus and label not in ("size", "order", "primitive"):
                right = [x % fields.circle.modulus for x in right]
            ours = [number(entry, -1 if "W" in entry else fields.circle.sign) for entry in entries]
            self.assertTrue(oracle.agree(ours, right, 1e-5), (label, text, right))
        return set(key)

    def test_the_course(self):
        paths = sorted(ROOT.glob("exercises/*/exercise.txt"))
        self.assertGreater(len(paths), 20)
        for path in paths:
            with self.subTest(path.parent.name):
                self.assertTrue(self.assert_key(path, Fields(self.trace_of(path))))

    def test_every_field_of_further_tasks(self):
        path, checked = self.here / "mine.txt", set()
        for task in FURTHER_TASKS:
            with self.subTest(task):
                seed = "--seed 5" if "--size" in task and "," not in task else ""
                self.fftrace(f"exercise new {task} {seed} -o mine.txt")
                fields = Fields(self.trace_of(path))
                checked |= self.assert_key(path, fields)
                head = re.sub(r"^(ask|points) = .*\n", "", path.read_text(), flags=re.M)
                for label in fields.right:
                    path.write_text(f"{head}ask = {label}\n")
                    if self.status_of("exercise show mine.txt") == 0:
                        checked |= self.assert_key(path, fields)
        self.assertLessEqual({"padded", "butterfly1", "fft(even.odd)", "part2", "order", "stage4",
                              "reordered", "unscaled", "reversed", "row1", "kept", "root"}, checked)
