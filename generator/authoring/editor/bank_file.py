"""Opens, saves, copies and removes one problem of a bank. The rest of its file stays as it is."""

import contextlib
import filecmp
import itertools
import re
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from generator.authoring.editor.draft import Draft
from generator.bank.library import Bank, is_exam, read_bank, read_documents
from generator.bank.read_figure import MAX_PICTURE_BYTES, checked_picture
from generator.bank.spec import ProblemSpec
from generator.base.atomic import with_retries
from generator.base.digests import short_digest
from generator.base.file_names import unused_stem
from generator.base.files import read_bytes, read_text, write_bytes, write_error
from generator.base.messages import Message, QuizError
from generator.base.yaml_editing import ListItem, YamlText
from generator.base.yamlfile import MAX_BYTES
from generator.workflow.course.banks import bank_files, list_banks
from generator.workflow.course.layout import OWN_BANKS, REMOVED, is_bundled
from generator.workflow.course.names import unused_path

MY_PROBLEMS = f"./{OWN_BANKS}/my-problems.yaml"
"""The key of the bank that new problems and copies go into."""


class ChangedElsewhere(QuizError):
    """The problem in the file is no longer the one that the editor opened."""


@dataclass(frozen=True)
class Stored:
    """A problem's place in a bank, as the file is now."""

    bank: Path
    file: Path
    text: str
    """Of the whole file; empty if that does not exist yet."""
    index: int
    source: str
    """The problem's own YAML; empty for one that is to be added."""

    @property
    def yaml(self) -> YamlText:
        return YamlText(self.text, str(self.file))

    @property
    def version(self) -> str:
        """It changes with the problem, and not with the rest of the file."""
        return short_digest(self.source)

    def with_draft(self, draft: Draft, title: str) -> YamlText:
        """The file with the draft in this place. `title` is for a file that is new."""
        file, problem = self.yaml if self.text else self.yaml.with_value("title", title), draft.written()
        if self.source and draft.source == self.source:
            problems = list(file.data["problems"])
            problems[self.index] = problem.data
            with contextlib.suppress(QuizError):  # The problem's own text has its aliases written out.
                return file.with_items("problems", list(map(ListItem, problems, itertools.count())))
        return file.with_item("problems", self.index, problem)

    def without_problem(self) -> YamlText:
        """The file without the problem and the comments inside it."""
        file = self.yaml.with_item("problems", self.index, YamlText("id: removed", str(self.file)))
        items = list(map(ListItem, file.data["problems"], itertools.count()))
        return file.with_items("problems", items[: self.index] + items[self.index + 1 :])

    def write(self, text: str) -> None:
        if _text_of(self.file) != self.text:
            raise ChangedElsewhere(Message("editor.changed-elsewhere"))
        if text != self.yaml.text:
            YamlText(text, str(self.file)).save(self.file)


def bank_with(bank: Path, changed: YamlText) -> Bank:
    """Read the whole bank as it would be with one file changed."""
    file = Path(changed.name).resolve()
    documents = read_documents(bank) if bank.is_dir() else [changed.document]
    return read_bank(
        bank, [changed.document if Path(each.name).resolve() == file else each for each in documents]
    )


def find_problem(bank: Path, problem_id: str) -> Stored | None:
    """The problem need not be valid, so that it can be mended."""
    for path in bank_files(bank):
        file = YamlText(text := _text_of(path), str(path))
        for index, problem in enumerate(_problems(file)):
            if isinstance(problem, dict) and problem.get("id") == problem_id:
                return Stored(bank, path, text, index, file.item("problems", index).text)
    return None


def new_place(bank: Path) -> Stored:
    """At the end of the bank."""
    for path in reversed(bank_files(bank)):
        file = YamlText(text := _text_of(path), str(path))
        if not is_exam(file.document) and (_problems(file) or not bank.is_dir()):
            return Stored(bank, path, text, len(_problems(file)), "")
    raise QuizError(Message("bank.no-problems"))


def unused_id(root: Path, stem: str) -> str:
    """An id that no bank has, since an exam may take problems from any of them."""
    banks = [listed.bank for listed in list_banks(root).values() if not listed.fault]
    return unused_stem(stem, (problem.id for bank in banks for problem in bank.problems))


def copy_problem(root: Path, original: Stored, title: str, mark: str) -> str:
    """Save a copy, and give its id. A bundled problem goes into `MY_PROBLEMS`, with its pictures.

    `title` is that of a bank that is new, and `mark` follows the copy's title.
    """
    place = new_place(root / MY_PROBLEMS if is_bundled(original.bank) else original.bank)
    data = dict(YamlText(original.source, str(original.file)).data)
    data["id"] = unused_id(root, re.sub(r"-copy(-\d+)?$", "", data["id"])[:70] + "-copy")
    if isinstance(old_title := data.get("title"), dict):
        data["title"] = {code: f"{text} {mark}" for code, text in old_title.items()}
    elif old_title:
        data["title"] = f"{old_title} {mark}"
    if place.file.parent != original.file.parent:
        data |= _figures_moved(data, original.file.parent, place.file.parent)
    changed = place.with_draft(Draft(place.file, original.source, data), title)
    bank_with(place.bank, changed)
    place.write(changed.text)
    return str(data["id"])


def remove_problem(root: Path, stored: Stored) -> None:
    """The problem is kept in a file under `removed`, and so is a bank's file that has no other."""
    kept = unused_path(root / REMOVED, stored.file.name)
    if len(_problems(stored.yaml)) > 1 or stored.bank.is_dir():
        changed = stored.without_problem()
        alone = YamlText("", str(kept))
        alone.with_item("problems", 0, YamlText(stored.source, str(kept))).save(kept)
        stored.write(changed.text)
        return
    try:
        kept.parent.mkdir(exist_ok=True)
        with_retries(stored.file.rename, kept)
    except OSError as error:
        raise write_error(error, stored.file) from error


def add_picture(picture: Path, folder: Path) -> str:
    """Copy a picture into a bank's folder, unless it is there already. Gives its name there."""
    content = read_bytes(picture, MAX_PICTURE_BYTES)
    name = f"{picture.stem}.{checked_picture(content).suffix}"
    if (folder / name).is_file() and filecmp.cmp(folder / name, picture, shallow=False):
        return name
    path = unused_path(folder, name)
    write_bytes(path, content)
    return path.name


def _figures_moved(problem: dict[str, Any], old_folder: Path, new_folder: Path) -> dict[str, Any]:
    """The problem's keys that name pictures, once those have been copied."""
    spec, moved = ProblemSpec.model_validate(problem), {}
    for key in ("figure", "solution_figure"):
        if any(figure.file for figure in getattr(spec, key)):
            written = list(problem[key]) if isinstance(problem[key], list) else [problem[key]]
            for index, figure in enumerate(getattr(spec, key)):
                if figure.file:
                    name = add_picture(old_folder / figure.file, new_folder)
                    written[index] = (
                        written[index] | {"file": name} if isinstance(written[index], dict) else name
                    )
            moved[key] = written if isinstance(problem[key], list) else written[0]
    return moved


def _problems(file: YamlText) -> list[Any]:
    problems = file.data.get("problems")
    return problems if isinstance(problems, list) else []


def _text_of(path: Path) -> str:
    return read_text(path, MAX_BYTES) if path.exists() else ""
