"""The issued record, `issued.json`: all that printing and grading need, with no way back to the bank.

This is a stored format. A field may be added with a default; any other change needs a new `FORMAT`
and a migration.
"""

import re
from decimal import Decimal
from pathlib import Path
from typing import Annotated, Any, Literal

from pydantic import AfterValidator, BaseModel, ConfigDict, ValidationError

from generator.base.errors import Place
from generator.base.files import read_text

FORMAT: Literal[1] = 1
MAX_BYTES = 1_000_000_000
LETTERS = "ABCDEFGHIJKLMNOPQRSTUVWXYZ"

_TAGS = "p|em|strong|code|pre|ul|ol|li|br|hr|h[1-6]|blockquote|table|thead|tbody|tr|th|td|a|tex"
_ATTRIBUTES = (
    'display|start="\\d+"|style="text-align:\\w+"|title="[^"<>]*"|href="(?:(?:https?|mailto):[^"<>]*)?"'
)
_FOREIGN_TAG = re.compile(f"<(?!/?(?:{_TAGS})(?: (?:{_ATTRIBUTES}))*>)")


def _own_markup(html: str) -> str:
    if _FOREIGN_TAG.search(html):
        raise ValueError("it holds markup that dipolequiz does not write")
    return html


Rich = Annotated[str, AfterValidator(_own_markup)]
"""Safe HTML, in which maths stands as escaped TeX inside `<tex>` or `<tex display>`."""


class Record(BaseModel):
    model_config = ConfigDict(frozen=True, allow_inf_nan=False, defer_build=True)


class Band(Record):
    """The values that count as `value`, in the part's unit."""

    value: float
    tolerance: float
    """Absolute."""

    def holds(self, number: float) -> bool:
        """Both edges are inside; the slack only forgives binary rounding."""
        return abs(number - self.value) <= self.tolerance + 1e-12 * max(abs(self.value), self.tolerance)


class Mistake(Band):
    feedback: Rich = ""
    credit: float = 0.0


class Box(Band):
    """One number to be written: a whole answer, or a component of a complex one."""

    printed: Decimal
    """The key as it is printed."""
    mistakes: tuple[Mistake, ...] = ()
    """The first that matches wins."""


class Tolerance(Record):
    """A part's tolerance as its author gave it: a share of the key, or an amount in the part's unit."""

    amount: float
    relative: bool

    def bands(self, key: float | complex, components: int) -> tuple[Band, ...]:
        """A band for each component. A zero component's relative tolerance is taken of the modulus."""
        return tuple(
            Band(value=value, tolerance=self.amount * abs(value or key) if self.relative else self.amount)
            for value in (key.real, key.imag)[:components]
        )


class Option(Record):
    letter: str
    text: Rich
    value: float | str
    """What a later formula sees if it is chosen: the option's key, or a number in the part's unit.

    It is a number where the part's formula gives one; true and false are 1 and 0.
    """
    right: bool = False
    mistake: bool = False
    feedback: Rich = ""
    credit: float = 0.0


class Complex(Record):
    re: float
    im: float


class FollowThrough(Record):
    """How to work a part out again from a student's own earlier answers.

    Formulas are `bank.formula.to_data` trees over SI values.
    """

    uses: tuple[str, ...]
    """Ids of the earlier parts that it depends on."""
    values: dict[str, float | str | Complex]
    """Every name that the formulas need, as it is in the key."""
    steps: tuple[tuple[str, Any], ...]
    """Names to compute again, in order, unless a student's answer stands for them."""
    answer: Any


class Step(Record):
    """A line of the worked solution."""

    note: Rich = ""
    chain: tuple[str, ...]
    """TeX of the terms that equal each other: symbol, formula, numbers put in, result."""


