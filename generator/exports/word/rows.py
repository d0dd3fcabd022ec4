"""Prepares a row of MathML for Word, whose brackets and functions hold what they apply to."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from itertools import takewhile
from xml.etree.ElementTree import Element as Node

from generator.typeset.maths.breaks import PUNCTUATION, RELATIONS, SIGNS
from generator.typeset.maths.elements import SCRIPTED, group, is_fence, is_function, token

_GROUPS = ("math", "mrow", "mstyle", "mpadded")
_OPENERS = frozenset("([{⟨⌊⌈")
_CLOSERS = frozenset(")]}⟩⌋⌉")
_BARS = frozenset("|‖")


def operator(node: Node) -> str:
    return (node.text or "") if node.tag == "mo" else ""


def arranged(nodes: Iterable[Node]) -> list[Node]:
    """The nodes without mere grouping, and with an `mfenced` for each pair of brackets."""
    return _without_gaps_at_functions(_paired(_joined(_ungrouped(nodes))))


def _ungrouped(nodes: Iterable[Node]) -> Iterator[Node]:
    for node in nodes:
        if node.tag not in _GROUPS:
            yield node
        elif node.tag == "mpadded" and len(node) == 1 and node[0].tag == "mphantom":
            yield group("mphantom", *node[0], **node.attrib)
        elif len(node) and is_fence(node[0], "prefix"):
            yield _between_fences(list(node))
        else:
            yield from _ungrouped(node)


def _joined(nodes: Iterable[Node]) -> list[Node]:
    """The nodes, with the pieces of a number or of an upright text as one."""
    row: list[Node] = []
    for node in nodes:
        if row and row[-1].tag == node.tag == "mn":
            row[-1] = token("mn", f"{row[-1].text}{node.text}")
        elif row and row[-1].tag == "mn" and node.tag in SCRIPTED and node[0].tag == "mn":
            row[-1] = _with_base(node, token("mn", f"{row[-1].text}{node[0].text}"))
        elif row and _is_upright(row[-1]) and _is_upright(node):
            row[-1] = token("mtext", f"{row[-1].text}{node.text}")
        else:
            row.append(node)
    return row


def _is_upright(node: Node) -> bool:
    look = node.tag, node.get("mathvariant", "")
    return bool(node.text) and not is_function(node) and look in (("mtext", ""), ("mi", "normal"))


def _between_fences(nodes: list[Node]) -> Node:
    r"""From `\left` to `\right`; `cases` has no right bracket."""
    opening, *inside = nodes
    closing = inside.pop().text if inside and is_fence(inside[-1], "postfix") else ""
    return _fenced(opening.text or "", inside, closing or "")


def _fenced(opening: str, inside: list[Node], closing: str) -> Node:
    return group("mfenced", *inside, open=opening, close=closing)


@dataclass
class _Open:
    """A bracket that waits for its partner, and what has followed it."""

    bracket: Node
    inside: list[Node] = field(default_factory=list)


def _paired(nodes: Iterable[Node]) -> list[Node]:
    stack = [_Open(Node("math"))]

    def give_up() -> None:
        lone = stack.pop()
        stack[-1].inside += [lone.bracket, *lone.inside]

    for node in nodes:
        # In (a + b)², the power stands on the closing bracket alone.
        symbol = _symbol(node[0] if node.tag in SCRIPTED else node)
        while symbol in _CLOSERS and _symbol(stack[-1].bracket) in _BARS:
            give_up()
        closes_bracket = symbol in _CLOSERS and len(stack) > 1
        closes_bar = symbol in _BARS and symbol == _symbol(stack[-1].bracket) and stack[-1].inside
        if closes_bracket or closes_bar:
            opened = stack.pop()
            pair = _fenced(_symbol(opened.bracket), opened.inside, symbol)
            stack[-1].inside.append(_with_base(node, pair) if node.tag in SCRIPTED else pair)
        elif _symbol(node) in _OPENERS | _BARS:
            stack.append(_Open(node))
        else:
            stack[-1].inside.append(node)
    while len(stack) > 1:
        give_up()
    return stack[0].inside


def _symbol(node: Node) -> str:
    return (node.text or "") if node.tag in ("mo", "mi") else ""


def _with_base(scripted: Node, base: Node) -> Node:
    return group(scripted.tag, base, *scripted[1:])


def _without_gaps_at_functions(row: list[Node]) -> list[Node]:
    """Word sets a function's name off by itself."""
    functions = {position for position, node in enumerate(row) if is_function(node)}
    return [
        node
        for position, node in enumerate(row)
        if not (functions & {position - 1, position + 1} and node.tag == "mspace" and space_width(node) < 0.2)
    ]


def argument(row: list[Node]) -> list[Node]:
    """What a function applies to, at the start of the row: a bracket, or a product such as 2kl."""
    if row and (row[0].tag == "mfenced" or is_function(row[0])):
        return row[:1] if row[0].tag == "mfenced" else row[: 1 + len(argument(row[1:]))]
    return list(takewhile(lambda node: node.tag not in ("mo", "mspace") and not is_function(node), row))


def first_term(row: list[Node]) -> list[Node]:
    """What an integral or a sum applies to, at the start of the row."""
    for position, node in enumerate(row):
        if operator(node) in RELATIONS | PUNCTUATION or (position and operator(node) in SIGNS):
            return row[:position]
    return row


def space_width(node: Node) -> float:
    """Of an `mspace`, in ems; 0 if it is negative or in another unit."""
    try:
        return max(0.0, float(node.get("width", "").removesuffix("em")))
    except ValueError:
        return 0.0
