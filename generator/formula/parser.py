"""From an author's text, through an allow-list, to a formula's tree."""

import ast
import re
import unicodedata
import warnings
from collections.abc import Collection
from fractions import Fraction
from functools import cache, lru_cache

from generator.base.messages import Message
from generator.base.suggestions import shorten, unknown_name
from generator.formula.conversions import as_number, as_quantity
from generator.formula.errors import FormulaError
from generator.formula.functions import CONSTANTS, FUNCTIONS
from generator.formula.linear_system import System, linear_system
from generator.formula.list_functions import MAX_ORDER
from generator.formula.tree import CALCULUS, INFINITY, Node, name, number, word
from generator.units.unit import Unit, UnitError, parse_unit

MAX_LENGTH = 1000
MAX_DEPTH = 60
MAX_EXPANDED = 2000
MAX_CALCULUS_DEPTH = 3

_CALCULUS_FORMS: dict[str, tuple[Message | str, tuple[int, ...]]] = {
    "diff": (Message("formula.either", one="diff(f, x)", other="diff(f, x, at)"), (2, 3)),
    "integrate": ("integrate(f, x, a, b)", (4,)),
    "limit": ("limit(f, x, a)", (3,)),
    "solve": ("solve(left == right, x, a, b)", (4,)),
    "maximum": ("maximum(f, x, a, b)", (4,)),
    "argmax": ("argmax(f, x, a, b)", (4,)),
    "minimum": ("minimum(f, x, a, b)", (4,)),
    "argmin": ("argmin(f, x, a, b)", (4,)),
    "antiderivative": ("antiderivative(f, x)", (2,)),
}
"""How each is written, and how many arguments it may have."""

CONVERSIONS = {"number": as_number, "quantity": as_quantity}

_OPERATORS: dict[type, str] = {
    ast.Add: "+",
    ast.Sub: "-",
    ast.Mult: "*",
    ast.Div: "/",
    ast.Pow: "^",
    ast.Lt: "<",
    ast.LtE: "<=",
    ast.Gt: ">",
    ast.GtE: ">=",
    ast.Eq: "==",
    ast.NotEq: "!=",
    ast.And: "and",
    ast.Or: "or",
    ast.USub: "neg",
    ast.Not: "not",
}
_TYPOGRAPHY = {"^": "**", "−": "-", "–": "-", "·": "*", "×": "*", "≤": "<=", "≥": ">=", "≠": "!="}
_TYPOGRAPHY |= {"π": "pi", "∞": "inf"}
_WORD_OR_SIGN = re.compile(
    r"""(?P<word>'[^']*'|"[^"]*")|(?P<power>⁻?[⁰¹²³⁴⁵⁶⁷⁸⁹]+)|""" + "|".join(map(re.escape, _TYPOGRAPHY))
)


def parse(
    text: str, known: Collection[str], later: Collection[str] = (), words: Collection[str] = ()
) -> Node:
    """Parse a formula that may use the `known` names, and `words` without quotes.

    `later` names exist but come too late for this formula.
    """
    if len(text) > MAX_LENGTH:
        raise FormulaError(Message("formula.too-long", limit=MAX_LENGTH))
    if "{{" in text:
        raise FormulaError(Message("formula.braces"))
    source = _as_python(text)
    try:
        with warnings.catch_warnings(action="ignore"):
            tree = ast.parse(source.replace("#", "?"), mode="eval").body
    except (SyntaxError, ValueError, RecursionError, MemoryError) as error:
        raise FormulaError(
            Message("formula.syntax", text=shorten(text), cure=_syntax_cure(source))
        ) from error
    node = _Converter(source, known, later, words).convert(tree, 0)
    check_size(node)
    return node


def check_size(node: Node) -> None:
    if _size(node) > MAX_EXPANDED:
        raise FormulaError(Message("formula.too-large"))
    if _calculus_depth(node) > MAX_CALCULUS_DEPTH:
        raise FormulaError(Message("formula.calculus-too-deep", limit=MAX_CALCULUS_DEPTH))


def _size(node: Node) -> int:
    """The nodes of `expand(node)`, counted without making them: nested definitions multiply."""
    sizes = [_size(argument) for argument in node.args]
    function = FUNCTIONS.get(node.op)
    if not function or not function.definition:
        return 1 + sum(sizes)
    by_parameter = dict(zip(function.parameters, sizes, strict=True))
    return sum(
        by_parameter[each.leaf] if each.op == "name" else 1
        for each in expand(_parsed_definition(node.op)).walk()
    )


def _calculus_depth(node: Node) -> int:
    inner = max(map(_calculus_depth, node.args), default=0)
    return inner + 1 if node.op in CALCULUS else inner


def _as_python(text: str) -> str:
    """The text on one line, with typographic signs as Python spells them. Quoted words stay as they are."""

    def spelled(match: re.Match[str]) -> str:
        if match["power"]:
            return "**" + unicodedata.normalize("NFKC", match["power"]).replace("−", "-")
        return match["word"] or _TYPOGRAPHY[match[0]]

    return _WORD_OR_SIGN.sub(spelled, " ".join(text.split()))


