"""Makes an author's SVG file one that shows the same in a browser and in print, or says why it cannot."""

import base64
import re
from urllib.parse import unquote_to_bytes

from generator.bank.picture import DAMAGED, MAX_SIDE, Picture, open_bitmap
from generator.bank.picture_labels import replace_html_labels
from generator.base.messages import Message, QuizError
from generator.base.suggestions import shorten
from generator.base.xmltext import tag_of
from generator.figures import svg_file
from generator.figures.svg_file import Element, named

MAX_ELEMENTS = 100_000
MAX_FILTER_STEPS = 100
MAX_NESTED_FILES = 3

_IMPORT = re.compile(r"""@import\s*(?P<target>url\([^)]*\)|"[^"]*"|'[^']*')[^;{}]*;?""", re.IGNORECASE)
_ARGUMENT = r"(?:[^(),]|\((?:[^()]|\([^()]*\))*\))*"
"""Of a CSS function: it may hold brackets two deep, with commas in them."""
_LIGHT_OR_DARK = re.compile(rf"light-dark\((?P<light>{_ARGUMENT}),{_ARGUMENT}\)")
_VARIABLE = re.compile(rf"var\(\s*(?P<name>--[\w-]+)\s*(?:,(?P<default>{_ARGUMENT}))?\)")
_DEFINITION = re.compile(r"(?<![\w-])(--[\w-]+)\s*:\s*([^;{}]{1,200})")


def read_svg(data: bytes) -> Picture:
    root = _checked_tree(data, nesting=0)
    as_saved = svg_file.to_bytes(root)
    replace_html_labels(root)
    notes = _simplify_styles(root)
    if any(svg_file.text_of(each).strip() for each in named(root, "flowRoot")):
        notes.append(Message("picture.flowed-text"))
    _state_size(root)
    mended = svg_file.to_bytes(root)
    is_unchanged = mended == as_saved
    return Picture(data if is_unchanged else mended, "svg", tuple(svg_file.labels(root)), tuple(notes))


def _checked_tree(data: bytes, nesting: int) -> Element:
    if b"<!ENTITY" in data.replace(b"\0", b""):
        raise QuizError(Message("picture.entities"))
    try:
        root = svg_file.parse(data)
        if root.tag == "svg":  # As copied out of a web page; a browser shows no file without the namespace.
            root.set("xmlns", svg_file.NAMESPACE)
            root = svg_file.parse(svg_file.to_bytes(root))
            root.set("version", "1.1")
    except (SyntaxError, ValueError) as error:
        raise QuizError(DAMAGED) from error
    if root.tag != f"{{{svg_file.NAMESPACE}}}svg" or nesting > MAX_NESTED_FILES:
        raise QuizError(DAMAGED)
    has_handler = any(str(name).lower().startswith("on") for each in root.iter() for name in each.keys())  # noqa: SIM118
    if has_handler or named(root, "script"):
        raise QuizError(Message("picture.script"))
    _check_links(root, nesting)
    _check_work(root)
    return root


def _check_links(root: Element, nesting: int) -> None:
    for element, _, target in svg_file.links(root):
        is_hyperlink = tag_of(element) == "a" and target.startswith(("http:", "https:", "mailto:"))
        if target.startswith("data:image"):
            _check_embedded(target, nesting)
        elif target and not target.startswith("#") and not is_hyperlink:
            raise QuizError(Message("picture.link", target=shorten(target)))


def _check_embedded(address: str, nesting: int) -> None:
    kind, _, content = address.partition(",")
    try:
        data = unquote_to_bytes(content)
        if kind.endswith(";base64"):
            data = base64.b64decode(data + b"==")
        if "svg" in kind:
            _checked_tree(data, nesting + 1)
        else:
            with open_bitmap(data, "PNG", "JPEG", "GIF", "WEBP"):
                pass
    except (OSError, SyntaxError, ValueError) as error:
        raise QuizError(Message("picture.damaged-inside")) from error


def _check_work(root: Element) -> None:
    """Copies of copies multiply, and each step of a filter passes over the whole picture."""
    by_id = {f"#{element.get('id')}": element for element in root.iter()}
    copied = {
        element: by_id.get(target) for element, _, target in svg_file.links(root) if tag_of(element) == "use"
    }
    counts: dict[Element, int] = {}

    def count(element: Element) -> int:
        if element not in counts:
            counts[element] = 0  # A copy of itself draws nothing.
            original = copied.get(element)
            children = list(element) if original is None else [original]
            counts[element] = 1 + sum(map(count, children))
        return counts[element]

    try:
        is_too_large = count(root) > MAX_ELEMENTS
    except RecursionError:
        is_too_large = True
    filter_steps = sum(len(each) for each in named(root, "filter"))
    if is_too_large or filter_steps > MAX_FILTER_STEPS:
        raise QuizError(Message("picture.too-complex", elements=MAX_ELEMENTS, steps=MAX_FILTER_STEPS))


def _simplify_styles(root: Element) -> list[Message]:
    """Write out what only a browser understands. It returns a warning for each style that cannot be had."""
    sheets = named(root, "style")
    styles = [each.text or "" for each in sheets] + [each.get("style", "") for each in root.iter()]
    variables: dict[str, str] = {}
    for style in styles:
        for name, value in _DEFINITION.findall(style):
            variables.setdefault(name, value)

    def plain(style: str) -> str:
        style = _VARIABLE.sub(lambda use: variables.get(use["name"]) or use["default"] or use[0], style)
        return _LIGHT_OR_DARK.sub(lambda colours: colours["light"].strip(), style)

    notes = []
    for sheet in sheets:
        for match in _IMPORT.finditer(sheet.text or ""):
            notes.append(Message("picture.import", target=shorten(match["target"])))
        if sheet.text:
            simpler = plain(_IMPORT.sub("", sheet.text))
            if simpler != sheet.text:
                sheet.text = simpler
    for element in root.iter():
        for attribute in ("style", "fill", "stroke"):
            if attribute in element.attrib:
                element.set(attribute, plain(element.get(attribute, "")))
    return notes


def _state_size(root: Element) -> None:
    """A browser gives a picture of no stated size whatever room there is, which in a figure is none."""
    width, height = svg_file.size_of(root)
    if not (0.01 < width < 100 * MAX_SIDE and 0.01 < height < 100 * MAX_SIDE):
        raise QuizError(Message("picture.no-size"))
    if not (svg_file.pixels(root.get("width")) and svg_file.pixels(root.get("height"))):
        svg_file.set_size(root, width, height)
