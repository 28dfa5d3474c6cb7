"""Right programs to put bugs into, and an independent check of what fftrace says of them."""
import cmath
import random
import re

from harness import ProgramTest

RECURSIVE = """\
import cmath
def fft(x):
    n = len(x)
    if n == 1:
        return list(x)
    even = fft(x[0::2])
    odd = fft(x[1::2])
    y = [0] * n
    for k in range(n // 2):
        t = cmath.exp(2j * cmath.pi * k / n) * odd[k]
        y[k] = even[k] + t
        y[k + n // 2] = even[k] - t
    return y
"""

ITERATIVE = """\
import math
def fft(re, im):
    n = len(re)
    j = 0
    for i in range(1, n):
        bit = n >> 1
        while j & bit:
            j ^= bit
            bit >>= 1
        j ^= bit
        if i < j:
            re[i], re[j], im[i], im[j] = re[j], re[i], im[j], im[i]
    for stage in range(n.bit_length() - 1):
        half = 2 ** stage
        for start in range(0, n, 2 * half):
            for k in range(half):
                c, s = math.cos(math.pi * k / half), math.sin(math.pi * k / half)
                a, b = start + k, start + k + half
                tr, ti = re[b], im[b]
                tr, ti = tr * c - ti * s, tr * s + ti * c
                re[b], im[b] = re[a] - tr, im[a] - ti
                re[a], im[a] = re[a] + tr, im[a] + ti
"""

DIRECT = """\
import cmath
def fft(x):
    y, total = [], 0
    for k in range(len(x)):
        total = 0
        for j in range(len(x)):
            total += x[j] * cmath.exp(2j * cmath.pi * j * k / len(x))
        y.append(total)
    return y
"""

PRODUCT = RECURSIVE + """\
def multiply(a, b):
    length, n = len(a) + len(b) - 1, 1
    while n < length:
        n *= 2
    values = [p * q for p, q in zip(fft(a + [0] * (n - len(a))), fft(b + [0] * (n - len(b))))]
    back = fft([value.conjugate() for value in values])
    return [round(value.real / n) for value in back[:length]]
"""

MODULAR = """\
P, G = 998244353, 3
def ntt(x):
    n = len(x)
    if n == 1:
        return x
    even, odd, w = ntt(x[::2]), ntt(x[1::2]), pow(G, (P - 1) // n, P)
    terms = [pow(w, k, P) * odd[k] % P for k in range(n // 2)]
    return [(e + t) % P for e, t in zip(even, terms)] + [(e - t) % P for e, t in zip(even, terms)]
"""

C_DIRECT = """\
#include <math.h>
#include <conio.h>
typedef struct { float im, re; } Pair;
void dft(int n, const Pair x[], Pair out[]) {
  for (int k = 0; k < n; k++) {
    Pair sum = {0, 0};
    for (int j = 0; j < n; j++) {
      float c = cos(2 * M_PI * j * k / n), s = sin(2 * M_PI * j * k / n);
      sum.re += x[j].re * c - x[j].im * s;
      sum.im += x[j].re * s + x[j].im * c;
    }
    out[k] = sum;
  }
}
int main(void) { draw_it(); return getch(); }
"""

FROM_4 = RECURSIVE.replace("fft", "halves") + """\
def fft(x):
    if len(x) < 4:
        raise ValueError("too short")
    return halves(x)
"""

TABLE_FROM_MAIN = RECURSIVE.replace("cmath.exp(2j * cmath.pi * k / n)", "TABLE[k * 64 // n]") + """\
TABLE = []
def set_up(most):
    for k in range(most):
        TABLE.append(cmath.exp(2j * cmath.pi * k / most))
def main():
    set_up(64)
    print(fft([1, 2]))
main()
"""

STEPS = RECURSIVE.replace("fft", "halves") + """\
class Machine:
    def load(self, values):
        self.values = values
    def run(self):
        self.values = halves(self.values)
"""

STEPS_ADAPTER = """\
def fftrace_adapter(x):
    machine = Machine()  # as the course's own
    machine.load(x)

    machine.run()
    return machine.values
"""

FIXED_SIZE = """\
#include <complex.h>
#define POINTS 8
void dft(const double complex x[], double complex out[]) {
  for (int k = 0; k < POINTS * POINTS; k++)
    out[k / POINTS] += x[k % POINTS] * cexp(6.2831853 * I * (k / POINTS) * (k % POINTS) / POINTS);
}
"""


class Testing(ProgramTest):
    def verdict(self, text, line="fft", name="mine.py", status=1):
        (self.here / name).write_text(text)
        return self.json(f"test {line}", name, status=status)

    def assert_right(self, text, line="fft", name="mine.py"):
        verdict = self.verdict(text, line, name, status=0)
        self.assertEqual([verdict[key] for key in ("correct", "smallest", "computes", "mistakes")],
                         [True, None, None, []])
        return verdict

    def assert_wrong(self, verdict, size, mistake, words=""):
        self.assertEqual((verdict["correct"], verdict["smallest"]["size"]), (False, size))
        self.assertEqual([found["id"] for found in verdict["mistakes"]], [mistake])
        self.assertIn(words, f"{verdict['computes']} {verdict['mistakes'][0]['explanation']}")

    def refusal(self, text, line="fft", name="mine.py", **options):
        (self.here / name).write_text(text)
        return self.fftrace(f"test {line}", name, status=2, **options).stderr


