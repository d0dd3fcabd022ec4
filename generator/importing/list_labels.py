"""The bullets, numbers and letters that a browser puts before the items of an HTML list."""

import re
from string import ascii_lowercase
from typing import Any

_ROMAN_UNITS = ("", "i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix")


def labels_of(html_list: Any, items: list[Any]) -> list[str]:
    """The label of each item, such as `-`, `2.` or `b)`. The list and its items are elements of lxml."""
    if html_list.tag == "ul":
        return ["-"] * len(items)
    is_reversed = "reversed" in html_list.attrib
    number = _whole(html_list.get("start", ""), default=len(items) if is_reversed else 1)
    labels = []
    for item in items:
        number = _whole(item.get("value", ""), default=number)
        labels.append(_label(number, _numbering(item) or _numbering(html_list)))
        number += -1 if is_reversed else 1
    return labels


def is_markdown_list(labels: list[str]) -> bool:
    """Whether Markdown prints these very labels. It knows no letters, and counts on from the first number."""
    if not labels or labels[0] == "-":
        return True
    first = labels[0].removesuffix(".")
    return first.isdigit() and labels == [f"{int(first) + index}." for index in range(len(labels))]


def _whole(text: str, default: int) -> int:
    return int(text) if re.fullmatch(r"\s*-?[0-9]{1,4}\s*", text) else default


def _numbering(element: Any) -> str:
    """As the attribute `type` names it: 1, a, A, i or I. Empty if the element does not say."""
    styled = re.search("(lower|upper)-(alpha|latin|roman)", element.get("style", ""))
    if not styled:
        return str(element.get("type", ""))
    letter = "i" if styled[2] == "roman" else "a"
    return letter.upper() if styled[1] == "upper" else letter


def _label(number: int, numbering: str) -> str:
    if numbering in ("a", "A") and number > 0:
        label = ascii_lowercase[(number - 1) % len(ascii_lowercase)]
    elif numbering in ("i", "I") and number > 0:
        label = "x" * (number // 10) + _ROMAN_UNITS[number % 10]
    else:
        return f"{number}."
    return f"{label.upper() if numbering.isupper() else label})"
