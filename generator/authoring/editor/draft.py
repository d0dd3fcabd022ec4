"""A problem that is being edited, and the YAML that would be saved for it."""

import re
import unicodedata
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from generator.bank.read_problem import read_problem
from generator.bank.spec import ProblemSpec
from generator.base.language import ANY_LANGUAGE
from generator.base.messages import QuizError
from generator.base.validation import validate
from generator.base.yaml_editing import YamlText
from generator.base.yaml_patching import is_same
from generator.base.yamlfile import Document
from generator.problem.model import Problem
from generator.problem.reader import Reader
from generator.problem.text import Localised

_INVISIBLE = re.compile("[\x00-\x08\x0e-\x1f\x7f-\x9f\xad\u200b\ufeff\ufffe\uffff]")
_SYMBOL_FONT = re.compile("[\ud800-\uf8ff]")
"""Word's Symbol font puts its letters here. They are shown as missing, since leaving them out would hide the loss."""


@dataclass(frozen=True)
class Draft:
    file: Path
    """The bank file that holds it, or is to hold it."""
    source: str
    """The problem's YAML as it was last opened, saved or typed. It gives the comments and the layout."""
    data: dict[str, Any]
    """What the form shows. A field may be empty."""

    def written(self) -> YamlText:
        source = YamlText(self.source, str(self.file))
        data = _with_prompts(_in_usual_order(_tidied(self.data, source.data), source.data))
        try:
            return source.with_data(data)
        except QuizError:
            return source.with_data(data, expands_aliases=True)

    def document(self) -> Document:
        """For `read_alone`. A new problem has no id of its own until it is saved."""
        return replace(self, data=self.data | {"id": self.data.get("id") or "draft"}).written().document


def read_alone(document: Document) -> Problem:
    """The problem of a document that holds nothing else. The paths of its places start at the problem."""
    reader = Reader(document)
    return read_problem(validate(document, ProblemSpec), reader, Localised({ANY_LANGUAGE: ""}, reader.place))


def _tidied(value: Any, old: Any) -> Any:
    """The value without its empty fields. What has not changed stays exactly as it is."""
    if is_same(value, old):
        return value
    if isinstance(value, dict):
        olds = old if isinstance(old, dict) else {}
        pairs = {key: _tidied(each, olds.get(key)) for key, each in value.items()}
        return {_tidy_text(key): each for key, each in pairs.items() if each or each == olds.get(key)}
    if isinstance(value, list):
        items = [_tidied(each, _old_item(each, index, old)) for index, each in enumerate(value)]
        while items and not items[-1]:
            items.pop()
        return items
    return _tidy_text(value)


def _old_item(item: Any, index: int, old: Any) -> Any:
    if not isinstance(old, list):
        return None
    return old[old.index(item)] if item in old else next(iter(old[index:]), None)


def _tidy_text(text: str) -> str:
    """A typed or pasted text, without what a YAML file cannot hold or does not give back."""
    text = re.sub("\r\n|[\r\x0b\x0c\x85\u2028\u2029]", "\n", text).replace("\t", " ")
    text = unicodedata.normalize("NFC", _SYMBOL_FONT.sub("□", _INVISIBLE.sub("", text)))
    text = re.sub("(?m)^[- \xa0]+|:\xa0+", lambda spaces: spaces[0].replace("\xa0", " "), text)
    return re.sub(r"(?m)[^\S\n]+$", "", text).strip()


def _with_prompts(problem: dict[str, Any]) -> dict[str, Any]:
    """Each of several parts must have a prompt. It may be empty, where the text asks "a) …, b) …"."""
    parts = problem.get("ask")
    if not isinstance(parts, list) or len(parts) < 2 or not all(isinstance(part, dict) for part in parts):
        return problem
    return problem | {"ask": [part | {"prompt": part.get("prompt", "")} for part in parts]}


def _in_usual_order(data: dict[str, Any], old: dict[str, Any]) -> dict[str, Any]:
    """A key that is new to the problem goes where the manual has it."""
    usual = list(ProblemSpec.model_fields)
    keys = [key for key in data if key in old or key not in usual]
    for rank, key in enumerate(usual):
        if key in data and key not in keys:
            earlier = [index for index, other in enumerate(keys) if other in usual[:rank]]
            keys.insert(max(earlier, default=-1) + 1, key)
    return {key: data[key] for key in keys}
