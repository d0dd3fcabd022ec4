"""`build --only`: a few variants, from the record alone."""

from pathlib import Path

from generator.bank.exam import load_exam
from generator.base.messages import Place, QuizError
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
    """Its record has only the chosen variants."""
    path = request.folder / RECORD
    place = Place(str(path))
    if not path.is_file():
        raise place.error("--only reprints an exam, and none is here. Build it first, or give --out.")
    issued, warnings = read_record(path)
    inherit_files(folder, path)
    for option, asked, used in (("lang", request.lang, issued.language), ("seed", request.seed, issued.seed)):
        if asked not in (None, used):
            raise place.error(f"--only reprints the sheets as they were issued. Leave --{option} out.")
    if request.answer_sheets and not issued.answer_sheets:
        raise place.error("the exam has no answer sheets to reprint. Add them first: leave --only out.")
    numbers = sorted(set(request.only))
    if numbers[0] < 1 or numbers[-1] > len(issued.variants):
        raise place.error(f"it has the variants 1 to {len(issued.variants)}. Choose among them.")
    variants = tuple(issued.variants[number - 1] for number in numbers)
    theme = theme_of_record(issued, request.templates or None, _exam_templates(request))
    chosen = issued.model_copy(update={"variants": variants})
    return Export(chosen, theme, progress, engines, _suffix(numbers), request.split, warnings)


def _suffix(numbers: list[int]) -> str:
    if len(numbers) > _MOST_LISTED:
        return f"-only-{len(numbers)}-from-{numbers[0]}"
    return f"-only-{'-'.join(map(str, numbers))}"


def _exam_templates(request: Request) -> Path | None:
    """A reprint looks like the original while the exam file is there, and still works when it is not."""
    try:
        return load_exam(request.source).templates
    except QuizError:
        return None
