"""The practice page: one HTML file with draws of every problem, which marks and explains by itself."""

import json
from collections.abc import Callable
from contextlib import closing
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple

from generator.bank.entry import listed_in
from generator.bank.exam import Exam, load_exam, source_name
from generator.base.digests import short_digest
from generator.base.language import Language
from generator.base.messages import Message, Place
from generator.base.progress import Progress
from generator.base.shared_jobs import SharedJobs
from generator.draw.issue import record_of
from generator.draw.question import images_of
from generator.draw.theory import theories_of
from generator.grading.practice_data import marker_tables
from generator.kinds.typed.symbols import GREEK_NAMES
from generator.subjects.registry import subjects
from generator.subjects.subject import Subject
from generator.typeset.pages import Theme, make_theme
from generator.workflow.build.texts import checked_theme
from generator.workflow.folder.output import publish_files
from generator.workflow.practice.draws import Draws, Packed, ScrollingMedia, draws_of, packed
from generator.workflow.practice.handout import written_theories
from generator.workflow.practice.script import page_script


class PracticePage(NamedTuple):
    path: Path
    warning_messages: tuple[Message, ...]


def run(
    source: str,
    lang: str | None,
    out: Path | None,
    templates: Path | None,
    progress: Progress,
    workers: int = 1,
) -> PracticePage:
    """Write the practice page of a bank or an exam."""
    path = out or Path("output", source_name(source), "practice.html")
    if path.is_dir() or path.suffix.lower() not in (".html", ".htm"):
        raise Place(str(path)).error(Message("practice-page.not-html"))
    exam = load_exam(source)
    prepare = partial(_drawing_in_worker, source, lang, templates)
    with closing(SharedJobs(prepare, len(exam.problems), workers, progress)) as jobs:
        theme = _with_subject(checked_theme(exam, lang, templates), exam)
        kinds = {part.kind for problem in exam.problems for part in problem.parts}
        script, warnings = page_script(theme, _with_subject(Theme(theme.language), exam), kinds)
        texts, pictures = written_theories(exam, theme, in_print=False)
        media = ScrollingMedia(theme.language, images_of(exam.problems) | pictures)
        theories = [packed(theme.fragment("theory_text.html.j2", media, text=text)) for text in texts]
        subject = _explored_subject(exam)
        explorer = packed(subject.explorer(theme.language)) if subject and subject.explorer else None
        advance = progress.task(Message("practice-page.drawing"), len(exam.problems))
        draws = jobs.results(partial(draws_of, exam, theme), advance)
    for each in draws:
        media.stored |= each.pictures
    data = _page_data(exam, theme.language, draws, theories, explorer)
    page = theme.page(
        "practice/index.html.j2",
        media,
        exam=record_of(exam, "", theme.language, ()),
        data=data,
        json=json.dumps(data, ensure_ascii=False).replace("<", "\\u003c"),
        script=script,
    )
    progress.stop_if_cancelled()
    published = publish_files(path.parent, {path.name: page})
    warnings += published.warnings
    if exam.is_exam_file:
        warnings.append(Message("practice-page.shows-exam", exam=source))
    return PracticePage(published.files[0], tuple(warnings))


def _explored_subject(exam: Exam) -> Subject | None:
    wanted = [bank.explore for bank in exam.banks]
    return next((subject for subject in subjects() if subject.name in wanted), None)


def _with_subject(theme: Theme, exam: Exam) -> Theme:
    """The theme with the templates of the subject whose explorer the page has."""
    subject = _explored_subject(exam)
    return Theme(theme.language, theme.overrides, subject.folder, theme.is_trusted) if subject else theme


def _drawing_in_worker(source: str, lang: str | None, templates: Path | None) -> Callable[[int], Draws]:
    exam = load_exam(source)
    theme = make_theme(lang or exam.default_language, templates, exam.templates)
    return partial(draws_of, exam, _with_subject(theme, exam))


def _page_data(
    exam: Exam, language: Language, draws: list[Draws], theories: list[Packed], explorer: Packed | None
) -> dict[str, Any]:
    """All that the page's script reads."""
    theory_of = {
        problem: index
        for index, each in enumerate(theories_of(exam))
        for problem in listed_in(each.entries, exam.problems)
    }
    problems = [
        {
            "id": problem.id,
            "topic": problem.topic.get(language.code),
            "difficulty": problem.difficulty,
            "count": own.number,
            "theory": theory_of.get(problem),
            "title": problem.title.get(language.code),
            "draws": own.packed.text,
        }
        for problem, own in zip(exam.problems, draws, strict=True)
    ]
    all_packed = [*(each.packed for each in draws), *theories, *([explorer] if explorer else [])]
    shown = ("practice.", "reading.", "grading.", "format.decimal")
    return {
        "name": f"{exam.name}/{exam.title.get(language.code)}",
        "problems": problems,
        "theory": [
            {
                "title": theory.content.title.get(language.code),
                "isGeneral": not theory.entries,
                "html": html.text,
            }
            for theory, html in zip(theories_of(exam), theories, strict=True)
        ],
        "greekNames": GREEK_NAMES,
        "explorer": explorer.text if explorer else None,
        "followCredit": exam.follow_through,
        "edition": short_digest(json.dumps(problems)),
        "marker": marker_tables(language),
        "strings": {key: text for key, text in language.strings.items() if key.startswith(shown)},
        # Only so that the embedded fonts hold the characters of the packed texts.
        "characters": "".join(sorted({character for each in all_packed for character in each.characters})),
    }
