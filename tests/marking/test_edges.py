"""Cases in the built-in assignments where a kind rule could let wrong work through."""

import pytest

from grader import check, load, solve
from grader.marking import Work, find_copying
from grader.simulation import key_work

BRONZE = {"pair": "steel-bronze", "pressure": "9", "friction": "0.09"}
GEARS = {"de2_std": "240", "width": "35", "module": "1.38", "z2": "174", "z1": "44"}


def test_a_check_that_is_marginal_at_every_size_does_not_excuse_an_oversized_part():
    answers = {"height_factor": "3", "d2_min": "30.71", "d2": "400", "pitch": "100", "turns": "12"}
    assert check("power-screw-press", BRONZE | answers, 7)["d2"].status == "wrong"


@pytest.mark.parametrize("turns", ["12", "12.5", ""])
def test_whether_the_design_holds_does_not_depend_on_the_digits_written(turns):
    # 2.38 · 42 / 8 = 12.495 turns, and 12 are allowed.
    answers = {"height_factor": "2.38", "thread": "S48x8", "turns": turns, "turns_ok": "yes"}
    assert check("power-screw-jack", BRONZE | answers, 3).design_faults == ("turns_ok",)


def test_the_design_has_the_unlawful_dimensions_that_the_student_gave_it():
    assert "teeth_ok" in check("bevel-gear", GEARS | {"z1": "15"}, 7).design_faults
    body = {"thread": "Tr16x4", "nut_d": "21", "body_bore": "26", "wall": "1"}
    assert "body_ok" in check("screw-design", BRONZE | body, 2).design_faults


@pytest.mark.parametrize(
    ("step", "written", "status"),
    [
        ("de2", "240.12", "ok"),  # 1.38 · 174
        ("de2", "239.89", "ok"),  # the unrounded module, 1.37868 · 174
        ("de2", "239.30", "wrong"),
        ("dae2", "240.12", "wrong"),  # the addendum forgotten
    ],
)
def test_a_value_with_fixed_decimals_hands_on_no_more_than_its_rounding(step, written, status):
    assert check("bevel-gear", GEARS | {step: written}, 7)[step].status == status


def test_a_blank_series_step_may_have_been_one_of_the_extra_sizes():
    assert check("bevel-gear", GEARS | {"width": ""}, 7)["module"].status == "ok"


def test_a_known_mistake_that_lands_near_zero_is_carried():
    # A calculator in radian mode: tan(5.489 + 10.204) = -0.015.
    iron = {"pair": "steel-iron", "pressure": "5.84", "height_factor": "3.5", "friction": "0.18"}
    angles = {"thread": "S65x16", "lead_angle": "5.489", "friction_angle": "10.20"}
    result = check("power-screw-jack", iron | angles | {"torque": "-11200", "handle": "-37.3"}, 3)
    assert (result.with_status("wrong"), result["handle"].status) == (["torque"], "carried")


@pytest.mark.parametrize("edits", [{"force": "40"}, {"force": "70000", "design_force": "91000"}])
def test_an_edited_copy_of_a_table_row_is_flagged_without_its_source(edits):
    result = check("screw-nut", key_work(solve("screw-nut", 1)) | edits, 6)
    (flag,) = find_copying([Work("copy", "", load("screw-nut").task(6), result)])["copy"]
    assert "variant 1" in flag.message
