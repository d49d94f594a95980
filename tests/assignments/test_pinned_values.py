"""One variant of each method, worked out here with plain arithmetic."""

import math
from math import cbrt, hypot, pi, sqrt

import pytest

from grader.method import Settings, load_assignment
from grader.solver import solve


def sin(angle):
    return math.sin(math.radians(angle))


def cos(angle):
    return math.cos(math.radians(angle))


def tan(angle):
    return math.tan(math.radians(angle))


def atan(slope):
    return math.degrees(math.atan(slope))


def solved(name, variant, constants=None, **decisions):
    assignment = load_assignment(name).with_settings(Settings(constants=constants or {}))
    return solve(assignment.task(variant), {key: str(value) for key, value in decisions.items()})


def assert_pinned(solution, **expected):
    """Every calculated step is among the expected ones, and equal to it."""
    calculated = {step.id for step in solution.task.steps if step.kind in ("formula", "lookup")}
    assert calculated <= expected.keys()
    assert {name: solution[name].value for name in expected} == pytest.approx(expected, rel=1e-6)


BRONZE = {"pair": "steel-bronze", "safety": 3, "pressure": 9, "friction": 0.1, "nut_tension": 40}


def power_screw(force, depth, d, d2, d1, pitch, nut_d, collar_d):
    """With the decisions in ``BRONZE`` and a height factor of 1.6."""
    lead_angle = atan(pitch / pi / d2)
    torque = force * tan(lead_angle + atan(0.1)) * d2 / 2
    sigma_c = force / (pi * d1**2 / 4)
    return {
        **{"force": force, "profile_factor": depth, "d": d, "d2": d2, "d1": d1, "pitch": pitch},
        "sigma_allow": 120,
        "d2_min": sqrt(force / (pi * 1.6 * depth * 9)),
        "lead_angle": lead_angle,
        "friction_angle": atan(0.1),
        "nut_height": 1.6 * d2,
        "turns": 1.6 * d2 / pitch,
        "nut_d_min": sqrt(5.2 * force / (pi * 40) + d**2),
        "collar_stress": force / (pi * (collar_d**2 - nut_d**2) / 4),
        "torque": torque,
        "sigma_c": sigma_c,
        "sigma_eq": hypot(sigma_c, sqrt(3) * 5 * torque / d1**3),
    }


def power_screw_solved(name, variant, **decisions):
    return solved(f"power-screw-{name}", variant, **BRONZE, height_factor=1.6, **decisions)


def test_press():
    screw = power_screw(25000, 0.5, d=38, d2=35, d1=31, pitch=6, nut_d=50, collar_d=65)
    solution = power_screw_solved("press", 3, thread="Tr38x6", nut_d=50, collar_d=65)
    assert_pinned(solution, **screw, handle=screw["torque"] / 200)


def test_puller_with_a_square_thread_and_the_misprinted_load():
    d1 = 38 * 8 / 9
    screw = power_screw(30000, 0.5, d=1.25 * d1, d2=38, d1=d1, pitch=d1 / 4, nut_d=56, collar_d=72)
    solution = power_screw_solved("puller", 9, d2=38, nut_d=56, collar_d=72)
    assert_pinned(solution, **screw, handle=screw["torque"] / 200)


def test_retractor():
    screw = power_screw(14000, 0.5, d=30, d2=27, d1=23, pitch=6, nut_d=40, collar_d=52)
    solution = power_screw_solved("retractor", 2, thread="Tr30x6", nut_d=40, collar_d=52)
    assert_pinned(solution, **screw, free_length=500, gyration=5.75, slenderness=500 / 5.75)


def test_jack():
    screw = power_screw(20000, 0.75, d=36, d2=31.5, d1=25.587, pitch=6, nut_d=47, collar_d=60)
    length = 350 + 1.6 * 31.5 / 2
    assert_pinned(
        power_screw_solved("jack", 1, thread="S36x6", nut_d=47, collar_d=60),
        **screw,
        free_length=length,
        gyration=25.587 / 4,
        slenderness=8 * length / 25.587,
        handle=screw["torque"] / 300,
    )


def test_worked_example():
    screw = power_screw(50000, 0.5, d=52, d2=48, d1=43, pitch=8, nut_d=70, collar_d=90)
    length = 500 - 1.6 * 48 / 2
    assert_pinned(
        power_screw_solved("example", 1, thread="Tr52x8", nut_d=70, collar_d=90),
        **screw,
        free_length=length,
        gyration=10.75,
        slenderness=2 * length / 10.75,
        handle=screw["torque"] / 200,
    )


