"""The practice page: one HTML file with draws of every problem, which marks and explains by itself."""

import base64
import gzip
import json
from itertools import islice
from pathlib import Path
from typing import Any, NamedTuple

from generator.bank.entry import listed_in
from generator.bank.exam import Exam, load_exam, source_name
from generator.base.digests import short_digest
from generator.base.messages import Message, Place
from generator.base.progress import Progress
from generator.base.random_stream import Stream
from generator.draw.issue import record_of
from generator.draw.question import write_question
from generator.draw.sampler import Sampler
from generator.draw.theory import theories_of
from generator.grading.practice_data import marker_tables, parts_data
from generator.kinds.typed.symbols import GREEK_NAMES
from generator.problem.model import Problem
from generator.record import Question
from generator.subjects.registry import subjects
from generator.subjects.subject import Subject
from generator.typeset.page_media import PageMedia
from generator.typeset.pages import Theme
from generator.workflow.build.texts import checked_theme
from generator.workflow.folder.output import publish_files
from generator.workflow.practice.handout import written_theories
from generator.workflow.practice.script import page_script

DRAWS = 20


class _Media(PageMedia):
    """Formulas and figures for a page that scrolls, where nothing has to fit the width of paper."""

    is_paged = False


class PracticePage(NamedTuple):
    path: Path
    warning_messages: tuple[Message, ...]


def run(
    source: str, lang: str | None, out: Path | None, templates: Path | None, progress: Progress
) -> PracticePage:
    """Write the practice page of a bank or an exam."""
    path = out or Path("output", source_name(source), "practice.html")
    if path.is_dir() or path.suffix.lower() not in (".html", ".htm"):
        raise Place(str(path)).error(Message("practice-page.not-html"))
    exam = load_exam(source)
    theme = checked_theme(exam, lang, templates)
    language = theme.language
    subject = _explored_subject(exam)
    if subject:
        theme = Theme(language, theme.overrides, subject.folder, theme.is_trusted)
    kinds = {part.kind for problem in exam.problems for part in problem.parts}
    bundled = Theme(language, None, subject.folder if subject else None)
    script, warnings = page_script(theme, bundled, kinds)
    record = record_of(exam, "", language, ())
    texts, pictures = written_theories(exam, theme, in_print=False)
    theory_of = {
        problem: index
        for index, each in enumerate(theories_of(exam))
        for problem in listed_in(each.entries, exam.problems)
    }
    media = _Media(language, record.images | pictures)
    advance = progress.task(Message("practice-page.drawing"), len(exam.problems))
    problems = []
    characters: set[str] = set()

    def packed(data: Any) -> str:
        """Compress data for the page. Draws of one problem differ in little but digits, and shrink tenfold."""
        text = json.dumps(data, ensure_ascii=False, separators=(",", ":"))
        characters.update(text)
        return base64.b64encode(gzip.compress(text.encode(), 6, mtime=0)).decode()

    for problem in exam.problems:
        draws = [_draw(question, theme, media) for question in practice_questions(problem, theme)]
        about = {
            "id": problem.id,
            "topic": problem.topic.get(language.code),
            "difficulty": problem.difficulty,
            "count": len(draws),
            "theory": theory_of.get(problem),
        }
        problems.append(about | {"title": problem.title.get(language.code), "draws": packed(draws)})
        advance()
    theories = [
        {
            "title": text.title,
            "isGeneral": not theory.entries,
            "html": packed(theme.fragment("theory_text.html.j2", media, text=text)),
        }
        for theory, text in zip(theories_of(exam), texts, strict=True)
    ]
    explorer = packed(subject.explorer(language)) if subject and subject.explorer else None
    shown = ("practice.", "reading.", "grading.", "format.decimal")
    data = {
        "name": f"{exam.name}/{record.title}",
        "problems": problems,
        "theory": theories,
        "greekNames": GREEK_NAMES,
        "explorer": explorer,
        "followCredit": exam.follow_through,
        "edition": short_digest(json.dumps(problems)),
        "marker": marker_tables(language),
        "strings": {key: text for key, text in language.strings.items() if key.startswith(shown)},
        # Only so that the embedded fonts hold the characters of the packed texts.
        "characters": "".join(sorted(characters)),
    }
    page = theme.page(
        "practice/index.html.j2",
        media,
        exam=record,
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


def practice_questions(problem: Problem, theme: Theme) -> list[Question]:
    """Distinct draws of a problem. No seed goes into them, so the page says nothing about any exam."""
    sampler, stream, seen = Sampler(problem), Stream("practice", problem.id), set[object]()
    questions = []
    for parts in islice(sampler.search(stream, lambda draw: draw.fingerprint() not in seen), DRAWS):
        seen.add(parts[0].draw.fingerprint())
        questions.append(write_question(parts, 1, theme.language, stream.branch(len(seen))))
    if not questions:
        raise sampler.failure()
    return questions


def _draw(question: Question, theme: Theme, media: _Media) -> dict[str, Any]:
    html = theme.fragment("practice/question.html.j2", media, question=question)
    return {"html": html, "parts": parts_data(question, theme.language, media)}
