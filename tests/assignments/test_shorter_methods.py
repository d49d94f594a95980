"""One variant of each of the shorter methods, worked out with plain arithmetic."""

from math import cbrt, hypot, pi, sqrt

import pytest

import grader
from tests.assignments.pinning import assert_pinned, atan, cos, sin, solved, tan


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
        force=force,
        d=50,
        d2=44,
        d1=37,
        pitch=12,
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
        de2_std=180,
        width=28,
        z2=118,
        z1=42,
        ratio=118 / 42,
        cone2=cone,
        cone1=90 - cone,
        cone2_act=actual,
        cone1_act=90 - actual,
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
        drive_torque=torque,
        load_d=96,
        tangential=torque / 48,
        axial=axial,
        bending_force=force,
        resultant_radius=radius,
        bending_moment=moment,
        section_length=length,
        modulus=6.6 * length,
        shear_area=6 * length,
        sigma_bend=bend,
        tau_shear=shear,
        weld_length=weld,
        tau_force=from_force,
        tau_moment=from_moment,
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
        starts=3,
        lead=18,
        travel_speed=39,
        self_locking=False,
        lead_angle=lead_angle,
        friction_angle=friction_angle,
        angular_speed=2 * pi * 130 / 60,
        wanted_lead=43 * 60 / 130,
        pair_ratio=1 / tan(lead_angle),
        wheel_ratio=160 * pi / 18,
        efficiency=tan(lead_angle) / tan(lead_angle + friction_angle),
    )


@pytest.mark.parametrize("size", ["120", "125", "130"])
def test_the_series_has_125_as_textbooks_do(size):
    result = grader.check("bevel-gear", {"de2_min": "128.6", "de2_std": size}, 3)
    assert (result["de2_min"].status, result["de2_std"].status) == ("ok", "ok")


def test_an_exact_ratio_is_reported_as_no_deviation_at_all():
    answers = {"de2_std": "160", "z2": "80", "z1": "40", "ratio": "2", "ratio_error": "3"}
    result = grader.check("bevel-gear", {"width": "25", "module": "2.01"} | answers, 1)
    assert (result["ratio_error"].status, result["ratio_error"].expected) == ("wrong", 0)


def test_a_dot_read_as_thousands_is_explained_as_that():
    result = grader.check("bevel-gear", {"de2_min": "161.612", "module": "2,01"}, 1)
    assert "read as 161612" in result["de2_min"].mistake.message
