"""Reads printed TeX as a student with a calculator does. It shares no code with what wrote it."""

import cmath
import html
import math
import re
from functools import cache
from itertools import pairwise
from typing import NamedTuple

import pint
from scipy.integrate import quad
from scipy.special import sici

FUNCTIONS = {
    "sin": cmath.sin,
    "cos": cmath.cos,
    "tan tg": cmath.tan,
    "cot ctg": lambda x: 1 / cmath.tan(x),
    "arcsin": cmath.asin,
    "arccos": cmath.acos,
    "arctan arctg": cmath.atan,
    "sinh sh": cmath.sinh,
    "cosh ch": cmath.cosh,
    "tanh th": cmath.tanh,
    "ln": cmath.log,
    "lg": cmath.log10,
    "exp": cmath.exp,
    "erfc": lambda x: math.erfc(x.real),
    "arg": cmath.phase,
    "Re": lambda z: z.real,
    "Im": lambda z: z.imag,
    "Si": lambda x: sici(x.real)[0],
    "Ci": lambda x: sici(x.real)[1],
    "sgn": lambda x: math.copysign(1, x.real),
    "atan2": lambda y, x: math.atan2(y.real, x.real),
    "min": lambda *terms: min(term.real for term in terms),
    "max": lambda *terms: max(term.real for term in terms),
    "round": lambda x, places=0: round(x.real * (1 + 1e-12), int(places.real)),
}
BY_NAME = {name: function for names, function in FUNCTIONS.items() for name in names.split()}
UKRAINIAN = "м г с А К Гц Н Па Дж Вт Кл В Ом См Ф Гн Вб Тл рад год хв л еВ об моль т"
INTERNATIONAL = "m g s A K Hz N Pa J W C V ohm S F H Wb T rad h min L eV rev mol t"
BASES = dict(zip(UKRAINIAN.split(), INTERNATIONAL.split(), strict=True))
PREFIXES = {"": "", "п": "p", "н": "n", "мк": "u", "м": "m", "с": "c", "к": "k", "М": "M", "Г": "G"}
LATIN = {prefix + base: p + b for prefix, p in reversed(PREFIXES.items()) for base, b in BASES.items()}
TOKEN = re.compile(r"\\operatorname\{\w+\}|\\[a-zA-Z]+|\d+(?:\.\d+)?|\\.|\S")
UNIT = re.compile(r"\\,((?:\\text\{[^{}]*\}(?:\^\{-?\d\})?)+)$")
SIGN = re.compile(r"=|<|>|\\(?:approx|le|ge|ne)\b")
LOOKED_UP = re.compile(r"\\operatorname\{erfc\}(?:\\left)?\((.*?)(?:\\right)?\)")
DIGITS = re.compile(r"(\d+)(?:\.(\d+))?(?: \\cdot 10\^\{(-?\d+)\})?")


class Symbolic(Exception):
    """The term has letters in it, so it is not a number."""


class Calculator:
    def __init__(self, tokens, variables):
        self.tokens, self.variables = list(tokens), variables

    def peek(self):
        return self.tokens[0] if self.tokens else ""

    def skip(self, token):
        return self.peek() == token and self.tokens.pop(0)

    def until(self, closing):
        value = self.sum()
        if not self.skip(closing):
            raise Symbolic
        return value

    def group(self):
        return self.until("}") if self.skip("{") else self.atom()

    def sum(self):
        value = -self.product() if self.skip("-") else self.product()
        while self.peek() in ("+", "-"):
            value += self.signed()
        if self.skip(r"\bmod"):
            return value.real % self.product().real
        return value

    def signed(self):
        sign = 1 if self.tokens.pop(0) == "+" else -1
        return sign * self.product()

    def product(self):
        value = self.power()
        while self.peek() not in ("", "+", "-", ")", "}", "]", ";", "|", r"\rfloor", r"\rceil", r"\bmod"):
            if self.skip("/"):
                value /= self.power()
            else:
                self.skip(r"\cdot")
                value *= self.power()
        return value

    def power(self):
        value = self.atom()
        while self.peek() in ("^", "!", "°", r"\%"):
            match self.tokens.pop(0):
                case "^" if self.tokens[:3] == ["{", "*", "}"]:
                    del self.tokens[:3]
                    value = value.conjugate()
                case "^":
                    value **= self.group()
                case "!":
                    value = math.factorial(round(value.real))
                case sign:
                    value *= math.pi / 180 if sign == "°" else 0.01
        return value

    def atom(self):
        token = self.tokens.pop(0) if self.tokens else ""
        if token[:1].isdigit():
            return float(token) if "." in token else int(token)
        if token in self.variables:
            return self.variables[token]
        match token:
            case "(" | "{":
                return self.until(")" if token == "(" else "}")
            case "|" | r"\lvert":
                return abs(self.until("|"))
            case r"\lfloor":
                return math.floor(self.until(r"\rfloor").real + 1e-9)
            case r"\lceil":
                return math.ceil(self.until(r"\rceil").real - 1e-9)
            case r"\frac":
                return self.group() / self.group()
            case r"\sqrt" if self.skip("["):
                assert self.until("]") == 3
                return math.cbrt(self.group().real)
            case r"\sqrt":
                return cmath.sqrt(self.group())
            case r"\int":
                return self.integral()
        return self.call(token.removeprefix(r"\operatorname{").rstrip("}"))

    def call(self, name):
        if name == "log" and self.skip("_"):
            base = self.group()
            function = lambda x: cmath.log(x, base)  # noqa: E731
        elif name in BY_NAME:
            function = BY_NAME[name]
        else:
            raise Symbolic
        exponent = self.group() if self.skip("^") else 1
        if not self.skip("("):
            return function(self.power()) ** exponent
        arguments = [self.sum()]
        while self.skip(";"):
            arguments.append(self.sum())
        if not self.skip(")"):
            raise Symbolic
        return function(*arguments) ** exponent

    def integral(self):
        low, high = (self.group().real for sign in "_^" if self.skip(sign))
        end = self.tokens.index(r"\,")
        body, variable, self.tokens = self.tokens[:end], self.tokens[end + 2], self.tokens[end + 3 :]
        return quad(lambda x: Calculator(body, {**self.variables, variable: x}).sum().real, low, high)[0]


