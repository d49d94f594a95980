import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from grader.i18n import format_number, use_language
from grader.method.formulas import Condition, Formula
from grader.method.formulas.typesetting import typeset
from grader.method.interval import EITHER, FALSE, TRUE, Undefined, exact
from grader.notation import Letter, plain

BY_HAND = {
    "a * b - a / (b + 20)": lambda a, b: a * b - a / (b + 20),
    "a^2 - b^3": lambda a, b: a**2 - b**3,
    "abs(a - b) + sqrt(a^2 + 1)": lambda a, b: abs(a - b) + math.hypot(a, 1),
    "sin(40 * a) * cos(30 * b)": lambda a, b: (
        math.sin(math.radians(40 * a)) * math.cos(math.radians(30 * b))
    ),
    "atan(a) + tan(b)": lambda a, b: math.degrees(math.atan(a)) + math.tan(math.radians(b)),
    "max(a, b) if a < b else cbrt(-a)": lambda a, b: b if a < b else math.cbrt(-a),
}
numbers = st.integers(-1000, 1000).map(lambda hundredths: hundredths / 100)
triples = st.tuples(numbers, numbers, numbers).map(sorted)


@pytest.mark.parametrize("source", BY_HAND)
@settings(derandomize=True, max_examples=60, deadline=None, database=None)
@given(triples, triples)
def test_an_interval_holds_every_value_that_its_inputs_allow(source, a, b):
    low, high = Formula(source).over({"a": (a[0], a[2]), "b": (b[0], b[2])})
    assert low - 1e-9 <= BY_HAND[source](a[1], b[1]) <= high + 1e-9


@pytest.mark.parametrize("source", ["1 / a", "sqrt(a - 1)", "ln(a)", "tan(90 + a)", "(a - 1)^0.5"])
def test_arithmetic_that_fails_has_no_value(source):
    with pytest.raises(Undefined):
        Formula(source).over({"a": exact(0)})


def test_a_condition_says_when_rounding_could_tip_it():
    condition = Condition("a <= 12")
    verdicts = [condition.over({"a": a}) for a in ((11, 12), (11.9, 12.1), (12.1, 13))]
    assert verdicts == [TRUE, EITHER, FALSE]
    assert Condition("a <= 0.3").over({"a": exact(0.1 + 0.2)}) == TRUE


@pytest.mark.parametrize(
    ("source", "shown"),
    [
        ("a - (b - c)", "a − (b − c)"),
        ("(a + b) * c", "(a + b)·c"),
        ("a / (b * c)", "a/(b·c)"),
        ("a / b * c", "(a/b)·c"),
        ("(a * b)^2", "(a·b)²"),
        ("sqrt(a) * cos(15)", "√(a)·cos(15°)"),
    ],
)
def test_typesetting_keeps_the_brackets_that_matter(source, shown):
    assert plain(typeset(Formula(source), lambda name, _column: Letter(name))) == shown


def test_numbers_round_half_up_and_take_the_languages_mark():
    assert [format_number(x, 3) for x in (2.675, 238153.4, 0.5)] == ["2.68", "238153", "0.5"]
    with use_language("uk"):
        assert format_number(46, decimals=2) == "46,00"
