"""From pictures of answer sheets to stored readings, and a report of what is amiss."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from generator.base.files import write_error
from generator.base.messages import Place, QuizError
from generator.base.progress import Progress
from generator.record import Issued
from generator.scanning import locating, pictures, reader, store
from generator.scanning.batch import Batch, read_all
from generator.scanning.pictures import Refused, Source
from generator.scanning.reader import Scanned
from generator.scanning.routing import route_pages
from generator.scanning.store import Page, Point
from generator.scanning.stored_pages import StoredPages, known_sheets, read_pile
from generator.workflow.build.languages import theme_of_record
from generator.workflow.folder.lock import locked
from generator.workflow.folder.opening import open_exam
from generator.workflow.folder.transaction import Transaction


@dataclass(frozen=True)
class ScanReport:
    answers: tuple[Mapping[str, str | int], ...]
    """Of every page that was read, in this batch or an earlier one, as `scan --json` prints them."""
    summary: str
    warnings: tuple[str, ...]


def run(directory: Path, paths: Sequence[Path], progress: Progress, workers: int = 1) -> ScanReport:
    """Each page is stored as soon as it is read, so an interrupted run loses nothing."""
    with open_exam(directory) as exam:  # Not for the whole run, or review could save nothing meanwhile.
        folder, issued = exam.instructor, exam.issued
    if not issued.answer_sheets:
        raise Place(str(directory)).error(
            "this exam has no answer sheets. Build it again with --answer-sheets; the questions stay as they are."
        )
    language = exam.theme().language
    sources, warnings = _sources(paths, folder)
    earlier = {page.id: page for page in read_pile(folder, issued).pages}
    batch = Batch(
        number=1 + max((page.batch for page in earlier.values()), default=0),
        sheets={(sheet.edition, sheet.variant, sheet.leaf): sheet for sheet in known_sheets(issued)},
        decimal=language.text("format.decimal"),
        settled=frozenset(page.id for page in earlier.values() if page.status == "read"),
    )
    advance = progress.task("Reading", len(sources))
    given: dict[str, Page] = {}
    for source, result in zip(sources, read_all(batch, sources, workers), strict=True):
        if isinstance(result, Refused):
            warnings.append(f"{source.name}: unreadable: {result}.")
        elif (page := result.page).id in given or page.id in batch.settled:
            first = given.setdefault(page.id, earlier.get(page.id, page))
            if first.status != "blank":
                warnings.append(
                    f"{source.name}: repeated: it was scanned before as {first.source}, and counts once."
                )
        else:
            given[page.id] = _store(folder, result)
            warnings += _troubles(page)
        advance()
    if not given:
        raise QuizError("\n".join(warnings) or "there are no files to scan in these folders.")

    pile = read_pile(folder, issued)
    routes = route_pages(pile.pages, issued, language)
    answers = _answers(pile, routes)
    summary = _summary(given, routes, directory)
    return ScanReport(
        answers, summary, (*exam.warnings, *warnings, *_repeats(pile, issued), *_missing(pile, issued))
    )


def reread(
    folder: Path, issued: Issued, page: Page, variant: int, leaf: int = 1, corners: Sequence[Point] = ()
) -> Page:
    """Read a stored page as the sheet that the instructor says it is. `corners` are as `Page.corners`.

    If its frames are not found, the error says so and the stored page stays as it was.
    """
    place = Place(page.source)
    sheets = [sheet for sheet in known_sheets(issued) if (sheet.variant, sheet.leaf) == (variant, leaf)]
    if not sheets:
        raise place.error(f"this exam has no answer sheet {leaf} of variant {variant}.")
    if corners and not locating.is_outline(corners):
        raise place.error("give the middles of the four codes, clockwise from the sheet's top left.")
    try:
        picture = pictures.load(Source(store.page_folder(folder, page.id) / store.PICTURE, 0, 1))
        found = locating.find_codes(picture)
    except Refused as refusal:
        raise place.error("its stored picture cannot be used. Scan the page again.") from refusal
    decimal = theme_of_record(issued, None).language.text("format.decimal")
    printed = {code.edition for code in found}
    for sheet in sorted(sheets, key=lambda sheet: sheet.edition not in printed):
        scanned = reader.read_sheet(
            picture, page.model_copy(update={"by_hand": True}), sheet, found, decimal, corners
        )
        if scanned.page.status == "read":
            return _store(folder, scanned)
    raise place.error(
        "the frames of that sheet are not found here. Check the variant, and give the four corners."
    )


def _sources(paths: Sequence[Path], folder: Path) -> tuple[list[Source], list[str]]:
    sources, warnings = [], []
    for path in pictures.files_in(paths, skip=folder / store.FOLDER):
        try:
            sources += pictures.pages_in(path)
        except Refused as refusal:
            warnings.append(f"{Source(path, 0, 1).name}: unreadable: {refusal}.")
    return sources, warnings


def _store(folder: Path, scanned: Scanned) -> Page:
    """The page's own file comes last: without it, a folder that a kill left behind is no page."""
    page = scanned.page
    path = store.page_folder(folder, page.id)
    try:
        with locked(folder / store.FOLDER / ".lock", folder):
            swap = Transaction(path, path / ".staging")
            swap.undo()
            try:
                for name, content in {**scanned.pictures, store.PAGE: page.to_json()}.items():
                    swap.write(name, content)
                swap.commit()
            finally:
                swap.undo()
    except OSError as error:
        raise write_error(error, path) from error
    return page


