from collections import Counter

import pytest

from grader import load
from grader.errors import InputError
from grader.method import load_files
from grader.solver import deal, solve

PRESS = load("power-screw-press")


def distinct(variants):
    return {tuple(variant.givens.values()) for variant in variants}


def ranged(givens, extra=""):
    text = f"title: T\n{extra}\ngivens: [{givens}]\nsteps: [{{id: y, formula: 2 * x}}]\n"
    return load_files("ranged", {"assignment.yaml": text.encode()})


def test_the_table_comes_first_and_derived_variants_are_numbered_on():
    variants = deal(PRESS, [None] * 30).variants
    assert [variant.number for variant in variants] == list(range(1, 31))
    assert [variant.givens for variant in variants[:10]] == list(PRESS.variants.values())
    assert all(x.givens["load"] in range(15, 51) for x in variants)


def test_300_students_get_300_solvable_sets_of_givens():
    variants = deal(PRESS, [None] * 300).variants
    assert len(distinct(variants)) == 300
    for variant in variants:
        assert 15 <= variant.givens["load"] <= 50
        assert solve(PRESS.task(variant.number, variant.givens))["turns_ok"].value is True


def test_newcomers_get_what_nobody_has():
    first = deal(PRESS, [None] * 25).variants
    later = deal(PRESS, [None] * 25, first).variants
    assert len(distinct((*first, *later))) == 50
    assert [variant.number for variant in later] == list(range(26, 51))


def test_a_pinned_variant_goes_to_nobody_else():
    assert [x.number for x in deal(PRESS, [None, 1, None, 40]).variants] == [2, 1, 3, 40]


def test_pinning_one_variant_twice_is_allowed_with_a_warning():
    dealt = deal(PRESS, [3, 3])
    assert len(dealt.warnings) == 1
    assert dealt.variants[0].shuffle != dealt.variants[1].shuffle


def test_table_only_shares_the_rows_evenly():
    dealt = deal(PRESS, [None] * 70, table_only=True)
    assert Counter(x.number for x in dealt.variants) == dict.fromkeys(range(1, 11), 7)


def test_individual_variants_differ_from_the_table_and_between_courses():
    one, other = (
        distinct(deal(PRESS, [None] * 30, seed=x, individual=True).variants) for x in (1, 2)
    )
    assert not one & {tuple(row.values()) for row in PRESS.variants.values()}
    assert len(one & other) <= 3


def test_each_variant_is_as_far_from_the_others_as_it_can_be():
    assignment = ranged("{id: x, min: 0, max: 8, step: 1}")
    first = deal(assignment, [None]).variants
    second = deal(assignment, [None], first).variants
    assert second[0].givens["x"] == (8 if first[0].givens["x"] < 4 else 0)


def test_constraints_and_steps_are_kept_until_the_ranges_run_out():
    assignment = ranged("{id: x, min: 1, max: 9, step: 2}", "constraints: x > 2")
    assert distinct(deal(assignment, [None] * 4).variants) == {(3,), (5,), (7,), (9,)}
    with pytest.raises(InputError, match="only 4 more"):
        deal(assignment, [None] * 5)


def test_a_class_too_large_for_its_ranges_is_warned_of():
    assignment = ranged("{id: x, min: 100, max: 110}")
    assert deal(assignment, [None] * 5).warnings == ()
    assert "tolerance" in deal(assignment, [None] * 60).warnings[0]