@pytest.mark.parametrize(
    ("variant", "force", "yields", "height", "pressure", "friction", "tension"),
    [(12, 45000, 480, 1.8, 9, 0.09, 40), (20, 35000, 270, 2, 6, 0.12, 22)],
    ids=["jack", "press"],
)
def test_screw_nut(variant, force, yields, height, pressure, friction, tension):
    chosen = {"pressure": pressure, "friction": friction, "nut_tension": tension, "nut_crush": 50}
    lead_angle, friction_angle = atan(12 / pi / 44), atan(friction / cos(15))
    assert_pinned(
        solved("screw-nut", variant, **chosen, thread="Tr50x12", nut_d=75),
        **{"force": force, "d": 50, "d2": 44, "d1": 37, "pitch": 12},
        sigma_allow=yields / 3,
        d2_min=sqrt(2 * force / (pi * height * pressure)),
        lead_angle=lead_angle,
        friction_angle=friction_angle,
        nut_height=height * 44,
        turns=height * 44 / 12,
        design_force=1.3 * force,
        nut_d_min=sqrt(5.2 * force / (pi * tension) + 50**2),
        collar_d_min=sqrt(4 * force / (pi * 50) + 75**2),
        collar_height=height * 11,
        efficiency=tan(lead_angle) / tan(lead_angle + friction_angle),
    )


def screw_design(force, depth, flank, d, d2, d1, pitch, *, sizes, seat_torque, crew, is_press):
    """Steel on bronze at 9, 0.1, 40 and 50, with a height factor of 1.5."""
    nut_height, nut_d = sizes["nut_height"], sizes["nut_d"]
    lead_angle, friction_angle = atan(pitch / pi / d2), atan(0.1 / cos(flank))
    torque = force * tan(lead_angle + friction_angle) * d2 / 2
    twist = torque + seat_torque if is_press else torque
    area = pi * d1**2 / 4
    head_d = 1.5 * d if is_press else sizes["seat_d"] + 5
    arm = sizes["handle"] - head_d / 2
    return {
        **{"force": force, "profile_factor": depth, "d": d, "d2": d2, "d1": d1, "pitch": pitch},
        **{"lead_angle": lead_angle, "friction_angle": friction_angle, "head_d": head_d},
        **{"torque": torque, "seat_torque": seat_torque, "sigma_allow": 120, "handle_arm": arm},
        "d2_min": sqrt(force / (pi * 1.5 * depth * 9)),
        "nut_height_min": 1.5 * d2,
        "turns": nut_height / pitch,
        "nut_d_min": sqrt(force / (8 * pi) + d**2),
        "collar_d_min": sqrt(4 * force / (pi * 50) + nut_d**2),
        "collar_shear": force / (pi * nut_d * sizes["collar_height"]),
        "gyration": d1 / 4,
        "load_allow": 120 * sizes["phi"] * area,
        "sigma_eq": hypot(force / area, sqrt(3) * 5 * twist / d1**3),
        "handle_min": (torque + seat_torque) / crew,
        "handle_d": cbrt(crew * arm / 12.5),
        # The useful work of one turn over the work put in.
        "efficiency": force * pitch / (2 * pi * (torque + seat_torque)),
    }


DESIGN = {"pair": "steel-bronze", "pressure": 9, "friction": 0.1, "nut_tension": 40}
DESIGN |= {"nut_crush": 50, "height_factor": 1.5, "handle_bending": 125}
JACK = {"thread": "Tr30x6", "nut_height": 42, "nut_d": 40, "collar_height": 11, "seat_d": 42}
JACK |= {"phi": 0.68, "workers": 1, "handle": 250, "body_bore": 46, "wall": 8}
PRESS = {"thread": "S46x8", "nut_height": 60, "nut_d": 65, "collar_height": 16, "phi": 0.96}
PRESS |= {"workers": 2, "handle": 500}


def test_design_of_a_jack():
    ring = 14000 * 0.12 * (42**3 - 21**3) / (42**2 - 21**2) / 3
    thread = (14000, 0.5, 15, 30, 27, 23, 6)
    assert_pinned(
        solved("screw-design", 12, **DESIGN, **JACK, seat_friction=0.12),
        **screw_design(*thread, sizes=JACK, seat_torque=ring, crew=300, is_press=False),
        **{"seat_bore": 21, "cup_height": 40.5, "head_height": 45, "free_length": 236},
        **{"body_height": 262, "base_bore": 90, "body_d": 62, "base_flange": 12},
        seat_d_min=sqrt(4 * 14000 / (pi * 15) + 21**2),
        slenderness=2 * 236 / 5.75,
        base_d=sqrt(14000 / pi + 90**2),
        body_stress=4 * 14000 / (pi * (62**2 - 46**2)),
    )


