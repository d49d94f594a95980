"""One variant of each power-screw assignment, worked out with plain arithmetic."""

from math import hypot, pi, sqrt

from tests.assignments.pinning import assert_pinned, atan, solved, tan

BRONZE = {"pair": "steel-bronze", "safety": 3, "pressure": 9, "friction": 0.1, "nut_tension": 40}


def power_screw(force, depth, d, d2, d1, pitch, nut_d, collar_d):
    """With the decisions in ``BRONZE`` and a height factor of 1.6."""
    lead_angle = atan(pitch / pi / d2)
    torque = force * tan(lead_angle + atan(0.1)) * d2 / 2
    sigma_c = force / (pi * d1**2 / 4)
    return {
        "force": force,
        "profile_factor": depth,
        "d": d,
        "d2": d2,
        "d1": d1,
        "pitch": pitch,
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