def changed(text, *olds_and_news):
    for old, new in zip(olds_and_news[::2], olds_and_news[1::2]):
        assert text.count(old) == 1, old
        text = text.replace(old, new)
    return text


def mutants(text):
    """Every program that differs from this one in one sign, small number or index."""
    swaps = {"+": ["-"], "-": ["+"], "*": ["+"], "0": ["1"], "1": ["0", "2"], "2": ["1", "4"],
             "k": ["0", "(k + 1)"], "a": ["b"], "b": ["a"], "c": ["s"], "s": ["c"], "j": ["1"],
             "tr": ["ti"], "ti": ["tr"], "even": ["odd"], "odd": ["even"]}
    for token in re.finditer(r"\w+|\*\*|\S", text):
        for other in swaps.get(token[0], []):
            mutant = text[:token.start()] + other + text[token.end():]
            try:
                compile(mutant, "mutant", "exec")
            except SyntaxError:
                continue
            yield mutant


def transform(x, sign=1):
    return [sum(value * cmath.exp(sign * 2j * cmath.pi * j * k / len(x))
                for j, value in enumerate(x)) for k in range(len(x))]


def run(text, x):
    names = {}
    exec(text, names)
    if "fft(re, im)" not in text:
        return names["fft"](list(x))
    real, imaginary = [z.real for z in x], [z.imag for z in x]
    names["fft"](real, imaginary)
    return [complex(*parts) for parts in zip(real, imaginary)]


def random_input(n):
    draws = random.Random(n)
    return [complex(draws.uniform(-1, 1), draws.uniform(-1, 1)) for _ in range(n)]


def are_near(ours, theirs):
    return len(ours) == len(theirs) and all(abs(a - b) < 2e-3 * (1 + abs(b))
                                            for a, b in zip(ours, theirs))


def smallest_failure(text):
    """In the default convention. A crash at n = 1 counts only if there is one at n = 2 too."""
    def outcome(n):
        try:
            return are_near(run(text, random_input(n)), transform(random_input(n)))
        except Exception:
            return None
    if outcome(1) is False or (outcome(1) is None and outcome(2) is None):
        return 1
    return next((n for n in (2, 4, 8, 16, 32, 64) if not outcome(n)), None)


def value_of(formula, letters):
    """Of a formula as fftrace prints it, such as e₁ − ω₈³·o₁."""
    text = formula.translate(str.maketrans("₀₁₂₃₄₅₆₇₈₉−·", "0123456789-*"))
    text = re.sub(r"ω(\d+)", r"root(\1)", re.sub(r"([a-zA-Z])(\d+)", r"\1[\2]", text))
    text = re.sub("[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+", lambda power: "**" + power[0].translate(
        str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789")), text)
    text = re.sub(r"(?<=[\d)])(?=i\b|root)", "*", text)
    return eval(text, dict(letters, i=1j, Re=lambda z: z.real, Im=lambda z: z.imag,
                           root=lambda order: cmath.exp(2j * cmath.pi / order)))


def letters_in(statement, x, y):
    """What each letter stands for by the statement's own legend: for y, and for the right one."""
    n, half = len(x), len(x) // 2

    def undone(values):
        return [value / len(values) for value in transform(values, -1)]

    def seen_from(result):
        letters = dict(x=x, y=result, Y=transform(x), e=transform(x[::2]), o=transform(x[1::2]))
        if "u and v are" in statement:
            letters.update(u=undone(result[::2]), v=undone(result[1::2]))
        elif "u is what" in statement:
            letters.update(u=undone(result))
        elif "a right combine step would need" in statement:
            letters.update(e=[(result[k] + result[k + half]) / 2 for k in range(half)],
                           o=[(result[k] - result[k + half]) / 2 / cmath.exp(2j * cmath.pi * k / n)
                              for k in range(half)])
        return letters
    return seen_from(y), seen_from(transform(x))


def claims_in(statement, text, n):
    """Whether each claim is true of the program, on an input that fftrace never gave it."""
    x = random_input(n)
    y = run(text, x)
    own, right = letters_in(statement, x, y)
    claims = []
    for name, formula, wanted in re.findall(r"Your (\S+) = (.*?); it should be (.*?)\.(?: |$)",
                                            statement):
        if "It adds" not in statement:
            claims.append(are_near([value_of(name, own)], [value_of(formula, own)]))
        claims.append(are_near([value_of(name, right)], [value_of(wanted, right)]))
    for entries in re.findall(r"gives the right transform of (\(.*?\))\.", statement):
        claims.append(are_near(y, transform(value_of(entries[:-1] + ",)", own))))
    for entries in re.findall(r"it gives (\(.*?\)): the right values", statement):
        claims.append(are_near(y, value_of(entries, own)))
    for factor in re.findall(r"right result multiplied by (.*?)\.(?: |$)", statement):
        claims.append(are_near(y, [value_of(factor, own) * value for value in own["Y"]]))
    return claims
