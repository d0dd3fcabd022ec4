"""Puts a problem together from one question, or from several that share their numbers."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

from generator.base.language import Language
from generator.base.letters import LETTERS
from generator.base.messages import Message
from generator.base.suggestions import shorten
from generator.importing.feedback import Feedback
from generator.importing.html_to_markdown import LINE_BREAK
from generator.importing.names import tags_of, title_of, unused
from generator.importing.number_parts import number_part
from generator.importing.questions import NUMBERED_GAP, TYPES, Question, Unusable
from generator.importing.texts import Texts
from generator.importing.wildcards import Wildcards
from generator.importing.word_parts import choice_part, essay_part, matching_part, text_part, truth_part
from generator.problem.text_markdown import to_rich

_WORD_PARTS = {
    "multichoice": choice_part,
    "calculatedmulti": choice_part,
    "truefalse": truth_part,
    "shortanswer": text_part,
    "matching": matching_part,
    "essay": essay_part,
}
_LAST_SENTENCE = re.compile(r"(?s)(.*\w\w[.!?]|.*\}\} \w[.]) ([A-ZА-ЯІЇЄҐ][^$*`\n.!?]+[.!?])")
_NOT_A_SENTENCE = re.compile(r"\||\s|- |\d+\. |\$\$")
"""How tables, lists and displayed formulas begin."""


@dataclass(frozen=True)
class Converted:
    problem: dict[str, Any]
    """Its keys, as a bank has them."""
    notes: list[Message]
    """How it differs from the questions."""


def convert(
    questions: Sequence[Question], problem_id: str, language: Language, store: Callable[[bytes, str], str]
) -> Converted:
    """The problem, or `Unusable`. `store` keeps a picture with that suffix, and gives its path in the bank."""
    for question in questions:
        _check_type(question)
    notes: list[Message] = []
    wildcards = Wildcards(questions, notes)
    texts = Texts(wildcards, language, store, numbers_figures=_has_several_pictures(questions))
    builder = _Builder(texts)
    text = builder.add_one(questions[0]) if len(questions) == 1 else builder.add_several(questions)
    hints = [texts.markdown(hint, "feedback") for question in questions for hint in question.hints]
    problem = {
        "id": problem_id,
        "title": title_of(questions[0], problem_id),
        "tags": tags_of(questions),
        "given": wildcards.givens(),
        "steps": wildcards.steps,
        "text": text,
        "figure": _one_or_list(texts.figures),
        "ask": builder.parts,
        "hints": [hint for hint in hints if hint],
        "solution": builder.feedback.solution(),
        "solution_figure": _one_or_list(texts.solution_figures),
    }
    return Converted(_without_empty(problem, always="text"), list(dict.fromkeys(notes)))


def synchronised_groups(questions: Sequence[Question]) -> list[list[int]]:
    """The positions of the questions that Moodle gives one row of their shared datasets, in groups of two or more."""
    groups: list[tuple[set[object], list[int]]] = []
    for position, question in enumerate(questions):
        shared: set[object] = {(question.category, each) for each in question.datasets if each.is_shared}
        if question.is_synchronised and shared:
            touching = [group for group in groups if group[0] & shared]
            members = sorted([position, *(member for _, members in touching for member in members)])
            groups = [group for group in groups if group not in touching]
            groups.append((shared.union(*(datasets for datasets, _ in touching)), members))
    return [members for _, members in groups if len(members) > 1]


def _check_type(question: Question) -> None:
    if question.fault:
        raise Unusable(question.fault)
    if question.type == "description":
        raise Unusable(Message("importing.description"))
    if question.type not in TYPES:
        raise Unusable(Message("importing.other-type", type=shorten(question.type)))
    if len(question.gaps) > len(LETTERS):
        raise Unusable(Message("importing.many-gaps", count=len(question.gaps), limit=len(LETTERS)))


def _has_several_pictures(questions: Sequence[Question]) -> bool:
    sources = [question.text for question in questions]
    sources += [answer.text for question in questions for answer in question.answers]
    sources += [text for question in questions for text, _ in question.pairs]
    return sum(len(re.findall(r"<img\b|<svg\b|!\[", source.text)) for source in sources) > 1


def _one_or_list(items: list[Any]) -> Any:
    return items[0] if len(items) == 1 else items


def _without_empty(keys: dict[str, Any], always: str = "") -> dict[str, Any]:
    """Without the keys that have nothing to say."""
    return {key: value for key, value in keys.items() if key == always or value not in (None, "", [], {})}


class _Builder:
    """Makes the parts. Its methods give the problem's text."""

    def __init__(self, texts: Texts) -> None:
        self.texts, self.feedback = texts, Feedback(texts)
        self.parts: list[dict[str, Any]] = []

    def add_one(self, question: Question) -> str:
        text = self.texts.markdown(question.text, "statement", has_gaps=bool(question.gaps))
        if question.gaps:
            text, prompts = self._with_blanks(text, len(question.gaps))
            for number, (gap, prompt) in enumerate(zip(question.gaps, prompts, strict=True), 1):
                self._add_part(gap, f"gap{number}", prompt)
        else:
            self._add_part(question, "answer" if question.type in _WORD_PARTS else self._unknown(), "")
        self.feedback.of_question(question)
        return text

    def add_several(self, questions: Sequence[Question]) -> str:
        """A part for each question. The first one's statement is the problem's, as far as it can be cut off."""
        datasets = {each for question in questions for each in question.datasets}
        if len({each.name for each in datasets}) < len(datasets):
            raise Unusable(Message("importing.not-synchronised"))
        prompts = [self.texts.markdown(question.text, "statement") for question in questions]
        cut = _LAST_SENTENCE.fullmatch(prompts[0])
        text, prompts[0] = cut.groups() if cut else ("", prompts[0])
        for number, (question, prompt) in enumerate(zip(questions, prompts, strict=True), 1):
            self._add_part(question, f"x{number}", prompt)
            self.feedback.of_question(question)
        return text

    def _unknown(self) -> str:
        """A letter for the number that is asked for, which the worked solution prints."""
        return next((letter for letter in "xyz" if letter not in self.texts.wildcards.names.values()), "x")

    def _add_part(self, question: Question, wanted_id: str, prompt: str) -> None:
        wildcards = self.texts.wildcards
        part_id = unused(wanted_id, [*wildcards.names.values(), *(part["id"] for part in self.parts)], "_")
        if question.type in _WORD_PARTS:
            own = _WORD_PARTS[question.type](question, self.texts, self.feedback)
        else:
            own = number_part(question, part_id, wildcards, self.feedback)
        if question.points <= 0:
            self.texts.notes.append(Message("importing.no-points"))
        points = None if question.points <= 0 or question.points == 1 else question.points.normalize()
        mistakes = own.pop("mistakes", None)
        keys = (
            {"id": part_id, "type": None, "prompt": prompt} | own | {"points": points, "mistakes": mistakes}
        )
        self.parts.append(_without_empty(keys))

    def _with_blanks(self, text: str, count: int) -> tuple[str, list[str]]:
        """The text of a cloze, and a prompt for each gap.

        If the text ends with a line for each gap, these lines are the prompts. Otherwise the gaps are numbered.
        """
        if [int(number) for number in NUMBERED_GAP.findall(text)] != list(range(1, count + 1)):
            raise Unusable(Message("importing.hidden-gap"))
        if count == 1:
            return _gaps_as_blanks(text), [""]
        pieces = re.split(f"(\n\n|{re.escape(LINE_BREAK)})", text)
        start, lines = "".join(pieces[: -2 * count]), pieces[0::2][-count:]
        if start and all(map(_is_prompt, lines)):
            return start, [_gaps_as_blanks(line) for line in _without_own_letters(lines)]
        prompts = [self.texts.language.text("imported.gap", number=number + 1) for number in range(count)]
        return _gaps_as_blanks(NUMBERED_GAP.sub("(\\1)\xa0\\g<0>", text)), prompts


def _gaps_as_blanks(text: str) -> str:
    """The underscores get backslashes only where Markdown would take them for emphasis or a rule."""
    plain, escaped = (NUMBERED_GAP.sub(blank, text) for blank in ("_" * 5, r"\\_" * 5))
    return plain if to_rich(plain, inline=False) == to_rich(escaped, inline=False) else escaped


def _without_own_letters(lines: list[str]) -> list[str]:
    """The sheet letters the parts itself."""
    labels = [f"{letter}) " for letter in LETTERS.lower()[: len(lines)]]
    is_lettered = all(line.startswith(label) for line, label in zip(lines, labels, strict=True))
    return [line[len(labels[0]) :] for line in lines] if is_lettered else lines


def _is_prompt(line: str) -> bool:
    has_words = re.search(r"\w", NUMBERED_GAP.sub("", line))
    return len(NUMBERED_GAP.findall(line)) == 1 and bool(has_words) and not _NOT_A_SENTENCE.match(line)