def _troubles(page: Page) -> Iterator[str]:
    if page.status == "foreign":
        yield f"{page.source}: foreign: it is a sheet of another exam, or of this one before it was replaced."
    elif page.status == "unreadable" and page.variant:
        yield (
            f"{page.source}: unreadable: it is variant {page.variant}, but its fields are not found. "
            "Scan it again, or give its corners in review."
        )
    elif page.status == "unreadable":
        yield (
            f"{page.source}: unreadable: it shows no code. If it is an answer sheet, scan it again, "
            "or give its variant in review."
        )


def _sheet_name(issued: Issued, variant: int, leaf: int) -> str:
    has_several = any(sheet.variant == variant and sheet.leaf > 1 for sheet in issued.answer_sheets)
    student = issued.variants[variant - 1].student
    return (
        f"variant {variant}"
        + (f" ({student.name})" if student else "")
        + (f", sheet {leaf}" if has_several else "")
    )


def _repeats(pile: StoredPages, issued: Issued) -> Iterator[str]:
    for pages in pile.repeated:
        first = pages[0]
        assert first.variant and first.leaf
        cure = "Choose one in review" if first.named else "Say in review whose each is"
        names = " and ".join(page.source for page in pages)
        yield f"repeated: {_sheet_name(issued, first.variant, first.leaf)} is on {names}. {cure}."


def _missing(pile: StoredPages, issued: Issued) -> Iterator[str]:
    if pile.missing:
        names = "; ".join(_sheet_name(issued, sheet.variant, sheet.leaf) for sheet in pile.missing)
        yield f"missing: {len(pile.missing)} sheet(s) are not scanned yet: {names}."


def _answers(pile: StoredPages, routes: Mapping[tuple[str, str], str]) -> tuple[dict[str, str | int], ...]:
    """Where a variant came on several pages, each answer also says on which."""
    repeated = {page.id for pages in pile.repeated for page in pages}
    answers = []
    for page in sorted(pile.pages, key=lambda page: (page.variant or 0, page.leaf or 0)):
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


def _summary(given: Mapping[str, Page], routes: Mapping[tuple[str, str], str], directory: Path) -> str:
    """Of this batch alone: the earlier ones may have been reviewed since."""
    statuses = Counter(page.status for page in given.values())
    counts = Counter(route for (page_id, _), route in routes.items() if page_id in given)
    others = "".join(f", {count} {status}" for status, count in statuses.items() if status != "read")
    return (
        f"{statuses['read']} page(s) read{others}.\n"
        f"{counts.total()} answer(s): {counts['accept']} accepted, {counts['confirm']} to confirm, "
        f"{counts['glance']} to glance at.\nNext: dipolequiz review {directory}"
    )
