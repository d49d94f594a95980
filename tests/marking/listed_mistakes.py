"""Mistakes that students are known to make, each as its formula, and works that hold them."""

from dataclasses import replace
from functools import cache

from grader.i18n import format_number
from grader.intake import typed_answers
from grader.marking import mark
from grader.method import Assignment, builtin_names, load_assignment
from grader.method.formulas import Formula
from grader.method.interval import Undefined
from grader.simulation import work_with_slip
from grader.simulation.works import honest_pass

CALCULATIONS = [name for name in builtin_names() if name != "screw-theory"]

TEN, RADIANS, NEIGHBOUR = "power-of-ten", "radians", "neighbouring-quantity"
FACTOR, SIGN, FUNCTION = "dropped-factor", "wrong-sign", "wrong-function"
CONSTANT = "another method's constant"

_ANY_SCREW = [
    (TEN, "force", "force / 1000"),
    (TEN, "d2_min", "sqrt(force / 1000 / (pi * height_factor * profile_factor * pressure))"),
    (RADIANS, "lead_angle", "atan(pitch / (pi * d2)) * pi / 180"),
    (RADIANS, "friction_angle", "friction_angle * pi / 180"),
    (NEIGHBOUR, "lead_angle", "atan(pitch / (pi * d1))"),
    (NEIGHBOUR, "lead_angle", "atan(pitch / (pi * d))"),
    (NEIGHBOUR, "d1", "d2"),
    ("dropped-root", "d2_min", "force / (pi * height_factor * profile_factor * pressure)"),
    ("dropped-root", "nut_d_min", "nut_d_min^2"),
    (FUNCTION, "friction_angle", "tan(friction_angle)"),
]
_TORQUE = [
    (TEN, "torque", "torque / 1000"),
    (RADIANS, "torque", "force * tan((lead_angle + friction_angle) * 180 / pi) * d2 / 2"),
    (NEIGHBOUR, "torque", "force * tan(lead_angle + friction_angle) * d1 / 2"),
    (NEIGHBOUR, "torque", "force * tan(lead_angle + friction_angle) * d / 2"),
    (FACTOR, "torque", "force * tan(lead_angle + friction_angle) * d2"),
    (SIGN, "torque", "force * tan(friction_angle - lead_angle) * d2 / 2"),
    (SIGN, "torque", "force * tan(lead_angle - friction_angle) * d2 / 2"),
]
_COLUMN = [
    (NEIGHBOUR, "gyration", "d2 / 4"),
    (NEIGHBOUR, "gyration", "d / 4"),
    (FACTOR, "slenderness", "free_length / gyration"),
]
_FLANK = [(FUNCTION, "friction_angle", "atan(friction / sin(flank))")]
_POWER_SCREW = [
    *_ANY_SCREW,
    *_TORQUE,
    (NEIGHBOUR, "nut_height", "height_factor * d1"),
    (NEIGHBOUR, "sigma_c", "4 * force / (pi * d2^2)"),
    (NEIGHBOUR, "sigma_c", "4 * force / (pi * d^2)"),
    (FACTOR, "nut_d_min", "sqrt(4 * force / (pi * nut_tension) + d^2)"),
    (FACTOR, "sigma_c", "force / (pi * d1^2)"),
    (FACTOR, "collar_stress", "force / (pi * (collar_d^2 - nut_d^2))"),
    ("wrong-power", "sigma_eq", "sqrt(sigma_c^2 + 3 * (torque / (0.2 * d1^2))^2)"),
    (CONSTANT, "nut_d_min", "sqrt(5 * force / (pi * nut_tension) + d^2)"),
]
LISTED = {
    "power-screw-press": [*_POWER_SCREW, (CONSTANT, "handle", "torque / 300")],
    "power-screw-puller": [*_POWER_SCREW, (CONSTANT, "handle", "torque / 300")],
    "power-screw-example": [*_POWER_SCREW, *_COLUMN, (CONSTANT, "handle", "torque / 300")],
    "power-screw-jack": [
        *_POWER_SCREW,
        *_COLUMN,
        (TEN, "free_length", "lift + nut_height / 2"),
        (CONSTANT, "handle", "torque / 200"),
    ],
    "power-screw-retractor": [
        *_POWER_SCREW,
        *_COLUMN,
        (TEN, "free_length", "length"),
        (FACTOR, "force", "1000 * load"),
    ],
    "screw-nut": [
        *_ANY_SCREW,
        *_FLANK,
        (NEIGHBOUR, "nut_height", "height_factor * d1"),
        (FACTOR, "design_force", "force"),
        (FACTOR, "collar_d_min", "sqrt(force / (pi * nut_crush) + nut_d^2)"),
        (SIGN, "efficiency", "tan(lead_angle) / tan(friction_angle - lead_angle)"),
    ],
    "screw-design": [
        *_ANY_SCREW,
        *_TORQUE,
        *_COLUMN,
        *_FLANK,
        (NEIGHBOUR, "load_allow", "sigma_allow * phi * pi * d2^2 / 4"),
        (NEIGHBOUR, "load_allow", "sigma_allow * phi * pi * d^2 / 4"),
        (FACTOR, "load_allow", "sigma_allow * phi * pi * d1^2"),
        (FACTOR, "base_d", "sqrt(force / (pi * 4) + base_bore^2)"),
        (TEN, "seat_torque", "seat_torque / 1000"),
        ("wrong-root", "handle_d", "sqrt(handle_d^3)"),
        (CONSTANT, "nut_d_min", "sqrt(1.3 * 4 * force / (pi * nut_tension) + d^2)"),
        (CONSTANT, "handle_min", "handle_min * 300 / 200"),
    ],
    "bevel-gear": [
        (TEN, "de2_min", "165 * cbrt(u * wheel_torque / sigma_h^2)"),
        (TEN, "module", "14 * wheel_torque * 1e6 / (0.85 * de2_std * width * sigma_f)"),
        (RADIANS, "cone2", "atan(u) * pi / 180"),
        (RADIANS, "cone_distance", "de2_std / (2 * sin(cone2 * 180 / pi))"),
        (RADIANS, "dae2", "de2 + 2 * module * cos(cone2_act * 180 / pi)"),
        (NEIGHBOUR, "cone_distance", "de2_std / (2 * sin(cone1))"),
        (NEIGHBOUR, "dae2", "de2 + 2 * module * cos(cone1_act)"),
        (NEIGHBOUR, "dfe1", "de1 - 2.4 * module * cos(cone2_act)"),
        (FACTOR, "cone_distance", "de2_std / sin(cone2)"),
        (FACTOR, "dae1", "de1 + module * cos(cone1_act)"),
        ("wrong-root", "de2_min", "165 * sqrt(u * wheel_torque * 1000 / sigma_h^2)"),
        ("dropped-power", "de2_min", "165 * cbrt(u * wheel_torque * 1000 / sigma_h)"),
        (SIGN, "dfe2", "de2 + 2.4 * module * cos(cone2_act)"),
        (FUNCTION, "cone2_act", "ratio"),
        (CONSTANT, "dfe1", "de1 - 2.5 * module * cos(cone1_act)"),
    ],
    "winch-anchor": [
        (TEN, "drive_torque", "9550 * power / speed"),
        (TEN, "bending_moment", "bending_moment / 1000"),
        (RADIANS, "resultant_radius", "load_d * sin(45 * 180 / pi) * 180 / (pi * 90)"),
        (NEIGHBOUR, "tau_force", "bending_force / (0.7 * weld_leg * section_length)"),
        (NEIGHBOUR, "tau_shear", "axial / shear_area"),
        (FACTOR, "tangential", "drive_torque / load_d"),
        (FACTOR, "load_d", "radius + shaft_d"),
        (FACTOR, "tau_force", "bending_force / (weld_leg * weld_length)"),
        ("dropped-root", "tau_weld", "tau_force^2 + tau_moment^2"),
        ("wrong-power", "modulus", "1.1 * section_length * thickness^3 / 6"),
        ("dropped-power", "tau_moment", "3 * bending_moment / (0.7 * weld_leg * weld_length)"),
        (SIGN, "bending_moment", "1.1 * bending_force * (resultant_radius + shaft_d / 2)"),
    ],
}


