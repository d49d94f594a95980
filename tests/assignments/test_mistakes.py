"""The mistakes that students are known to make get the assignment's own hint."""

from math import atan, cos, degrees, pi, radians, sin, sqrt, tan
from types import SimpleNamespace

import pytest

from grader.intake import typed_answers
from grader.marking import mark
from grader.method import load_assignment
from grader.simulation import key_work
from grader.solver import solve


def both_angles(x):
    return x.lead_angle + x.friction_angle


def twisted(x, modulus):
    return sqrt(x.sigma_c**2 + 3 * (x.torque / modulus) ** 2)


def nut_diameter(x, factor):
    return sqrt(factor * x.force / (pi * x.nut_tension) + x.d**2)


# Each is a step, the mistake's id, and what the student gets from the key's values.
MISTAKES = {
    ("power-screw-jack", 7): [
        ("force", "power-of-ten", lambda x: 44),
        ("d2_min", "power-of-ten", lambda x: x.d2_min / sqrt(1000)),
        ("d2_min", "dropped-root", lambda x: x.d2_min**2),
        ("d2", "core-diameter", lambda x: x.d1),
        ("d1", "pitch-diameter", lambda x: x.d2),
        ("lead_angle", "radians", lambda x: radians(x.lead_angle)),
        ("lead_angle", "core-diameter", lambda x: degrees(atan(x.pitch / pi / x.d1))),
        ("friction_angle", "radians", lambda x: atan(x.friction)),
        ("nut_d_min", "dropped-torsion", lambda x: nut_diameter(x, 4)),
        ("nut_d_min", "other-constant", lambda x: nut_diameter(x, 5)),
        ("torque", "power-of-ten", lambda x: x.torque / 1000),
        ("torque", "dropped-half", lambda x: 2 * x.torque),
        (
            "torque",
            "friction-subtracted",
            lambda x: x.force * tan(radians(x.friction_angle - x.lead_angle)) * x.d2 / 2,
        ),
        ("torque", "radians", lambda x: x.force * tan(both_angles(x)) * x.d2 / 2),
        ("sigma_c", "pitch-diameter", lambda x: 4 * x.force / (pi * x.d2**2)),
        ("sigma_c", "outer-diameter", lambda x: 4 * x.force / (pi * x.d**2)),
        ("sigma_c", "dropped-four", lambda x: x.sigma_c / 4),
        ("sigma_eq", "square-for-cube", lambda x: twisted(x, 0.2 * x.d1**2)),
        ("free_length", "metres-as-millimetres", lambda x: 0.6 + x.nut_height / 2),
        ("slenderness", "dropped-length-factor", lambda x: x.slenderness / 2),
        ("handle", "other-constant", lambda x: x.torque / 200),
    ],
    ("power-screw-press", 3): [("handle", "other-constant", lambda x: x.torque / 300)],
    ("power-screw-retractor", 2): [
        ("force", "one-rod", lambda x: 7000),
        ("free_length", "power-of-ten", lambda x: 0.5),
    ],
    ("screw-nut", 1): [
        ("design_force", "dropped-torsion", lambda x: 40000),
        (
            "friction_angle",
            "sine-for-cosine",
            lambda x: degrees(atan(x.friction / sin(radians(15)))),
        ),
    ],
    ("screw-design", 14): [
        ("nut_d_min", "other-constant", lambda x: nut_diameter(x, 5.2)),
        ("handle_min", "other-constant", lambda x: 1.5 * x.handle_min),
        ("handle_d", "square-root", lambda x: x.handle_d**1.5),
    ],
    ("bevel-gear", 1): [
        ("de2_min", "power-of-ten", lambda x: x.de2_min / 10),
        ("cone2", "other-cone", lambda x: x.cone1),
        ("cone2", "tangent-for-angle", lambda x: 2),
        ("dae2", "other-cone", lambda x: x.de2 + 2 * x.module * cos(radians(x.cone1_act))),
        ("dfe1", "other-constant", lambda x: x.de1 - 2.5 * x.module * cos(radians(x.cone1_act))),
    ],
    ("winch-anchor", 1): [("drive_torque", "power-of-ten", lambda x: 9550 * 0.37 / 30)],
    ("screw-theory", 1): [("travel_speed", "pitch-for-lead", lambda x: 13)],
}


@pytest.mark.parametrize(
    ("name", "variant", "step_id", "mistake_id", "mistaken"),
    [(*task, *mistake) for task, mistakes in MISTAKES.items() for mistake in mistakes],
)
def test_a_known_mistake_is_named(name, variant, step_id, mistake_id, mistaken):
    task = load_assignment(name).task(variant)
    solution = solve(task)
    values = SimpleNamespace(**{step.id: step.value for step in solution.steps})
    texts = key_work(solution) | {step_id: f"{mistaken(values):.6g}"}
    result = mark(task, typed_answers(task, texts))[step_id]
    hints = {mistake.id: str(mistake.hint) for mistake in task.step(step_id).mistakes}
    assert result.status == "wrong"
    assert (result.mistake.id, result.mistake.message) == (mistake_id, hints[mistake_id])
