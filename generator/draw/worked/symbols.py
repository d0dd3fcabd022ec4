"""The symbols of a problem's values in one language, and which of them its texts introduce."""

import re
from collections.abc import Iterable
from functools import cache, lru_cache

from generator.base.language import Language
from generator.draw.worked.lines import Key
from generator.formula.functions import FUNCTIONS
from generator.formula.notation import Notation, symbol
from generator.formula.symbols import default_symbol
from generator.formula.tex import Level, Tex
from generator.formula.tree import SEARCHES, Node
from generator.problem.model import Part, Problem
from generator.problem.text import Text, formulas
from generator.problem.text_slots import with_decimal_sign

_GROUP = r"\{(?:[^{}]|\{[^{}]*\})*\}"
_WORD = rf"\\(?:text|mathrm){_GROUP}"
_ATOM = re.compile(
    rf"(?:\\Delta\s*)?(?:{_WORD}|\\[a-zA-Z]+|[^\W_])'*(?:_(?:{_GROUP}|{_WORD}|\\[a-zA-Z]+|.))?"
)
"""A letter, a digit, a word or a command, with its subscript."""


@lru_cache(maxsize=4096)
def _atoms(tex: str) -> str:
    """One spelling for `R_\\text{in}` and `R_{in}`, with a space on each side of every atom."""
    atoms = (re.sub(r"\\text|\\mathrm|[{}\s]", "", atom) for atom in _ATOM.findall(tex))
    return f" {' '.join(atoms)} "


@lru_cache(maxsize=1024)
def symbols_of(problem: Problem, language: Language) -> "Symbols":
    return Symbols(problem, language)


class Symbols:
    def __init__(self, problem: Problem, language: Language) -> None:
        self.problem, self.language = problem, language
        self._own = {
            name: with_decimal_sign(each.symbol.get(language.code), language)
            for name, each in problem.variables.items()
        }
        notes = [variable.note for variable in problem.variables.values()]
        self.introduced = self._mentioned([*problem.sheet_texts(), problem.solution, *notes])
        self.unexplained = {
            name for name, each in problem.variables.items() if not each.show and name not in self.introduced
        }
        """Hidden steps, whose symbols would mean nothing to a reader."""
        self.of = cache(self._symbol)
        self.notation = Notation(language, self.of, numeric=False, bound=self.of_variable)
        self.general = cache(lambda formula: self.notation.write(formula).text)
        self.is_circular = cache(self._is_circular)
        self.names_answer = cache(self._names_answer)

    def _mentioned(self, texts: Iterable[Text | None]) -> set[str]:
        maths = [_atoms(tex) for text in texts if text for tex in formulas(text.outline(self.language.code))]
        return {name for name, tex in self._own.items() if any(_atoms(tex) in each for each in maths)}

    def _symbol(self, key: Key) -> Tex:
        if isinstance(key, Node):
            return self._of_formula(key)
        name, _, index = str(key).rstrip("]").partition("[")
        tex = self._own[name]
        if not index:
            return symbol(tex)
        formula = self.problem.variables[name].formula
        if formula and formula.op == "linsolve" and index.isdigit():
            return self.of_variable(formula.leaf.unknowns[int(index) - 1].leaf)
        return Tex(f"{{{tex}}}_{{{index}}}" if re.search(r"[_^/]", tex) else f"{tex}_{{{index}}}", Level.ATOM)

    def of_variable(self, name: str) -> Tex:
        """The symbol of the variable of an operation of calculus."""
        return symbol(self._own.get(name) or default_symbol(name))

    def _of_formula(self, formula: Node) -> Tex:
        if formula.op == "label":
            return symbol(formula.leaf)
        if formula.op in SEARCHES:
            return Tex(self.of_variable(formula.args[1].leaf).at_least(Level.ATOM) + "^{*}", Level.POWER)
        function = FUNCTIONS.get(formula.op)
        if function and function.symbol and function.lengths and len(self._calls(formula.op)) <= 1:
            return symbol(function.symbol)
        return self.notation.write(formula, small=True)

    def _calls(self, function: str) -> set[Node]:
        return {node for node in self.problem.nodes if node.op == function}

    def _is_circular(self, key: Key | None, formula: Node) -> bool:
        """Whether the formula would say nothing, as l = 2l/2 does, since a symbol in it holds the result's."""
        if not isinstance(key, str):
            return False
        own = _atoms(self.of(key).text)
        others = [_atoms(self.of(name).text) for name in formula.names() if isinstance(name, str)]
        return any(own in other and own != other for other in others) and len(others) <= 2

    def _names_answer(self, part: Part) -> bool:
        """Whether the answer's line starts with its symbol. One that only comes from the id must have a use."""
        problem, answer = self.problem, part.answer
        written = self._own[answer.name]
        is_used = any(answer.name in variable.inputs for variable in problem.variables.values())
        if written != default_symbol(part.id) or is_used:
            return True
        is_letter = len(problem.parts) > 1 and part.id == chr(ord("a") + problem.parts.index(part))
        is_label = is_letter or re.match(r"\\text|\d", written)
        return answer.name in self.introduced and not is_label
