import pytest

from grader import check
from grader.errors import InputError
from grader.intake import typed_answers
from grader.marking import Result, own_path, rescore
from grader.method import Settings, load_files
from tests.marking.hoist import HOIST, RIGHT, deviations, marked

# Seven formulas at 3 points and seven other steps at 1.
POINTS = 28
SLIPPED_EYE = {"eye_min": "25.0", "eye": "25", "pin": "17.5", "cap": "35.0"}


def one_step(keys, written):
    text = f"title: T\nsteps:\n  - {{id: x, {keys}}}\n"
    assignment = load_files("one", {"assignment.yaml": text.encode()})
    return check(assignment, {"x": written})["x"].status


def test_right_work_earns_everything():
    result = marked()
    assert (result.score, result.design_holds, deviations(result)) == (100, True, {})


@pytest.mark.parametrize(
    ("keys", "written", "status"),
    [
        ("formula: 200", "201.00", "ok"),
        ("formula: 200", "201.01", "wrong"),
        ("formula: 200", "199.00", "ok"),
        ("formula: 200", "198.99", "wrong"),
        ("formula: 44.4", "44", "ok"),
        ("formula: 44", "4e1", "wrong"),
        ("formula: 238153", "238000", "ok"),
        ("formula: 238153", "240000", "wrong"),
        ("formula: 238153", "2.4e5", "ok"),
        ("formula: 0.3", "0", "wrong"),
        ("formula: 0", "0", "ok"),
        ("formula: -200", "-201", "ok"),
        ("formula: -200", "200", "wrong"),
        ("formula: 200, tolerance: 5%", "209.9", "ok"),
        ("formula: 200, tolerance: 0.02", "200.1", "wrong"),
        ("formula: 1.64, tolerance: 0.01, decimals: 2", "1.65", "ok"),
        ("formula: 1.64, tolerance: 0.01, decimals: 2", "1.6", "wrong"),
        ("formula: 22.4, made: true", "23", "ok"),
        ("formula: 22.4, made: true", "25", "ok"),
        ("formula: 22.4, made: true", "24", "wrong"),
        ("formula: 22.4, made: true", "30", "wrong"),
        ("formula: 15, made: true", "20", "wrong"),
        ("kind: lookup, value: 47.644", "47.6", "ok"),
        ("kind: lookup, value: 47.644", "48", "wrong"),
        ("kind: choice, min: 2.5, max: 3", "3", "ok"),
        ("kind: choice, min: 2.5, max: 3", "3.01", "wrong"),
        ("kind: size, min: 79.1", "78.4", "ok"),
        ("kind: size, min: 79.1", "78.2", "wrong"),
        ("kind: size, min: 79.1", "98.8", "ok"),
        ("kind: size, min: 79.1", "100", "wrong"),
        ("kind: size, min: 8.4", "8", "ok"),
        ("kind: size, min: 8.4", "13", "ok"),
        ("kind: whole, value: 17.2", "18", "ok"),
        ("kind: whole, value: 17.2", "17.2", "wrong"),
        ("kind: whole, value: 17.2", "19", "wrong"),
        ("kind: whole, value: 17.2", "1.7976931348e308", "wrong"),
        ("kind: check, condition: 2 < 1, required: false", "no", "ok"),
        ("kind: check, condition: 2 < 1", "no", "wrong"),
        ("formula: 5, unit: mm", "5 kg", "wrong"),
        ("formula: 5", "5 or 6", "unreadable"),
        ("formula: 5", "", "missing"),
    ],
)
def test_the_edges_of_each_band(keys, written, status):
    assert one_step(keys, written) == status


def test_one_slip_costs_one_step_and_names_itself_as_the_cause():
    result = marked(**SLIPPED_EYE)
    assert deviations(result) == {"eye_min": "wrong"} | dict.fromkeys(
        ("eye", "pin", "cap"), "carried"
    )
    assert result["cap"].cause == ("eye_min",)
    assert result.score == pytest.approx(100 * (POINTS - 3) / POINTS, abs=0.005)
    assert (result.design_holds, result.design_faults) == (False, ("eye",))


