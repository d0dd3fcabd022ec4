"""Quantiles, binomial coefficients and distributions. templates/practice/distributions.js has twins of the last."""

import math
from statistics import NormalDist
from typing import Any

from generator.base.messages import Message
from generator.formula.errors import OUTSIDE_DOMAIN, DomainError

_MOST_ITEMS = 10_000


def quantile(share: Any, *items: Any) -> Any:
    """Between the two nearest items in order, as QUARTILE and PERCENTILE in a spreadsheet. For any kind of number."""
    if not 0 <= share <= 1:
        raise DomainError(Message("formula.value.bad-probability"))
    ordered, position = sorted(items), share * (len(items) - 1)
    below = int(position)
    if position == below:
        return ordered[below]
    return ordered[below] + (position - below) * (ordered[below + 1] - ordered[below])


def binomial(n: Any, k: Any) -> int:
    if any(each < 0 or abs(each - round(each)) > 1e-12 * each for each in (n, k)):
        raise DomainError(Message("formula.value.bad-binomial"))
    if min(k, n - k) > _MOST_ITEMS:
        raise OverflowError
    return math.comb(round(n), round(k))


def normal_cdf(z: float) -> float:
    return math.erfc(-z / math.sqrt(2)) / 2


def normal_quantile(probability: float) -> float:
    return NormalDist().inv_cdf(_inside(probability))


def t_cdf(t: float, freedom: float) -> float:
    from scipy.special import stdtr

    return float(stdtr(_positive(freedom), float(t)))


def t_quantile(probability: float, freedom: float) -> float:
    from scipy.special import stdtrit

    value = float(stdtrit(_positive(freedom), _inside(probability)))
    return 0.0 if probability == 0.5 else value


def _inside(probability: float) -> float:
    if not 0 < probability < 1:
        raise DomainError(Message("formula.value.bad-probability"))
    return probability


def _positive(freedom: float) -> float:
    if freedom <= 0:
        raise DomainError(OUTSIDE_DOMAIN)
    return freedom
