"""`preview`: a page of draws with their solutions, made anew whenever a file that it rests on changes."""

import hashlib
from pathlib import Path

from generator.bank.exam import load_exam
from generator.bank.library import find_source
from generator.base.errors import QuizError
from generator.base.language import bundled_language
from generator.base.stream import Stream
from generator.draw.issue import record_of
from generator.draw.question import write_question
from generator.draw.sampler import Sampler
from generator.typeset.pages import Theme
from generator.workflow.texts import checked_theme


class Preview:
    def __init__(self, source: str, lang: str | None, draws: int, templates: Path | None) -> None:
        self.source, self.lang, self.draws, self.templates = source, lang, draws, templates
        self.watched = {find_source(source)}

    def version(self) -> str:
        """Changes when a watched file, or a file in a watched folder, is saved."""
        state = []
        for file in self._files():
            try:
                status = file.stat()
            except OSError:
                continue  # Editors save by deleting and renaming.
            state.append((str(file), status.st_mtime_ns, status.st_size))
        return hashlib.sha256(repr(state).encode()).hexdigest()[:16]

    def _files(self) -> list[Path]:
        files = []
        for path in self.watched:
            if path.is_dir():
                files += [*path.glob("*"), *path.glob("strings/*/*")]
            else:
                files.append(path)
        return sorted(files)

    def page(self) -> bytes:
        version = self.version()
        try:
            return self._draws()
        except QuizError as error:
            return Theme(bundled_language("en")).html(
                "preview_error.html.j2", {}, error=str(error), version=version
            )

    def _draws(self) -> bytes:
        exam = load_exam(self.source)
        templates = self.templates or exam.templates
        self.watched.update(Path(string.place.file) for string in exam.strings)
        if templates:
            self.watched.add(templates)
        version = self.version()
        theme = checked_theme(exam, self.lang, templates)
        problems = []
        for number, problem in enumerate(exam.problems, 1):
            sampler, stream = Sampler(problem), Stream("preview", problem.id)
            if not (draws := sampler.sample(stream, self.draws)):
                raise sampler.failure()
            problems.append(
                [
                    write_question(each, number, theme.language, stream.branch(n))
                    for n, each in enumerate(draws)
                ]
            )
        record = record_of(exam, "", theme.language, ())
        return theme.html("preview.html.j2", record.images, exam=record, problems=problems, version=version)