def test_two_slips_cost_two():
    result = marked(**SLIPPED_EYE | {"pin": "21.0", "cap": "42.0"})
    assert result.with_status("wrong") == ["eye_min", "pin"]
    assert result["cap"].cause == ("pin",)


def test_a_number_copied_out_wrongly_costs_only_itself():
    assert deviations(marked(force="12000")) == {"force": "wrong"}


def test_one_slip_carried_and_another_only_copied_out_cost_two():
    result = marked(force="9000", area_min="90.0", area="152", stress="72.0")
    assert result.with_status("wrong") == ["force", "area"]
    assert result["stress"].cause == ("force",)


def test_kilonewtons_are_carried_but_a_wild_number_is_not():
    assert marked(force="10", stress="0.0800")["stress"].status == "carried"
    assert marked(force="37", stress="0.296")["stress"].status == "wrong"


def test_a_zero_divisor_affects_its_own_step_alone():
    assert deviations(marked(area="0")) == {"area": "wrong"}


def test_a_lawful_decision_is_followed():
    alloy = {"material": "alloy steel", "allowed": "160", "area_min": "62.5", "rod": "R80"}
    rest = {"area": "80", "stress": "125", "slimness": "7.5", "eye_min": "20", "eye": "25"}
    assert deviations(marked(**alloy, **rest, pin="20", cap="45")) == {}


def test_another_options_range_is_wrong_and_the_design_is_judged_by_the_lawful_one():
    rest = {"area": "80", "stress": "125", "slimness": "7.5", "eye_min": "20", "eye": "25"}
    result = marked(allowed="160", area_min="62.5", rod="R80", **rest, pin="20", cap="45")
    assert result.with_status("wrong") == ["allowed"]
    assert result["allowed"].expected == 100
    assert result.design_faults == ("rod", "stable")


def test_a_failed_check_is_wrong_whatever_is_answered():
    rod = {"rod": "R100", "area": "100", "stress": "100", "slimness": "6", "eye_min": "25"}
    for answer in ("yes", "no"):
        result = marked(**rod, eye="25", pin="17.5", cap="35", stable=answer)
        assert (deviations(result), result.design_holds) == ({"stable": "wrong"}, False)
    blank = marked(**rod, eye="25", pin="17.5", cap="35", stable="")
    assert (deviations(blank), blank.design_holds) == ({"stable": "missing"}, False)


def test_an_honest_no_after_a_slip_is_carried_and_a_false_yes_is_not():
    assert deviations(marked(stress="98", stable="no")) == {"stress": "wrong", "stable": "carried"}
    assert deviations(marked(stress="98", stable="yes")) == {"stress": "wrong", "stable": "wrong"}


def test_either_verdict_is_right_where_rounding_could_tip_it():
    for answer in ("yes", "no"):
        result = marked(allowed="80", area_min="125", factor="1", stress="80", stable=answer)
        assert result["stable"].status == "ok"


def with_rod(area, variant=1, **changes):
    answers = {"rod": f"R{area}", "area": area, "factor": "", "stable": ""}
    blank = dict.fromkeys(("stress", "slimness", "eye_min", "eye", "pin", "cap"), "")
    return marked(variant, **blank | answers | changes)


def test_a_part_is_oversized_only_beyond_half_again_the_smallest_that_passes():
    # R100 fails the check, so R125 is the smallest: the limit is 187.5.
    assert with_rod(160)["rod"].status == "ok"
    assert with_rod(200)["rod"].status == "wrong"
    assert with_rod(200)["area"].status == "carried"
    assert with_rod(200).design_holds is True
    # A rod ten times as long buckles up to R160: 62.5 MPa against at most 50.
    assert with_rod(250, variant=2)["rod"].status == "ok"
    assert with_rod(400, variant=2)["rod"].status == "wrong"