ROLLING = {"heel": "rolling", "bearing_friction": "0.03"}
ROLLING |= {"bearing_outer": "70", "bearing_inner": "40"}


@pytest.mark.parametrize(
    ("constants", "decisions", "seat_torque"),
    [({}, {"seat_friction": 0.12}, 2000 * 32.116), (ROLLING, {}, 0.25 * 50000 * 0.03 * 110)],
    ids=["solid heel", "rolling heel"],
)
def test_design_of_a_press(constants, decisions, seat_torque):
    thread = (50000, 0.75, 3, 46, 40, 32.116, 8)
    assert_pinned(
        solved("screw-design", 14, constants, **DESIGN, **PRESS, **decisions),
        **screw_design(*thread, sizes=PRESS, seat_torque=seat_torque, crew=480, is_press=True),
        free_length=220,
        slenderness=0.7 * 220 * 4 / 32.116,
    )


def test_a_jacks_diagrams_follow_its_numbers():
    solution = solved("screw-design", 12, **DESIGN, **JACK, seat_friction=0.12)
    heel, thread = solution["seat_torque"].value / 1000, solution["torque"].value / 1000
    ((force, torque),) = [diagram.curves for diagram in solution.diagrams()]
    assert list(force.points) == [(0, 14), (215, 14), (257, 0)]
    expected = [(0, heel), (22.5, heel), (22.5, thread), (215, thread), (257, 0)]
    assert list(torque.points) == [pytest.approx(point) for point in expected]


def test_bevel_gear():
    cone, actual = atan(2.8), atan(118 / 42)
    distance = 90 / sin(cone)
    de1, de2 = 1.53 * 42, 1.53 * 118
    diameters = {"de1": de1, "de2": de2, "dm1": 0.857 * de1, "dm2": 0.857 * de2}
    diameters |= {"dae1": de1 + 3.06 * sin(actual), "dae2": de2 + 3.06 * cos(actual)}
    diameters |= {"dfe1": de1 - 3.672 * sin(actual), "dfe2": de2 - 3.672 * cos(actual)}
    assert_pinned(
        solved("bevel-gear", 4),
        **{name: round(value, 2) for name, value in diameters.items()},
        **{"de2_std": 180, "width": 28, "z2": 118, "z1": 42, "ratio": 118 / 42},
        **{"cone2": cone, "cone1": 90 - cone, "cone2_act": actual, "cone1_act": 90 - actual},
        de2_min=165 * cbrt(2.8 * 120000 / 514**2),
        cone_distance=distance,
        width_calc=0.285 * distance,
        module=round(14 * 120000 / (0.85 * 180 * 28 * 256), 2),
        ratio_error=100 * (118 / 42 / 2.8 - 1),
    )


def test_an_anchor_that_fails():
    torque = 9550000 * 0.55 / 30
    # The blade is a screw thread in the soil.
    axial = torque / 48 / tan(atan(80 / (96 * pi)) + atan(0.4))
    force, radius = 1.2 * axial, 96 * sin(45) / (pi / 2)
    moment = 1.1 * force * (radius - 16)
    length, weld = hypot(40 * pi, 80), hypot(32 * pi, 80)
    bend, shear = moment / (6.6 * length), force / (6 * length)
    from_force, from_moment = force / (2.1 * weld), moment / (0.7 * weld**2)
    assert_pinned(
        solved("winch-anchor", 3),
        **{"drive_torque": torque, "load_d": 96, "tangential": torque / 48, "axial": axial},
        **{"bending_force": force, "resultant_radius": radius, "bending_moment": moment},
        **{"section_length": length, "modulus": 6.6 * length, "shear_area": 6 * length},
        **{"sigma_bend": bend, "tau_shear": shear, "weld_length": weld},
        **{"tau_force": from_force, "tau_moment": from_moment},
        inertia=18 * length * (1 + 0.275 / 36),
        tau_weld=hypot(from_force, from_moment),
        sigma_total=hypot(bend, shear, from_force, from_moment),
        weld_ok=True,
        strength_ok=False,
    )


def test_lead_screw():
    lead_angle, friction_angle = atan(18 / (29 * pi)), atan(0.12 / cos(15))
    assert_pinned(
        solved("screw-theory", 1),
        **{"starts": 3, "lead": 18, "travel_speed": 39, "self_locking": False},
        **{"lead_angle": lead_angle, "friction_angle": friction_angle},
        angular_speed=2 * pi * 130 / 60,
        wanted_lead=43 * 60 / 130,
        pair_ratio=1 / tan(lead_angle),
        wheel_ratio=160 * pi / 18,
        efficiency=tan(lead_angle) / tan(lead_angle + friction_angle),
    )
