"""Banks as people type and save them."""

import re

import pytest

from generator import QuizError, load_bank
from generator.bank import entry
from generator.bank.exam import load_exam
from tests.support import issued, problem, write

TEMPLATE = """\
problems:
  - id: p
    given:
      x: {given}
    text: {text}
    ask:
      - id: y
        prompt: Find it.
        answer: {answer}
{more}"""


def source(given="{from: 1, to: 9}", text="It is {{ x }}.", answer="x", more=""):
    return TEMPLATE.format(given=given, text=text, answer=answer, more=more)


def drawn(path, count):
    return {variant.questions[0].given["x"] for variant in issued(path, count).variants}


@pytest.mark.parametrize(
    ("given", "values"),
    [
        ("{choose: [1e-3, 3.0e8]}", {0.001, 3e8}),
        ("\n        from: 0,25\n        to: 0,75\n        step: 0,25", {0.25, 0.5, 0.75}),
        ("[1,2,3]", {1, 2, 3}),
        ("{from: 0.1, to: 0.3}", {0.1, 0.2, 0.3}),
        ("{value: 010}", {10}),
    ],
)
def test_numbers_as_typed(bank, given, values):
    assert drawn(bank(source(given)), len(values)) == values


def test_options_keep_their_text(bank):
    more = "        shuffle: false\n        options: {yes: yes, no: no, r: 1:2, o: 010, m: '- 1. x'}"
    part = issued(bank(source(answer="no", more=more))).variants[0].parts[0]
    assert [option.text for option in part.options] == ["yes", "no", "1:2", "010", "- 1. x"]
    assert part.answer == "B"


@pytest.mark.parametrize(
    ("text", "line", "words"),
    [
        (source("{choose: [0,25, 0,5]}"), 4, "Write 0.25"),
        (source("{choose: [0,25]}"), 4, "Write 0.25"),
        (source("{from: 0,25, to: 1}"), 4, "Write 0.25"),
        (source("{from: 9, to: 1}"), 4, "Swap"),
        (source("{from: 1, to: 9, step: 0}"), 4, "greater than 0"),
        (source("{from: 1, to: 9, unit: MHZ}"), 4, 'unknown unit "MHZ". Did you mean'),
        (source("{from: 1, to: 9, setp: 1}"), 4, 'Did you mean "step"'),
        (source("{formula: min(1, 2), unit: m}"), 4, "single quotes"),
        (source("{choose: [5 m]}"), 4, "not a number"),
        (source(more="        answer: 2"), 10, "already on line 9"),
        (source(more="        tolerence: 1"), 10, 'Did you mean "tolerance"'),
        (source(more=source().removeprefix("problems:\n")), 10, "already used"),
        (source(text=r'"$\beta \theta \frac12$"'), 5, "single quotes"),
        (source(text=r'"$\nu$"'), 5, "single quotes"),
        (source(text=r'"$\lambda$"'), 5, "single quotes"),
        (source(text="'{{ z }}'"), 5, 'unknown name "z"'),
        (source(text="'{{ x.__class__ }}'"), 5, "not allowed"),
        (source(text="'{{ 9**9**9 }}'"), 5, "not allowed"),
        (source(text="'{% for i in range(9) %}{% endfor %}'"), 5, "only {% if %}"),
        (source(text="'{% include \"x\" %}'"), 5, "only {% if %}"),
        (source(text="!!python/name:os.getcwd x"), 5, "tags are not allowed"),
        (source(answer="x * \u0441"), 9, 'is a Cyrillic letter that looks like the Latin "c"'),
        (
            source(answer="sqr(x)"),
            9,
            'problem "p", part "y", answer: unknown function "sqr". Did you mean "sqrt"?',
        ),
        (source(answer="0,5 * x"), 9, "with a dot"),
        (source(answer="__import__('os').getcwd()"), 9, "not allowed"),
        (source(answer="x.real"), 9, "not allowed"),
        (source(answer="(lambda:1)()"), 9, "not allowed"),
        (source(answer="x" + " + x" * 400), 9, "limit"),
        (source(answer="-" * 200 + "x"), 9, "limit"),
        (source(answer="1e-299 / 1e20"), 9, "too small"),
        (source(answer="9**9**9"), 9, "too large"),
        (source(answer="input_impedance(" * 9 + "x" + ", 1, 1)" * 9), 9, "limit"),
        (
            source(answer="\"'a' if x > 1 else 'z'\"", more="        options: {a: A, b: B}"),
            9,
            'unknown option "z"',
        ),
        (source(more="    require: [x > 0, x > 10]"), 10, 'the condition "x > 10" fails'),
        (source("{from: 1, to: 1e11}", more="    require: [x < 0]"), 10, 'the condition "x < 0" fails'),
        (source(more="    figure: ../secret.png"), 10, "outside the bank's folder"),
        (source(more="    figure: bank.yaml"), 10, "damaged, or is not a PNG"),
        (source(more="    figure: patern(x, 1)"), 10, 'Did you mean "pattern"'),
        ("a: " + "[" * 50 + "]" * 50, 1, "nested deeper"),
        (
            "a0: &a0 [x, x]\n" + "".join(f"a{n + 1}: &a{n + 1} [*a{n}, *a{n}]\n" for n in range(60)),
            16,
            "aliases",
        ),
    ],
    ids=lambda value: re.sub(r"\W+", " ", str(value))[-30:],
)
def test_errors_name_the_file_line_and_cause(bank, text, line, words):
    with pytest.raises(QuizError) as error:
        issued(bank(text))
    assert f"bank.yaml:{line}: " in str(error.value)
    assert words in str(error.value)