def test_a_reading_past_the_end_of_its_table_fails_the_design():
    result = marked(2, slimness="48", factor="0.3", stable="")
    assert (result["factor"].status, result.design_holds) == ("wrong", False)


def test_blank_decisions_take_lawful_values_that_fit_the_later_answers():
    blanks = dict.fromkeys(("material", "allowed", "rod", "area", "eye", "pin"), "")
    rest = {"area_min": "58.1", "stress": "125", "slimness": "7.5", "eye_min": "20", "cap": "32.2"}
    assert deviations(marked(**blanks, **rest)) == dict.fromkeys(blanks, "missing")


def test_the_teacher_hears_when_nothing_fits_a_blank_decision():
    result = marked(material="", allowed="", area_min="75.0", rod="R100", area="100")
    assert result["area_min"].status == "wrong"
    assert "area_min" in result.warnings[0]
    assert "allowed" in result.warnings[0]


def test_with_no_part_or_size_chosen_nothing_is_said_of_the_design():
    assert check(HOIST, {"force": "10000"}, 1).design_holds is None


def test_settings_change_the_score():
    halves = marked(settings=Settings(carried_share=0.5, max_score=POINTS), **SLIPPED_EYE)
    assert halves.score == POINTS - 3 - (1 + 3 + 3) / 2
    assert marked(settings=Settings(failed_design_cap=50), **SLIPPED_EYE).score == 50
    assert marked(settings=Settings(weights={"force": 25}), force="12000").score == 50
    assert marked(settings=Settings(tolerances={"stress": "5%"}), stress="83").score == 100
    assert marked(settings=Settings(fixed={"allowed": "90"}))["allowed"].status == "wrong"


def test_a_step_left_out_is_not_marked_and_the_others_keep_their_numbers():
    result = marked(settings=Settings(leave_out=("area_min",)), area_min="")
    assert (result.score, result["rod"].number) == (100, 5)
    assert "area_min" not in [step.id for step in result.steps]


@pytest.mark.parametrize(
    "settings",
    [
        Settings(weights={"forse": 1}),
        Settings(weights={"force": -1}),
        Settings(carried_share=2),
        Settings(tolerances={"rod": "1%"}),
        Settings(fixed={"material": "wood"}),
        Settings(leave_out=tuple(RIGHT)),
    ],
)
def test_a_setting_that_does_not_fit_is_refused(settings):
    with pytest.raises(InputError):
        HOIST.with_settings(settings)


def test_a_teachers_points_are_added_up_anew():
    result = marked(force="12000")
    assert rescore(HOIST.task(1), result, {"force": 3}).score == 100


def test_a_result_survives_json():
    result = marked(**SLIPPED_EYE, force="10")
    assert Result.from_json(result.as_json()) == result


def test_the_own_path_keeps_the_students_parts_and_mends_the_arithmetic():
    task = HOIST.task(1)
    texts = RIGHT | {"rod": "R160", "area": "160", "stress": "70", "eye": "45", "pin": "35"}
    path = own_path(task, typed_answers(task, texts))
    assert [path[name].value for name in ("rod", "stress", "pin", "cap")] == ["R160", 62.5, 35, 70]


@pytest.mark.parametrize("typo", [{"allowed": "900"}, {"allowed": "9"}, {"eye": "340"}])
def test_a_mistyped_decision_costs_only_itself(typo):
    lawful = {"allowed": "90", "area_min": "111.1", "eye": "34", "pin": "23.8", "cap": "47.6"}
    result = marked(**lawful | typo)
    assert (deviations(result), result.design_holds) == (dict.fromkeys(typo, "wrong"), True)


def test_a_decision_in_another_unit_is_carried():
    result = marked(allowed="100000000", area_min="0.000100")
    assert deviations(result) == {"allowed": "wrong", "area_min": "carried"}


def test_a_slip_with_a_wrong_unit_is_carried_all_the_same():
    result = marked(**SLIPPED_EYE | {"eye_min": "25.0 kg"})
    assert result.with_status("wrong") == ["eye_min"]
