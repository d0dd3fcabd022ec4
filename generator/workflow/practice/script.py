"""Joins the practice page's JavaScript modules into the one script that it carries."""

import posixpath
import re
from collections.abc import Iterable, Mapping

from jinja2 import TemplateNotFound

from generator.base.messages import QuizError
from generator.kinds.registry import KINDS
from generator.typeset.pages import Theme

_MARKER = (
    "formula.js",
    "marker/text.js",
    "marker/vocabulary.js",
    "marker/units.js",
    "marker/tokens.js",
    "marker/grammar.js",
    "marker/formulas.js",
    "marker/amounts.js",
    "marker/numbers.js",
    "marker/marking.js",
    "marker/bands.js",
)
_INTERFACE = ("page.js", "progress.js", "question.js", "training.js", "mock.js", "explorer.js", "main.js")
_IMPORT = re.compile(r'(?m)^import \{(.*)\} from "(.*)";')
_EXPORT = re.compile(r"(?m)^export (?:const|class|(?:async )?function) (\w+|\[.*?\])")


def page_script(theme: Theme, bundled: Theme, kinds: Iterable[str]) -> tuple[str, list[str]]:
    """With warnings. A user's copy of a script that no longer fits the others would leave the page dead."""
    twins = _twins(theme, kinds)

    def modules(source: Theme) -> dict[str, str]:
        return _sources(source, _MARKER) | twins | _sources(source, _INTERFACE)

    own = modules(theme)
    misfit = _misfit(own)
    if not misfit:
        return _joined(own), []
    warning = (
        f"{theme.overrides}: the scripts in practice/ were made for another release ({misfit}), "
        "so the page has the bundled ones. Your other templates are used."
    )
    return _joined(modules(bundled)), [warning]


def marker_script(theme: Theme, kinds: Iterable[str]) -> str:
    """The marker alone, with the twins of these kinds of part."""
    return _joined(_sources(theme, _MARKER) | _twins(theme, kinds))


def _sources(theme: Theme, names: Iterable[str]) -> dict[str, str]:
    return {name: str(theme.source(f"practice/{name}")) for name in names}


def _twins(theme: Theme, kinds: Iterable[str]) -> dict[str, str]:
    sources: dict[str, str] = {}
    for twin in sorted({KINDS[name].twin or name for name in kinds}):
        try:
            sources |= _sources(theme, [f"kinds/{twin}.js"])
        except TemplateNotFound as error:
            raise QuizError(
                f'the practice page cannot mark a part of the kind "{twin}". '
                f"Add practice/kinds/{twin}.js to a template folder of your own (--templates)."
            ) from error
    return sources


def _misfit(modules: Mapping[str, str]) -> str:
    """An import that no module answers, if there is one."""
    for name, source in modules.items():
        for wanted, path in _IMPORT.findall(source):
            other = modules.get(posixpath.normpath(posixpath.join(posixpath.dirname(name), path)), "")
            exported = re.findall(r"\w+", " ".join(_EXPORT.findall(other)))
            for missing in (each for each in re.findall(r"\w+", wanted) if each not in exported):
                return f'{name} needs "{missing}" from {path}'
    return ""


def _joined(modules: Mapping[str, str]) -> str:
    """In the order given: their imports of each other are simply dropped."""
    return re.sub(r"(?m)^import .*\n|^export ", "", "\n".join(modules.values()))
