import json
from decimal import Decimal
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from grader import units
from grader.errors import InputError
from grader.i18n import LANGUAGES, decimal_mark, format_number, use_language
from grader.intake import read_given, typed_answers
from grader.method import Given, builtin_names, load_assignment
from grader.method.answers import Misfit, Number, Unreadable
from grader.method.steps.question import Question
from grader.method.text import Text
from tests.intake.samples import assignment, plain, read_value, task

EXAMPLES = json.loads(Path(__file__).with_name("typed_values.json").read_text(encoding="utf-8"))
QUESTION = Question(id="q", right=(Text.parse("this"),), wrong=(Text.parse("that"),))
SEEDED = settings(derandomize=True, deadline=None, max_examples=300, database=None)


def number(text, unit="", mark=""):
    return read_value(text, Given(id="x", unit=unit), decimal_mark=mark)


@pytest.mark.parametrize("example", EXAMPLES, ids=lambda example: example["typed"])
def test_typed_value(example):
    typed, expected = example["typed"], example["reads"]
    match example.get("entry"):
        case "verdict":
            reading = read_value(typed, task().step("self_locking"))
        case "letters":
            reading = read_value(typed, QUESTION)
        case _:
            reading = number(typed, example.get("unit", ""), example.get("mark", ""))
    if "last_digit" in example:
        assert isinstance(reading, Number)
        assert reading.value == pytest.approx(expected, rel=1e-8)
        assert reading.last_digit == pytest.approx(example["last_digit"], rel=1e-8)
    elif isinstance(reading, frozenset):
        assert "".join(sorted(reading)) == expected
    else:
        assert (reading.kind if isinstance(reading, Misfit) else plain(reading)) == expected


def test_the_short_way_for_plain_numbers_agrees_with_the_full_one():
    for example in EXAMPLES:
        if example["typed"].strip() and not example.keys() & {"entry", "mark"}:
            [answer] = typed_answers(task(), {"d2_min": example["typed"]}).values()
            assert answer.reading == number(example["typed"], "mm")


@pytest.mark.parametrize(
    ("typed", "cause"),
    [
        ("01.тра", "turned a decimal into a date"),
        ("#DIV/0!", "spreadsheet error #DIV/0!"),
        ("46 or 48", "one number"),
        ("46 попугаїв", "“попугаїв” is not a known unit"),
        ("50 кН", "another quantity; this one is in mm"),
        ("4" * 501, "longer than 500"),
    ],
)
def test_the_cause_is_named(typed, cause):
    assert cause in number(typed, "mm").reason


@pytest.mark.parametrize("typed", ["14,4 витків", "14,4 turns", "14,4 шт"])
def test_a_count_may_name_what_it_counts(typed):
    assert read_value(typed, task().step("turns")) == Number(14.4, 0.1)


@pytest.mark.parametrize(
    ("typed", "row"),
    [
        *((text, "Tr50x8") for text in ("Tr50x8", "Tr 50×8", "Тр50х8", "tr50*8", "Tp 50 x 8")),
        *((text, "Tr50x8") for text in ("50x8", "50х8", "Tr50?8", "Tr50x8 ГОСТ 24738-81")),
        ("Тr8х1,5", "Tr8x1.5"),
        ("S50x8", "S50x8"),
        ("S65x10", "S65x10"),
        ("M16", "M16x2"),
        ("М 16", "M16x2"),
    ],
)
def test_a_part_by_its_name(typed, row):
    assert read_value(typed, task().step("thread"), task().rows("thread")) == row


def test_a_bare_size_takes_the_variants_profile():
    buttress = assignment().task(None, dict(task().givens, profile="buttress"))
    assert typed_answers(buttress, {"thread": "50x8"})["thread"].reading == "S50x8"


def test_a_name_that_the_table_lacks_is_wrong_and_a_vague_one_unreadable():
    step, rows = task().step("thread"), task().rows("thread")
    assert read_value("Tr51x8", step, rows).kind == "not-in-table"
    for vague in ("50", "велика", "Tr50x8 or Tr52x8", "Tr5 0x8"):
        assert isinstance(read_value(vague, step, rows), Unreadable)


