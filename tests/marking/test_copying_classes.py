"""Copies in seeded simulated classes."""

import random
from dataclasses import replace

import pytest

from grader.marking import find_copying
from grader.marking.copying.fitting import Fitter
from grader.marking.copying.sheets import Sheet
from grader.method import load_assignment
from grader.simulation import honest_work, work_with_slip
from tests.marking.copied_classes import Class, dealt_tasks, misjudged, simulated_class
from tests.marking.listed_mistakes import CALCULATIONS

every_calculation = pytest.mark.parametrize("name", CALCULATIONS)


@every_calculation
def test_every_copy_is_flagged_and_no_honest_student(name):
    people = simulated_class(dealt_tasks(name, 40), random.Random(1), copiers=10)
    flags = find_copying(people.works)
    assert misjudged(people, flags) == ([], [])
    for key, source in people.sources.items():
        assert all(source.key in flag.others for flag in flags[key])
    assert sum(map(bool, flags.values())) >= 9


@every_calculation
def test_the_same_holds_with_seven_students_to_a_variant(name):
    rows = list(load_assignment(name).variants)
    tasks = dealt_tasks(name, 7 * len(rows), table_only=True)
    tasks = [task for task in tasks if task.variant in rows[:5]]
    people = simulated_class(tasks, random.Random(2), copiers=len(tasks) // 3)
    assert misjudged(people, find_copying(people.works)) == ([], [])


def test_three_thousand_students_are_not_compared_pair_by_pair(monkeypatch):
    assignment, rng = load_assignment("screw-nut"), random.Random(3)
    tasks = [assignment.task(None, {"load": 20 + n / 50, "machine": "jack"}) for n in range(3000)]
    people = Class()
    for task in tasks[::10]:
        people.hand_in(task, work_with_slip(task, rng)[0])
    for task in tasks[5::50]:
        source = rng.choice(tasks[1::10])
        texts = honest_work(source, rng)
        people.sources[people.hand_in(task, texts).key] = people.hand_in(source, texts)
    # The rest have no wrong step, and marking them all would only take time.
    clean = people.hand_in(tasks[0], honest_work(tasks[0], rng))
    taken = {work.task for work in people.works}
    rest = [task for task in tasks if task not in taken]
    people.works += [replace(clean, key=f"r{n}", owner="", task=x) for n, x in enumerate(rest)]

    comparisons = []
    for owner, method in ((Fitter, "compare"), (Sheet, "resembles")):
        compare = getattr(owner, method)
        monkeypatch.setattr(owner, method, lambda *x, f=compare: comparisons.append(1) or f(*x))
    flags = find_copying(people.works)

    assert len(flags) >= 3000
    assert misjudged(people, flags) == ([], [])
    assert 0 < len(comparisons) < 2 * 3000
