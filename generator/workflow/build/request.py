"""What a build is asked to do."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from os import PathLike
from pathlib import Path

from generator.bank.exam import source_name
from generator.base.messages import Message, listed
from generator.base.suggestions import did_you_mean
from generator.exports.format import Format
from generator.exports.registry import FORMATS
from generator.typeset.pdf.choose import EngineName

StrPath = str | PathLike[str]


@dataclass(frozen=True)
class Request:
    """The arguments of `generator.build`, which documents them."""

    source: StrPath
    variants: int | None = None
    roster: StrPath | None = None
    seed: str | None = None
    lang: str | None = None
    formats: Collection[str] | None = None
    """None stands for the command's default formats."""
    out: StrPath | None = None
    only: Sequence[int] = ()
    split: bool = False
    force: bool = False
    templates: StrPath | None = None
    pdf_engine: EngineName = "auto"
    workers: int = 1
    answer_sheets: bool = False
    columns: str | None = None

    @property
    def folder(self) -> Path:
        return Path(self.out) if self.out is not None else Path("output", source_name(self.source))

    @property
    def chosen_formats(self) -> list[Format]:
        """The formats to make, in the order in which they are written."""
        if self.formats is None:
            chosen = [each for each in FORMATS.values() if each.by_default]
        else:
            chosen = [each for each in FORMATS.values() if each.name in self.formats]
        return [each for each in chosen if each.reprints] if self.only else chosen

    def fault(self) -> Message | None:
        """What is wrong with this combination of arguments, whatever the files hold."""
        if self.formats is not None:
            for name in self.formats or [""]:
                if name not in FORMATS:
                    guess, known = did_you_mean(name, FORMATS), listed(sorted(FORMATS))
                    return Message("build.unknown-format", name=name, guess=guess, known=known)
        if self.variants is not None and self.roster is not None:
            return Message("build.variants-and-roster")
        if self.columns and self.roster is None:
            return Message("build.columns-need-roster")
        if self.split and FORMATS["pdf"] not in self.chosen_formats:
            return Message("build.split-needs-pdf")
        if self.answer_sheets and FORMATS["pdf"] not in self.chosen_formats:
            return Message("build.answer-sheets-need-pdf")
        if self.only and not self.chosen_formats:
            able = sorted(each.name for each in FORMATS.values() if each.reprints)
            return Message("build.reprint-formats", formats=listed(able))
        return None
