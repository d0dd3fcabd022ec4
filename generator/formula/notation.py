"""A formula as TeX, in the order in which its author wrote it."""

import re
from collections.abc import Callable
from decimal import Decimal
from fractions import Fraction
from itertools import groupby
from typing import Any

from generator.base.language import Language
from generator.base.numbers import concise
from generator.formula.conversions import unit_of
from generator.formula.exact_ops import size_of
from generator.formula.functions import FROM_TABLES, FUNCTIONS, ROWS, TRIGONOMETRIC
from generator.formula.symbols import default_symbol
from generator.formula.tex import Level, Tex, determinant, in_brackets, matrix
from generator.formula.tree import CALCULUS, COMPARISONS, ONE, PI, Node, product
from generator.formula.tree import number as literal
from generator.units.unit import Unit, parse_unit

_SUBSCRIPT = re.compile(r"_(\{(?:[^{}]|\{[^{}]*\})*\}|\\[a-zA-Z]+(?:\{[^{}]*\})?|.)")
_ONE_LETTER = re.compile(r"\\[a-zA-Z]+ ?(\{[^{}]*\})?|\|[^|]*\||(?<=.)\([^()]*\)")
"""What counts as one letter: a command with its argument, a modulus, or a function's brackets."""


def symbol(text: str) -> Tex:
    """An author's symbol, which may be a product or quotient such as `kl` or `l/\\lambda`."""
    core = _ONE_LETTER.sub("x", _SUBSCRIPT.sub("", text)).strip()
    if "+" in core or "-" in core:
        return Tex(text, Level.SUM)
    if "/" in core:
        return Tex(text, Level.SLASH)
    return Tex(text, Level.ATOM if len(core) == 1 else Level.PRODUCT)


def number(text: str) -> Tex:
    if " + " in text or " - " in text:
        return Tex(text, Level.SUM)
    if text.startswith("-"):
        return Tex(text, Level.NEGATIVE)
    if r"\cdot" in text:
        return Tex(text, Level.PRODUCT)
    return Tex(text, Level.POWER if "^" in text else Level.ATOM)


SIGNS = {"<=": r"\le", ">=": r"\ge", "==": "=", "!=": r"\ne", "and": r"\land", "or": r"\lor"}


def _by_default(name: str) -> Tex:
    return symbol(default_symbol(name))


