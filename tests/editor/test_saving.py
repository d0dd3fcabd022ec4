"""The file is the only store: it keeps what was not changed, and holds what the form showed."""

import copy
import io
import json
import random
import shutil
from dataclasses import replace

import pytest
import yaml
from PIL import Image

from generator.authoring.editor import bank_file
from generator.authoring.editor.draft import Draft
from generator.bank.library import load_bank
from generator.base.resources import BANKS
from generator.base.yaml_editing import YamlText
from tests.editor.author import BANK
from tests.support import write

BUNDLED = sorted(path for path in BANKS.glob("*/*.yaml") if "\nproblems:" in path.read_text(encoding="utf-8"))
WORDS = [
    *(
        "x",
        "0,5",
        "1e-7",
        "007",
        "-3",
        "2.50",
        "no",
        "null",
        "true",
        "~",
        "- a",
        "a: b",
        "# c",
        "a #b",
        "[1, 2]",
        "*a",
    ),
    *(
        "{{ U }} В",
        "it's",
        '"q"',
        r"$\beta$ it's",
        r"\nu",
        "a,b",
        "50%",
        "? x",
        "|",
        "ім’я",
        "a\n  b\n\n# c",
        "a\xa0b",
    ),
    "a long text with $maths$ and {{ values }}, " * 4 + "which is folded",
]
EXAM = "title: Test\nlanguage: en\nvariants: 2\nbanks: [mine.yaml]\nquestions: [ohm]\n"


def loaded(text):
    return yaml.load(text, yaml.CBaseLoader)


def places(text, path):
    file = YamlText(text, str(path))
    for index in range(len(file.data["problems"])):
        yield bank_file.Stored(path, path, text, index, file.item("problems", index).text)


@pytest.mark.parametrize("path", BUNDLED, ids=lambda path: path.stem)
def test_opening_and_saving_a_bundled_problem_changes_no_byte(path):
    text = path.read_text(encoding="utf-8")
    for stored, problem in zip(places(text, path), loaded(text)["problems"], strict=True):
        assert f"id: {problem['id']}" in stored.source
        assert stored.with_draft(Draft(path, stored.source, problem), "").text.encode() == path.read_bytes()


def collections(value):
    if isinstance(value, dict | list):
        yield value
        for each in value.values() if isinstance(value, dict) else value:
            yield from collections(each)


def any_value(chance):
    one, other = chance.choice(WORDS), chance.choice(WORDS)
    return chance.choice(
        [one, one, [one, other], {"uk": one, "en": other}, [{"id": one, "steps": {"a": other}}]]
    )


def edit(problem, chance):
    """Change, add, remove, move or rename one thing inside the problem."""
    owner = chance.choice(list(collections(problem))[1:])
    items = list(owner.items()) if isinstance(owner, dict) else list(enumerate(owner))
    index, new_key = chance.randrange(len(items)), f"{chance.randrange(10**6)}"
    match chance.choice(["change", "change", "add", "remove", "move", "rename"]):
        case "change":
            items[index] = items[index][0], any_value(chance)
        case "add":
            items.insert(index + chance.randrange(2), (new_key, any_value(chance)))
        case "remove" if len(items) > 1:
            del items[index]
        case "move":
            items.insert(chance.randrange(len(items)), items.pop(index))
        case "rename":
            items[index] = new_key, items[index][1]
    owner.clear()
    owner.update(items) if isinstance(owner, dict) else owner.extend(value for _, value in items)


