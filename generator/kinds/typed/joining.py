"""How far a divisor, an exponent or an argument reaches when it is typed without brackets."""

from enum import Enum
from typing import NamedTuple


class Belongs(Enum):
    """Whether a factor belongs to the divisor, exponent or argument that stands before it without brackets."""

    ALWAYS = 1
    USUALLY = 2
    EITHER = 3
    """Both ways are usual."""
    UNCLEAR = 4
    """Neither is."""
    RARELY = 5
    NEVER = 6


class Joining(NamedTuple):
    """Whether a factor belongs, for each way in which it may be joined on."""

    touching: Belongs
    spaced: Belongs
    starred: Belongs
    divided: Belongs
    bracketed: Belongs = Belongs.RARELY


# t/RC, t/R C, t/R*C, t/R/C and t/R(C + 1); and so on.
DIVISOR = Joining(Belongs.USUALLY, Belongs.RARELY, Belongs.NEVER, Belongs.NEVER)
DIVISOR_OF_NUMBER = DIVISOR._replace(touching=Belongs.UNCLEAR)  # 1/2x
CLOSED_DIVISOR = DIVISOR._replace(touching=Belongs.RARELY)  # 1/(2π)x and 1/2mv²
EXPONENT = Joining(Belongs.UNCLEAR, Belongs.RARELY, Belongs.NEVER, Belongs.RARELY)
EXPONENT_OF_E = EXPONENT._replace(touching=Belongs.USUALLY)
DEGREE = Joining(Belongs.RARELY, Belongs.NEVER, Belongs.NEVER, Belongs.RARELY)
ARGUMENT = Joining(Belongs.ALWAYS, Belongs.USUALLY, Belongs.RARELY, Belongs.RARELY, Belongs.EITHER)
RADICAND = Joining(Belongs.UNCLEAR, Belongs.RARELY, Belongs.NEVER, Belongs.RARELY)
RADICAND_OF_LETTERS = RADICAND._replace(touching=Belongs.USUALLY)  # √LC, unlike √2x
