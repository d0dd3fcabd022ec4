"""Quick rules that spare sympy its general methods, which take seconds even on easy or hopeless cases."""

from typing import Any

import sympy
from sympy.integrals.trigonometry import trigintegrate
from sympy.simplify.fu import TR2i

_ANTIDERIVATIVES = {sympy.sin: lambda u: -sympy.cos(u), sympy.cos: sympy.sin, sympy.exp: sympy.exp}


def integral(f: Any, x: Any, start: Any, end: Any) -> Any:
    found = antiderivative(f, x) if start.is_finite is not False and end.is_finite is not False else None
    if found is None:
        return sympy.integrate(f, (x, start, end))
    return found.subs(x, end) - found.subs(x, start)


def indefinite_integral(f: Any, x: Any) -> Any:
    """As a table of integrals has it: with ln|u|, which holds for a negative u too."""
    found = antiderivative(f, x)
    if found is None:
        found = sympy.integrate(f, x)
    return found if found.has(sympy.I) else found.replace(sympy.log, lambda u: _real_logarithm(u, f, x))


def _real_logarithm(u: Any, f: Any, x: Any) -> Any:
    is_positive = not u.has(x) or f.has(sympy.log(u)) or u.is_nonnegative
    return sympy.log(u if is_positive else sympy.Abs(u, evaluate=False))


def antiderivative(f: Any, x: Any) -> Any:
    """Of a sum of powers of x, and of sines, cosines and exponentials of what is linear in x; else None."""
    constant, rest = f.as_independent(x, as_Add=False)
    if rest.is_Add:
        terms = [antiderivative(term, x) for term in rest.args]
        return None if any(term is None for term in terms) else constant * sympy.Add(*terms)
    if not rest.has(x):
        return f * x
    if rest.func in _ANTIDERIVATIVES:
        slope = rest.args[0].diff(x)
        return None if slope.has(x) else constant * _ANTIDERIVATIVES[rest.func](rest.args[0]) / slope
    base, power = rest.as_base_exp()
    if base == x and power.is_Rational and power != -1:
        return constant * x ** (power + 1) / (power + 1)
    if (
        rest.func is sympy.Pow
        and base.func in (sympy.sin, sympy.cos)
        and base.args[0] == x
        and power.is_Integer
    ):
        return constant * trigintegrate(rest, x) if power > 0 else None
    return None


def tidier_forms(expression: Any) -> list[Any]:
    """Over one denominator, with its logarithms joined, and with tangents for ratios of sines and cosines."""
    gathered = sympy.factor_terms(sympy.together(expression))
    return [gathered, sympy.logcombine(gathered), TR2i(gathered)]


def solvable_factors(expression: Any, x: Any) -> list[Any]:
    """The factors of its numerator whose roots are likely to have a closed form."""
    if _is_solvable(expression, x):
        return [expression]
    numerator, _ = sympy.fraction(sympy.factor_terms(sympy.together(expression)))
    return [factor for factor in sympy.Mul.make_args(numerator) if factor.has(x) and _is_solvable(factor, x)]


def _is_solvable(expression: Any, x: Any) -> bool:
    """Whether it is rational in x, or in functions of one and the same such thing."""
    kernels = set(_kernels(expression, x))
    if kernels <= {x}:
        return True
    arguments = {argument for kernel in kernels for argument in kernel.args if argument.has(x)}
    return x not in kernels and len(arguments) == 1 and _is_solvable(arguments.pop(), x)


def _kernels(expression: Any, x: Any) -> list[Any]:
    """What is left of its parts with x, once sums, products and whole powers are taken apart."""
    if not expression.has(x):
        return []
    if expression.is_Add or expression.is_Mul or (expression.is_Pow and expression.exp.is_Integer):
        return [kernel for argument in expression.args for kernel in _kernels(argument, x)]
    return [expression]
