"""The phone form reads an entry as the grader will."""

import json
import random
from pathlib import Path

import pytest

from grader.documents.phone_form import phone_form
from grader.documents.phone_form_reading import reading_rules
from grader.intake import typed_answers
from grader.intake.values import counted_nouns
from grader.method import Given, load_assignment
from grader.method.answers import Misfit, Number
from grader.units.names import SPELT
from tests.intake.samples import read_value

TABLE = Path(__file__).parent.parent / "intake" / "typed_values.json"
EXAMPLES = [row for row in json.loads(TABLE.read_text(encoding="utf-8")) if "entry" not in row]
WANTED = ("", "mm", "N*mm", "MPa", "deg", "rpm", "rad/s", "%", "mm**2")
TASK = load_assignment("power-screw-example").task(1)


@pytest.fixture
def form(page):
    """The script of a real form, which knows every unit that is asked for here."""
    html = phone_form(TASK, student="s1", name="", assignment="a").decode()
    own = reading_rules(frozenset(step.unit for step in TASK.asked))
    wanted = frozenset((*WANTED, *(row.get("unit", "") for row in EXAMPLES)))
    assert own in html
    page.set_content(html.replace(own, reading_rules(wanted)))
    return page


def by_form(reading):
    plain = {"number": reading.get("value"), "missing": None, "unknown-unit": "unreadable"}
    return plain.get(reading["kind"], reading["kind"])


def by_grader(reading):
    if isinstance(reading, Number):
        return reading.value
    return reading and (reading.kind if isinstance(reading, Misfit) else "unreadable")


def read_each(form, rows):
    script = """rows => rows.map(({typed, unit = "", mark = ""}) =>
        readEntry({text: tidy(typed), unit, nouns: []}, mark))"""
    return list(map(by_form, form.evaluate(script, rows)))


def disagreements(rows, readings, expected):
    return [
        (row, reading, right)
        for row, reading, right in zip(rows, readings, expected, strict=True)
        if reading != (right if isinstance(right, str | None) else pytest.approx(right, rel=1e-8))
    ]


def test_the_shared_table_of_examples(form):
    expected = [row["reads"] for row in EXAMPLES]
    assert expected and disagreements(EXAMPLES, read_each(form, EXAMPLES), expected) == []


def test_every_spelling_of_a_unit(form):
    spellings = [*SPELT, *(f"{force}{sign}мм" for force in ("кН", "H") for sign in ("", *"·x/ "))]
    rows = [{"typed": f"2,5 {name}", "unit": unit} for name in spellings for unit in WANTED]
    expected = [
        by_grader(read_value(row["typed"], Given(id="x", unit=row["unit"]))) for row in rows
    ]
    assert disagreements(rows, read_each(form, rows), expected) == []


def test_mistyped_examples(form):
    rng = random.Random(7)

    def mistyped(text):
        place = rng.randint(0, len(text))
        return (
            text[:place]
            + rng.choice(["", *"0159 ,.'-=^*/()°²·"])
            + text[place + rng.randint(0, 1) :]
        )

    rows = [row | {"typed": mistyped(row["typed"])} for row in EXAMPLES * 6]
    # The grader asks Pint about a rare unit, where the form says that it does not know it.
    script = """rows => rows.filter(({typed, unit = ""}) =>
        readEntry({text: tidy(typed), unit, nouns: []}, "").kind !== "unknown-unit")"""
    rows = form.evaluate(script, rows)
    expected = [
        by_grader(
            read_value(
                row["typed"], Given(id="x", unit=row.get("unit", "")), ((), ()), row.get("mark", "")
            )
        )
        for row in rows
    ]
    assert disagreements(rows, read_each(form, rows), expected) == []


@pytest.mark.parametrize("form_mark", ",.")
def test_other_entries_decide_the_decimal_mark(form, form_mark):
    steps = [step for step in TASK.asked if step.entry == "number"]
    texts = ("238,153", "238.153", "46,5", "46.5", "1,234.5", "1.234.567", "3°10,5′", "12 витків")
    rng = random.Random(form_mark)
    for _sheet in range(40):
        typed = {step: rng.choice(texts) for step in rng.sample(steps, 3)}
        entries = [
            {
                "text": text,
                "unit": step.unit,
                "nouns": [] if step.unit else list(counted_nouns(step.title)),
            }
            for step, text in typed.items()
        ]
        readings = form.evaluate("([all, mark]) => readEntries(all, mark)", [entries, form_mark])
        answers = typed_answers(TASK, {step.id: text for step, text in typed.items()}, form_mark)
        expected = [by_grader(answers[step.id].reading) for step in typed]
        assert disagreements(entries, list(map(by_form, readings)), expected) == []
