"""A worked solution: every step's value, and how it reads in a key."""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from grader.i18n import format_number
from grader.method import Task
from grader.method.diagrams import Diagram
from grader.method.interval import Undefined
from grader.method.rows import Values
from grader.method.steps import Expectation, Plain, Step
from grader.notation import Line


@dataclass(frozen=True, slots=True)
class SolvedStep:
    """``low`` and ``high`` bound a right number; other values have no band."""

    id: str
    value: Plain
    unit: str
    low: float | None
    high: float | None


@dataclass(frozen=True, eq=False)
class Solution:
    """``redesigns`` says what was tried and given up, in the language that it was solved in."""

    task: Task
    values: Values
    expected: Mapping[str, Expectation]
    redesigns: tuple[str, ...] = ()

    @cached_property
    def _by_id(self) -> dict[str, SolvedStep]:
        return {step.id: self._solved(step) for step in self.task.steps}

    @property
    def steps(self) -> tuple[SolvedStep, ...]:
        return tuple(self._by_id.values())

    def __getitem__(self, step_id: str) -> SolvedStep:
        return self._by_id[step_id]

    def shown(self, step_id: str) -> str:
        return self.task.show(step_id, self[step_id].value)

    def band(self, step_id: str) -> str:
        solved = self[step_id]
        return show_band(self.task.step(step_id), solved.low, solved.high)

    def working(self, step_id: str) -> Line:
        """What stands between the step's symbol and its value."""
        return self.task.step(step_id).working(self.values, self.task)

    def diagrams(self) -> list[Diagram]:
        diagrams = []
        for entry in self.task.assignment.definition.diagrams:
            if entry.when is None or entry.when.holds(self.values):
                with suppress(Undefined):
                    diagrams.append(entry.drawn(self.values))
        return diagrams

    def as_json(self) -> dict[str, Any]:
        return {
            "variant": self.task.variant,
            "givens": dict(self.task.givens),
            "steps": [{name: getattr(x, name) for name in x.__slots__} for x in self.steps],
            "redesigns": list(self.redesigns),
        }

    def _solved(self, step: Step) -> SolvedStep:
        value, expected = self.values.get(step.id), self.expected.get(step.id)
        plain = None if value is None else step.plain(value, self.task)
        band = expected and step.band(expected, plain if isinstance(plain, float) else None)
        return SolvedStep(step.id, plain, step.unit, *(band or (None, None)))


def show_band(step: Step, low: float | None, high: float | None) -> str:
    if low is None or high is None:
        return ""
    show = format_number if step.is_decision else step.show
    return "…".join(dict.fromkeys((show(low), show(high))))
