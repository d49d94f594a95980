"""Each diagnosis, on numbers that can be checked by hand."""

import re

import pytest

from grader.i18n import use_language
from grader.method import load_assignment, load_files
from grader.simulation import key_work
from grader.solver import solve
from tests.marking.listed_mistakes import marked

STRUT = """
format: 1
title: Strut
statement: Find the stress in a tube.
variants: variants.csv
givens:
  - {id: load, symbol: F, unit: kN}
  - {id: outer, symbol: D, unit: mm}
  - {id: inner, symbol: d, unit: mm}
  - {id: tilt, symbol: α, unit: deg}
steps:
  - {id: force, symbol: N, unit: N, formula: 1000 * load * cos(tilt)}
  - {id: area, symbol: A, unit: mm^2, formula: pi * (outer^2 - inner^2) / 4}
  - {id: stress, symbol: σ, unit: MPa, formula: force / area}
  - {id: modulus, symbol: W, unit: mm^3, formula: 0.1 * outer^3}
  - {id: side, symbol: a, unit: mm, formula: sqrt(force / 160)}
  - {id: taper, symbol: β, unit: deg, formula: atan(inner / (2 * outer))}
"""
STRUT_FILES = {
    "assignment.yaml": STRUT.encode(),
    "variants.csv": b"variant,load,outer,inner,tilt\n1,26,47,33,25\n",
}
STRUT_TASK = load_files("strut", STRUT_FILES).task(1)


def diagnosis(task, step, typed, choose=None, **others):
    answer = marked(task, key_work(solve(task, choose)) | others | {step: typed})[step]
    assert answer.status == "wrong"
    return answer.mistake


# The right values are 23564 N, 879.6 mm², 26.79 MPa, 10382 mm³, 12.14 mm and 19.34°.
@pytest.mark.parametrize(
    ("step", "typed", "kind", "words"),
    [
        ("force", "23.56", "power-of-ten", "power of ten"),
        ("side", "0.3838", "power-of-ten", "N is put in"),
        ("force", "25771", "radians", "degrees for radians"),
        ("taper", "0.3376", "radians", "in radians"),
        ("modulus", "3594", "neighbouring-quantity", "d in place of D"),
        ("area", "3519", "dropped-factor", "4 is left out"),
        ("force", "26000", "dropped-factor", "cos(α) is left out"),
        ("side", "147.3", "dropped-root", "root"),
        ("side", "5.281", "wrong-root", "cube root"),
        ("area", "11.00", "dropped-power", "power"),
        ("modulus", "220.9", "wrong-power", "power"),
        ("area", "2590", "wrong-sign", "added"),
        ("stress", "-26.79", "wrong-sign", "sign"),
        ("force", "10988", "wrong-function", "sin in place of cos"),
        ("taper", "0.3511", "wrong-function", "tan of the angle"),
        ("stress", "0.03733", "wrong-operation", "upside down"),
        ("taper", "89.93", "dropped-brackets", "brackets"),
        ("area", "1735", "dropped-term", "left out"),
        ("stress", "26", "rough-rounding", "cut off"),
    ],
)
def test_a_teachers_own_formula_gets_the_general_diagnoses(step, typed, kind, words):
    mistake = diagnosis(STRUT_TASK, step, typed)
    assert mistake.id == kind
    assert words in mistake.message


@pytest.mark.parametrize("typed", ["29.93", "0", "1", "1e300", "1e-300"])
def test_nothing_is_named_where_nothing_fits(typed):
    assert diagnosis(STRUT_TASK, "stress", typed) is None


def test_a_mistake_is_tried_on_the_students_own_numbers():
    # √(20000 / 160) with no root.
    assert diagnosis(STRUT_TASK, "side", "125.0", force="20000").id == "dropped-root"


def test_an_explained_value_is_carried_however_far_off_and_junk_is_not():
    def stress_after(area, stress):
        return marked(STRUT_TASK, {"force": "23564", "area": area, "stress": stress})["stress"]

    assert stress_after("11.00", "2142").status == "carried"
    assert stress_after("13.70", "1720").status == "wrong"


