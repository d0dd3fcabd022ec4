"""The main job: from an exam or bank to worksheets, keys and Moodle XML."""

import secrets
from collections.abc import Collection, Sequence
from contextlib import closing, nullcontext
from dataclasses import dataclass
from os import PathLike
from pathlib import Path

from generator.bank.exam import Exam, load_exam, source_name
from generator.bank.slips import unit_slips
from generator.bank.spec import MAX_VARIANTS
from generator.base.errors import Place, QuizError, did_you_mean
from generator.base.progress import Progress
from generator.draw.issue import issue
from generator.exports.answers import answers_csv
from generator.exports.responses import is_untouched, responses_workbook
from generator.people.roster import read_roster
from generator.people.seating import seat, seating_warnings
from generator.record import Issued, Student, read_issued
from generator.typeset.pages import Theme, make_theme
from generator.typeset.pdf.choose import EngineName, Engines
from generator.typeset.pdf.engine import EngineMissing
from generator.workflow import artifacts
from generator.workflow.artifacts import FORMATS, RECORD, RESPONSES
from generator.workflow.changes import first_change, is_reseated
from generator.workflow.folder import publish, removal_warnings, unused_name
from generator.workflow.spool import Spool
from generator.workflow.texts import checked_theme

StrPath = str | PathLike[str]
MAX_ISSUED_QUESTIONS = 100_000


@dataclass(frozen=True)
class Built:
    folder: Path
    files: tuple[Path, ...]
    warnings: tuple[str, ...]


@dataclass(frozen=True)
class Request:
    """The arguments of `generator.build`, which documents them."""

    source: StrPath
    variants: int | None = None
    roster: StrPath | None = None
    seed: str | None = None
    lang: str | None = None
    formats: Collection[str] = FORMATS
    out: StrPath | None = None
    only: Sequence[int] = ()
    split: bool = False
    force: bool = False
    templates: StrPath | None = None
    pdf_engine: EngineName = "auto"
    workers: int = 1

    @property
    def folder(self) -> Path:
        return Path(self.out) if self.out is not None else Path("output", source_name(self.source))

    def fault(self) -> str | None:
        """What is wrong with this combination of arguments, whatever the files hold."""
        for name in self.formats or [""]:
            if name not in FORMATS:
                return (
                    f'unknown format "{name}".{did_you_mean(name, FORMATS)} Choose from pdf, html and moodle.'
                )
        if self.variants is not None and self.roster is not None:
            return "give --variants or --roster, not both: a roster has one variant for each student."
        if self.split and "pdf" not in self.formats:
            return "--split writes PDFs, so --format must include pdf."
        if self.only and not {"pdf", "html"} & set(self.formats):
            return "--only reprints sheets, so --format must include pdf or html."
        return None


def run(request: Request, progress: Progress) -> Built:
    if fault := request.fault():
        raise QuizError(fault)
    with closing(Spool()) as files:
        wants_pdf = "pdf" in request.formats
        with (
            Engines(request.pdf_engine, request.workers, progress.tell)
            if wants_pdf
            else nullcontext() as engines
        ):
            job = _Job(request, progress, engines, files)
            remove = job.reprint() if request.only else job.build()
        reason = "they came from the exam as it was before"
        job.warnings += removal_warnings(request.folder, files, remove, reason)
        written = publish(request.folder, files, remove)
    if job.no_engine:
        for warning in job.warnings:
            progress.tell(f"warning: {warning}")
        raise job.no_engine
    return Built(request.folder, tuple(written), tuple(job.warnings))


def _kept_language(exam: Exam, old: Issued | None) -> str | None:
    """The folder's language, unless the exam names one or cannot be printed in it."""
    return (
        old.language
        if old and not exam.language and old.language in (exam.languages or ("en", "uk"))
        else None
    )