class Notation:
    def __init__(
        self,
        language: Language,
        name: Callable[[Any], Tex],
        numeric: bool,
        bound: Callable[[str], Tex] = _by_default,
    ) -> None:
        """`name` writes a name: as its symbol, or if `numeric` as its value. `bound` writes a variable of calculus."""
        self.language, self.name, self.numeric, self.bound = language, name, numeric, bound

    def write(self, node: Node, small: bool = False) -> Tex:
        """The node as TeX. `small` is for the inside of a fraction or a power, where a quotient takes a slash."""
        op, args, _ = node
        if not args:
            return self.leaf(node)
        if unit := unit_of(node):
            return (
                self.write(_in_si(node, unit), small) if self.numeric else self.with_unit(node, unit, small)
            )
        match op:
            case "neg" | "not":
                sign = "-" if op == "neg" else r"\lnot "
                return Tex(sign + self.write(args[0], small).at_least(Level.SLASH), Level.NEGATIVE)
            case "*":
                return self.product(self.write(args[0], small), self.write(args[1], small))
            case "/":
                top, bottom = _as_one_fraction(node)
                return self.quotient(self.write(top, True), self.write(bottom, True), small)
            case "^":
                return self.power(args[0], self.write(args[1], True).text, small)
            case "exp" if "e" not in args[0].names():  # With a charge e in it, exp is clearer.
                exponent = self.write(args[0], True).text
                return Tex("e", Level.ATOM) if exponent == "1" else Tex(f"e^{{{exponent}}}", Level.POWER)
            case "item":
                items, position = self.write(args[0]), self.write(args[1], True)
                return Tex(f"{{{items.at_least(Level.ATOM)}}}_{{{position.text}}}", Level.ATOM)
            case "system":
                return matrix("cases", [[self.write(each, True)] for each in args])
            case "det" if args[0].op == "list" and all(row.op == "list" for row in args[0].args):
                return matrix("vmatrix", self.cells(args[0]))
            case "det":
                return Tex(rf"\operatorname{{det}} {self.write(args[0]).at_least(Level.ATOM)}", Level.CALL)
            case "det of items":
                return determinant("", [self.write(each, True) for each in args])
            case "list" if all(row.op == "list" for row in args):
                return matrix("pmatrix", self.cells(node))
            case "list":
                return Tex(in_brackets("", [self.write(each, small) for each in args]).text, Level.ATOM)
            case "if":
                return self.piecewise(node)
            case _ if op in CALCULUS:
                return self.calculus(node, small)
            case _ if op in FUNCTIONS:
                return self.call(node, "", small)
        first, *rest = (self.write(argument, small) for argument in args)
        terms = [
            term.at_least(Level.SLASH) if op == "-" or term.text[0] == "-" else term.text for term in rest
        ]
        if op in COMPARISONS:
            terms = [term.text for term in rest]
        return Tex(f" {SIGNS.get(op, op)} ".join([first.text, *terms]), Level.SUM)

    def leaf(self, node: Node) -> Tex:
        op, _, leaf = node
        if op == "name":
            return self.name(leaf)
        if op == "bound":
            return self.bound(leaf)
        if op == "number":
            return _literal(leaf, self.language)
        if op == "unit":
            unit = parse_unit(leaf)
            if self.numeric:
                return _literal(unit.factor, self.language)
            is_compound = len(unit.terms) > 1
            return Tex(unit.tex(self.language, alone=True), Level.SLASH if is_compound else Level.POWER)
        if op == "constant":
            if leaf == "c" and self.numeric:
                return _literal(3e8, self.language)
            return Tex({"pi": r"\pi", "inf": r"\infty"}.get(leaf, leaf), Level.ATOM)
        return Tex(rf"\text{{{re.sub(r'[^0-9A-Za-z]', ' ', leaf or '')}}}", Level.ATOM)

    def cells(self, rows: Node) -> list[list[Tex]]:
        return [[self.write(cell, True) for cell in row.args] for row in rows.args]

    def with_unit(self, conversion: Node, unit: Unit, small: bool = False) -> Tex:
        """`number` is written f/MHz, as on the axis of a graph, and `quantity` as a number and its unit."""
        value, size = conversion.args
        if conversion.op == "/":
            return self.quotient(self.write(value, True), self.leaf(size), small=True)
        least = Level.ATOM if unit.is_just("deg") else Level.PRODUCT
        return Tex(self.write(value, small).at_least(least) + unit.tex(self.language), Level.PRODUCT)

    def piecewise(self, node: Node) -> Tex:
        """Each branch with its condition."""
        rows = []
        while node.op == "if":
            condition, branch, node = node.args
            rows.append(f"{self.write(branch, True).text}, & {self.write(condition, True).text}")
        rows.append(rf"{self.write(node, True).text}, & \text{{{self.language.text('format.otherwise')}}}")
        body = r" \\ ".join(rows)
        return Tex(rf"\left\{{\begin{{matrix}}{body}\end{{matrix}}\right\}}", Level.ATOM)

    def calculus(self, node: Node, small: bool) -> Tex:
        """An operation of calculus. Like a slash, it reaches to the end of its product, so it is bracketed in one."""
        body = self.write(node.args[0], small)
        x, *places = (self.write(argument, True).text for argument in node.args[1:])
        inside = body.at_least(Level.SLASH)
        span = rf"{places[0]} \le {x} \le {places[-1]}"
        match node.op:
            case "integrate":
                return Tex(rf"\int_{{{places[0]}}}^{{{places[1]}}} {inside}\,d{x}", Level.CALL)
            case "antiderivative":
                return Tex(rf"\int {inside}\,d{x}", Level.CALL)
            case "limit":
                return Tex(rf"\lim_{{{x} \to {places[0]}}} {inside}", Level.SLASH)
            case "diff":
                derivative = rf"\frac{{d}}{{d{x}}} {body.bracketed()}"
                at = "" if places[0] == x else f"_{{{x} = {places[0]}}}"
                if small:
                    slashed = f"d{body.bracketed()}/d{x}"
                    return Tex(f"({slashed}){at}", Level.POWER) if at else Tex(slashed, Level.SLASH)
                return Tex(derivative + at, Level.CALL)
            case "solve":
                return Tex(rf"{x}|_{{{self.write(node.args[0], True).text}}}", Level.POWER)
        head = {"maximum": r"\max", "minimum": r"\min", "argmax": r"\arg\max", "argmin": r"\arg\min"}[node.op]
        return Tex(rf"{head}_{{{span}}} {inside}", Level.SLASH)

    def product(self, left: Tex, right: Tex) -> Tex:
        is_negated = left.level == Level.NEGATIVE
        first = left.text if is_negated else left.at_least(Level.PRODUCT)
        second = right.at_least(Level.PRODUCT)
        sign = r" \cdot " if self.needs_dot(first, second) else " "
        return Tex(first + sign + second, Level.NEGATIVE if is_negated else Level.PRODUCT)

    def needs_dot(self, first: str, second: str) -> bool:
        ends_with_j = first == "j" or first.endswith(" j")
        ends_with_digit = first[-1].isdigit()
        ends_with_open_call = _OPEN_CALL.search(first) is not None
        if ends_with_j or (ends_with_digit and second.startswith(r"\pi") and not ends_with_open_call):
            return False
        if self.numeric or second[0].isdigit() or r"\int" in first:
            return True
        looks_like_mixed_number = ends_with_digit and second.startswith(r"\frac")
        return looks_like_mixed_number or (ends_with_open_call and not second.startswith(r"\operatorname"))

    def quotient(self, top: Tex, bottom: Tex, small: bool) -> Tex:
        if not small:
            return Tex(rf"\frac{{{top.text}}}{{{bottom.text}}}", Level.FRACTION)
        if top.level == Level.NEGATIVE and not _OPEN_CALL.search(top.text):
            return Tex(f"{top.text}/{bottom.at_least(Level.POWER)}", Level.SUM)
        is_loose = top.level < Level.PRODUCT or _OPEN_CALL.search(top.text)
        return Tex(f"{top.bracketed() if is_loose else top.text}/{bottom.at_least(Level.POWER)}", Level.SLASH)

    def power(self, base: Node, exponent: str, small: bool) -> Tex:
        if base.op in TRIGONOMETRIC and exponent.isdigit():
            return self.call(base, f"^{{{exponent}}}", small)
        return Tex(f"{self.write(base, small).at_least(Level.ATOM)}^{{{exponent}}}", Level.POWER)

    def call(self, node: Node, power: str, small: bool) -> Tex:
        function, arguments = FUNCTIONS[node.op], node.args
        if function.ratio:
            top, bottom, *others = arguments
            arguments, small = (top if bottom == ONE else Node("/", (top, bottom)), *others), True
        small = small or node.op in (*FROM_TABLES, "quantile")  # An argument may be a subscript.
        name = self.language.strings.get(f"format.{node.op}", node.op.replace("_", " "))
        head = function.symbol or re.sub(r"^\\?([^_]+)", r"\\operatorname{\1}", name) + power
        form = ROWS[node.op].tex if node.op in ROWS else in_brackets
        return form(head, [self.write(argument, small) for argument in arguments])