class Part(Record):
    """Has either `boxes` (one, or two for a complex number) or `options`."""

    id: str
    label: str
    answer: float | Complex | str | tuple[str, ...]
    unit: str = ""
    """As the bank wrote it; see `bank.units.parse_unit`."""
    points: float
    prompt: Rich
    tolerance: Tolerance | None = None
    boxes: tuple[Box, ...] = ()
    options: tuple[Option, ...] = ()
    names: tuple[str, ...] = ()
    """The names under which later formulas use this part's answer."""
    follow: FollowThrough | None = None
    steps: tuple[Step, ...] = ()

    @property
    def several(self) -> bool:
        """Whether the student is asked to tick every right option."""
        return isinstance(self.answer, tuple)


class Figure(Record):
    """A figure of `bank.figures` with its SI arguments, or a picture among the record's `images`."""

    name: str = ""
    arguments: tuple[float | str, ...] = ()
    labels: tuple[str, ...] = ()
    """The arguments as printed, where the figure shows them."""
    image: str = ""
    caption: Rich = ""


class Question(Record):
    problem: str
    title: str = ""
    tags: tuple[str, ...] = ()
    difficulty: int = 1
    given: dict[str, float | str | Complex]
    text: Rich
    figures: tuple[Figure, ...] = ()
    parts: tuple[Part, ...]
    hints: tuple[Rich, ...] = ()
    solution: Rich = ""
    steps: tuple[Step, ...] = ()
    """The steps that come before those of the parts."""
    solution_figures: tuple[Figure, ...] = ()

    @property
    def points(self) -> float:
        return sum(part.points for part in self.parts)


class Student(Record):
    id: str = ""
    name: str
    email: str = ""
    group: str = ""

    @property
    def name_key(self) -> str:
        """The same for one name in any case, and with any apostrophe."""
        return re.sub("[’ʼ`]", "'", " ".join(self.name.casefold().split()))


class Variant(Record):
    variant: int
    student: Student | None = None
    questions: tuple[Question, ...]

    @property
    def parts(self) -> list[Part]:
        return [part for question in self.questions for part in question.parts]

    @property
    def points(self) -> float:
        return sum(question.points for question in self.questions)


class Table(Record):
    """A printed table of a function: the entry in a row and column is its value at their sum."""

    symbol: str
    argument: str
    """Both are TeX."""
    unit: str
    rows: tuple[Decimal, ...]
    columns: tuple[Decimal, ...]
    values: tuple[tuple[Decimal | None, ...], ...]


class FormulaSheet(Record):
    text: Rich = ""
    tables: tuple[Table, ...] = ()


class Image(Record):
    suffix: Literal["png", "jpg", "svg"]
    base64: Annotated[str, AfterValidator(lambda text: re.sub("[^A-Za-z0-9+/=]", "", text))]


class Issued(Record):
    format: Literal[1]
    seed: str
    language: str
    name: str
    title: str
    course: str = ""
    instructions: Rich = ""
    conventions: Rich = ""
    paper: Literal["A4", "Letter"] = "A4"
    follow_through: float = 1.0
    """The credit for an answer that is right given the student's own earlier ones."""
    formula_sheet: FormulaSheet | None = None
    images: dict[str, Image] = {}
    variants: tuple[Variant, ...]

    @property
    def labels(self) -> list[str]:
        """The labels of all variants, in order."""
        labels = {part.label for variant in self.variants for part in variant.parts}
        return sorted(labels, key=lambda label: (int(label.rstrip(LETTERS.lower())), label))

    def to_json(self) -> bytes:
        return self.model_dump_json(indent=1).encode() + b"\n"


def read_issued(path: Path) -> Issued:
    try:
        return Issued.model_validate_json(read_text(path, MAX_BYTES))
    except ValidationError as error:
        first = error.errors()[0]
        if first["loc"] == ("format",) and first["type"] != "missing":
            cause = f"it has format {first['input']}, and this dipolequiz reads format {FORMAT}. Upgrade it."
        else:
            where = ".".join(map(str, first["loc"])) or "the file"
            cause = f"the record is damaged ({where}: {first['msg']}). Restore it from a copy."
        raise Place(str(path)).error(cause) from error