class _Job:
    """`build` and `reprint` add to `files`, and return the earlier files that these make obsolete."""

    def __init__(self, request: Request, progress: Progress, engines: Engines | None, files: Spool) -> None:
        self.request, self.progress, self.engines, self.files = request, progress, engines, files
        self.folder = request.folder
        self.warnings: list[str] = []
        self.no_engine: EngineMissing | None = None

    def build(self) -> list[Path]:
        formats = self.request.formats
        issued, theme, record_changed = self.draw()
        if "moodle" in formats:
            self.files.add(artifacts.instructor_moodle_files(issued, theme))
        self.pages(issued, theme, "")
        made = [name for name in formats if name != "pdf" or not self.no_engine]
        return artifacts.obsolete(self.folder, made, record_changed)

    def draw(self) -> tuple[Issued, Theme, bool]:
        """All that needs the earlier record, which is then out of memory while the pages are made."""
        request = self.request
        exam, old = load_exam(request.source), self.earlier_record()
        theme = checked_theme(exam, request.lang or _kept_language(exam, old), request.templates)
        students = self.students(exam, old)
        seed = str(request.seed) if request.seed is not None else old.seed if old else secrets.token_hex(8)
        issued, warnings = issue(
            exam, seed, theme.language, students, self.progress.task("Drawing", len(students))
        )
        self.warnings += [slip for problem in exam.problems for slip in unit_slips(problem)] + warnings
        change = first_change(old, issued) if old else None
        if change and not request.force:
            raise Place(str(self.folder)).error(
                f"this folder holds an issued exam, and {change}. If nobody has the old sheets, add --force; "
                "otherwise build into another folder with --out."
            )
        files = {RECORD: issued.to_json(), "instructor/answers.csv": answers_csv(issued)}
        record = self.folder / RECORD
        if record.is_file() and (change or not old or (request.force and is_reseated(old, issued))):
            files[unused_name(self.folder, "instructor/issued-replaced-{}.json")] = record.read_bytes()
        self.files.add(files | self.responses(issued, old))
        return issued, theme, issued != old

    def reprint(self) -> list[Path]:
        request, path = self.request, self.folder / RECORD
        if not path.is_file():
            raise Place(str(path)).error(
                "--only reprints an exam, and none is here. Build it first, or give --out."
            )
        issued = read_issued(path)
        for option, asked, used in (
            ("lang", request.lang, issued.language),
            ("seed", request.seed, issued.seed),
        ):
            if asked not in (None, used):
                raise Place(str(path)).error(
                    f"--only reprints the sheets as they were issued. Leave --{option} out."
                )
        numbers = sorted(set(request.only))
        if not 1 <= numbers[0] <= numbers[-1] <= len(issued.variants):
            raise Place(str(path)).error(
                f"it has the variants 1 to {len(issued.variants)}. Choose among them."
            )
        chosen = issued.model_copy(
            update={"variants": tuple(issued.variants[number - 1] for number in numbers)}
        )
        listed = "-".join(map(str, numbers)) if len(numbers) <= 12 else f"{len(numbers)}-from-{numbers[0]}"
        theme = make_theme(issued.language, request.templates or self.exam_templates())
        self.pages(chosen, theme, f"-only-{listed}")
        return []

    def exam_templates(self) -> Path | None:
        """A reprint looks like the original while the exam file is there, and still works when it is not."""
        try:
            return load_exam(self.request.source).templates
        except QuizError:
            return None

    def earlier_record(self) -> Issued | None:
        try:
            return read_issued(self.folder / RECORD) if (self.folder / RECORD).exists() else None
        except QuizError:
            if self.request.force:
                return None
            raise

    def students(self, exam: Exam, old: Issued | None) -> list[Student | None]:
        request = self.request
        seats = [variant.student for variant in old.variants] if old else []
        if request.roster is not None:
            roster = read_roster(Path(request.roster))
            before = [] if request.force else seats
            seats, absent = seat(roster.students, before)
            self.warnings += [*roster.warnings, *seating_warnings(before, seats, absent)]
            count = len(seats)
        elif request.variants is not None:
            count = request.variants
        else:
            keep = len(seats) if any(seats) or not (request.force and exam.variants) else 0
            count = keep if any(seats) else max(exam.variants or 1, keep)
        limit = min(MAX_VARIANTS, MAX_ISSUED_QUESTIONS // sum(slot.count for slot in exam.slots))
        if not 1 <= count <= limit:
            raise QuizError(
                f"{count} variants are asked for. This exam can have from 1 to the limit of {limit}."
            )
        return (seats + [None] * count)[:count]

    def responses(self, issued: Issued, old: Issued | None) -> dict[str, bytes]:
        """A workbook that somebody has typed into is never replaced."""
        name = RESPONSES
        if (self.folder / name).exists() and not is_untouched(self.folder / name, old):
            if issued == old:
                return {}
            name = unused_name(self.folder, "instructor/responses-blank-{}.xlsx")
            self.warnings.append(
                f"{self.folder / RESPONSES} may hold answers and is kept. The new blank one is {name}."
            )
        return {name: responses_workbook(issued)}

    def pages(self, issued: Issued, theme: Theme, suffix: str) -> None:
        """The PDFs come last, since the memory that they take is not given back."""
        if "html" in self.request.formats:
            self.files.add(artifacts.html_files(issued, theme, suffix))
        if self.engines:
            split = self.request.split or (not self.request.only and artifacts.is_split(self.folder))
            try:
                self.files.add(artifacts.pdf_files(issued, theme, self.engines, self.progress, split, suffix))
            except EngineMissing as missing:
                self.no_engine = missing
