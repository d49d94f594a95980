"""Seeded students on every variant of every assignment."""

import random

import pytest

from grader import load
from grader.method import builtin_names
from grader.simulation import honest_work, work_with_slip
from grader.solver import deal
from tests.marking.listed_mistakes import marked

STUDENTS_A_VARIANT = 20
pytestmark = pytest.mark.parametrize("name", builtin_names())


def tasks_of(name, copies):
    assignment = load(name)
    return [assignment.task(number) for number in assignment.variants] * copies


def test_no_honest_student_loses_a_point(name):
    rng = random.Random(1)
    for task in tasks_of(name, STUDENTS_A_VARIANT):
        texts = honest_work(task, rng)
        result = marked(task, texts)
        assert result.with_status("wrong", "carried", "missing", "unreadable") == [], (task, texts)
        assert result.design_holds is not False


def test_a_single_slip_alone_is_blamed(name):
    rng = random.Random(2)
    tasks = tasks_of(name, max(STUDENTS_A_VARIANT, 200 // len(load(name).variants)))
    works = [(task, *work_with_slip(task, rng)) for task in tasks]
    placed = sum(marked(task, texts).with_status("wrong") == [slip] for task, texts, slip in works)
    assert placed >= 0.99 * len(works)


def test_a_few_blanks_cost_only_themselves(name):
    rng = random.Random(3)
    for task in tasks_of(name, 3):
        texts = honest_work(task, rng)
        blanks = rng.sample(sorted(texts), 3)
        result = marked(task, texts | dict.fromkeys(blanks, ""))
        assert result.with_status("wrong", "carried") == [], (task, texts, blanks)


@pytest.mark.parametrize("junk", ["0", "1"])
def test_junk_earns_at_most_15_per_cent(name, junk):
    assignment = load(name)
    for variant in deal(assignment, [None] * 35).variants:
        task = assignment.task(variant.number, variant.givens)
        assert marked(task, {step.id: junk for step in task.steps}).score <= 15, task
