"""The SI unit in which a formula gives a value: V/m for mV/m, and m/s for km/h."""

from functools import lru_cache

from generator.units.unit import Term, Unit, parse_unit, si_unit

_OWN = {"deg": "rad", "rpm": "rev/s"}


@lru_cache(maxsize=1024)
def coherent(unit: Unit) -> Unit:
    terms = tuple(
        Term(each.prefix, each.base, each.power * term.power, each.size)
        for term in unit.terms
        for each in _of_base(term.base).terms
    )
    return Unit(f"SI of {unit.spec}" if terms else "", 1.0, unit.dimension, terms)


def is_converted_at_sight(unit: Unit) -> bool:
    """Whether its conversion to SI needs no step: so for one prefix, degrees and per cent, but not km/h or cm²."""
    scaled = [term for term in unit.terms if term.size != 1]
    if len(scaled) != 1 or scaled[0].power != 1:
        return not scaled
    return unit.is_just("deg") or scaled[0].base in ("g", "%") or parse_unit(scaled[0].base).factor == 1


def _of_base(base: str) -> Unit:
    own = parse_unit(base)
    return own if own.factor == 1 else parse_unit(_OWN.get(base) or si_unit(own.dimension))
