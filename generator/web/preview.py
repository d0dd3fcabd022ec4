"""Shows a page of draws with their solutions, made anew whenever a file that it rests on changes."""

from collections.abc import Sequence
from pathlib import Path

from flask import Flask, Response, request

from generator.bank.exam import load_exam
from generator.bank.library import find_source
from generator.base.digests import short_digest
from generator.base.files import file_stamps
from generator.base.language import bundled_language
from generator.base.messages import LANGUAGES
from generator.base.random_stream import Stream
from generator.base.user_language import user_language
from generator.draw.issue import record_of
from generator.draw.question import write_question
from generator.draw.sampler import Sampler
from generator.exports.format import Export
from generator.exports.sheets import HTML
from generator.problem.model import Problem
from generator.record import Issued, Question, Variant
from generator.typeset.pages import Theme
from generator.web.server import ENGINE_LOCK, guarded_app, message_of
from generator.workflow.build.texts import checked_theme


class Preview:
    def __init__(self, source: str, lang: str | None, draws: int, templates: Path | None) -> None:
        self.source, self.lang, self.draws, self.templates = source, lang, draws, templates
        self.watched = {find_source(source)}
        self.language = lang if lang and lang in LANGUAGES else user_language()
        """That of its errors, since a bank that cannot be read names none."""

    def version(self) -> str:
        """A digest that changes when a watched file, or a file in a watched folder, is saved."""
        return short_digest(repr(file_stamps(self._files())))

    def _files(self) -> list[Path]:
        files = []
        for path in self.watched:
            if path.is_dir():
                files += [*path.glob("*"), *path.glob("strings/*/*")]
            else:
                files.append(path)
        return sorted(files)

    def respond(self, chosen: str, as_student: bool) -> bytes:
        """The page, or one that says what is wrong with the bank."""
        version = self.version()
        try:
            return self._page(chosen, as_student)
        except Exception as error:
            theme, text = (
                Theme(bundled_language(self.language)),
                message_of(error).worded(self.language, "cli"),
            )
            return theme.html("preview_error.html.j2", {}, error=text, version=version)

    def _page(self, chosen: str, as_student: bool) -> bytes:
        """The page of one problem, or of all if `chosen` names none."""
        exam = load_exam(self.source)
        templates = self.templates or exam.templates
        self.watched.update(Path(string.place.file) for string in exam.strings)
        if templates:
            self.watched.add(templates)
        version = self.version()
        theme = checked_theme(exam, self.lang, self.templates)
        if all(problem.id != chosen for problem in exam.problems):
            chosen = ""
        shown = [problem for problem in exam.problems if chosen in ("", problem.id)]
        problems = [
            sample_questions(problem, number, theme, self.draws) for number, problem in enumerate(shown, 1)
        ]
        record = record_of(exam, "", theme.language, ())
        return theme.html(
            "preview.html.j2",
            record.images,
            exam=record,
            problems=problems,
            version=version,
            index=_index(exam.problems, theme.language.code),
            chosen=chosen,
            worksheets=_worksheets(record, problems, theme) if as_student else "",
        )


def sample_questions(problem: Problem, number: int, theme: Theme, count: int) -> list[Question]:
    """Up to `count` draws of a problem, which are the same every time."""
    sampler, stream = Sampler(problem), Stream("preview", problem.id)
    draws = sampler.sample(stream, count)
    if not draws:
        raise sampler.failure()
    return [
        write_question(draw, number, theme.language, stream.branch(index)) for index, draw in enumerate(draws)
    ]


def preview_app(preview: Preview) -> Flask:
    app = guarded_app(preview.language)

    @app.get("/")
    def page() -> bytes:
        with ENGINE_LOCK:
            return preview.respond(request.args.get("problem", ""), request.args.get("view") == "student")

    @app.get("/version")
    def version() -> Response:
        with ENGINE_LOCK:
            return Response(preview.version(), mimetype="text/plain")

    return app


def _index(problems: Sequence[Problem], code: str) -> dict[str, dict[str, str]]:
    """Titles by topic and id."""
    topics: dict[str, dict[str, str]] = {}
    for problem in problems:
        topics.setdefault(problem.topic.get(code), {})[problem.id] = problem.title.get(code) or problem.id
    return topics


def _worksheets(record: Issued, problems: Sequence[Sequence[Question]], theme: Theme) -> str:
    """The very page that `build` writes, with a variant for each draw."""
    variants = tuple(
        Variant(variant=index + 1, questions=tuple(draws[index % len(draws)] for draws in problems))
        for index in range(max(map(len, problems)))
    )
    files = HTML.write(Export(record.model_copy(update={"variants": variants}), theme))
    return files["students/worksheets.html"].decode()
