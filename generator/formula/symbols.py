"""The TeX symbol of a name whose author gave none: `lam` is λ, `R_in` is R with an upright subscript."""

import re

_GREEK = (
    "alpha beta gamma delta epsilon zeta eta theta kappa mu nu xi rho sigma tau phi chi psi omega "
    "Gamma Delta Theta Lambda Sigma Phi Psi Omega"
)
_LETTERS = {name: f"\\{name}" for name in _GREEK.split()} | {"lam": r"\lambda", "phi": r"\varphi"}


def default_symbol(name: str) -> str:
    with_index = re.sub(r"^([^\W\d_]+)(\d+)$", r"\1_\2", name)  # R1 is R_1.
    base, _, subscript = with_index.strip("_").partition("_")
    symbol = _LETTERS.get(base) or (base if len(base) <= 2 else _upright(base))
    if not subscript:
        return symbol
    index = _LETTERS.get(subscript) or (subscript if subscript.isdigit() else _upright(subscript))
    return f"{symbol}_{{{index}}}"


def _upright(text: str) -> str:
    return rf"\text{{{re.sub('[_.-]', ' ', text)}}}"
