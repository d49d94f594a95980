"""Keys and the sources' printed examples, marked as a student's work is."""

import pytest

from grader.i18n import use_language
from grader.intake import typed_answers
from grader.marking import mark
from grader.method import Settings, builtin_names, load_assignment, load_files
from grader.simulation import key_work
from grader.solver import NoDesign, solve


def marked(task, texts):
    return mark(task, typed_answers(task, texts))


def assert_full_marks(assignment):
    for variant in assignment.variants:
        task = assignment.task(variant)
        result = marked(task, key_work(solve(task)))
        assert result.with_status("ok") == [step.id for step in task.steps], variant
        assert result.score == 100
        assert result.design_holds is not False


@pytest.mark.parametrize("language", ["en", "uk"])
@pytest.mark.parametrize("name", builtin_names())
def test_every_key_earns_full_marks(name, language):
    with use_language(language):
        assert_full_marks(load_assignment(name))


def test_every_key_with_a_rolling_heel_earns_full_marks():
    rolling = Settings(constants={"heel": "rolling"})
    assert_full_marks(load_assignment("screw-design").with_settings(rolling))


def printed(words):
    return dict(pair.split("=") for pair in words.split())


# The hand jack that the power-screw handout works through.
HANDOUT_JACK = printed("""
    force=50000 pair=steel-iron safety=3 sigma_allow=120 pressure=6 friction=0.15 nut_tension=22
    profile_factor=0.5 height_factor=2.5 d2_min=46 thread=Tr50x8 d=50 d2=46 d1=41 pitch=8
    lead_angle=3.17 friction_angle=8.53 self_locking=yes
    nut_height=115 nut_d_min=79.1 nut_d=80 collar_d=110 collar_stress=11.17 collar_ok=yes
    torque=238153 sigma_c=37.4 sigma_eq=48.6 strength_ok=yes
    free_length=443 gyration=10.25 slenderness=85 phi=0.6 buckling_ok=yes handle=1191
""")

# The 100 kN jack in section 2 of the design guide.
GUIDE_JACK = printed("""
    force=100000 pair=steel-bronze sigma_allow=120 pressure=9 friction=0.1 nut_tension=40
    nut_crush=50 profile_factor=0.75 height_factor=1.5 d2_min=56.084
    thread=S65x10 d=65 d2=57.5 d1=47.644 pitch=10
    lead_angle=3°10′12″ friction_angle=5°43′06″ self_locking=yes
    nut_height_min=86.3 nut_height=88 turns=8.8 turns_ok=yes nut_d_min=90.6 nut_d=95
    collar_d_min=107.6 collar_d=110 collar_height=22 collar_shear=15.2 collar_ok=yes
    seat_bore=45 seat_d_min=102.6 seat_d=105 cup_height=88 head_d=110 head_height=98
    free_length=342 gyration=11.911 slenderness=58 phi=0.83 load_allow=177478 buckling_ok=yes
    torque=449613 seat_friction=0.12 seat_torque=474000 sigma_eq=66.7 strength_ok=yes
    workers=2 handle_min=1090 handle=1090 handle_arm=1035 handle_bending=130 handle_d=34
    efficiency=0.17 body_height=338 body_bore=105 base_bore=155 base_d=236 wall=10 body_d=125
    body_stress=27.7 body_ok=yes base_flange=15
""")


def test_the_handouts_example_has_three_slips_and_too_many_turns():
    result = marked(load_assignment("power-screw-example").task(1), HANDOUT_JACK)
    assert result.with_status("wrong") == ["sigma_c", "sigma_eq", "slenderness"]
    assert result.with_status("missing", "unreadable", "carried") == ["turns", "turns_ok"]
    assert result.design_holds is False
    assert result.design_faults == ("turns_ok",)


def test_the_guides_example_has_one_slip_in_the_handle():
    givens = {"load": 100, "lift": 200, "profile": "buttress", "machine": "jack"}
    result = marked(load_assignment("screw-design").task(None, givens), GUIDE_JACK)
    assert result.with_status("wrong", "missing", "unreadable") == ["handle_min"]
    assert result["handle_min"].expected == pytest.approx(1924, rel=0.002)
    assert result.with_status("carried") == ["handle", "handle_arm", "handle_d"]


def test_the_lessons_own_twelve_threads_leave_four_variants_with_no_design():
    sizes = {32: (3, 6, 10), 40: (3, 6, 10), 50: (3, 8, 12), 60: (3, 8, 12)}
    printed_rows = ("thread,", *(f"Tr{d}x{p}," for d, pitches in sizes.items() for p in pitches))
    files = dict(load_assignment("screw-nut").files)
    (table,) = [name for name in files if name.endswith("threads.csv")]
    lines = files[table].decode().splitlines(keepends=True)
    files[table] = "".join(line for line in lines if line.startswith(printed_rows)).encode()
    assignment = load_files("screw-nut", files)

    def has_design(variant):
        try:
            return bool(solve(assignment.task(variant)))
        except NoDesign:
            return False

    assert [x for x in assignment.variants if not has_design(x)] == [9, 13, 27, 28]