def _syntax_cure(source: str) -> Message:
    if re.search(r"\blambda\b", source):
        return Message("formula.cure-lambda")
    if source.count("(") != source.count(")"):
        return Message("formula.cure-brackets")
    if re.search(r"\d,\d", source):
        return Message("formula.cure-dot")
    if re.search(r"(?<![<>=!])=(?!=)", source):
        if "solve" in source:
            return Message("formula.cure-equation")
        return Message("formula.cure-right-side")
    if "\\" in source or "$" in source:
        return Message("formula.cure-not-tex")
    if "√" in source:
        return Message("formula.cure-root")
    return Message("formula.cure-star")


def _unit_argument(function: str, arguments: list[ast.expr]) -> Unit:
    match arguments:
        case [_, ast.Constant(value=str() as spec)] if spec.strip():
            try:
                return parse_unit(spec)
            except UnitError as error:
                raise FormulaError(error.message) from error
    raise FormulaError(Message("formula.no-unit", function=function))


class _Converter:
    def __init__(self, source: str, known: Collection[str], later: Collection[str], words: Collection[str]):
        self.source, self.known, self.later, self.words = source, known, later, words
        self.bound: list[str] = []
        """The variables of the operations of calculus that enclose the node at hand."""

    def convert(self, node: ast.expr, depth: int) -> Node:
        if depth > MAX_DEPTH:
            raise FormulaError(Message("formula.too-deep", limit=MAX_DEPTH))

        def each(*nodes: ast.expr) -> tuple[Node, ...]:
            return tuple(self.convert(child, depth + 1) for child in nodes)

        match node:
            case ast.Constant(value=bool() | str() as value):
                return word(str(value).lower() if isinstance(value, bool) else value)
            case ast.Constant(value=complex() as value):
                return Node("*", (Node("constant", leaf="j"), self.number(node, value.imag)))
            case ast.Constant(value=int() | float() as value):
                return self.number(node, value)
            case ast.Name(id=identifier):
                return self.resolve(identifier)
            case ast.UnaryOp(op=ast.UAdd(), operand=operand):
                return self.convert(operand, depth + 1)
            case ast.UnaryOp(op=op, operand=operand) if type(op) in _OPERATORS:
                return Node(_OPERATORS[type(op)], each(operand))
            case ast.BinOp(left=left, op=op, right=right) if type(op) in _OPERATORS:
                return Node(_OPERATORS[type(op)], each(left, right))
            case ast.BoolOp(op=op, values=values):
                return Node(_OPERATORS[type(op)], each(*values))
            case ast.Compare(left=left, ops=ops, comparators=rest) if all(
                type(op) in _OPERATORS for op in ops
            ):
                terms = each(left, *rest)
                links = tuple(Node(_OPERATORS[type(op)], terms[i : i + 2]) for i, op in enumerate(ops))
                chain = links[0] if len(links) == 1 else Node("and", links)
                check_size(chain)  # Each inner term stands twice, so nested chains double at each level.
                return chain
            case ast.IfExp(test=test, body=body, orelse=otherwise):
                return Node("if", each(test, body, otherwise))
            case ast.List(elts=items) if self.words or items:
                return Node("list", each(*items))
            case ast.Subscript(value=items, slice=position) if not isinstance(
                position, ast.Slice | ast.Tuple
            ):
                return Node("item", each(items, position))
            case ast.Call(func=ast.Name(id=function), args=arguments, keywords=[]) if (
                function in CALCULUS and function not in self.known
            ):
                return self.calculus(function, arguments, depth + 1)
            case ast.Call(func=ast.Name(id=function), args=arguments, keywords=[]) if (
                function in CONVERSIONS and function not in self.known
            ):
                unit = _unit_argument(function, arguments)
                return CONVERSIONS[function](self.convert(arguments[0], depth + 1), unit)
            case ast.Call(func=ast.Name(id="linsolve"), args=arguments) if "linsolve" not in self.known:
                return self.system(arguments, depth + 1)
            case ast.Call(func=ast.Name(id=function), args=arguments, keywords=[]):
                self.check_call(function, len(arguments))
                return Node(function, each(*arguments))
            case ast.Tuple():
                raise FormulaError(Message("formula.comma"))
        found = shorten(self.written(node))
        raise FormulaError(Message("formula.not-allowed", text=found))

    def number(self, node: ast.expr, value: float) -> Node:
        """The number exactly as it is written, even with more digits than a float holds."""
        if abs(value) > 1e300:
            raise FormulaError(Message("formula.large-number"))
        if isinstance(value, int) or value == 0:
            return number(int(value))
        return number(Fraction(self.written(node).rstrip("jJ")))

    def written(self, node: ast.expr) -> str:
        """Its text. The source has one line, in which Python counts bytes."""
        return self.source.encode()[node.col_offset : node.end_col_offset].decode()

    def calculus(self, function: str, arguments: list[ast.expr], depth: int) -> Node:
        form, counts = _CALCULUS_FORMS[function]
        if len(arguments) not in counts:
            raise FormulaError(
                Message(
                    "formula.argument-count", function=function, count=len(arguments), form=form, hint=None
                )
            )
        inside, named, *outside = arguments
        if not isinstance(named, ast.Name):
            raise FormulaError(Message("formula.no-variable", function=function, form=form))
        variable = Node("bound", leaf=named.id)
        self.bound.append(named.id)
        body = self.convert(inside, depth)
        self.bound.pop()
        if function == "solve" and body.op != "==":
            raise FormulaError(Message("formula.no-equation", form=form))
        if not outside and named.id not in (*self.known, *self.bound):
            if function == "antiderivative":
                raise FormulaError(unknown_name("name", named.id, self.known))
            raise FormulaError(Message("formula.no-point", name=named.id))
        may_be_infinite = function in ("integrate", "limit")
        places = [self.place(each, depth, may_be_infinite) for each in outside or [named]]
        return Node(function, (body, variable, *places))

    def system(self, arguments: list[ast.expr], depth: int) -> Node:
        match arguments:
            case [ast.List(elts=written), ast.List(elts=named)] if 0 < len(named) <= MAX_ORDER:
                names = [each.id for each in named if isinstance(each, ast.Name)]
                self.bound += names
                equations = tuple(self.convert(each, depth) for each in written)
                del self.bound[len(self.bound) - len(names) :]
                if len(set(names)) == len(named) == len(equations) and all(
                    each.op == "==" for each in equations
                ):
                    return linear_system(System(equations, tuple(Node("bound", leaf=each) for each in names)))
        raise FormulaError(Message("formula.system-usage", limit=MAX_ORDER))

    def place(self, node: ast.expr, depth: int, may_be_infinite: bool) -> Node:
        """A point, or an end of a range."""
        if may_be_infinite and "inf" not in self.known:
            written = self.written(node).replace(" ", "")
            if written in ("inf", "+inf"):
                return INFINITY
            if written == "-inf":
                return Node("neg", (INFINITY,))
        return self.convert(node, depth)

    def resolve(self, identifier: str) -> Node:
        if identifier in self.bound:
            return Node("bound", leaf=identifier)
        if identifier in self.known:
            return name(identifier)
        if identifier in self.words:
            return word(identifier)
        if identifier in self.later:
            raise FormulaError(Message("formula.defined-later", name=identifier))
        if identifier in CONSTANTS:
            return Node("constant", leaf=identifier)
        if identifier in FUNCTIONS:
            raise FormulaError(Message("formula.not-called", name=identifier, form=_signature(identifier)))
        if identifier == "inf":
            raise FormulaError(Message("formula.infinity"))
        if identifier == "e" and re.search(r"\be ?\*\*", self.source):
            raise FormulaError(Message("formula.e"))
        raise FormulaError(unknown_name("name", identifier, [*self.known, *self.words, *CONSTANTS]))

    def check_call(self, function: str, count: int) -> None:
        if function in self.known or function in self.bound:
            raise FormulaError(Message("formula.value-called", name=function))
        if function in ("log", "lg"):
            raise FormulaError(Message("formula.which-logarithm", function=function))
        if function not in FUNCTIONS:
            raise FormulaError(unknown_name("function", function, [*FUNCTIONS, *CALCULUS, *CONVERSIONS]))
        entry = FUNCTIONS[function]
        allowed = entry.arity or [len(entry.parameters)]
        if count not in allowed:
            hint = Message("formula.cure-dot") if re.search(r"\d,\d", self.source) else None
            form = _signature(function)
            raise FormulaError(
                Message("formula.argument-count", function=function, count=count, form=form, hint=hint)
            )


def _signature(function: str) -> str:
    entry = FUNCTIONS[function]
    parameters = [*entry.parameters, "…"] if entry.arity else entry.parameters
    return f"{function}({', '.join(parameters)})"


@lru_cache(maxsize=4096)
def expand(node: Node) -> Node:
    """The formula with each function that has a textbook definition written out."""

    def written_out(call: Node) -> Node:
        function = FUNCTIONS.get(call.op)
        return (
            _with_arguments(expand(_parsed_definition(call.op)), call)
            if function and function.definition
            else call
        )

    return node.rewrite(written_out)


def definition_of(call: Node) -> Node:
    """As `expand`, for this one call alone."""
    return _with_arguments(_parsed_definition(call.op), call)


def _with_arguments(definition: Node, call: Node) -> Node:
    parameters = map(name, FUNCTIONS[call.op].parameters)
    return definition.substitute(dict(zip(parameters, call.args, strict=True)))


@cache
def _parsed_definition(function: str) -> Node:
    return parse(FUNCTIONS[function].definition, FUNCTIONS[function].parameters)
