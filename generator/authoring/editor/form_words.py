"""Rewords the messages whose advice is written in YAML, for a user who sees only the editor's form."""

from generator.base.messages import Message, rewritten

BY_CODE = {
    "bank.list-without-range": Message("editor.list-without-range"),
    "bank.range-needs-step": Message("editor.range-needs-step"),
    "bank.reversed-range": Message("editor.reversed-range"),
    "draw.widen-tolerance": Message("editor.widen-tolerance"),
    "kinds.absolute-tolerance": Message("editor.absolute-tolerance"),
    "kinds.add-complex": Message("editor.add-complex"),
    "kinds.add-form": Message("editor.add-form"),
    "kinds.add-options": Message("editor.add-options"),
    "kinds.case-may-matter": Message("editor.case-may-matter"),
    "kinds.empty-range": Message("editor.reversed-range"),
    "kinds.make-whole": Message("editor.make-whole"),
    "kinds.name-the-variable": Message("editor.name-the-variable"),
    "kinds.option-names-letters": Message("editor.option-names-letters"),
    "kinds.option-points-back": Message("editor.option-points-back"),
    "kinds.range-or-formula": Message("editor.range-or-formula"),
    "kinds.too-many-texts": Message("editor.too-many-texts"),
    "problem.text.no-language": Message("editor.no-translation"),
    "problem.text.not-a-name": Message("editor.not-a-name"),
    "problem.text.picture": Message("editor.picture-in-text"),
    "si.handbook": Message("editor.handbook"),
}


def in_form_words(message: Message) -> Message:
    """The message, and each one inside it, with the names of the form's fields in place of YAML keys."""
    return rewritten(message, _reworded)


def _reworded(message: Message) -> Message:
    values = message.values
    match message.code:
        case "bank.not-a-number":
            return Message("editor.not-a-number", text=values["text"])
        case "check.hidden-value":
            return Message("editor.hidden-value", name=values["name"])
        case "check.relative-level":
            return Message("editor.relative-level", decibels=values["decibels"])
        case "check.wide-tolerance":
            return Message("editor.wide-tolerance", amount=values["amount"], share=values["share"])
        case "check.wrong-dimension":
            found, unit, light = values["found"], values["unit"], values["light"]
            return Message("editor.wrong-dimension", found=found, unit=unit, light=light)
        case "kinds.rubric-total":
            return Message("editor.rubric-total", total=values["total"], points=values["points"])
        case "matching.list-length":
            return Message("editor.list-length", most=values["most"], found=values["found"])
    return BY_CODE.get(message.code, message)