def test_a_range_of_a_trillion_steps_is_drawn(bank):
    assert len(drawn(bank(source("{from: 0, to: 1e6, step: 1e-6}")), 20)) == 20


def test_values_inside_braces_in_maths(bank):
    path = bank(
        problem(
            "l", {"l": {"value": 0.35, "unit": "m"}, "n": 2}, r"$\frac{{{ l }}}{2}$, $x^{ {{ n }} }$, {{ l }}"
        )
    )
    assert issued(path, lang="uk").variants[0].questions[0].text == (
        r"<tex>\frac{{0{,}35\,\text{м}}}{2}</tex>, <tex>x^{ {2} }</tex>, 0,35" + "\xa0м"
    )


def test_conditions_choose_the_wording(bank):
    variants = issued(
        bank(problem(given={"x": [1, 2]}, text="{% if x > 1 %}big{% else %}small{% endif %}")), 2
    ).variants
    assert {(v.questions[0].given["x"], v.questions[0].text) for v in variants} == {(1, "small"), (2, "big")}


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1251"])
def test_any_usual_encoding_gives_the_same_exam(tmp_path, bank, encoding):
    text = source(text="Плече ґанку має довжину {{ x }}.")
    saved = tmp_path / "Група 1" / "bank.yaml"
    saved.parent.mkdir()
    saved.write_bytes(text.replace("\n", "\r\n").encode(encoding))
    assert issued(saved, 3) == issued(bank(text), 3)
    assert load_bank(saved.parent).languages == ("uk",)


def test_a_file_past_the_limit_is_refused(bank):
    with pytest.raises(QuizError, match="limit of 2 MB"):
        load_bank(bank("#" * 2_000_001))


def test_a_users_problem_wins_over_a_bundled_one(tmp_path, bank):
    bank(problem(id="height-at-feed"))
    exam = write(tmp_path / "exam.yaml", {"banks": ["dipole", "bank.yaml"], "questions": ["height-at-feed"]})
    assert list(issued(exam).variants[0].questions[0].given) == ["x"]


def test_text_pasted_from_a_web_page(bank):
    clean = issued(bank(source()))
    assert (
        issued(bank("```yaml\n" + source().replace("  ", "\xa0\xa0").replace(": ", ":\xa0") + "```\n"))
        == clean
    )


def test_markup_and_odd_links_stay_harmless(bank):
    text = issued(bank(problem(text="<b> [a]() [b](javascript:x)"))).variants[0].questions[0].text
    assert text == '&lt;b&gt; <a href="">a</a> [b](javascript:x)'


def test_a_text_that_starts_with_a_value_needs_quotes(bank):
    with pytest.raises(QuizError, match=r"bank.yaml:3: a text that starts with a brace needs quotes"):
        issued(bank("problems:\n- id: p\n  text: {{ x }} is given."))


def test_an_exam_reads_only_what_it_asks_of_a_bundled_bank(tmp_path, monkeypatch):
    read, read_problem = [], entry.read_problem
    monkeypatch.setattr(entry, "read_problem", lambda *each: read.append(each[0].id) or read_problem(*each))
    (tmp_path / "exam.yaml").write_text("{banks: [dipole, circuits], questions: [height-at-feed]}")
    record = issued(tmp_path / "exam.yaml", 1)
    assert read == ["height-at-feed"] == list(record.theory)
    assert [bank.languages for bank in load_exam(tmp_path / "exam.yaml").banks] == [("en", "uk")] * 2
