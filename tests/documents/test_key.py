import re
from collections import Counter

import pytest

from grader.documents import Person, key, key_summary
from grader.solver import solve
from tests.documents.pages import ANN, ENGINES, builtin, lacking, printed, shown, tie


@pytest.mark.parametrize("engine", ENGINES)
def test_each_key_has_its_own_values_and_bands(engine):
    assignment = tie()
    first, second = printed([key(solve(assignment.task(n)), [ANN]) for n in (1, 2)], engine)
    # 13·20 = 260 mm²; 26000/260 = 100 MPa and 39000/260 = 150 MPa, each ±0.5 %.
    assert not lacking(first, "Ann Lee", "26000 N", "100 MPa", "99.5…100.5", "formula 7")
    assert not lacking(second, "39000 N", "150 MPa", "149.3…150.8", "Source: Lecture 4")
    assert "39000" not in first
    assert "26000" not in second


def test_the_working_has_the_formula_and_then_the_numbers():
    assert not lacking(shown(key(solve(tie().task(2)))), "A = 13·b = 13·20", "150 ≤ 160")


def test_a_redesign_is_reported():
    # 52000/260 = 200 MPa is too much for the usual width.
    assignment = tie()
    solution = solve(assignment.task(3))
    assert solution.redesigns
    assert not lacking(shown(key(solution)), *solution.redesigns)
    assert not lacking(shown(key(solve(assignment.task(1)))), "None was needed.")


def test_the_summary_lists_everyone_with_their_givens():
    assignment = tie()
    entries = [(ANN, solve(assignment.task(2))), (Person("s2"), solve(assignment.task(1)))]
    assert not lacking(shown(key_summary(entries)), "Ann Lee ME-21 2 Q = 39 kN", "s2 1 Q = 26 kN")


def test_keys_that_share_pages_say_just_what_each_would_alone():
    assignment = builtin("screw-design")
    keys = [key(solve(assignment.task(n)), [Person(f"s{n}")]) for n in assignment.variants]
    layout, count = Counter(x.layout for x in keys).most_common(1)[0]
    assert count > 1
    sharing = [x for x in keys if x.layout is layout][:2]
    assert len({x.svg for each in sharing for x in each.pictures()}) == 2

    def digits(text):
        return Counter(re.findall(r"\d", text))

    alone = [printed([document])[0] for document in sharing]
    assert list(map(digits, printed(sharing))) == list(map(digits, alone))


def test_the_key_says_which_sizes_may_be_rounded_up_beyond_their_band():
    assert not lacking(shown(key(solve(builtin("screw-design").task(1)))), "may be rounded up")
    assert "rounded up" not in shown(key(solve(tie().task(1))))