_OPEN_CALL = re.compile(r"\\operatorname[^()]*$")


def _literal(value: float | Fraction, language: Language) -> Tex:
    if isinstance(value, Fraction) and value.denominator == 1:
        return number(str(value))
    digits = (
        Decimal(value.numerator) / value.denominator if isinstance(value, Fraction) else concise(value, 12)
    )
    return number(re.sub(r"^1 \\cdot ", "", language.tex(digits)))


def _in_si(conversion: Node, unit: Unit) -> Node:
    """The arithmetic of a conversion, with the shorter of its two numbers: 3.6 and not 0.2778."""
    value, size = conversion.args[0], size_of(unit)
    opposite = "*" if conversion.op == "/" else "/"
    if size == 1:
        return value
    if unit.is_just("deg"):
        return Node(conversion.op, (value, Node("/", (PI, literal(180)))))
    if (
        isinstance(size, Fraction)
        and unit.power_of_ten is None
        and size.numerator < min(size.denominator, 10)
    ):
        return Node(opposite, (value, literal(1 / size)))
    return Node(conversion.op, (value, Node("number", leaf=unit.factor)))


def _as_one_fraction(quotient: Node) -> tuple[Node, Node]:
    """The numerator and the denominator: I*d/2/pi/r/r is Id over 2πr²."""
    above: list[Node] = []
    below: list[Node] = []

    def sort(node: Node, same: list[Node], other: list[Node]) -> None:
        if node.op in ("*", "/") and not unit_of(node):
            sort(node.args[0], same, other)
            if node.op == "*":
                sort(node.args[1], same, other)
            else:
                sort(node.args[1], other, same)
        else:
            same.append(node)

    sort(quotient, above, below)
    return _with_powers(above), _with_powers(below)


def _with_powers(factors: list[Node]) -> Node:
    """The product, in which x·x is x²."""
    powers = []
    for factor, run in groupby(each for each in factors if each != ONE):
        count = len(list(run))
        is_repeated = count > 1 and factor.op == "name"
        powers += (
            [Node("^", (factor, Node("number", leaf=float(count))))] if is_repeated else [factor] * count
        )
    return product(powers)
