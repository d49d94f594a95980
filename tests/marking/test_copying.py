"""Who is flagged, and who is not, in classes of a few students."""

import random

from grader.marking import Work, find_copying
from grader.method import load_assignment
from grader.simulation import honest_work, key_work
from grader.solver import solve
from tests.marking.listed_mistakes import marked

# The first rows are jacks for 40, 50 and 55 kN.
NUT = load_assignment("screw-nut")


def solution(task, **changed):
    return key_work(solve(task)) | changed


def work(name, task, texts, owner=""):
    return Work(name.lower(), name, task, texts and marked(task, texts), owner)


def flags_of(*works):
    found = find_copying(works)
    assert list(found) == [x.key for x in works]
    return {key: [(x.kind, *x.others) for x in flags] for key, flags in found.items() if flags}


def test_no_works_give_no_flags():
    assert find_copying([]) == {}


def test_a_neighbours_solution_is_flagged_and_the_neighbour_is_not():
    texts = solution(NUT.task(2))
    ann, bob = work("Ann", NUT.task(2), texts), work("Bob", NUT.task(1), texts)
    assert bob.result.score > 95
    assert flags_of(ann, bob) == {"bob": [("other-variant", "ann")]}
    (flag,) = find_copying([ann, bob])["bob"]
    assert "Ann" in flag.message
    assert flag.steps == ("force",)


def test_a_single_file_is_held_against_the_tables_rows():
    (flag,) = find_copying([work("Bob", NUT.task(1), solution(NUT.task(3)))])["bob"]
    assert (flag.kind, flag.others) == ("other-variant", ())
    assert "(variant 3)" in flag.message


def test_the_givens_of_someone_who_has_not_handed_in_count():
    derived = NUT.task(31, {"load": 47, "machine": "jack"})
    works = work("Ann", derived, None), work("Bob", NUT.task(1), solution(derived))
    assert flags_of(*works) == {"bob": [("other-variant", "ann")]}


def test_putting_ones_own_number_into_the_first_step_does_not_hide_a_copy():
    bob = work("Bob", NUT.task(1), solution(NUT.task(2), force="40000"))
    (flag,) = find_copying([bob])["bob"]
    assert "(variant 2)" in flag.message
    assert {"d2_min", "design_force"} <= set(flag.steps)


def test_the_same_load_for_another_machine_is_another_variant():
    jack, press = (NUT.task(None, {"load": 47, "machine": x}) for x in ("jack", "press"))
    works = work("Ann", press, None), work("Bob", jack, solution(press))
    assert flags_of(*works) == {"bob": [("other-variant", "ann")]}


def test_a_force_that_is_only_miswritten_is_no_copy():
    assert flags_of(work("Bob", NUT.task(1), solution(NUT.task(1), force="50000"))) == {}


def test_a_number_that_only_lies_in_another_variants_range_is_no_copy():
    press = load_assignment("power-screw-press")
    own, square = (press.task(None, {"load": 47, "profile": x}) for x in ("trapezoidal", "square"))
    start = {k: x for k, x in solution(own).items() if own.numbers[k] < own.numbers["d2"]}
    assert flags_of(work("Ann", square, None), work("Bob", own, start | {"d2": "77.7"})) == {}


def test_a_common_mistake_that_leads_to_someones_givens_is_no_copy():
    retractor = load_assignment("power-screw-retractor")
    own, half = (retractor.task(3, {"load": load}) for load in (8, 4))
    ann = work("Ann", half, honest_work(half, random.Random(1)))
    bob = work("Bob", own, honest_work(half, random.Random(2)))
    assert bob.result["force"].mistake.id == "one-rod"
    assert flags_of(ann, bob) == {}


def test_a_source_with_a_slip_is_not_blamed_for_its_copy():
    texts = solution(NUT.task(2), efficiency="0.4567")
    works = work("Ann", NUT.task(2), texts), work("Bob", NUT.task(1), texts)
    assert flags_of(*works) == {"bob": [("other-variant", "ann"), ("shared-errors", "ann")]}


def test_a_shared_slip_on_a_shared_variant_flags_both():
    task = NUT.task(1)
    texts = solution(task, efficiency="0.4567")
    assert flags_of(work("Ann", task, texts), work("Bob", task, texts)) == {
        "ann": [("shared-errors", "bob")],
        "bob": [("shared-errors", "ann")],
    }


def test_right_answers_common_mistakes_and_junk_are_no_evidence():
    task = NUT.task(1)
    junk = [dict.fromkeys(task.numbers, filler) for filler in "01"]
    for texts in (solution(task), solution(task, design_force="40000"), *junk):
        assert flags_of(work("Ann", task, texts), work("Bob", task, texts)) == {}


def test_one_slip_in_common_is_chance_but_two_are_not():
    task = NUT.task(1)

    def pair(**slips):
        texts = (honest_work(task, random.Random(seed)) | slips for seed in (1, 2))
        return flags_of(*(work(x, task, t) for x, t in zip(("Ann", "Bob"), texts, strict=True)))

    assert pair(efficiency="0.777") == {}
    assert set(pair(efficiency="0.777", collar_d_min="177.3")) == {"ann", "bob"}


def test_a_step_that_the_whole_class_gets_wrong_alike_is_no_evidence():
    works = []
    for variant in range(1, 7):
        task = NUT.task(variant)
        texts = solution(task, collar_d_min=f"{solve(task)['collar_d_min'].value * 1.77:.2f}")
        works += [work(f"{name}{variant}", task, texts) for name in ("Ann", "Bob")]
    assert all(x.result["collar_d_min"].mistake is None for x in works)
    assert flags_of(*works) == {}


def test_a_students_own_attempts_and_earlier_tasks_are_no_evidence():
    old, new = NUT.task(2), NUT.task(1)
    texts = solution(old, efficiency="0.4567")
    attempts = [("First", old), ("Second", old), ("Retake", new)]
    works = [work(name, task, texts, owner="ann") for name, task in attempts]
    assert flags_of(*works, work("Bob", old, solution(old), owner="bob")) == {}


def test_a_full_copy_says_how_many_answers_coincide():
    texts = solution(NUT.task(2))
    (flag,) = find_copying([work("Ann", NUT.task(2), texts), work("Bob", NUT.task(1), texts)])[
        "bob"
    ]
    assert f"{len(texts)} of {len(texts)} are identical" in flag.message
    assert "Step 1 shows it" in flag.message


def test_one_number_among_the_first_few_answers_is_no_repeat():
    texts = solution(NUT.task(2))
    start = dict(list(texts.items())[:4])
    (flag,) = find_copying([work("Ann", NUT.task(2), texts), work("Bob", NUT.task(1), start)])[
        "bob"
    ]
    assert "repeat" not in flag.message
    assert "One miscopied number" in flag.message
