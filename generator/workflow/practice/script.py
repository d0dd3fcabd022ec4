"""Joins the practice page's JavaScript modules into the one inline script that its content policy allows."""

import posixpath
from collections.abc import Callable, Iterable, Sequence
from contextlib import suppress

import tree_sitter_javascript
from jinja2 import TemplateNotFound
from tree_sitter import Language, Node, Parser, Query, QueryCursor

from generator.base.messages import Message, QuizError
from generator.kinds.registry import KINDS
from generator.typeset.pages import Theme

_JAVASCRIPT = Language(tree_sitter_javascript.language())
_PARTS = Query(
    _JAVASCRIPT,
    """
    (import_statement source: (string (string_fragment) @path))
    (import_specifier name: (_) @imported)
    (export_statement declaration: (_ name: (_) @exported))
    (export_statement declaration: (_ (variable_declarator name: [
        (identifier) @exported (array_pattern (identifier) @exported)])))
    [(import_specifier alias: (_)) (import_clause [(identifier) (namespace_import)])
        (export_statement ["default" "*" (export_clause) (namespace_export)])] @unsupported
    """,
)


def page_script(theme: Theme, bundled: Theme, kinds: Iterable[str]) -> tuple[str, list[Message]]:
    """The script, and warnings. If the user's own modules cannot be joined, the bundled ones replace them."""
    twins = sorted({f"kinds/{KINDS[name].twin or name}.js" for name in kinds})
    # The marker of numbers comes first: it loads what a user's twin may use without importing it.
    entries = ["kinds/number.js", *twins, "main.js"]
    installed = Bundle(entries, lambda _: [bundled, theme])
    if not theme.overrides:
        return installed.script, []
    # A marker of another release would misread the patterns and the keys that this one gives it.
    markers = {name for name in installed.exports if name.startswith(("marker/", "kinds/", "formula.js"))}
    try:
        own = Bundle(entries, lambda _: [theme])
        if all(installed.exports[name] <= own.exports.get(name, set()) for name in markers):
            return own.script, []
        own = Bundle(entries, lambda name: [bundled, theme] if name in markers else [theme])
        return own.script, [Message("script.marker-set-aside", folder=theme.overrides)]
    except QuizError as error:
        return installed.script, [Message("script.set-aside", folder=theme.overrides, cause=error.message)]


class Bundle:
    """Some modules and all that they import, each from the first of its themes that has it.

    Each module has a scope of its own. What it exports is visible to all that follow it.
    """

    def __init__(self, entries: Iterable[str], themes_of: Callable[[str], Sequence[Theme]]) -> None:
        self.script, self._themes_of = "", themes_of
        self.exports: dict[str, set[str]] = {}
        for name in entries:
            self._add(name)
            if name not in self.exports:
                raise QuizError(Message("script.no-twin", kind=posixpath.basename(name).removesuffix(".js")))

    def _add(self, name: str) -> None:
        """Adds a module, if it exists, after those that it imports."""
        for theme in self._themes_of(name):
            if name not in self.exports:
                with suppress(TemplateNotFound):
                    tree = Parser(_JAVASCRIPT).parse(theme.source(f"practice/{name}").encode())
                    self.exports[name] = set()
                    body = "\n".join(self._statement(each, name) for each in tree.root_node.children)
                    names = f"{{ {', '.join(sorted(self.exports[name]))} }}"
                    self.script += f"const {names} = await (async () => {{\n{body}\nreturn {names};\n}})();\n"

    def _statement(self, statement: Node, name: str) -> str:
        """The statement without its `import` or `export`."""
        found = QueryCursor(_PARTS).captures(statement)
        if statement.has_error or "unsupported" in found:
            raise QuizError(Message("script.not-understood", file=name, line=statement.start_point.row + 1))
        self.exports[name] |= set(map(_text, found.get("exported", [])))
        if "path" not in found:
            return _text(statement.child_by_field_name("declaration") or statement)
        path = _text(found["path"][0])
        other = posixpath.normpath(posixpath.join(posixpath.dirname(name), path))
        self._add(other)
        if missing := set(map(_text, found.get("imported", []))) - self.exports.get(other, set()):
            raise QuizError(Message("script.missing-name", file=name, name=min(missing), path=path))
        return ""


def _text(node: Node) -> str:
    return (node.text or b"").decode()
