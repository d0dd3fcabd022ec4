"""Every message exists in both languages, with the values that the code gives it."""

import ast
import re
from functools import cache
from pathlib import Path

import jinja2
import polib

ROOT = Path(__file__).resolve().parents[2]
LOCALE = ROOT / "generator" / "locale"
INTERFACES = ("cli", "app")


@cache
def catalogue(language):
    """Each code's texts: one, or one for each plural form."""
    entries = {}
    for path in (LOCALE / language).glob("*.po"):
        for entry in polib.pofile(str(path), check_for_duplicates=True):
            assert entry.msgid.rpartition(".")[0] == path.stem, f"{entry.msgid} is in {path.name}"
            assert not entry.fuzzy, entry.msgid
            entries[entry.msgid] = list(entry.msgstr_plural.values()) or [entry.msgstr]
    return entries


def fields(text):
    """A plural form may leave the count out, as in "one student"."""
    return set(re.findall(r"(?<!\{)\{(\w+)(?::[.\w%]+)?\}", text)) - {"count"}


@cache
def calls():
    """Each call of `Message` and `QuizError` in the source: its place, the name that it calls, and the call."""
    found = []
    for path in (ROOT / "generator").rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_bytes())):
            if isinstance(node, ast.Call) and getattr(node.func, "id", "") in ("Message", "QuizError"):
                found.append((f"{path.relative_to(ROOT).as_posix()}:{node.lineno}", node.func.id, node))
    return found


def messages():
    return (
        words_in_templates()
        + words_in_scripts()
        + [
            (place, call)
            for place, name, call in calls()
            if name == "Message" and ast.unparse(call.args[0]).rpartition(".")[2] != "code"
        ]
    )


@cache
def words_in_templates():
    """Each call of `t` in the app's templates, in the form that `messages` gives."""
    found = []
    for path in (ROOT / "templates" / "app").rglob("*.j2"):
        for call in jinja2.Environment().parse(path.read_text(encoding="utf-8")).find_all(jinja2.nodes.Call):
            if getattr(call.node, "name", "") == "t":
                code = ast.Constant(call.args[0].value)
                keywords = [ast.keyword(each.key, ast.Constant(None)) for each in call.kwargs]
                found.append((f"{path.name}:{call.lineno}", ast.Call(ast.Name("t"), [code], keywords)))
    return found


@cache
def words_in_scripts():
    """The same for the app's scripts, which write `t("code", { name, other: value })`."""
    found = []
    for path in (ROOT / "templates" / "app").rglob("*.js"):
        for code, values in re.findall(
            r'\bt\("([^"]+)"(?:, \{ (.*?) \}\))?', path.read_text(encoding="utf-8")
        ):
            keywords = [
                ast.keyword(name, ast.Constant(None)) for name in re.findall(r"(?:^|, )(\w+)", values)
            ]
            found.append((path.name, ast.Call(ast.Name("t"), [ast.Constant(code)], keywords)))
    return found


def advised(code):
    """The message to which this entry is an interface's advice, if it is that."""
    interface, _, rest = code.partition(".")
    return rest if interface in INTERFACES and rest in catalogue("en") else None


def test_both_languages_have_the_same_messages():
    assert len(catalogue("en")) > 10
    assert catalogue("en").keys() ^ catalogue("uk").keys() == set()


def test_both_languages_print_the_same_values():
    english, ukrainian = catalogue("en"), catalogue("uk")
    for code in english:
        texts = [*english[code], *ukrainian.get(code, [])]
        assert all(fields(text) == fields(texts[0]) for text in texts), code
        assert ("{count" in english[code][-1]) == ("{count" in ukrainian[code][-1]), code


def test_the_ukrainian_is_ukrainian():
    for code, texts in catalogue("uk").items():
        has_words = len(re.findall(r"\b[a-z]{3,}\b", re.sub(r"\{.*?\}", "", catalogue("en")[code][0]))) > 1
        assert len(texts) in (1, 3), code
        for text in texts:
            assert text and not re.search("[ыэъё]", text), code
            assert not has_words or re.search("[а-яіїєґ]", text, re.IGNORECASE), code


def test_each_message_in_the_source_is_in_the_catalogue_with_its_values():
    for place, call in messages():
        assert isinstance(call.args[0], ast.Constant), f"{place}: write the code out, so that it can be found"
        code, given = call.args[0].value, {keyword.arg for keyword in call.keywords}
        assert code in catalogue("en"), f"{place}: {code}"
        assert given - {"count"} == fields(catalogue("en")[code][0]), f"{place}: {code}"
        needs_count = len(catalogue("uk")[code]) > 1 or "{count" in catalogue("en")[code][-1]
        assert "count" in given or not needs_count, f"{place}: {code}"


def test_no_entry_is_unused():
    used = {getattr(call.args[0], "value", None) for _, call in messages()}
    assert [code for code in catalogue("en") if code not in used and not advised(code)] == []


def test_advice_uses_only_the_values_of_its_message():
    for code, texts in catalogue("en").items():
        if message := advised(code):
            assert fields(texts[0]) <= fields(catalogue("en")[message][0]), code


def test_only_the_command_line_names_flags_and_commands():
    pattern = (
        r"(?<![\w-])--[a-z]|dipolequiz (build|scan|review|grade|check|new|practice|preview|import|list)\b"
    )
    for language in ("en", "uk"):
        for code, texts in catalogue(language).items():
            assert code.startswith("cli.") or not re.search(pattern, " ".join(texts)), code


def test_no_error_is_raised_as_plain_text():
    """`QuizError` takes a text for the sake of other people's programs, so the type checker lets one pass."""
    for place, name, call in calls():
        if name == "QuizError":
            assert not isinstance(call.args[0], ast.Constant | ast.JoinedStr | ast.BinOp), place
