"""The ways in which students type a symbol: `lam` with the TeX `\\lambda` is also `λ`, `lambda` and `лямбда`."""

import re
import unicodedata
from collections.abc import Mapping

from generator.base.letters import latin

_GREEK = {
    "α": "alpha alfa альфа",
    "β": "beta бета",
    "γ": "gamma гамма гама",
    "δ": "delta дельта",
    "ε": "epsilon eps епсилон",
    "ζ": "zeta дзета",
    "η": "eta ета",
    "θ": "theta teta тета",
    "κ": "kappa каппа",
    "λ": "lambda lamda lam лямбда",
    "μ": "mu мю",
    "ν": "nu ню",
    "ξ": "xi ксі",
    "π": "pi",
    "ρ": "rho ро",
    "σ": "sigma сигма",
    "τ": "tau тау",
    "φ": "phi fi фі ф",
    "χ": "chi хі",
    "ψ": "psi псі",
    "ω": "omega омега w",
}
_COMMANDS = {words.split()[0]: letter for letter, words in _GREEK.items()}
_COMMANDS |= {command.capitalize(): letter.upper() for command, letter in _COMMANDS.items()}
_COMMANDS |= {"ell": "l", "hbar": "ħ"}
GREEK_NAMES = {letter: command for command, letter in _COMMANDS.items()}
"""The usual way to type each letter."""


def plain_symbol(tex: str, name: str) -> str:
    """Such as `λ` or `R_in`; the name, if the TeX is more than letters with an index."""
    text = re.sub(r"\\(?:text|mathrm|mathit|operatorname|rm)\b", "", tex)
    text = re.sub(r"\\(?:var)?([A-Za-z]+)", lambda command: _COMMANDS.get(command[1], "?"), text)
    text = unicodedata.normalize("NFKC", re.sub("[{} ]", "", text))
    return text if text.isidentifier() else name


def spellings_of(symbols: Mapping[str, str]) -> dict[str, str]:
    """The name that each spelling stands for, given the plain symbol of each name.

    What the sheet prints wins over a name, and that over a looser spelling. One that two share means neither.
    """
    tiers = [
        {name: _with_and_without_underscore(symbol) for name, symbol in symbols.items()},
        {name: _with_and_without_underscore(name) for name in symbols},
        {name: _spelled_out(symbol) for name, symbol in symbols.items()},
        {
            name: {each.capitalize() for each in _spelled_out(symbol)} - {"W"}
            for name, symbol in symbols.items()
        },
    ]
    owners: dict[str, set[str]] = {}
    for tier in tiers:
        taken = set(owners)
        for name, spellings in tier.items():
            for spelling in set(map(latin, spellings)) - taken:
                owners.setdefault(spelling, set()).add(name)
    return {spelling: names.pop() for spelling, names in sorted(owners.items()) if len(names) == 1}


def _with_and_without_underscore(symbol: str) -> set[str]:
    indexed = re.sub(r"^([^\W\d_]+)(\d+)$", r"\1_\2", symbol)
    return {symbol, indexed, symbol.replace("_", "")}


def _spelled_out(symbol: str) -> set[str]:
    """With the name of the Greek letter that it starts with."""
    first, rest = symbol[0], symbol[1:]
    words = _GREEK.get(first.lower(), "").split()
    if first.isupper():
        words = [word.capitalize() for word in words if len(word) > 1]
    return {each for word in words for each in _with_and_without_underscore(word + rest)}
