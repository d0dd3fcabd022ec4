"""Reads pictures of answer sheets, stores the readings, and reports what is wrong or missing."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import ExitStack, closing
from dataclasses import dataclass
from pathlib import Path

from generator.base.files import write_error
from generator.base.messages import Message, Place, QuizError, listed, verbatim
from generator.base.progress import Progress
from generator.grading.decisions import read_decisions
from generator.record import Issued
from generator.record.answer_sheets import AnswerSheet
from generator.scanning import locating, pictures, reader, store
from generator.scanning.batch import Batch, read_all
from generator.scanning.pictures import Refused, Source
from generator.scanning.reader import Scanned
from generator.scanning.routing import route_pages
from generator.scanning.store import Page, Point
from generator.scanning.stored_pages import StoredPages, known_sheets, read_stored_pages, source_name
from generator.workflow.assignment.folders import sender_of
from generator.workflow.assignment.stored import ASSIGNMENT
from generator.workflow.build.languages import theme_of_record
from generator.workflow.folder.lock import locked
from generator.workflow.folder.opening import open_exam
from generator.workflow.folder.transaction import Transaction
from generator.workflow.review.session import ReviewSession, State
from generator.workflow.scan.printed_pages import printed_pages
from generator.workflow.scan.sources import open_sources, unreadable
from generator.workflow.scan.summary import summary_of


@dataclass(frozen=True)
class ScanReport:
    answers: tuple[Mapping[str, str | int], ...]
    """Of every page that was read, in this batch or an earlier one, as `scan --json` prints them."""
    summary: Message
    warnings: tuple[Message, ...]
    advice: Message | None = None
    """What comes next, if the pages were sent through an assignment in Moodle."""


def run(directory: Path, paths: Sequence[Path], progress: Progress, workers: int = 1) -> ScanReport:
    """Scan files, folders and ZIPs. Each page is stored at once, so an interrupted run loses nothing."""
    with open_exam(directory) as exam:  # Not for the whole run, or review could save nothing meanwhile.
        folder, issued = exam.instructor, exam.issued
    if not issued.answer_sheets:
        raise Place(str(directory)).error(Message("scan.no-answer-sheets"))
    language = exam.theme().language
    earlier = {page.id: page for page in read_stored_pages(folder, issued).pages}
    given: dict[str, Page] = {}
    with ExitStack() as stack:
        sources, warnings = stack.enter_context(open_sources(paths, folder, progress))
        advance = progress.task(Message("scan.reading"), len(sources))
        batch = Batch(
            number=1 + max((page.batch for page in earlier.values()), default=0),
            sheets={sheet.key: sheet for sheet in known_sheets(issued)},
            printed=stack.enter_context(printed_pages(folder, issued, known_sheets(issued))),
            decimal=language.decimal_sign,
            settled=_settled(earlier, folder),
        )
        results = stack.enter_context(closing(read_all(batch, sources, workers, progress)))
        for source, result in zip(sources, results, strict=True):
            if isinstance(result, Refused):
                warnings.append(unreadable(source.name, result.message))
            elif (page := result.page).id in given or page.id in batch.settled:
                first = given.setdefault(page.id, earlier.get(page.id, page))
                if first.status not in ("blank", "questions"):
                    again, before = source_name(source.name), source_name(first.source)
                    warnings.append(Message("scan.scanned-before", source=again, first=before))
            else:
                given[page.id] = _store(folder, result)
                warnings += _troubles(page)
            advance()
    if not given:
        raise QuizError(verbatim(listed(warnings, "\n")) if warnings else Message("scan.no-files"))

    read_now = [page for page in given.values() if page.status == "read" and page.id not in batch.settled]
    warnings += _partly_seen(read_now, batch.sheets)
    stored = read_stored_pages(folder, issued)
    routes = route_pages(stored.pages, issued, language)
    answers = _answers(stored, routes)
    try:
        state = ReviewSession(exam).state()
    except QuizError as error:  # The pages are stored, whatever is wrong with a table or with regrade.yaml.
        state = None
        warnings.append(error.message)
    warnings += _other_senders(given, state)
    warnings += [*_empty(given, state), *_repeats(stored, state, issued), *_missing(stored, state, issued)]
    is_from_moodle = any(sender_of(source.name) for source in sources) and (folder / ASSIGNMENT).is_file()
    advice = Message("assignment.after-scan") if is_from_moodle else None
    return ScanReport(answers, summary_of(given.values(), state), (*exam.warnings, *warnings), advice)


def reread(
    folder: Path, issued: Issued, page: Page, variant: int, leaf: int = 1, corners: Sequence[Point] = ()
) -> Page:
    """Read a stored page as the sheet that the instructor says it is. `corners` are as `Page.corners`.

    If its frames are not found, the error says so and the stored page stays as it was.
    """
    source = source_name(page.source)
    sheets = [sheet for sheet in known_sheets(issued) if (sheet.variant, sheet.leaf) == (variant, leaf)]
    if not sheets:
        raise QuizError(Message("scan.no-such-sheet", source=source, sheet=leaf, variant=variant))
    if corners and not locating.is_outline(corners):
        raise QuizError(Message("scan.wrong-corners", source=source))
    try:
        picture = pictures.load(Source(store.page_folder(folder, page.id) / store.PICTURE, 0, 1))
        found = locating.find_codes(picture)
    except Refused as refusal:
        raise QuizError(Message("scan.stored-picture", source=source)) from refusal
    decimal = theme_of_record(issued, None).language.decimal_sign
    editions = {code.edition for code in found}
    for sheet in sorted(sheets, key=lambda sheet: sheet.edition not in editions):
        with printed_pages(folder, issued, [sheet]) as sources:
            printed = pictures.load(sources[sheet.key]) if sources else None
        scanned = reader.read_sheet(
            picture, page.model_copy(update={"by_hand": True}), sheet, found, decimal, printed, corners
        )
        if scanned.page.status == "read":
            return _store(folder, scanned)
    raise QuizError(Message("scan.frames-not-found", source=source))


def _settled(pages: Mapping[str, Page], folder: Path) -> frozenset[str]:
    """The ids of the pages that were recognised, or that the instructor has dealt with."""
    decided = {key for key, each in read_decisions(folder).pages.items() if each.is_aside or each.working_for}
    return frozenset(
        key for key, page in pages.items() if page.status in ("read", "questions") or key in decided
    )


def _store(folder: Path, scanned: Scanned) -> Page:
    """Store a page. Its own file comes last: without it, a folder that a kill left behind is no page."""
    page = scanned.page
    path = store.page_folder(folder, page.id)
    try:
        with locked(folder / store.FOLDER / ".lock", folder):
            transaction = Transaction(path, path / ".staging")
            transaction.undo()
            try:
                for name, content in {**scanned.pictures, store.PAGE: page.to_json()}.items():
                    transaction.write(name, content)
                transaction.commit()
            finally:
                transaction.undo()
    except OSError as error:
        raise write_error(error, path) from error
    return page


def _troubles(page: Page) -> Iterator[Message]:
    source = source_name(page.source)
    if page.status == "foreign":
        yield Message("scan.foreign", source=source)
    elif page.status == "unreadable" and page.variant:
        yield Message("scan.fields-not-found", source=source, variant=page.variant)
    elif page.status == "unreadable":
        yield Message("scan.no-code", source=source)
    if page.poor == "faint":
        yield Message("scan.poor-faint", source=source)
    elif page.poor == "cluttered":
        yield Message("scan.poor-cluttered", source=source)
    if page.is_name_changed:
        yield Message("scan.name-changed", source=source)


def _partly_seen(
    pages: Sequence[Page], sheets: Mapping[tuple[str, int, int], AnswerSheet]
) -> Iterator[Message]:
    """The pages on which some writing may have been missed."""
    if count := sum(not page.is_compared for page in pages):
        yield Message("scan.not-compared", count=count)
    cut_off = [
        source_name(page.source)
        for page in pages
        if page.variant
        and page.leaf
        and locating.is_cut_off(sheets[page.edition, page.variant, page.leaf], page.corners)
    ]
    if cut_off:
        yield Message("scan.cut-off", count=len(cut_off), sources=listed(cut_off, "; ", most=10))


def _sheet_name(issued: Issued, variant: int, leaf: int) -> Message:
    student = issued.variants[variant - 1].student
    name = f"({student.name})" if student else None
    if any(sheet.variant == variant and sheet.leaf > 1 for sheet in issued.answer_sheets):
        return Message("scan.sheet-of-variant", variant=variant, name=name, sheet=leaf)
    return Message("scan.variant", variant=variant, name=name)


def _other_senders(given: Mapping[str, Page], state: State | None) -> Iterator[Message]:
    if not state:
        return
    for each in state.pages:
        page = each.page
        if each.need == "owner" and each.other_sender and page.named and page.variant and page.id in given:
            student = state.issued.variants[page.variant - 1].student
            source, name = source_name(page.source), student.name if student else None
            yield Message("assignment.other-sender", source=source, student=name, sender=each.other_sender)


def _empty(given: Mapping[str, Page], state: State | None) -> Iterator[Message]:
    for each in state.pages if state else ():
        if each.need == "empty" and each.page.id in given:
            yield Message("scan.empty-sheet", source=source_name(each.page.source))


def _repeats(stored: StoredPages, state: State | None, issued: Issued) -> Iterator[Message]:
    """Those that the review has not settled."""
    settled = (
        {each.page.id for each in state.pages if each.need not in ("owner", "choose")} if state else set()
    )
    for pages in stored.repeated:
        if all(page.id in settled for page in pages):
            continue
        first = pages[0]
        assert first.variant and first.leaf
        yield Message(
            "scan.repeated",
            sheet=_sheet_name(issued, first.variant, first.leaf),
            sources=listed((source_name(page.source) for page in pages[:-1]), "; "),
            last=source_name(pages[-1].source),
            cure=Message("scan.choose-one") if first.named else Message("scan.say-whose"),
        )


def _missing(stored: StoredPages, state: State | None, issued: Issued) -> Iterator[Message]:
    """A sheet is not missed if its student has handed in somebody else's."""
    submissions = [each.script for each in state.examined if each.script.pages] if state else []
    moved = {each.seat for each in submissions if each.seat != each.pages[0].variant}
    if missing := [sheet for sheet in stored.missing if sheet.variant not in moved]:
        names = listed((_sheet_name(issued, sheet.variant, sheet.leaf) for sheet in missing), "; ")
        yield Message("scan.missing", count=len(missing), sheets=names)


def _answers(stored: StoredPages, routes: Mapping[tuple[str, str], str]) -> tuple[dict[str, str | int], ...]:
    """List every answer. Where a variant came on several pages, each answer also says on which."""
    repeated = {page.id for pages in stored.repeated for page in pages}
    answers = []
    for page in sorted(stored.pages, key=lambda page: (page.variant or 0, page.leaf or 0)):
        for reading in page.readings:
            assert page.variant
            answer: dict[str, str | int] = {
                "variant": page.variant,
                "label": reading.label,
                "text": reading.text,
            }
            answer["route"] = routes[page.id, reading.label]
            if page.id in repeated:
                answer["source"] = page.source
            answers.append(answer)
    return tuple(answers)
