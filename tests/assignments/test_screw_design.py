"""A jack and a press of the design guide, worked out with plain arithmetic."""

from math import cbrt, hypot, pi, sqrt

import pytest

from tests.assignments.pinning import assert_pinned, atan, cos, solved, tan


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
        "force": force,
        "profile_factor": depth,
        "d": d,
        "d2": d2,
        "d1": d1,
        "pitch": pitch,
        "lead_angle": lead_angle,
        "friction_angle": friction_angle,
        "head_d": head_d,
        "torque": torque,
        "seat_torque": seat_torque,
        "sigma_allow": 120,
        "handle_arm": arm,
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
        seat_bore=21,
        cup_height=40.5,
        head_height=45,
        free_length=236,
        body_height=262,
        base_bore=90,
        body_d=62,
        base_flange=12,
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
