"""The practice page: one HTML file with draws of every problem, which marks and explains by itself."""

import base64
import gzip
import json
import re
from itertools import islice
from pathlib import Path
from typing import Any

from generator.bank.exam import Exam, load_exam, source_name
from generator.base.errors import Place
from generator.base.progress import Progress
from generator.base.stream import Stream
from generator.draw.issue import record_of
from generator.draw.question import write_question
from generator.draw.sampler import Sampler
from generator.grading.portable import portable_parts
from generator.problem.model import Problem
from generator.record import Question
from generator.subjects.registry import subjects
from generator.subjects.subject import Subject
from generator.typeset.media import WebMedia
from generator.typeset.pages import Theme
from generator.units.vocabulary import vocabulary
from generator.workflow.folder import publish
from generator.workflow.texts import checked_theme

DRAWS = 20
MARKER = ("reading.js", "formula.js", "marking.js")
_INTERFACE = ("page.js", "progress.js", "question.js", "training.js", "mock.js", "explorer.js", "main.js")


def run(source: str, lang: str | None, out: Path | None, templates: Path | None, progress: Progress) -> Path:
    path = out or Path("output", source_name(source), "practice.html")
    if path.is_dir() or path.suffix.lower() not in (".html", ".htm"):
        raise Place(str(path)).error("the practice page is one file. Give --out a name that ends in .html.")
    exam = load_exam(source)
    theme = checked_theme(exam, lang, templates)
    language = theme.language
    subject = _explored_subject(exam)
    if subject:
        theme = Theme(language, theme.overrides, subject.folder)
    record = record_of(exam, "", language, ())
    media = WebMedia(language, record.images)
    advance, problems, characters = progress.task("Drawing", len(exam.problems)), [], set[str]()

    def packed(data: Any) -> str:
        """Draws of one problem differ in little but digits, and shrink more than tenfold."""
        text = json.dumps(data, ensure_ascii=False, separators=(",", ":"))
        characters.update(text)
        return base64.b64encode(gzip.compress(text.encode(), 6, mtime=0)).decode()

    for problem in exam.problems:
        draws = [_draw(question, theme, media) for question in practice_questions(problem, theme)]
        about = {
            "id": problem.id,
            "topic": problem.topic.get(language.code),
            "difficulty": problem.difficulty,
        }
        problems.append(about | {"title": problem.title.get(language.code), "draws": packed(draws)})
        advance()
    explorer = packed(subject.explorer(language)) if subject and subject.explorer else None
    shown = ("practice.", "reading.", "grading.", "format.decimal")
    data = {
        "name": f"{exam.name}/{record.title}",
        "problems": problems,
        "explorer": explorer,
        "followCredit": exam.follow_through,
        "vocabulary": vocabulary(),
        "strings": {key: text for key, text in language.strings.items() if key.startswith(shown)},
        # Only so that the embedded fonts hold the characters of the packed texts.
        "characters": "".join(sorted(characters)),
    }
    page = theme.html(
        "practice/index.html.j2",
        record.images,
        exam=record,
        data=data,
        json=json.dumps(data, ensure_ascii=False).replace("<", "\\u003c"),
        script=bundle(theme, MARKER + _INTERFACE),
    )
    return publish(path.parent, {path.name: page})[0]


def _explored_subject(exam: Exam) -> Subject | None:
    wanted = [bank.explore for bank in exam.banks]
    return next((subject for subject in subjects() if subject.name in wanted), None)


def practice_questions(problem: Problem, theme: Theme) -> list[Question]:
    """The stream has no seed in it, so the page says nothing about any exam."""
    sampler, stream, seen = Sampler(problem), Stream("practice", problem.id), set[object]()
    questions = []
    for parts in islice(sampler.search(stream, lambda draw: draw.fingerprint() not in seen), DRAWS):
        seen.add(parts[0].draw.fingerprint())
        questions.append(write_question(parts, 1, theme.language, stream.branch(len(seen))))
    if not questions:
        raise sampler.failure()
    return questions


def _draw(question: Question, theme: Theme, media: WebMedia) -> dict[str, Any]:
    html = theme.fragment("practice/question.html.j2", media, question=question)
    return {"html": html, "parts": portable_parts(question, theme.language, media)}


def bundle(theme: Theme, names: tuple[str, ...]) -> str:
    """The modules as one, in the order given: their imports of each other are simply dropped."""
    source = "\n".join(theme.source(f"practice/{name}") for name in names)
    return re.sub(r"(?m)^import .*\n|^export ", "", source)