@pytest.mark.parametrize("seed", range(40))
def test_after_random_edits_the_file_holds_what_the_form_showed(seed):
    chance = random.Random(seed)
    path = chance.choice(BUNDLED)
    text = BANK if seed % 2 else path.read_text(encoding="utf-8")
    expected = json.loads(json.dumps(loaded(text)))
    index = chance.randrange(len(expected["problems"]))
    source = YamlText(text, str(path)).item("problems", index).text
    stored = bank_file.Stored(path, path, text, index, source)
    for _ in range(chance.randint(1, 6)):
        edit(expected["problems"][index], chance)
    draft = Draft(
        path,
        source if seed % 3 else f"{source}# Typed in the source\n",
        copy.deepcopy(expected["problems"][index]),
    )
    saved = stored.with_draft(draft, "").text

    parts = expected["problems"][index]["ask"]
    if len(parts) > 1 and all(isinstance(part, dict) for part in parts):
        for part in parts:
            part.setdefault("prompt", "")  # The form shows it as an empty field.
    assert json.dumps(loaded(saved)) == json.dumps(expected)
    lines, starts = text.splitlines(keepends=True), YamlText(text, "").data["problems"].lines
    before = "".join(lines[: starts[index] - 1])
    after = "".join(lines[starts[index + 1] - 1 :]) if index + 1 in starts else ""
    assert saved.startswith(before) and saved.endswith(after)
    assert all(
        comment in saved
        for comment in ("# do not rename", "# a battery", "# Standard values")
        if comment in text
    )
    assert seed % 3 or "# Typed in the source" in saved


def test_only_the_changed_value_is_rewritten(author, root):
    (root / "mine.yaml").write_bytes(BANK.replace("\n", "\r\n").encode())
    author.open("ohm")["given"]["U"]["to"] = "36"
    assert "stored" in author.ask("save")
    assert (root / "mine.yaml").read_bytes() == BANK.replace("to: 24", "to: 36").replace(
        "\n", "\r\n"
    ).encode()


def test_an_unchanged_problem_is_not_written(author, root):
    (root / "mine.yaml").write_bytes(content := BANK.replace("Mine", "Мої задачі з фізики").encode("cp1251"))
    author.open("metal")
    assert author.ask("save")["stored"]["version"] == author.stored["version"]
    assert (root / "mine.yaml").read_bytes() == content


def test_an_alias_keeps_its_value_when_its_anchor_changes(author, root):
    text = BANK.replace("U: {", "U: &volts {").replace("    text: |", "      E: *volts\n    text: |")
    write(root / "mine.yaml", text)
    author.open("ohm")["given"]["U"]["to"] = "36"
    author.ask("save")
    givens = loaded((root / "mine.yaml").read_text())["problems"][0]["given"]
    assert (givens["U"]["to"], givens["E"]["to"]) == ("36", "24")


def test_a_pasted_text_is_saved_without_what_yaml_cannot_hold(author, root):
    author.open("metal").update(text="Дано:\xa0ме\xadтал \t\r\nи\u0306од \uf06c\n", title="", hints=["", ""])
    author.ask("save")
    problem = loaded((root / "mine.yaml").read_text())["problems"][1]
    assert (problem["text"], list(problem)) == ("Дано: метал\nйод □", ["id", "text", "ask"])


def test_a_problem_that_cannot_be_read_is_not_saved(author, root):
    author.open("ohm")["ask"][0]["answer"] = "U / Q"
    reply = author.ask("save", confirmed=True)
    assert "stored" not in reply and reply["checked"]["notes"][0]["path"] == ["ask", 0, "answer"]
    author.open("ohm")["id"] = "metal"
    assert "metal" in author.ask("save", confirmed=True)["error"]
    assert (root / "mine.yaml").read_text() == BANK


def test_a_problem_that_fails_its_check_is_saved_only_when_confirmed(author, root):
    author.open("ohm")["ask"][0]["answer"] = "U * R"
    assert "dimension" in author.ask("save")["doubts"][0]
    assert (root / "mine.yaml").read_text() == BANK
    assert "stored" in author.ask("save", confirmed=True)


