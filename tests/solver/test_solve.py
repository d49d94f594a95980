import pytest

from grader import solve
from grader.errors import InputError
from grader.method import load_files
from grader.notation import plain
from grader.solver import NoDesign, tables_for
from tests.marking.hoist import HOIST


def test_the_smallest_part_that_passes_is_taken_and_the_rest_are_reported():
    solution = solve(HOIST, 1)
    assert [solution[name].value for name in ("rod", "stress", "eye")] == ["R125", 80, 32]
    assert solution.redesigns == ("rod R100: “stable” fails",)


def test_a_band_is_half_a_per_cent_each_way():
    force = solve(HOIST, 1)["force"]
    assert (force.low, force.high) == pytest.approx((9950, 10050))


def test_the_working_has_the_numbers_put_in():
    assert plain(solve(HOIST, 1).working("stress")) == "force/area = 10000/125"


def test_other_decisions_change_when_no_part_will_do():
    # 60 kN needs 600 mm² of mild steel, and the table ends at 400.
    solution = solve(HOIST, 1, givens={"mass": 6000})
    assert (solution["material"].value, solution["rod"].value) == ("alloy", "R400")


def test_a_chosen_value_brings_the_option_that_permits_it():
    assert solve(HOIST, 1, choose={"allowed": "170"})["material"].value == "alloy"


@pytest.mark.parametrize(
    ("arguments", "step"),
    [
        ({"givens": {"mass": 9000}}, "rod"),
        ({"choose": {"allowed": 130}}, "allowed"),
        ({"choose": {"rod": "R100", "material": "mild"}}, "rod|stable"),
    ],
)
def test_where_there_is_no_design_the_step_is_named(arguments, step):
    with pytest.raises(NoDesign, match=f"at the step ({step})"):
        solve(HOIST, 1, **arguments)


@pytest.mark.parametrize(
    ("variant", "arguments", "message"),
    [
        (9, {}, "variant 9 is not in the table"),
        (None, {"givens": {"mass": 1}}, "height"),
        (1, {"givens": {"mas": 1}}, "did you mean mass"),
        (1, {"givens": {"mass": "nan"}}, "write a number"),
        (1, {"choose": {"stress": 1}}, "not a decision"),
    ],
)
def test_bad_arguments_are_explained(variant, arguments, message):
    with pytest.raises(InputError, match=message):
        solve(HOIST, variant, **arguments)


def test_a_sheet_prints_only_the_parts_of_its_own_kind():
    solution = solve("power-screw-jack", 7)
    names = [row[0] for table in tables_for(solution.task) for row in table.rows]
    assert solution["thread"].value in names
    assert not any(name.startswith(("S", "M")) and "x" in name for name in names)


def test_the_first_column_names_the_rows_and_is_printed_once():
    text = """
        title: T
        tables: [{id: rods, file: rods.csv, columns: [d, area]}]
        steps: [{id: rod, kind: part, table: rods, size: area, min: 50}]
    """
    files = {"assignment.yaml": text.encode(), "rods.csv": b"d,area\n10,78.5\n12,113\n"}
    (table,) = tables_for(load_files("rods", files).task(1))
    assert table.rows == (("10", "78.5"), ("12", "113"))