class Term(NamedTuple):
    number: complex
    unit: str
    slack: complex
    """Half of the last printed place, for each component; 0 for arithmetic."""


def read(tex):
    """None if the term is symbolic."""
    tex = re.sub(r"\\left|\\right", "", tex.strip()).replace("{,}", ".").replace(r"^{\circ}", "°")
    tex = tex.replace(r"\,\%", r"\%")
    unit = UNIT.search(tex)
    bare = tex[: unit.start()] if unit else tex
    calculator = Calculator(TOKEN.findall(bare), {r"\pi": math.pi, "j": 1j, "e": math.e, r"\infty": math.inf})
    try:
        number = calculator.sum()
        if calculator.tokens:
            raise Symbolic
    except Symbolic:
        has_letters = re.search(r"[^\W\d_]", re.sub(r"\\(frac|cdot|sqrt|pi|operatorname\{\w+\})", "", bare))
        assert has_letters or ";" in bare, f"cannot read {tex}"
        return None
    return Term(number, unit[1] if unit else "", slack_of(bare))


def slack_of(bare):
    if not re.fullmatch(r"\(?-?#( [-+] j#)?\)?(°|\\%)?", DIGITS.sub("#", bare)):
        return 0
    scale = math.pi / 180 if bare.endswith("°") else 0.01 if bare.endswith("%") else 1
    halves = []
    for whole, decimals, power in DIGITS.findall(bare):
        fillers = 0 if decimals else min(len(whole) - len(whole.rstrip("0")), max(0, len(whole) - 4))
        halves.append(scale * 0.5 * 10.0 ** (int(power or 0) - len(decimals) + fillers))
    return complex(halves[0], halves[-1])


@cache
def registry():
    units = pint.UnitRegistry()
    units.define("rev = 1")
    units.define("rpm = 1 / minute")
    return units


@cache
def conversion(source, target):
    """pint refuses it if the dimensions differ."""

    def parsed(tex):
        plain = re.sub(r"\\text|[{}]", "", tex).replace("Вт·год", "Wh").replace("кWh", "kWh")
        plain = re.sub(r"[а-яА-Я]+", lambda word: LATIN[word[0]], plain)
        return registry().parse_expression(plain.replace("·", "*") or "1 rad")

    return parsed(source).to(parsed(target).units).magnitude


def holds(left, sign, right):
    """Bare arithmetic must give the very number that follows it: 0.010/2 is not 5 mm."""
    factor = conversion(left.unit, right.unit) if left.unit and left.unit != right.unit else 1
    a, b = left.number * factor, right.number
    if isinstance(a, int) and isinstance(b, int) and max(abs(a), abs(b)) > 1e15:
        return a == b
    if sign in ("=", r"\approx"):
        slack = right.slack or left.slack * factor
        if sign != "=":  # It rounds the number, or allows for rounded inputs.
            slack = complex(max(slack.real, 0.002 * abs(b.real)), max(slack.imag, 0.002 * abs(b.imag)))
        noise = 1e-11 * abs(b)
        return abs((a - b).real) <= slack.real + noise and abs((a - b).imag) <= slack.imag + noise
    is_equal = cmath.isclose(a, b, rel_tol=1e-12)
    is_less = a.real < b.real and not is_equal
    truths = {"<": is_less, r"\le": is_less or is_equal, r"\ge": not is_less, r"\ne": not is_equal}
    return truths.get(sign, not is_less and not is_equal)


def statements(line):
    """Each relation between two numbers in a line of TeX, with whether it is true. Symbols are passed over."""
    terms, signs, start = [], [], 0
    for sign in SIGN.finditer(line):
        before = line[: sign.start()]
        if before.count("{") == before.count("}"):
            terms.append(line[start : sign.start()])
            signs.append(sign[0])
            start = sign.end()
    terms.append(line[start:])
    numbers = [(index, term) for index, term in enumerate(map(read, terms)) if term]
    for (i, left), (j, right) in pairwise(numbers):
        sign = next((each for each in signs[i:j] if each != "="), "=")
        calls = [LOOKED_UP.fullmatch(terms[index].strip()) for index in (i, j)]
        if all(calls):  # The line works out the argument, and rounds it.
            left, right = (read(call[1]) for call in calls)
        yield f"{terms[i]} {sign} {terms[j]}", holds(left, sign, right)


def lines_of(step):
    """Its chain, and the maths in its note."""
    in_note = [html.unescape(tex) for tex in re.findall(r"<tex>(.*?)</tex>", step.note)]
    return [line for line in (" = ".join(step.chain), *in_note) if SIGN.search(line)]
