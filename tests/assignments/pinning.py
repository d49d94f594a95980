"""Compare a solution with values worked out apart from the engine. Angles are in degrees."""

import math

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