JACK = load_assignment("power-screw-example").task(1)
IRON = {"pair": "steel-iron"}
BEVEL = load_assignment("bevel-gear").task(1)
NUT = load_assignment("screw-nut").task(1)


def test_a_declared_mistake_comes_before_a_general_one():
    d2 = solve(JACK)["d2"].value
    mistake = diagnosis(JACK, "sigma_c", f"{4 * 50000 / (3.14 * d2**2):.2f}")
    assert mistake.id == "pitch-diameter"
    assert "core diameter" in mistake.message


@pytest.mark.parametrize(
    ("task", "step", "typed", "kind"),
    [
        (JACK, "thread", "Tr20x4", "too-small"),
        (NUT, "thread", "Tr100x12", "oversized"),
        (JACK, "thread", "S50x8", "wrong-kind"),
        (JACK, "nut_d", "40", "too-small"),
        (JACK, "nut_d", "190", "oversized"),
        (JACK, "height_factor", "4", "outside-range"),
        (JACK, "safety", "2800", "power-of-ten"),
        (JACK, "profile_factor", "0.75", "other-option"),
        (JACK, "phi", "0.99", "misread-table"),
        (JACK, "self_locking", "no", "wrong-verdict"),
        (NUT, "pressure", "5.5", "other-option"),
        (NUT, "sigma_allow", "90", "other-option"),
        (BEVEL, "z2", "61.5", "not-whole"),
        (BEVEL, "z2", "500", "outside-range"),
        (BEVEL, "z2", "1e308", "outside-range"),
        (BEVEL, "de2_std", "163", "not-in-series"),
        (BEVEL, "de2_std", "100", "too-small"),
        (BEVEL, "de2_std", "250", "oversized"),
    ],
)
def test_a_wrong_decision_gets_its_reason(task, step, typed, kind):
    assert diagnosis(task, step, typed).id == kind


def test_a_range_of_another_pair_is_named_with_both_pairs():
    names = {row.id: row.name for row in JACK.rows("pair")[0]}
    message = diagnosis(JACK, "pressure", "9", IRON).message
    assert message.index(names["steel-bronze"]) < message.index(names["steel-iron"])


@pytest.mark.parametrize("verdict", ["yes", "no"])
def test_a_failed_check_says_that_the_design_must_change(verdict):
    # 2.5 · 48.5 / 3 makes 40 turns.
    fine = {"thread": "Tr50x3", "d2": "48.5", "pitch": "3", "nut_height": "121.25", "turns": "40.4"}
    mistake = diagnosis(JACK, "turns_ok", verdict, **fine, height_factor="2.5")
    assert mistake.id == "check-fails"
    assert "must change" in mistake.message


def test_a_reading_past_the_table_says_so():
    assert diagnosis(JACK, "phi", "0.1", slenderness="400").id == "past-table-end"


def test_a_question_says_whether_to_add_or_to_take_away():
    task = load_assignment("screw-theory").task(1)
    step = next(x for x in task.steps if x.kind == "question" and len(x.right) > 1 and x.wrong)
    right = solve(task)[step.id].value
    assert diagnosis(task, step.id, right[0]).id == "missed-option"
    assert diagnosis(task, step.id, ", ".join(step.order(task))).id == "extra-option"


def test_a_part_that_the_student_never_named_is_not_given_away():
    solution = solve(JACK)
    rows = JACK.rows("thread")[0]
    place = [row.id for row in rows].index(solution["thread"].value)
    for row in (rows[place - 1], rows[place + 1]):
        texts = key_work(solution) | {"thread": "", "d1": str(row.numbers["d1"])}
        answer = marked(JACK, texts)["d1"]
        assert answer.status == "wrong"
        assert answer.mistake is None or "Tr" not in answer.mistake.message


@pytest.mark.parametrize("code", ["uk", "ru"])
def test_a_diagnosis_is_in_the_current_language(code):
    english = diagnosis(STRUT_TASK, "modulus", "3594").message
    with use_language(code):
        assert re.match("Так .* d .* D", diagnosis(STRUT_TASK, "modulus", "3594").message)
    assert diagnosis(STRUT_TASK, "modulus", "3594").message == english