@cache
def undeclared(name):
    """The assignment as a teacher who declares no mistakes would write it."""
    written = load_assignment(name).definition
    steps = tuple(replace(step, mistakes=()) for step in written.steps)
    return Assignment(name, replace(written, steps=steps))


def marked(task, texts):
    return mark(task, typed_answers(task, {k: x for k, x in texts.items() if k in task.numbers}))


def any_task(assignment, rng):
    return assignment.task(rng.choice(list(assignment.variants)))


def listed_diagnoses(assignment, rng, students):
    """Each listed mistake of each student, with its kind and its marked step."""
    for _student in range(students):
        task = any_task(assignment, rng)
        honest = honest_pass(task, rng)
        for kind, step, formula in LISTED[assignment.name] if honest else ():
            try:
                value = Formula(formula).at(honest.values)
            except Undefined:
                continue
            if step in task.numbers:
                decimals = getattr(task.step(step), "decimals", None)
                typed = format_number(value, honest.habits.digits, decimals)
                answer = marked(task, honest.texts | {step: typed})[step]
                if answer.status == "wrong":
                    yield kind, answer


def slip_diagnoses(assignment, rng, students):
    for _student in range(students):
        task = any_task(assignment, rng)
        texts, step = work_with_slip(task, rng)
        yield marked(task, texts)[step]