@pytest.mark.parametrize(
    "typed", ["steel-iron", "Steel - Cast Iron", "сталь/чавун", "СТАЛЬ–ЧУГУН", "cталь по чавуну"]
)
def test_an_option_by_id_title_or_alias(typed):
    assert read_value(typed, task().step("pair"), task().rows("pair")) == "steel-iron"


@pytest.mark.parametrize("name", builtin_names())
def test_every_printed_name_and_unit_of_a_built_in_assignment_is_read_back(name):
    built_in = load_assignment(name)
    for code in LANGUAGES:
        with use_language(code):
            for quantity in (*built_in.givens, *built_in.steps):
                if quantity.entry == "number":
                    typed = f"2,5 {units.label(quantity.unit)}"
                    assert read_value(typed, quantity) == Number(2.5, 0.1), typed
                elif quantity.entry == "name":
                    rows = built_in.rows(quantity.id)
                    read = [read_value(row.name, quantity, (rows, rows)) for row in rows]
                    assert read == [row.id for row in rows]


def test_givens():
    assert read_given(assignment(), "load", "42 000 Н") == 42
    assert read_given(assignment(), "length", "1,125") == 1.125
    assert read_given(assignment(), "profile", "упорна") == "buttress"
    with pytest.raises(InputError, match=r"no given “lod”; it has: .*load"):
        read_given(assignment(), "lod", "42")
    with pytest.raises(InputError, match="load: one number"):
        read_given(assignment(), "load", "much")


@SEEDED
@given(
    digits=st.integers(-(10**12), 10**12).filter(bool),
    decimals=st.integers(1, 6),
    style=st.sampled_from([".", ",", ",.", ".,", " ,", "\u00a0,", "\u202f.", "'."]),
    before=st.sampled_from(["", "≈", "d = ", "12/5 = ", " "]),
    unit=st.sampled_from([("", 1), (" мм", 1), ("cm", 10), (" м", 1000)]),
)
def test_a_number_in_any_locale_is_read_back(digits, decimals, style, before, unit):
    exact = Decimal(digits).scaleb(-decimals)
    written = f"{exact:,f}".translate(str.maketrans({",": style[:-1], ".": style[-1]}))
    reading = number(before + written + unit[0], "mm", style[-1])
    assert reading.value == pytest.approx(float(exact * unit[1]), rel=1e-14)
    assert reading.last_digit == pytest.approx(unit[1] / 10**decimals)


@SEEDED
@given(
    digits=st.integers(100, 99_999),
    power=st.integers(-12, 12),
    mark=st.sampled_from(".,"),
    form=st.sampled_from(["e{}", "E{:+03}", "·10^{}", "*10^({})", " × 10{raised}"]),
)
def test_a_power_of_ten_in_any_form_is_read_back(digits, power, mark, form):
    raised = str(power).translate(str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹"))
    first, *rest = str(digits)
    reading = number(first + mark + "".join(rest) + form.format(power, raised=raised))
    assert reading.last_digit == pytest.approx(10.0 ** (power - len(rest)))
    assert reading.value == pytest.approx(digits * 10.0 ** (power - len(rest)))


@SEEDED
@given(st.integers(0, 359), st.integers(0, 59), st.integers(0, 59))
def test_degrees_minutes_and_seconds_are_read_back(degrees, minutes, seconds):
    reading = number(f"{degrees}°{minutes:02}′{seconds}″", "deg")
    assert reading.value * 3600 == pytest.approx(3600 * degrees + 60 * minutes + seconds)


@SEEDED
@given(
    value=st.floats(-1e300, 1e300, allow_subnormal=False),
    digits=st.integers(1, 8),
    code=st.sampled_from(LANGUAGES),
)
def test_whatever_is_printed_can_be_read(value, digits, code):
    with use_language(code):
        printed, mark = format_number(value, digits), decimal_mark()
    assert number(printed, mark=mark).value == float(printed.replace(",", "."))
    assert number(printed) == number(printed, mark=mark)


@SEEDED
@given(st.text("0123456789 ,.-+eE=×^°′'\"/()%?мНxTr²⁻\n\0", max_size=14))
def test_no_text_stops_the_reading(text):
    answers = typed_answers(task(), dict.fromkeys(("d2", "thread", "collar_ok"), text))
    assert len(answers) == 3 * bool(text.strip())
