"""How often the known mistakes are named, and how seldom a slip is given a cause."""

import random

import pytest

from grader.method import load_assignment
from tests.marking.listed_mistakes import (
    CALCULATIONS,
    CONSTANT,
    LISTED,
    listed_diagnoses,
    marked,
    slip_diagnoses,
    undeclared,
)

every_calculation = pytest.mark.parametrize("name", CALCULATIONS)


def share(answers, test):
    answers = list(answers)
    return sum(map(bool, map(test, answers))) / len(answers)


@every_calculation
def test_the_listed_mistakes_are_named(name):
    found = list(listed_diagnoses(load_assignment(name), random.Random(1), students=3))
    assert len(found) > 2 * len(LISTED[name])
    assert share(found, lambda x: x[1].mistake) >= 0.9


@every_calculation
def test_the_general_mistakes_are_told_apart_with_none_declared(name):
    found = listed_diagnoses(undeclared(name), random.Random(2), students=3)
    general = [(kind, answer.mistake) for kind, answer in found if kind != CONSTANT]
    assert share(general, lambda x: x[1] and x[1].id == x[0]) >= 0.9


@every_calculation
def test_few_random_slips_are_given_a_cause(name):
    slips = slip_diagnoses(load_assignment(name), random.Random(3), students=40)
    assert share(slips, lambda answer: answer.mistake) <= 0.1


@every_calculation
@pytest.mark.parametrize("filler", ["0", "1"])
def test_explanations_do_not_make_junk_pay(name, filler):
    assignment = load_assignment(name)
    for variant in list(assignment.variants)[::3]:
        task = assignment.task(variant)
        assert marked(task, dict.fromkeys(task.numbers, filler)).score <= 15
