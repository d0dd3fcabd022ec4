"""A class of four with a small exam, its grading worksheet, and ways to hand in and review its sheets."""

import csv
import io
import zipfile

import generator
from generator.grading.decisions import AnswerDecision, PageDecision, Step
from generator.workflow.folder.opening import open_exam
from generator.workflow.review.session import ReviewSession
from tests.scanning.exam import Exam
from tests.support import write

PROBLEM = {
    "id": "sum",
    "given": {"a": 14, "n": {"from": 1, "to": 900}},
    "text": "Given {{ a }} and {{ n }}.",
    "ask": [
        {"id": "b", "prompt": "Triple the first.", "answer": "3 * a"},
        {"id": "c", "prompt": "Halve the first.", "answer": "a / 2", "points": 2},
    ],
}
"""Its key is 42 for one point and 7 for two."""

TITLES = {
    "en": "Identifier,Full name,Email address,Status,Grade,Maximum grade,Grade can be changed,"
    "Last modified (submission),Last modified (grade),Feedback comments",
    "uk": "Ідентифікатор,Повна назва,Електронна пошта,Статус,Оцінка,Максимальна оцінка,Оцінка може бути змінена,"
    "Востаннє змінювалося (здача),Востаннє змінювалося (оцінка),Відгук - коментарем",
    "other": "Kennung,Wer,Post,Lage,Note,Bestnote,Änderbar,Abgegeben,Benotet,Bemerkung",
}
PREFIXES = {"en": "Participant ", "uk": "Учасник", "other": "Teilnehmer/in"}
PEOPLE = [
    (31, "Коваль Ігор", "ihor@example.com"),
    (7, "Ann_Marie O'Lee", "ann@example.com"),
    (1204, "Їжак Олена", "olena@example.com"),
    (12, "Bob Ray", "bob@example.com"),
]


def worksheet_rows(people=PEOPLE, language="en", maximum="20.00"):
    rows = [
        [f"{PREFIXES[language]}{number}", name, email, "No submission", "", maximum, "Yes", "-", "-", ""]
        for number, name, email in people
    ]
    return [TITLES[language].split(","), *rows]


def save_rows(path, rows, delimiter=",", encoding="utf-8-sig"):
    with path.open("w", encoding=encoding, newline="") as file:
        csv.writer(file, delimiter=delimiter).writerows(rows)
    return path


def members(path):
    with zipfile.ZipFile(path) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def jpeg(picture):
    file = io.BytesIO()
    picture.save(file, "JPEG", quality=85)
    return file.getvalue()


def build_exam(root, worksheet, **options):
    options = {"seed": "1", "formats": ["pdf"], "answer_sheets": True, **options}
    return generator.build(
        write(root / "bank.yaml", [PROBLEM]), roster=worksheet, out=root / "exam", **options
    )


class Course(Exam):
    def session(self):
        with open_exam(self.folder) as exam:
            return ReviewSession(exam)

    def decide(self, **step):
        self.session().change_decisions(lambda decisions: decisions.after(Step(screen="confirm", **step)))

    def confirm_answers(self):
        """Accept every reading, as an instructor who agrees with all of them."""
        answers = [answer for each in self.session().state().examined for answer in each.answers.values()]
        self.decide(answers={answer.key: AnswerDecision(text=answer.text) for answer in answers})

    def give(self, page, student):
        self.decide(pages={page.id: PageDecision(is_owner_given=True, owner=student)})
