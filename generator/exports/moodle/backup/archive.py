"""The backup as one zip file."""

import io
import zipfile

from generator.base.xmltext import DECLARATION, document, element
from generator.exports.moodle.backup import activity
from generator.exports.moodle.backup.bank import BankWriter
from generator.exports.moodle.backup.ids import FOLDER
from generator.exports.moodle.model import Quiz

_EMPTY = {
    "roles.xml": "roles_definition",
    "scales.xml": "scales_definition",
    "outcomes.xml": "outcomes_definition",
    "groups.xml": "groups",
    f"{FOLDER}/roles.xml": "roles",
    f"{FOLDER}/grades.xml": "activity_gradebook",
}
"""A restore stops without these files. Moodle makes the gradebook's column by itself."""


def backup_bytes(quiz: Quiz) -> bytes:
    output = io.BytesIO()
    with zipfile.ZipFile(output, "w") as archive:
        with archive.open(_member("questions.xml"), "w") as questions:
            questions.write(DECLARATION + b"<question_categories>")
            bank = BankWriter(questions, quiz.fingerprint)
            slot_categories = _write_bank(bank, quiz)
            questions.write(b"</question_categories>")
        documents = {
            "moodle_backup.xml": activity.manifest(quiz),
            "files.xml": element("files", *bank.files),
            f"{FOLDER}/module.xml": activity.module(quiz),
            f"{FOLDER}/quiz.xml": activity.activity(quiz, bank.entries, slot_categories),
            f"{FOLDER}/inforef.xml": activity.references(bank.categories),
        }
        documents |= {name: element(root) for name, root in _EMPTY.items()}
        for name, root in documents.items():
            archive.writestr(_member(name), document(root))
        for digest, content in bank.blobs.items():
            archive.writestr(_member(f"files/{digest[:2]}/{digest}"), content)
    return output.getvalue()


def _write_bank(bank: BankWriter, quiz: Quiz) -> list[int]:
    """Returns the category of each slot."""
    top = bank.category("top", parent=0)
    exam = bank.category(quiz.category, top, [quiz.sheet] if quiz.sheet else [])
    slot_categories = []
    for slot in quiz.slots:
        slot_categories.append(bank.category(slot.name, exam))
        for problem, questions in slot.problems.items():
            bank.category(problem, slot_categories[-1], questions)
    return slot_categories


def _member(name: str) -> zipfile.ZipInfo:
    """With no date, and the same on every system."""
    member = zipfile.ZipInfo(name)
    member.compress_type = zipfile.ZIP_DEFLATED
    member.create_system = 0
    return member