def test_a_change_made_elsewhere_is_never_overwritten(author, root):
    author.open("ohm")["title"] = "Mine again"
    write(root / "mine.yaml", changed := BANK.replace("330", "470"))
    assert author.ask("save", confirmed=True)["isConflict"]
    assert (root / "mine.yaml").read_text() == changed

    write(root / "mine.yaml", changed := BANK.replace("Iron", "Zinc"))
    assert "stored" in author.ask("save")
    assert (root / "mine.yaml").read_text() == changed.replace("title: Resistor", "title: Mine again")


def test_a_change_made_during_the_saving_is_not_overwritten(root):
    stored = bank_file.find_problem(root / "mine.yaml", "ohm")
    with pytest.raises(bank_file.ChangedElsewhere):
        replace(stored, text=BANK + "# As it was a second ago\n").write("problems: []\n")


def test_it_warns_before_an_issued_exam_could_not_be_built_again(author, root):
    author.with_exam(EXAM).post("give/make", formats="html")
    author.open("ohm")["text"] = "Find the current through {{ R }} at {{ U }}."
    assert "have been made for: Test" in author.text
    assert "stored" in author.ask("save")

    author.open("ohm")["ask"][0]["answer"] = "U / (2 * R)"
    reply = author.ask("save")
    assert reply["stopsRebuild"] and 'the answer to 1 of "Resistor" would change' in reply["doubts"][0]
    author.open("ohm")["id"] = "renamed"
    assert 'the exam "Test" uses this bank' in author.ask("save", confirmed=True)["error"]
    assert (
        "because these exams ask it: Test" in author.post("/editor/remove?bank=./mine.yaml&problem=ohm").text
    )


def test_a_copy_of_a_bundled_problem_brings_its_picture(author, root):
    write(root / "banks" / "divider.svg", "<svg>Another picture</svg>")
    author.go("/banks").post("/editor/copy?bank=circuits&problem=divider")
    author.post("/editor/copy?bank=dipole&problem=" + load_bank(BANKS / "dipole").problems[0].id)
    first, _ = load_bank(root / "banks" / "my-problems.yaml").problems
    assert (first.id, first.title.get("en")) == ("divider-copy", "A voltage divider (copy)")
    assert (root / "banks" / "divider-2.svg").read_bytes() == (
        BANKS / "circuits" / "divider.svg"
    ).read_bytes()
    assert first.figures[0].slots


def test_a_bundled_bank_and_a_file_outside_cannot_be_changed(author, root):
    shutil.copy(root / "mine.yaml", root.parent / "outside.yaml")
    for bank in ("circuits", "./../outside.yaml", str(root.parent / "outside.yaml")):
        for action in ("save", "picture", "remove"):
            query = {"bank": bank, "problem": "divider"}
            assert author.client.post(f"/editor/{action}", query_string=query, json={}).status_code == 404


def test_a_removed_problem_is_kept(author, root):
    author.go("/banks").post("/editor/remove?bank=./mine.yaml&problem=ohm", confirmed="yes")
    assert [each.id for each in load_bank(root / "mine.yaml").problems] == ["metal"]
    assert "# a battery" in (root / "removed" / "mine.yaml").read_text()
    author.post("/editor/remove?bank=./mine.yaml&problem=metal", confirmed="yes")
    assert not (root / "mine.yaml").exists()
    assert [each.id for each in load_bank(root / "removed" / "mine-2.yaml").problems] == ["metal"]


def test_a_picture_is_checked_and_never_replaces_another(author, root):
    def drop(content):
        return author.client.post(
            "/editor/picture?bank=./mine.yaml", data={"file": (io.BytesIO(content), "../a.png")}
        ).json

    pictures = [io.BytesIO(), io.BytesIO()]
    for width, picture in enumerate(pictures, 1):
        Image.new("L", (width, 1)).save(picture, "PNG")
    assert [drop(each.getvalue())["file"] for each in (*pictures, pictures[0])] == [
        "a.png",
        "a-2.png",
        "a.png",
    ]
    assert drop(b"no picture")["error"]
    assert sorted(path.name for path in root.iterdir()) == ["a-2.png", "a.png", "mine.yaml"]
