"""Reprints a few variants from the record alone."""

from pathlib import Path

from generator.bank.exam import load_exam
from generator.base.messages import Message, Place, QuizError
from generator.base.progress import Progress
from generator.exports.format import Export
from generator.record.storage import read_record
from generator.typeset.pdf.choose import Engines
from generator.workflow.build.languages import theme_of_record
from generator.workflow.build.request import Request
from generator.workflow.folder.artifacts import RECORD
from generator.workflow.folder.opening import inherit_files
from generator.workflow.folder.output import Folder

_MOST_LISTED = 12


def reprinted(request: Request, folder: Folder, progress: Progress, engines: Engines | None) -> Export:
    """What the formats need for a reprint. Its record has only the chosen variants."""
    path = request.folder / RECORD
    place = Place(str(path))
    if not path.is_file():
        raise place.error(Message("build.nothing-to-reprint"))
    issued, warnings = read_record(path)
    inherit_files(folder, path)
    if request.lang not in (None, issued.language):
        raise place.error(Message("build.reprint-language"))
    if request.seed not in (None, issued.seed):
        raise place.error(Message("build.reprint-seed"))
    if request.answer_sheets and not issued.answer_sheets:
        raise place.error(Message("build.reprint-answer-sheets"))
    numbers = sorted(set(request.only))
    if numbers[0] < 1 or numbers[-1] > len(issued.variants):
        raise place.error(Message("build.reprint-range", last=len(issued.variants)))
    variants = tuple(issued.variants[number - 1] for number in numbers)
    theme = theme_of_record(issued, request.templates or None, _exam_templates(request))
    chosen = issued.model_copy(update={"variants": variants})
    return Export(chosen, theme, progress, engines, _suffix(numbers), request.split, warnings)


def _suffix(numbers: list[int]) -> str:
    if len(numbers) > _MOST_LISTED:
        return f"-only-{len(numbers)}-from-{numbers[0]}"
    return f"-only-{'-'.join(map(str, numbers))}"


def _exam_templates(request: Request) -> Path | None:
    """The templates that the exam file names. A reprint still works when that file is gone."""
    try:
        return load_exam(request.source).templates
    except QuizError:
        return None
